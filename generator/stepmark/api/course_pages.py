"""A working folder's courses and patterns: what a paper lacks, and the forms for a course, a pattern and a heading."""

from stepmark.workspace.course_form import CourseForm
from stepmark.workspace.form_saving import Outdated
from stepmark.workspace.gaps import Gaps, gaps_of_exam, gaps_of_pattern
from stepmark.workspace.heading import HeadingForm
from stepmark.workspace.pattern_form import PatternForm
from stepmark.workspace.patterns import Patterns
from stepmark.workspace.planning import usual_pattern, usual_units, with_less_choice
from stepmark.workspace.unfiled import UnfiledQuestions

__all__ = [
    "CourseForm",
    "Gaps",
    "HeadingForm",
    "Outdated",
    "PatternForm",
    "Patterns",
    "UnfiledQuestions",
    "gaps_of_exam",
    "gaps_of_pattern",
    "usual_pattern",
    "usual_units",
    "with_less_choice",
]
