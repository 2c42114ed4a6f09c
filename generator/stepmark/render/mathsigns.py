"""What the TeX commands that maths may use stand for, by the part that each plays in MathML."""

from stepmark.maths.symbols import GREEK
from stepmark.text.texmath import SIGNS


def _pairs(text: str) -> dict[str, str]:
    words = text.split()
    return {f"\\{name}": sign for name, sign in zip(words[::2], words[1::2], strict=True)}


def _commands(signs: dict[str, str]) -> dict[str, str]:
    return {f"\\{name}": sign for name, sign in signs.items()}


LETTERS = _commands(GREEK) | _pairs("epsilon ϵ varepsilon ε phi ϕ varphi φ vartheta ϑ varrho ϱ ell ℓ partial ∂")
UPRIGHT = _pairs(
    "infty ∞ angle ∠ triangle △ degree ° prime ′ dots … ldots … cdots ⋯ vdots ⋮ ddots ⋱ forall ∀ exists ∃ "
    "emptyset ∅ nabla ∇ neg ¬ % % # # & & _ _ $ $"
)
OPERATORS = _commands(SIGNS) | _pairs(
    "cdot ⋅ circ ∘ leq ≤ geq ≥ neq ≠ to → gets ← Leftarrow ⇐ Leftrightarrow ⇔ leftrightarrow ↔ longrightarrow ⟶ "
    "Longrightarrow ⟹ implies ⟹ iff ⟺ uparrow ↑ downarrow ↓ ll ≪ gg ≫ sim ∼ simeq ≃ cong ≅ ast ∗ star ⋆ bullet ∙ "
    "in ∈ notin ∉ subset ⊂ cup ∪ cap ∩ land ∧ lor ∨ mid ∣ bmod mod sum ∑ prod ∏ int ∫ iint ∬ oint ∮"
)
OPERATORS |= {sign: sign for sign in "+=<>,;:"} | {"-": "−", "*": "∗"}
FENCES = _pairs("{ { } } | ‖ langle ⟨ rangle ⟩ lvert | rvert | vert | lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉")
FENCES |= {sign: sign for sign in "()[]|/"}
_FUNCTIONS = "sin cos tan cot sec csc cosec arcsin arccos arctan sinh cosh tanh ln log exp lim min max det deg"
FUNCTIONS = frozenset(f"\\{name}" for name in _FUNCTIONS.split())
# Characters, not <mspace>, so that the gap between a number and its unit survives the trip into Word.
SPACES = {"\\,": "\u2009", "\\:": "\u2005", "\\;": "\u2005", "\\ ": "\xa0", "~": "\xa0", "\\!": ""}
SPACES |= {"\\quad": "\u2003", "\\qquad": "\u2003\u2003"}
ACCENTS = _pairs("bar ¯ vec → hat ˆ dot ˙ ddot ¨ tilde ˜")
WIDE_ABOVE = _pairs("overline ‾ overrightarrow → widehat ˆ overbrace ⏞")
WIDE_BELOW = _pairs("underline _ underbrace ⏟")
SIZES = {"big": "1.2em", "Big": "1.8em", "bigg": "2.4em", "Bigg": "3em"}
# Browsers honour no mathvariant but "normal", so other faces are written with Unicode's own alphabets.
FACES = _pairs("mathrm UPRIGHT mathit ITALIC mathbf BOLD mathsf SANS-SERIF mathcal SCRIPT")
FACES["\\boldsymbol"] = "BOLD ITALIC"
TEXTS = {"\\text": "", "\\textrm": "", "\\textbf": "bold", "\\textit": "italic"}
MATRIX_FENCES = {"pmatrix": ("(", ")"), "bmatrix": ("[", "]"), "vmatrix": ("|", "|"), "cases": ("{", "")}
