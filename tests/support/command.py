from pathlib import Path

from bs4 import BeautifulSoup
from click.testing import CliRunner

from coinsgen.cli import main

REPOSITORY = Path(__file__).resolve().parents[2]


def write_files(files, root=Path()):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def run_command(*arguments, files=None, stdin=None):
    write_files(files or {})
    return CliRunner().invoke(main, [str(argument) for argument in arguments], input=stdin, catch_exceptions=False)


def parse_html(path):
    return BeautifulSoup(Path(path).read_text("utf-8"), "html5lib")


def snapshot(root):
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in Path(root).rglob("*") if path.is_file()}
