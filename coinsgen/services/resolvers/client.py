"""What all clients of link resolvers share: sending the OpenURL and checking the reply."""

from abc import ABC, abstractmethod
from xml.etree.ElementTree import Element

from coinsgen.model.urls import is_web_url
from coinsgen.openurl.context import VERSION, ContextObject, Pair
from coinsgen.openurl.parsing import from_pairs
from coinsgen.services.http import POLITE_INTERVAL, Http, Service, ServiceError
from coinsgen.services.resolvers.outcomes import FullText, NoFullText, OnlineCopy, Outcome

# Keys such as "rft_ref" give a URL for the resolver to fetch. They are dropped, so that nobody can make it do so.
_BY_REFERENCE_SUFFIXES = ("_ref", "_ref_fmt")


class ResolverClient(ABC):
    """The base of all clients of link resolvers.

    It sends requests to the URL `base`, at most one in `interval` seconds. A subclass says how to ask its
    resolver for XML, and how to read that XML.
    """

    name: str  # the resolver's name in messages
    root_tag: str  # the root element of its replies

    def __init__(self, http: Http, base: str, interval: float = POLITE_INTERVAL) -> None:
        self._http = http
        self._service = Service(self.name, base, interval)

    def resolve(self, context: ContextObject) -> Outcome:
        """Ask the resolver about the work that an OpenURL describes. Raise ServiceError if it gives no usable reply."""
        root = self._http.request(self._service, query=self._build_query(context)).xml()
        if root.tag != self.root_tag:
            raise ServiceError(self.name, "sent something other than its XML; check its address")
        return self._read_outcome(root)

    def _build_query(self, context: ContextObject) -> str:
        """Return the query string: the resolver's own parameters, which the context cannot override, then its keys."""
        parameters = {"url_ver": VERSION, **self._api_parameters(context)}
        pairs = list(parameters.items())
        for key, value in context.pairs:
            if key not in parameters and not key.endswith(_BY_REFERENCE_SUFFIXES):
                pairs.append((key, value))
        return ContextObject(tuple(pairs)).to_kev()

    @abstractmethod
    def _api_parameters(self, context: ContextObject) -> dict[str, str]:
        """Return the query parameters that make this resolver answer in XML."""

    @abstractmethod
    def _read_outcome(self, root: Element) -> Outcome:
        """Return the outcome that the root element of a reply states."""

    def _build_result(self, citation: list[Pair], copies: list[OnlineCopy]) -> FullText | NoFullText:
        """Return the result for one work, from its OpenURL keys and its copies. Only copies with a web URL count."""
        entry = from_pairs(citation).entry
        if not copies:
            return NoFullText(entry)
        usable_copies = [copy for copy in copies if is_web_url(copy.url)]
        if not usable_copies:
            raise ServiceError(self.name, "tells of full text but gives no web address for it")
        return FullText(entry, tuple(dict.fromkeys(usable_copies)))
