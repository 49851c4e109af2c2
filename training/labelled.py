"""The reference strings that the AnyStyle, GROBID and LinkedBooks projects labelled, as (label, text) pieces."""

import json
import lzma
import re
import tarfile
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from xml.etree import ElementTree

from coinsgen.model.text import clean, comparable

Piece = tuple[str, str]
Reference = list[Piece]

OTHER = "other"
_ANYSTYLE = {
    **{name: name for name in "author title journal date volume pages editor publisher location genre".split()},
    "container-title": "container",
    "collection-title": "series",
    "director": "author",
}
_GROBID = {"author": "author", "editor": "editor", "date": "date", "publisher": "publisher", "pubplace": "location"}
_GROBID_SCOPES = {"pp": "pages", "page": "pages", "vol": "volume", "volume": "volume", "issue": "issue"}
# AnyStyle counts these words into the field beside them and GROBID into none. The model needs one habit.
_OPENING = re.compile(r"\b(?:in|pp?|pages?|vol|volume|no|issue|number|edited by|eds?)\W*$", re.IGNORECASE)
_CLOSING = re.compile(r"\W*(?:et al|eds?|editors?)\b\.?\)?", re.IGNORECASE)
_IN = re.compile(r"\W*(?:in|dans|en)\b\W+", re.IGNORECASE)
# Where an issue starts: at a word for it, or after the volume's number.
_ISSUE = re.compile(r"\b(?:n[or°º.]|n[uú]m|iss|heft|H\.|fasc)|№|(?<=\d)(?=\W*[(,.:/]\W*\d{1,3}\b)", re.IGNORECASE)


def load(folder: Path) -> tuple[list[Reference], list[Reference]]:
    """References to train on, and a tenth to test on. A work is counted once, so none is in both."""
    unique: dict[str, Reference] = {}
    for pieces in (*_anystyle(folder), *_grobid(folder), *_linked_books(folder)):
        reference = [finer for piece in pieces for finer in _split_finer(*piece)]
        identity = comparable(field(reference, "title") or "".join(text for _, text in reference)).replace(" ", "")
        if identity:
            unique.setdefault(identity, reference)
    train: list[Reference] = []
    test: list[Reference] = []
    for identity, reference in unique.items():
        (test if sha256(identity.encode()).digest()[0] % 10 == 0 else train).append(reference)
    return train, test


def field(reference: Reference, label: str) -> str:
    """Return the text of a reference's first piece with this label."""
    return next((text for name, text in reference if name == label), "")


def _split_finer(label: str, text: str) -> list[Piece]:
    """Give the word "In" a label of its own, and tell the issue from the volume where a project did not."""
    if label in {"container", "journal", "editor"} and (lead := _IN.match(text)):
        return [("in", lead[0]), (label, text[lead.end() :])]
    if label == "volume" and (issue := _ISSUE.search(text)):
        return [(label, text[: issue.start()]), ("issue", text[issue.start() :])]
    return [(label, text)]


def _linked_books(folder: Path) -> Iterator[Reference]:
    for line in lzma.decompress((folder / "more/labelled-linkedbooks.jsonl.xz").read_bytes()).splitlines():
        yield [(label, _tidy(text)) for label, text in json.loads(line)]


def _tidy(text: str | None) -> str:
    return re.sub(r"\s+", " ", clean(text or ""))


def _anystyle(folder: Path) -> Iterator[Reference]:
    for path in sorted(folder.glob("anystyle-*.xml")):
        for sequence in ElementTree.parse(path).getroot():
            yield [(_ANYSTYLE.get(part.tag, OTHER), _tidy(part.text) + " ") for part in sequence]


def _grobid(folder: Path) -> Iterator[Reference]:
    with tarfile.open(folder / "grobid.tar.xz") as archive:
        for member in sorted(archive.getmembers(), key=lambda member: member.name):
            if (file := archive.extractfile(member)) and member.name.endswith(".xml"):
                yield from map(_grobid_reference, ElementTree.parse(file).iterfind(".//{*}bibl"))


def _grobid_reference(bibl: ElementTree.Element) -> Reference:
    has_own_title = any(part.get("level") == "a" for part in bibl)
    labels = [_grobid_label(part, has_own_title) for part in bibl]
    pieces = []
    for before, between, part, label in zip(
        [OTHER, *labels], [bibl.text, *(p.tail for p in bibl)], [*bibl, None], [*labels, OTHER], strict=True
    ):
        text = _tidy(between)
        closing = found[0] if before in {"author", "editor"} and (found := _CLOSING.match(text)) else ""
        text = text[len(closing) :]
        opening = found[0] if (found := _OPENING.search(text)) else ""
        pieces += [(before, closing), (OTHER, text[: len(text) - len(opening)])]
        pieces.append((label, opening + (_tidy("".join(part.itertext())) if part is not None else "")))
    return [piece for piece in pieces if piece[1]]


def _grobid_label(part: ElementTree.Element, has_own_title: bool) -> str:
    name = part.tag.rpartition("}")[2].lower()
    kind = part.get("level") or part.get("type") or part.get("unit") or ""
    if name == "title":
        return {"a": "title", "j": "journal", "s": "series"}.get(kind, "container" if has_own_title else "title")
    if name == "biblscope":
        return _GROBID_SCOPES.get(kind, OTHER)
    if name == "orgname":
        return "author" if kind == "collaboration" else "publisher"
    return "genre" if (name, kind) == ("note", "report") else _GROBID.get(name, OTHER)
