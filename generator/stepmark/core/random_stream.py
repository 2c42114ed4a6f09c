"""Random choices that are the same on every machine and in every Python."""

from __future__ import annotations

import hashlib
import json
import secrets
from collections.abc import Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")


def secret_seed() -> str:
    return secrets.token_hex(12)


class Stream:
    """SHA-256 of its labels and a counter. The `random` module does not promise its shuffles across versions."""

    def __init__(self, *labels: str) -> None:
        self._key = json.dumps(labels).encode()
        self._count = 0

    def below(self, limit: int) -> int:
        self._count += 1
        return int.from_bytes(hashlib.sha256(b"%s%d" % (self._key, self._count)).digest()) % limit

    def choice(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        result = list(items)
        for index in range(len(result) - 1, 0, -1):
            other = self.below(index + 1)
            result[index], result[other] = result[other], result[index]
        return result
