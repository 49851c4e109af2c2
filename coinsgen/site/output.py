"""The output folder, which coinsgen shares with files that are not its own.

New files are staged inside the folder and moved into place only when the whole site is made. A
manifest lists what coinsgen wrote; nothing else is ever deleted, or replaced without being asked.
"""

import contextlib
import filecmp
import json
import os
import shutil
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from types import TracebackType
from typing import Self

from coinsgen.model import ConfigError, Origin, OutputError
from coinsgen.model.errors import InputError
from coinsgen.utils.files import has_content, interrupts_deferred, write_atomically
from coinsgen.utils.os_errors import write_error
from coinsgen.utils.workers import Progress, map_in_chunks

#: Makes the content of a file. Text is written as UTF-8.
Maker = Callable[[], str | bytes]

MANIFEST = ".coinsgen-manifest.json"
FORMAT_VERSION = 1

_STAGING_PREFIX = ".coinsgen-staging-"


class OutputFolder:
    """Use as a context manager: leaving it normally publishes the files, an exception discards them."""

    def __init__(self, path: Path, *, overwrite: bool = False) -> None:
        self.path = path
        self._overwrite = overwrite
        self._staging = path / f"{_STAGING_PREFIX}{os.getpid()}"
        self._previous: set[str] = set()
        self._spellings: dict[str, str] = {}  # of the previous names, by lower case, where the system ignores case
        self._names: dict[str, bool] = {}  # whether each file of the new site was staged
        self._folders: dict[str, bool] = {}  # whether each folder of the new site exists already
        self._created = False

    def __enter__(self) -> Self:
        if self.path.exists() and not self.path.is_dir():
            raise ConfigError("bad-output", "this is a file; name a folder for the site", Origin(str(self.path)))
        self._previous = self._read_manifest()
        if (self.path / MANIFEST.upper()).exists():
            self._spellings = {name.lower(): name for name in self._previous}
        self._created = not self.path.exists()
        try:
            for abandoned in self.path.glob(f"{_STAGING_PREFIX}*"):
                shutil.rmtree(abandoned, ignore_errors=True)
            self._staging.mkdir(parents=True)
        except OSError as error:
            raise write_error(self.path, error) from None
        return self

    def __exit__(self, kind: type[BaseException] | None, _: BaseException | None, __: TracebackType | None) -> None:
        try:
            if kind is None:
                self._publish()
        except OSError as error:
            raise write_error(Path(error.filename2 or error.filename or self.path), error) from None
        finally:
            shutil.rmtree(self._staging, ignore_errors=True)
            if kind is not None and self._created:
                with contextlib.suppress(OSError):
                    self.path.rmdir()

    def write_all(self, files: Mapping[str, Maker], progress: Progress = iter) -> None:
        """Make and write the files, on every core."""
        may_exist = {name: self._admit(name) for name in files}

        def write_part(names: Iterable[str]) -> dict[str, bool]:
            by_kind = sorted(names, key=lambda name: name.rpartition(".")[2])  # the same code again runs faster
            return {name: self._write(name, may_exist[name], made(files[name])) for name in by_kind}

        for staged in map_in_chunks(write_part, list(files), progress=progress):
            self._names |= staged

    def _write(self, name: str, may_exist: bool, data: bytes) -> bool:
        try:
            if not (may_exist and has_content(self.path / name, data)):
                with open(self._stage(name, may_exist), "wb") as file:  # noqa: PTH123 - a third of pathlib's cost
                    file.write(data)
        except OSError as error:
            raise write_error(self.path / name, error) from None
        return self._names[name]

    def copy(self, name: str, source: Path) -> None:
        try:
            may_exist, target = self._admit(name), self.path / name
            if not (may_exist and target.is_file() and filecmp.cmp(source, target, shallow=False)):
                shutil.copyfile(source, self._stage(name, may_exist))
            elif source.samefile(target):
                del self._names[name]  # the user's original, which must never count as coinsgen's to delete
        except OSError as error:
            if not os.access(source, os.R_OK):
                raise InputError(
                    "unreadable-file", f"this cannot be read: {error.strerror}", Origin(str(source))
                ) from None
            raise write_error(self.path / name, error) from None

    def _admit(self, name: str) -> bool:
        """Note a file of the new site. Returns whether a file may stand in its place when it is moved there."""
        folder = name.rpartition("/")[0]
        if not is_inside_name(name) or (folder not in self._folders and not self._stays_inside(folder)):
            raise OutputError("outside-output", f'"{name}" leads outside the output folder on some systems; rename it')
        if name in self._names:
            raise ConfigError("same-address", f'two pages or files would both be "{name}"; rename one')
        self._names[name] = False
        if folder not in self._folders:
            nearest = next(path for path in (self.path / name).parents if os.path.lexists(path))
            if not nearest.is_dir():
                raise OutputError("cannot-write", "a file stands where this folder belongs", Origin(str(nearest)))
            try:
                self._folders[folder] = (self.path / folder).exists()
                (self._staging / folder).mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise write_error(self.path / folder, error) from None
        return self._folders[folder] and not self._former_spelling(name)

    def _former_spelling(self, name: str) -> str:
        """The previous name of a file that was renamed only in case, on a system that sees no difference."""
        return "" if name in self._previous else self._spellings.get(name.lower(), "")

    def _stage(self, name: str, may_exist: bool) -> str:
        # Found out now, while the previous site is still whole.
        if may_exist and not os.access(folder := (self.path / name).parent, os.W_OK):
            raise OutputError("cannot-write", "this folder is not writable", Origin(str(folder)))
        if may_exist and (target := self.path / name).exists():
            if target.is_dir():
                raise OutputError("cannot-write", "a folder stands where this file belongs", Origin(str(target)))
            if name not in self._previous and not self._overwrite:
                message = (
                    f"{MANIFEST} does not list this file as coinsgen's; move it away, or pass --overwrite to replace it"
                )
                raise ConfigError("foreign-file", message, Origin(str(target)))
            if os.name == "nt":
                _refuse_if_open(target)
        self._names[name] = True
        return f"{self._staging}/{name}"

    def _stays_inside(self, folder: str) -> bool:
        return (self.path / folder).resolve().is_relative_to(self.path.resolve())

    def _publish(self) -> None:
        # Listed before they are moved, so that a build killed here leaves no file unaccounted for.
        self._write_manifest(self._previous | self._names.keys())
        with interrupts_deferred():  # or the site would be half old and half new
            # Replacing such a file could keep its old spelling, which the web server may not forgive.
            respelt = set(filter(None, map(self._former_spelling, self._names)))
            for name in respelt:
                self._remove(name)
            self._move_into_place()
            if stale := self._previous - self._names.keys():
                kept = {name.lower() for name in self._names} if self._spellings else set()
                for name in stale:
                    if name.lower() not in kept:
                        self._remove(name)
                self._write_manifest(set(self._names))

    def _move_into_place(self) -> None:
        """A new folder is moved whole, with the folders in it."""
        moved = set()
        for folder in sorted(self._folders):
            if (self._staging / folder).exists() and not (self.path / folder).exists():
                (self.path / folder).parent.mkdir(parents=True, exist_ok=True)
                (self._staging / folder).rename(self.path / folder)
            if not (self._staging / folder).exists():
                moved.add(folder)
        for name, is_staged in self._names.items():
            if is_staged and name.rpartition("/")[0] not in moved:
                os.replace(f"{self._staging}/{name}", f"{self.path}/{name}")  # noqa: PTH105

    def _remove(self, name: str) -> None:
        path = self.path / name
        if self._stays_inside(name.rpartition("/")[0]) and path.is_file():
            path.unlink()
            with contextlib.suppress(OSError):
                for folder in Path(name).parents[:-1]:
                    (self.path / folder).rmdir()

    def _read_manifest(self) -> set[str]:
        try:
            manifest = json.loads((self.path / MANIFEST).read_bytes())
            return {name for name in manifest["files"] if is_inside_name(name)}
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            return set()  # with no record of what is ours, nothing is

    def _write_manifest(self, names: set[str]) -> None:
        manifest = {"format_version": FORMAT_VERSION, "files": sorted(names)}
        write_atomically(self.path / MANIFEST, json.dumps(manifest, indent=0).encode() + b"\n")


def _refuse_if_open(file: Path) -> None:
    """Windows replaces no file that a program holds open, nor renames it, even to its own name."""
    try:
        file.rename(file)
    except PermissionError:
        raise OutputError("cannot-write", "another program has this open; close it", Origin(str(file))) from None


def made(maker: Maker) -> bytes:
    content = maker()
    return content.encode() if isinstance(content, str) else content


def is_inside_name(name: str) -> bool:
    """Whether a relative, "/"-separated name stays inside its folder on every system."""
    parts = name.split("/")
    return not ("\\" in name or "\0" in name or name[1:2] == ":" or "" in parts or ".." in parts or ".git" in parts)
