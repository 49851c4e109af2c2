"""Measure loading a KBART file, and looking works up in it. A look-up should cost the same at every size.

Run `python benchmarks/kbart.py [ROWS ...]`. Peak memory is that of the process so far, so give the sizes in order.
"""

import random
import resource
import sys
import tempfile
import time
from pathlib import Path

from coinsgen.kbart.index import KbartIndex
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.dates import Date
from coinsgen.project.knowledge_base import KnowledgeBase

HEADER = """publication_title print_identifier online_identifier date_first_issue_online num_first_vol_online
num_first_issue_online date_last_issue_online num_last_vol_online num_last_issue_online title_url first_author title_id
embargo_info coverage_depth coverage_notes publisher_name""".split()
LOOK_UPS = 10_000


def issn(number: int) -> str:
    """Return an ISSN-shaped identifier."""
    return f"{number // 10_000:04}-{number % 10_000:04}"


def write_file(path: Path, rows: int) -> None:
    """Write journals with two ISSNs each and varied coverage, which cost more than books do."""
    chance = random.Random(1)
    with path.open("w", encoding="utf-8") as file:
        print(*HEADER, sep="\t", file=file)
        for number in range(rows):
            year = chance.randint(1900, 2010)
            first = (f"{year}-{chance.randint(1, 12):02}-01", chance.randint(1, 60), chance.randint(1, 4))
            last = (f"{year + chance.randint(1, 14)}-12-31", chance.randint(61, 99), 4) if number % 3 else ("", "", "")
            url = f"https://journals.example.org/action/showBackIssues?journal={number}"
            embargo = chance.choice(["", "", "P1Y", "R10Y;P30D"])
            titles = (f"Revue d'études {number}", issn(2 * number), issn(2 * number + 1))
            print(*titles, *first, *last, url, "", number, embargo, "fulltext", "", "Sea Press", sep="\t", file=file)


def measure(rows: int) -> None:
    """Print the figures for one size."""
    index = KbartIndex()
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "titles.txt")
        write_file(path, rows)
        started = time.perf_counter()
        index.add_file(path, Diagnostics())
        seconds = time.perf_counter() - started
    knowledge_base = KnowledgeBase(index, is_complete=True)
    entries = [
        Entry(key="a", type="article-journal", issns=(issn(number * 7919 % (2 * rows)),), issued=Date(2005))
        for number in range(LOOK_UPS)
    ]
    started = time.perf_counter()
    for entry in entries:
        knowledge_base.resolve(entry)
    microseconds = (time.perf_counter() - started) / LOOK_UPS * 1e6
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(
        f"{index.row_count:,} rows: {seconds:.1f} s to load, {megabytes:.0f} MB peak, {microseconds:.0f} µs a look-up"
    )


if __name__ == "__main__":
    for size in sys.argv[1:] or ("5000", "500000"):
        measure(int(size))
