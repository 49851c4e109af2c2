"""The one way from source files to a list of works, which every command and the Python API take."""

from collections.abc import Callable, Iterable

from coinsgen.bibliography.corrections import apply_corrections, is_correction
from coinsgen.bibliography.duplicates import merge_duplicates
from coinsgen.bibliography.keys import make_keys_unique
from coinsgen.bibliography.privacy import without_local_paths
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.model import Diagnostics, Entry
from coinsgen.utils.files import SourcePath


def read_bibliography(
    sources: Iterable[SourcePath | Document],
    options: ReadOptions,
    diagnostics: Diagnostics,
    *,
    merge: bool = False,
    complete: Callable[[list[Entry]], list[Entry]] = list,
    fetched: Iterable[Entry] = (),
) -> list[Entry]:
    """Return the works in the sources, in their order, each with a key of its own and with its corrections made.

    With `merge`, records of the same work become one. A project passes what `sync` has stored: `complete` fills in
    the records that are incomplete, and `fetched` adds the works of remote lists.
    """
    # Read the files. If the result is to be published, nothing private gets past this step.
    records = read_records(sources, options, diagnostics)

    # Set the corrections aside, since they are not works.
    corrections = [record for record in records if is_correction(record)]
    entries = complete([record for record in records if not is_correction(record)])

    # Give each entry its key. The user's entries come first, so a fetched work never takes one of their keys.
    entries = make_keys_unique(entries, diagnostics, merge_repeats=merge)
    if fetched_entries := list(fetched):
        entries = make_keys_unique(entries + fetched_entries, Diagnostics(), merge_repeats=merge)

    # List each work once.
    if merge:
        entries = merge_duplicates(entries, diagnostics, user_keys={record.key for record in records})

    # Correct the works last, so that a correction wins over every source. A plain copy of a file must lose nothing,
    # so it keeps the corrections of works that are in other files.
    is_plain_copy = not (merge or options.public)
    return apply_corrections(entries, corrections, diagnostics, keep_unmatched=is_plain_copy)


def read_records(
    sources: Iterable[SourcePath | Document], options: ReadOptions, diagnostics: Diagnostics
) -> list[Entry]:
    """Return the records as the files have them, but without anything private if `options.public` is set."""
    records = read_files(sources, options, diagnostics)
    if options.public:
        return [without_local_paths(record, diagnostics) for record in records]
    return records
