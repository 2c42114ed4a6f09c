"""The college's name and logo, which a new exam takes from the last one."""

from __future__ import annotations

import io
from contextlib import suppress
from pathlib import Path

from PIL import Image

from stepmark.core import limits
from stepmark.core.errors import BadInput, Place, StepmarkError, located
from stepmark.figures.uploads import prepared
from stepmark.files.reading import read_bytes
from stepmark.files.saving import save
from stepmark.load.attachments import find_attachment
from stepmark.load.exam import ExamSpec
from stepmark.load.spec import read_spec
from stepmark.workspace.contents import exam_files
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.paths import is_inside
from stepmark.workspace.versions import digest

# Over 450 dots an inch at the size at which a logo prints. Every student's paper and key carry it.
_LOGO_PIXELS = 400
# A scanned or compressed white is a little grey.
_WHITE = 245


def last_college(folder: WorkingFolder) -> dict[str, str]:
    """The `institute`, `programme` and `logo` for a new exam in `exams`, from the newest exam that has any."""
    for path in exam_files(folder.root):
        with suppress(StepmarkError):
            spec = read_spec(path, ExamSpec)[0]
            if spec.institute or spec.programme or spec.logo:
                logo = _logo_for_new_exam(folder, path, spec.logo) if spec.logo else ""
                return {"institute": spec.institute, "programme": spec.programme, "logo": logo}
    return {}


def store_logo(folder: WorkingFolder, exams: Path, data: bytes, suffix: str) -> str:
    """Keep a logo where the exams of that folder find it. It is named for its contents, so it replaces no other."""
    path = folder.checked(exams / "figures" / f"logo-{digest(data)[:8]}{suffix}")
    if not path.is_file():
        save(path, data)
    return path.name


def tidy_logo(data: bytes) -> tuple[bytes, str]:
    """An uploaded logo and its file's suffix. One made of pixels loses its white margin, and is made small enough."""
    with located(Place(trail=("logo",))):
        upload = prepared(data)
        if upload.suffix == "svg":
            return upload.data, ".svg"
        image = Image.open(io.BytesIO(upload.data))
        if not (inked := image.convert("L").point(lambda grey: 255 if grey < _WHITE else 0).getbbox()):
            raise BadInput("this picture is all white, so it would not show on paper. Choose a dark or coloured logo")
    logo, small = image.crop(inked), io.BytesIO()
    logo.thumbnail((_LOGO_PIXELS, _LOGO_PIXELS))
    logo.save(small, "PNG")
    return small.getvalue(), ".png"


def _logo_for_new_exam(folder: WorkingFolder, exam: Path, name: str) -> str:
    """The name by which a new exam finds that exam's logo; nothing if the picture is gone."""
    with suppress(BadInput):
        path = find_attachment(exam, "figures", name)
        if exam.parent == folder.root / "exams":
            return name
        if is_inside(folder.root, path):
            return store_logo(folder, folder.root / "exams", read_bytes(path, limits.FIGURE_BYTES), path.suffix)
    return ""
