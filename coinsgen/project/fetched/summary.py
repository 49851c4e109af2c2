"""The Markdown that `sync --summary` writes, for the text of a pull request."""

import unicodedata
from collections.abc import Sequence

from coinsgen.model import Entry
from coinsgen.model.identifiers import doi_url
from coinsgen.project.fetched.changes import WorkChanges
from coinsgen.services.identifying import identifier_of

# GitHub takes 65,536 characters. The rest is for the headings, and for what a workflow adds.
_MAX_BYTES_OF_ITEMS = 60_000
# These keep one absurd record from taking the room of all the others.
_MAX_TEXT_LENGTH = 300
_MAX_NAME_LENGTH = 60
_MAX_URL_LENGTH = 300
# The characters that turn the direction of the text after them.
_DIRECTION_MARKS = frozenset({"LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"})


def write_summary(changes: WorkChanges, problems: Sequence[str]) -> str:
    """Return the changes as Markdown. `problems` are the messages about whatever the run could not fetch."""
    works = {
        "Retracted": [_describe(entry) for entry in changes.retracted],
        "Removed": [_describe(entry) for entry in changes.removed],
        "Added": [_describe(entry) for entry in changes.added],
        "Changed": [f"{_describe(entry)}: {', '.join(fields)}" for entry, fields in changes.changed],
    }
    counts = ", ".join(f"{len(items):,} {heading.lower()}" for heading, items in works.items() if items)
    blocks = [f"Works: {counts}." if counts else "No work was added, changed, removed or retracted."]
    if problems:
        blocks.append("**Not everything could be fetched.** Earlier answers were kept, and the next sync asks again.")
    sections = {"Problems": [_literal(problem) for problem in problems], **works}
    for heading, shown in _fit(sections).items():
        lines = [f"- {item}" for item in shown]
        if left_out := len(sections[heading]) - len(shown):
            lines.append(f"- and {left_out:,} more")
        blocks += [f"## {heading}", "\n".join(lines)]
    return "\n\n".join(blocks) + "\n"


def _fit(sections: dict[str, list[str]]) -> dict[str, list[str]]:
    """Return the first items of each section that has any. They take turns, so a long one crowds out no other."""
    shown: dict[str, list[str]] = {heading: [] for heading, items in sections.items() if items}
    room = _MAX_BYTES_OF_ITEMS
    for position in range(max(map(len, sections.values()))):
        for heading, items in sections.items():
            if position < len(items):
                room -= len(f"- {items[position]}\n".encode())
                if room < 0:
                    return shown
                shown[heading].append(items[position])
    return shown


def _describe(entry: Entry) -> str:
    """Return the first author, the year, the title and the venue of a work, with a link to its DOI."""
    names = entry.creators[0].surname[:_MAX_NAME_LENGTH] if entry.creators else "No author"
    if len(entry.creators) > 1:
        names += " et al."
    title = entry.title.plain or str(identifier_of(entry) or entry.key)
    parts = (f"{names} ({entry.issued.year or 'no date'})", title.rstrip("."), entry.container_title.plain)
    description = _literal(". ".join(filter(None, parts)))
    if entry.doi and len(url := doi_url(entry.doi)) <= _MAX_URL_LENGTH:
        description += f" ([DOI](<{url}>))"
    return description


def _literal(text: str) -> str:
    """Return the text as a code span on one line. Outside of one, GitHub acts on "@name" and "#1" even if escaped."""
    text = "".join(filter(_is_harmless, " ".join(text.split())))
    if len(text) > _MAX_TEXT_LENGTH:
        text = text[:_MAX_TEXT_LENGTH] + "…"
    # A longer fence would allow backticks, but GitHub's parser gives up on a long one.
    return "`" + text.replace("`", "'") + "`"


def _is_harmless(character: str) -> bool:
    is_control = unicodedata.category(character) in {"Cc", "Cs"}
    return not is_control and unicodedata.bidirectional(character) not in _DIRECTION_MARKS
