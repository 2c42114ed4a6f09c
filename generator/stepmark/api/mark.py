"""Marking the scripts of an exam that was built."""

from stepmark.mark.advice import Advice
from stepmark.mark.edits import Edit, Shown
from stepmark.mark.history import Logged, summary
from stepmark.mark.marking import Key, Marking, Saved, Tick
from stepmark.mark.returning import ReturnReport, return_scripts
from stepmark.mark.students import Answer, ClassMarks, Student
from stepmark.records.marks.values import mark_text

__all__ = [
    "Advice",
    "Answer",
    "ClassMarks",
    "Edit",
    "Key",
    "Logged",
    "Marking",
    "ReturnReport",
    "Saved",
    "Shown",
    "Student",
    "Tick",
    "mark_text",
    "return_scripts",
    "summary",
]
