"""Measure the annotator on a corpus.

    python benchmarks/annotate.py CORPUS [paired_pages] [plain_strings] [other_pages] [speed] [-v]

CORPUS holds pages/ (NAME.html, with NAME.bib where its works are known), pages-negative/, pages-coins/,
references/ (see training/train_parser.py) and bench/*10k.bib.xz. Every measurement is taken unless some are named.
With -v, each miss is printed.
"""

import gc
import lzma
import re
import sys
import time
import timeit
from collections import Counter
from contextlib import suppress
from functools import partial
from pathlib import Path

import html5lib
from bs4 import BeautifulSoup, Comment, Tag
from rapidfuzz import fuzz

sys.path.insert(0, str(Path(__file__).parent.parent / "training"))

import labelled

import coinsgen
from coinsgen.annotate.finder import ReferenceFinder
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.page import Annotator, remove_annotations
from coinsgen.formats.references import Run, parse_reference
from coinsgen.model import Diagnostics, Origin
from coinsgen.model.text import comparable

VERBOSE = "-v" in sys.argv
RESOLVER = coinsgen.Resolver(base="https://resolver.example.edu/openurl")

# A title occurs in some text if this much of it does, out of 100. A short title must occur exactly, or it
# would be found by chance.
OCCURS_SIMILARITY = 93
SHORT_TITLE_LENGTH = 25
# A parsed title counts as the bibliography's from this similarity on, which allows for a typo.
SAME_TITLE_SIMILARITY = 97
# A span belongs to a reference whose title is within so many letters before it, which leaves room for an abstract.
REFERENCE_LENGTH = 2500

YEAR = re.compile(r"(?:1[5-9]|20)\d\d")  # 1500 to 2099
BIBTEX_START = re.compile(r"@\w+\s*\{")
AFTER_FIRST_AUTHOR = re.compile(r",|;| and | & ")


def letters(text):
    """Return text without case, accents, punctuation or spaces, for comparing."""
    return comparable(text).replace(" ", "")


def print_miss(*words):
    """Print one miss, if -v was given."""
    if VERBOSE:
        print("   ", *words)


def print_share(label, part, whole):
    """Print a line such as "label: 3 of 4 (75.0%)"."""
    print(f"{label}: {part:,} of {whole:,} ({part / whole:.1%})")


def annotate(content, entries=None):
    """Return a page's bytes with spans, for matches among the entries or, without any, for parsed references."""
    matcher = Matcher(entries) if entries else None
    annotator = Annotator(finder=ReferenceFinder(matcher), resolver=RESOLVER)
    return annotator.annotate(content, "page.html", Diagnostics()).content


def is_prose(text_node):
    """Return whether a text node is shown to readers, and is not BibTeX."""
    if isinstance(text_node, Comment) or text_node.parent.name in {"script", "style"}:
        return False
    preformatted = text_node.find_parent("pre")
    return not (preformatted and BIBTEX_START.search(preformatted.text))


def title_in_span(span):
    """Return the title of the work that a COinS element describes."""
    context = coinsgen.ContextObject.from_kev(span["title"])
    return context.get("rft.atitle") or context.get("rft.btitle") or context.get("rft.title")


def spans_and_text(content):
    """Return a page's spans, each as its title and the letters since the span before, and all the page's letters."""
    titles = []
    stretches = [""]
    with suppress(UnicodeDecodeError):  # html5lib takes a UTF-8 page that declares nothing for Windows-1252
        content = content.decode()
    for node in BeautifulSoup(content, "html5lib").body.descendants:
        if not isinstance(node, Tag):
            if is_prose(node):
                stretches[-1] += letters(node)
        elif "Z3988" in node.get("class", ()):
            titles.append(title_in_span(node))
            stretches.append("")
    return list(zip(titles, stretches[:-1], strict=True)), "".join(stretches)


def occurs(title, text):
    """Return whether a title, or nearly that title, is among the letters of a page."""
    if not title:
        return False
    if letters(title) in text:
        return True
    return len(title) > SHORT_TITLE_LENGTH and fuzz.partial_ratio(letters(title), text) >= OCCURS_SIMILARITY


def split_by_placement(spans):
    """Return the titles of the spans that follow their own reference, and the titles of the other spans."""
    placed, misplaced = [], []
    for title, text_before in spans:
        if occurs(title, text_before[-REFERENCE_LENGTH:]):
            placed.append(title)
        else:
            misplaced.append(title)
    return placed, misplaced


def is_listed(title, listed_titles):
    """Return whether a title is nearly the same as one of the listed ones, which are given as letters."""
    return any(fuzz.ratio(letters(title), listed) >= SAME_TITLE_SIMILARITY for listed in listed_titles)


def score_page(bib):
    """Annotate the page beside a BibTeX file with all, half and none of its entries, and count what came out right."""
    content = bib.with_suffix(".html").read_bytes()
    entries = coinsgen.read(bib)

    matched_spans, text = spans_and_text(annotate(content, entries))
    listed = {letters(entry.title.plain) for entry in entries if occurs(entry.title.plain, text)}
    placed, misplaced = split_by_placement(matched_spans)
    without_span = listed - set(map(letters, placed))

    # With half the bibliography gone, no reference should go to a work that was left.
    half_spans, _ = spans_and_text(annotate(content, entries[::2]))
    _, strays = split_by_placement(half_spans)

    parsed_spans, _ = spans_and_text(annotate(content))
    parsed = [title for title, _ in parsed_spans if title]
    not_parsed = listed - set(map(letters, parsed))
    misparsed = [title for title in parsed if not is_listed(title, listed)]

    misses = {
        "no span": without_span,
        "wrong span": misplaced + strays,
        "not parsed": not_parsed,
        "parsed as": misparsed,
    }
    for label, titles in misses.items():
        for title in titles:
            print_miss(bib.stem, label, title)
    return Counter(
        works=len(listed),
        works_with_span=len(listed - without_span),
        spans=len(matched_spans),
        placed_spans=len(placed),
        strays=len(strays),
        exact_titles=len(listed - not_parsed),
        parsed=len(parsed),
        parsed_and_listed=len(parsed) - len(misparsed),
    )


def paired_pages(corpus):
    """Print the recall and precision on pages whose works are known from their authors' own BibTeX."""
    total = Counter()
    for bib in sorted(corpus.glob("pages/*.bib")):
        total += score_page(bib)
    print_share("With a bibliography, works on the page that get their span", total["works_with_span"], total["works"])
    print_share("With a bibliography, spans on the right reference", total["placed_spans"], total["spans"])
    print(f"With half the bibliography, spans on a wrong reference: {total['strays']}")
    print_share("Without one, titles recovered exactly", total["exact_titles"], total["works"])
    print_share("Without one, spans whose title is in the bibliography", total["parsed_and_listed"], total["parsed"])


def has_first_author(entry, authors):
    """Return whether an entry's first surname is in the opening of `authors`, which names them all in one string."""
    if not entry.creators:
        return False
    surname = letters(entry.creators[0].surname)
    opening = AFTER_FIRST_AUTHOR.split(authors)[0]
    return len(surname) > 1 and surname in letters(opening)


def plain_strings(corpus):
    """Print how often the parser gets the title, first author and year of a held-out labelled reference."""
    results = []  # for each reference, whether it was parsed rightly
    confident_results = []
    _, held_out = labelled.load(corpus / "references")
    for reference in held_out:
        title = labelled.field(reference, "title")
        authors = labelled.field(reference, "author")
        year = YEAR.search(" ".join(text for label, text in reference if label == "date"))
        if not (title and authors and year):
            continue
        text = " ".join("".join(text for _, text in reference).split())
        parsed = parse_reference([Run(text)], Origin())
        entry = parsed.entry
        has_title = letters(entry.title.plain) == letters(title)
        is_right = has_title and has_first_author(entry, authors) and entry.issued.year == int(year[0])
        if not is_right:
            print_miss(text[:200], "=>", entry.creators[:1], entry.title, entry.issued)
        results.append(is_right)
        if parsed.is_sure:
            confident_results.append(is_right)
    print_share("Held-out strings with title, first author and year right", results.count(True), len(results))
    print_share(
        "The same, of those whose title and authors are sure", confident_results.count(True), len(confident_results)
    )


def paired_entries(corpus):
    """Return the entries of every bibliography that lies beside a page."""
    entries = []
    for bib in sorted(corpus.glob("pages/*.bib")):
        entries += coinsgen.read(bib)
    return entries


def other_pages(corpus):
    """Print how many spans go on pages without references, and how many pages come back whole after --remove."""
    entries = paired_entries(corpus)
    wrong_spans = 0
    for path in corpus.glob("pages-negative/*.html"):
        page = path.read_bytes()
        wrong_spans += annotate(page).count(b"Z3988") + annotate(page, entries).count(b"Z3988")
    print(f"Spans on pages without references: {wrong_spans}")
    pages = [path.read_bytes() for path in corpus.glob("pages*/*.html")]
    restored = [page for page in pages if remove_annotations(annotate(page), "") == page]
    print_share("Pages that --remove gives back", len(restored), len(pages))


def list_item(entry):
    """Return an entry as a reference in an HTML list, in bytes."""
    authors = ", ".join(map(str, entry.authors))
    return (
        f'<li>{authors}. <a href="{entry.key}.pdf">{entry.title.html()}</a>. '
        f"<i>{entry.container_title.html()}</i> <b>{entry.volume}</b>, {entry.pages}, {entry.issued.year}.</li>\n"
    ).encode()


def best_seconds(function):
    """Return the shortest time of three calls, with the garbage collector on."""
    return min(timeit.repeat(function, gc.enable, number=1, repeat=3))


def speed(corpus):
    """Print how long large pages take to annotate, beside the time that html5lib takes only to parse them."""
    bibtex = lzma.decompress(next(corpus.glob("bench/*10k.bib.xz")).read_bytes()).decode()
    start = time.perf_counter()
    entries = coinsgen.read_text(bibtex)
    reading = time.perf_counter() - start

    long_list = b"<ul>" + b"".join(map(list_item, entries)) * 2
    pages = {f"{size} MB of bare references": long_list[: int(size * 1e6)] for size in (0.5, 1, 2)}
    real_pages = [bib.with_suffix(".html").read_bytes() for bib in sorted(corpus.glob("pages/*.bib"))]
    pages["Real pages, joined"] = b"".join(real_pages)[:1_000_000]
    entries += paired_entries(corpus)

    gc.set_threshold(200_000, 50, 100)  # the command, too, collects rarely
    for name, page in pages.items():
        parsing = best_seconds(partial(html5lib.parse, page))
        annotating = best_seconds(partial(annotate, page, entries))
        span_count = annotate(page, entries).count(b"Z3988")
        print(
            f"{name} ({len(page):,} bytes), {span_count:,} spans: {annotating:.2f} s, "
            f"{annotating / parsing:.1f} times html5lib's parse; "
            f"{(annotating + reading) / parsing:.1f} times with reading the bibliography"
        )


def main():
    """Take the measurements that the command line names, or all of them."""
    chosen = [name for name in sys.argv[2:] if not name.startswith("-")]
    for measure in (paired_pages, plain_strings, other_pages, speed):
        if measure.__name__ in chosen or not chosen:
            measure(Path(sys.argv[1]))


if __name__ == "__main__":
    main()
