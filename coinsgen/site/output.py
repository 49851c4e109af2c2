"""The output folder, which coinsgen shares with files that are not its own.

New files are staged in a hidden folder inside it, and moved into place only when the whole site is made. A manifest
lists what coinsgen wrote; nothing else is ever deleted, or replaced without being asked.

A `name` in this module is a file's "/"-separated path from the top of the site, such as "works/quill2020.html".
"""

import contextlib
import filecmp
import os
import shutil
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from types import TracebackType
from typing import Self

from coinsgen.model import ConfigError, Origin, OutputError
from coinsgen.model.errors import InputError
from coinsgen.site.manifest import MANIFEST, is_safe_path, read_manifest, write_manifest
from coinsgen.utils.files import has_content, interrupts_deferred
from coinsgen.utils.os_errors import write_error
from coinsgen.utils.workers import Progress, map_in_chunks

#: A function that returns the content of a file. Text is written as UTF-8.
Renderer = Callable[[], str | bytes]
#: A file's path in the site, and either the file to copy there or the function that renders it.
PlannedFile = tuple[str, Path | Renderer]

_STAGING_PREFIX = ".coinsgen-staging-"


def render_bytes(renderer: Renderer) -> bytes:
    """Call a renderer, and return the bytes that its file should have."""
    content = renderer()
    return content.encode() if isinstance(content, str) else content


class OutputFolder:
    """The folder that a site is written to. `overwrite` allows replacing files that coinsgen did not write.

    Use it as a context manager: leaving the block normally publishes the new files, and an exception discards them.
    """

    def __init__(self, path: Path, *, overwrite: bool = False) -> None:
        self.path = path
        self._overwrite = overwrite
        self._staging = path / f"{_STAGING_PREFIX}{os.getpid()}"
        self._was_created = False
        self._old_names: set[str] = set()  # the files of the previous site
        self._old_names_by_lower_case: dict[str, str] = {}  # filled only where the file system ignores case
        self._new_names: set[str] = set()  # the files of the new site
        self._staged_names: list[str] = []  # those of them that are new or have changed
        self._folder_existed: dict[str, bool] = {}  # for each folder of the new site

    def __enter__(self) -> Self:
        self._read_previous_site()
        ignores_case = (self.path / MANIFEST.upper()).exists()
        if ignores_case:
            self._old_names_by_lower_case = {name.lower(): name for name in self._old_names}
        self._was_created = not self.path.exists()
        try:
            for abandoned in self.path.glob(f"{_STAGING_PREFIX}*"):  # left by a build that was killed
                shutil.rmtree(abandoned, ignore_errors=True)
            self._staging.mkdir(parents=True)
        except OSError as error:
            raise write_error(self.path, error) from None
        return self

    def __exit__(self, kind: type[BaseException] | None, _: BaseException | None, __: TracebackType | None) -> None:
        has_failed = kind is not None
        try:
            if not has_failed:
                self._publish()
        except OSError as error:
            raise write_error(Path(error.filename2 or error.filename or self.path), error) from None
        finally:
            shutil.rmtree(self._staging, ignore_errors=True)
            if has_failed and self._was_created:
                with contextlib.suppress(OSError):
                    self.path.rmdir()

    def _read_previous_site(self) -> None:
        if self.path.exists() and not self.path.is_dir():
            raise ConfigError("bad-output", "this is a file; name a folder for the site", Origin(str(self.path)))
        self._old_names = read_manifest(self.path)

    def check_could_publish(self, files: Mapping[str, Path | Renderer]) -> None:
        """Raise the error that publishing these files would raise, without writing. Call it outside a `with` block."""
        self._read_previous_site()
        for folder in {_folder_of(name) for name in files}:
            self._check_nothing_blocks(folder)
        previous_names = {name.lower() for name in self._old_names}
        for name, source in files.items():
            if not is_safe_path(name):
                raise _outside_error(name)
            if isinstance(source, Path) and not os.access(source, os.R_OK):
                raise InputError("unreadable-file", "this cannot be read", Origin(str(source)))
            if name.lower() not in previous_names and os.path.lexists(f"{self.path}/{name}"):
                content = source.read_bytes() if isinstance(source, Path) else render_bytes(source)
                if not has_content(self.path / name, content):
                    self._check_can_replace(name)

    # Staging

    def write_all(self, files: Mapping[str, Renderer], progress: Progress = iter) -> None:
        """Render the files on all cores, and stage those that differ from what is in the folder."""
        for name in files:
            self._register(name)

        def write_chunk(names: Iterable[str]) -> list[str]:
            staged = []
            for name in _in_fastest_order(names):
                if self._stage_if_changed(name, render_bytes(files[name])):
                    staged.append(name)
            return staged

        for staged in map_in_chunks(write_chunk, list(files), progress=progress):
            self._staged_names += staged

    def _stage_if_changed(self, name: str, content: bytes) -> bool:
        """Write a file to the staging folder, unless the site has it already. Return whether it was written."""
        try:
            if self._may_exist(name):
                if has_content(self.path / name, content):
                    return False
                self._check_can_replace(name)
            with open(self._staged_path(name), "wb") as file:  # noqa: PTH123
                file.write(content)
        except OSError as error:
            raise write_error(self.path / name, error) from None
        return True

    def copy(self, name: str, source: Path) -> None:
        """Stage a copy of `source` under the given name, unless the site has the same content there already."""
        target = self.path / name
        try:
            self._register(name)
            if self._may_exist(name):
                if target.is_file() and filecmp.cmp(source, target, shallow=False):
                    if source.samefile(target):  # the user's original, which must never count as ours to delete
                        self._new_names.remove(name)
                    return
                self._check_can_replace(name)
            shutil.copyfile(source, self._staged_path(name))
            self._staged_names.append(name)
        except OSError as error:
            if not os.access(source, os.R_OK):
                message = f"this cannot be read: {error.strerror}"
                raise InputError("unreadable-file", message, Origin(str(source))) from None
            raise write_error(target, error) from None

    def _staged_path(self, name: str) -> str:
        """Return where a file is staged. It is a string, because a Path for every file slows a large build."""
        return f"{self._staging}/{name}"

    def _register(self, name: str) -> None:
        """Check the name of a new file, count it as part of the site, and prepare its folder."""
        folder = _folder_of(name)
        is_first_in_folder = folder not in self._folder_existed
        if not is_safe_path(name) or (is_first_in_folder and not self._stays_inside(folder)):
            raise _outside_error(name)
        if name in self._new_names:
            raise ConfigError("same-address", f'two pages or files would both be "{name}"; rename one')
        self._new_names.add(name)
        if is_first_in_folder:
            self._prepare_folder(folder)

    def _prepare_folder(self, folder: str) -> None:
        """Check that the site can have this folder, and create it in the staging folder."""
        self._check_nothing_blocks(folder)
        target = self.path / folder
        try:
            self._folder_existed[folder] = target.exists()
            (self._staging / folder).mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise write_error(target, error) from None

    def _check_nothing_blocks(self, folder: str) -> None:
        """Raise an error if a file stands where a folder of the site, or one above it, belongs."""
        target = self.path / folder
        nearest_existing = next(path for path in (target, *target.parents) if os.path.lexists(path))
        if not nearest_existing.is_dir():
            raise OutputError("cannot-write", "a file stands where this folder belongs", Origin(str(nearest_existing)))

    def _stays_inside(self, folder: str) -> bool:
        """Return whether a folder of the site is inside the output folder, even if symbolic links are followed."""
        return (self.path / folder).resolve().is_relative_to(self.path.resolve())

    def _may_exist(self, name: str) -> bool:
        """Return whether something may already be in a new file's place when it is moved there."""
        return self._folder_existed[_folder_of(name)] and not self._old_name_in_other_case(name)

    def _old_name_in_other_case(self, name: str) -> str:
        """Return the previous name of a file that was renamed only in case, on a system that sees no difference."""
        if name in self._old_names:
            return ""
        return self._old_names_by_lower_case.get(name.lower(), "")

    def _check_can_replace(self, name: str) -> None:
        """Raise an error if a file could not be moved into place. It is found while the previous site is whole."""
        target = self.path / name
        if not os.access(target.parent, os.W_OK):
            raise OutputError("cannot-write", "this folder is not writable", Origin(str(target.parent)))
        if not target.exists():
            return
        if target.is_dir():
            raise OutputError("cannot-write", "a folder stands where this file belongs", Origin(str(target)))
        if name not in self._old_names and not self._overwrite:
            advice = "move it away, or pass --overwrite to replace it"
            message = f"{MANIFEST} does not list this file as coinsgen's; {advice}"
            raise ConfigError("foreign-file", message, Origin(str(target)))
        if os.name == "nt":
            _check_not_open(target)

    # Publishing

    def _publish(self) -> None:
        """Replace the previous site by the staged one."""
        # The files are listed before they are moved, so that a build that is killed here leaves none unaccounted for.
        write_manifest(self.path, self._old_names | self._new_names)
        with interrupts_deferred():  # or the site would be half old and half new
            # Replacing "Paper.pdf" by "paper.pdf" could keep the old case, and a web server may tell them apart.
            for name in self._new_names:
                if old_name := self._old_name_in_other_case(name):
                    self._remove(old_name)
            self._move_into_place()
            self._remove_stale_files()

    def _move_into_place(self) -> None:
        """Move each new folder as a whole, and then the files that go into folders that exist."""
        moved_folders = set()
        for folder in sorted(self._folder_existed):
            staged, target = self._staging / folder, self.path / folder
            if staged.exists() and not target.exists():
                target.parent.mkdir(parents=True, exist_ok=True)
                staged.rename(target)
            if not staged.exists():  # it has moved, by itself or with its parent
                moved_folders.add(folder)
        for name in self._staged_names:
            if _folder_of(name) not in moved_folders:
                os.replace(self._staged_path(name), f"{self.path}/{name}")  # noqa: PTH105

    def _remove_stale_files(self) -> None:
        """Delete the files that only the previous site had, and take them out of the manifest."""
        stale = self._old_names - self._new_names
        if not stale:
            return
        if self._old_names_by_lower_case:  # on this system, an old name in another case leads to the new file
            in_use = {name.lower() for name in self._new_names}
            stale = {name for name in stale if name.lower() not in in_use}
        for name in stale:
            self._remove(name)
        write_manifest(self.path, self._new_names)

    def _remove(self, name: str) -> None:
        """Delete a file of the site, and the folders that this leaves empty."""
        file = self.path / name
        if self._stays_inside(_folder_of(name)) and file.is_file():
            file.unlink()
            with contextlib.suppress(OSError):
                for folder in Path(name).parents[:-1]:
                    (self.path / folder).rmdir()


def _in_fastest_order(names: Iterable[str]) -> list[str]:
    """Return the names sorted by suffix. Running the same renderer many times in a row saves about 8% of a build."""
    return sorted(names, key=lambda name: name.rpartition(".")[2])


def _outside_error(name: str) -> OutputError:
    return OutputError("outside-output", f'"{name}" leads outside the output folder on some systems; rename it')


def _folder_of(name: str) -> str:
    return name.rpartition("/")[0]


def _check_not_open(file: Path) -> None:
    """Raise an error if a program has the file open. Windows then refuses to rename it, even to its own name."""
    try:
        file.rename(file)
    except PermissionError:
        raise OutputError("cannot-write", "another program has this open; close it", Origin(str(file))) from None
