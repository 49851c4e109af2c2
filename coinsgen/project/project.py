"""A project: its settings, the folder that they stand in, and the bibliography that they name."""

import glob
import re
from functools import partial
from pathlib import Path

from msgspec import Struct

from coinsgen.bibliography.pipeline import Bibliography, read_bibliography, read_records
from coinsgen.config.settings import Config
from coinsgen.formats.fields import normalize_field_name
from coinsgen.formats.hosts.finding import HostSite, site_of, work_files_in
from coinsgen.formats.options import ReadOptions
from coinsgen.model import ConfigError, Diagnostics, Entry, Origin
from coinsgen.project.fetched.records import FetchedData
from coinsgen.project.sources import expand_source
from coinsgen.services.identifying import identifier_of
from coinsgen.utils.files import STANDARD_INPUT
from coinsgen.utils.problems import collecting_or_raising

#: The folder in a project for results that are slow to make and safe to delete.
CACHE = ".coinsgen-cache"
#: The folder in the content folder where `sync` and `holdings` store what they fetch.
FETCHED = "fetched"

# The folder before a pattern's first wildcard: "members" in "members/*.bib".
_FOLDER_BEFORE_WILDCARD = re.compile(r"([^*?\[]+)/[^/]*[*?\[]")


class Project(Struct, frozen=True):
    """The settings of a site, and the way to its files and its works."""

    config: Config
    root: Path = Path()  # the folder that paths in the settings start from
    config_file: Path | None = None
    given_sources: tuple[str, ...] = ()  # from the command line; they replace `config.sources`
    lines: dict[str, int] = {}  # the line of each top-level setting in `config_file`

    @property
    def content(self) -> Path:
        """The folder of the user's bibliographies, pages and other files."""
        return self.root / self.config.content

    @property
    def output(self) -> Path:
        """The folder that the site is built into."""
        return self.root / self.config.output

    @property
    def fetched_folder(self) -> Path:
        """The folder of the files that `sync` and `holdings` write."""
        return self.content / FETCHED

    @property
    def theme_folder(self) -> Path | None:
        """The folder of the user's own theme, if there is one."""
        name = self.config.theme
        return next((path for path in (self.root / "themes" / name, self.root / name) if path.is_dir()), None)

    @property
    def uses_content(self) -> bool:
        """Whether the project's pages and fetched lists belong to this run.

        They do not if the command line names sources that leave out some of the project's own, which pages may cite.
        """
        if not self.given_sources:
            return True
        if self.config_file is None:
            return False
        own_sources = self.config.sources or [self.config.content]
        own_paths = {
            Path(file).resolve() for source in own_sources for file in expand_source(source, self.root, self.content)
        }
        return own_paths <= self.source_paths()

    @property
    def has_own_content(self) -> bool:
        """Whether the content folder is the project's, and not that of a Hugo site in the same place."""
        return not work_files_in(self.content)

    @property
    def origin(self) -> Origin:
        """The settings file as a whole, for a message about it."""
        return Origin(str(self.config_file or ""))

    def origin_of(self, setting: str) -> Origin:
        """Return the file and line of a top-level setting, for a message about it."""
        return Origin(self.origin.file, self.lines.get(setting, 0))

    def source_files(self) -> list[str]:
        """Return each source file once, in the order given. The files of a folder or pattern are sorted by name."""
        files = []
        if self.given_sources:
            for source in self.given_sources:
                files += expand_source(source, Path(), self.content) or [
                    source
                ]  # reading it will say that it is missing
        elif self.config.sources:
            for source in self.config.sources:
                files += self._expand_configured_source(source)
        else:
            files = expand_source(self.config.content, self.root, self.content)
            files = files or [str(file) for file in work_files_in(self.root)]
        by_path = {file if file == STANDARD_INPUT else Path(file).resolve(): file for file in files}
        if self.config_file:
            by_path.pop(self.config_file.resolve(), None)
        return list(by_path.values())

    def host_sites(self) -> list[HostSite]:
        """Return each site of another generator that works are read from."""
        try:
            return list(dict.fromkeys(filter(None, map(site_of, self.source_files()))))
        except ConfigError:
            return []  # a source is missing, which reading the sources reports

    def source_paths(self) -> set[Path]:
        """Return the resolved path of each source file."""
        return {Path(file).resolve() for file in self.source_files()}

    def source_folders(self) -> set[Path]:
        """Return the resolved path of each folder that `sources` names as a whole."""
        paths = (self.root / source for source in self.config.sources)
        return {path.resolve() for path in paths if path.is_dir()}

    def named_folders(self) -> list[Path]:
        """Return each folder that this run reads as a whole, as its path was given."""
        root, sources = self._sources_in_effect()
        return [root / source for source in sources if (root / source).is_dir()]

    def pattern_folders(self) -> list[Path]:
        """Return the folder that each pattern in `sources` picks from, such as "members" for "members/*.bib"."""
        if self.given_sources:
            return []
        matches = (_FOLDER_BEFORE_WILDCARD.match(source) for source in self.config.sources)
        return [self.root / folder[1] for folder in matches if folder]

    def _sources_in_effect(self) -> tuple[Path, tuple[str, ...]]:
        """Return the sources of this run, after the folder that they are relative to."""
        if self.given_sources:
            return Path(), self.given_sources
        return self.root, self.config.sources or (self.config.content,)

    def refuse_as_output(self, target: str | None, *others: str | Path, may_be_a_source: bool = False) -> None:
        """Raise ConfigError if `target` is the settings file, the desk's database, a source or one of `others`."""
        if not target or target == STANDARD_INPUT:
            return
        inputs = [self.config_file, self.root / self.config.desk.database, *others]
        protected = {Path(file).resolve() for file in inputs if file}
        if not may_be_a_source:
            protected |= self.source_paths()
        if Path(target).resolve() in protected:
            message = "this is one of the command's own inputs; name another file"
            raise ConfigError("bad-output", message, Origin(target))

    def read_options(self, *, public: bool = True, format: str = "", keeps_unknown: bool = True) -> ReadOptions:
        """Return the options with which the project's sources are read."""
        config = self.config
        field_names = [(normalize_field_name(own), normalize_field_name(usual)) for own, usual in config.fields.items()]
        return ReadOptions(
            format=format,
            encoding=config.encoding,
            public=public,
            keeps_unknown=keeps_unknown,
            private_fields=tuple(name for names in config.private_fields for name in names.split(",")),
            field_names=tuple(field_names),
        )

    def fetched(self) -> FetchedData:
        """Open what `sync` and `holdings` have stored."""
        return FetchedData(self.fetched_folder, self.config, self.read_options())

    def entries(self, *, diagnostics: Diagnostics | None = None) -> list[Entry]:
        """Return the works that a build would publish.

        Problems go into `diagnostics`. Without it, an entry that is lost raises CoinsgenError.
        """
        with collecting_or_raising(diagnostics, self.config.checks) as problems:
            return self.read_entries(problems)

    def read_entries(self, diagnostics: Diagnostics) -> list[Entry]:
        """Return the works that a build would publish, and report every problem to `diagnostics`."""
        return self.read_bibliography(diagnostics).works

    def read_bibliography(
        self, diagnostics: Diagnostics, *, format: str = "", merge: bool | None = None, keeps_unknown: bool = True
    ) -> Bibliography:
        """Return the bibliography as it is published: the user's entries, completed, and then the fetched lists.

        `merge` overrides the setting `merge_duplicates`. The other keywords are those of `ReadOptions`.
        """
        if merge is None:
            merge = self.config.merge_duplicates
        fetched = self.fetched()
        return read_bibliography(
            self._checked_source_files(diagnostics),
            self.read_options(format=format, keeps_unknown=keeps_unknown),
            diagnostics,
            merge=merge,
            complete=partial(_complete, fetched=fetched, merge=merge, diagnostics=diagnostics),
            fetched=fetched.listed_entries if self.uses_content else None,
        )

    def read_local_entries(self, diagnostics: Diagnostics) -> list[Entry]:
        """Return the records of the user's own files, neither completed nor merged, and without private fields."""
        return read_records(self._checked_source_files(diagnostics), self.read_options(), diagnostics)

    def _expand_configured_source(self, source: str) -> list[str]:
        """Return the files of one item of `sources`. A pattern or a folder may have none, but a file must exist."""
        files = expand_source(source.replace("\\", "/"), self.root, self.content)
        if not files and not glob.has_magic(source) and not (self.root / source).is_dir():
            raise ConfigError("missing-file", f'sources: there is no file "{source}"', self.origin_of("sources"))
        return files

    def _checked_source_files(self, diagnostics: Diagnostics) -> list[str]:
        """Return the source files, after making sure that there is something to read and no pattern is mistyped."""
        files = self.source_files()
        if not (files or self.config.work_lists):
            advice = "name a file, as in `coinsgen build refs.bib`, or list it under sources"
            raise ConfigError("no-sources", f"no bibliography was found; {advice}", self.origin)
        if not self.given_sources:
            for pattern in self.config.sources:
                folder = _FOLDER_BEFORE_WILDCARD.match(pattern)
                if folder and not (self.root / folder[1]).is_dir():
                    message = f'sources: there is no folder "{folder[1]}"'
                    diagnostics.warn("no-entries", message, self.origin_of("sources"))
        return files


def _complete(records: list[Entry], *, fetched: FetchedData, merge: bool, diagnostics: Diagnostics) -> list[Entry]:
    """Fill in the incomplete records from the fetched data, and warn about each that still has only an identifier."""
    entries = [fetched.completed(record) for record in records]
    untitled = [entry for entry in entries if not entry.title]
    # Merging will give an entry its title if another record with the same identifier has one.
    titled = {identifier_of(entry) for entry in entries if entry.title} if untitled and merge else set()
    for entry in untitled:
        identifier = identifier_of(entry)
        if identifier and identifier not in titled:
            message = f"{identifier} has no title yet; run `coinsgen sync` to fill it in"
            diagnostics.warn("not-synced", message, entry.origin, entry.key)
    return entries
