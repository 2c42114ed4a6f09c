"""Showing a question as HTML: its first words, one worked variant, or the spread of its answers."""

from stepmark.workspace.excerpt import excerpt, stylesheet
from stepmark.workspace.preview import Preview, preview, warm_up
from stepmark.workspace.spreads import spreads

__all__ = ["Preview", "excerpt", "preview", "spreads", "stylesheet", "warm_up"]
