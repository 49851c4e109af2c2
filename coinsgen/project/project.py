"""A project: site.yaml, the folder that it stands in, and the bibliography that it names."""

import glob
import os
import re
from collections.abc import Sequence
from pathlib import Path

from msgspec import Struct

from coinsgen.bibliography.corrections import apply_corrections, is_correction
from coinsgen.bibliography.duplicates import merge_duplicates
from coinsgen.bibliography.keys import make_keys_unique
from coinsgen.bibliography.pipeline import read_keyless
from coinsgen.config.settings import Config
from coinsgen.config.validation import convert_settings
from coinsgen.formats.fields import normalize_field_name
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import LocatedDict
from coinsgen.formats.registry import FORMATS
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import ConfigError, Diagnostics, Entry, Origin
from coinsgen.model.errors import InputError
from coinsgen.project.fetched.records import FetchedData, identifier_of
from coinsgen.utils.decoding import decode
from coinsgen.utils.files import STANDARD_INPUT, read_bytes

CACHE = ".coinsgen-cache"
FETCHED = "fetched"
CONFIG_FILES = ("site.yaml", "site.yml")

SOURCE_SUFFIXES = frozenset(suffix for known in FORMATS.values() for suffix in known.suffixes)
_BEFORE_WILDCARD = re.compile(r"([^*?\[]+)/[^/]*[*?\[]")
# To YAML this is a comment, but nobody who types it means one.
_BARE_COLOUR = re.compile(
    r"(?m)((?:^ +|[{,] *)(?:dark[_-])?(?:accent|background|text): +)(#[0-9A-Fa-f]{3,8})(?= *(?:$|[,}#]))"
)


class Project(Struct, frozen=True):
    config: Config
    root: Path = Path()
    config_file: Path | None = None
    given_sources: tuple[str, ...] = ()  # from the command line; they replace `config.sources`
    lines: dict[str, int] = {}  # where each top-level setting stands

    @property
    def content(self) -> Path:
        return self.root / self.config.content

    @property
    def output(self) -> Path:
        return self.root / self.config.output

    @property
    def theme_folder(self) -> Path | None:
        """The user's own theme, if there is one."""
        name = self.config.theme
        return next((path for path in (self.root / "themes" / name, self.root / name) if path.is_dir()), None)

    @property
    def uses_content(self) -> bool:
        """Pages cite the project's own sources, so they are left out when other sources are named."""
        if not self.given_sources:
            return True
        named = self.source_paths()
        return self.config_file is not None and {Path(file).resolve() for file in self._existing_sources()} <= named

    def _existing_sources(self) -> list[str]:
        return [file for source in self.config.sources or [self.config.content] for file in _expand(source, self.root)]

    @property
    def origin(self) -> Origin:
        return Origin(str(self.config_file or ""))

    def origin_of(self, setting: str) -> Origin:
        return Origin(self.origin.file, self.lines.get(setting, 0))

    def source_files(self) -> list[str]:
        """Each file once, in the order given; the matches of a pattern or folder are sorted by name."""
        if self.given_sources:
            found = [file for source in self.given_sources for file in _expand(source, Path()) or [source]]
        elif self.config.sources:
            found = [file for source in self.config.sources for file in self._configured(source)]
        else:
            found = _expand(self.config.content, self.root)
        own = self.config_file.resolve() if self.config_file else None
        by_path = {file if file == STANDARD_INPUT else Path(file).resolve(): file for file in found}
        return [file for path, file in by_path.items() if path != own]

    def source_paths(self) -> set[Path]:
        return {Path(file).resolve() for file in self.source_files()}

    def refuse_as_output(self, target: str | None, *others: str | Path, may_be_a_source: bool = False) -> None:
        """Stop a command whose result would replace the settings, a source, the desk's database or `others`."""
        inputs = [self.config_file, self.root / self.config.desk.database, *others]
        if target and target != STANDARD_INPUT:
            kept = {Path(file).resolve() for file in inputs if file} | (
                set() if may_be_a_source else self.source_paths()
            )
            if Path(target).resolve() in kept:
                raise ConfigError(
                    "bad-output", "this is one of the command's own inputs; name another file", Origin(target)
                )

    def source_folders(self) -> set[Path]:
        """Those that `sources` names whole."""
        return {path.resolve() for source in self.config.sources if (path := self.root / source).is_dir()}

    def _configured(self, source: str) -> list[str]:
        found = _expand(source.replace("\\", "/"), self.root)
        if not found and not glob.has_magic(source) and not (self.root / source).is_dir():
            raise ConfigError("missing-file", f'sources: there is no file "{source}"', self.origin_of("sources"))
        return found

    def read_options(self, *, public: bool = True, format: str = "", keeps_unknown: bool = True) -> ReadOptions:
        config = self.config
        return ReadOptions(
            format=format,
            encoding=config.encoding,
            public=public,
            keeps_unknown=keeps_unknown,
            private_fields=tuple(name for names in config.private_fields for name in names.split(",")),
            field_names=tuple(
                (normalize_field_name(own), normalize_field_name(usual)) for own, usual in config.fields.items()
            ),
        )

    @property
    def fetched_folder(self) -> Path:
        return self.content / FETCHED

    def fetched(self) -> FetchedData:
        return FetchedData(self.fetched_folder, self.config, self.read_options())

    def read_local_entries(self, diagnostics: Diagnostics, *, keeps_unknown: bool = True) -> list[Entry]:
        """The user's own entries, as typed but for their private fields."""
        files = self.source_files()
        if not (files or self.config.zotero or self.config.synced_people):
            advice = "name a file, as in `coinsgen build refs.bib`, or list it under sources"
            raise ConfigError("no-sources", f"no bibliography was found; {advice}", self.origin)
        for pattern in () if self.given_sources else self.config.sources:
            folder = _BEFORE_WILDCARD.match(pattern)
            if folder and not (self.root / folder[1]).is_dir():
                diagnostics.warn("no-entries", f'sources: there is no folder "{folder[1]}"', self.origin_of("sources"))
        return read_keyless(files, self.read_options(keeps_unknown=keeps_unknown), diagnostics)

    def read_entries(self, diagnostics: Diagnostics, *, keeps_unknown: bool = True) -> list[Entry]:
        """The bibliography as it may be published: local entries, completed, and then the fetched lists."""
        fetched, merges = self.fetched(), self.config.merge_duplicates
        local = self.read_local_entries(diagnostics, keeps_unknown=keeps_unknown)
        corrections = [entry for entry in local if is_correction(entry)]
        entries = [fetched.completed(entry) for entry in local if not (corrections and is_correction(entry))]
        untitled = [entry for entry in entries if not entry.title]
        titled = {identifier_of(entry) for entry in entries if entry.title} if untitled and merges else set()
        for entry in untitled:
            if (identifier := identifier_of(entry)) and identifier not in titled:
                message = f"{identifier} has no title yet; run `coinsgen sync` to fill it in"
                diagnostics.warn("not-synced", message, entry.origin, entry.key)
        entries = make_keys_unique(entries, diagnostics, merge_repeats=merges)
        if self.uses_content and (listed := list(fetched.listed())):
            entries = make_keys_unique(entries + listed, Diagnostics(), merge_repeats=merges)
        if merges:
            entries = merge_duplicates(entries, diagnostics, typed_keys={entry.key for entry in local})
        return apply_corrections(entries, corrections, diagnostics)


def load_project(config_file: Path | None, sources: Sequence[str], diagnostics: Diagnostics) -> Project:
    """The project of `config_file`, else of a site.yaml in the current folder, else one with no settings."""
    config_file = config_file or next((path for path in map(Path, CONFIG_FILES) if os.path.lexists(path)), None)
    if config_file is None:
        return Project(Config(), given_sources=tuple(sources))
    name = str(config_file)
    try:
        text = _BARE_COLOUR.sub(r'\1"\2"', decode(read_bytes(config_file), name, diagnostics))
        values = load_yaml(Document(text, name), diagnostics)
    except InputError as error:
        raise ConfigError(error.diagnostic.code, error.diagnostic.message, error.diagnostic.origin) from None
    filled = [value for value in values if value is not None]
    if len(filled) > 1:
        raise ConfigError("bad-setting", 'a line of "---" splits the settings in two; remove it', Origin(name))
    config = convert_settings(filled[0] if filled else None, Config, Origin(name))
    diagnostics.severities = dict(config.checks)
    lines = filled[0].lines if filled and isinstance(filled[0], LocatedDict) else {}
    project = Project(config, config_file.parent, config_file, tuple(sources), lines)
    if config.content != Config().content and not project.content.is_dir():
        raise ConfigError(
            "missing-file", f'content: there is no folder "{config.content}"', project.origin_of("content")
        )
    return project


def _expand(source: str, root: Path) -> list[str]:
    """A link that leads nowhere is among the files, so that its works do not vanish unnoticed."""
    path = root / source
    if source == STANDARD_INPUT:
        return [source]
    if path.is_dir():
        files = (file for file in path.iterdir() if file.suffix.lower() in SOURCE_SUFFIXES)
        return sorted(str(file) for file in files if not file.is_dir() and not file.name.startswith((".", "~$")))
    if path.exists():
        return [str(path)]
    matches = (root / match for match in glob.glob(source, root_dir=root, recursive=True))  # noqa: PTH207
    return sorted(str(match) for match in matches if not match.is_dir())
