"""Finding a theme's templates, static files and words. A user's theme lies over the default one."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from traceback import extract_tb

import jinja2
from markupsafe import Markup

from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin
from coinsgen.model.strings import PLACEHOLDER, Strings
from coinsgen.project.project import Project
from coinsgen.utils.decoding import decode
from coinsgen.utils.suggestions import did_you_mean

_PACKAGE = Path(__file__).resolve().parent.parent
#: The wheel carries the theme inside the package; a checkout keeps it beside it.
DEFAULT_THEME = next(path for base in (_PACKAGE, _PACKAGE.parent) if (path := base / "themes" / "default").is_dir())

_OUTPUTS_IN_A_PIECE = 200


def _read_strings(path: Path, diagnostics: Diagnostics) -> dict[str, str]:
    text = decode(path.read_bytes(), str(path), diagnostics)
    values = next(iter(load_yaml(Document(text, str(path)), diagnostics)), None)
    return {name: str(text or "") for name, text in values.items()} if isinstance(values, dict) else {}


class _TemplateFolders(jinja2.FileSystemLoader):
    """Reads a template in whatever encoding its editor saved it."""

    def __init__(self, folders: Sequence[Path], diagnostics: Diagnostics) -> None:
        super().__init__(folders, encoding="latin-1")  # which refuses no byte; Jinja's reading only finds the file
        self._diagnostics = diagnostics

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        _, file, is_current = super().get_source(environment, template)
        return decode(Path(file).read_bytes(), file, self._diagnostics), file, is_current


class Theme:
    def __init__(self, folder: Path | None = None, diagnostics: Diagnostics | None = None) -> None:
        diagnostics = diagnostics or Diagnostics()
        self._folders = (
            [DEFAULT_THEME] if folder is None or folder.resolve() == DEFAULT_THEME else [folder, DEFAULT_THEME]
        )
        self._macros: dict[tuple[str, str], Callable[..., Markup]] = {}
        self.strings = Strings()
        for layer in reversed(self._folders):
            if (layer / "strings.yaml").is_file():
                self.strings.update(_read_strings(layer / "strings.yaml", diagnostics))
        # "default/base.html" always names the default theme's, so that an override can extend what it replaces.
        default = jinja2.PrefixLoader({"default": jinja2.FileSystemLoader(DEFAULT_THEME / "templates")})
        layers = _TemplateFolders([layer / "templates" for layer in self._folders], diagnostics)
        self.environment = jinja2.Environment(
            loader=jinja2.ChoiceLoader([default, layers]),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            optimized=False,  # folding constants takes longer than it saves
        )
        self.environment.globals["t"] = self.strings

    def render(self, template: str, **context: object) -> str:
        with self.explained():
            return self.environment.get_template(template).render(context)

    def render_in_pieces(self, template: str, **context: object) -> Iterator[str]:
        """As `render`, for a page that may be too long to be worth holding as one string."""
        with self.explained():
            outputs = self.environment.get_template(template).generate(context)
            while batch := list(islice(outputs, _OUTPUTS_IN_A_PIECE)):
                yield "".join(batch)

    def macro(self, template: str, name: str) -> Callable[..., Markup]:
        if (template, name) not in self._macros:
            with self.explained():
                module = self.environment.get_template(template).module
                if not getattr(getattr(module, name, None), "arguments", ()):
                    raise jinja2.TemplateError(f"{template} must define the macro {name}(work)")
                self._macros[template, name] = getattr(module, name)
        return self._macros[template, name]

    def static_files(self) -> dict[str, Path]:
        return {
            path.relative_to(layer / "static").as_posix(): path
            for layer in reversed(self._folders)
            for path in sorted((layer / "static").rglob("*"))
            if path.is_file() and not path.name.startswith(".")
        }

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turn a mistake in a user's template into an error with its file and line."""
        try:
            yield
        except CoinsgenError:
            raise
        except Exception as error:
            own = self._folders[0].resolve()
            frames = [f for f in extract_tb(error.__traceback__) if Path(f.filename).resolve().is_relative_to(own)]
            if len(self._folders) == 1 or not (frames or isinstance(error, jinja2.TemplateError)):
                raise
            origin = Origin(frames[-1].filename, frames[-1].lineno or 0) if frames else Origin(str(self._folders[0]))
            cause = f'there is no template "{error.name}"' if isinstance(error, jinja2.TemplateNotFound) else error
            raise ConfigError("bad-template", str(cause).partition("\n")[0], origin) from None


def load_theme(project: Project, diagnostics: Diagnostics | None = None) -> Theme:
    name, folder = project.config.theme, project.theme_folder
    if folder is None and name != "default":
        raise ConfigError("bad-setting", f'theme: there is no folder "themes/{name}"', project.origin_of("theme"))
    theme = Theme(folder, diagnostics)
    for name, text in project.config.strings.items():
        _check_rewording(name, text, theme.strings, project.origin_of("strings"))
    theme.strings.update(project.config.strings)
    return theme


def _check_rewording(name: str, text: str, strings: Strings, origin: Origin) -> None:
    if name not in strings and not name.startswith(("link_", "type_", "types_")):
        message = f"strings.{name}: there is no such string; {did_you_mean(name, strings)}"
        raise ConfigError("unknown-setting", message, origin)
    # Readers would see a misspelt or translated placeholder as it is.
    filled = [found[0] for found in PLACEHOLDER.finditer(strings.get(name, ""))]
    for found in PLACEHOLDER.finditer(text) if filled else ():
        if found[0] not in filled:
            message = f"strings.{name}: {found[0]} is not filled in; use {' and '.join(filled)}"
            raise ConfigError("bad-setting", message, origin)
