"""The optional corpus, and the rule that under COINSGEN_NO_SKIPS a test may skip only for the lack of it."""

import os
from pathlib import Path

import pytest

NO_CORPUS = "COINSGEN_CORPUS does not name the corpus of real files"


@pytest.fixture(scope="session")
def corpus():
    """Return the folder of real bibliographies and pages, which are not ours to distribute."""
    if not os.environ.get("COINSGEN_CORPUS"):
        pytest.skip(NO_CORPUS)
    return Path(os.environ["COINSGEN_CORPUS"])


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Apply the rule to a test that skips."""
    report = yield
    _fail_if_skipped(report)
    return report


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    """Apply the rule to a whole module that skips as it is imported."""
    report = yield
    _fail_if_skipped(report)
    return report


def _fail_if_skipped(report):
    if not report.skipped or not os.environ.get("COINSGEN_NO_SKIPS"):
        return
    reason = report.longrepr[-1]  # after the file and the line
    if reason.endswith(NO_CORPUS) and not os.environ.get("COINSGEN_CORPUS"):
        return
    report.outcome = "failed"
    report.longrepr = f"COINSGEN_NO_SKIPS is set, but this test skipped: {reason}"
