"""Opening a folder that a build wrote."""

from __future__ import annotations

from pathlib import Path

from stepmark.core.errors import Place, error
from stepmark.files.reading import shown_path
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest, read_manifest


def built_manifest(folder: Path) -> Manifest:
    if not (folder / MANIFEST).exists():
        raise error(Place(shown_path(folder)), f"there is no {MANIFEST} here. Give the folder that a build wrote")
    return read_manifest(folder / MANIFEST)


def issued_manifest(folder: Path) -> Manifest | None:
    """The manifest of the papers that were issued from a folder. A demo's papers do not count."""
    manifest = read_manifest(folder / MANIFEST) if (folder / MANIFEST).exists() else None
    return manifest if manifest and not manifest.demo else None
