"""The labelled pages of a corpus, and the third of them that is held back.

CORPUS/labelled-pages holds NAME.html, labels.jsonl with a line for each labelled reference, and counts.tsv with the
number of references on each page. CORPUS/SOURCES.tsv names the repository, and so the site, that each page is from.

Nobody reads a held-back page or its errors, and no model is trained on one. Only their totals are looked at.
"""

import csv
import hashlib
import json
from pathlib import Path
from typing import NamedTuple


class LabelledPage(NamedTuple):
    """A page, and what is known of the references on it."""

    path: Path
    reference_count: int
    labels: list[dict[str, str]]  # of some or all of the references: title, first_author, year, container, volume
    is_held_back: bool


def load(corpus: Path) -> list[LabelledPage]:
    """Return every labelled page. The pages of one site are alike, so they are all held back or none is."""
    folder = corpus / "labelled-pages"
    labels = [json.loads(line) for line in (folder / "labels.jsonl").read_text("utf-8").splitlines()]
    repositories = {row["file"]: row["repository"] for row in _read_table(corpus / "SOURCES.tsv")}
    counts = {row["page"]: int(row["references"]) for row in _read_table(folder / "counts.tsv")}
    sites = {name: repositories[f"{folder.name}/{name}.html"] for name in counts}
    held_back = _every_third(set(sites.values()))

    pages = []
    for name, count in counts.items():
        own_labels = [label for label in labels if label["page"] == name]
        pages.append(LabelledPage(folder / f"{name}.html", count, own_labels, sites[name] in held_back))
    return pages


def _every_third(sites: set[str]) -> set[str]:
    """Return a third of the sites, chosen by a hash of their names so that nobody picks them."""
    shuffled = sorted(sites, key=lambda site: hashlib.sha256(site.encode()).digest())
    return set(shuffled[::3])


def _read_table(file: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(file.read_text("utf-8").splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE))
