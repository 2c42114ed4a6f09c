"""What the pages of results ask of a working folder."""

from stepmark.report.term.job import Changes
from stepmark.workspace.results import OpenTerm, exam_settings, save_exam_settings

__all__ = ["Changes", "OpenTerm", "exam_settings", "save_exam_settings"]
