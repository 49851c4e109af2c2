"""The start of the `coinsgen` program. What affects the whole process is set up here, and never by the library."""

import atexit
import gc
import os
import sys

from coinsgen.utils.garbage import collect_rarely

_EXIT_INTERRUPTED = 130


def run() -> None:
    """Run the command that the process's arguments name, and exit with its status."""
    _restart_in_utf8_mode_if_needed()
    collect_rarely()
    atexit.register(gc.freeze)  # there is no need to look for cycles on the way out
    try:
        from coinsgen.cli import main
        from coinsgen.utils.forking import allow_forking
    except KeyboardInterrupt:
        sys.exit(_EXIT_INTERRUPTED)
    allow_forking()
    main(prog_name="coinsgen")


def _restart_in_utf8_mode_if_needed() -> None:
    """In an ASCII locale Python garbles other file names and arguments, and UTF-8 can be chosen only at its start."""
    if os.name == "posix" and sys.getfilesystemencoding() == "ascii" and "utf8" not in sys._xoptions:
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


if __name__ == "__main__":
    run()
