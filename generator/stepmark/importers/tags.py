"""HTML as a tree. What only looks like a tag, such as <stdio.h> or the middle of a<b and c>d, stays text."""

from __future__ import annotations

import html
import html.entities
import re

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node

_VOID = "br hr img col wbr meta link input embed source track area base param mspace none"
_PAIRED = """a abbr acronym address article aside audio b bdi bdo big blockquote body button canvas caption center cite
code colgroup dd del details dfn div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header
html i iframe ins kbd label legend li main mark math nav nobr nolink object ol option p picture pre q s samp section
select small span strike strong sub summary sup table tbody td textarea tfoot th thead time title tr tt u ul var video
xml"""
_KNOWN = frozenset(f"{_VOID} {_PAIRED}".split())
_FLAGS = ("hidden", "controls", "nowrap", "noshade", "open", "reversed", "allowfullscreen", "autoplay", "loop", "alt")
_FLAGS_TOO = ("class", "style", "border", "disabled", "checked", "selected", "readonly", "muted", "compact")
_ATTRIBUTE = re.compile(r"""([A-Za-z_][\w:.-]*+)(?:\s*+=\s*+("[^"]*+"|'[^']*+'|[^\s<>"']++))?+""")
_TOKEN = re.compile(
    r"(?P<comment><!--.*?(?:-->|\Z))|<!\[[^<>]*+>|<[!?](?:doctype|xml)[^<>]*+>"
    r"|<(?P<whole>script|style|svg)(?=[\s>]).*?(?:</(?P=whole)\s*>|\Z)"
    rf"|<(?P<end>/)?(?P<name>[A-Za-z][\w:-]*+)(?P<attributes>(?:[\s;]*+{_ATTRIBUTE.pattern})*+)[\s;]*+(?P<empty>/)?>",
    re.DOTALL | re.IGNORECASE,
)
# A tag that ends an open one of these kinds, looking no further out than the second.
_ENDS = {
    "li": (("li",), ("ul", "ol")),
    "tr": (("tr",), ("table",)),
    "td": (("td", "th"), ("table",)),
    "th": (("td", "th"), ("table",)),
    "p": (("p",), ("td", "th", "li", "div", "blockquote")),
}


def css(tag: Node, key: str) -> str:
    rules = (rule.partition(":") for rule in tag.attributes.get("style", "").lower().split(";"))
    return next((value.strip() for name, _, value in rules if name.strip() == key), "")


def _unescaped(text: str) -> str:
    # Without its semicolon, the &para of "R&parallel" would become ¶.
    return re.sub(r"&(?:#[0-9]{1,8}|#[xX][0-9A-Fa-f]{1,8}|\w{1,32});|&nbsp", _character, text)


def _character(found: re.Match[str]) -> str:
    known = found[0].startswith("&#") or found[0][1:] in html.entities.html5
    character = html.unescape(found[0]) if known else found[0]
    check_characters(character)
    return character


def check_characters(text: str) -> None:
    if odd := re.search("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\ue000-\uf8ff\ufffd-\uffff]", text):
        cause = "a symbol from a Word font" if "\ue000" <= odd[0] <= "\uf8ff" else "a damaged or invisible character"
        raise BadInput(f"the text holds {cause} (U+{ord(odd[0]):04X}). Retype it")


def parse_html(source: str) -> Node:
    """Read HTML. The only child of a script, style or svg is its whole source."""
    open_ = [Node("")]
    position = 0
    for token in _TOKEN.finditer(source):
        name = (token["name"] or "").lower()
        pairs = _ATTRIBUTE.findall(token["attributes"] or "")
        if name and not _is_tag(name, pairs, open_):
            continue
        open_[-1].children.append(_unescaped(source[position : token.start()]))
        position = token.end()
        if token["comment"] and not token[0].endswith("-->"):
            raise BadInput("an HTML comment (<!--) is not closed")
        if token["whole"]:
            if not re.search(rf"(?i)</{token['whole']}\s*>\Z", token[0]):
                raise BadInput(f"the HTML tag <{token['whole']}> is not closed")
            open_[-1].children.append(Node(token["whole"].lower(), {}, [token[0]]))
        elif token["end"] and name != "br":
            _close(open_, (name,), () if name == "table" else ("table",))
        elif name:
            _close(open_, *_ENDS.get(name, ((), ())))
            values = {key.lower(): _unescaped(value[1:-1] if value[:1] in "\"'" else value) for key, value in pairs}
            open_[-1].children.append(tag := Node(name, values))
            if name not in _VOID.split() and not token["empty"]:
                open_.append(tag)
            if len(open_) > limits.MARKUP_DEPTH:
                raise BadInput("the HTML is nested too deeply")
    open_[-1].children.append(_unescaped(source[position:]))
    return open_[0]


def _is_tag(name: str, attributes: list[tuple[str, str]], open_: list[Node]) -> bool:
    # Word's own tags have a prefix, as in <o:p>.
    known = name in _KNOWN or re.fullmatch(r"\w{1,3}:\w+", name) or any(tag.name in ("math", name) for tag in open_)
    known = known or any(value.startswith('"') for _, value in attributes)
    stray = [key for key, value in attributes if not value and key.lower() not in (*_FLAGS, *_FLAGS_TOO)]
    return bool(known) and (not stray or len(stray) < len(attributes))


def _close(open_: list[Node], names: tuple[str, ...], fences: tuple[str, ...]) -> None:
    for depth in range(len(open_) - 1, 0, -1):
        if open_[depth].name in names:
            del open_[depth:]
            return
        if open_[depth].name in fences:
            return
