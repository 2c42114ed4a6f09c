"""What stands between the braces of a GIFT question. A key that could be read in two ways is refused."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.importers.draft import FULL, Draft, Gap, Markup, Pair, Response, Source, Tolerance
from stepmark.importers.values import number_of

# While a question is cut up, each escaped sign is a lone surrogate, which decoded text cannot hold.
HIDDEN = {sign: chr(0xD800 + index) for index, sign in enumerate("\\:#={}~n")}
SHOWN = str.maketrans({hidden: "\n" if sign == "n" else sign for sign, hidden in HIDDEN.items()})
TRUTH = "(?:T|F|(?i:true|false))"
_MARKUPS: dict[str, Markup] = {"html": "html", "moodle": "moodle", "plain": "plain", "markdown": "markdown"}
_WEIGHT = re.compile(r"\s*% ?([-+]?[0-9]{1,3}(?:[.,][0-9]{0,20})?) ?%")
_STRAY_EQUALS = "an = inside an answer or its feedback starts another right answer. Write \\= for the sign"


def source_of(text: str, default: Markup) -> Source:
    prefix = re.match(r"\[(html|moodle|plain|markdown)\]", text := text.strip())
    written = text[prefix.end() :] if prefix else text
    return Source(written.translate(SHOWN).strip(), _MARKUPS[prefix[1]] if prefix else default)


def with_answers(draft: Draft, answers: str) -> Draft:
    """The draft with the kind and key that its answers give it. Moodle tells the kinds apart in this order."""
    markup = draft.text.markup
    answers, _, general = answers.rpartition("####") if "####" in answers else (answers, "", "")
    answers = answers.strip()
    draft = replace(draft, solution=source_of(general, markup))
    if not answers:
        return draft
    if answers.startswith("#"):
        return replace(draft, kind="numerical", responses=_numbers(answers[1:], markup))
    if "~" in answers:
        return _choice(draft, answers)
    if answers.count("->") > 1 and "=" in answers:
        return replace(draft, kind="matching", pairs=_pairs(answers, markup))
    verdict, if_wrong, if_right = [*answers.split("#", 2), "", ""][:3]
    if re.fullmatch(TRUTH, verdict.strip()):
        right = Response(Source(), FULL, source_of(if_right, markup))
        wrong = Response(Source(), Decimal(0), source_of(if_wrong, markup))
        pair = zip((right, wrong) if verdict[0] in "Tt" else (wrong, right), ("True", "False"), strict=True)
        worded = tuple(replace(response, content=Source(word)) for response, word in pair)
        return replace(draft, kind="true/false", responses=worded)
    responses = (_response(piece, FULL, markup) for piece in _full_credit(answers))
    plain = tuple(replace(response, content=replace(response.content, markup="plain")) for response in responses)
    return replace(draft, kind="short", responses=plain)


def gap_of(part: Draft) -> Gap:
    """One of several sets of answers in a text, as a gap."""
    if part.kind in ("short", "numerical"):
        return Gap("words" if part.kind == "short" else "number", part.responses)
    if part.kind in ("choice", "true/false"):
        return Gap("several" if part.several else "choice", part.responses, shuffle=part.kind == "choice")
    raise BadInput("it has several sets of answers, and one cannot be a blank. Put an empty line between questions")


def _response(piece: str, credit: Decimal, markup: Markup) -> Response:
    if weight := _WEIGHT.match(piece):
        credit, piece = Decimal(weight[1].replace(",", ".")), piece[weight.end() :]
    content, _, feedback = piece.partition("#")
    return Response(source_of(content, markup), credit, source_of(feedback, markup))


def _with_signs(answers: str) -> str:
    """The answers with each = hidden that is plainly a sign, as in `~F = ma`, and does not start a right answer."""
    starts = {found.end() - 1 for found in re.finditer(r"(?m)^[^\S\n]*+[=~]", answers)}
    inside = [found.start() for found in re.finditer("[=~]", answers) if found.start() not in starts]
    signs = [index for index in inside if answers[index] == "="]
    line_each = len(starts) > 1 and len(signs) == len(inside)
    spaced = answers[1:2].isspace() and answers[0] in "=~"
    run_together = not line_each and (re.search(r"\S~", answers) or not re.search(r"\s[=~]", answers))

    def is_marker(index: int) -> bool:
        """Whether it is spaced as the first marker is."""
        loose = answers[index + 1 : index + 2].isspace()
        return (spaced or not loose) and bool(answers[index - 1].isspace() or run_together)

    if line_each:
        feedback = [index for index in signs if "#" in answers[answers.rfind("\n", 0, index) + 1 : index]]
        doubtful = [index for index in signs if is_marker(index) and index not in feedback and not spaced]
    else:
        markers = [index for index in signs if is_marker(index)]
        signs = [index for index in signs if index not in markers]
        rights = len(markers) + sum(answers[index] == "=" for index in starts)
        # With several = among options, one that has a space on each side, or on neither, may be either.
        unsure = [index for index in markers if spaced or not answers[index - 1].isspace()]
        unsure = [index for index in unsure if rights > 1 and not _between_words(answers, index)]
        if "~" not in answers:
            signs = [
                index for index in signs if answers[index + 1 :][:1].isspace() or not _between_words(answers, index)
            ]
            feedback = [index for index in signs if "#" in answers[:index] and answers[index - 1 : index + 2] == " = "]
            unsure = [index for index in (*signs, *([] if spaced else unsure)) if index not in feedback]
        doubtful = unsure
    for index in signs:
        answers = f"{answers[:index]}{HIDDEN['=']}{answers[index + 1 :]}"
    if doubtful or (signs and not re.search("=|~ *%", answers)):
        raise BadInput(_STRAY_EQUALS)
    return answers


def _between_words(answers: str, index: int) -> bool:
    """Whether an = stands between answers that are only words, as in `=lots=plenty`, and so is no equation."""
    sides = re.split("[=~]", answers[:index])[-1], re.split("[=~#]", answers[index + 1 :])[0]
    return all(re.search(r"[^\W\d_]{2}", side) and not re.search(r"[0-9+*/^×·#<>\\]", side) for side in sides)


def _choice(draft: Draft, answers: str) -> Draft:
    # Moodle reads `~=right` as an empty option and the right one.
    written, count = re.subn(r"~[^\S\n]*=(?=\s*[^\s~#=<>%])", "~%100%", answers)
    marked = _with_signs(written)
    if count and "=" in marked:
        raise BadInput(_STRAY_EQUALS)
    remarks = ["an = inside an option or its feedback is read as the sign"] if marked != written else []
    first, *pieces = re.split("([=~])", marked)
    if first.strip():
        if first.strip().endswith((":", "?")) or not re.search("=|~ *%", marked):
            raise BadInput(f"`{first.strip()[:40]}` stands before the first option. Start each with = or ~")
        remarks.append("its first option has neither = nor ~, and is read as a wrong one, as Moodle reads it")
        pieces = ["~", first, *pieces]
    options = zip(pieces[::2], pieces[1::2], strict=True)
    responses = tuple(
        _response(piece, FULL if sign == "=" else Decimal(0), draft.text.markup) for sign, piece in options
    )
    whole = sum(response.credit >= FULL for response in responses)
    several = not whole or (whole > 1 and "=" not in answers)
    if whole > 1 and not several:
        remarks.append("several options have full credit, and any one of them is taken as right")
    known = any(response.credit for response in responses)
    return replace(
        draft, kind="choice", responses=responses, several=several, answer_known=known, remarks=tuple(remarks)
    )


def _full_credit(answers: str) -> list[str]:
    if answers.count("=") and not answers.startswith("="):
        # A lone answer needs no marker, so an = in its feedback can only be the sign.
        if "=" in answers.partition("#")[0] or re.search(r"\s=\S", answers):
            raise BadInput(_STRAY_EQUALS)
        return [answers]
    return [piece for piece in _with_signs(answers).split("=") if piece.strip()]


def _pairs(answers: str, markup: Markup) -> tuple[Pair, ...]:
    rows = [row.strip() for row in answers.split("\n")]
    line_each = all(row.startswith("=") and row.count("->") == 1 for row in rows)
    pairs = []
    for piece in [row[1:] for row in rows] if line_each else filter(str.strip, answers.split("=")):
        left, arrow, right = piece.partition("->")
        if not arrow:
            raise BadInput(f"`{piece.strip()[:40]}` is no pair. Write each as =item -> partner, and \\= for the sign")
        pairs.append(Pair(source_of(left, markup), source_of(right, markup)))
    return tuple(pairs)


def _numbers(answers: str, markup: Markup) -> tuple[Response, ...]:
    answers, _, otherwise = re.sub(r"~(?=\s*%)", "=", answers).strip().partition("~")
    responses = []
    for piece in _full_credit(answers.strip()):
        response = _response(piece, FULL, markup)
        written = response.content.text
        if written == "*":
            responses.append(response)
            continue
        if ".." in written:
            low, high = (number_of(end, "the end of a range") for end in written.split("..", 1))
            value, reach = (low + high) / 2, abs(high - low) / 2
        else:
            middle, _, either_way = written.partition(":")
            value, reach = number_of(middle, "the answer"), abs(number_of(either_way.strip() or "0", "the tolerance"))
        responses.append(replace(response, content=Source(str(value)), tolerance=Tolerance(reach)))
    wrong, _, feedback = otherwise.partition("#")
    if wrong.strip():
        raise BadInput("in a numerical question, ~ may only bring the feedback for a wrong answer: ~#text")
    if feedback.strip():
        responses.append(Response(Source("*"), Decimal(0), source_of(feedback, markup)))
    return tuple(responses)
