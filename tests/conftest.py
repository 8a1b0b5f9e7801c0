"""Keep the tests out of the user's compile cache, and make them repeatable however they are started."""

import signal

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_compile_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TGC_CACHE", str(tmp_path_factory.mktemp("compile-cache")))
        yield


@pytest.fixture(scope="session", autouse=True)
def ctrl_c_reaches_child_processes():
    """A run in the background starts with SIGINT ignored, which the processes that the tests start would inherit."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)
