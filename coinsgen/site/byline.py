"""A work's authors as a list shows them: the first few, and every member, with the rest folded away."""

from __future__ import annotations

from typing import TYPE_CHECKING

from markupsafe import Markup
from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.site.names import names_html

if TYPE_CHECKING:
    from coinsgen.site.site import Site

# "and 2 more" takes as much room as two names.
_MIN_FOLDED = 3


class Byline(Struct, frozen=True, gc=False):
    """The parts of a list of names, as HTML."""

    first: Markup  # the names that are always shown
    rest: Markup = Markup()  # all the names after those, for a reader who unfolds them
    members: Markup = Markup()  # the members among the rest, who are shown while that is folded
    hidden_count: int = 0  # how many names are not shown then


def byline_of(entry: Entry, site: Site) -> Byline:
    """Return the work's byline, folded after `max_authors` names."""
    names, limit = entry.creators, site.config.max_authors
    rest = names[limit:] if limit else ()
    members = [name for name in rest if site.members.find(name, entry)]
    hidden_count = len(rest) - len(members)
    if hidden_count < _MIN_FOLDED:
        return Byline(names_html(names, entry, site))
    first, rest_html, members_html = (names_html(part, entry, site) for part in (names[:limit], rest, members))
    return Byline(first, rest_html, members_html, hidden_count)
