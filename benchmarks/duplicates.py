"""Measure the merging of duplicates on labelled search results.

    python benchmarks/duplicates.py CORPUS [NAME...] [--scaling] [-v]

CORPUS holds duplicates/NAME.csv.xz, in which rows with one `same_work` are one work. Every such file is measured unless
some are named. With --scaling, the time for 100,000 made-up records is compared with that for 10,000. With -v, each
false merge and each miss is printed.
"""

import argparse
import csv
import gc
import io
import lzma
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from coinsgen.bibliography.duplicates import merge_duplicates
from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.model import Date, Diagnostics, Entry, Name, RichText

SIZES = (10_000, 100_000)


class Score(NamedTuple):
    """What became of the duplicates in one file."""

    records: int
    duplicates: int  # the records beyond the first of each work
    merged: int  # those of them that were merged with their work
    false_merges: int
    doubtful_pairs: int


def score(path: Path, verbose: bool = False) -> Score:
    """Read a labelled file as any table is read, but without its labels, and compare the works with the labels."""
    rows = list(csv.DictReader(io.StringIO(lzma.decompress(path.read_bytes()).decode())))
    labels = {row["key"]: row.pop("same_work") for row in rows}
    table = io.StringIO()
    writer = csv.DictWriter(table, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    diagnostics = Diagnostics()
    works = read_bibliography([Document(table.getvalue(), path.stem)], ReadOptions(), diagnostics, merge=True).works

    merged = false_merges = 0
    works_by_label: Counter[str] = Counter()
    for work in works:
        keys = (work.key, *work.other_keys)
        work_labels = {labels[key] for key in keys}
        merged += len(keys) - len(work_labels)
        false_merges += len(work_labels) - 1
        works_by_label.update(work_labels)
        if verbose and len(work_labels) > 1:
            print(f"false merge: {', '.join(keys)}: {work.title.plain}")
        if verbose and works_by_label[labels[work.key]] > 1:
            print(f"miss: {work.key} is {labels[work.key]}: {work.title.plain}")
    doubtful_pairs = sum(problem.code == "possible-duplicate" for problem in diagnostics)
    return Score(len(rows), len(rows) - len(set(labels.values())), merged, false_merges, doubtful_pairs)


def article(number: int, *, title: str, page: int, doi: str = "") -> Entry:
    """Return a made-up article with a key of its own."""
    return Entry(
        key=f"k{number}",
        type="article-journal",
        title=RichText(title),
        authors=(Name(family="Quill", given="Mara"),),
        issued=Date(2020),
        container_title=RichText("Journal of Brine"),
        volume="4",
        pages=f"{page}-{page + 5}",
        doi=doi,
    )


#: Kinds of list, each as a function from a record's number to the record.
SHAPES: dict[str, Callable[[int], Entry]] = {
    "each work twice": lambda n: article(n, title=f"{n // 2} ways of growing in brine", page=10 * (n // 2 + 1)),
    "one title, author and year": lambda n: article(n, title="Growth of cells in brine", page=10 * (n + 1)),
    "one DOI and one work": lambda n: article(n, title="Growth of cells in brine", page=10, doi="10.5555/b.1"),
}


def seconds_to_merge(entries: list[Entry]) -> float:
    """Return the processor time that merging takes, without the garbage collector's."""
    gc.disable()
    start = time.process_time()
    merge_duplicates(entries, Diagnostics())
    seconds = time.process_time() - start
    gc.enable()
    return seconds


def main() -> None:
    """Print the measurements that the command line asks for."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--scaling", action="store_true")
    parser.add_argument("-v", "--verbose", action="store_true")
    arguments = parser.parse_args()

    folder = arguments.corpus / "duplicates"
    named = [folder / f"{name.removesuffix('.csv.xz')}.csv.xz" for name in arguments.names]
    for path in named or sorted(folder.glob("*.csv.xz")):
        result = score(path, arguments.verbose)
        print(
            f"{path.name}: {result.merged} of {result.duplicates} duplicates among {result.records:,} records merged"
            f" ({result.merged / result.duplicates:.1%}), {result.false_merges} false merges,"
            f" {result.doubtful_pairs} doubtful pairs reported"
        )
    if arguments.scaling:
        for name, make in SHAPES.items():
            small, large = (seconds_to_merge([make(number) for number in range(size)]) for size in SIZES)
            print(
                f"{name}: {small:.2f} s for {SIZES[0]:,} and {large:.2f} s for {SIZES[1]:,}, {large / small:.1f} times"
            )


if __name__ == "__main__":
    main()
