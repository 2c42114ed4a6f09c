"""The form for a numerical problem: marking its numbers, reading its steps, and trying it with other numbers."""

from stepmark.workspace.problem.opening import started_from
from stepmark.workspace.problem.trials import try_numbers
from stepmark.workspace.problem.understood import understood
from stepmark.workspace.problem.wording import with_numbers_marked

__all__ = ["started_from", "try_numbers", "understood", "with_numbers_marked"]
