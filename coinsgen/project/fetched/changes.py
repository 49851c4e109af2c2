"""What a sync has changed in the works that a build would publish."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence

from msgspec import Struct

from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import comparable
from coinsgen.project.project import Project
from coinsgen.services.identifying import identifier_of

# These say where an entry came from and which others it is linked with, and nothing about the work.
_IGNORED_FIELDS = frozenset({"origin", "other_keys", "preprint_key", "published_key"})
# The fields whose names in `Entry` would not be understood.
_FIELD_LABELS = {
    "container_title": "venue",
    "container_title_short": "venue",
    "collection_title": "series",
    "collection_number": "series",
    "doi": "DOI",
    "eissn": "ISSN",
    "extra": "other fields",
    "isbns": "ISBN",
    "issns": "ISSN",
    "issued": "date",
    "more_authors": "authors",
    "more_editors": "editors",
    "pmcid": "PMCID",
    "pmid": "PMID",
    "title_short": "short title",
    "url": "URL",
}


class PublishedWork(Struct, frozen=True):
    """An entry, with what the fetched data adds to it on a page. Citation counts are left out: they always change."""

    entry: Entry
    notices: frozenset[tuple[str, str]]
    free_copy: str
    is_peer_reviewed: bool

    @property
    def is_retracted(self) -> bool:
        """Whether one of the notices is a retraction."""
        return any(kind == "retraction" for kind, _ in self.notices)


class WorkChanges(Struct, frozen=True):
    """The difference between two states of a bibliography."""

    added: list[Entry]
    changed: list[tuple[Entry, list[str]]]  # each with the names of the fields that differ
    removed: list[Entry]
    retracted: list[Entry]  # a work that arrives with a retraction is both here and in `added`


def published_works(project: Project) -> list[PublishedWork]:
    """Return the works as a build would publish them now. Reporting their problems is left to the build."""
    fetched = project.fetched()
    return [
        PublishedWork(
            entry, frozenset(fetched.notices(entry)), fetched.free_copy(entry), fetched.is_peer_reviewed(entry)
        )
        for entry in project.read_entries(Diagnostics())
    ]


def compare_works(before: Sequence[PublishedWork], after: Sequence[PublishedWork]) -> WorkChanges:
    """Return what has been added, changed, removed and retracted."""
    earlier_positions = _pair_up([work.entry for work in before], [work.entry for work in after])
    kept = set(earlier_positions.values())
    changes = WorkChanges([], [], [work.entry for position, work in enumerate(before) if position not in kept], [])
    for position, work in enumerate(after):
        earlier = before[earlier_positions[position]] if position in earlier_positions else None
        if earlier is None:
            changes.added.append(work.entry)
        elif fields := _changed_fields(earlier, work):
            changes.changed.append((work.entry, fields))
        if work.is_retracted and not (earlier and earlier.is_retracted):
            changes.retracted.append(work.entry)
    return changes


def _pair_up(before: Sequence[Entry], after: Sequence[Entry]) -> dict[int, int]:
    """Return the position in `before` of each work that is also in `after`, by its position there.

    A made-up key changes with the title or the first author, and can pass to another work, so it is tried last.
    """
    match_keys: list[Callable[[Entry], Hashable]] = [
        identifier_of,
        lambda entry: entry.arxiv,
        lambda entry: entry.pmid,
        lambda entry: entry.title and (entry.type, entry.issued.year, comparable(entry.title.plain)),
        lambda entry: entry.origin.line and (entry.origin, entry.title.plain),
        lambda entry: comparable(entry.title.plain),
        lambda entry: entry.key,
    ]
    pairs: dict[int, int] = {}
    for match_key in match_keys:
        paired = set(pairs.values())
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for position, entry in enumerate(before):
            if position not in paired and (key := match_key(entry)):
                waiting[key].append(position)
        for position, entry in enumerate(after):
            candidates = None if position in pairs else waiting.get(match_key(entry))
            if candidates and not _have_other_dois(before[candidates[0]], entry):
                pairs[position] = candidates.popleft()
    return pairs


def _have_other_dois(first: Entry, second: Entry) -> bool:
    return bool(first.doi and second.doi) and first.doi.lower() != second.doi.lower()


def _changed_fields(before: PublishedWork, after: PublishedWork) -> list[str]:
    """Return the names of all that differs. A new retraction is not named, since it has a list of its own."""
    labels = [
        _FIELD_LABELS.get(name, name.replace("_", " "))
        for name in Entry.__struct_fields__
        if name not in _IGNORED_FIELDS and getattr(before.entry, name) != getattr(after.entry, name)
    ]
    labels += sorted(f"{kind} withdrawn" for kind, _ in before.notices - after.notices)
    labels += sorted(f"new {kind}" for kind, _ in after.notices - before.notices if kind != "retraction")
    if before.free_copy != after.free_copy:
        labels.append("free copy")
    if before.is_peer_reviewed != after.is_peer_reviewed:
        labels.append("peer review")
    return list(dict.fromkeys(labels))
