"""What a library would hold in order to have a work: the journal of an article, the book of a chapter."""

import re

from msgspec import Struct

from coinsgen.model.entry import SERIAL_TYPES, Entry

_TROUBLESOME = re.compile(r"""[?!*"“”„«»,;\[\]{}<>|\\/^~=$%@]|(?<![\w+])[+#]|\.(?!\w)|(?<!\w)[-–—&]+(?!\w)""")
_ARTICLE = re.compile(r"^(?:the|an?)\s+", re.IGNORECASE)
_ABBREVIATION = re.compile(r"\. |\b(?:J|Am|Int|Proc|Rev|Trans|Ann|Sci|Res|Med|Phys|Chem|Biol|Lett)\b|^[A-Z]{3,6}$")
_NOT_TEXT = frozenset({"motion_picture", "song", "broadcast", "performance", "graphic", "software", "dataset"})
_WORDS_OF_A_TELLING_TITLE = 5


class CatalogueTitle(Struct, frozen=True, kw_only=True):
    title: str
    is_journal: bool = False
    issns: tuple[str, ...] = ()
    isbns: tuple[str, ...] = ()
    surname: str = ""  # never that of an article's or chapter's author
    year: int = 0
    is_text: bool = True

    @classmethod
    def of(cls, entry: Entry) -> "CatalogueTitle":
        container = entry.container_title.plain or entry.container_title_short or entry.event_title
        issns = entry.all_issns
        is_journal = entry.type in SERIAL_TYPES or entry.type == "periodical"
        is_journal |= entry.type == "paper-conference" and bool(issns) and not entry.isbns
        return cls(
            title=container if entry.is_part else entry.title.plain,
            is_journal=is_journal,
            issns=issns if is_journal else (),
            isbns=tuple(isbn.replace("-", "") for isbn in entry.isbns),
            surname=entry.creators[0].surname if entry.creators and not (entry.is_part or is_journal) else "",
            year=entry.issued.year,
            is_text=entry.type not in _NOT_TEXT,
        )

    @property
    def phrases(self) -> list[str]:
        """The title and any subtitle, without what a catalogue would read as an operator."""
        parts = (" ".join(_TROUBLESOME.sub(" ", part.partition("(")[0]).split()) for part in self.title.split(":"))
        return [part for part in parts if part][:2]

    @property
    def is_abbreviated(self) -> bool:
        """A catalogue knows "N Engl J Med" and "Phys. Rev." only by their full titles."""
        return self.is_journal and _ABBREVIATION.search(self.title) is not None

    @property
    def is_general(self) -> bool:
        """Whether many other books are likely to have this title."""
        phrases = self.phrases
        return len(phrases) == 1 and len(_ARTICLE.sub("", phrases[0]).split()) < _WORDS_OF_A_TELLING_TITLE
