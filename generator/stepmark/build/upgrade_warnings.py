"""What a rebuild says when this Stepmark would not print or solve an issued question as the one that issued it did."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping

from stepmark.build.audit import Audit
from stepmark.build.editions import Chosen, Relation
from stepmark.build.reissue import Reissue
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, coded, full_stop, listed, some
from stepmark.sampling.papers import ClassPapers


def upgrade_warnings(
    editions: Mapping[str, Chosen], audit: Audit, reissue: Reissue, papers: ClassPapers, reprinted: Collection[str]
) -> Iterator[Fault]:
    """The warnings on each issued question. `reprinted` are the students whose papers this build made."""
    for name, chosen in editions.items():
        question, messages = chosen.edition.question, []
        if students := [student for student in audit.respelt.get(name, ()) if student not in audit.altered]:
            yield _respelt(question.place, name, students, reprinted, chosen.unproven)
        if (borrowed := papers.borrowed.get(name)) and question.combinations > 1:
            pairs = listed(f"{student} has those of {lender}" for student, lender in borrowed.items())
            messages.append(f"`{name}` gives no new numbers, so {pairs}. Seat them apart")
        if chosen.relation is Relation.SAME and any(answer.question == name for answer in audit.moved):
            messages.append(
                f"`{name}` is unchanged, but this version of Stepmark works out other answers to it. "
                "The keys now have those, so print them again"
            )
        yield from (Fault(question.place, message, warning=True) for message in messages)
        if recorded := reissue.recorded.get(name):
            cause = next(iter(recorded.values()))
            what = f"`{name}` cannot be worked as it was issued, for {some(list(recorded))}: {full_stop(cause.message)}"
            yield Fault(cause.place, f"{what} The recorded answers stand, so check them by hand", warning=True)
        elif doubt := next(iter(chosen.edition.doubts), papers.undrawable.get(name)):
            yield Fault(doubt.place, f"`{name}` is used as it was issued, but {doubt.message}", warning=True)


def _respelt(place: Place, name: str, students: list[str], reprinted: Collection[str], unproven: bool) -> Fault:
    again = [student for student in students if student in reprinted]
    remade = f". Those of {some(again)} had to be made again, and have the new form" if again else ""
    if unproven:
        cause = (
            f"`{name}` does not print as it was issued. Either its file was edited or this version of Stepmark prints "
            "it otherwise: the folder has no untouched copy to tell by. The issued papers are kept, but new papers and "
            "the wording in the keys follow the file, so compare them"
        )
        return coded(place, Code.WORDING_UNPROVEN, warning=True, cause=cause, reprinted=remade)
    cause = f"this version of Stepmark prints `{name}` a little otherwise than the one that issued it"
    return Fault(place, f"{cause}. The issued papers are kept as they are{remade}", warning=True)
