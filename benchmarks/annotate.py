"""Measure the annotator on a corpus.

    python benchmarks/annotate.py CORPUS [-v]

CORPUS holds pages/ (NAME.html, with NAME.bib where its works are known), pages-negative/, pages-coins/,
references/ (see training/train.py) and bench/*10k.bib.xz. With -v, each miss is printed.
"""

import gc
import lzma
import re
import sys
import time
import timeit
from functools import partial
from pathlib import Path

import html5lib
from bs4 import BeautifulSoup, Comment
from rapidfuzz import fuzz

sys.path.insert(0, str(Path(__file__).parent.parent / "training"))

import labelled

import coinsgen
from coinsgen.annotate.deciding import Judge
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.page import Annotator, remove_annotations
from coinsgen.formats.references import Run, parse_reference
from coinsgen.formats.references.parser import SURE_ENOUGH
from coinsgen.model import Diagnostics, Origin
from coinsgen.model.text import comparable

VERBOSE = "-v" in sys.argv
RESOLVER = coinsgen.Resolver(base="https://resolver.example.edu/openurl")


def letters(text):
    return comparable(text).replace(" ", "")


def miss(*words):
    if VERBOSE:
        print("   ", *words)


def share(label, part, whole):
    print(f"{label}: {part:,} of {whole:,} ({part / whole:.1%})")


def annotated(content, entries=None):
    annotator = Annotator(judge=Judge(entries and Matcher(entries)), resolver=RESOLVER)
    return annotator.annotate(content, "page.html", Diagnostics()).content


def spans_and_text(content):
    """Each span's title with the text since the span before, and all the text, as html5lib sees them."""
    soup = BeautifulSoup(content, "html5lib")
    spans, stretches = [], [""]
    for node in soup.body.descendants:
        if isinstance(node, str) and not isinstance(node, Comment) and node.parent.name not in {"script", "style"}:
            stretches[-1] += "" if node.find_parent("pre") else letters(node)
        elif not isinstance(node, str) and "Z3988" in node.get("class", ()):
            context = coinsgen.ContextObject.from_kev(node["title"])
            spans.append(
                (context.get("rft.atitle") or context.get("rft.btitle") or context.get("rft.title"), stretches[-1])
            )
            stretches.append("")
    return spans, "".join(stretches)


def occurs(title, text):
    return bool(title) and (
        letters(title) in text or (len(title) > 25 and fuzz.partial_ratio(letters(title), text) >= 93)
    )


def paired_pages(corpus):
    works = found = spans = right = exact = parsed = parsed_right = strays = 0
    for bib in sorted(corpus.glob("pages/*.bib")):
        content, entries = bib.with_suffix(".html").read_bytes(), coinsgen.read(bib)
        matched, text = spans_and_text(annotated(content, entries))
        listed = {letters(entry.title.plain) for entry in entries if occurs(entry.title.plain, text)}
        rightly = [title for title, before in matched if occurs(title, before[-2500:])]
        read = [title for title, _ in spans_and_text(annotated(content))[0] if title]
        read_rightly = [
            t for t in read if letters(t) in listed or any(fuzz.ratio(letters(t), own) >= 97 for own in listed)
        ]
        # With half the bibliography gone, no reference should go to a work that was left.
        half = spans_and_text(annotated(content, entries[::2]))[0]
        stray = [title for title, before in half if not occurs(title, before[-2500:])]
        for label, titles in (
            ("no span", listed - set(map(letters, rightly))),
            ("wrong span", [title for title, _ in matched if title not in rightly] + stray),
            ("not parsed", listed - set(map(letters, read))),
            ("parsed as", [title for title in read if title not in read_rightly]),
        ):
            for title in titles:
                miss(bib.stem, label, title)
        works, found = works + len(listed), found + len(listed & set(map(letters, rightly)))
        spans, right, strays = spans + len(matched), right + len(rightly), strays + len(stray)
        exact += len(listed & set(map(letters, read)))
        parsed, parsed_right = parsed + len(read), parsed_right + len(read_rightly)
    share("With a bibliography, works on the page that get their span", found, works)
    share("With a bibliography, spans on the right reference", right, spans)
    print(f"With half the bibliography, spans on a wrong reference: {strays}")
    share("Without one, titles recovered exactly", exact, works)
    share("Without one, spans whose title is in the bibliography", parsed_right, parsed)


def plain_strings(corpus):
    total = right = sure = sure_and_right = 0
    for reference in labelled.load(corpus / "references")[1]:
        title, authors = labelled.field(reference, "title"), labelled.field(reference, "author")
        year = re.search(r"(?:1[5-9]|20)\d\d", " ".join(text for label, text in reference if label == "date"))
        if not (title and authors and year):
            continue
        text = " ".join("".join(text for _, text in reference).split())
        parsed = parse_reference([Run(text)], Origin())
        entry = parsed.entry
        # The labels give the authors as one string, so the first is judged by how that string opens.
        opening = re.split(r",|;| and | & ", authors)[0]
        has_author = (
            bool(entry.creators)
            and len(surname := letters(entry.creators[0].surname)) > 1
            and surname in letters(opening)
        )
        is_right = letters(entry.title.plain) == letters(title) and has_author and entry.issued.year == int(year[0])
        if not is_right:
            miss(f"{parsed.sureness:.2f}", text[:200], "=>", entry.creators[:1], entry.title, entry.issued)
        total, right = total + 1, right + is_right
        sure += parsed.sureness >= SURE_ENOUGH
        sure_and_right += parsed.sureness >= SURE_ENOUGH and is_right
    share("Held-out strings with title, first author and year right", right, total)
    share("The same, of those that pass the threshold", sure_and_right, sure)


def other_pages(corpus):
    entries = [entry for bib in sorted(corpus.glob("pages/*.bib")) for entry in coinsgen.read(bib)]
    negatives = [path.read_bytes() for path in corpus.glob("pages-negative/*.html")]
    wrong = sum(annotated(page, bib).count(b"Z3988") for page in negatives for bib in (None, entries))
    print(f"Spans on pages without references: {wrong}")
    pages = [path.read_bytes() for path in corpus.glob("pages*/*.html")]
    share(
        "Pages that --remove gives back",
        sum(remove_annotations(annotated(page), "") == page for page in pages),
        len(pages),
    )


def speed(corpus):
    bibtex = lzma.decompress(next(corpus.glob("bench/*10k.bib.xz")).read_bytes()).decode()
    start = time.perf_counter()
    entries = coinsgen.read_text(bibtex)
    reading = time.perf_counter() - start
    items = [
        f'<li>{", ".join(map(str, e.authors))}. <a href="{e.key}.pdf">{e.title.html()}</a>. '
        f"<i>{e.container_title.html()}</i> <b>{e.volume}</b>, {e.pages}, {e.issued.year}.</li>\n".encode()
        for e in entries
    ]
    pages = {
        f"{size} MB of bare references": (b"<ul>" + b"".join(items * 2))[: int(size * 1e6)] for size in (0.5, 1, 2)
    }
    paired = sorted(corpus.glob("pages/*.bib"))
    pages["Real pages, joined"] = b"".join(bib.with_suffix(".html").read_bytes() for bib in paired)[:1_000_000]
    entries += (entry for bib in paired for entry in coinsgen.read(bib))
    gc.set_threshold(200_000, 50, 100)  # as the command does
    for name, page in pages.items():
        parsing = min(timeit.repeat(partial(html5lib.parse, page), gc.enable, number=1, repeat=3))
        annotating = min(timeit.repeat(partial(annotated, page, entries), gc.enable, number=1, repeat=3))
        print(
            f"{name} ({len(page):,} bytes), {annotated(page, entries).count(b'Z3988'):,} spans: {annotating:.2f} s, "
            f"{annotating / parsing:.1f} times html5lib's parse; "
            f"{(annotating + reading) / parsing:.1f} times with reading the bibliography"
        )


if __name__ == "__main__":
    chosen = [name for name in sys.argv[2:] if not name.startswith("-")]
    for measure in (paired_pages, plain_strings, other_pages, speed):
        if measure.__name__ in chosen or not chosen:
            measure(Path(sys.argv[1]))
