"""OpenURL 0.1, which older resolvers and loan systems still expect."""

from coinsgen.openurl.context import ContextObject, Pair

_KEYS = frozenset(
    """genre aulast aufirst auinit auinit1 auinitm issn eissn coden isbn sici bici title stitle atitle volume
    part issue spage epage pages artnum date ssn quarter""".split()
)
_RENAMED = {"jtitle": "title", "btitle": "title", "invlast": "aulast", "invfirst": "aufirst"}
_GENRES = {"report": "book", "document": "book", "issue": "journal", "unknown": ""}
_IDENTIFIERS = ("doi", "pmid", "bibcode", "oai")


def to_version01(context: ContextObject) -> ContextObject:
    """What 0.1 has keys for. It knows one author and no publisher."""
    pairs: list[Pair] = []
    if context.format in {"dissertation", "patent"} and not context.get("rft.genre"):
        # Not among 0.1's genres, but what resolvers and loan systems look for.
        pairs.append(("genre", context.format))
    for key, value in context.pairs:
        name = _RENAMED.get(key[4:], key[4:])
        if key == "rfr_id":
            pairs.insert(0, ("sid", value.removeprefix("info:sid/")))
        elif key == "rft_id":
            scheme, _, identifier = value.removeprefix("info:").partition("/")
            if scheme in _IDENTIFIERS:
                pairs.append(("id", f"{scheme}:{identifier}"))
        elif key.startswith("rft.") and name in _KEYS:
            pairs.append((name, _GENRES.get(value, value) if name == "genre" else value))
    if not any(key == "aulast" for key, _ in pairs):
        surname, _, given = context.get("rft.creator").partition(", ")
        pairs += (("aulast", surname or context.get("rft.aucorp")), ("aufirst", given))
    return ContextObject(tuple(pair for pair in pairs if pair[1]))
