"""The names that Windows does not allow a file."""

from __future__ import annotations

import re

_DEVICE = re.compile(r"(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE | re.DOTALL)


def is_device(name: str) -> bool:
    """Whether Windows takes the name for a device, as it does `con` and `NUL.txt` in every folder."""
    return bool(_DEVICE.fullmatch(name))
