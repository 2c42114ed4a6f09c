"""What a row of the table of functions can say. The rows themselves are in `functions`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import IntEnum
from fractions import Fraction
from functools import cache
from typing import Any, Literal, NamedTuple, Protocol

from stepmark.maths.tree import Expr, Name, Num, call
from stepmark.maths.units import Dimension, Unit

# Sample points at which a value passes e to this power are left out.
LARGEST_LOGARITHM = 230

Family = Literal[
    "other",
    "trig",  # Takes an angle.
    "angle",  # Gives an angle.
    "power",  # A root, an exponential or a logarithm.
    "rewrite",  # Changes the form of a symbolic value, not the value.
    "matrix",  # Takes or gives a matrix.
    "complex",  # Takes or gives a complex number.
    "calculus",  # Is worked by SymPy, and may change the value.
]
Shape = Literal[
    "closed",  # Its end is marked, as that of tan⁻¹(x) is.
    "atom",  # The same, and it needs no brackets under a power: max(a, b)².
    "bars",  # An atom whose two ends look alike: |x|.
    "named",  # Its argument may stand without brackets: sin θ.
    "raised",  # Only a bar or raised type marks its end, and plain text has neither: √x, e^x.
    "reaching",  # Acts on what follows it, and nothing marks where that ends: Σ.
    "stacked",  # Reaching, and a fraction too: d/dx.
    "unit",  # Ends in a unit.
]
# What a value is, if it is not one number or formula. A series ends in terms that are not written.
Structure = Literal["", "list", "equation", "series"]
StructureOf = Callable[[Expr], Structure]
# Gives the symbols that are left in the value of a formula.
Free = Callable[[Expr], frozenset[str]]


class NoValue(ValueError, ArithmeticError):
    """The arguments are outside the function's domain. Its row's `no_value` says how."""


class Checker(Protocol):
    """What a row's `dimension` may ask about its arguments. Each raises BadInput if the argument does not suit."""

    def of(self, expr: Expr, *allowed: Structure) -> Dimension:
        """The dimension of a single value, or of one of the `allowed` structures."""

    def shared(self, parts: Sequence[Expr], verb: str) -> Dimension:
        """The dimension that the parts must share to be added, compared or whatever `verb` says."""

    def plain(self, expr: Expr, purpose: str) -> None:
        """It must be a plain number."""

    def symbol(self, expr: Expr) -> Dimension:
        """It must be one of the question's `symbols`."""

    def condition(self, expr: Expr) -> None: ...
    def free(self, expr: Expr) -> frozenset[str]: ...
    def structure(self, expr: Expr) -> Structure: ...
    def unit(self, value: Name | Num) -> Unit: ...


class Binding(IntEnum):
    """How tightly a printed formula holds together. It is bracketed in a place that needs more."""

    RELATION = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class Notation(NamedTuple):
    """How a call prints. In each template, <1> stands for the first argument and <all> for them all in brackets.

    <1:atom> or <1:product> brackets it unless it holds together so tightly, <1:term> also brackets a/b, and
    <1:bracketed> always does. <1:argument> is the θ of sin θ, <1:raised> an exponent, and <1:small> a limit.
    <1:lowered> is a subscript, <each> all the arguments with no brackets, <rest> all but the first, and <1.2> the
    second argument of the first.
    """

    plain: str
    tex: str
    shape: Shape = "closed"
    plain_binding: Binding | None = None


# The first argument takes the place of the whole call, and is bracketed as it would be there.
UNPRINTED = Notation("<1>", "<1>")


@cache
def named(plain: str, tex: str = "") -> Notation:
    """The notation of a function whose argument may stand without brackets, as in sin θ."""
    return Notation(f"{plain}<1:argument>", (tex or f"\\{plain}") + "<1:argument>", "named")


def first_argument(library: Any, value: Any, *others: Any) -> Any:
    return value


def of_all(name: str, items: list[Expr]) -> Expr:
    """How a function of any number of arguments is written out over a list."""
    return call(name, *items)


def capped(exponent: Any, *, either_sign: bool = False) -> Any:
    """The exponent, or OverflowError if e to that power is too large for a sample point."""
    if (abs(exponent) if either_sign else exponent) > LARGEST_LOGARITHM:
        raise OverflowError
    return exponent


@dataclass(frozen=True)
class Function:
    """All that Stepmark knows of one function.

    By default it takes one plain number and gives another, has the same name in mpmath and SymPy, is never exact,
    cannot be undone, and prints as its name and brackets.
    """

    name: str
    number: Callable[..., float] | None = None
    """Its value for floats, or ValueError. None if it is always written out or done by SymPy first."""
    _: KW_ONLY
    aliases: tuple[str, ...] = ()
    arguments: Sequence[int] = (1,)
    """How many it may take. Empty if only Stepmark writes it."""
    attributes: tuple[str, ...] = ()
    """Its names after a dot, with no brackets, as in A.T. With brackets, any of its names may follow a dot."""
    common_names: tuple[str, ...] = ()
    """Those of its names that questions also give to values. N(a + b) is refused where N is one, as a lost product."""
    indexed: Callable[..., Expr] | None = None
    """Turns the call and an index straight after it into a tree, where that is not the usual one."""
    keywords: tuple[str, ...] = ()
    """The arguments that it takes by name. They go to `read`."""
    read: Callable[..., Expr] | None = None
    """Turns the arguments as typed into the tree that stands for the call, or raises BadInput."""
    family: Family = "other"
    working: str = ""
    """If SymPy works it: the `module.function` in values/operations that gives its lines and its checked result."""
    holds: bool = False
    """Whether its `working` gets the arguments as written, with the calculus in them not yet done."""
    notation: Notation | Callable[..., Notation] | None = None
    """A function here chooses the notation by the arguments."""

    unit_power: Fraction | int | None = None
    """Its arguments share a dimension, and its value has this power of it. None if they must be plain numbers."""
    variable_power: int | None = None
    """Its second argument is a symbol, and its value has the first one's dimension times this power of that one's."""
    dimension: Callable[..., Dimension] | None = None
    """Where those two do not say enough: checks the arguments with a `Checker`, and gives the value's dimension."""
    free: Callable[..., frozenset[str]] | None = None
    """If it uses a symbol up: the symbols left in its value, from a `Free` and the arguments."""
    gives: Callable[..., Structure] | None = None
    """If its value may not be single: which structure it has, from a `StructureOf` and the arguments."""
    stands_alone: str = ""
    """If it has to be the whole right side of its equation, an example of one."""

    mpmath: str | Callable[..., Any] = ""
    """Its name in mpmath, or a function of an mpmath context and the arguments. This checks what SymPy gives."""
    sympy: str | Callable[..., Any] = ""
    """Its name in SymPy, by which it also comes back, or a function of the module and the arguments."""
    from_sympy: str = ""
    """The class by which it comes back from SymPy, if `sympy` is not that name."""
    by_cases: bool = False
    """Whether its arguments are values and conditions in turn, of which only the case that holds is worked."""
    jumps: bool = False
    """Whether its value moves in steps, so that rounding what goes in may change it altogether."""
    exact: Callable[..., Fraction | int] | None = None
    """Its value for fractions, if it is exact whenever they are."""
    selects: bool = False
    """Whether its value is always one of its arguments."""
    written_down: bool = False
    """Whether a student writes its value down, rounded, before going on."""

    edges: tuple[int, ...] = ()
    """The values of its first argument at which it has a corner or its domain ends."""
    pole: str = ""
    """The function that is zero where this one is infinite."""
    no_value: str = "has no real value"
    """Completes 'the step …' for a number outside its domain."""

    inverse: str | Callable[..., list[Expr]] = ""
    """The function that undoes it; or what its first argument may be, from its value and its other arguments."""
    other_angles: Callable[[Expr], list[Expr]] | None = None
    """The other angles from −180° to 360° at which it has the same value as at this one."""
    undoing: tuple[str, ...] = ()
    """The words that lead to each inverse, if it is undone to free an unknown that stands outside it as well."""
    range_note: str = ""
    """Why undoing it can give a false root."""

    written_out: Callable[[list[Expr]], Expr] | None = None
    """If it takes a list, the formula in the list's items that stands for it."""
    running: bool = False
    """Whether it gives a list in turn, each item written out from the items so far."""

    def in_library(self, library: Any, rule: str | Callable[..., Any], arguments: Sequence[Any]) -> Any:
        """Its value in SymPy or mpmath, by its `rule` for that library."""
        return rule(library, *arguments) if callable(rule) else getattr(library, rule or self.name)(*arguments)
