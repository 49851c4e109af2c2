"""Choosing a site's citation style: the web layout, a built-in style, or a CSL file."""

from collections.abc import Sequence
from pathlib import Path

from coinsgen.formats.csl.writer import to_citeproc_item
from coinsgen.model import ConfigError, Entry, RichText
from coinsgen.project.project import CACHE, Project
from coinsgen.project.theme import load_theme
from coinsgen.styles import STYLES, CitationStyle
from coinsgen.styles.marking import with_marked_names
from coinsgen.styles.name_lists import MarkName
from coinsgen.utils.suggestions import did_you_mean


class CslStyle:
    """The style in a project's CSL file. Starting pandoc is slow, so all entries are formatted in advance."""

    def __init__(self, project: Project, entries: Sequence[Entry]) -> None:
        from coinsgen.styles.pandoc import CslFile

        file = CslFile(project.root / project.config.style, project.config.language, project.root / CACHE)
        references = file.references([to_citeproc_item(entry) for entry in entries])
        self._references = {entry.key: text for entry, text in zip(entries, references, strict=True)}
        self.is_numeric = file.is_numeric

    def reference(self, entry: Entry, mark_name: MarkName | None = None, *, year_suffix: str = "") -> RichText:
        """Return the entry as pandoc formatted it, with its names marked. It can have no year suffix."""
        reference = self._references[entry.key]
        return with_marked_names(reference, entry.creators, mark_name) if mark_name else reference


def choose_style(project: Project, entries: Sequence[Entry]) -> CitationStyle | CslStyle | None:
    """Return the style that the `style` setting names, in the project's language, or None for the web layout."""
    setting = project.config.style
    name = setting.lower()
    if name in {"web", "default"}:
        return None
    if name.endswith(".csl"):
        return CslStyle(project, entries)
    if name in STYLES:
        return STYLES[name].in_language(load_theme(project).strings)
    advice = did_you_mean(Path(setting).stem, ["web", *STYLES])
    message = f'style: "{setting}" is not built in or a .csl file; {advice}'
    raise ConfigError("bad-setting", message, project.origin_of("style"))
