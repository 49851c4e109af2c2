"""Reading the tags in a text that a grammar made."""

import re
from typing import NamedTuple

from coinsgen.formats.references.runs import Face

_TAG = re.compile(r"<(/|\w+)>")
_FACES = {"i": Face.ITALIC, "b": Face.BOLD, "a": Face.LINK}
_NAME_PARTS = {"family", "given", "suffix", "organisation"}
_NOT_FIELDS = {*_FACES, *_NAME_PARTS, "person"}


class Piece(NamedTuple):
    """Text with one face and one set of labels."""

    text: str
    field: str
    face: int = 0
    name_part: str = "other"
    person: int = 0  # the same number for all the pieces of one name


def read_pieces(marked: str) -> list[Piece]:
    """Return the pieces of a text. Of nested fields the outermost counts, so co-authors can be labelled "other"."""
    pieces, open_tags, person = [], [], 0
    texts_and_tags = _TAG.split(marked)
    for text, tag in zip(texts_and_tags[::2], [*texts_and_tags[1::2], ""], strict=True):
        field = next((name for name in open_tags if name not in _NOT_FIELDS), "other")
        name_part = next((name for name in open_tags if name in _NAME_PARTS), "other")
        face = sum({_FACES.get(name, 0) for name in open_tags})
        pieces.append(Piece(text, field, face, name_part, person))
        if tag == "/":
            open_tags.pop()
        else:
            open_tags.append(tag)
            person += tag == "person"
    return [piece for piece in pieces if piece.text]
