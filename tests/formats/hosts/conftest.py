import pytest

import coinsgen
from tests.support.command import write_files


@pytest.fixture
def read_site(folder):
    """Return a function that writes a site into lab/, and returns its works and the codes of its warnings."""

    def read(files):
        write_files(files, folder / "lab")
        (folder / "site.yaml").write_text("sources: [lab]")
        problems = coinsgen.Diagnostics()
        works = coinsgen.load_project(diagnostics=problems).entries(diagnostics=problems)
        return works, [problem.code for problem in problems if problem.severity != "note"]

    return read
