"""TeX maths as the plain text that manifests record and digest.

It is part of their format, so it is frozen, with its own signs and patterns: any change would make issued exams look
altered. Text for people to read is made in text/texplain.py.
"""

from __future__ import annotations

import re

from stepmark.maths.symbols import GREEK

_PAIRS = """times × cdot · div ÷ pm ± mp ∓ le ≤ ge ≥ ne ≠ approx ≈ equiv ≡ propto ∝ infty ∞ partial ∂ angle ∠ perp ⊥
parallel ∥ triangle △ therefore ∴ because ∵ rightarrow → leftarrow ← Rightarrow ⇒ to → sqrt √ int ∫ sum Σ circ ° leq ≤
geq ≥ varphi φ"""
_SIGNS = GREEK | dict(re.findall(r"(\w+) (\S)", _PAIRS))
_SILENT = r"left|right|[bB]igg?[lr]?|text\w*|math\w+|operatorname|displaystyle|ensuremath|boldsymbol|q?quad"
_GROUP = r"\{([^{}]*)\}"


def recorded_text(tex: str) -> str:
    text = re.sub(rf"\\(?:begin|end){_GROUP}|\\(?:{_SILENT})(?![A-Za-z]) ?|&", "", tex)
    text = re.sub(r"\\(?![dt]?frac)([A-Za-z]+)", lambda found: _SIGNS.get(found[1], found[1]), text)
    while True:
        shorter = re.sub(rf"\\[dt]?frac{_GROUP} ?{_GROUP}", lambda found: f"{_term(found[1])}/{_term(found[2])}", text)
        shorter = re.sub(rf"([_^√]){_GROUP}", lambda found: found[1] + _term(found[2]), shorter)
        if shorter == text:
            shorter = re.sub(rf"(?<!frac)(?<!\}}){_GROUP}", r"\1", text, count=1)
        if shorter == text:
            break
        text = shorter
    text = re.sub(r"\\[,;:! \\]|~", " ", text.replace("^(°)", "°").replace("^°", "°"))
    return " ".join(re.sub(r"[\\{}]", "", text).split())


def _term(text: str) -> str:
    return text.strip() if re.fullmatch(r"[\w.]+", text.strip()) else f"({text.strip()})"
