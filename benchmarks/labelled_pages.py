"""Measure the annotator on labelled pages, when it is given their works as a bibliography.

    python benchmarks/labelled_pages.py CORPUS [-v]

training/pages.py says what CORPUS holds. The bibliography has what the labels have: title, first author, year,
container and volume. With -v, each miss is printed, except on the pages that are held back.
"""

import argparse
import re
import sys
import warnings
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "training"))

import pages
from annotate import REFERENCE_LENGTH, annotate, letters, occurs, print_share, spans_and_text
from bs4 import XMLParsedAsHTMLWarning

from coinsgen.model import Date, Entry, Name, RichText

# The class that makes a span COinS. Some pages have spans of their own, which the annotator would keep.
COINS_CLASS = re.compile(rb"\bZ3988\b")
# A shorter title is too often part of some other text to show that a span stands in another work's reference.
TELLING_TITLE_LENGTH = 25


def bibliography(page):
    """Return an entry for each labelled reference that has a title."""
    entries = []
    for number, label in enumerate(page.labels):
        if label["title"]:
            entry = Entry(
                key=f"work{number}",
                type="article-journal" if label["container"] else "book",
                title=RichText(label["title"]),
                authors=(Name(family=label["first_author"]),) if label["first_author"] else (),
                issued=Date(int(label["year"])) if label["year"].isdecimal() else Date(),
                container_title=RichText(label["container"]),
                volume=label["volume"],
            )
            entries.append(entry)
    return entries


def is_in_place(title, text_before, all_titles):
    """Return whether a span follows its work's title, with no other work's title in between."""
    text_before = text_before[-REFERENCE_LENGTH:]
    if not occurs(title, text_before):
        return False
    own = letters(title)
    between = text_before.rpartition(own)[2] if own in text_before else ""
    others = (other for other in all_titles if len(other) > TELLING_TITLE_LENGTH and other not in own)
    return not any(other in between for other in others)


def score(page, all_entries, verbose):
    """Annotate one page, and count its works, its spans and those of each that came out right."""
    content = COINS_CLASS.sub(b"plain", page.path.read_bytes())
    if not page.reference_count:
        return Counter(empty_pages=1, false_spans=len(spans_and_text(annotate(content, all_entries))[0]))
    entries = bibliography(page)
    if not entries:
        return Counter()

    spans, text = spans_and_text(annotate(content, entries))
    titles = {letters(entry.title.plain) for entry in entries if occurs(entry.title.plain, text)}
    misplaced = [title for title, text_before in spans if not is_in_place(title, text_before, titles)]
    missed = titles - {letters(title) for title, _ in spans}
    if verbose and not page.is_held_back:
        for title in missed:
            print("   ", page.path.stem, "no span:", title)
        for title in misplaced:
            print("   ", page.path.stem, "misplaced:", title)
    return Counter(
        works=len(titles), annotated=len(titles - missed), spans=len(spans), placed=len(spans) - len(misplaced)
    )


def main():
    """Print the figures for the pages that were used in development, and apart from them for those held back."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("-v", "--verbose", action="store_true")
    arguments = parser.parse_args()

    warnings.simplefilter("ignore", XMLParsedAsHTMLWarning)  # browsers, too, read XHTML pages as HTML
    labelled = pages.load(arguments.corpus)
    all_entries = [entry for page in labelled for entry in bibliography(page)]
    for name, is_held_back in (("used in development", False), ("held back", True)):
        chosen = [page for page in labelled if page.is_held_back == is_held_back]
        total = sum((score(page, all_entries, arguments.verbose) for page in chosen), Counter())
        print(f"{len(chosen)} pages {name}")
        print_share("  Works on the page that get their span", total["annotated"], total["works"])
        print_share("  Spans in the right place", total["placed"], total["spans"])
        print(f"  Spans on {total['empty_pages']} pages without references: {total['false_spans']}")


if __name__ == "__main__":
    main()
