"""A site's strings: English, then its language's file, then its theme's own, then those in site.yaml."""

from collections.abc import Sequence
from pathlib import Path

from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.links.mail import MAIL_STRINGS
from coinsgen.model import Diagnostics
from coinsgen.model.strings import Strings
from coinsgen.model.writing import fallback_tags
from coinsgen.styles.terms import STYLE_STRINGS
from coinsgen.utils.decoding import decode


def read_theme_strings(folders: Sequence[Path], language: str, diagnostics: Diagnostics) -> Strings:
    """Return the strings of the default theme, which is the first folder, and of any theme that is laid over it."""
    default, *others = folders
    strings = Strings(_read_strings(default / "strings.yaml", diagnostics) | STYLE_STRINGS | MAIL_STRINGS)
    for folder in folders:
        files = {file.stem.lower(): file for file in sorted(folder.glob("languages/*.yaml"))}
        for tag in fallback_tags(language):
            if tag in files:
                strings.translate(_read_strings(files[tag], diagnostics), is_partial=folder != default)
    for folder in others:
        strings.update(_read_strings(folder / "strings.yaml", diagnostics))
    return strings


def _read_strings(file: Path, diagnostics: Diagnostics) -> dict[str, str]:
    """Return the strings in a file, which need not exist."""
    if not file.is_file():
        return {}
    text = decode(file.read_bytes(), str(file), diagnostics)
    values = next(iter(load_yaml(Document(text, str(file)), diagnostics)), None)
    if not isinstance(values, dict):
        return {}
    return {name: str(value or "") for name, value in values.items()}
