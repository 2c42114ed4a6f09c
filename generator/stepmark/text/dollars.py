"""Telling the dollar signs round maths from those of money, spreadsheets and the shell."""

from __future__ import annotations

import re

from markdown_it.rules_inline import StateInline

from stepmark.core.errors import BadInput
from stepmark.text.texcommands import COMMAND_NAMES

# The parser's text has U+E011 for a backslash, U+E010 for a star, and U+E000 at the start of a value.
_PAIR = re.compile(r"(\$)((?:\\.|[^\\$])++)\$", re.DOTALL)
_DOUBLE = re.compile(r"(\$\$)((?:\\.|[^\\])+?)\$\$", re.DOTALL)
_CELL = re.compile(r"\$[A-Z]{1,3}\$[0-9]+(?![0-9A-Za-z])")
_COMMAND = re.compile("\ue011([A-Za-z]+)")
_RUNS_ON = re.compile(r"[A-Za-z0-9_{\ue000]|\([A-Z]")
_ENDING = re.compile(r"(?:th|st|nd|rd|s)\b")
_COMMON_WORD = re.compile(r"(?<!\S)(?:and|or|to|the|is|are|of|for|in|per|with|from|each|than|then|but|was)(?!\S)")
_AMOUNT = re.compile(r" ?(?:[0-9][0-9,.]*|\ue000[0-9]+\ue001)[kKM]?[,.;)]?\s")
_ADVICE = r"Write \$ for a dollar sign, or put code between backticks"


def dollar_rule(state: StateInline, silent: bool) -> bool:
    """The parser's rule for maths in a line. It adds what is doubtful to the parser's `doubts`."""
    source, start = state.src, state.pos
    if source[start] != "$":
        return False
    if cell := _CELL.match(source, start):
        state.pending += "" if silent else cell[0]
        state.pos = cell.end()
        return True
    found = _DOUBLE.match(source, start) or _PAIR.match(source, start)
    if not found:
        return False
    before, after = source[max(start - 1, 0) : start], source[found.end() : found.end() + 20]
    is_maths, sure = (True, True) if found[1] == "$$" else _judged(before, found[2], after)
    if not sure and not silent:
        typed = " ".join((found[0] + re.split(r"[^\w]", after)[0]).split())
        doubt = f"is printed as maths, without its dollar signs. {_ADVICE}"
        doubt = doubt if is_maths else r"is printed as typed. For maths, put a space after the closing $; else write \$"
        state.env.get("doubts", []).append((found[0], f"`{typed[:60]}` {doubt}"))
    if is_maths:
        if not silent:
            state.push("math_inline", "math", 0).content = found[2]
        state.pos = found.end()
    return is_maths


def _judged(before: str, inside: str, after: str) -> tuple[bool, bool]:
    """Whether what stands between two dollar signs is maths, and whether that is sure."""
    has_command = any(name in COMMAND_NAMES for name in _COMMAND.findall(inside))
    opens_spaced, closes_spaced = inside[0].isspace(), inside[-1].isspace()
    if "`" in inside:
        return False, True
    if closes_spaced and (not opens_spaced or after[:1].isdigit()):
        if has_command and not _COMMON_WORD.search(inside):
            raise BadInput(f"take out the space before the closing $ of `${inside}$`".replace("\ue011", "\\"))
        return False, bool(_RUNS_ON.match(after) or re.search(r"[A-Za-z]{2}|^[\W0-9]", inside))
    if has_command:
        return True, True
    if _RUNS_ON.match(after) and inside.endswith("("):
        return False, True
    words = re.sub(r"[_^]\{[^{}]*\}", "", inside)
    if _COMMON_WORD.search(words):
        money = _AMOUNT.match(inside) and (opens_spaced or len(re.findall("[A-Za-z]{2,}", words)) > 1)
        trailing = opens_spaced and (before.strip() or not closes_spaced or re.match(r" [a-z]{2,}\b", inside))
        return (False, True) if money or trailing else (True, False)
    if opens_spaced and before.isalnum() and re.match(r" ?[0-9\ue000]", after if inside[-1].isupper() else ""):
        return False, True
    if not _RUNS_ON.match(after) or _ENDING.match(after) or not re.search(r"[\w\ue000]", inside):
        return True, True
    return _judged_running_on(before, inside, after)


def _judged_running_on(before: str, inside: str, after: str) -> tuple[bool, bool]:
    """The same where the closing sign runs into a letter or digit, as it does in $x$axis and in $DIR/$FILE."""
    number_follows = after[0].isdigit() or after[0] == "\ue000"
    if re.search("[=<>]$", inside):
        return number_follows and not re.fullmatch("[0-9.,]+=", inside), number_follows
    if re.search(r"""[-+*/:;,.&|("_–\ue010\ue011]$""", inside) and not re.search(r"\^[-+*\ue010]$", inside):
        return False, True
    if number_follows and re.search("(?<![A-Za-z_^])[A-Z]{1,3}$", inside):
        # The second half of a cell's address, as in A$1:A$9.
        return False, bool(before.isupper() or re.search("[0-9]", inside))
    if re.search(r"[\^°²³]|_\{|^[A-Za-z]?_\w$", inside):
        return True, True
    if re.fullmatch(r"[0-9.]+|\ue000[0-9]+\ue001", inside):
        return not number_follows, True
    is_name = re.fullmatch(r"[A-Za-z]{3}\w*|\{\w+\}", inside) and re.match(r"[A-Za-z_{]\w", after)
    return (False, inside.isupper()) if is_name else (True, False)
