"""Finding the listings in an author's text: between fences, or standing apart and plainly a program."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import islice

from markdown_it.rules_block import StateBlock, paragraph
from markdown_it.token import Token

_INDENT = 4
# So many lines, and so much of each, tell a program from words.
_LINES_JUDGED, _LONGEST_JUDGED = 30, 300
_FENCE = re.compile(r"(`{3,}+(?!.*`)|~{3,}+(?!.*~))\s*(.*)")
_LANGUAGE = re.compile(r"[A-Za-z0-9][\w+#.-]*")
_KEYWORDS = """if else elif then for while do in is not and or return def class import from as int float char void
long unsigned const static public private new select where order group by set into values end to step"""
_PROGRAM = re.compile(
    r"#\s*(?:include|define)\b|>>> |\$ [a-z]|#!/|</?[a-z]\w*[ >]|[{}];?$|.*\)\s*\{$"
    r"|(?:int|float|char|double|return)\b.*;$"
    r"|.*(?:[=(].*[\w)\]\"'\ue001]|\+\+|--|<<.*);$|(?:def|class|for|while|if|elif|else|try|except|with)\b.*:$"
    r"|(?:import \w+(?: as \w+)?|from [\w.]+ import .*)$|(?:print\w*|disp|puts|scanf|[a-z_]\w*\.[a-z_][\w.]*)\(.*\)$"
    r"|(?:SELECT|INSERT|UPDATE|DELETE|CREATE) |(?:MOV|MVI|LXI|LDA|STA|ADD|SUB|JMP|JNZ|INR|DCR|CMP|PUSH|POP) +\w"
    r"|[a-z_]\w* *(?:[-+\ue010*]=|:=|= *(?:\[|\"|input\(|int\(|len\(|range\())"
)
_QUOTED = re.compile(r""""[^"]*"|(?<!\w)'[^']*'|(?:^|\s)(?:#|//|%|;|--|/\*) .*""")
# A label, a list's item, a table's row, bold or code spans, or maths.
_MARKUP = re.compile(
    r"(?:\(?(?:[a-zA-Z]|[ivx]+|[0-9]+)[.)]|[-+*]) |\||.*(?:\*\*\w+.*\w\W?\*\*(?!\w)|`|\$[^$]*[^\s$]\$(?![\w{]))"
)
_GIVEN = re.compile(r"= *[0-9.]+ +[A-Za-zμ°%][\w/·]*[;,]?$")
_CODE_REGION = re.compile(r"(?ms)^[ \t]*(```+|~~~+).*?\1|(`+)[^`]+\2|^(?: {4}|\t)[^\n]*;[ \t]*$")
_BRACES = re.compile(
    r"""\{\{ *(?:"[^"]*"|'[^']*') *\}\}|\{\{ *[A-Za-z_(][^{},;]*\}\}|\{\{ [^{},;]* \}\}"""
    r"|\{%[-+]? *(?:if|elif|else|endif|for|endfor|raw|endraw)\b.*?%\}|(\{(?=[{%]))"
)


def with_braces_as_typed(source: str) -> str:
    """The text with those braces of its code shielded that Jinja would take for its own, as in {{1, 2}, {3, 4}}."""
    if re.search(r"\{%-? *raw\b", source):
        return source

    def shielded(region: re.Match[str]) -> str:
        return _BRACES.sub(lambda found: '{{ "{" }}' if found[1] else found[0], region[0])

    return _CODE_REGION.sub(shielded, source)


def program_start(lines: Sequence[str]) -> int | None:
    """The line from which plain text is a program to its end, if it is one and has indents to keep."""
    bare = [line.strip() for line in lines]
    start = next((index for index, line in enumerate(bare) if looks_like_code(line)), None)
    if start is None or not any(line[:1].isspace() for line in lines[start:]):
        return None
    return start if _is_program(bare[start:], indented=False) else None


def _line(state: StateBlock, number: int) -> str:
    return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]].rstrip()


def _add_listing(state: StateBlock, start: int, end: int, text: str, language: str = "") -> None:
    text = "\n".join(line.rstrip() for line in text.split("\n")).strip("\n")
    if text:
        token = state.push("listing", "code", 0)
        token.content, token.info, token.map = text, language, [start, end]
    state.line = end


def fenced_rule(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """The parser's rule for ``` and ~~~. Code that shares a line with a fence is kept; an unclosed fence is text."""
    if not (opening := _FENCE.fullmatch(_line(state, start))):
        return False
    fence, rest = opening.groups()
    # A fence that was once found to have no end is not followed to the end of the text again.
    unclosed, last = state.env.setdefault("unclosed", set()), None
    if (fence, end) not in unclosed:
        last = next((line for line in range(start + 1, end) if _line(state, line).endswith(fence)), None)
    if last is None:
        unclosed.add((fence, end))
    if last is None or silent:
        return last is not None
    text = state.getLines(start + 1, last + 1, state.sCount[start], False).rstrip().rstrip(fence[0])
    if rest and not _LANGUAGE.fullmatch(rest):
        text, advice = f"{rest}\n{text}", "Start the code on the next line, in a `|` block, since `>` joins lines"
        state.env.get("doubts", []).append((fence, f"`{rest[:40]}` is printed as the first line of the code. {advice}"))
        rest = ""
    _add_listing(state, start, last + 1, text, rest)
    return True


def unfenced_rule(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """The parser's rule for code with no fence. Indented words, maths, lists and tables stay what they are."""
    indented = state.sCount[start] - state.blkIndent >= _INDENT
    if not looks_like_code(_line(state, start)) and (silent or not indented):
        return False
    least = state.blkIndent + _INDENT if indented else state.blkIndent
    lines = _run_of_lines(state, start, end, least)
    judged = list(islice(lines, _LINES_JUDGED))
    nested = len({state.sCount[line] for line in judged}) > 1
    if not _is_program([_line(state, line) for line in judged], indented=indented, nested=nested):
        return False
    if not silent:
        stop = max((*judged, *lines)) + 1
        _add_listing(state, start, stop, textwrap.dedent(state.getLines(start, stop, least, False)))
    return True


def _run_of_lines(state: StateBlock, start: int, end: int, least: int) -> Iterator[int]:
    """The lines from `start` that are indented by `least` or more, up to a fence or to words after a blank line."""
    yield start
    for line in range(start + 1, end):
        if state.isEmpty(line):
            continue
        text = _line(state, line)
        if state.sCount[line] < least or _FENCE.fullmatch(text):
            return
        at_margin = state.sCount[line] == state.blkIndent
        if state.isEmpty(line - 1) and (_is_prose(text) or (at_margin and not looks_like_code(text))):
            return
        yield line


def paragraph_rule(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """The parser's rule for a paragraph, which indented code ends even with no blank line above it."""
    limit = state.lineMax
    for line in range(start + 1, min(end, start + _LINES_JUDGED)):
        if state.isEmpty(line) or state.sCount[line] < state.blkIndent:
            break
        if state.sCount[line] - state.blkIndent >= _INDENT:
            # Only the first indented line is tried, or code could be cut in two.
            if fenced_rule(state, line, end, True) or unfenced_rule(state, line, end, True):
                state.lineMax = line
            break
        if fenced_rule(state, line, end, True):
            break
    paragraph(state, start, end, silent)
    state.lineMax = limit
    return True


def looks_like_code(line: str) -> bool:
    return len(line) < _LONGEST_JUDGED and bool(_PROGRAM.match(line)) and not _is_prose(line)


def _is_prose(line: str) -> bool:
    line = line[:_LONGEST_JUDGED]
    bare = _QUOTED.sub("", line)
    if _MARKUP.match(bare) or _GIVEN.search(bare):
        return True
    words = [word for word in re.findall(r"(?<!\S)[^\x00-@\[-`{-\x7f]{2,}(?!\S)", bare) if not word.isupper()]
    plain = [word for word in words if word.lower() not in _KEYWORDS.split()]
    if _PROGRAM.match(line):
        return len(plain) > 3 or (bool(re.match("[A-Z][a-z]+ ", line)) and len(plain) > 1)
    return len(plain) > 3 or bool(re.search(r"[\w)\ue001][.?।]$", bare))


def _is_program(lines: Sequence[str], *, indented: bool, nested: bool = False) -> bool:
    if len(lines) > 1 and all(line.endswith("\\") for line in lines[:-1]):
        # The author has broken these lines by hand.
        return False
    prose = sum(map(_is_prose, lines))
    program = sum(map(looks_like_code, lines))
    if not indented:
        return program > 1 and not prose
    if program or prose:
        return program > prose
    # Lines such as "x = 1" would be run together as a paragraph, unless commas part them.
    statements = sum(bool(re.search(r"=|<-|←|\w\(|^[A-Z]{3}|^[a-z]+ (?:-|\.?/|.*\|)", line)) for line in lines)
    return (nested or statements > 1) and not any(line.endswith((",", ";", " and")) for line in lines)


def code_doubts(tokens: Sequence[Token]) -> Iterator[tuple[str, str]]:
    """Code whose lines would be run together, as what is typed there and a warning."""
    advice = "Put it between two lines of ```, in a `|` block, since other YAML text has its lines joined"
    for token in tokens:
        if token.type != "inline":
            continue
        lines = [line.strip() for line in token.content.split("\n")]
        program = [line for line in lines if looks_like_code(line)]
        fenced = re.search(r"```(?:\s|[a-z]+\s)", token.content)
        if fenced or (len(program) > 1 and not re.search(r"(?:  |\\)\n", token.content)):
            yield (
                "```" if fenced else program[0],
                f"what looks like code is printed with its lines run together. {advice}",
            )
