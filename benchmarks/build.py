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
from pathlib import Path
from statistics import median

import coinsgen

COINSGEN = [sys.executable, "-m", "coinsgen"]
PEER_SECONDS = 120


def tree_kilobytes(process):
    """Memory that processes share is counted once."""
    with suppress(OSError, TypeError):
        own = int(re.search(r"Pss:\s+(\d+)", Path(f"/proc/{process}/smaps_rollup").read_text())[1])
        return own + sum(map(tree_kilobytes, Path(f"/proc/{process}/task/{process}/children").read_text().split()))
    return 0


def measure(command, limit=3600, *, weigh=True):
    """Wall seconds, CPU seconds, megabytes, and the last line printed. Weighing takes time from a busy core."""
    os.sync()  # or this command would wait for the disk to take in the one before
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        start, peaks, is_done = time.perf_counter(), [0], threading.Event()
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)

        def watch():
            while not is_done.wait(0.1):
                peaks.append(tree_kilobytes(process.pid) if weigh else 0)
                if time.perf_counter() - start > limit:
                    process.kill()

        threading.Thread(target=watch).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        is_done.set()
        log.seek(0)
        said = b"".join(log.read().splitlines()[-1:]).decode(errors="replace")[:60]
        said = "stopped unfinished" if seconds > limit else f"exit {process.returncode}: {said}"
        return seconds, usage.ru_utime + usage.ru_stime, max(usage.ru_maxrss, *peaks) / 1024, said


def compare(commands, runs, limit=3600, base=None):
    """Prints each command's figures, and its time as a multiple of `base` or else of the first one's."""
    rounds = [[measure(command, limit, weigh=not run) for command in commands.values()] for run in range(runs)]
    results = {}
    for name, measured in zip(commands, zip(*rounds, strict=True), strict=True):
        wall, cpu = (median(run[part] for run in measured) for part in range(2))
        memory = max(run[2] for run in measured)
        results[name] = wall, cpu, memory
        base = base or wall
        print(f"{name:24}{wall:7.2f} s {wall / base:6.1f} x {cpu:7.2f} s CPU {memory:5.0f} MB   {measured[-1][3]}")
    return results


def tenfold(text):
    """Ten copies whose keys, titles and DOIs differ, so that none is merged with another."""
    key = re.compile(r"(?im)^(\s*@(?!string|preamble|comment)\w+\s*\{\s*|\s*crossref\s*=\s*[{\"])")
    title, doi = re.compile(r"(?im)^(\s*title\s*=\s*[{\"])"), re.compile(r"\b(10\.\d{4,9}/)")
    return "".join(
        doi.sub(rf"\g<1>{n}.", title.sub(rf"\g<1>{n} ", key.sub(rf"\g<1>c{n}", text))) for n in range(10, 20)
    )


def has_entries(file):
    """Asked of another process, since this one's peak memory would count as that of each command it starts."""
    command = [*COINSGEN, "convert", file, "--from", "bibtex", "--to", "ris"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        return bool(process.stdout.read(1))


def builds(file):
    return {
        "coinsgen --single-page": [*COINSGEN, "build", file, "--single-page"],
        "coinsgen": [*COINSGEN, "build", file],
    }


def main():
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
    file = arguments.file
    if not has_entries(file):
        parser.error(f"{file} is no BibTeX file, so only failures would be timed")
    compileall.compile_dir(Path(coinsgen.__file__).parent, quiet=1)  # as installing it does

    compare({"import click": [sys.executable, "-c", "import click"], "coinsgen --help": [*COINSGEN, "--help"]}, 15)
    peer = {"bibtex2html": ["bibtex2html", "-q", "-i", "-nobibsource", "-o", "out", file]}
    small = compare(peer | builds(file), arguments.runs)
    if arguments.slow_peers:
        import pypandoc

        pybtex = [sys.executable, "-m", "pybtex.database.format", "-b", "html", file, "out.html"]
        pandoc = [pypandoc.get_pandoc_path(), file, "--citeproc", "-o", "out.html"]
        compare({"pybtex": pybtex, "pandoc": pandoc}, 1, PEER_SECONDS, small["bibtex2html"][0])
    if arguments.scale:
        with tempfile.TemporaryDirectory() as folder:
            large = Path(folder, "large.bib")
            large.write_bytes(tenfold(file.read_bytes().decode("latin-1")).encode("latin-1"))
            for name, command in builds(large).items():
                ((_, _, memory),) = compare({f"{name} x10": command}, 3, base=small[name][0]).values()
                print(f"{'':24}{memory / small[name][2]:.1f} times the memory")


if __name__ == "__main__":
    main()
