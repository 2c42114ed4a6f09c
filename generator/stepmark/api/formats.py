"""The formats of an export. This module is light, since `stepmark --help` lists them."""

from __future__ import annotations

from stepmark.exporters.formats import ENDINGS


def export_formats() -> dict[str, str]:
    """Each format's name, with the usual ending of its files."""
    return {name: endings[0] for name, endings in ENDINGS.items()}
