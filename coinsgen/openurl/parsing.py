"""Reading any OpenURL: 1.0 or 0.1, KEV or XML, sound or not."""

import re
from collections.abc import Iterable, Iterator

from msgspec import Struct, structs

from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.text import numbered_lines
from coinsgen.openurl.context import ContextObject, Pair
from coinsgen.openurl.elements import KEYS, LABELS
from coinsgen.openurl.mending import mend
from coinsgen.openurl.query import read_query
from coinsgen.openurl.repairs import Repair, Repairs
from coinsgen.openurl.safe_xml import XmlError
from coinsgen.openurl.to_entry import to_entry
from coinsgen.openurl.xml_context import read_xml, to_xml

_NEXT_OBJECT = re.compile(r"&&(?=(?:id|genre)=)")
_TITLED = re.compile(r"(?:^|[&?])[abj]?title=[^&]")
_IDENTIFYING = ("atitle", "title", "jtitle", "btitle", "stitle", "rft_id", "identifier", "issn", "eissn", "isbn")


class Element(Struct, frozen=True):
    name: str
    label: str
    values: tuple[str, ...]


class OpenURL(Struct, frozen=True):
    """A mended OpenURL. Elements go by their names in LABELS, such as "atitle"; any other name is a KeyError."""

    context: ContextObject
    repairs: tuple[Repair, ...] = ()

    def get_all(self, name: str) -> list[str]:
        return [self.context.format] if name == "fmt" else self.context.get_all(KEYS[name])

    def get(self, name: str) -> str:
        return next(iter(self.get_all(name)), "")

    def __contains__(self, name: str) -> bool:
        return bool(self.get_all(name))

    def present(self) -> list[Element]:
        return [Element(name, label, tuple(self.get_all(name))) for name, label in LABELS.items() if name in self]

    @property
    def other_keys(self) -> list[Pair]:
        """What was sent beyond the listed elements. It stays in `context`, to be passed on."""
        return [pair for pair in self.context.pairs if pair[0] not in KEYS.values()]

    @property
    def names_a_work(self) -> bool:
        return any(name in self for name in (*_IDENTIFYING, "number"))

    @property
    def entry(self) -> Entry:
        return to_entry(self.context)

    def to_kev(self) -> str:
        return self.context.to_kev()

    def to_xml(self) -> str:
        return to_xml(self.context)


def parse_openurl(text: str) -> OpenURL:
    """An address, a query or an XML ContextObject. This never raises and never opens a connection."""
    repairs = Repairs()
    text = text.strip().lstrip("\ufeff")
    if text.startswith("<"):
        return from_pairs(_inline(text, repairs), repairs)
    first, *others = _NEXT_OBJECT.split(text)
    # Sources also leave "&&" where a key was empty, so it parts objects only if both sides have one.
    if others and all(_TITLED.search(part) or re.search("(?:^|[&?])id=[^&]", part) for part in (first, others[0])):
        keys = [{piece.partition("=")[0] for piece in part.split("&")} for part in (first, others[0])]
        if keys[0] & keys[1] & {"id", "genre", "title"}:
            repairs.add("key", f"only the first of {len(others) + 1} objects was read")
            text = first
    pairs = read_query(text, repairs)
    inline = next((value for key, value in pairs if key == "url_ctx_val"), "")
    return from_pairs([*_inline(inline, repairs), *pairs], repairs)


def from_pairs(pairs: Iterable[Pair], repairs: Repairs | None = None) -> OpenURL:
    """From keys and values that are already decoded."""
    made = Repairs() if repairs is None else repairs
    return OpenURL(mend(pairs, made), tuple(made))


def _inline(text: str, repairs: Repairs) -> list[Pair]:
    if not text.lstrip().startswith("<"):
        return read_query(text, repairs)
    try:
        first, *others = read_xml(text)
    except XmlError as error:
        repairs.add("encoding", f"the XML was passed over, since {error}")
        return []
    if others:
        repairs.add("key", f"only the first of {len(others) + 1} objects was read")
    return first


def read_openurls(text: str, file: str, diagnostics: Diagnostics) -> Iterator[Entry]:
    """An entry for each line, or for each context object of an XML document."""
    found = [(origin, parse_openurl(line)) for line, origin in numbered_lines(text, file, diagnostics)]
    if found and text.lstrip().startswith("<") and not all(openurl.names_a_work for _, openurl in found):
        try:
            found = [(Origin(file), from_pairs(pairs)) for pairs in read_xml(text)]
        except XmlError as error:
            diagnostics.error("unknown-format", f"this is not an XML ContextObject: {error}", Origin(file))
            return
    for origin, openurl in found:
        if not openurl.names_a_work:
            diagnostics.warn("empty-entry", "this OpenURL has no title and no identifier", origin)
        for repair in openurl.repairs:
            diagnostics.note("mended-openurl", repair.message, origin)
        yield structs.replace(openurl.entry, origin=origin)
