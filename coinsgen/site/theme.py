"""Finding a theme's templates, static files and words. A user's theme lies over the default one."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from traceback import extract_tb

import jinja2
from markupsafe import Markup

from coinsgen.formats.files.decoding import decode
from coinsgen.formats.options import Document
from coinsgen.formats.trees.from_yaml import load_yaml
from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin

_PACKAGE = Path(__file__).resolve().parent.parent
#: The wheel carries the theme inside the package; a checkout keeps it beside it.
DEFAULT_THEME = next(path for base in (_PACKAGE, _PACKAGE.parent) if (path := base / "themes" / "default").is_dir())

_OUTPUTS_IN_A_PIECE = 200
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Strings(dict[str, str]):
    """Every visible word of a site."""

    def fill(self, name: str, /, **values: object) -> str:
        """The string with its `{placeholders}` filled. Any other brace in it is only text."""
        return _PLACEHOLDER.sub(lambda found: str(values.get(found[1], found[0])), self[name])

    def count(self, name: str, number: int) -> str:
        return self.fill(f"{name}_one" if number == 1 else name, count=f"{number:,}".replace(",", self["thousands"]))


def _read_strings(path: Path) -> Strings:
    text = decode(path.read_bytes(), str(path), Diagnostics())
    values = next(iter(load_yaml(Document(text, str(path)), Diagnostics())), None)
    return Strings({name: str(text or "") for name, text in values.items()} if isinstance(values, dict) else {})


class Theme:
    def __init__(self, folder: Path | None = None) -> None:
        self._folders = (
            [DEFAULT_THEME] if folder is None or folder.resolve() == DEFAULT_THEME else [folder, DEFAULT_THEME]
        )
        self._macros: dict[tuple[str, str], Callable[..., Markup]] = {}
        self.strings = Strings()
        for layer in reversed(self._folders):
            if (layer / "strings.yaml").is_file():
                self.strings.update(_read_strings(layer / "strings.yaml"))
        # "default/base.html" always names the default theme's, so that an override can extend what it replaces.
        default = jinja2.PrefixLoader({"default": jinja2.FileSystemLoader(DEFAULT_THEME / "templates")})
        layers = jinja2.FileSystemLoader([layer / "templates" for layer in self._folders], encoding="utf-8-sig")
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
            if len(self._folders) == 1 or not (frames or isinstance(error, jinja2.TemplateError | UnicodeError)):
                raise
            origin = Origin(frames[-1].filename, frames[-1].lineno or 0) if frames else Origin(str(self._folders[0]))
            cause = f'there is no template "{error.name}"' if isinstance(error, jinja2.TemplateNotFound) else error
            raise ConfigError("bad-template", str(cause).partition("\n")[0], origin) from None
