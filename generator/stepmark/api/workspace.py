"""The jobs of a working folder. Each takes names as a user gives them, and reaches no file outside the folder."""

from stepmark.load.class_list.options import ListOptions
from stepmark.workspace.class_form import ClassForm, look_at_list, other_list, read_typed_list
from stepmark.workspace.class_list import reading_text, saved_heading
from stepmark.workspace.contents import shipped_questions
from stepmark.workspace.courses import Courses
from stepmark.workspace.exams import OpenExam, Rules, Unfilled
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.import_review import Review
from stepmark.workspace.import_survey import Survey
from stepmark.workspace.marking import ScriptPile, sitting
from stepmark.workspace.papers import BuiltPapers
from stepmark.workspace.questions import Questions, Unsaved
from stepmark.workspace.uploads import Upload

__all__ = [
    "BuiltPapers",
    "ClassForm",
    "Courses",
    "ListOptions",
    "OpenExam",
    "Questions",
    "Review",
    "Rules",
    "ScriptPile",
    "Survey",
    "Unfilled",
    "Unsaved",
    "Upload",
    "WorkingFolder",
    "look_at_list",
    "other_list",
    "read_typed_list",
    "reading_text",
    "saved_heading",
    "shipped_questions",
    "sitting",
]
