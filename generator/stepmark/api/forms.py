"""Writing a question in a form: a file to the form's values and back, and the question's pictures."""

from stepmark.workspace.forms.conversion import (
    Filled,
    TextOnly,
    empty_form,
    file_text,
    form_with_tags_of,
    open_form,
)
from stepmark.workspace.forms.kinds import FORMS
from stepmark.workspace.forms.previewing import preview_form
from stepmark.workspace.pictures import retouch_picture, shown_picture, store_picture

__all__ = [
    "FORMS",
    "Filled",
    "TextOnly",
    "empty_form",
    "file_text",
    "form_with_tags_of",
    "open_form",
    "preview_form",
    "retouch_picture",
    "shown_picture",
    "store_picture",
]
