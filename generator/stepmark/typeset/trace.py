r"""Which files TeX read, by the account of its own file library.

TeX refuses `\input` from outside its folder, but pdfTeX's `\pdfobj file` copies any file into the PDF unchecked. A
template can hide that command in endless ways and can overwrite TeX's log. It cannot unwrite standard error.
"""

from __future__ import annotations

import ntpath
import re
from pathlib import Path, PureWindowsPath

from stepmark.core.errors import Place, error

TRACE = {"KPATHSEA_DEBUG": "4"}
# Windows has `fsyscp_fopen(name [], rb)`.
_READ = re.compile(r"\w*fopen\((.*?)(?: \[\])?, r\w*\) => 0x0*[1-9a-f]", re.DOTALL | re.IGNORECASE)
_TEX_OWN = ("texmf", ".texlive", "texlive", "tinytex", "fonts")


def check_reads(stderr: str, folder: Path) -> None:
    """Refuses a run of TeX that read a file which is neither in `folder` nor its own."""
    for record in stderr.split("kdebug:")[1:]:
        if (read := _READ.match(record)) and not _is_allowed(read[1], folder):
            cause = f"a template made TeX read `{read[1]}`, which is outside the build"
            raise error(Place("templates"), f"{cause}. Nothing was printed. Take that out, or delete the folder")


def without_trace(stderr: str) -> str:
    return re.sub(r"kdebug:.*\n?", "", stderr)


def _is_allowed(name: str, folder: Path) -> bool:
    path = PureWindowsPath(ntpath.normpath(name))
    if ".." in path.parts:
        return False
    parts = [part.lower() for part in path.parts]
    return not path.anchor or folder.name.lower() in parts or any(part.startswith(_TEX_OWN) for part in parts)
