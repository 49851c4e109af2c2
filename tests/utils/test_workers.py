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
    odd = {10: r"\early", 20: r"\both", 1400: r"\both", 1500: r"\latest"}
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
import os, time
from coinsgen.utils.forking import allow_forking
from coinsgen.utils.workers import map_in_chunks
allow_forking()
parent = os.getpid()
def whose(part):
    time.sleep(0.02)
    return os.getpid()
print(len(set(map_in_chunks(whose, range(3000)))))
firsts = map_in_chunks(lambda part: part[0] if whose(part) == parent else os._exit(1), range(3000))
print(firsts == list(range(0, 3000, 100)))
map_in_chunks(lambda part: [1 / (2999 - n) for n in part], range(3000))
"""
    result = run("-c", script, jobs=3)
    assert result.stdout == "3\nTrue\n"
    assert result.stderr.count("ZeroDivisionError") == 1


def test_ctrl_c_while_the_cores_write_is_one_line_and_leaves_the_site_and_no_process(folder):
    write_files({"a.bib": "@book{a, title={Knots}}"})
    assert run("-m", "coinsgen", "build", "a.bib", jobs=2).returncode == 0
    write_files({"a.bib": "".join(f"@book{{k{n}, title={{Knot {n}}}}}\n" for n in range(1000))})
    before = snapshot(folder)
    # A terminal sends the signal to every process of the command.
    script = """
import os, signal, sys
os.setsid()
signal.signal(signal.SIGINT, signal.default_int_handler)
print(os.getpid(), flush=True)
def interrupt(event, arguments):
    if event == "open" and str(arguments[0]).endswith("/k500.html"):
        os.killpg(0, signal.SIGINT)
sys.addaudithook(interrupt)
from coinsgen.__main__ import run
sys.argv[1:] = ["build", "a.bib"]
run()
"""
    result = run("-c", script, jobs=2)
    (line,) = result.stderr.splitlines()
    assert result.returncode == 130
    assert "interrupted" in line
    assert snapshot(folder) == before
    with pytest.raises(ProcessLookupError):
        os.killpg(int(result.stdout), 0)
