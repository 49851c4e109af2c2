"""The copies that the desk offers for a work, and their description in words."""

from typing import Self

from msgspec import Struct

from coinsgen.desk.availability import Availability
from coinsgen.model.access import FreeCopy, Route, routes
from coinsgen.model.strings import Strings
from coinsgen.services.catalogues import CatalogueItem
from coinsgen.services.resolvers import FullText, OnlineCopy


class Offers(Struct, frozen=True):
    """Every copy that the desk knows of. Templates know it as `offers`."""

    online: tuple[OnlineCopy, ...]
    free: FreeCopy | None
    shelved: tuple[CatalogueItem, ...]

    @classmethod
    def of(cls, availability: Availability) -> Self:
        """Return the copies in what the services said."""
        outcome = availability.outcome
        return cls(outcome.copies if isinstance(outcome, FullText) else (), availability.free, availability.shelved)

    @property
    def routes(self) -> list[Route]:
        """The ways to the work, best first."""
        return routes(online=bool(self.online), free=bool(self.free), shelved=bool(self.shelved))

    @property
    def is_surely_online(self) -> bool:
        """Whether the library has an online copy for certain, so that nobody needs a loan."""
        return any(copy.is_certain for copy in self.online)


def place_in_words(item: CatalogueItem, strings: Strings) -> str:
    """Return where a print copy stands and whether it is in, such as "Main Library · QA76 .Q5 · available"."""
    if item.status.startswith("due "):
        status = strings.fill("holding_due", date=item.status.removeprefix("due "))
    else:
        status = strings.get(f"holding_status_{item.status}", item.status.replace("_", " "))
    facts = filter(None, (item.location, item.call_number, item.coverage, status))
    return " · ".join(facts) or strings["holding_catalogued"]
