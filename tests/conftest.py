"""Fixtures for all tests."""

import signal
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.support.command import run_command

pytest_plugins = ["tests.support.browser", "tests.support.databases", "tests.support.services", "tests.support.skips"]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# A shell's background job ignores Ctrl-C, and so would the servers that tests start and then stop with it.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def pandoc():
    """Return the path of the pandoc that comes with pypandoc."""
    return pytest.importorskip("pypandoc", reason="pandoc is not installed").get_pandoc_path()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Make an empty folder, whose name is not ASCII, the current one."""
    path = tmp_path / "Bücher 書"
    path.mkdir()
    monkeypatch.chdir(path)
    return path


@pytest.fixture
def cli(folder):
    """Return a function that runs `coinsgen` in `folder`, after writing the given files there."""
    return run_command


@pytest.fixture
def symlink():
    """Return a function that makes a symbolic link, or skips the test where Windows forbids that."""

    def make(link, target):
        with suppress(OSError):
            Path(link).symlink_to(target)
        if not Path(link).is_symlink():
            pytest.skip("symbolic links cannot be made here")

    return make
