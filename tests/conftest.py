import os
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.support.command import run_command

pytest_plugins = ["tests.support.browser", "tests.support.databases", "tests.support.services"]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("COINSGEN_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"COINSGEN_NO_SKIPS is set, but this test skipped: {report.longrepr[-1]}"
    return report


@pytest.fixture(scope="session")
def corpus():
    """A folder of real bibliographies and pages, which are not ours to distribute."""
    if not os.environ.get("COINSGEN_CORPUS"):
        pytest.skip("COINSGEN_CORPUS does not name the corpus of real files")
    return Path(os.environ["COINSGEN_CORPUS"])


@pytest.fixture(scope="session")
def pandoc():
    return pytest.importorskip("pypandoc", reason="pandoc is not installed").get_pandoc_path()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty current folder, with a name that is not ASCII."""
    path = tmp_path / "Bücher 書"
    path.mkdir()
    monkeypatch.chdir(path)
    return path


@pytest.fixture
def cli(folder):
    """Runs `coinsgen` in `folder`, after writing the given files there."""
    return run_command


@pytest.fixture
def symlink():
    """Makes a symbolic link, which Windows allows only some users to do."""

    def make(link, target):
        with suppress(OSError):
            Path(link).symlink_to(target)
        if not Path(link).is_symlink():
            pytest.skip("symbolic links cannot be made here")

    return make
