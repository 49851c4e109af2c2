"""Markdown, with `[@key]` citations and `works` blocks that insert a list."""

import re
from collections import Counter
from collections.abc import Iterator
from html import escape, unescape
from string import ascii_lowercase

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markupsafe import Markup
from msgspec import Struct

from coinsgen.config.settings import Selection
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import Entry, Origin
from coinsgen.model.urls import is_relative
from coinsgen.site.context import Section, Site
from coinsgen.site.works import Work
from coinsgen.utils.suggestions import did_you_mean

_FENCE = re.compile(r"^(`{3,}|~{3,})[ \t]*(\S*).*\n((?:.*\n)*?)\1[ \t]*$", re.MULTILINE)
_CITATION = r"\[((?:[^\[\]@]*\s)?-?@[^\s\[\]][^\[\]]*)\](?![(\[:])"
_CITED = re.compile(r"\s*([^@]*?)(-?)@(\{[^}]+\}|[^\s,;]+)[\s,]*(.*?)\s*", re.DOTALL)
_TOKEN = re.compile("(?:<p>)?\x0elist(\\d+)\x0f(?:</p>)?|\x0ecite(\\d+)\x0f")
_PAGE_LINK = re.compile(r'(<a href=")([^"#]+)\.(?:md|markdown)(?=["#])')
_BEFORE_CITATION = 175  # after code spans and escapes, before links and emphasis


class Cited(Struct, frozen=True):
    prefix: str
    key: str
    locator: str
    is_named_in_text: bool  # [-@key], which leaves out the authors


def render_markdown(site: Site, document: Document, *, is_intro: bool = False) -> tuple[Markup, list[Entry]]:
    """The page's HTML, and the works in it. An introduction shares its page with the main list's anchors."""
    page = _Page(site, document, is_intro)
    return page.render(), page.entries


class _Citations(InlineProcessor):
    def __init__(self, markdown: Markdown, found: list[list[Cited]]) -> None:
        super().__init__(_CITATION, markdown)
        self._found = found

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str | None, int | None, int | None]:  # type: ignore[override]  # noqa: N802
        parts = [_CITED.fullmatch(self.unescape(part)) for part in m[1].split(";")]
        if not all(parts):
            return None, None, None
        self._found.append([Cited(part[1], part[3].strip("{}"), part[4], bool(part[2])) for part in parts if part])
        return f"\x0ecite{len(self._found) - 1}\x0f", m.start(), m.end()


class _Page:
    def __init__(self, site: Site, document: Document, is_intro: bool) -> None:
        self.entries: list[Entry] = []
        self._site = site
        self._document = document
        self._anchors = {f"work-{work.slug}" for work in site.works.values()} if is_intro else set()
        self._lists: list[str] = []
        self._citations: list[list[Cited]] = []
        self._numbers: dict[str, int] = {}
        self._suffixes: dict[str, str] = {}

    def render(self) -> Markup:
        markdown = Markdown(extensions=["extra", "sane_lists", "toc"], output_format="html")
        markdown.inlinePatterns.register(_Citations(markdown, self._citations), "citation", _BEFORE_CITATION)
        html = markdown.convert(_FENCE.sub(self._take_list, self._document.text))
        html = _PAGE_LINK.sub(lambda link: f"{link[1]}{link[2]}.html" if is_relative(link[2]) else link[0], html)
        # Markdown visits elements in no set order, so citations are numbered in the finished text.
        cited = list(self._cited_entries(int(token[2]) for token in _TOKEN.finditer(html) if token[2]))
        references = self._references(cited) if cited else ""
        html = _TOKEN.sub(lambda token: self._lists[int(token[1])] if token[1] else self._citation(int(token[2])), html)
        return Markup(html + references)

    def _take_list(self, fence: re.Match[str]) -> str:
        if fence[2] != "works":
            return fence[0]
        site, file = self._site, self._document.file
        line = self._document.text.count("\n", 0, fence.start()) + 1
        value = next(iter(load_yaml(Document("\n" * line + fence[3], file), site.diagnostics)), None)
        groups = site.selector.select(site.entries, convert_settings(value, Selection, Origin(file, line)))
        self.entries += (entry for group in groups for entry in group.entries)
        self._lists.append(
            site.theme.render("partials/list.html", sections=site.sections(groups, self._anchors), level=3)
        )
        return f"\n\x0elist{len(self._lists) - 1}\x0f\n"

    def _cited_entries(self, citations: Iterator[int]) -> Iterator[Entry]:
        seen: set[str] = set()
        for key in dict.fromkeys(cited.key for index in citations for cited in self._citations[index]):
            work = self._site.find_work(key)
            if work is None:
                self._report_unknown(key)
            elif work.entry.key not in seen:
                seen.add(work.entry.key)
                yield work.entry

    def _report_unknown(self, key: str) -> None:
        text = self._document.text
        outside_code = re.sub(r"`[^`\n]*`", "", _FENCE.sub(lambda fence: "\n" * fence[0].count("\n"), text))
        place = re.search(rf"@\{{?{re.escape(key)}(?=[\s,;\]}}])", outside_code)
        line = outside_code.count("\n", 0, place.start()) + 1 if place else 0
        advice = did_you_mean(key, self._site.works, otherwise="add the work or correct the key")
        self._site.diagnostics.error(
            "unknown-key", f'no work has the key "{key}"; {advice}', Origin(self._document.file, line)
        )

    def _references(self, cited: list[Entry]) -> str:
        site = self._site
        self.entries += cited
        if site.citing.is_numeric:
            self._numbers = {entry.key: number for number, entry in enumerate(cited, 1)}
        else:
            cited = site.selector.sort(cited, ["author", "date asc", "title"])
            self._tell_apart(cited)
        items = []
        for entry in cited:
            suffix = self._suffixes.get(entry.key)
            work = Work(entry, site.presenter, suffix) if suffix else site.works[entry.key]
            items.append(site.item(work, f"ref-{work.slug}", self._numbers.get(entry.key, 0)))
        sections = [Section(site.strings["references"], "ref-list", items)]
        return site.theme.render("partials/list.html", sections=sections, level=2)

    def _tell_apart(self, cited: list[Entry]) -> None:
        """2020a and 2020b, for works that would be cited alike."""
        labels = [self._site.citing.in_text(entry) for entry in cited]
        totals, used = Counter(labels), Counter[str]()
        for entry, label in zip(cited, labels, strict=True):
            if totals[label] > 1:
                self._suffixes[entry.key] = ascii_lowercase[used[label] % 26] * (used[label] // 26 + 1)
                used[label] += 1

    def _citation(self, index: int) -> str:
        is_numeric, parts = self._site.citing.is_numeric, []
        for cited in self._citations[index]:
            work, locator = self._site.find_work(cited.key), unescape(cited.locator)
            if work is None:
                parts.append(f"<mark>@{escape(cited.key)}?</mark>")
                continue
            if is_numeric:
                label = f"{self._numbers[work.entry.key]}{', ' if locator else ''}{locator}"
            else:
                suffix = self._suffixes.get(work.entry.key, "")
                label = self._site.citing.in_text(work.entry, locator, suffix, without_authors=cited.is_named_in_text)
            parts.append(f'{escape(unescape(cited.prefix))}<a href="#ref-{work.slug}">{escape(label)}</a>')
        has_words = any(cited.locator for cited in self._citations[index])
        text = f"[{('; ' if has_words else ', ').join(parts)}]" if is_numeric else f"({'; '.join(parts)})"
        return f'<span class="citation">{text}</span>'
