"""The one table of TeX commands and signs that maths may hold. A new sign or function needs only its entry here."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from stepmark.maths.symbols import GREEK

# How a command is printed.
Role = Literal[
    "letter", "upright", "operator", "fence", "space", "function", "accent", "above", "below", "size", "face", "text",
    "fraction", "structure", "unknown",
]  # fmt: skip
# What it is within a sum, where values are filled in. A `break` ends the sum.
Kind = Literal[
    "value", "number", "letters", "accented", "sign", "operator", "function", "brackets", "braces", "fraction", "root",
    "script", "words", "space", "break", "other",
]  # fmt: skip
# Commands of these roles stand for their `sign` and nothing else.
SIGN_ROLES = ("letter", "upright", "operator", "fence", "space")


@dataclass(frozen=True)
class Command:
    """An entry of the table. `sign` is the character that it prints, or else the size or face that it sets."""

    role: Role
    kind: Kind = "other"
    sign: str = ""
    arguments: int = 0


def _rows(role: Role, kind: Kind, entries: str, arguments: int = 0) -> dict[str, Command]:
    """An entry is a token, with its sign after a colon if it has one."""
    pairs = (entry.partition(":") for entry in entries.split(" ") if entry)
    return {token: Command(role, kind, sign, arguments) for token, _, sign in pairs}


# Characters, not <mspace>, so that the gap between a number and its unit survives the trip into Word.
_SPACES = {"\\,": "\u2009", "\\:": "\u2005", "\\;": "\u2005", "\\ ": "\xa0", "~": "\xa0", "\\!": ""}
ALLOWED: dict[str, Command] = {
    **{f"\\{name}": Command("letter", "letters", letter) for name, letter in GREEK.items()},
    **_rows("letter", "letters", r"\epsilon:ϵ \varepsilon:ε \phi:ϕ \varphi:φ \vartheta:ϑ \ell:ℓ"),
    **_rows("letter", "other", r"\varrho:ϱ \partial:∂"),
    **_rows("upright", "other", r"\infty:∞ \angle:∠ \triangle:△ \degree:° \prime:′ \%:% \#:# \&:& \_:_ \$:$ \neg:¬"),
    **_rows(
        "upright", "other", r"\dots:… \ldots:… \cdots:⋯ \vdots:⋮ \ddots:⋱ \forall:∀ \exists:∃ \emptyset:∅ \nabla:∇"
    ),
    **_rows("operator", "sign", r"+:+ -:− \pm:± \mp:∓"),
    **_rows("operator", "operator", r"\ast:∗ *:∗ \times:× \cdot:⋅ \div:÷"),
    **_rows("operator", "function", r"\sum:∑ \prod:∏ \int:∫ \iint:∬ \oint:∮"),
    **{sign: Command("operator", "break", sign) for sign in "=<>,;:"},
    **_rows("operator", "break", r"\le:≤ \leq:≤ \ge:≥ \geq:≥ \ne:≠ \neq:≠ \approx:≈ \equiv:≡ \propto:∝ \ll:≪ \gg:≫"),
    **_rows("operator", "break", r"\sim:∼ \simeq:≃ \cong:≅ \in:∈ \notin:∉ \mid:∣ \therefore:∴ \because:∵ \bmod:mod"),
    **_rows("operator", "break", r"\to:→ \rightarrow:→ \gets:← \leftarrow:← \longrightarrow:⟶ \implies:⟹ \iff:⟺"),
    **_rows("operator", "break", r"\Rightarrow:⇒ \Leftarrow:⇐ \Leftrightarrow:⇔ \Longrightarrow:⟹"),
    **_rows("operator", "other", r"\perp:⊥ \parallel:∥ \circ:∘ \star:⋆ \bullet:∙ \subset:⊂ \cup:∪ \cap:∩"),
    **_rows("operator", "other", r"\land:∧ \lor:∨ \leftrightarrow:↔ \uparrow:↑ \downarrow:↓"),
    **_rows("operator", "other", r"\setminus:∖ \smallsetminus:∖ \bigcup:⋃ \bigcap:⋂ \wedge:∧ \vee:∨ \bot:⊥"),
    **_rows("operator", "other", r"\oplus:⊕ \ominus:⊖ \otimes:⊗ \odot:⊙"),
    **_rows("operator", "break", r"\subseteq:⊆ \supset:⊃ \supseteq:⊇ \nsubseteq:⊈ \subsetneq:⊊ \ni:∋ \nmid:∤"),
    **_rows("operator", "break", r"\leqslant:⩽ \geqslant:⩾ \mapsto:↦ \rightleftharpoons:⇌ \longleftarrow:⟵"),
    **_rows("operator", "break", r"\Longleftrightarrow:⟺ \colon::"),
    **_rows("operator", "function", r"\iiint:∭"),
    **_rows("operator", "break", r"\prec:≺ \succ:≻ \preceq:⪯ \succeq:⪰ \vdash:⊢ \models:⊨ \doteq:≐"),
    **_rows("operator", "break", r"\Longleftarrow:⟸ \longleftrightarrow:⟷ \longmapsto:⟼ \hookrightarrow:↪"),
    **_rows("operator", "other", r"\nearrow:↗ \searrow:↘ \updownarrow:↕ \Uparrow:⇑ \Downarrow:⇓ \bowtie:⋈"),
    **_rows("operator", "other", r"\bigvee:⋁ \bigwedge:⋀ \bigoplus:⨁ \diamond:⋄ \dagger:†"),
    **_rows("letter", "letters", r"\imath:ı \jmath:ȷ \varpi:ϖ \varsigma:ς"),
    **_rows("accent", "accented", r"\check:ˇ \breve:˘ \acute:ˊ \grave:ˋ", arguments=1),
    **_rows("above", "other", r"\widetilde:˜ \overleftarrow:← \overleftrightarrow:↔", arguments=1),
    **_rows("face", "words", r"\mathtt:MONOSPACE", arguments=1),
    **_rows("structure", "other", r"\cancel", arguments=1),
    **_rows("upright", "other", r"\varnothing:∅ \nexists:∄ \lnot:¬ \top:⊤ \square:□ \Box:□ \mho:℧ \Re:ℜ \Im:ℑ"),
    **_rows("upright", "other", r"\aleph:ℵ \backslash:∖"),
    **_rows("letter", "letters", r"\hbar:ℏ"),
    **_rows("function", "function", r"\coth \sech \cosech \arg \gcd"),
    **_rows("face", "accented", r"\mathbb:DOUBLE-STRUCK", arguments=1),
    **_rows("structure", "other", r"\xrightarrow", arguments=1),
    **_rows("fence", "other", r"\lbrace:{ \rbrace:} \Vert:‖"),
    **_rows("fence", "other", r"(:( ):) [:[ ]:] |:| \{:{ \}:} \|:‖ \vert:| \lvert:| \rvert:| \langle:⟨ \rangle:⟩"),
    **_rows("fence", "other", r"\lfloor:⌊ \rfloor:⌋ \lceil:⌈ \rceil:⌉"),
    **_rows("fence", "operator", "/:/"),
    **{token: Command("space", "space", sign) for token, sign in _SPACES.items()},
    **_rows("space", "break", "\\quad:\u2003 \\qquad:\u2003\u2003"),
    **_rows("function", "function", r"\sin \cos \tan \cot \sec \csc \cosec \arcsin \arccos \arctan \sinh \cosh \tanh"),
    **_rows("function", "function", r"\ln \log \exp \lim \min \max \det"),
    **_rows("function", "function", r"\operatorname", arguments=1),
    **_rows("function", "other", r"\deg"),
    **_rows("accent", "accented", r"\bar:¯ \vec:→ \hat:ˆ \dot:˙ \ddot:¨ \tilde:˜", arguments=1),
    **_rows("above", "accented", r"\overline:‾ \overrightarrow:→", arguments=1),
    **_rows("above", "other", r"\widehat:ˆ \overbrace:⏞", arguments=1),
    **_rows("below", "other", r"\underline:_ \underbrace:⏟", arguments=1),
    **_rows("size", "space", r"\big:1.2em \bigl:1.2em \bigr:1.2em \bigg:2.4em", arguments=1),
    **_rows("size", "space", r"\Big:1.8em \Bigl:1.8em \Bigr:1.8em \Bigg:3em", arguments=1),
    **_rows("face", "words", r"\mathrm:UPRIGHT \mathit:ITALIC \mathsf:SANS-SERIF", arguments=1),
    **_rows("face", "accented", r"\mathbf:BOLD \mathcal:SCRIPT \boldsymbol:BOLD_ITALIC", arguments=1),
    **_rows("text", "words", r"\text \textrm \textbf:bold \textit:italic", arguments=1),
    **_rows("fraction", "fraction", r"\frac \dfrac \tfrac", arguments=2),
    **_rows("structure", "script", "^ _", arguments=1),
    **_rows("structure", "root", r"\sqrt", arguments=1),
    **_rows("structure", "brackets", r"\left \right", arguments=1),
    **_rows("structure", "other", r"\boxed \not", arguments=1),
    **_rows("structure", "other", r"\binom \overset \underset \stackrel", arguments=2),
    **_rows("structure", "other", r"\begin \end"),
    **_rows("structure", "space", r"\limits \displaystyle \textstyle"),
    **_rows("structure", "break", r"& \\ \hline"),
}
# Stepmark writes these when it prints a value. An author may not.
_OWN = _rows("structure", "other", r"\ensuremath", arguments=1) | _rows("upright", "other", "\\textbackslash:\\")
_KNOWN, _UNKNOWN = ALLOWED | _OWN, Command("unknown")
COMMAND_NAMES = frozenset(token[1:] for token in ALLOWED if token[1:].isalpha())

# Each environment, with the brackets round it.
ENVIRONMENTS = {
    "aligned": ("", ""), "array": ("", ""), "cases": ("{", ""), "matrix": ("", ""), "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"), "vmatrix": ("|", "|"), "gathered": ("", ""), "Bmatrix": ("{", "}"), "Vmatrix": ("‖", "‖"),
    "smallmatrix": ("", ""),
}  # fmt: skip

_TYPED = r"""\times \div \pm \mp \le \ge \ne \approx \equiv \propto \infty \partial \angle \perp \parallel \triangle
\therefore \because \rightarrow \leftarrow \Rightarrow"""
# The commands whose character may be typed in their place, in words or in maths.
TYPED_SIGNS = {token: ALLOWED[token].sign for token in _TYPED.split()} | {r"\cdot": "·"}
TYPED_SIGNS |= {f"\\{name}": letter for name, letter in GREEK.items()}
# Every other character that stands for a command. These stay in the maths as typed, since manifests digest it so.
OTHER_SIGNS = {
    command.sign: token
    for token, command in reversed(ALLOWED.items())
    if command.role in SIGN_ROLES[:4] and command.sign >= "\u2100" and command.sign not in TYPED_SIGNS.values()
} | {"¬": r"\neg"}
_EARLY_BLACKBOARD = dict(zip("CHNPQRZ", "ℂℍℕℙℚℝℤ", strict=True))
BLACKBOARD = {chr(65 + index): chr(0x1D538 + index) for index in range(26)} | _EARLY_BLACKBOARD
FROM_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def command_of(token: str) -> Command:
    """The token's entry. A letter, a digit and a command that is not in the table are all `unknown`."""
    return _KNOWN.get(OTHER_SIGNS.get(token, token), _UNKNOWN)
