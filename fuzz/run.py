"""Coverage-guided fuzzing of the parsers written here.

    pip install -e ".[fuzz]"
    python fuzz/run.py bibtex --seconds 60

`--help` lists the targets. A run stops at the first exception, or at an
input that takes over five seconds, and saves that input in the current folder. `--replay FILE` runs it
again. Keep each repaired case in tests/test_fuzz_cases.py.
"""

import argparse
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["coinsgen"], enable_loader_override=False):
    from targets import TARGETS, WORDS


def escaped(word: str) -> str:
    """Return a word as libFuzzer's dictionary file takes it, with every byte in hexadecimal."""
    return "".join(f"\\x{byte:02x}" for byte in word.encode())


def main() -> None:
    """Fuzz the target that the command line names, or replay one saved input."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--replay", type=Path, metavar="FILE")
    arguments = parser.parse_args()
    check, seeds = TARGETS[arguments.target]
    if arguments.replay:
        check(arguments.replay.read_bytes())
        return
    # libFuzzer leaves without unwinding, so the system is left to clear this folder.
    corpus = tempfile.mkdtemp(prefix="coinsgen-fuzz-")
    for number, seed in enumerate(seeds):
        Path(corpus, str(number)).write_bytes(seed.encode())
        check(seed.encode())  # so that late imports are not timed as a slow input
    words = Path(f"{corpus}.dict")
    words.write_text("".join(f'"{escaped(word)}"\n' for word in WORDS), "ascii")
    flags = [
        f"-dict={words}",
        f"-max_total_time={arguments.seconds}",
        "-max_len=2048",
        "-timeout=5",
        "-print_final_stats=1",
    ]
    atheris.Setup([sys.argv[0], corpus, f"-artifact_prefix={arguments.target}-", *flags], check)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
