"""Real bibliographies, with pandoc and pybtex as second opinions."""

import json
import re
import subprocess
import unicodedata
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import pybtex.database
import pybtex.errors

import coinsgen
from coinsgen.model.text import comparable
from coinsgen.utils.decoding import decode
from tests.support.command import parse_html, snapshot

# A line that opens the record of a work: `@article{`.
WORK_START = re.compile(r"^[ \t]*@(?!string|comment|preamble|set\b|xdata)\w+\s*[{(]", re.IGNORECASE | re.MULTILINE)


class Reading(NamedTuple):
    """What one program read from an entry."""

    title: str
    surname: str  # of the first author, with any particles
    year: str


def bib_files(corpus):
    """Return the path and the text of each BibTeX file."""
    files = sorted(corpus.glob("*/*.bib"))
    assert files
    return [(path, decode(path.read_bytes(), path.name, coinsgen.Diagnostics())) for path in files]


def letters(text):
    """Return only the letters and digits, without HTML tags, case or accents."""
    return comparable(unicodedata.normalize("NFKC", re.sub(r"</?\w+[^>]*>", "", text))).replace(" ", "")


def test_every_file_builds_with_a_span_for_each_work(corpus, cli):
    for path, text in bib_files(corpus):
        assert cli("build", path, "--single-page", files={"site.yaml": "merge_duplicates: false"}).exit_code == 0, path
        page = parse_html("output/index.html")
        assert len(page.select("span.Z3988")) == len(WORK_START.findall(text)), path


def test_a_single_page_loses_nothing_with_the_fields_that_it_does_not_read(corpus, cli):
    Path("themes/empty").mkdir(parents=True)  # a theme might show any field, so with one all are read
    for path, _ in bib_files(corpus):
        for theme in ("default", "empty"):
            cli("build", path, "--single-page", "-o", theme + "-site", files={"site.yaml": f"theme: {theme}"})
        assert snapshot("default-site") == snapshot("empty-site"), path


def test_no_tex_is_left_in_titles_or_names(corpus):
    for path, _ in bib_files(corpus):
        for entry in coinsgen.read(path):
            for text in (entry.title.plain, *map(str, entry.authors + entry.editors)):
                assert not re.search(r"\\[A-Za-z'\"`^~]|[{}]", text), (path, entry.key)


def read_with_pandoc(pandoc, text):
    """Return a key and a reading for each entry, or nothing if pandoc refuses the file."""
    result = subprocess.run([pandoc, "-f", "biblatex", "-t", "csljson"], input=text.encode(), capture_output=True)
    if result.returncode != 0:
        return []
    return [(item["id"], csl_reading(item)) for item in json.loads(result.stdout)]


def csl_reading(item):
    author = item.get("author", [{}])[0]
    name_parts = ("dropping-particle", "non-dropping-particle", "family", "literal")
    surname = "".join(author.get(part, "") for part in name_parts)
    dates = item.get("issued", {}).get("date-parts")
    year = str(dates[0][0]) if dates and dates[0] else ""
    return Reading(item.get("title", ""), surname, year)


def read_with_pybtex(text):
    """Return a key and a reading for each entry."""
    pybtex.errors.set_strict_mode(False)
    entries = pybtex.database.parse_string(text, "bibtex").entries
    return [(key, pybtex_reading(entry)) for key, entry in entries.items()]


def pybtex_reading(entry):
    authors = entry.persons.get("author")
    surname = "".join(authors[0].prelast_names + authors[0].last_names) if authors else ""
    year = entry.fields.get("year") or entry.fields.get("date", "")[:4]
    return Reading(entry.fields.get("title", ""), surname, year)


def first_author(entry):
    return entry.authors[0] if entry.authors else coinsgen.Name()


def our_reading(entry):
    author = first_author(entry)
    return Reading(entry.title.plain, author.dropping_particle + author.surname, str(entry.issued.year or ""))


def entries_with_other_readings(corpus, pandoc):
    """Yield each entry that pandoc or pybtex also reads, with their readings of it."""
    for path, text in bib_files(corpus):
        by_pandoc = dict(reversed(read_with_pandoc(pandoc, text)))  # of two entries with one key, the first is kept
        by_pybtex = dict(read_with_pybtex(text))
        for entry in coinsgen.read(path):
            readings = [by_key[entry.key] for by_key in (by_pandoc, by_pybtex) if entry.key in by_key]
            if readings:
                yield entry, readings


def has_initials_in_surname(reading, author):
    """Both other programs take "Quill M, Tarn IK" for one person named "Quill M". coinsgen should not agree."""
    return bool(author.given) and letters(reading.surname) == letters(author.surname + author.initials)


def test_agrees_with_pandoc_or_pybtex(corpus, pandoc):
    compared = 0
    run_on = 0
    agreed = Counter()
    for entry, readings in entries_with_other_readings(corpus, pandoc):
        compared += 1
        if has_initials_in_surname(readings[0], first_author(entry)):
            run_on += 1
        for field, ours in our_reading(entry)._asdict().items():
            theirs = [getattr(reading, field) for reading in readings]
            if letters(ours) in map(letters, theirs):
                agreed[field] += 1
            else:
                print(f"{Path(entry.origin.file).name} {entry.key}: {ours!r}, not {theirs[0]!r}")
    counts = [agreed[field] for field in Reading._fields]
    print(f"Of {compared} entries, titles, first authors and years agree on {counts}; {run_on} names are run on")
    assert compared > 3000
    required = compared * 0.98
    assert agreed["title"] >= required
    assert agreed["surname"] + run_on >= required
    assert agreed["year"] >= required


def test_pandoc_or_pybtex_reads_what_is_written(corpus, pandoc):
    for path, _ in bib_files(corpus):
        entries = coinsgen.read(path)
        text = coinsgen.write(entries, "bibtex")
        readings = read_with_pandoc(pandoc, text) or read_with_pybtex(text)
        assert len(readings) == len(entries), path
