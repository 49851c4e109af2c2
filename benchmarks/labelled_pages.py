"""Measure the annotator on labelled pages, without a bibliography and with one.

    python benchmarks/labelled_pages.py CORPUS [-v]

training/pages.py says what CORPUS holds. The labels give title, first author, year, container and volume, and they
also serve as the bibliography. With -v, each miss is printed, except on the pages that are held back.
"""

import argparse
import sys
import warnings
from collections import Counter
from itertools import pairwise
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "training"))

import pages
from annotate import REFERENCE_LENGTH, annotate, letters, occurs, print_share, spans_and_text
from bs4 import XMLParsedAsHTMLWarning
from verdicts import Outcome, judge, parse_page, without_own_spans

from coinsgen.model import Date, Entry, Name, RichText

# A shorter title is too often part of some other text to show that a span stands in another work's reference.
TELLING_TITLE_LENGTH = 25
# The bounds of the ranges of stated confidence in which spans are counted.
CONFIDENCE_BOUNDS = (0, 0.7, 0.85, 0.95, 1.01)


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


def score_matching(page, all_entries, verbose):
    """Annotate one page with a bibliography, and count its works, its spans and those of each that came out right."""
    content = without_own_spans(page.path)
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


def print_matching(chosen, all_entries, verbose):
    """Print the figures with a bibliography."""
    total = sum((score_matching(page, all_entries, verbose) for page in chosen), Counter())
    print_share("  With a bibliography, works on the page that get their span", total["annotated"], total["works"])
    print_share("  Spans in the right place", total["placed"], total["spans"])
    print(f"  Spans on {total['empty_pages']} pages without references: {total['false_spans']}")


def print_parsing(chosen, verbose):
    """Print the figures without a bibliography."""
    verdicts, false_spans = [], 0
    for page in chosen:
        findings = parse_page(page.path)
        false_spans += 0 if page.reference_count else len(findings)
        for verdict in (judge(label, findings) for label in page.labels):
            verdicts.append(verdict)
            if verbose and not page.is_held_back and verdict.outcome is not Outcome.RIGHT:
                print("   ", page.path.stem, verdict.outcome, verdict.label["title"], verdict.differences)
    found = [verdict for verdict in verdicts if verdict.finding]
    outcomes = Counter(verdict.outcome for verdict in verdicts)
    print_share("  Without one, references found", len(found), len(verdicts))
    print_share("  References with every labelled field right", outcomes[Outcome.RIGHT], len(verdicts))
    print_share("  Spans with a wrong field", outcomes[Outcome.WRONG], len(found))
    print(f"  Spans on pages without references: {false_spans}")
    for low, high in pairwise(CONFIDENCE_BOUNDS):
        if in_range := [verdict for verdict in found if low <= verdict.finding.confidence < high]:
            stated = sum(verdict.finding.confidence for verdict in in_range) / len(in_range)
            sound = sum(verdict.outcome is not Outcome.WRONG for verdict in in_range)
            print_share(f"  Spans stated {stated:.0%} sure on average that have no wrong field", sound, len(in_range))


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
        print(f"{len(chosen)} pages {name}")
        print_matching(chosen, all_entries, arguments.verbose)
        print_parsing(chosen, arguments.verbose)


if __name__ == "__main__":
    main()
