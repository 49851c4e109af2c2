"""Turn the operating system's errors into coinsgen's own, which name the file and need no traceback."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from traceback import clear_frames

from coinsgen.model import CoinsgenError, Origin, OutputError


def write_error(path: Path, error: OSError) -> OutputError:
    """Return the error to raise when writing to a path has failed."""
    return OutputError("cannot-write", f"this cannot be written: {error.strerror or error}", Origin(str(path)))


@contextmanager
def os_errors_explained() -> Iterator[None]:
    """Raise a `CoinsgenError` in place of any error from the file system, or lack of memory, inside the block.

    Put it around a whole command, since merely looking at a path can fail: it may be forbidden, too long or a loop.
    """
    try:
        yield
    except BrokenPipeError:
        raise  # the reader of the output has gone, and click ends the command quietly
    except OSError as error:
        origin = Origin(str(error.filename or ""))
        raise CoinsgenError("unreadable-file", f"this cannot be used: {error.strerror or error}", origin) from None
    except RuntimeError as error:
        # Before Python 3.13, pathlib reports a loop of symbolic links as a RuntimeError with an OSError behind it.
        cause = error.__context__
        if not isinstance(cause, OSError):
            raise
        raise CoinsgenError("unreadable-file", "this link leads to itself", Origin(str(cause.filename))) from None
    except MemoryError as error:
        clear_frames(error.__traceback__)  # frees memory, so that there is enough to report the error
        raise CoinsgenError("too-large", "there is not enough memory; split the largest file") from None
