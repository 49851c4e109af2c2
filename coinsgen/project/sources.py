"""Finding the files that a source stands for."""

import glob
import re
from pathlib import Path

from coinsgen.formats.detection import identify_file, is_bibliography
from coinsgen.formats.hosts.finding import work_files_in
from coinsgen.formats.registry import SOURCE_SUFFIXES
from coinsgen.utils.files import STANDARD_INPUT

# Hidden files, and the lock files that Office keeps beside an open document.
_HIDDEN_PREFIXES = (".", "~$")
# The copy that an editor or a merge leaves: "refs.bib.bak", "refs.bib~" or "#refs.bib#".
_BACKUP = re.compile(r"\.(?:bak|old|orig|sav|swp|tmp)$|[~#]$", re.IGNORECASE)


def expand_source(source: str, root: Path, content: Path) -> list[str]:
    """Return the files that a file name, a folder or a pattern under `root` stands for, sorted by name.

    A host site's folder stands for the files that hold its works.

    `content` is the project's content folder, in which a Word document is a download and not a source. A symbolic link
    that leads nowhere is among the files, so that its works do not vanish unnoticed.
    """
    if source == STANDARD_INPUT:
        return [source]
    path = root / source
    if path.is_dir():
        if work_files := work_files_in(path):
            return [str(file) for file in work_files]
        reads_documents = path.resolve() != content.resolve()
        return sorted(str(file) for file in path.iterdir() if _is_source_file(file, reads_documents))
    if path.exists():
        return [str(path)]
    matches = (root / match for match in glob.glob(source, root_dir=root, recursive=True))  # noqa: PTH207
    return sorted(str(match) for match in matches if not match.is_dir())


def is_hidden(file: Path) -> bool:
    """Tell whether a file or folder belongs to the system or to an open program, and so is nobody's list."""
    return file.name.startswith(_HIDDEN_PREFIXES)


def is_set_aside(file: Path) -> bool:
    """Tell whether the name shows a backup, or starts with the "_" by which a user keeps a file out of the site."""
    return file.name.startswith("_") or _BACKUP.search(file.name) is not None


def _is_source_file(file: Path, reads_documents: bool) -> bool:
    """Tell whether a file in a source folder is to be read: by its suffix, or else by its content."""
    if is_hidden(file) or file.is_dir():
        return False
    if file.suffix.lower() in SOURCE_SUFFIXES:
        return True
    if is_set_aside(file) or not file.is_file():
        return False
    format = identify_file(file)
    if format is None or not format.reader:
        return False
    if format.is_document:
        return reads_documents and is_bibliography(file)
    return True
