"""Marking the scripts of an exam that was built."""

from stepmark.mark.advice import Advice
from stepmark.mark.marking import Answer, ClassMarks, Key, Marking, Student, Tick
from stepmark.records.marks.values import mark_text

__all__ = ["Advice", "Answer", "ClassMarks", "Key", "Marking", "Student", "Tick", "mark_text"]
