"""What a rebuild says when this Stepmark would not print or solve an issued question as the one that issued it did."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from stepmark.draw.papers import Deal
from stepmark.errors import Fault, listed
from stepmark.publish.audit import Audit, some
from stepmark.publish.editions import Chosen, Relation
from stepmark.publish.reissue import Reissue


def upgrade_warnings(
    editions: Mapping[str, Chosen], audit: Audit, reissue: Reissue, deal: Deal, reprinted: Collection[str]
) -> Iterator[Fault]:
    """`reprinted` are the students whose papers this build made."""
    for name, chosen in editions.items():
        place, unproven = chosen.edition.question.place, chosen.relation is Relation.UNPROVEN
        if students := [student for student in audit.respelt.get(name, ()) if student not in audit.altered]:
            yield Fault(place, _respelt(name, students, reprinted, unproven), warning=True)
        if recorded := reissue.recorded.get(name):
            cause = next(iter(recorded.values()))
            what = f"`{name}` cannot be worked as it was issued, for {some(list(recorded))}: {cause.message}"
            remedy = (
                "add --force if the file is right" if unproven and not chosen.edition.doubts else "mend the question"
            )
            yield Fault(
                cause.place, f"{what}. The recorded answers stand. Check them by hand, or {remedy}", warning=True
            )
        elif doubts := chosen.edition.doubts:
            yield Fault(doubts[0].place, f"`{name}` is used as it was issued, but {doubts[0].message}", warning=True)
        if cause_found := deal.undrawable.get(name):
            yield replace(cause_found, warning=True)
        if (borrowed := deal.borrowed.get(name)) and chosen.edition.question.combinations > 1:
            pairs = listed(f"{student} has those of {lender}" for student, lender in borrowed.items())
            yield Fault(place, f"`{name}` gives no new numbers, so {pairs}. Seat them apart", warning=True)
        if chosen.relation is Relation.SAME and any(answer.question == name for answer in audit.moved):
            cause_text = f"`{name}` is unchanged, but this version of Stepmark works out other answers to it"
            yield Fault(place, f"{cause_text}. The keys now have those, so print them again", warning=True)


def _respelt(name: str, students: list[str], reprinted: Collection[str], unproven: bool) -> str:
    if unproven:
        message = (
            f"`{name}` does not print as it was issued. Either its file was edited or this version of Stepmark prints "
            "it otherwise: the folder had no copy to tell by. The issued papers are kept, and new papers and all keys "
            "follow the file, so compare them. If the wording was meant to change, add --force"
        )
    else:
        message = (
            f"this version of Stepmark prints `{name}` a little otherwise than the one that issued it. "
            "The issued papers are kept as they are"
        )
    if again := [student for student in students if student in reprinted]:
        message += f". Those of {some(again)} had to be made again, and have the new form"
    return message
