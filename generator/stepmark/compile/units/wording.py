"""What a question says of its values apart from its formulas, from which their meaning can be told."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from decimal import Decimal

_NEARBY = 120


@dataclass
class Wording:
    """A question's text, and what else tells the meaning of its values.

    `sizes` holds a typical number for each given, and `constants` those that never vary.
    `headings` holds each result's heading, and `totals` the results that add up temperatures on the way to a mean.
    `hundredfold` holds the results that are a ratio times 100.
    """

    text: str = ""
    sizes: dict[str, Decimal] = field(default_factory=dict)
    constants: dict[str, Decimal] = field(default_factory=dict)
    headings: dict[str, str] = field(default_factory=dict)
    totals: set[str] = field(default_factory=set)
    hundredfold: set[str] = field(default_factory=set)

    def around(self, name: str) -> tuple[str, str]:
        """The words before and after the place where the question first states a given."""
        found = re.search(r"\{\{-?\s*" + re.escape(name) + r"\b[^{}]*\}\}", self.text)
        if not found:
            return "", ""
        before, after = self.text[: found.start()][-_NEARBY:], self.text[found.end() :][:_NEARBY]
        return " ".join(before.split()), " ".join(after.split())
