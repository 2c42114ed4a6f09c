"""The bound on powers of matrices and complex numbers."""

from __future__ import annotations

from typing import Any

from stepmark.core import limits
from stepmark.maths.evaluate import Undefined


def check_power(size: Any) -> None:
    if size > limits.LINEAR_EXPONENT:
        raise Undefined(f"has a power beyond {limits.LINEAR_EXPONENT}")
