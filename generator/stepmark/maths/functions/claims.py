"""A claim with the conditions on which it holds."""

from __future__ import annotations

from stepmark.maths.function_row import Function, Notation

PROVIDED = "provided"

ROWS = (Function(PROVIDED, arguments=(), notation=Notation("<1>, where <rest>", r"<1>,\text{ where }<rest>")),)
