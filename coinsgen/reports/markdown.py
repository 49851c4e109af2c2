"""A report in Markdown that reads the same in CommonMark, GitHub, Python-Markdown, kramdown and pandoc."""

import re
from collections.abc import Iterator, Sequence

from msgspec import structs

from coinsgen.model import Diagnostics
from coinsgen.model.richtext import Style
from coinsgen.reports.report import Report, ReportPart
from coinsgen.reports.runs import TextRun, by_link, flatten

#: Every parser takes a backslash before these. Any other character is escaped as an entity, which Liquid ignores too.
_TAKES_BACKSLASH = "*_[]#!.-+()"
_MARKUP = re.compile(
    r"""
      [\\`*_\[\]#<>{}|~^$@]
    | &(?=\#?\w+;)             # an entity
    | !$                       # an image, if a link follows
    | (?<=-)- | (?<=\.)\.      # a dash or an ellipsis
    | :(?=[\w+-]+:)            # an emoji, such as :smile:
    | (?<==)= | (?<=\+)\+      # marked or inserted text
    """,
    re.VERBOSE,
)
# The character without which GitHub would not make a link of "https://a.org" or "www.a.org".
_AUTOLINK = re.compile(r":(?=//)|(?<=www)\.", re.IGNORECASE)
# The start of a line that would open a list or another block. Its last character is the one to escape.
# To pandoc "iv." and "a)" open a list, but an initial such as "A." does not.
_BLOCK_START = re.compile(r"\A(?:[-+:=%!]|\((?=\w+\))|\w+\)|(?:\d+|[a-z]|[ivxlcdm]+|[IVXLCDM]{2,})\.(?= |$))")
# A URL that every parser takes as it stands between angle brackets.
_PLAIN_URL = re.compile(r"https?://[^&@%]+")
_ENTITY_START = re.compile(r"&(?=#?\w+;)")

_EMPHASIS = {Style.ITALIC: "*", Style.BOLD: "**"}
#: Asterisks are emphasis to every parser only after and before these characters, or at the ends of the text.
_BEFORE_EMPHASIS = " (“‘"
_AFTER_EMPHASIS = " .,;:()”’"
_TAGS = {
    Style.SUBSCRIPT: ("<sub>", "</sub>"),
    Style.SUPERSCRIPT: ("<sup>", "</sup>"),
    Style.SMALL_CAPS: ('<span style="font-variant:small-caps">', "</span>"),
    Style.CODE: ('<span style="font-family:monospace">', "</span>"),  # in <code>, kramdown shows the escapes
    Style.ITALIC: ("<em>", "</em>"),
    Style.BOLD: ("<strong>", "</strong>"),
}


def write_markdown_report(report: Report, diagnostics: Diagnostics) -> str:
    """Return the report as Markdown."""
    # Parsers number a list themselves, upwards, and some always from 1. Any other numbers must be text.
    has_lists = report.label(1) == "1." and all(map(_counts_from_one, report.parts))
    blocks = [f"# {_escape(report.title)}"] if report.title else []
    for part in report.parts:
        blocks += [f"{'#' * (level + 1)} {_escape(text)}" for level, text in part.headings]
        for item in part.items:
            label, text = report.label(item.number), _inline(flatten(item.reference.nodes))
            if has_lists:
                blocks.append(f"{label} {_as_paragraph(text)}")
            else:
                blocks.append(_as_paragraph(f"{_escape(label)} {text}"))
    return "\n\n".join(blocks) + "\n"


def _counts_from_one(part: ReportPart) -> bool:
    return all(item.number == number for number, item in enumerate(part.items, 1))


def _as_paragraph(text: str) -> str:
    return _BLOCK_START.sub(lambda start: start[0][:-1] + _escaped(start[0][-1]), text.strip())


def _inline(runs: Sequence[TextRun]) -> str:
    pieces = []
    stretches = list(by_link(runs))
    for position, (href, stretch) in enumerate(stretches):
        if stretch == [TextRun(href, href=href)] and _PLAIN_URL.fullmatch(href):
            pieces.append(f"<{href}>")
        elif href:
            url = _ENTITY_START.sub("&amp;", href)
            pieces.append(f"[{_styled(stretch, ends_text=True)}]({url})")
        else:
            pieces.append(_styled(stretch, ends_text=position == len(stretches) - 1))
    return "".join(pieces)


def _styled(runs: Sequence[TextRun], *, ends_text: bool) -> str:
    """Return runs of one link or of none, with asterisks where those are sure to work, and otherwise with tags."""
    runs = list(_with_spaces_outside(runs))
    pieces = []
    for position, run in enumerate(runs):
        text = _escape(run.text)
        opens = position == 0 or _is_gap(runs[position - 1], -1, _BEFORE_EMPHASIS)
        closes = ends_text if position == len(runs) - 1 else _is_gap(runs[position + 1], 0, _AFTER_EMPHASIS)
        if opens and closes and run.styles <= _EMPHASIS.keys():
            marks = "".join(_EMPHASIS[style] for style in run.styles)
            text = f"{marks}{text}{marks}"
        else:
            for style, (opening, closing) in _TAGS.items():
                if style in run.styles:
                    text = f"{opening}{text}{closing}"
        pieces.append(text)
    return "".join(pieces)


def _is_gap(neighbour: TextRun, index: int, characters: str) -> bool:
    return not neighbour.styles and neighbour.text[index] in characters


def _with_spaces_outside(runs: Sequence[TextRun]) -> Iterator[TextRun]:
    """Yield the runs with no style on the spaces at their ends, since "*a *" is not emphasis."""
    for run in runs:
        core = run.text.strip()
        if not run.styles:
            yield run
        elif not core:
            yield TextRun(run.text, href=run.href)
        else:
            before, _, after = run.text.partition(core)
            pieces = (TextRun(before, href=run.href), structs.replace(run, text=core), TextRun(after, href=run.href))
            yield from (piece for piece in pieces if piece.text)


def _escape(text: str) -> str:
    text = _MARKUP.sub(lambda markup: _escaped(markup[0]), text)
    return _AUTOLINK.sub(lambda markup: _escaped(markup[0]), text)


def _escaped(character: str) -> str:
    return f"\\{character}" if character in _TAKES_BACKSLASH else f"&#{ord(character)};"
