"""A theme's templates, static files and strings. What a user's theme lacks is taken from the default theme."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from traceback import extract_tb
from typing import Any

import jinja2
from markupsafe import Markup

from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.strings import PLACEHOLDER, Strings
from coinsgen.project.languages import read_theme_strings
from coinsgen.project.project import Project
from coinsgen.utils.decoding import decode
from coinsgen.utils.suggestions import did_you_mean


def _find_default_theme() -> Path:
    """Return the default theme's folder. A wheel has it inside the package, and a checkout beside the package."""
    package = Path(__file__).resolve().parent.parent
    in_wheel = package / "themes" / "default"
    return in_wheel if in_wheel.is_dir() else package.parent / "themes" / "default"


DEFAULT_THEME = _find_default_theme()

#: Jinja yields a page as many short strings. Joining this many keeps the pieces few, and each of them small.
_STRINGS_PER_PIECE = 200
#: Users may add strings with these prefixes, for links, types, genres and statuses that the theme has no word for.
_OPEN_PREFIXES = ("link_", "phrase_", "type_", "types_")


class Theme:
    """The theme in `folder`, laid over the default theme. Without a folder, it is the default theme alone."""

    def __init__(
        self, folder: Path | None = None, diagnostics: Diagnostics | None = None, language: str = "en"
    ) -> None:
        diagnostics = diagnostics or Diagnostics()
        self._folders = [DEFAULT_THEME]  # the first that has a file wins
        if folder is not None and folder.resolve() != DEFAULT_THEME:
            self._folders.insert(0, folder)
        self._macros: dict[tuple[str, str], Callable[..., Markup]] = {}  # by template and name
        self.strings = read_theme_strings(self._folders[::-1], language, diagnostics)
        self.environment = _make_environment(self._folders, diagnostics)
        self.environment.globals["t"] = self.strings

    def render(self, template: str, **context: object) -> str:
        """Render the named template with the given variables."""
        with self.errors_explained():
            return self.environment.get_template(template).render(context)

    def render_in_pieces(self, template: str, **context: object) -> Iterator[str]:
        """Render a template and yield its text piece by piece.

        Holding a page of 10,000 works as one string would add half to the memory that its build needs.
        """
        with self.errors_explained():
            strings = self.environment.get_template(template).generate(context)
            while piece := list(islice(strings, _STRINGS_PER_PIECE)):
                yield "".join(piece)

    def macro(self, template: str, name: str) -> Callable[..., Markup]:
        """Return a macro that renders a work, from the template that defines it."""
        if (template, name) not in self._macros:
            with self.errors_explained():
                macro: Any = getattr(self.environment.get_template(template).module, name, None)
                if not getattr(macro, "arguments", ()):  # it is missing, is not a macro, or takes no work
                    raise jinja2.TemplateError(f"{template} must define the macro {name}(work)")
                self._macros[template, name] = macro
        return self._macros[template, name]

    def static_files(self) -> dict[str, Path]:
        """Return the theme's stylesheets, scripts and other such files, by their paths under static/."""
        files = {}
        for layer in reversed(self._folders):
            static = layer / "static"
            for file in sorted(static.rglob("*")):
                if file.is_file() and not file.name.startswith("."):
                    files[file.relative_to(static).as_posix()] = file
        return files

    @contextmanager
    def errors_explained(self) -> Iterator[None]:
        """Turn a mistake in a user's template into a ConfigError with its file and line. Other errors pass."""
        try:
            yield
        except CoinsgenError:
            raise
        except Exception as error:
            origin = self._origin_in_user_theme(error)
            if origin is None:
                raise
            if isinstance(error, jinja2.TemplateNotFound):
                message = f'there is no template "{error.name}"'
            else:
                message = str(error)
            raise ConfigError("bad-template", message.partition("\n")[0], origin) from None

    def _origin_in_user_theme(self, error: Exception) -> Origin | None:
        """Return the place in the user's theme that caused an error, or None if the theme did not cause it."""
        folder = self._folders[0]
        if folder == DEFAULT_THEME:
            return None
        for frame in reversed(extract_tb(error.__traceback__)):
            if Path(frame.filename).resolve().is_relative_to(folder.resolve()):
                return Origin(frame.filename, frame.lineno or 0)
        if isinstance(error, jinja2.TemplateError):
            return Origin(str(folder))
        return None


def _make_environment(folders: Sequence[Path], diagnostics: Diagnostics) -> jinja2.Environment:
    """Return a Jinja environment that takes each template from the first of the theme folders that has it."""
    # "default/base.html" always names the default theme's, so that an override can extend what it replaces.
    originals = jinja2.PrefixLoader({"default": jinja2.FileSystemLoader(DEFAULT_THEME / "templates")})
    layers = _DecodingLoader([folder / "templates" for folder in folders], diagnostics)
    return jinja2.Environment(
        loader=jinja2.ChoiceLoader([originals, layers]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        optimized=False,  # folding constants takes longer than it saves
    )


class _DecodingLoader(jinja2.FileSystemLoader):
    """Reads a template in whatever encoding its editor saved it."""

    def __init__(self, folders: Sequence[Path], diagnostics: Diagnostics) -> None:
        # Jinja's own reading serves only to find the file, and Latin-1 refuses no byte.
        super().__init__(folders, encoding="latin-1")
        self._diagnostics = diagnostics
        self._texts: dict[Path, str] = {}
        # A user's templates are decoded at once. Later, a worker process might be the one to warn, and be unheard.
        for folder in folders[:-1]:
            for file in sorted([*folder.rglob("*.html"), *folder.rglob("*.xml")]):
                with suppress(OSError, InputError):  # raised again if the template is used
                    self._text_of(file)

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        """Return what Jinja asks of a loader: the template's text, its file, and a test of whether it is current."""
        _, file, is_current = super().get_source(environment, template)
        return self._text_of(Path(file)), file, is_current

    def _text_of(self, file: Path) -> str:
        if file not in self._texts:
            self._texts[file] = decode(file.read_bytes(), str(file), self._diagnostics)
        return self._texts[file]


def load_theme(project: Project, diagnostics: Diagnostics | None = None) -> Theme:
    """Return the project's theme, with the strings that site.yaml replaces."""
    config, folder = project.config, project.theme_folder
    if folder is None and config.theme != "default":
        message = f'theme: there is no folder "themes/{config.theme}"'
        raise ConfigError("bad-setting", message, project.origin_of("theme"))
    theme = Theme(folder, diagnostics, config.language)
    for name, text in config.strings.items():
        _check_replacement(name, text, theme.strings, project.origin_of("strings"))
    theme.strings.update(config.strings)
    return theme


def _check_replacement(name: str, text: str, strings: Strings, origin: Origin) -> None:
    """Raise an error if a string in site.yaml has an unknown name, or a placeholder that would not be filled in."""
    if name not in strings and not name.startswith(_OPEN_PREFIXES):
        message = f"strings.{name}: there is no such string; {did_you_mean(name, strings)}"
        raise ConfigError("unknown-setting", message, origin)
    known = _placeholders(strings.get(name, ""))
    if not known:  # this string is never filled in, so a brace in it is only text
        return
    for placeholder in _placeholders(text):
        if placeholder not in known:
            message = f"strings.{name}: {placeholder} is not filled in; use {' and '.join(known)}"
            raise ConfigError("bad-setting", message, origin)


def _placeholders(text: str) -> list[str]:
    return [match[0] for match in PLACEHOLDER.finditer(text)]
