"""The citation style of a site: the web layout, a built-in style, or a CSL file through pandoc."""

from collections.abc import Callable, Sequence
from pathlib import Path

from coinsgen.formats.csl.writer import to_citeproc_item
from coinsgen.model import ConfigError, Entry, Name, RichText
from coinsgen.model.richtext import Node
from coinsgen.project.project import CACHE, Project
from coinsgen.utils.suggestions import did_you_mean

WEB = "web"

MarkName = Callable[[Name, str], Node]


class Citing:
    def __init__(self, project: Project, entries: Sequence[Entry]) -> None:
        name = project.config.style
        self.is_web = name.lower() in {WEB, "default"}
        self.is_numeric = True
        self._formatted: dict[str, RichText] = {}
        if self.is_web:
            return
        from coinsgen.styles import STYLES

        if name.lower().endswith(".csl"):
            from coinsgen.styles.pandoc import CslFile

            style = CslFile(project.root / name, project.config.language, project.root / CACHE)
            references = style.references([to_citeproc_item(entry) for entry in entries])
            self._formatted = {entry.key: text for entry, text in zip(entries, references, strict=True)}
            self._style, self.is_numeric = STYLES["chicago"], style.is_numeric
        elif name.lower() in STYLES:
            self._style = STYLES[name.lower()]
            self.is_numeric = self._style.is_numeric
        else:
            advice = did_you_mean(Path(name).stem, [WEB, *STYLES])
            raise ConfigError(
                "bad-setting", f'style: "{name}" is not built in or a .csl file; {advice}', project.origin_of("style")
            )

    def reference(self, entry: Entry, mark_name: MarkName | None = None, year_suffix: str = "") -> RichText:
        """Not for the web layout, which is a template."""
        if entry.key in self._formatted:
            return self._formatted[entry.key]
        return self._style.reference(entry, mark_name, year_suffix=year_suffix)

    def in_text(self, entry: Entry, locator: str = "", year_suffix: str = "", *, without_authors: bool = False) -> str:
        """Not for numeric styles."""
        suffix = "" if self._formatted else year_suffix
        return self._style.in_text(entry, locator, year_suffix=suffix, without_authors=without_authors)
