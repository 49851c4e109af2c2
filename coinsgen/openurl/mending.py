"""From the keys that a source sent, in either version, to a sound ContextObject in 1.0."""

import re
from collections.abc import Iterable, Iterator

from coinsgen.model import identifiers
from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import clean, collapse_whitespace, comparable
from coinsgen.openurl.context import FORMAT_PREFIX, FORMATS, VERSION, WHOLE_NAME_KEYS, ContextObject, Pair
from coinsgen.openurl.elements import KEYS, REPEATABLE
from coinsgen.openurl.repairs import Repairs
from coinsgen.openurl.values import mend_values

_STANDARD_KEYS = {key.lower(): key for key in (*KEYS.values(), "rft.bici")}
_VERSION_01_KEYS = {"sid": "rfr_id", "id": "rft_id", "pid": "rft_dat"}
_MISNAMED = {"author": "au", "authors": "au", "inv": "inventor", "eisbn": "isbn", "journal": "jtitle"}
_SCHEMES = {"doi": "doi", "pmid": "pmid", "oclcnum": "oclcnum", "oclc": "oclcnum", "lccn": "lccn", "arxiv": "arxiv"}
_IDENTIFIER = re.compile(r"(?:info:)?(doi|pmid|oclcnum|lccn|arxiv|bibcode|oai|hdl)[:/]\s*(?:\1:\s*)?(.*)", re.I)
_OCLC_NUMBER = re.compile(r"<accession ?number>(\d{1,12})</", re.IGNORECASE)
# These describe the transport, which whoever passes the context on writes anew.
_TRANSPORT = frozenset({"url_ver", "url_ctx_fmt", "url_ctx_val", "__char_set", "charset"})

_GENRE_FORMATS = {
    **dict.fromkeys(("article", "journal", "issue", "preprint", "proceeding", "conference"), "journal"),
    **dict.fromkeys(("book", "bookitem", "report", "document"), "book"),
    "dissertation": "dissertation",
    "patent": "patent",
}
_GENRE_WORDS = (
    (re.compile(r"chapter|book ?(?:section|part|item)"), "bookitem"),
    (re.compile(r"thes[ie]s|dissertation"), "dissertation"),
    (re.compile(r"proceeding|conference ?paper"), "proceeding"),
    (re.compile(r"article|news|review|magazine"), "article"),
    (re.compile(r"book|monograph"), "book"),
    (re.compile(r"report"), "report"),
    (re.compile(r"patent"), "patent"),
)
_TELLING_KEYS = (
    ("journal", ("jtitle",)),
    ("book", ("btitle",)),
    ("dissertation", ("degree", "advisor", "inst")),
    ("patent", ("inventor", "invlast", "applnumber", "assignee")),
    ("book", ("isbn",)),
    ("journal", ("issn", "eissn", "stitle", "atitle", "volume", "issue")),
    ("dc", ("creator", "type", "identifier")),
    ("book", ("title", "pub")),
)


def mend(sent: Iterable[Pair], repairs: Repairs) -> ContextObject:
    pairs = [
        (key, text) for key, value in sent if (text := collapse_whitespace(clean(value))) and key not in _TRANSPORT
    ]
    has_bare_title = any(key == "title" for key, _ in pairs) and all(key != "rft.title" for key, _ in pairs)
    pairs = _once_each(mend_values(_with_identifiers(_renamed(pairs, repairs), repairs), repairs), repairs)
    values = dict(reversed(pairs))
    genre = _genre(values.get("rft.genre", ""), repairs)
    name = _format(values, genre, repairs)
    renames = _title_keys(values, name, genre, has_bare_title, repairs)
    fixed = {"rft.genre": genre, "ctx_enc": "info:ofi/enc:UTF-8", "ctx_ver": "", "rft_val_fmt": ""}
    rest = ((renames.get(key, key), fixed.get(key, value)) for key, value in pairs)
    return ContextObject((("ctx_ver", VERSION), ("rft_val_fmt", FORMAT_PREFIX + name), *filter(all, rest)))


def _renamed(pairs: list[Pair], repairs: Repairs) -> Iterator[Pair]:
    """Keys as 1.0 has them. Where the versions are mixed, those of 1.0 come first and so prevail."""
    converted = []
    for key, value in pairs:
        lower = key.lower()
        name = lower.removeprefix("rft.").removeprefix("rft_")
        if lower in _STANDARD_KEYS:
            yield _STANDARD_KEYS[lower], value
        elif lower in _VERSION_01_KEYS:
            converted.append((_VERSION_01_KEYS[lower], f"info:sid/{value}" if lower == "sid" else value))
        elif name in _SCHEMES:
            repairs.add("key", f"{key} was taken as an identifier")
            converted.append(("rft_id", f"{_SCHEMES[name]}:{value}"))
        elif name in _MISNAMED:
            repairs.add("key", f"{key} was taken as rft.{_MISNAMED[name]}")
            converted.append((f"rft.{_MISNAMED[name]}", value))
        elif f"rft.{lower}" in _STANDARD_KEYS and lower not in {"type", "format", "language", "source"}:
            converted.append((_STANDARD_KEYS[f"rft.{lower}"], value))
        else:
            yield key, value
    if converted and any(key.startswith("rft.") for key, _ in pairs):
        repairs.add("key", "keys of OpenURL 0.1 and 1.0 were mixed")
    yield from converted


def _with_identifiers(renamed: Iterable[Pair], repairs: Repairs) -> Iterator[Pair]:
    for key, value in renamed:
        if key == "rft_id":
            value = _identifier(value, repairs)
        if value:
            yield key, value
        if key in {"rft_dat", "rfe_dat"} and (number := _OCLC_NUMBER.search(value)):
            repairs.add("identifier", "an OCLC number was taken from the private data")
            yield "rft_id", f"info:oclcnum/{number[1]}"


def _identifier(sent: str, repairs: Repairs) -> str:
    found = _IDENTIFIER.fullmatch(sent)
    if found:
        scheme, value = found[1].lower(), found[2]
        checked = {"doi": identifiers.find_doi, "pmid": identifiers.parse_pmid}.get(scheme, str)(value)
        mended = checked and f"info:{scheme}/{checked}"
    elif sent.startswith("10.") or identifiers.is_doi_url(sent):
        mended = f"info:doi/{doi}" if (doi := identifiers.find_doi(sent)) else sent
    else:
        mended = "" if re.fullmatch(r"info:\w+/|urn:\w+:", sent) else sent
    if not mended:
        repairs.add("identifier", f"{quoted(sent)} identifies nothing and was dropped")
    elif sent not in {mended, mended.removeprefix("info:").replace("/", ":", 1)}:
        repairs.add("identifier", f"{quoted(sent)} became {quoted(mended)}")
    return mended


def _once_each(pairs: Iterable[Pair], repairs: Repairs) -> list[Pair]:
    first: dict[str, str] = {}
    kept = []
    seen = set()
    for key, value in pairs:
        is_single = key in _STANDARD_KEYS.values() and key not in REPEATABLE
        if is_single and first.setdefault(key, value) != value:
            repairs.add("key", f"{key} was repeated; {quoted(value)} was dropped")
        elif (key, value) not in seen or key in WHOLE_NAME_KEYS:
            kept.append((key, value))
        seen.add((key, value))
    return kept


def _known_genre(text: str) -> str:
    word = text.lower()
    if word in _GENRE_FORMATS or word in {"", "unknown"}:
        return word
    return next((genre for pattern, genre in _GENRE_WORDS if pattern.search(word)), "unknown")


def _genre(sent: str, repairs: Repairs) -> str:
    genre = _known_genre(sent)
    if genre != sent:
        repairs.add("genre", f"the genre {quoted(sent)} became {genre}")
    return genre


def _format(values: dict[str, str], genre: str, repairs: Repairs) -> str:
    declared = re.split("[:/]", values.get("rft_val_fmt", ""))[-1].lower()
    if declared in FORMATS:
        return declared
    has_pmid = values.get("rft_id", "").startswith("info:pmid/")
    is_in_a_book = genre in {"proceeding", "conference"} and ("rft.isbn" in values or "rft.btitle" in values)
    name = (
        _GENRE_FORMATS.get(_known_genre(declared))
        or ("book" if is_in_a_book else _GENRE_FORMATS.get(genre))
        or ("journal" if has_pmid and "rft.btitle" not in values else "")
        or next((name for name, keys in _TELLING_KEYS if any(f"rft.{key}" in values for key in keys)), "journal")
    )
    if "rft_val_fmt" in values:
        repairs.add("format", f"the format {quoted(values['rft_val_fmt'])} does not exist; {name} was guessed")
    else:
        repairs.add("format", f"no format was named; {name} was guessed")
    return name


def _title_keys(values: dict[str, str], name: str, genre: str, is_bare: bool, repairs: Repairs) -> dict[str, str]:
    """New keys for titles. A key that maps to nothing is dropped."""
    renames = {}
    whole_key = {"journal": "rft.jtitle", "book": "rft.btitle"}.get(name, "rft.title")
    if is_bare and whole_key not in values:
        renames["rft.title"] = whole_key
    part, whole = values.get("rft.atitle", ""), values.get("rft.btitle") or values.get("rft.title", "")
    if name == "book" and genre == "book" and part and comparable(whole) in {"", comparable(part)}:
        repairs.add("key", "the book's own title was sent as atitle")
        renames["rft.atitle"] = "" if whole else "rft.btitle"
    return renames
