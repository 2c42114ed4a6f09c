from contextlib import suppress

import pytest

from stepmark.core.deadline import TooSlow, deadline
from stepmark.core.errors import Place


def spin():
    for _ in range(10**10):
        pass


def test_work_that_swallows_the_interruption_is_interrupted_again():
    with pytest.raises(TooSlow, match="spinning takes too long"), deadline(0.05, Place("q.yaml"), "spinning"):
        with suppress(BaseException):
            spin()
        spin()
