"""The little of MARC 21 that identifies a work. XML ContextObjects and catalogues both carry it."""

import re
from xml.etree.ElementTree import Element

from msgspec import Struct

from coinsgen.model import identifiers
from coinsgen.openurl.context import Pair
from coinsgen.openurl.safe_xml import text_at


class MarcField(Struct, frozen=True):
    tag: str
    subfields: tuple[Pair, ...]

    def get(self, codes: str) -> str:
        return " ".join(value for code, value in self.subfields if code and code in codes)


class MarcRecord(Struct, frozen=True):
    fields: tuple[MarcField, ...]
    leader: str = ""

    @classmethod
    def from_xml(cls, record: Element) -> "MarcRecord":
        return cls(
            tuple(
                MarcField(field.get("tag", ""), tuple((part.get("code", ""), text_at(part)) for part in field))
                for field in record.iter("datafield")
            ),
            record.findtext(".//leader", ""),
        )

    def tagged(self, tags: str) -> list[MarcField]:
        """The fields with any of the tags, such as "100 700", in that order."""
        return [field for tag in tags.split() for field in self.fields if field.tag == tag]

    def values(self, tags: str, codes: str) -> list[str]:
        """Without the punctuation that cataloguers put before the next subfield."""
        return [text for field in self.tagged(tags) if (text := field.get(codes).rstrip(" /:;,=."))]

    def first(self, tags: str, codes: str) -> str:
        return next(iter(self.values(tags, codes)), "")

    @property
    def title(self) -> str:
        return ": ".join(filter(None, (self.first("245", "anp"), self.first("245", "b"))))

    @property
    def is_text(self) -> bool:
        """As against a film, a recording, a picture or an object."""
        is_medium = re.search("video|sound|motion", self.first("245", "h"))
        return self.leader[6:7] not in {"g", "i", "j", "k", "o", "r"} and not is_medium

    @property
    def is_monograph(self) -> bool:
        return self.leader[7:8] == "m" or bool(self.isbns)

    @property
    def is_online(self) -> bool:
        return bool(self.tagged("856 AVE")) or "electronic" in self.first("245", "h")

    @property
    def names(self) -> list[str]:
        return self.values("100 110 111 700 710", "a")

    @property
    def year(self) -> str:
        return found[0] if (found := re.search("[12][0-9]{3}", self.first("264 260", "c"))) else ""

    @property
    def isbns(self) -> tuple[str, ...]:
        return identifiers.find_isbns(", ".join(self.values("020", "a") + self.values("776", "z")))

    @property
    def issns(self) -> tuple[str, ...]:
        found = self.values("022", "a") + self.values("022", "l") + self.values("776", "x")
        return identifiers.find_issns(", ".join(found))[0]

    def referent(self) -> list[Pair]:
        """As the keys of an OpenURL."""
        is_journal = bool(self.first("022", "a")) and not self.isbns
        return [
            ("rft.genre", "journal" if is_journal else "book"),
            ("rft.jtitle" if is_journal else "rft.btitle", self.title),
            *(("rft.au", name) for name in self.values("100 700", "a")),
            *(("rft.aucorp", name) for name in self.values("110 111", "a")),
            ("rft.date", self.year),
            ("rft.edition", self.first("250", "a")),
            ("rft.place", self.first("264 260", "a")),
            ("rft.pub", self.first("264 260", "b")),
            *(("rft.isbn", isbn) for isbn in self.isbns[:1]),
            *(("rft.issn", issn) for issn in self.issns[:1]),
        ]
