"""An extension for Python-Markdown that gives `[@key]` citations and `works` blocks to MkDocs, Pelican and others."""

import logging
import re
from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor

import coinsgen
from coinsgen.site.citation_syntax import CITATION_MARKER, FENCED_BLOCK, LIST_MARKER, CitationFinder, list_marker

# Lists are taken out before Markdown's own fenced code, and put back after its raw HTML.
_BEFORE_FENCED_CODE = 28
_LAST = -100
_LOG_LEVELS = {"error": logging.ERROR, "warning": logging.WARNING, "note": logging.DEBUG}


class CoinsgenExtension(Extension):
    """Name it as "coinsgen" among Markdown's extensions."""

    def __init__(self, **settings: Any) -> None:
        self.config = {
            "project": ["site.yaml", "The project's settings file"],
            "assets": ["", "The folder for the files that lists need; MkDocs needs none"],
            "assets_url": ["/coinsgen/", "The URL of that folder"],
        }
        super().__init__(**settings)

    def extendMarkdown(self, md: Markdown) -> None:  # noqa: N802
        """Add the steps that take lists and citations out of the text, and the one that renders them."""
        blocks = _WorksBlocks(md)
        md.preprocessors.register(blocks, "coinsgen", _BEFORE_FENCED_CODE)
        finder = CitationFinder(md, lambda key: _open_project(self.getConfig("project"))[0].has_work(key))
        rendering = _Rendering(md, blocks, finder, self.getConfigs())
        md.treeprocessors.register(_EndOfTree(rendering), "coinsgen", _LAST)
        md.postprocessors.register(rendering, "coinsgen", _LAST)


class _WorksBlocks(Preprocessor):
    """Replaces each `works` block by a numbered marker."""

    def __init__(self, md: Markdown) -> None:
        super().__init__(md)
        self.options: list[str] = []

    def run(self, lines: list[str]) -> list[str]:
        self.options = []
        return FENCED_BLOCK.sub(self._replace, "\n".join(lines)).split("\n")

    def _replace(self, block: re.Match[str]) -> str:
        if block["language"] != "works":
            return block[0]
        self.options.append(block["content"])
        return list_marker(len(self.options) - 1)


class _Rendering(Postprocessor):
    """Puts the lists and citations in place of their markers, and the references at the end."""

    def __init__(self, md: Markdown, blocks: _WorksBlocks, finder: CitationFinder, settings: dict[str, str]) -> None:
        super().__init__(md)
        self._blocks, self._finder, self._settings = blocks, finder, settings
        self.is_due = False  # whether the next text is the whole page

    def run(self, text: str) -> str:
        if not self.is_due:
            return CITATION_MARKER.sub("", text)  # a heading, on its way into a table of contents
        self.is_due = False
        text, citations = self._finder.in_order(text)
        if not citations and not LIST_MARKER.search(text):
            return text
        embedder, diagnostics = _open_project(self._settings["project"])
        place = self._place_in_mkdocs()
        logger = logging.getLogger("mkdocs.plugins.coinsgen" if place else "coinsgen")  # MkDocs shows only its own
        place = place or {"assets": self._settings["assets"] or None, "assets_url": self._settings["assets_url"]}
        parts = embedder.render(self._blocks.options, citations, **place)
        for problem in diagnostics.take_unshown():
            logger.log(_LOG_LEVELS[problem.severity], "%s", problem)

        text = self._finder.with_citations(text, parts.citations)
        return LIST_MARKER.sub(lambda marker: parts.lists[int(marker["number"])], text) + parts.references

    def _place_in_mkdocs(self) -> dict[str, Any]:
        """Return the folder that MkDocs is building into and the way there from this page, if MkDocs is running."""
        if "relpath" not in self.md.treeprocessors:
            return {}
        links: Any = self.md.treeprocessors["relpath"]
        assets_url = "../" * links.file.dest_uri.count("/") + "coinsgen/"
        return {"assets": Path(links.config.site_dir, "coinsgen"), "assets_url": assets_url, "page": links.file.src_uri}


class _EndOfTree(Treeprocessor):
    """Tells the rendering that all other steps are done with the tree. Some of those render single headings."""

    def __init__(self, rendering: _Rendering) -> None:
        super().__init__(rendering.md)
        self._rendering = rendering

    def run(self, root: Element) -> None:
        self._rendering.is_due = True


def _open_project(file: str) -> tuple[coinsgen.Embedder, coinsgen.Diagnostics]:
    """Return the project's embedder. Its bibliography is read again only if a file has changed, as in a preview."""
    project = coinsgen.load_project(file, diagnostics=coinsgen.Diagnostics())
    files = [Path(file), *map(Path, project.source_files()), *project.fetched_folder.glob("*")]
    return _embedder(Path(file).resolve(), tuple((path, path.stat().st_mtime_ns) for path in files))


@lru_cache(maxsize=1)
def _embedder(file: Path, _file_times: object) -> tuple[coinsgen.Embedder, coinsgen.Diagnostics]:
    diagnostics = coinsgen.Diagnostics()
    return coinsgen.Embedder(coinsgen.load_project(file, diagnostics=diagnostics), diagnostics=diagnostics), diagnostics


def makeExtension(**settings: Any) -> CoinsgenExtension:  # noqa: N802
    """Return the extension. Markdown calls this when it is named as "coinsgen.markdown"."""
    return CoinsgenExtension(**settings)
