"""Reading any OpenURL: version 1.0 or 0.1, as a query or as XML, valid or not."""

import re
from collections.abc import Iterable, Iterator

from msgspec import Struct, structs

from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.text import numbered_lines
from coinsgen.openurl.context import ContextObject, Pair, first_values
from coinsgen.openurl.elements import KEYS, LABELS
from coinsgen.openurl.query import read_query
from coinsgen.openurl.repair_context import repair_context
from coinsgen.openurl.repairs import Repair, Repairs
from coinsgen.openurl.safe_xml import XmlError
from coinsgen.openurl.to_entry import to_entry
from coinsgen.openurl.xml_context import read_xml, to_xml

# OpenURL 0.1 puts "&&" between the descriptions of several works, as in "id=pmid:1&&id=pmid:2".
_OBJECT_SEPARATOR = re.compile(r"&&(?=(?:id|genre)=)")
# A title or an identifier that is not empty, such as "&atitle=T" or "?id=pmid:1".
_TITLE_OR_IDENTIFIER = re.compile(r"(?:^|[&?])(?:[abj]?title|id)=[^&]")
# Any one of these elements is enough to look for a work.
_IDENTIFYING_ELEMENTS = "atitle title jtitle btitle stitle rft_id identifier issn eissn isbn number".split()


class OpenURLElement(Struct, frozen=True):
    """One element of an OpenURL, with every value that was sent for it."""

    name: str  # such as "au"
    label: str  # for readers, such as "Author"
    values: tuple[str, ...]


class OpenURL(Struct, frozen=True):
    """An OpenURL that has been read and repaired.

    Its elements go by their names in `elements.LABELS`, such as "atitle". Any other name raises KeyError.
    """

    context: ContextObject  # always in version 1.0
    repairs: tuple[Repair, ...] = ()

    def get_all(self, name: str) -> list[str]:
        """Return every value of an element such as "au", in order."""
        if name == "fmt":
            return [self.context.format]
        return self.context.get_all(KEYS[name])

    def get(self, name: str) -> str:
        """Return the first value of an element such as "atitle", or "" if it is absent."""
        return next(iter(self.get_all(name)), "")

    def __contains__(self, name: str) -> bool:
        return bool(self.get_all(name))

    def present(self) -> list[OpenURLElement]:
        """Return the elements that have a value, in the order in which they are shown to readers."""
        names = [name for name in LABELS if name in self]
        return [OpenURLElement(name, LABELS[name], tuple(self.get_all(name))) for name in names]

    @property
    def other_keys(self) -> list[Pair]:
        """The keys and values that belong to no known element. They stay in `context`, to be passed on."""
        return [(key, value) for key, value in self.context.pairs if key not in KEYS.values()]

    @property
    def names_a_work(self) -> bool:
        """Whether there is a title or an identifier by which a work can be looked for."""
        return any(name in self for name in _IDENTIFYING_ELEMENTS)

    @property
    def entry(self) -> Entry:
        """The work that the OpenURL describes, as a new entry with an empty key."""
        return to_entry(self.context)

    def to_kev(self) -> str:
        """Return the repaired OpenURL as a version 1.0 query."""
        return self.context.to_kev()

    def to_xml(self) -> str:
        """Return the repaired OpenURL as an XML ContextObject."""
        return to_xml(self.context)


def parse_openurl(text: str) -> OpenURL:
    """Read and repair a URL, a bare query or an XML ContextObject. This never raises and never opens a connection."""
    repairs = Repairs()
    text = text.strip().lstrip("\N{BYTE ORDER MARK}")
    if text.startswith("<"):
        return from_pairs(_read_first_xml_object(text, repairs), repairs)

    pairs = read_query(_first_object(text, repairs), repairs)
    return from_pairs(_nested_pairs(pairs, repairs) + pairs, repairs)


def from_pairs(pairs: Iterable[Pair], repairs: Repairs | None = None) -> OpenURL:
    """Make a repaired OpenURL of keys and values that are already decoded. `repairs` holds any earlier repairs."""
    if repairs is None:
        repairs = Repairs()
    context = repair_context(pairs, repairs)
    return OpenURL(context, tuple(repairs))


def read_openurls(text: str, file: str, diagnostics: Diagnostics) -> Iterator[Entry]:
    """Yield an entry for each OpenURL in a file's text: one for each line, or for each object of an XML document."""
    try:
        openurls = _parse_file(text, file, diagnostics)
    except XmlError as error:
        diagnostics.error("unknown-format", f"this is not an XML ContextObject: {error}", Origin(file))
        return
    for origin, openurl in openurls:
        if not openurl.names_a_work:
            diagnostics.warn("thin-entry", "this OpenURL has no title and no identifier", origin)
        for repair in openurl.repairs:
            diagnostics.note("mended-openurl", repair.message, origin)
        yield structs.replace(openurl.entry, origin=origin)


def _parse_file(text: str, file: str, diagnostics: Diagnostics) -> list[tuple[Origin, OpenURL]]:
    """Return each OpenURL in a file's text with its origin. Raise XmlError for XML that cannot be read."""
    by_line = [(origin, parse_openurl(line)) for line, origin in numbered_lines(text, file, diagnostics)]
    # XML can have a whole document on each line too. If not every line names a work, it is a single document.
    if _is_xml(text) and not all(openurl.names_a_work for _, openurl in by_line):
        return [(Origin(file), from_pairs(pairs)) for pairs in read_xml(text)]
    return by_line


def _is_xml(text: str) -> bool:
    return text.lstrip().startswith("<")


def _nested_pairs(pairs: list[Pair], repairs: Repairs) -> list[Pair]:
    """Return the pairs of the whole ContextObject, in XML or KEV, that a query may carry in url_ctx_val."""
    nested = first_values(pairs).get("url_ctx_val", "")
    if _is_xml(nested):
        return _read_first_xml_object(nested, repairs)
    return read_query(nested, repairs)


def _first_object(query: str, repairs: Repairs) -> str:
    """Return the part of a version 0.1 query that describes its first work, or all of it if there is only one."""
    objects = _OBJECT_SEPARATOR.split(query)
    if len(objects) == 1 or not _are_separate_works(objects[0], objects[1]):
        return query
    repairs.add("key", f"only the first of {len(objects)} objects was read")
    return objects[0]


def _are_separate_works(before: str, after: str) -> bool:
    """Tell whether the parts of a query before and after "&&" describe two works.

    Sources also leave "&&" where a key was empty. So each side must name a work, and a main key must be on both sides.
    """
    if not (_TITLE_OR_IDENTIFIER.search(before) and _TITLE_OR_IDENTIFIER.search(after)):
        return False
    shared_keys = _keys_of(before) & _keys_of(after)
    return any(key in shared_keys for key in ("id", "genre", "title"))


def _keys_of(query: str) -> set[str]:
    return {pair.partition("=")[0] for pair in query.split("&")}


def _read_first_xml_object(xml: str, repairs: Repairs) -> list[Pair]:
    """Return the pairs of the first ContextObject in the XML. If it cannot be read, record that and return none."""
    try:
        objects = read_xml(xml)
    except XmlError as error:
        repairs.add("encoding", f"the XML was passed over, since {error}")
        return []
    if len(objects) > 1:
        repairs.add("key", f"only the first of {len(objects)} objects was read")
    return objects[0]
