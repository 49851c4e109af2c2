"""A new project."""

import json
import re
from collections.abc import Sequence
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

from coinsgen.bibliography.pipeline import read_keyless
from coinsgen.config.settings import Config
from coinsgen.formats.options import ReadOptions
from coinsgen.model import ConfigError, Diagnostics, Origin, Severity
from coinsgen.project.project import CACHE, SOURCE_SUFFIXES, Project
from coinsgen.utils.files import STANDARD_INPUT, read_bytes, write_atomically

_STARTER = Path(__file__).parent / "starter"
_WORKFLOWS = {"github": ".github/workflows/publications.yml", "gitlab": ".gitlab-ci.yml"}


def project_files(folder: Path, sources: Sequence[str]) -> dict[Path, bytes]:
    """The files of a project in `folder`. A source that is already inside it stays where it is."""
    files: dict[Path, bytes] = {}
    listed = []
    for source in sources:
        if source == STANDARD_INPUT:
            raise ConfigError("missing-file", "--from needs a file, not standard input")
        path, content = Path(source), read_bytes(source)
        _refuse_unreadable(source)
        if path.resolve().is_relative_to(folder.resolve()):
            name = path.resolve().relative_to(folder.resolve()).as_posix()
        else:
            name = f"content/{path.name}"
            while folder / name in files:
                name = f"content/{Path(name).stem}-2{path.suffix}"
            files[folder / name] = content
        if name != f"content/{Path(name).name}" or path.suffix.lower() not in SOURCE_SUFFIXES:
            listed.append(json.dumps(name, ensure_ascii=False))
    if not sources and not Project(Config(), folder).source_files():
        files[folder / "content" / "publications.yaml"] = (_STARTER / "publications.yaml").read_bytes()
    settings = (_STARTER / "site.yaml").read_text("utf-8").replace("SOURCES", ", ".join([*listed, "content"]))
    files[folder / "site.yaml"] = settings.encode()
    optional = {
        folder / "content" / "about.md": (_STARTER / "about.md").read_bytes(),
        folder / ".gitignore": f"/output/\n/{CACHE}/\n/desk.sqlite*\n".encode(),
    }
    return files | {path: content for path, content in optional.items() if not path.exists()}


def _refuse_unreadable(source: str) -> None:
    """A broken entry can wait for the first build, but not a file from which nothing can be read."""
    diagnostics = Diagnostics()
    if not read_keyless([source], ReadOptions(), diagnostics):
        for problem in diagnostics:
            if problem.severity is Severity.ERROR:
                raise ConfigError(problem.code, problem.statement, problem.origin)


def workflow_file(folder: Path, service: str) -> dict[Path, bytes]:
    text = (_STARTER / f"{service}.yml").read_text("utf-8").replace("INSTALLED_FROM", _installed_from())
    return {folder / _WORKFLOWS[service]: text.encode()}


def _installed_from() -> str:
    """The public git URL that this coinsgen came from, if it did. It is not on PyPI, so its name is no source."""
    try:
        origin = json.loads(distribution("coinsgen").read_text("direct_url.json") or "{}")
    except PackageNotFoundError:
        return ""
    url, commit = origin.get("url", ""), origin.get("vcs_info", {}).get("commit_id", "")
    return f"git+{url}@{commit}" if commit and re.fullmatch(r"https://[\w./-]+", url) else ""


def write_new_files(files: dict[Path, bytes]) -> None:
    for path in files:
        if path.exists():
            raise ConfigError("file-exists", "this exists already, so nothing was written", Origin(str(path)))
    for path, content in files.items():
        write_atomically(path, content)
