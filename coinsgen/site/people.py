"""What a site shows of each member, on their own page and on the page of all people."""

from markupsafe import Markup
from msgspec import Struct

from coinsgen.project.people import Member
from coinsgen.site.short_markdown import short_markdown
from coinsgen.site.site import Site


class PersonCard(Struct, frozen=True):
    """One member, as templates see them."""

    name: str
    initials: str  # which stand in for a missing photo
    path: str  # of their page in the site
    role: str
    photo: str  # a URL; empty if there is none
    bio: Markup
    is_former: bool
    count: int  # of their works


def card_of(member: Member, work_count: int, site: Site) -> PersonCard:
    """Return a member's card. Their photo is added to the site."""
    person, name = member.person, member.name
    return PersonCard(
        name=member.label,
        initials=name.given[:1] + (name.family or name.literal)[:1],
        path=f"{member.stem}.html",
        role=person.role,
        photo=person.photo and site.assets.resolve_link(person.photo, "photo", site.project.origin_of("people")),
        bio=short_markdown(person.bio),
        is_former=person.former,
        count=work_count,
    )
