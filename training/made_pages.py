"""Making pages whose references are known, in the layouts that real pages have."""

import re
from collections.abc import Callable
from html import escape
from itertools import cycle
from random import Random
from string import ascii_lowercase

from grammar import Flags, Grammar
from marked import read_pieces
from page_blocks import Extent

from coinsgen.formats.references import Face

# Marks for where a reference and any other entry start and end, which are taken out again.
_REFERENCE, _OTHER, _END = "\x02", "\x03", "\x04"
_MARKS = re.compile(f"[{_REFERENCE}{_OTHER}{_END}]".encode())
_FACE_TAGS = ((Face.ITALIC, "<i>{}</i>"), (Face.BOLD, "<b>{}</b>"), (Face.LINK, "<a href=x>{}</a>"))
_LANGUAGES = {"en": 24, "de": 3, "fr": 3, "es": 1, "pt": 1, "cs": 1, "ru": 2, "ja cjk": 2, "zh cjk": 2}
_KINDS = {"article": 5, "paper": 3, "book": 4, "chapter": 2, "web": 1, "thesis": 0.5}
_OTHER_KINDS = {"news": 3, "talks": 4, "awards": 3, "career": 3, "people": 2, "programme": 3, "notes": 1}
_OTHER_KINDS |= {"software": 2, "posts": 2, "prose": 3}
_HEADINGS = {"<h2>{}</h2>": 6, "<h3>{}</h3>": 4, "<h4>{}</h4>": 1, "<p><b>{}</b></p>": 2, "<b>{}</b><br>": 1}
_HEADINGS |= {"<p>{}:</p>": 0.5, "<div class=head>{}</div>": 0.5}


def _each(template: str) -> Callable[[list[str]], str]:
    return lambda lines: "".join(template.format(line, n=name) for line, name in zip(lines, cycle(ascii_lowercase)))


def _first_and_rest(first: str, rest: Callable[[list[str]], str], around: str = "{}") -> Callable[[list[str]], str]:
    return lambda lines: first.format(lines[0]) + (around.format(rest(lines[1:])) if lines[1:] else "")


def _rest_and_last(around: str, last: str) -> Callable[[list[str]], str]:
    return lambda lines: around.format(_each("<div>{}</div>")(lines[:-1])) + last.format(lines[-1])


_BROKEN = "<br>".join
# How the lines of one entry are set.
_LINE_LAYOUTS = {
    _BROKEN: 10,
    _each("<div class={n}>{}</div>"): 3,
    _each("<div>{}</div>"): 1,
    _each("<p>{}</p>"): 3,
    _first_and_rest("<h4>{}</h4>", _each("<p>{}</p>")): 2,
    _first_and_rest("<h3>{}</h3>", _BROKEN, "<p>{}</p>"): 2,
    _first_and_rest("<p>{}</p>", _BROKEN, "<div class=more>{}</div>"): 0.7,
    _first_and_rest("{}", _each("<li>{}</li>"), "<ul>{}</ul>"): 0.7,
    _first_and_rest("<p>{}</p>", _BROKEN, "<blockquote>{}</blockquote>"): 0.3,
    _rest_and_last("<div class=meta>{}</div>", "<h3>{}</h3>"): 0.5,
}
# What holds the list, what holds an entry, and how the lines are set if that follows from it.
_LIST_LAYOUTS = {
    ("<ul>{}</ul>", "<li>{}</li>", None): 12,
    ("{}", "<p>{}</p>", _BROKEN): 7,
    ("<div>{}</div>", "<p>{}</p><p></p>", _BROKEN): 1,
    ("<div>{}</div>", "<div class=entry>{}</div>", None): 3,
    ("{}", "<div class=row><div class=side>{label}</div><div class=main>{}</div></div>", None): 1.5,
    ("{}", "<article>{}</article>", None): 0.7,
    ("{}", "<ul><li>{}</li></ul>", None): 0.5,
    ("{}", "<table><tr><td>{label}<td>{}</table>", None): 0.5,
    ("<table>{}</table>", "<tr><td>{label}<td>{}", None): 2,
    ("<table>{}</table>", "<tr>{}", _each("<td>{}")): 2,
    ("<table>{}</table>", "{}", _first_and_rest("<tr><td>{}", _BROKEN, "<tr><td>{}")): 0.6,
    ("<table>{}</table>", "<tr><td rowspan=2>{label}{}", _first_and_rest("<td>{}", _BROKEN, "<tr><td>{}")): 1,
    ("<table>{}</table>", "{}<tr><td>", _each("<tr><td>{}")): 0.3,
    ("<dl>{}</dl>", "<dt>{label}<dd>{}", None): 1.2,
    ("<dl>{}</dl>", "{}", _first_and_rest("<dt>{}", _BROKEN, "<dd>{}")): 1,
    ("<div>{}</div>", "{}<br><br>", _BROKEN): 2.5,
    ("<p>{}</p>", "{}<br>", _BROKEN): 2,
    ("{}", "{}", None): 4,
    ("{}", "{}<hr>", None): 0.6,
    ("{}", "{}<p></p>", _each("<p>{}</p>")): 1,
}
_SIDE_LABELS = ("", "", "[%number]", "%number.", "%number", "%year", "%acronym", "%acronym%month", "[%acronym%month]")


class PageMaker:
    """Makes pages from a grammar of names, references and pages."""

    def __init__(self, grammar: Grammar, random: Random) -> None:
        self._grammar = grammar
        self._random = random

    def make(self) -> tuple[bytes, list[Extent]]:
        """Return a page, and where each of its entries is."""
        flags = frozenset(self._pick(_LANGUAGES).split())
        heading = self._pick(_HEADINGS)
        share_with_works = self._random.choice([0, 0.3, 0.6, 1, 1])
        parts = [f"<html><meta charset=utf-8><title>{self._html('page_title', flags)}</title>"]
        parts.append(self._pick({"": 6, "<table><tr><td>": 1.5, "<article>": 1.5, "<div class=page>": 2}))
        if self._chance(0.4):
            parts.append(self._list("menu_item", flags, _OTHER, 5))
        for _ in range(self._random.choice([1, 1, 2, 3, 4])):
            is_works = self._chance(share_with_works)
            section = self._works(flags, heading) if is_works else self._others(flags, heading)
            parts.append(f"<div>{section}</div>" if self._chance(0.3) else section)
        if self._chance(0.4):
            parts.append(self._list("footer", flags, _OTHER, 1))
        return _without_marks("".join(parts))

    def _works(self, flags: Flags, heading: str) -> str:
        if self._chance(0.5):
            flags |= {"one_kind", self._pick(_KINDS)}
        elif self._chance(0.06):
            flags |= {"title_last"}
        rule = "card" if self._chance(0.03) and "one_kind" in flags else "reference"
        html = self._heading(self._pick({"works_heading": 6, "vague_heading": 1.5, "": 2}), flags, heading)
        if self._chance(0.15):
            html += f"<p>{_OTHER}{self._html('paragraph', flags)}{_END}</p>"
        return html + self._list(rule, flags, _REFERENCE, self._random.choice([1, 1, 2, 2, 3, 3, 5, 8, 14]))

    def _others(self, flags: Flags, heading: str) -> str:
        flags |= {self._pick(_OTHER_KINDS)}
        html = self._heading(self._pick({"other_heading": 6, "vague_heading": 2, "": 2}), flags, heading)
        return html + self._list("other", flags, _OTHER, self._random.choice([1, 2, 3, 5, 8]))

    def _heading(self, rule: str, flags: Flags, template: str) -> str:
        return template.format(f"{_OTHER}{self._html(rule, flags)}{_END}") if rule else ""

    def _list(self, rule: str, flags: Flags, mark: str, count: int) -> str:
        """Return some entries in one layout and nearly one style, perhaps under headings that are years."""
        around, template, lay_out = self._pick(_LIST_LAYOUTS)
        lay_out = lay_out or self._pick(_LINE_LAYOUTS)
        if template.startswith("{}") and template[2:] in {"", "<hr>"} and lay_out is _BROKEN:
            template += "<br>"
        style, side_label = self._random.getrandbits(48), self._random.choice(_SIDE_LABELS)
        extras_share = self._random.choice([0, 0, 0, 0.3, 0.9]) if mark == _REFERENCE else 0
        is_wrapped, has_strays = self._chance(0.04), mark == _REFERENCE and self._chance(0.2)
        year_heading = self._pick(_HEADINGS) if self._chance(0.2) else ""

        groups: list[list[str]] = [[]]
        for _ in range(count):
            is_stray = has_strays and self._chance(0.3)
            if is_stray:
                lines = self._html(
                    "other", flags | {self._random.choice(["notes", "prose", "programme", "talks"])}
                ).split("\n")
            else:
                lines = self._html(rule, flags, style if self._chance(0.85) else None, is_wrapped).split("\n")
            while self._chance(extras_share) and len(lines) < 6:
                lines += self._html("extra", flags, style).split("\n")
            entry = template.format(
                lay_out([line for line in lines if line.strip()] or [""]), label=self._grammar.fill(side_label)
            )
            groups[-1].append(f"{_OTHER if is_stray else mark}{entry}{_END}")
            if year_heading and self._chance(0.4):
                groups.append([])
        return "".join(
            year_heading.format(f"{_OTHER}{self._grammar.fill('%year')}{_END}") + around.format("".join(group))
            for group in groups
            if group
        )

    def _html(self, rule: str, flags: Flags, style: int | None = None, is_wrapped: bool = False) -> str:
        """Return a sample as HTML, with "\\n" between its lines."""
        html = ""
        for piece in read_pieces(self._grammar.sample(rule, flags, style)):
            text = piece.text
            if is_wrapped:
                text = "".join("\n" if letter == " " and self._chance(0.08) else letter for letter in text)
            lines = escape(text, quote=False).split("\n")
            for face, template in _FACE_TAGS:
                lines = [template.format(line) if piece.face & face and line else line for line in lines]
            html += "\n".join(lines)
        return html

    def _pick(self, weights: dict):
        return self._random.choices(list(weights), list(weights.values()))[0]

    def _chance(self, probability: float) -> bool:
        return self._random.random() < probability


def _without_marks(html: str) -> tuple[bytes, list[Extent]]:
    marked, extents = html.encode(), []
    marks = list(_MARKS.finditer(marked))
    for number in range(0, len(marks), 2):
        opening, closing = marks[number : number + 2]
        extents.append(
            Extent(opening.start() - number, closing.start() - number - 1, opening[0] == _REFERENCE.encode())
        )
    return _MARKS.sub(b"", marked), extents
