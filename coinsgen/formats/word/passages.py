"""Deciding whether a passage of a document is a reference, by what the reference parser makes of it."""

import re
from collections.abc import Sequence
from itertools import groupby

from msgspec import Struct, structs

from coinsgen.formats.references import Face, Run, parse_reference
from coinsgen.formats.references.people import are_names
from coinsgen.formats.references.runs import sliced, text_of
from coinsgen.formats.references.signs import ANY_YEAR, LIST_LABEL, find_ditto
from coinsgen.formats.word.document import WordLine
from coinsgen.model import Date, Entry, Name, Origin, RichText
from coinsgen.model.richtext import Span, Style

# What stands in place of a year: "in press" or "n.d.".
_NO_YEAR_YET = re.compile(
    r"\b(?:in press|forthcoming|submitted|accepted|under review|in prep|to appear|n\.d\."
    r"|im druck|sous presse|en prensa)",
    re.IGNORECASE,
)
# Words of a sentence, which a reference has only in its title: "we", "was" or "that".
_SENTENCE_WORD = re.compile(
    r"\b(?:[Ww]e|[Oo]ur|[Mm]y|[Ss]he|[Tt]hey|was|were|is|are|has|have|had|been|that|which|this|these"
    r"|wir|ist|sind|wurde|nous|sont|fue)\b"
)
# A citation in running text: "(Quill, 2020)", "(Quill et al. 2020; Tarn 2021)", or "Quill (2020) found".
_CITATION = re.compile(r"\([A-Z][\w'’-]+(?: et al\.| (?:and|&) [A-Z][\w'’-]+),? \d{4}[a-z]?[;)]|\(\d{4}\) [a-z]+ed ")
# How a list of authors starts: "Quill, M", "Quill MJ," or "M. Quill".
_STARTS_WITH_NAME = re.compile(r"[^\W\d][\w'’ -]{1,40}, [^\W\da-z]|[\w'’-]{2,40} [A-Z]{1,3}[,.;]|(?:[A-Z]\. ?){1,3}\w")
# An e-mail address or a telephone number: "mara@example.org", "Tel. 555" or "555-010-1999".
_CONTACT = re.compile(
    r"\w@\w+[.-]\w|\b(?:[Tt]el|[Pp]hone|[Ff]ax)\b\W{1,4}\d|(?<![\w/.-])\(?\d{3}[-) ]{1,2}\d{3}-\d{4}\b"
)
# A line of a CV starts with a span of years: "2015–2019" or "2020 - present".
_SPAN_OF_YEARS = re.compile(r"\d{4} ?[-–—] ?(?:\d{2}|present|now|heute)", re.IGNORECASE)
# Where a work is in its source: "vol. 4", "pp. 10" or "4(2), 10".
_LOCATOR = re.compile(r"\b(?:[Vv]ol\.?|pp\.) ?\d|\d ?\(\d{1,2}\)[:,] ?\d")
# How many references end, but few sentences: ", 2020." or "(2020)".
_ENDS_IN_YEAR = re.compile(r"(?:, \d{4}|\(\d{4}\))\.?$")
# After a list of authors, a book's title or a remark may have a few such words.
_MAX_STRAY_SENTENCE_WORDS = 2
#: A shorter passage cannot name an author, a title and a source.
MIN_REFERENCE_LENGTH = 25


class Passage(Struct, frozen=True):
    """Some lines of a document, and what the parser makes of them."""

    lines: Sequence[WordLine]
    text: str
    entry: Entry
    is_sure: bool  # the parser is sure enough of the title and the first author

    @property
    def has_identifier(self) -> bool:
        """Whether it names a DOI or the like."""
        return bool(self.entry.doi or self.entry.arxiv or self.entry.pmid or self.entry.isbns)

    @property
    def is_dated(self) -> bool:
        """Whether it has a year, or words in place of one."""
        return bool(self.entry.issued or ANY_YEAR.search(self.text) or _NO_YEAR_YET.search(self.text))

    @property
    def has_source(self) -> bool:
        """Whether it says where the work appeared."""
        entry = self.entry
        return bool(entry.container_title or entry.publisher or entry.genre or entry.url or self.has_identifier)

    @property
    def is_prose(self) -> bool:
        """Whether it reads like sentences, apart from what was taken for its title."""
        title = self.entry.title.plain if self.is_sure and (self.entry.creators or self.entry.pages) else ""
        sentence_words = len(_SENTENCE_WORD.findall(self.text.replace(title, "")))
        allowed = _MAX_STRAY_SENTENCE_WORDS if self.starts_with_name else 0
        return sentence_words > allowed or bool(_CITATION.search(self.text))

    @property
    def starts_with_name(self) -> bool:
        """Whether it starts with a name and initials, or with a dash that stands for them."""
        label = LIST_LABEL.match(self.text)
        return bool(find_ditto(self.text) or _STARTS_WITH_NAME.match(self.text, label.end() if label else 0))

    @property
    def is_work(self) -> bool:
        """Whether it has enough of a reference's parts to be listed, if only with a warning."""
        entry = self.entry
        if _CONTACT.search(self.text) and not (self.is_sure and entry.title and entry.creators and entry.issued):
            return False
        if not entry.title:
            return bool(entry.creators and (self.has_identifier or (entry.volume and entry.pages)))
        if _SPAN_OF_YEARS.match(self.text) or (self.is_prose and not (self.has_identifier and self.is_sure)):
            return False
        if not entry.creators:  # an author's own list need not name the author
            return self.has_source and self.is_dated and bool(entry.pages or entry.volume or self.has_identifier)
        if self.is_sure:
            return self.is_dated or (self.has_source and bool(entry.pages or entry.volume or self.has_identifier))
        has_authors = self.starts_with_name or (are_names(entry.creators) and self.has_source)
        return self.is_dated and (has_authors or self.has_identifier or bool(_LOCATOR.search(self.text)))

    @property
    def is_whole(self) -> bool:
        """Whether it is a work that lacks nothing which a following line might hold."""
        return self.is_work and bool(self.entry.title and self.entry.creators) and self.has_source and self.is_dated

    @property
    def might_be_reference(self) -> bool:
        """Whether somebody should be told if it gives no work."""
        if self.has_identifier or (self.is_dated and _LOCATOR.search(self.text)):
            return True
        if len(self.text) < MIN_REFERENCE_LENGTH:
            return False
        if self.is_prose:
            return self.is_dated and bool(
                self.starts_with_name or LIST_LABEL.match(self.text) or _ENDS_IN_YEAR.search(self.text)
            )
        return self.is_dated or self.starts_with_name or bool(self.entry.title and self.has_source and self.is_sure)

    def dated(self, year: int) -> "Passage":
        """Return the passage with the year of the heading above it, if it has no date of its own."""
        if not year or self.is_dated:
            return self
        return structs.replace(self, entry=structs.replace(self.entry, issued=Date(year)))


def parse_passage(lines: Sequence[WordLine], file: str, previous: Sequence[Name]) -> Passage:
    """Parse lines as one reference. A dash at its start stands for the `previous` authors."""
    runs: list[Run] = []
    for line in lines:
        if runs:
            is_wrapped = line.runs[0].text[0].islower()
            runs[-1] = Run(runs[-1].text.rstrip(), runs[-1].face)
            runs.append(Run(" " if is_wrapped else "\n"))
        # Word splits text into runs wherever it was edited, even inside a word.
        runs += (Run(text_of(group), face) for face, group in groupby(line.runs, key=lambda run: run.face))
    addresses = [address for line in lines for address in line.addresses]
    parsed = parse_reference(runs, Origin(file, lines[0].number), addresses, previous)
    text = text_of(runs).replace("\n", " ").strip()
    entry = structs.replace(parsed.entry, title=_with_italics(parsed.entry.title, runs))
    return Passage(lines, text, entry, parsed.is_sure)


def _with_italics(title: RichText, runs: list[Run]) -> RichText:
    """Return a title with the italics that set off a part of it, such as the name of a species."""
    start = text_of(runs).find(title.plain)
    if start < 0:
        return title
    in_title = sliced(runs, start, start + len(title.plain))
    parts = [(face, text_of(group)) for face, group in groupby(in_title, key=lambda run: run.face & Face.ITALIC)]
    if len({face for face, text in parts if any(map(str.isalnum, text))}) < 2:
        return title
    return RichText.of([Span(Style.ITALIC, (text,)) if face else text for face, text in parts])
