"""The people and venues of an al-folio site. Its works are in BibTeX, whose reader knows the theme's fields."""

from pathlib import Path

from coinsgen.formats.hosts.front_matter import as_record, read_fields
from coinsgen.formats.hosts.profile import HostPerson, HostVenue, SiteProfile
from coinsgen.formats.records.nodes import Record, Value, as_list
from coinsgen.formats.records.values import text_of
from coinsgen.model import Diagnostics


def read_profile(root: Path, diagnostics: Diagnostics) -> SiteProfile:
    """Return the site's owner, the co-authors whom it links to, and its venues' badges."""
    scholar = as_record(read_fields(root / "_config.yml", diagnostics).get("scholar"))
    owner = _person(scholar.get("last_name"), scholar.get("first_name"))
    venues = {
        text_of(abbr): HostVenue(text_of(venue.get("url")), text_of(venue.get("color")))
        for abbr, venue in read_fields(root / "_data" / "venues.yml", diagnostics).items()
        if isinstance(venue, dict)
    }
    coauthors = _coauthors(read_fields(root / "_data" / "coauthors.yml", diagnostics))
    return SiteProfile([owner] if owner else [], coauthors, venues)


def _coauthors(by_surname: Record) -> list[HostPerson]:
    people = []
    for surname, namesakes in by_surname.items():
        for fields in map(as_record, as_list(namesakes)):
            if person := _person(surname, fields.get("firstname"), text_of(fields.get("url"))):
                people.append(person)
    return people


def _person(surnames: Value, given_names: Value, url: str = "") -> HostPerson | None:
    """Return the person who has any of these surnames with any of these given names. The first of each is the usual."""
    names = [
        f"{text_of(surname)}, {text_of(given)}"
        for surname in filter(None, as_list(surnames))
        for given in filter(None, as_list(given_names))
    ]
    return HostPerson(names[0], tuple(names[1:]), url) if names else None
