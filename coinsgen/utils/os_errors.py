"""What the system refuses, as an error that names the file."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from traceback import clear_frames

from coinsgen.model import CoinsgenError, Origin, OutputError


def write_error(path: Path, error: OSError) -> OutputError:
    return OutputError("cannot-write", f"this cannot be written: {error.strerror or error}", Origin(str(path)))


@contextmanager
def os_errors_explained() -> Iterator[None]:
    """Around a whole command, since merely looking at a path can fail: it may be forbidden, too long or a loop."""
    try:
        yield
    except BrokenPipeError:
        raise  # click ends quietly
    except OSError as error:
        origin = Origin(str(error.filename or ""))
        raise CoinsgenError("unreadable-file", f"this cannot be used: {error.strerror or error}", origin) from None
    except RuntimeError as error:
        if not isinstance(loop := error.__context__, OSError):  # as pathlib tells of one before Python 3.13
            raise
        raise CoinsgenError("unreadable-file", "this link leads to itself", Origin(str(loop.filename))) from None
    except MemoryError as error:
        clear_frames(error.__traceback__)  # or there may be none left to say so with
        raise CoinsgenError("too-large", "there is not enough memory; split the largest file") from None
