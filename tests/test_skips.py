"""Under COINSGEN_NO_SKIPS, only a test that needs the corpus may skip, and only where there is none."""

import os
import subprocess
import sys

import pytest

from tests.support.command import REPOSITORY, write_files

NEEDS_CORPUS = "def test_first(corpus): assert corpus.is_dir()\ndef test_second(corpus): assert corpus.is_dir()"
NEEDS_PROGRAM = "import pytest\ndef test_first(): pytest.skip('nginx is not installed')"
NEEDS_MODULE = "import pytest\npytest.importorskip('no_such_module')"


@pytest.mark.parametrize(
    ("module", "variables", "summary"),
    [
        (NEEDS_CORPUS, {"COINSGEN_NO_SKIPS": "1"}, "2 skipped"),
        (NEEDS_CORPUS, {"COINSGEN_NO_SKIPS": "1", "COINSGEN_CORPUS": "."}, "2 passed"),
        (NEEDS_PROGRAM, {}, "1 skipped"),
        (NEEDS_PROGRAM, {"COINSGEN_NO_SKIPS": "1"}, "1 failed"),
        (NEEDS_MODULE, {"COINSGEN_NO_SKIPS": "1"}, "1 error"),
    ],
    ids=["no corpus", "corpus", "skips allowed", "test skips", "module skips"],
)
def test_which_skips_fail(folder, module, variables, summary):
    write_files({"test_sample.py": module})
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("COINSGEN", "PYTEST"))}
    environment |= {"PYTHONPATH": str(REPOSITORY), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", **variables}
    command = [sys.executable, "-m", "pytest", "-q", "-p", "tests.support.skips", "test_sample.py"]
    result = subprocess.run(command, env=environment, capture_output=True)
    assert result.stdout.splitlines()[-1].decode().startswith(summary)
