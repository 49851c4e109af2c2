"""Times coinsgen beside its peers on one BibTeX file, in one run.

    python benchmarks/build.py refs.bib [--runs 5] [--scale] [--slow-peers]

bibtex2html needs Debian's bibtex2html and texlive-binaries; pybtex and pandoc come with the extra `test`.
Commands take turns, each into a new folder, and the median is shown. Memory is the peak of a command's processes
together, so this runs on Linux only.
"""

import argparse
import compileall
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import coinsgen

COINSGEN = [sys.executable, "-m", "coinsgen"]
PEER_SECONDS = 120
DEFAULT_SECONDS = 3600  # only to end a command that hangs
SAMPLE_SECONDS = 0.1  # between two readings of a command's memory
STARTUP_RUNS = 15
SCALE_RUNS = 3

# What stands before a key: `@article{` or `crossref = {`.
BEFORE_KEY = re.compile(r"(?im)^(\s*@(?!string|preamble|comment)\w+\s*\{\s*|\s*crossref\s*=\s*[{\"])")
# What stands before a title: `title = {` or `title = "`.
BEFORE_TITLE = re.compile(r"(?im)^(\s*title\s*=\s*[{\"])")
# The start of a DOI: `10.5555/`.
DOI_PREFIX = re.compile(r"\b(10\.\d{4,9}/)")


@dataclass
class Measurement:
    """What a command cost."""

    wall_seconds: float
    cpu_seconds: float
    megabytes: float
    outcome: str  # the exit status and the last line printed


def tree_kilobytes(pid):
    """Return the memory of a process and its descendants, counting shared pages once. It is 0 if the process ended."""
    with suppress(OSError, TypeError):
        own = int(re.search(r"Pss:\s+(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text())[1])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return own + sum(map(tree_kilobytes, children))
    return 0


def last_line(log):
    """Return the start of the last line in an open binary file."""
    log.seek(0)
    lines = log.read().splitlines()
    if not lines:
        return ""
    return lines[-1].decode(errors="replace")[:60]


def measure(command, time_limit, *, sample_memory):
    """Run a command in a new folder and return what it cost. It is killed after `time_limit` seconds."""
    os.sync()  # or this command would wait for the disk to take in the one before
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        kilobyte_samples = []
        is_done = threading.Event()
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)

        def watch():
            while not is_done.wait(SAMPLE_SECONDS):
                if sample_memory:
                    kilobyte_samples.append(tree_kilobytes(process.pid))
                if time.perf_counter() - start > time_limit:
                    process.kill()

        threading.Thread(target=watch).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        is_done.set()
        outcome = f"exit {process.returncode}: {last_line(log)}"
        if seconds > time_limit:
            outcome = "stopped unfinished"
        peak_kilobytes = max([usage.ru_maxrss, *kilobyte_samples])
        return Measurement(seconds, usage.ru_utime + usage.ru_stime, peak_kilobytes / 1024, outcome)


def summarize(measurements):
    """Return the median times, the peak memory and the last outcome of several runs of one command."""
    return Measurement(
        wall_seconds=median(run.wall_seconds for run in measurements),
        cpu_seconds=median(run.cpu_seconds for run in measurements),
        megabytes=max(run.megabytes for run in measurements),
        outcome=measurements[-1].outcome,
    )


def compare(commands, runs, time_limit=DEFAULT_SECONDS, baseline=None):
    """Run the named commands in turn, then print and return the figures of each.

    Time is also shown as a multiple of the `baseline` measurement, by default the first command's.
    """
    measurements = {name: [] for name in commands}
    for run in range(runs):
        for name, command in commands.items():
            # Sampling takes time from a busy core, so only the first run does it.
            measurements[name].append(measure(command, time_limit, sample_memory=run == 0))
    results = {name: summarize(measurements[name]) for name in commands}
    baseline = baseline or next(iter(results.values()))
    for name, result in results.items():
        ratio = result.wall_seconds / baseline.wall_seconds
        print(
            f"{name:24}{result.wall_seconds:7.2f} s {ratio:6.1f} x {result.cpu_seconds:7.2f} s CPU "
            f"{result.megabytes:5.0f} MB   {result.outcome}"
        )
    return results


def tenfold(bibtex):
    """Return ten copies of some BibTeX, whose keys, titles and DOIs differ so that none is merged with another."""
    copies = []
    for number in range(10, 20):
        copy = BEFORE_KEY.sub(rf"\g<1>c{number}", bibtex)
        copy = BEFORE_TITLE.sub(rf"\g<1>{number} ", copy)
        copies.append(DOI_PREFIX.sub(rf"\g<1>{number}.", copy))
    return "".join(copies)


def has_entries(file):
    """Return whether a file holds any BibTeX entry."""
    # Another process reads it, since this one's peak memory would count as that of each command it starts.
    command = [*COINSGEN, "convert", file, "--from", "bibtex", "--to", "ris"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        return bool(process.stdout.read(1))


def build_commands(file):
    """Return the commands that build a file as one page and as a whole site, by name."""
    return {
        "coinsgen --single-page": [*COINSGEN, "build", file, "--single-page"],
        "coinsgen": [*COINSGEN, "build", file],
    }


def compare_slow_peers(file, baseline):
    """Run pybtex and pandoc once each, and print their figures beside the baseline measurement."""
    import pypandoc

    pybtex = [sys.executable, "-m", "pybtex.database.format", "-b", "html", file, "out.html"]
    pandoc = [pypandoc.get_pandoc_path(), file, "--citeproc", "-o", "out.html"]
    compare({"pybtex": pybtex, "pandoc": pandoc}, 1, PEER_SECONDS, baseline)


def compare_tenfold(file, baselines):
    """Build ten times the file's entries, and print the cost as a multiple of each command's baseline."""
    with tempfile.TemporaryDirectory() as folder:
        large = Path(folder, "large.bib")
        # Latin-1 keeps every byte, whatever the real encoding is.
        large.write_bytes(tenfold(file.read_bytes().decode("latin-1")).encode("latin-1"))
        for name, command in build_commands(large).items():
            (result,) = compare({f"{name} x10": command}, SCALE_RUNS, baseline=baselines[name]).values()
            print(f"{'':24}{result.megabytes / baselines[name].megabytes:.1f} times the memory")


def parse_arguments():
    """Return the command line's arguments, or stop if the benchmark cannot run with them."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=lambda name: Path(name).resolve())
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--scale", action="store_true", help="also build ten times as many entries, three times")
    parser.add_argument(
        "--slow-peers", action="store_true", help=f"also pybtex and pandoc, for {PEER_SECONDS} s at most"
    )
    arguments = parser.parse_args()
    if not shutil.which("bibtex2html"):
        parser.error("bibtex2html is not installed")
    if not has_entries(arguments.file):
        parser.error(f"{arguments.file} is no BibTeX file, so only failures would be timed")
    return arguments


def main():
    """Time the start of the program, then the builds, then whatever else was asked for."""
    arguments = parse_arguments()
    file = arguments.file
    compileall.compile_dir(Path(coinsgen.__file__).parent, quiet=1)  # as installing it does

    startup = {"import click": [sys.executable, "-c", "import click"], "coinsgen --help": [*COINSGEN, "--help"]}
    compare(startup, STARTUP_RUNS)
    peer = {"bibtex2html": ["bibtex2html", "-q", "-i", "-nobibsource", "-o", "out", file]}
    results = compare(peer | build_commands(file), arguments.runs)
    if arguments.slow_peers:
        compare_slow_peers(file, results["bibtex2html"])
    if arguments.scale:
        compare_tenfold(file, results)


if __name__ == "__main__":
    main()
