"""Real bibliographies, with pandoc and pybtex as second opinions."""

import json
import re
import subprocess
import unicodedata
from pathlib import Path

import pybtex.database
import pybtex.errors

import coinsgen
from coinsgen.model.text import comparable
from coinsgen.utils.decoding import decode
from tests.support.command import parse_html, snapshot

_WORK = re.compile(r"^[ \t]*@(?!string|comment|preamble|set\b|xdata)\w+\s*[{(]", re.IGNORECASE | re.MULTILINE)


def bib_files(corpus):
    files = sorted(corpus.glob("*/*.bib"))
    assert files
    return [(path, decode(path.read_bytes(), path.name, coinsgen.Diagnostics())) for path in files]


def letters(text):
    return comparable(unicodedata.normalize("NFKC", re.sub(r"</?\w+[^>]*>", "", text))).replace(" ", "")


def test_every_file_builds_with_a_span_for_each_work(corpus, cli):
    for path, text in bib_files(corpus):
        assert cli("build", path, "--single-page", files={"site.yaml": "merge_duplicates: false"}).exit_code == 0, path
        page = parse_html("output/index.html")
        assert len(page.select("span.Z3988")) == len(_WORK.findall(text)), path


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


def pandoc_reading(pandoc, text):
    result = subprocess.run([pandoc, "-f", "biblatex", "-t", "csljson"], input=text.encode(), capture_output=True)
    for item in json.loads(result.stdout) if result.returncode == 0 else ():
        first = item.get("author", [{}])[0]
        parts = ("dropping-particle", "non-dropping-particle", "family", "literal")
        year = "".join(map(str, (item.get("issued", {}).get("date-parts") or [[]])[0][:1]))
        yield item["id"], (item.get("title", ""), "".join(first.get(part, "") for part in parts), year)


def pybtex_reading(text):
    pybtex.errors.set_strict_mode(False)
    for key, entry in pybtex.database.parse_string(text, "bibtex").entries.items():
        first = entry.persons.get("author", [])[:1]
        surname = "".join(word for person in first for word in person.prelast_names + person.last_names)
        yield (
            key,
            (entry.fields.get("title", ""), surname, entry.fields.get("year") or entry.fields.get("date", "")[:4]),
        )


def test_agrees_with_pandoc_or_pybtex(corpus, pandoc):
    compared, agreed, run_on = 0, [0, 0, 0], 0
    for path, text in bib_files(corpus):
        oracles = [dict([*pandoc_reading(pandoc, text)][::-1]), dict(pybtex_reading(text))]
        for entry in coinsgen.read(path):
            if opinions := [oracle[entry.key] for oracle in oracles if entry.key in oracle]:
                author = next(iter(entry.authors), coinsgen.Name())
                ours = (entry.title.plain, author.dropping_particle + author.surname, str(entry.issued.year or ""))
                compared += 1
                # Both take "Quill M, Tarn IK" for one person named "Quill M". That fault is not to be matched.
                run_on += bool(author.given) and letters(opinions[0][1]) == letters(author.surname + author.initials)
                for field, value in enumerate(ours):
                    agrees = any(letters(opinion[field]) == letters(value) for opinion in opinions)
                    agreed[field] += agrees
                    if not agrees:
                        print(f"{path.name} {entry.key}: {value!r}, not {opinions[0][field]!r}")
    print(f"Of {compared} entries, titles, first authors and years agree on {agreed}; {run_on} names are run on")
    assert compared > 3000
    assert min(agreed[0], agreed[1] + run_on, agreed[2]) >= compared * 0.98


def test_pandoc_or_pybtex_reads_what_is_written(corpus, pandoc):
    for path, _ in bib_files(corpus):
        entries = coinsgen.read(path)
        text = coinsgen.write(entries, "bibtex")
        assert len([*pandoc_reading(pandoc, text)] or [*pybtex_reading(text)]) == len(entries), path
