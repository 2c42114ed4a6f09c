"""The list of the built-in methods. To add one, add its module: see docs/internals/adding-a-method.md."""

from __future__ import annotations

import re
from pkgutil import resolve_name

from stepmark.core.errors import BadInput, quoted, suggest
from stepmark.steps.methods.method import Method

# Each names a tuple of methods. A step with no `by` is offered to the recognised ones in this order.
_LISTED: tuple[str, ...] = (
    # Matrices and complex numbers, which no other method can take
    "linear:METHODS",
    # Algebra
    "log_equations:METHODS",
    "straight_line:METHODS",
    "even_or_odd:METHODS",
    "partial_fractions:METHODS",
    "all_roots:METHODS",
    # Derivatives
    "extremes:METHODS",
    "derivatives.methods:METHODS",
    # Integrals and differential equations
    "integrals:METHODS",
    "differential_equations:METHODS",
)
METHODS: tuple[Method, ...] = tuple(
    method for name in _LISTED for method in resolve_name(f"stepmark.steps.methods.{name}")
)


def _spelling(name: str) -> str:
    """The name without what authors vary: capitals, hyphens, apostrophes, and words such as "rule"."""
    words = re.findall(r"[^\W_]+", re.sub("['’]s\\b", "", name.casefold()))
    return " ".join(word.removesuffix("s") for word in words if word not in ("the", "by", "rule", "method"))


def methods_named(name: str) -> list[Method]:
    """The methods that `by` may mean. Several may share a name, as partial fractions alone and in an integral do."""
    found = [method for method in METHODS if _spelling(name) in map(_spelling, (method.name, *method.aliases))]
    if not found:
        known = sorted({method.name for method in METHODS})
        raise BadInput(f"there is no method `{name}`.{suggest(name, known) or f' There are {quoted(known)}'}")
    return found
