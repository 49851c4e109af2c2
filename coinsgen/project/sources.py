"""Finding the files that a source stands for."""

import glob
from pathlib import Path

from coinsgen.formats.registry import SOURCE_SUFFIXES
from coinsgen.utils.files import STANDARD_INPUT

# Hidden files, and the lock files that Office keeps beside an open document.
_IGNORED_PREFIXES = (".", "~$")


def expand_source(source: str, root: Path) -> list[str]:
    """Return the files that a file name, a folder or a pattern under `root` stands for, sorted by name.

    A symbolic link that leads nowhere is among them, so that its works do not vanish unnoticed.
    """
    if source == STANDARD_INPUT:
        return [source]
    path = root / source
    if path.is_dir():
        return sorted(str(file) for file in path.iterdir() if _is_source_file(file))
    if path.exists():
        return [str(path)]
    matches = (root / match for match in glob.glob(source, root_dir=root, recursive=True))  # noqa: PTH207
    return sorted(str(match) for match in matches if not match.is_dir())


def _is_source_file(file: Path) -> bool:
    return file.suffix.lower() in SOURCE_SUFFIXES and not file.is_dir() and not file.name.startswith(_IGNORED_PREFIXES)
