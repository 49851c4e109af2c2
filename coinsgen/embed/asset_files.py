"""Keeping the assets folder up to date. Nothing in it is deleted, since pages of other runs may need it."""

from collections.abc import Mapping
from pathlib import Path

from coinsgen.model import Origin, OutputError
from coinsgen.utils.files import has_content, write_atomically

#: Each file's content, or a file to copy, by its path in the folder.
AssetFiles = Mapping[str, bytes | Path]

# A folder with this file is coinsgen's own. In any other, a file that is in the way is the user's.
_OWN_FILE = "static/list.js"


def outdated_files(folder: Path, files: AssetFiles) -> list[str]:
    """Return the paths of the files that are missing from the folder, or that differ there."""
    return [path for path, content in files.items() if not has_content(folder / path, _bytes_of(content))]


def write_assets(folder: Path, files: AssetFiles) -> None:
    """Write the files that are not up to date. The others keep their times, so that a watcher does not rebuild."""
    outdated = outdated_files(folder, files)
    if not (folder / _OWN_FILE).is_file():
        for path in outdated:
            if (folder / path).exists():
                message = "coinsgen did not write this file, and will not replace it; give --assets a folder of its own"
                raise OutputError("file-exists", message, Origin(str(folder / path)))
    for path in outdated:
        write_atomically(folder / path, _bytes_of(files[path]))


def _bytes_of(content: bytes | Path) -> bytes:
    return content.read_bytes() if isinstance(content, Path) else content
