import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import REPOSITORY, snapshot, write_files

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="work is shared among cores on Linux only")


def run(*arguments, jobs):
    """In a process of its own, since one that has threads never forks."""
    environment = os.environ | {"COINSGEN_JOBS": str(jobs), "PYTHONPATH": str(REPOSITORY)}
    return subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, text=True)


def test_the_site_and_the_warnings_are_the_same_on_any_number_of_cores(folder):
    odd = {10: r"\early", 20: r"\both", 1400: r"\both", 1500: r"\late"}
    entries = (f"@article{{k{n}, title={{Work {n} {odd.get(n, '')}}}, year={1900 + n % 99}}}\n" for n in range(1600))
    write_files({"a.bib": "".join(entries)})
    results = []
    for jobs in (1, 2):
        said = run("-m", "coinsgen", "build", "a.bib", "-v", jobs=jobs).stderr
        results.append((said, snapshot(Path("output").rename(f"site-{jobs}"))))
    assert results[0] == results[1]
    assert results[1][0].count("[unknown-command]") == 3


def test_parts_run_apart_and_a_helper_that_dies_costs_only_time():
    script = """
import os
from coinsgen.parallel import in_parts
parent = os.getpid()
print(len(set(in_parts(lambda part: os.getpid(), range(3000)))))
print(in_parts(lambda part: len(list(part)) if os.getpid() == parent else os._exit(1), range(3000)))
in_parts(lambda part: [1 / (2999 - n) for n in part], range(3000))
"""
    result = run("-c", script, jobs=3)
    assert (result.stdout, result.stderr.count("ZeroDivisionError")) == ("3\n[1000, 1000, 1000]\n", 1)
