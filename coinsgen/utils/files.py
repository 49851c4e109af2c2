"""Replacing a file so that nobody ever sees half of it."""

import os
import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from coinsgen.model import ConfigError, Origin
from coinsgen.model.errors import InputError
from coinsgen.utils.os_errors import write_error


def write_atomically(path: Path, content: bytes) -> None:
    """Write the file unless it already holds this, keeping its permissions and any symbolic link to it."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or pipe cannot be replaced
        elif not has_content(path, content):
            _replace(path.resolve(), content)
    except OSError as error:
        raise write_error(path, error) from None


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name[:100]}.{os.getpid()}.tmp")
    try:
        with temporary.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, temporary)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


@contextmanager
def interrupts_deferred() -> Iterator[None]:
    """Hold back Ctrl-C until the block has ended."""
    if threading.current_thread() is not threading.main_thread():
        yield  # only that thread is ever interrupted
        return
    held: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: held.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
    if held:
        signal.raise_signal(signal.SIGINT)


def has_content(path: Path, content: bytes) -> bool:
    try:
        return path.stat().st_size == len(content) and path.read_bytes() == content
    except OSError:
        return False


MAX_FILE_BYTES = 500_000_000
STANDARD_INPUT = "-"
SourcePath = str | os.PathLike[str]


def source_name(source: SourcePath) -> str:
    return "<stdin>" if source == STANDARD_INPUT else os.fspath(source)


def read_bytes(source: SourcePath) -> bytes:
    origin = Origin(source_name(source))
    too_large = InputError("too-large", f"this is larger than {MAX_FILE_BYTES // 10**6} MB; split it", origin)
    try:
        if source == STANDARD_INPUT:
            data = sys.stdin.buffer.read(MAX_FILE_BYTES + 1) if sys.stdin else b""
        elif Path(source).stat().st_size > MAX_FILE_BYTES:
            raise too_large
        else:
            data = Path(source).read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        cause = "this link leads to no file" if Path(source).is_symlink() else "there is no such file"
        raise ConfigError("missing-file", cause, origin) from None
    except IsADirectoryError:
        raise ConfigError("missing-file", "this is a folder with nothing to read; name a file", origin) from None
    except OSError as error:
        raise InputError("unreadable-file", f"this cannot be read: {error.strerror}", origin) from None
    if len(data) > MAX_FILE_BYTES:
        raise too_large
    return data
