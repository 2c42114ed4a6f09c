"""The list of the forms."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from stepmark.workspace.forms.choice import CHOICE, has_lettered_options
from stepmark.workspace.forms.kind import Form
from stepmark.workspace.forms.objective import BLANKS, MATCHING
from stepmark.workspace.forms.theory import THEORY
from stepmark.workspace.problem.form import NUMERICAL

FORMS = {form.name: form for form in (NUMERICAL, THEORY, CHOICE, MATCHING, BLANKS)}
# The key that tells a kind. The first that a file has decides.
_TELLING = {"match": "matching", "blanks": "blanks", "steps": "numerical", "given": "numerical", "options": "choice"}


def form_for(data: Mapping[str, Any]) -> Form:
    """The form for a file's kind of question."""
    name = next((name for key, name in _TELLING.items() if key in data), None)
    return FORMS.get(name or "") or (CHOICE if has_lettered_options(data) else THEORY)
