"""The manifest: the list, kept in the output folder, of the files there that coinsgen wrote."""

import json
from collections.abc import Iterable
from pathlib import Path

from coinsgen.utils.files import write_atomically

MANIFEST = ".coinsgen-manifest.json"
FORMAT_VERSION = 1


def read_manifest(folder: Path) -> set[str]:
    """Return the paths that the last build wrote. If the manifest is missing or damaged, no file counts as ours."""
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        return {path for path in manifest["files"] if is_safe_path(path)}
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return set()


def write_manifest(folder: Path, paths: Iterable[str]) -> None:
    """Record that the files at these paths in the folder were written by coinsgen."""
    manifest = {"format_version": FORMAT_VERSION, "files": sorted(paths)}
    write_atomically(folder / MANIFEST, json.dumps(manifest, indent=0).encode() + b"\n")


def is_safe_path(path: str) -> bool:
    """Return whether a "/"-separated path stays inside its folder on every system, and keeps out of ".git"."""
    has_drive_letter = path[1:2] == ":"
    if has_drive_letter or "\\" in path or "\0" in path:
        return False
    return {"", "..", ".git"}.isdisjoint(path.split("/"))
