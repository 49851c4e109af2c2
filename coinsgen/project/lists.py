"""Making a list as site.yaml describes it: choosing its works, sorting them and grouping them."""

from collections.abc import Iterable, Sequence

from coinsgen.bibliography.field_filter import field_contains
from coinsgen.bibliography.filing import Filing, SortTexts
from coinsgen.bibliography.grouping import Group, nested, with_numbers, year_of
from coinsgen.bibliography.selection import in_years
from coinsgen.bibliography.sorting import is_oldest_first, sort_alphabetically, sort_entries, year_order
from coinsgen.config.lists import Conditions, ListSection
from coinsgen.config.settings import Arrangement, Config, Filter, Selection
from coinsgen.formats.fields import normalize_field_name
from coinsgen.formats.values.names import read_name
from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry, Name
from coinsgen.model.text import comparable
from coinsgen.project.fetched.records import FetchedData
from coinsgen.project.people import Members, given_names_agree, surname_key
from coinsgen.styles import STYLES
from coinsgen.styles.web import WebStyle
from coinsgen.utils.slugs import label_slug


class Selector:
    """Makes the lists of one project, with its members, its words for headings and its settings."""

    def __init__(self, members: Members, wording: WebStyle, config: Config, fetched: FetchedData) -> None:
        self._fetched = fetched
        self._members = members
        self._wording = wording
        self._own_filter = config.filter
        self._filing = Filing(config.language, STYLES.get(config.style.lower()))
        self._usual_field_names = {normalize_field_name(own): usual for own, usual in config.fields.items()}
        preferred_types = [wording.shown_type(find_type(name)) for name in config.type_order]
        self._type_order = list(dict.fromkeys([*preferred_types, *wording.types]))

    def select(self, entries: Iterable[Entry], selection: Selection, *further: Filter) -> list[Group]:
        """Return the works that meet the selection's filter and any further ones, up to its limit, and arranged.

        They are taken from the site's own works, unless a filter asks for a tag or a key that those leave out.
        """
        filters = [selection.filter, *further]
        if not any(map(self._asks_for_others_works, filters)):
            filters.append(self._own_filter)
        chosen = list(entries)
        for wanted in filters:
            chosen = self.meeting(chosen, wanted)
        if selection.limit:
            chosen = self.sort(chosen, selection.sort)[: selection.limit]
        return self.arrange(chosen, selection)

    def meeting(self, entries: Iterable[Entry], wanted: Filter) -> list[Entry]:
        """Return the works that meet a filter."""
        if wanted == Filter():
            return list(entries)
        allowed = (entry for entry in entries if not any(self._meets(entry, each) for each in wanted.excluded))
        return [entry for entry in allowed if self._meets(entry, wanted)]

    def _asks_for_others_works(self, wanted: Filter) -> bool:
        asked = {*map(label_slug, wanted.tag), *wanted.key}
        return any(asked & {*map(label_slug, each.tag), *each.key} for each in self._own_filter.excluded)

    def arrange(self, entries: Sequence[Entry], arrangement: Arrangement) -> list[Group]:
        """Return all the works, sorted, grouped and numbered as the arrangement says."""
        oldest_first = is_oldest_first(arrangement.sort)

        def divided(parent: Group, levels: Sequence[str]) -> list[Group]:
            if not levels:
                return [parent]
            children = self.group(parent.entries, levels[0], oldest_first=oldest_first)
            return nested(parent, [group for child in children for group in divided(child, levels[1:])])

        sections = self._in_sections(self.sort(entries, arrangement.sort), arrangement.sections)
        groups = [group for section in sections for group in divided(section, arrangement.levels)]
        return with_numbers(groups, arrangement.numbering)

    def _in_sections(self, entries: Sequence[Entry], sections: Sequence[ListSection]) -> list[Group]:
        """Put each work in the first section whose filter it meets. Those that meet none come last."""
        groups, rest = [], entries
        for section in sections:
            groups.append(Group(label_slug(section.title), section.title, self.meeting(rest, section.filter)))
            taken = {entry.key for entry in groups[-1].entries}
            rest = [entry for entry in rest if entry.key not in taken]
        groups.append(Group("other", self._wording.strings["other_works"], rest) if sections else Group("", "", rest))
        return [group for group in groups if group.entries]

    def sort(self, entries: Sequence[Entry], keys: Sequence[str]) -> list[Entry]:
        """Return the works sorted by keys such as "date" or "author", of which the first counts most."""
        ranks = {"type": lambda entry: self._type_rank(entry.type), "citations": self._citations}
        return sort_entries(entries, keys, ranks, self._filing)

    def _citations(self, entry: Entry) -> int:
        """Return how often a work has been cited. One whose count is not known ranks below one that has none."""
        known = self._fetched.citation_count(entry)
        return known.count if known else -1

    def sort_references(self, entries: Sequence[Entry], *, by_year: bool) -> list[Entry]:
        """Return the works in the order of a list of references: by author, then by year if asked, then by title."""
        ordered = sort_alphabetically(entries, self._filing.by_cited_title, self._filing.language)
        if by_year:
            ordered = self.sort(ordered, ["year asc"])
        return self.sort(ordered, ["author"])

    def group(self, entries: Sequence[Entry], by: str, *, oldest_first: bool = False) -> list[Group]:
        """Group the works by "year", "type", "tag", "author" or "none". Within a group, they keep their order."""
        if by == "none":
            return [Group("", "", entries)] if entries else []
        headings: dict[str, str] = {}
        works: dict[str, list[Entry]] = {}
        for entry in entries:
            for slug, heading in self._headings(entry, by).items():
                headings.setdefault(slug, heading)
                works.setdefault(slug, []).append(entry)
        groups = [Group(slug, heading, works[slug]) for slug, heading in headings.items()]

        if by == "year":
            return sorted(groups, key=lambda group: year_order(group.entries[0]), reverse=not oldest_first)
        if by == "type":
            return sorted(groups, key=lambda group: self._type_rank(group.slug))
        texts_of = self._filed_under if by == "author" else lambda group: (group.heading,)
        ordered = sort_alphabetically(groups, texts_of, self._filing.language)
        return sorted(ordered, key=lambda group: not group.slug)

    def _filed_under(self, group: Group) -> SortTexts:
        """Return what one author's heading is filed under. The works that they edited follow those that they wrote."""
        first = group.entries[0]
        if not first.creators:
            return ()
        requested = next(filter(None, map(self._filing.as_requested, group.entries)), ())
        return requested or (*self._filing.by_name(self._first_creator(first)), "" if first.authors else "editor")

    def _first_creator(self, entry: Entry) -> Name:
        """Return the work's first author or editor, under a member's own name if it is one."""
        member = self._members.find(entry.creators[0])
        return member.name if member else entry.creators[0]

    def _headings(self, entry: Entry, by: str) -> dict[str, str]:
        """Return the headings that the work stands under, by their slugs. Only tags can give more than one."""
        strings = self._wording.strings
        if by == "year":
            year = year_of(entry)
            return {year: self._wording.year_name(year)}
        if by == "type":
            return {self._wording.shown_type(entry.type): self._wording.type_name(entry.type, plural=True)}
        if by == "tag":
            return {label_slug(tag): tag for tag in entry.tags} or {"": strings["untagged"]}
        if not entry.creators:
            return {"": strings["no_author"]}
        name = self._first_creator(entry)
        role = "" if entry.authors else f" {strings['editor']}"
        return {label_slug(name.inverted + role): self._filing.heading(name) + role}

    def _type_rank(self, entry_type: str) -> int:
        return self._type_order.index(self._wording.shown_type(entry_type))

    def _meets(self, entry: Entry, wanted: Conditions) -> bool:
        """Tell whether the work meets every key that the filter sets, each by any one of its values."""
        if wanted.selected is not None and entry.selected != wanted.selected:
            return False
        if wanted.key and set(wanted.key).isdisjoint((entry.key, *entry.other_keys)):
            return False
        if wanted.type and entry.type not in map(find_type, wanted.type):
            return False
        if wanted.tag and set(map(label_slug, wanted.tag)).isdisjoint(map(label_slug, entry.tags)):
            return False
        if wanted.years and not any(in_years(entry, years) for years in wanted.years):
            return False
        if wanted.author and not any(self._is_by(entry, author) for author in wanted.author):
            return False
        return all(field_contains(entry, self._usual_name(name), text) for name, text in wanted.fields.items())

    def _usual_name(self, field: str) -> str:
        """Return the name that the setting `fields` reads a field under, or else the field's own."""
        return self._usual_field_names.get(normalize_field_name(field), field)

    def _is_by(self, entry: Entry, author: str) -> bool:
        """Tell whether the work is by an author given as a member's name, a surname alone, or a whole name."""
        wanted = read_name(author)
        if member := self._members.find(wanted):
            return member in self._members.among(entry)
        for name in entry.creators:
            if comparable(author) == comparable(name.surname):
                return True
            if surname_key(name) == surname_key(wanted) and given_names_agree(name, wanted):
                return True
        return False
