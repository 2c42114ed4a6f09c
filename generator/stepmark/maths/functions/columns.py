"""What the columns of a working table use: the parts of a class interval, and the short forms of headings."""

from __future__ import annotations

from stepmark.maths.function_row import Function, Notation

# Each is written out in the limits of the classes by `values.table.Classes`.
OF_CLASSES = ("mid", "lower", "upper", "width", "boundaries")

ROWS = (
    *(Function(name) for name in OF_CLASSES),
    # The product and the total of a heading, as tables have them: fx and Σfx.
    Function(
        "beside", arguments=(), notation=Notation("<1:product><2:product>", "<1:product> <2:product>", "reaching")
    ),
    Function("total", arguments=(), notation=Notation("Σ<1:product>", r"\Sigma <1:product>", "reaching")),
)
