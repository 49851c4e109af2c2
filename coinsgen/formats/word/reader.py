"""Finding the references among a Word document's headings and prose. An entry's line is its paragraph's number."""

import re
from collections.abc import Iterator, Sequence

from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references.reader import doubted
from coinsgen.formats.references.runs import text_of
from coinsgen.formats.references.signs import LIST_LABEL
from coinsgen.formats.word.document import WordBlock, WordLine, read_blocks
from coinsgen.formats.word.passages import MIN_REFERENCE_LENGTH, Passage, parse_passage
from coinsgen.model import Diagnostics, Entry, Name, Origin
from coinsgen.model.diagnostics import quoted

# A whole heading over a part of a CV that lists no works: "Education" or "3. Research grants and awards".
_OTHER_SECTION = re.compile(
    r"(?:\w{1,4}\. )?(?:(?:academic|professional|work|research|selected|teaching|current|previous|university) )*"
    r"(?:education|employment|experience|positions|appointments|teaching|courses|supervision|students|grants|funding"
    r"|awards|honou?rs|fellowships|service|memberships|committees|skills|referees|contact|ausbildung|werdegang|lehre"
    r"|drittmittel|formation|enseignements?)"
    r"(?: history| taught| supervised| received|(?:,| and| &| /) (?!learning)\w+)*:?",
    re.IGNORECASE,
)
# A heading over works: "Peer-reviewed articles" or "Literaturverzeichnis".
_WORKS_SECTION = re.compile(
    r"\b(?:publi[ck]a\w+|papers|articles|preprints|references|bibliogra\w+|books|chapters|theses|patents|reports"
    r"|proceedings|talks|presentations|posters|abstracts|reviews|works cited|literatur\w*|monogra\w+|aufsätze)\b",
    re.IGNORECASE,
)
_YEAR_HEADING = re.compile(r"((?:19|20)\d\d)[.:]?")  # "2020"
# What tells a source from a heading: "Scientific Reports 4: 12" or "Proceedings of KNOT 2020".
_VOLUME_OR_YEAR = re.compile(r"[a-z] \d|^Proceedings of")
# A cell in a table's first row: "No." or "Year of publication".
_COLUMN_HEADING = re.compile(r"(?:#|no|nr|year|date|authors?|title|journal|source|venue|doi)\b\D{0,20}", re.IGNORECASE)
_NUMBER = re.compile(r"\d{1,3}")
# A line that only identifies the work above it: "doi: 10.5555/a" or "https://example.org/a".
_IDENTIFIER_LINE = re.compile(r"(?:https?://|doi\b|PMID|PMCID|arXiv:|ISBN|10\.\d{4})\S*(?: \S+)?", re.IGNORECASE)
# A line that has no heading's style is taken for one only if it has at most this many words.
_MAX_HEADING_WORDS = 6
# The most paragraphs that one reference is spread over: authors, title, source and date.
_MAX_JOINED_PARAGRAPHS = 4
# A document is a bibliography if references make up this share of its text. In a manuscript they make up far less.
_MIN_BIBLIOGRAPHY_SHARE = 2 / 3


def read_word(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the references in one Word document."""
    (document,) = documents
    finder = _ReferenceFinder(document.file)
    entries = []
    for passage in finder.passages(read_blocks(document.data, document.file)):
        if passage.is_work and not finder.is_in_other_section:
            is_sure = passage.is_sure and passage.entry.title
            entries.append(passage.entry if is_sure else doubted(passage.entry, passage.text, diagnostics))
        elif passage.might_be_reference:
            _report_unread(passage, finder.heading if finder.is_in_other_section else "", diagnostics)
    if entries:
        message = (
            "the parts of each reference in this Word document were guessed from its text, so check them; "
            "`coinsgen convert --to yaml` makes a file that you can correct and use in its place"
        )
        diagnostics.warn("parsed-references", message, Origin(document.file))
    return entries


def is_reference_list(data: bytes, file: str) -> bool:
    """Tell whether a Word document is mostly references, and no CV. Raise `InputError` if it cannot be read."""
    finder = _ReferenceFinder(file)
    blocks = read_blocks(data, file)
    length = sum(len(_text(line)) for block in blocks for line in block.lines)
    other_length, has_work = 0, False
    for passage in finder.passages(blocks):
        has_work |= passage.is_work
        other_length += 0 if passage.is_work else len(passage.text)
        if finder.is_in_other_section or other_length > length * (1 - _MIN_BIBLIOGRAPHY_SHARE):
            return False
    return has_work


def _report_unread(passage: Passage, other_section: str, diagnostics: Diagnostics) -> None:
    """Report a passage that gave no work. Under a heading such as "Education", that is expected."""
    origin = passage.entry.origin
    start = f"paragraph {origin.line}, {quoted(passage.text)}, was left out"
    if other_section:
        report = diagnostics.warn if passage.is_whole and passage.is_sure else diagnostics.note
        remedy = 'if it is a work, move it under a heading such as "Publications"'
        report("unread-paragraph", f"{start}, as it stands under {quoted(other_section)}; {remedy}", origin)
    else:
        remedy = "if it is a work, give its authors, title, source and year in one paragraph"
        diagnostics.warn("unread-paragraph", f"{start}, as it was not understood as a reference; {remedy}", origin)


class _ReferenceFinder:
    """Splits and joins a document's blocks into passages, and follows the headings above the latest one."""

    def __init__(self, file: str) -> None:
        self.heading = ""
        self.is_in_other_section = False
        self._file = file
        self._year = 0
        self._previous: Sequence[Name] = ()

    def passages(self, blocks: list[WordBlock]) -> Iterator[Passage]:
        """Yield everything but the headings."""
        index = 0
        while index < len(blocks):
            block = blocks[index]
            index += 1
            groups = self._split(block.lines) if block.lines else []
            for group in groups:
                lines = self._without_headings(WordBlock(group, block.is_heading, block.is_item))
                if not lines:
                    continue
                following = blocks[index : index + _MAX_JOINED_PARAGRAPHS - 1] if group is groups[-1] else []
                passage, joined = self._joined(self._parse(lines), following)
                index += joined
                if passage.is_work:
                    self._previous = passage.entry.creators
                yield passage

    def _parse(self, lines: Sequence[WordLine]) -> Passage:
        return parse_passage(lines, self._file, self._previous).dated(self._year)

    def _without_headings(self, block: WordBlock) -> list[WordLine]:
        """Enter any headings at a block's start, and return its other lines without a first that only numbers it."""
        is_styled_heading = block.is_heading and not self._parse(block.lines).is_whole
        for index, line in enumerate(block.lines):
            text = _text(line)
            if year := _YEAR_HEADING.fullmatch(text):
                self._year = int(year[1])
            elif _is_heading(text) or is_styled_heading:
                self._enter(text)
            elif block.is_item and all(_COLUMN_HEADING.fullmatch(_text(cell)) for cell in block.lines):
                break
            elif not (LIST_LABEL.fullmatch(text) or _NUMBER.fullmatch(text)):
                return block.lines[index:]
        return []

    def _enter(self, heading: str) -> None:
        self.heading, self._year = heading, 0
        self.is_in_other_section = bool(_OTHER_SECTION.fullmatch(heading)) and not _WORKS_SECTION.search(heading)

    def _split(self, lines: list[WordLine]) -> list[list[WordLine]]:
        """Return the lines of a paragraph or row in one group, or in several if it holds several references."""
        if len(lines) == 1:
            return [lines]
        alone = [self._parse([line]) for line in lines]
        are_starts = [_is_numbered(one.text) or (one.is_work and bool(one.entry.creators)) for one in alone]
        if sum(are_starts) < 2:
            return [lines]
        groups = [[lines[0]]]
        for line, passage, is_start in zip(lines[1:], alone[1:], are_starts[1:], strict=True):
            is_heading = _is_heading(passage.text) or _YEAR_HEADING.fullmatch(passage.text)
            opens_with_names = passage.starts_with_name and not LIST_LABEL.match(_text(groups[-1][0]))
            if is_start or passage.is_work or is_heading or opens_with_names:
                groups.append([])
            groups[-1].append(line)
        return groups

    def _joined(self, passage: Passage, following: list[WordBlock]) -> tuple[Passage, int]:
        """Return a passage with the following paragraphs that complete it, and how many those are."""
        best, joined = passage, 0
        lines = list(passage.lines)
        for count, block in enumerate(following, 1):
            if passage.is_prose or not self._may_continue(block, best, _text(lines[-1])):
                break
            lines = [*lines, *block.lines]
            whole = self._parse(lines)
            if whole.is_whole and (whole.is_sure or best.is_work):
                best, joined = whole, count
        return best, joined

    def _may_continue(self, block: WordBlock, passage: Passage, last_line: str) -> bool:
        """Tell whether a block can be the rest of a passage, and is not the start of something else."""
        if not block.lines or block.is_heading or block.is_item:
            return False
        text = _text(block.lines[0])
        if _IDENTIFIER_LINE.fullmatch(text):
            return True
        if _is_heading(text) or _YEAR_HEADING.fullmatch(text) or LIST_LABEL.match(text):
            return False
        is_cut_short = not last_line.endswith(".") and text[0].islower()
        if passage.is_whole and not is_cut_short:
            return False
        alone = self._parse(block.lines)
        is_another_start = alone.starts_with_name and (passage.starts_with_name and passage.is_work)
        return not (alone.is_prose or is_another_start or (alone.is_work and alone.entry.creators and alone.is_sure))


def _text(line: WordLine) -> str:
    return text_of(line.runs).strip()


def _is_heading(text: str) -> bool:
    """Tell whether a line reads like the name of a section, whatever its style."""
    is_short = len(text.split()) <= _MAX_HEADING_WORDS and not text.endswith(".") and "," not in text
    names_works = _WORKS_SECTION.search(text) and not _VOLUME_OR_YEAR.search(text)
    return is_short and bool(names_works or _OTHER_SECTION.fullmatch(text))


def _is_numbered(text: str) -> bool:
    """Tell whether a line starts with a number or a bullet that was typed, and goes on after it."""
    label = LIST_LABEL.match(text)
    return label is not None and len(text) - label.end() >= MIN_REFERENCE_LENGTH
