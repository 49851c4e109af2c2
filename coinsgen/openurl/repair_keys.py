"""Repairing the keys of an OpenURL: those of version 0.1, misnamed ones and repeated ones."""

from collections.abc import Iterable, Iterator

from coinsgen.model.diagnostics import quoted
from coinsgen.openurl.context import WHOLE_NAME_KEYS, Pair
from coinsgen.openurl.elements import KEYS, REPEATABLE_KEYS
from coinsgen.openurl.repairs import Repairs

# The keys of OpenURL 1.0, by their lower-case form.
_STANDARD_KEYS = {key.lower(): key for key in (*KEYS.values(), "rft.bici")}
_SINGLE_VALUE_KEYS = frozenset(_STANDARD_KEYS.values()) - REPEATABLE_KEYS
# Keys that sources invent, with the element that they mean.
_MISNAMED_KEYS = {"author": "au", "authors": "au", "inv": "inventor", "eisbn": "isbn", "journal": "jtitle"}
# Keys that sources use in place of rft_id, with the scheme of the identifier.
_IDENTIFIER_KEYS = {
    "doi": "doi",
    "pmid": "pmid",
    "oclcnum": "oclcnum",
    "oclc": "oclcnum",
    "lccn": "lccn",
    "arxiv": "arxiv",
}
# Without "rft.", these Dublin Core names may well be parameters of the web site, as in "format=json".
_AMBIGUOUS_KEYS = frozenset({"type", "format", "language", "source"})


def rename_keys(pairs: list[Pair], repairs: Repairs) -> Iterator[Pair]:
    """Yield the pairs with the keys of OpenURL 1.0. Unknown keys stay as they are.

    Converted pairs come last, so that a real 1.0 key wins where only the first of two values is kept.
    """
    converted_pairs = []
    for key, value in pairs:
        if key.lower() in _STANDARD_KEYS:
            yield _STANDARD_KEYS[key.lower()], value
        elif converted := _convert_pair(key, value, repairs):
            converted_pairs.append(converted)
        else:
            yield key, value
    if converted_pairs and any(key.startswith("rft.") for key, _ in pairs):
        repairs.add("key", "keys of OpenURL 0.1 and 1.0 were mixed")
    yield from converted_pairs


def _convert_pair(key: str, value: str, repairs: Repairs) -> Pair | None:
    """Return the 1.0 form of a pair whose key is from version 0.1 or is misnamed, or None if the key is unknown."""
    lower_key = key.lower()
    if lower_key == "sid":
        return "rfr_id", f"info:sid/{value}"
    if lower_key == "id":
        return "rft_id", value
    if lower_key == "pid":
        return "rft_dat", value

    name = lower_key.removeprefix("rft.").removeprefix("rft_")
    if name in _IDENTIFIER_KEYS:
        repairs.add("key", f"{key} was taken as an identifier")
        return "rft_id", f"{_IDENTIFIER_KEYS[name]}:{value}"
    if name in _MISNAMED_KEYS:
        standard_key = f"rft.{_MISNAMED_KEYS[name]}"
        repairs.add("key", f"{key} was taken as {standard_key}")
        return standard_key, value

    if f"rft.{lower_key}" in _STANDARD_KEYS and lower_key not in _AMBIGUOUS_KEYS:
        return _STANDARD_KEYS[f"rft.{lower_key}"], value
    return None


def drop_repeated_keys(pairs: Iterable[Pair], repairs: Repairs) -> list[Pair]:
    """Keep only the first value of each key that may not repeat, and drop exact copies of any pair.

    Copies of a whole name stay, since two authors can have the same name.
    """
    kept = []
    seen_pairs = set()
    first_value: dict[str, str] = {}
    for key, value in pairs:
        first_value.setdefault(key, value)
        if key in _SINGLE_VALUE_KEYS and value != first_value[key]:
            repairs.add("key", f"{key} was repeated; {quoted(value)} was dropped")
        elif (key, value) not in seen_pairs or key in WHOLE_NAME_KEYS:
            kept.append((key, value))
        seen_pairs.add((key, value))
    return kept
