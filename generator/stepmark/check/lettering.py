"""Checking that what a question says about its options' letters holds for every student."""

from __future__ import annotations

import re
from collections.abc import Iterator

from stepmark.core.errors import Fault, Place
from stepmark.document.solution import step_row
from stepmark.render.plain import block_lines
from stepmark.solve.arrangement import arrangement_of
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Blocks
from stepmark.text.pointing import NAMES_AN_OPTION, naming_of


def lettering_faults(variant: Variant) -> Iterator[Fault]:
    question = variant.question
    if not question.options:
        return
    arrangement = arrangement_of(question)
    if arrangement and arrangement.doubt:
        yield Fault(question.options.worded[0].place, arrangement.doubt, warning=True)
    if re.search(r"(?m)^ *1[.)] [^\0]*^ *2[.)] ", question.text.source):
        for option in question.options.worded:
            if (naming := naming_of(option.source)) and naming.counting == "numbers":
                cause = f"the list in the question prints as i), ii), but an option says `{option.source.strip()}`"
                yield Fault(option.place, f"{cause}. Write (i) and (ii) in the options", warning=True)
                break
    if question.options.fixed_order:
        return
    moving = {place for pool in arrangement.pools if len(pool) > 1 for place in pool} if arrangement else None
    for place, part, blocks in _texts(variant):
        for found in NAMES_AN_OPTION.finditer(" ".join(block_lines(blocks))):
            letter = re.search(r"\b[A-Ha-h]\b", found[0])
            if moving is None or not letter or ord(letter[0].upper()) - ord("A") in moving:
                cause = f"{part} says `{found[0]}`, but the options are shuffled, so each student has other letters"
                advice = "Name the option by its words, or add `shuffle: false` and `place`"
                yield Fault(place, f"{cause}. {advice}", warning=True)
                break


def _texts(variant: Variant) -> Iterator[tuple[Place, str, Blocks]]:
    for worked in variant.steps:
        yield worked.step.place, "the key", step_row(variant, worked).blocks
    if note := variant.question.note:
        yield note.place, "the note", note.blocks(variant.printed)
