"""The small part of MARC 21 that identifies a work. XML ContextObjects and library catalogues both carry it.

A record is a list of fields. A field has a tag, such as "245" for the title, and subfields with one-letter codes.
"""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element

from msgspec import Struct

from coinsgen.model import identifiers
from coinsgen.openurl.context import Pair
from coinsgen.openurl.safe_xml import text_at

_TITLE_TAG = "245"
_PUBLICATION_TAGS = "264 260"  # place, publisher and date; newer records use 264
_OTHER_FORM_TAG = "776"  # the same work in another form, such as the online edition of a printed book

# Positions in the leader, as slices because a leader may be missing or short.
_RECORD_TYPE = slice(6, 7)
_BIBLIOGRAPHIC_LEVEL = slice(7, 8)
# Projected medium, spoken recording, music recording, picture, kit and object.
_NON_TEXT_RECORD_TYPES = frozenset("gijkor")
# In the medium that follows a title, such as "[videorecording]" or "[motion picture]".
_NON_TEXT_MEDIUM = re.compile("video|sound|motion")
_YEAR = re.compile("[12][0-9]{3}")


class MarcField(Struct, frozen=True):
    """One data field of a MARC record."""

    tag: str
    subfields: tuple[Pair, ...]  # the code and the text of each

    @classmethod
    def from_xml(cls, datafield: Element) -> MarcField:
        """Read a MARCXML `<datafield>`."""
        subfields = tuple((subfield.get("code", ""), text_at(subfield)) for subfield in datafield)
        return cls(datafield.get("tag", ""), subfields)

    def get(self, codes: str) -> str:
        """Return the text of the subfields that have any of the codes, such as "ab", joined by spaces."""
        return " ".join(value for code, value in self.subfields if code and code in codes)


class MarcRecord(Struct, frozen=True):
    """A catalogue's description of one work."""

    fields: tuple[MarcField, ...]
    leader: str = ""  # the record's header, in which each position has a meaning of its own

    @classmethod
    def from_xml(cls, record: Element) -> MarcRecord:
        """Read an element that holds one MARCXML record, and whose namespaces have been dropped."""
        fields = tuple(MarcField.from_xml(datafield) for datafield in record.iter("datafield"))
        return cls(fields, record.findtext(".//leader", ""))

    def tagged(self, tags: str) -> list[MarcField]:
        """Return the fields that have any of the tags, such as "100 700", in the order of those tags."""
        fields = []
        for tag in tags.split():
            fields += [field for field in self.fields if field.tag == tag]
        return fields

    def values(self, tags: str, codes: str) -> list[str]:
        """Return the text of the subfields `codes` in each field with one of the tags: `values("100 700", "a")`.

        The punctuation that cataloguers put before the next subfield is removed, and empty texts are left out.
        """
        texts = (field.get(codes).rstrip(" /:;,=.") for field in self.tagged(tags))
        return [text for text in texts if text]

    def first(self, tags: str, codes: str) -> str:
        """Return the first text that `values` gives for the tags and subfield codes, or "" if there is none."""
        return next(iter(self.values(tags, codes)), "")

    @property
    def title(self) -> str:
        """The title with the number and name of any part, followed by a colon and the subtitle if there is one."""
        title, subtitle = self.first(_TITLE_TAG, "anp"), self.first(_TITLE_TAG, "b")
        return ": ".join(filter(None, (title, subtitle)))

    @property
    def is_text(self) -> bool:
        """Whether the work is something to read, and not a film, a recording, a picture or an object."""
        if self.leader[_RECORD_TYPE] in _NON_TEXT_RECORD_TYPES:
            return False
        return not _NON_TEXT_MEDIUM.search(self._medium)

    @property
    def is_monograph(self) -> bool:
        """Whether the work is complete in itself, like a book and unlike a journal."""
        return self.leader[_BIBLIOGRAPHIC_LEVEL] == "m" or bool(self.isbns)

    @property
    def is_online(self) -> bool:
        """Whether the record has a link (856) or one of Alma's electronic holdings (AVE), or an electronic medium."""
        return bool(self.tagged("856 AVE")) or "electronic" in self._medium

    @property
    def names(self) -> list[str]:
        """The main person, organisation or meeting (100, 110, 111), followed by the others (700, 710)."""
        return self.values("100 110 111 700 710", "a")

    @property
    def year(self) -> str:
        """The year of publication in four digits, or "" if the record has none."""
        match = _YEAR.search(self.first(_PUBLICATION_TAGS, "c"))
        return match[0] if match else ""

    @property
    def isbns(self) -> tuple[str, ...]:
        """The work's own ISBNs, followed by those of its other forms."""
        texts = self.values("020", "a") + self.values(_OTHER_FORM_TAG, "z")
        return identifiers.find_isbns(", ".join(texts))

    @property
    def issns(self) -> tuple[str, ...]:
        """The journal's own ISSNs, followed by its linking ISSN and those of its other forms."""
        texts = self.values("022", "a") + self.values("022", "l") + self.values(_OTHER_FORM_TAG, "x")
        issns, _ = identifiers.find_issns(", ".join(texts))
        return issns

    @property
    def _medium(self) -> str:
        """The note on the medium that may follow the title, such as "[electronic resource]"."""
        return self.first(_TITLE_TAG, "h")

    def to_openurl_pairs(self) -> list[Pair]:
        """Describe the work in the keys of an OpenURL: as a journal if it has an ISSN and no ISBN, else as a book."""
        if self.first("022", "a") and not self.isbns:
            pairs = [("rft.genre", "journal"), ("rft.jtitle", self.title)]
        else:
            pairs = [("rft.genre", "book"), ("rft.btitle", self.title)]
        pairs += [("rft.au", name) for name in self.values("100 700", "a")]
        pairs += [("rft.aucorp", name) for name in self.values("110 111", "a")]
        pairs += [
            ("rft.date", self.year),
            ("rft.edition", self.first("250", "a")),
            ("rft.place", self.first(_PUBLICATION_TAGS, "a")),
            ("rft.pub", self.first(_PUBLICATION_TAGS, "b")),
        ]
        if self.isbns:
            pairs.append(("rft.isbn", self.isbns[0]))
        if self.issns:
            pairs.append(("rft.issn", self.issns[0]))
        return pairs
