"""Adding works, by their identifiers, to a user's own bibliography."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from msgspec import structs

from coinsgen.bibliography.duplicates import find_same_work
from coinsgen.bibliography.keys import unused_key
from coinsgen.bibliography.pipeline import read_sources
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.identifiers import Identifier
from coinsgen.project.appending import append_entry
from coinsgen.project.fetched.records import identifier_of
from coinsgen.project.project import Project
from coinsgen.services.lookup import Services
from coinsgen.utils.files import read_bytes, write_atomically


def default_target_file(project: Project) -> Path:
    files = (Path(file) for file in project.source_files() if file.lower().endswith((".yaml", ".yml", ".bib")))
    return next(files, project.content / "publications.yaml")


def add_works(
    wanted: Sequence[Identifier], path: Path, project: Project, services: Services, diagnostics: Diagnostics
) -> Iterator[Entry]:
    """Each entry, once it is in the file. A work that the project has already is declined."""
    known = project.read_entries(Diagnostics()) if project.source_files() else []
    if path.exists():
        known += read_sources([path], project.read_options(), Diagnostics())
    listed = {identifier_of(entry): entry for entry in known}

    def decline(identifier: Identifier, entry: Entry) -> None:
        diagnostics.warn("already-listed", f"{identifier} is here already", entry.origin, entry.key)

    for identifier in wanted:
        if identifier in listed:
            decline(identifier, listed[identifier])
    for answer in services.look_up(identifier for identifier in wanted if identifier not in listed):
        if answer.error:
            message = f"{answer.identifier} was not added: {answer.error.diagnostic.message}"
            diagnostics.error("service-failed", message, Origin())
        elif answer.entry is None:
            diagnostics.error("not-found", f"{answer.identifier} was not added: no service knows it", Origin())
        elif twin := find_same_work(known, answer.entry):
            decline(answer.identifier, twin)
        else:
            taken = {key for entry in known for key in (entry.key, *entry.other_keys)}
            entry = structs.replace(answer.entry, key=unused_key(answer.entry, taken), origin=Origin(str(path)))
            write_atomically(path, append_entry(read_bytes(path) if path.exists() else b"", str(path), entry))
            known.append(entry)
            yield entry
    if project.config_file and path.exists() and path.resolve() not in project.source_paths():
        message = f"this is not among the sources in {project.config_file}, so its works are not on the site"
        diagnostics.warn("unread-bibliography", message, Origin(str(path)))
