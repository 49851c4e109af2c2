"""The one way from source files to a list of works, which every command and the Python API take."""

from collections.abc import Callable, Iterable, Sequence

from msgspec import Struct

from coinsgen.bibliography.corrections import is_correction, resolve_corrections
from coinsgen.bibliography.counts import LEFT_OUT_CODES, MERGE_CODES, RecordCounts, count_codes
from coinsgen.bibliography.duplicates import merge_duplicates
from coinsgen.bibliography.keys import make_keys_unique
from coinsgen.bibliography.privacy import public_entry
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.model import Diagnostics, Entry
from coinsgen.utils.files import SourcePath


class Bibliography(Struct, frozen=True):
    """The works in some sources, and what became of each of their records."""

    works: list[Entry]
    counts: RecordCounts


def read_bibliography(
    sources: Sequence[SourcePath | Document],
    options: ReadOptions,
    diagnostics: Diagnostics,
    *,
    merge: bool = False,
    complete: Callable[[list[Entry]], list[Entry]] = list,
    fetched: Callable[[list[Entry]], Iterable[Entry]] | None = None,
) -> Bibliography:
    """Return the works in the sources, in their order, each with a key of its own and with its corrections made.

    With `merge`, records of the same work become one. A project passes what `sync` has stored: `complete` fills in
    the records that are incomplete, and `fetched`, given the user's entries, returns the works of remote lists.
    """
    earlier_problems = len(diagnostics.as_reported())

    # Read the files. If the result is to be published, nothing private gets past this step.
    records = read_records(sources, options, diagnostics)

    # Set the corrections aside, since they are not works.
    corrections = [record for record in records if is_correction(record)]
    entries = complete([record for record in records if not is_correction(record)])

    # Give each entry its key. The user's entries come first, so a fetched work never takes one of their keys.
    entries = make_keys_unique(entries, diagnostics, merge_repeats=merge)
    fetched_entries = list(fetched(entries)) if fetched else []
    unfixable = Diagnostics()  # the user cannot rename a fetched work, so a clash of its key is not shown
    if fetched_entries:
        entries = make_keys_unique(entries + fetched_entries, unfixable, merge_repeats=merge)

    # Find the records that the corrections name. A plain copy of a file must lose nothing, so it keeps the
    # corrections of works that are in other files.
    is_plain_copy = not (merge or options.public)
    resolved = resolve_corrections(entries, corrections, diagnostics, keep_unmatched=is_plain_copy)

    # List each work once, and correct it last, so that a correction wins over every source.
    if merge or corrections:
        user_keys = {record.key for record in records}
        entries = merge_duplicates(entries, diagnostics, user_keys=user_keys, corrections=resolved, by_evidence=merge)
    works = entries
    if resolved.unmatched:
        works = make_keys_unique(entries + resolved.unmatched, diagnostics, merge_repeats=False)

    problems = [*diagnostics.as_reported()[earlier_problems:], *unfixable]
    left_out = count_codes(problems, LEFT_OUT_CODES)
    counts = RecordCounts(
        files=len(sources),
        records=len(records) + len(fetched_entries) + left_out,
        works=len(entries),
        merged=count_codes(problems, MERGE_CODES),
        corrections=len(corrections),
        left_out=left_out,
    )
    return Bibliography(works, counts)


def read_records(
    sources: Iterable[SourcePath | Document], options: ReadOptions, diagnostics: Diagnostics
) -> list[Entry]:
    """Return the records as the files have them, but without anything private if `options.public` is set."""
    records = read_files(sources, options, diagnostics)
    if options.public:
        return [public_entry(record, diagnostics, options) for record in records]
    return records
