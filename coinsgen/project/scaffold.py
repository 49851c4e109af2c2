"""The files with which `coinsgen init` starts a project."""

import json
import os
import re
from collections.abc import Sequence
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

from coinsgen.config.settings import Config
from coinsgen.formats.hosts.finding import site_of, work_files_in
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.formats.registry import SOURCE_SUFFIXES
from coinsgen.model import ConfigError, Diagnostics, Origin, Severity
from coinsgen.project.project import CACHE, Project
from coinsgen.project.sources import expand_source
from coinsgen.utils.files import STANDARD_INPUT, read_bytes, write_atomically

_STARTER = Path(__file__).parent / "starter"
# Hugo keeps its own pages in content/.
_CONTENT_BESIDE_HUGO = "coinsgen"
_WORKFLOW_PATHS = {
    "github": ".github/workflows/publications.yml",
    "github-sync": ".github/workflows/sync-publications.yml",
    "gitlab": ".gitlab-ci.yml",
    "gitlab-sync": ".gitlab/sync-publications.yml",
}
# An https URL with no user name or token in it, which is safe to write into a workflow.
_PUBLIC_URL = re.compile(r"https://[\w./-]+")


def project_files(folder: Path, sources: Sequence[str]) -> dict[Path, bytes]:
    """Return the files of a new project in `folder`, with their content.

    A source outside the folder is copied into content/. One that is already inside it stays where it is, and so does a
    host site.
    """
    files: dict[Path, bytes] = {}
    listed_sources = []
    is_in_host_site = bool(work_files_in(folder))
    content = _CONTENT_BESIDE_HUGO if is_in_host_site and (folder / "content").is_dir() else "content"
    for source in sources or ([str(folder)] if is_in_host_site else []):
        path = Path(source)
        if path.is_dir() or site_of(source):
            _require_works_in(path)
            listed_sources.append(json.dumps(Path(os.path.relpath(path, folder)).as_posix(), ensure_ascii=False))
            continue
        _require_readable(source)
        if path.resolve().is_relative_to(folder.resolve()):
            name = path.resolve().relative_to(folder.resolve()).as_posix()
        else:
            name = f"{content}/{path.name}"
            while folder / name in files:
                name = f"{content}/{Path(name).stem}-2{path.suffix}"
            files[folder / name] = read_bytes(source)
        is_found_in_content = name == f"{content}/{Path(name).name}" and path.suffix.lower() in SOURCE_SUFFIXES
        if not is_found_in_content:
            listed_sources.append(json.dumps(name, ensure_ascii=False))  # a JSON string is a quoted YAML string too

    if not sources and not Project(Config(), folder).source_files():
        files[folder / "content" / "publications.yaml"] = (_STARTER / "publications.yaml").read_bytes()
    settings = (_STARTER / "site.yaml").read_text("utf-8")
    if content != "content":
        settings += f"\n# coinsgen's own folder for further works and for fetched data.\ncontent: {content}\n"
    files[folder / "site.yaml"] = settings.replace("SOURCES", ", ".join([*listed_sources, content])).encode()
    optional_files = {
        folder / content / "_about.md": (_STARTER / "about.md").read_bytes(),
        folder / ".gitignore": f"/output/\n/{CACHE}/\n/desk.sqlite*\n".encode(),
    }
    return files | {path: data for path, data in optional_files.items() if not path.exists()}


def workflow_files(folder: Path, service: str, *, publishes: bool, syncs: bool) -> dict[Path, bytes]:
    """Return the workflows for "github" or "gitlab", by their paths: one that publishes, and one that syncs weekly."""
    names = [name for name, is_wanted in ((service, publishes), (f"{service}-sync", syncs)) if is_wanted]
    files = {}
    for name in names:
        text = (_STARTER / f"{name}.yml").read_text("utf-8").replace("INSTALLED_FROM", _installation_url())
        if name == "gitlab" and syncs:
            text += f"\ninclude: {_WORKFLOW_PATHS['gitlab-sync']}\n"
        files[folder / _WORKFLOW_PATHS[name]] = text.encode()
    return files


def has_workflow(folder: Path, service: str) -> bool:
    """Tell whether the file of the workflow that publishes exists already."""
    return (folder / _WORKFLOW_PATHS[service]).exists()


def write_new_files(files: dict[Path, bytes]) -> None:
    """Write all the files, or raise ConfigError and write none if any of them exists."""
    for path in files:
        if path.exists():
            raise ConfigError("file-exists", "this exists already, so nothing was written", Origin(str(path)))
    for path, content in files.items():
        write_atomically(path, content)


def _require_works_in(path: Path) -> None:
    if not expand_source(str(path), Path(), Path("content")):
        message = "this folder has no bibliography, and is no site whose works coinsgen can read"
        raise ConfigError("no-sources", message, Origin(str(path)))


def _require_readable(source: str) -> None:
    """Raise ConfigError if nothing can be read from the source. A broken entry can wait for the first build."""
    if source == STANDARD_INPUT:
        raise ConfigError("missing-file", "--from needs a file, not standard input")
    diagnostics = Diagnostics()
    if read_files([source], ReadOptions(), diagnostics):
        return
    for problem in diagnostics:
        if problem.severity is Severity.ERROR:
            raise ConfigError(problem.code, problem.statement, problem.origin)


def _installation_url() -> str:
    """Return the public git URL and commit that this coinsgen was installed from, or "" if it came from elsewhere."""
    try:
        installation = json.loads(distribution("coinsgen").read_text("direct_url.json") or "{}")
    except PackageNotFoundError:
        return ""
    url, commit = installation.get("url", ""), installation.get("vcs_info", {}).get("commit_id", "")
    return f"git+{url}@{commit}" if commit and _PUBLIC_URL.fullmatch(url) else ""
