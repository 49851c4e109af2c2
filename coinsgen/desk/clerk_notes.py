"""What the desk adds to a request's mail, so that the clerk need not look the work up again."""

from msgspec import structs

from coinsgen.config.desk import PROBLEM
from coinsgen.config.settings import Config
from coinsgen.desk.availability import Availability, AvailabilityLookup
from coinsgen.desk.forms import citation_values
from coinsgen.desk.offers import Offers, place_in_words
from coinsgen.desk.openurls import query_for
from coinsgen.desk.storage import FieldValue, StoredRequest
from coinsgen.links import referrer_for, resolver_link
from coinsgen.links.loans import loan_link
from coinsgen.model import Entry
from coinsgen.model.strings import Strings
from coinsgen.openurl.parsing import from_pairs, parse_openurl
from coinsgen.services.resolvers import NoFullText
from coinsgen.styles.web import WebStyle

#: The names of the notes whose value is a URL that the desk made.
LINK_NOTES = frozenset({"link", "loan_system"})

_MAX_SOURCE_LENGTH = 200
# The OpenURL key for each field of the form that is copied as it stands.
_OPENURL_KEYS = {
    "article": "atitle",
    "container": "title",
    "date": "date",
    "volume": "volume",
    "issue": "issue",
    "pages": "pages",
    "number": "issn",  # the parser tells an ISBN from an ISSN
    "pmid": "pmid",
    "doi": "doi",
}


class ClerkNotes:
    """Looks up the work of a stored request when it is mailed, so that no patron waits for that."""

    def __init__(self, config: Config, strings: Strings, lookup: AvailabilityLookup) -> None:
        self._config = config
        self._strings = strings
        self._lookup = lookup

    def on(self, request: StoredRequest) -> list[FieldValue]:
        """Return the lines that follow the patron's answers in the mail."""
        followed = parse_openurl(request.get("openurl"))
        notes = {"source": followed.get("rfr_id").removeprefix("info:sid/")[:_MAX_SOURCE_LENGTH]}
        openurl = parse_openurl(query_for(_requested_work(request, followed.entry)))
        if openurl.names_a_work:
            availability = self._lookup.look_up(openurl)
            notes = self._about(availability, is_loan=request.form != PROBLEM) | notes
        return [FieldValue(name, self._strings[f"desk_mail_{name}"], value) for name, value in notes.items() if value]

    def _about(self, availability: Availability, *, is_loan: bool) -> dict[str, str]:
        entry, library = availability.entry, self._config.library
        notes = {"kind": WebStyle(self._strings).type_name(entry.type)}
        if is_loan:
            notes["service"] = self._strings["desk_mail_copy" if entry.is_part else "desk_mail_loan"]
        notes["found"] = "\n".join(self._findings(availability))
        if library and library.desk:
            notes["link"] = f"{library.desk.rstrip('/')}/resolve?{query_for(entry)}"
        elif self._config.resolver.base:
            notes["link"] = resolver_link(entry, self._config.resolver)
        if is_loan and library and library.ill and library.ill.system != "email":
            notes["loan_system"] = loan_link(entry, library.ill, referrer_for(library.desk or self._config.url))
        return notes

    def _findings(self, availability: Availability) -> list[str]:
        """Return a line for each copy, best first, and one if the library's online copies are none or unknown."""
        strings, offers = self._strings, Offers.of(availability)
        lines = [
            f"{strings['holding_online' if copy.is_certain else 'holding_perhaps']} {copy.provider} {copy.url}"
            for copy in offers.online
        ]
        if free := offers.free:
            version = f" ({strings[f'version_{free.version}']})" if free.version else ""
            lines.append(f"{strings['holding_free']} {free.provider}{version} {free.url}")
        lines += [f"{strings['holding_shelf']} {place_in_words(item, strings)}" for item in offers.shelved]
        if not offers.online:
            is_answered = isinstance(availability.outcome, NoFullText)
            lines.append(strings["desk_mail_no_online" if is_answered else "desk_mail_unchecked"])
        return lines


def _requested_work(request: StoredRequest, followed: Entry) -> Entry:
    """Return the work as the patron sent it. If they kept its titles, the link that they followed tells the rest."""
    prefilled = citation_values(followed)
    if all(request.get(name) == value for name, value in prefilled.items()):
        return followed
    authors = request.get("author").removesuffix(" et al.").split(";")
    pairs = [(key, request.get(name)) for name, key in _OPENURL_KEYS.items()]
    pairs += [("au", author.strip()) for author in authors]
    typed = from_pairs([(key, value) for key, value in pairs if value]).entry
    if followed.title and all(request.get(name) == prefilled[name] for name in ("article", "container")):
        return structs.replace(typed.completed_from(followed), type=followed.type)
    return typed
