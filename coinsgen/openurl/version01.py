"""Converting a ContextObject to OpenURL 0.1, which older resolvers and loan systems still expect."""

from coinsgen.openurl.context import ContextObject, Pair, without_empty_values

_VERSION_01_KEYS = frozenset(
    """genre aulast aufirst auinit auinit1 auinitm issn eissn coden isbn sici bici title stitle atitle volume
    part issue spage epage pages artnum date ssn quarter""".split()
)
# Keys and genres that 0.1 lacks, with the nearest that it has.
_NEAREST_KEYS = {"jtitle": "title", "btitle": "title", "invlast": "aulast", "invfirst": "aufirst"}
_NEAREST_GENRES = {"report": "book", "document": "book", "issue": "journal", "unknown": ""}
_IDENTIFIER_SCHEMES = ("doi", "pmid", "bibcode", "oai")


def to_version01(context: ContextObject) -> ContextObject:
    """Return the context in the keys of OpenURL 0.1. Whatever has no key there, such as later authors, is left out."""
    pairs: list[Pair] = []
    if context.format in {"dissertation", "patent"} and not context.get("rft.genre"):
        # These are not among the genres of 0.1, but resolvers and loan systems look for them.
        pairs.append(("genre", context.format))
    for key, value in context.pairs:
        if key == "rfr_id":
            pairs.insert(0, ("sid", value.removeprefix("info:sid/")))
        elif converted := _convert_pair(key, value):
            pairs.append(converted)
    if not any(key == "aulast" for key, _ in pairs):
        # The first author may be a whole name in Dublin Core, or an organisation.
        surname, _, given = context.get("rft.creator").partition(", ")
        pairs += [("aulast", surname or context.get("rft.aucorp")), ("aufirst", given)]
    return ContextObject(tuple(without_empty_values(pairs)))


def _convert_pair(key: str, value: str) -> Pair | None:
    """Return the 0.1 form of a pair that describes the work, or None if it has none."""
    if key == "rft_id":
        scheme, _, identifier = value.removeprefix("info:").partition("/")
        if scheme in _IDENTIFIER_SCHEMES:
            return "id", f"{scheme}:{identifier}"
    elif key == "rft.genre":
        return "genre", _NEAREST_GENRES.get(value, value)
    elif key.startswith("rft."):
        name = key.removeprefix("rft.")
        name = _NEAREST_KEYS.get(name, name)
        if name in _VERSION_01_KEYS:
            return name, value
    return None
