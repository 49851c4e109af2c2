"""Opening a project from its site.yaml."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from msgspec import structs

from coinsgen.config.settings import Config
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.records.nodes import LocatedDict, Value
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import ConfigError, Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.urls import is_web_url
from coinsgen.project.host_settings import with_host_settings
from coinsgen.project.project import Project
from coinsgen.utils.decoding import decode
from coinsgen.utils.files import read_bytes

CONFIG_FILES = ("site.yaml", "site.yml")

# A colour without quotation marks, as in "accent: #7a1f3d". To YAML it is a comment, but nobody means it as one.
_UNQUOTED_COLOUR = re.compile(
    r"""(?P<key> (?:^\ +|[{,]\ *) (?:dark[_-])? (?:accent|background|text|color):\ + )
        (?P<colour> \#[0-9A-Fa-f]{3,8} )
        (?=\ *(?:$|[,}\#]))""",
    re.MULTILINE | re.VERBOSE,
)


def load_project(config_file: Path | None, sources: Sequence[str], diagnostics: Diagnostics) -> Project:
    """Open the project of `config_file`, else that of the current folder, else one with the default settings.

    Any `sources` replace those of the settings. From here on, `diagnostics` uses the severities that `checks` sets.
    Wrong settings raise ConfigError.
    """
    config_file = config_file or find_config_file(Path())
    if config_file is None:
        return with_host_settings(Project(_with_site_url(Config()), given_sources=tuple(sources)), diagnostics)
    settings = _read_settings(config_file, diagnostics)
    config = convert_settings(settings, Config, Origin(str(config_file)))
    diagnostics.severities = dict(config.checks)
    lines = settings.lines if isinstance(settings, LocatedDict) else {}
    project = Project(_with_site_url(config), config_file.parent, config_file, tuple(sources), lines)
    if config.content != Config().content and not project.content.is_dir():
        message = f'content: there is no folder "{config.content}"'
        raise ConfigError("missing-file", message, project.origin_of("content"))
    return _with_title_in_its_language(with_host_settings(project, diagnostics))


def _with_title_in_its_language(project: Project) -> Project:
    """Return the project with its language's word for "Publications" as the title, unless it has a title."""
    config = project.config
    is_reworded = config.language != Config().language or "default_title" in config.strings
    if not is_reworded or "title" in project.lines or config.title != Config().title:
        return project
    from coinsgen.project.theme import Theme  # Jinja is slow to import, and most commands need no theme

    strings = Theme(project.theme_folder, language=config.language).strings | config.strings
    return structs.replace(project, config=structs.replace(config, title=strings["default_title"]))


def _with_site_url(config: Config) -> Config:
    """Return the settings with the URL that a workflow has found out, if they have none of their own."""
    url = os.environ.get("COINSGEN_SITE_URL", "")
    if config.url or not url:
        return config
    if not is_web_url(url):
        raise ConfigError("bad-setting", "COINSGEN_SITE_URL must be a whole address that starts with https://")
    return structs.replace(config, url=url)


def find_config_file(folder: Path) -> Path | None:
    """Return the folder's site.yaml or site.yml, if it has one. A broken link counts, so that it gets reported."""
    return next((folder / name for name in CONFIG_FILES if os.path.lexists(folder / name)), None)


def _read_settings(config_file: Path, diagnostics: Diagnostics) -> Value:
    """Return the file's one YAML document, or None if it is empty."""
    name = str(config_file)
    try:
        text = decode(read_bytes(config_file), name, diagnostics)
        documents = load_yaml(Document(_UNQUOTED_COLOUR.sub(r'\g<key>"\g<colour>"', text), name), diagnostics)
    except InputError as error:
        raise ConfigError(error.diagnostic.code, error.diagnostic.message, error.diagnostic.origin) from None
    documents = [document for document in documents if document is not None]
    if len(documents) > 1:
        raise ConfigError("bad-setting", 'a line of "---" splits the settings in two; remove it', Origin(name))
    return documents[0] if documents else None
