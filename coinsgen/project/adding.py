"""Adding works to a user's own bibliography by their identifiers."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from msgspec import structs

from coinsgen.bibliography.duplicates import find_same_work
from coinsgen.bibliography.keys import unused_key
from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.identifiers import Identifier
from coinsgen.project.appending import append_entry
from coinsgen.project.project import Project
from coinsgen.services.identifying import identifier_of
from coinsgen.services.lookup import Services
from coinsgen.utils.files import read_bytes, write_atomically


def default_target_file(project: Project) -> Path:
    """Return the project's first YAML or BibTeX source, or else publications.yaml in its content folder."""
    for file in project.source_files():
        if file.lower().endswith((".yaml", ".yml", ".bib")):
            return Path(file)
    return project.content / "publications.yaml"


def add_works(
    identifiers: Sequence[Identifier], path: Path, project: Project, services: Services, diagnostics: Diagnostics
) -> Iterator[Entry]:
    """Look up each identifier, append its work to the file at `path`, and yield the entry once it is written.

    A work that the project or the file has already is not added, and gives a warning.
    """
    existing = _read_existing_entries(path, project)
    existing_by_identifier = {identifier_of(entry): entry for entry in existing}
    new_identifiers = []
    for identifier in identifiers:
        if identifier in existing_by_identifier:
            _warn_already_listed(identifier, existing_by_identifier[identifier], diagnostics)
        else:
            new_identifiers.append(identifier)

    for result in services.look_up(new_identifiers):
        if result.error:
            message = f"{result.identifier} was not added: {result.error.diagnostic.message}"
            diagnostics.error("service-failed", message, Origin())
        elif result.entry is None:
            diagnostics.error("not-found", f"{result.identifier} was not added: no service knows it", Origin())
        elif duplicate := find_same_work(existing, result.entry):
            _warn_already_listed(result.identifier, duplicate, diagnostics)
        else:
            entry = _write_with_new_key(result.entry, path, existing)
            existing.append(entry)
            yield entry

    if project.config_file and path.exists() and path.resolve() not in project.source_paths():
        message = f"this is not among the sources in {project.config_file}, so its works are not on the site"
        diagnostics.warn("unread-bibliography", message, Origin(str(path)))


def _read_existing_entries(path: Path, project: Project) -> list[Entry]:
    """Return the entries of the project and of the file at `path`. Their problems are left for `check` to report."""
    entries = []
    if project.source_files():
        entries += project.read_entries(Diagnostics())
    if path.exists():
        entries += read_bibliography([path], project.read_options(), Diagnostics()).works
    return entries


def _warn_already_listed(identifier: Identifier, existing: Entry, diagnostics: Diagnostics) -> None:
    diagnostics.warn("already-listed", f"{identifier} is here already", existing.origin, existing.key)


def _write_with_new_key(work: Entry, path: Path, existing: Sequence[Entry]) -> Entry:
    """Append the work to the file under a key that no existing entry has, and return it with that key."""
    taken_keys: set[str] = set()
    for other in existing:
        taken_keys.update((other.key, *other.other_keys))
    entry = structs.replace(work, key=unused_key(work, taken_keys), origin=Origin(str(path)))
    content = read_bytes(path) if path.exists() else b""
    write_atomically(path, append_entry(content, str(path), entry))
    return entry
