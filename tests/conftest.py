import gc

import pytest

# As the command does. At Python's own threshold, the collector keeps walking SymPy's and pytest's objects.
gc.set_threshold(400_000, 20, 100)


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("STEPMARK_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
