"""Read and write whole files safely, with errors that name the file."""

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

#: The largest source that is read. A source is held in memory whole, and real bibliographies are far smaller.
MAX_FILE_BYTES = 500_000_000
#: The path that stands for standard input.
STANDARD_INPUT = "-"
#: The path of a file to read, or `STANDARD_INPUT`.
SourcePath = str | os.PathLike[str]

# A temporary file's name holds only this much of the real name, to stay within the system's limit.
_MAX_TEMPORARY_NAME_LENGTH = 100


def source_name(source: SourcePath) -> str:
    """Return the name that messages use for a source: its path, or "<stdin>"."""
    return "<stdin>" if source == STANDARD_INPUT else os.fspath(source)


def read_bytes(source: SourcePath) -> bytes:
    """Return the content of a file or of standard input.

    A path that names no file raises `ConfigError`. A source that is unreadable or too large raises `InputError`.
    """
    origin = Origin(source_name(source))
    try:
        if source == STANDARD_INPUT:
            data = _read_standard_input()
        else:
            _check_size(Path(source).stat().st_size, origin)
            data = Path(source).read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        cause = "this link leads to no file" if Path(source).is_symlink() else "there is no such file"
        raise ConfigError("missing-file", cause, origin) from None
    except IsADirectoryError:
        raise ConfigError("missing-file", "this is a folder with nothing to read; name a file", origin) from None
    except OSError as error:
        raise InputError("unreadable-file", f"this cannot be read: {error.strerror}", origin) from None
    _check_size(len(data), origin)  # the size of a pipe is not known beforehand
    return data


def _read_standard_input() -> bytes:
    if not sys.stdin:  # the process was started without one
        return b""
    return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)  # the extra byte shows that there is too much


def _check_size(size: int, origin: Origin) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError("too-large", f"this is larger than {MAX_FILE_BYTES // 10**6} MB; split it", origin)


def write_atomically(path: Path, content: bytes) -> None:
    """Write a file so that nobody ever sees half of it. A failure raises `OutputError`.

    The file keeps its permissions and any symbolic link to it. One that already has this content is not touched.
    """
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or pipe cannot be replaced
        elif not has_content(path, content):
            _replace(path.resolve(), content)
    except OSError as error:
        raise write_error(path, error) from None


def _replace(path: Path, content: bytes) -> None:
    """Write a temporary file beside the path, and rename it once it is complete."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name[:_MAX_TEMPORARY_NAME_LENGTH]}.{os.getpid()}.tmp")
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
        yield  # only the main thread is ever interrupted
        return
    received_signals: list[int] = []
    previous_handler = signal.signal(signal.SIGINT, lambda number, _frame: received_signals.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous_handler)
    if received_signals:
        signal.raise_signal(signal.SIGINT)


def has_content(path: Path, content: bytes) -> bool:
    """Return whether the file exists, can be read and holds exactly these bytes."""
    try:
        return path.stat().st_size == len(content) and path.read_bytes() == content
    except OSError:
        return False
