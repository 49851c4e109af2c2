"""Running the command line in a test, and reading and writing its files."""

import subprocess
import sys
from pathlib import Path

import pytest
from bs4 import BeautifulSoup
from click.testing import CliRunner

from coinsgen.cli import main

REPOSITORY = Path(__file__).resolve().parents[2]


def write_files(files, root=Path()):
    """Write a mapping from relative path to text or bytes, and make the folders that it needs."""
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def run_command(*arguments, files=None, stdin=None):
    """Write `files`, run `coinsgen` in this process, and return click's result."""
    write_files(files or {})
    return CliRunner().invoke(main, [str(argument) for argument in arguments], input=stdin, catch_exceptions=False)


def parse_html(path):
    """Parse an HTML file as a browser would."""
    return BeautifulSoup(Path(path).read_text("utf-8"), "html5lib")


def snapshot(root):
    """Return the bytes of every file under a folder, by relative path."""
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in Path(root).rglob("*") if path.is_file()}


def validate_schema(*arguments):
    """Run check-jsonschema, and return the finished process."""
    pytest.importorskip("check_jsonschema", reason="check-jsonschema is not installed")
    command = [sys.executable, "-m", "check_jsonschema", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True)
