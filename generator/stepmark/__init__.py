"""Stepmark: randomized exam papers with worked, step-marked model answers.

The names in `__all__` are the public interface. Everything in the submodules may change.
"""

from __future__ import annotations

from importlib import import_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from stepmark.api.build import build_exam
    from stepmark.api.check import check_bank
    from stepmark.api.export import export_bank
    from stepmark.api.importing import import_bank
    from stepmark.api.listing import Filter, list_questions
    from stepmark.api.mark import Marking, return_scripts
    from stepmark.api.report import report_exam
    from stepmark.api.solve import solve_question
    from stepmark.api.term import report_term
    from stepmark.core.errors import StepmarkError

__all__ = [
    "Filter",
    "Marking",
    "StepmarkError",
    "build_exam",
    "check_bank",
    "export_bank",
    "import_bank",
    "list_questions",
    "report_exam",
    "report_term",
    "return_scripts",
    "solve_question",
]

# Imported on first use, so that `stepmark --help` loads none of them.
_MODULES = {
    "Filter": "api.listing",
    "Marking": "api.mark",
    "StepmarkError": "core.errors",
    "build_exam": "api.build",
    "check_bank": "api.check",
    "export_bank": "api.export",
    "import_bank": "api.importing",
    "list_questions": "api.listing",
    "report_exam": "api.report",
    "report_term": "api.term",
    "return_scripts": "api.mark",
    "solve_question": "api.solve",
}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'stepmark' has no attribute {name!r}")
    return getattr(import_module(f"stepmark.{_MODULES[name]}"), name)
