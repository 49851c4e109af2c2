import os
import sys


def run() -> None:
    if os.name == "posix" and sys.getfilesystemencoding() == "ascii" and "utf8" not in sys._xoptions:
        # In such a locale Python garbles every other file name and argument, and can be told so only at its start.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    try:
        from coinsgen.cli import main
    except KeyboardInterrupt:
        sys.exit(130)
    main(prog_name="coinsgen")


if __name__ == "__main__":
    run()
