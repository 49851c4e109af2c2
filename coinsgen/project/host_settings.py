"""Adding to a project's settings what its host sites know: their members, co-authors and venues."""

from collections.abc import Sequence

from msgspec import structs

from coinsgen.config.settings import Coauthor, Person, Venue, is_colour
from coinsgen.formats.hosts.profile import HostPerson, read_profile
from coinsgen.formats.values.names import read_name
from coinsgen.model import Diagnostics
from coinsgen.model.urls import is_web_url
from coinsgen.project.people import Members
from coinsgen.project.project import Project


def with_host_settings(project: Project, diagnostics: Diagnostics) -> Project:
    """Return the project with its host sites' people and venues. What site.yaml says of any of them wins."""
    config = project.config
    for site in project.host_sites():
        profile = read_profile(site, diagnostics)
        coauthors = [
            Coauthor(name=person.name, aliases=person.aliases, url=person.url)
            for person in profile.coauthors
            if is_web_url(person.url)
        ]
        venues = {
            abbr: Venue(
                url=venue.url if is_web_url(venue.url) else "", color=venue.color if is_colour(venue.color) else ""
            )
            for abbr, venue in profile.venues.items()
        }
        config = structs.replace(
            config,
            people=(*config.people, *_new_members(profile.members, config.people)),
            coauthors=(*config.coauthors, *coauthors),
            venues=venues | config.venues,
        )
    return structs.replace(project, config=config)


def _new_members(found: Sequence[HostPerson], known: Sequence[Person]) -> list[Person]:
    """Return each person once whom the settings do not have. Nothing is fetched for them, since nobody asked for it."""
    members = Members(known)
    by_name = {read_name(person.name): person for person in found}
    return [
        Person(
            name=person.name,
            aliases=person.aliases,
            orcid=person.orcid,
            role=person.role,
            bio=person.bio,
            photo=person.photo,
            former=person.is_former,
            sync=False,
        )
        for name, person in by_name.items()
        if not members.who_fit(name)
    ]
