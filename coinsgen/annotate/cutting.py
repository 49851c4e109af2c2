"""Cutting a reference out of the page, around a place where its title was found.

A reference grows from its title by the neighbours that give what it still lacks: its authors, its date and its venue.
It never takes another title's line, and never leaves its list item or table row.
"""

from collections.abc import Collection, Iterator, Sequence

from coinsgen.annotate.lines import Box, Line
from coinsgen.annotate.printed import words_of
from coinsgen.annotate.searching import Hit
from coinsgen.annotate.source import ends_a_clause
from coinsgen.formats.references.signs import ANY_YEAR, LIST_LABEL

# A card has a line each for its authors, its venue, its date and perhaps a subtitle.
_MAX_LINES_AFTER = 4
# Between the authors and the title there may be a line for the date.
_MAX_LINES_BEFORE = 2
# Where semicolons separate the authors, each of them is a clause.
_MAX_CLAUSES_BEFORE = 12


def cut_lines(lines: Sequence[Line], hit: Hit, free: range, surnames: Collection[str]) -> range:
    """Return the numbers of the lines that make up the reference whose title is `hit`.

    `free` are the lines that no other reference has, and `surnames` the last words of the work's authors.
    """
    item = lines[hit.first_line].item
    before = _lines_in_item(lines, item, range(hit.first_line - 1, free.start - 1, -1)[:_MAX_LINES_BEFORE])
    after = _lines_in_item(lines, item, range(hit.last_line + 1, free.stop)[:_MAX_LINES_AFTER])
    if not after and lines[hit.last_line].heading_tag and hit.last_line + 1 in free:
        after = [hit.last_line + 1]  # a heading stands for what follows it, however whole that looks
    return _grow(lines, hit, before, after, surnames)


def cut_clauses(clauses: Sequence[Line], hit: Hit, free: range, surnames: Collection[str]) -> range:
    """Return the numbers of the clauses that make up a reference that shares its line with other text."""
    before = range(hit.first_line - 1, free.start - 1, -1)[:_MAX_CLAUSES_BEFORE]
    after = range(hit.last_line + 1, free.stop)[:_MAX_LINES_AFTER]
    return _grow(clauses, hit, before, after, surnames)


def split_into_clauses(line: Line) -> list[Line]:
    """Return the parts of a line that may each end a reference, as in "Quill 2001; Venn 2003. See also Tarn"."""
    clauses = [Line(line.box)]
    for number, run in enumerate(line.runs):
        clause = clauses[-1]
        clause.runs.append(run)
        if number in line.spots:
            clause.spots[len(clause.runs) - 1] = line.spots[number]
            if ends_a_clause(run.text):
                clauses.append(Line(line.box))
    return [clause for clause in clauses if clause.spots]


def _lines_in_item(lines: Sequence[Line], item: Box | None, numbers: range) -> list[int]:
    """Return the first of `numbers`, up to a line that is in another item or is a whole reference itself."""
    kept = []
    for number in numbers:
        line = lines[number]
        is_whole = line.profile.is_whole and line.profile.has_names and item is None
        if line.item is not item or is_whole or line.profile.is_prose or _is_a_label(line):
            break
        kept.append(number)
    return kept


def _is_a_label(line: Line) -> bool:
    return LIST_LABEL.fullmatch(line.text) is not None or (line.box.tag == "dt" and line.profile.length <= 1)


def _grow(
    lines: Sequence[Line], hit: Hit, before: Sequence[int], after: Sequence[int], surnames: Collection[str]
) -> range:
    """Return the title's lines with those neighbours that belong to it. `before` and `after` start with the nearest."""
    first, last = hit.first_line, hit.last_line

    def naming_an_author(numbers: Sequence[int]) -> Iterator[int]:
        return (number for number in numbers if any(word in surnames for word in words_of(lines[number].text)))

    # The authors come before or after the title. The nearer list is its own, and at equal distance the one after it.
    if next(naming_an_author(range(first, last + 1)), None) is None:
        earlier, later = next(naming_an_author(before), None), next(naming_an_author(after), None)
        if earlier is not None and (later is None or first - earlier < later - last):
            first = earlier
        elif later is not None:
            last = later

    # Any date counts, since one that differs from the work's shows that this is another version.
    if not any(ANY_YEAR.search(line.text) for line in lines[first : last + 1]):
        last = next((number for number in after if number > last and ANY_YEAR.search(lines[number].text)), last)

    while last + 1 in after and _only_places_a_work(lines[last + 1]):
        last += 1
    return range(first, last + 1)


def _only_places_a_work(line: Line) -> bool:
    """Tell whether a line is a venue, some page numbers or a row of links. A year alone may head the next section."""
    profile = line.profile
    if line.text.isdigit() or line.heading_tag or profile.starts_with_label or profile.has_names:
        return False
    if profile.is_only_links:
        return bool(line.links)
    return (profile.has_source or profile.identifiers > 0) and profile.common_words <= 2 * profile.source_words
