"""Making many warnings into few lines, and a build's counts into one."""

from collections.abc import Iterable, Sequence

from msgspec import structs

from coinsgen.bibliography.counts import RecordCounts
from coinsgen.model import Diagnostic

# Up to this many different messages of one code each get a line. More would bury the other kinds of warning.
_MAX_LINES_PER_CODE = 3
# Under these codes, each message names another field or format, with a remedy of its own.
_CODES_WITH_MANY_KINDS = frozenset({"unknown-field", "unread-bibliography", "unread-file"})
# A line names this many further files, which keeps it readable on a terminal.
_MAX_NAMED_FILES = 10


def counted(number: int, noun: str) -> str:
    """Return a number with its noun, such as "1 work" or "1,200 works"."""
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


def describe_counts(counts: RecordCounts) -> str:
    """Return what became of the records, such as "312 records in 5 files: 298 works, 14 merged"."""
    outcomes = [counted(counts.works, "work"), f"{counts.merged:,} merged"]
    if counts.corrections:
        outcomes.append(counted(counts.corrections, "correction"))
    if counts.left_out:
        outcomes.append(f"{counts.left_out:,} left out")
    return f"{counted(counts.records, 'record')} in {counted(counts.files, 'file')}: {', '.join(outcomes)}"


def one_for_each_kind(warnings: Iterable[Diagnostic]) -> dict[Diagnostic, Diagnostic]:
    """Map the first warning of each kind to a copy whose message also says how many more there are."""
    by_code: dict[str, list[Diagnostic]] = {}
    for warning in warnings:
        by_code.setdefault(warning.code, []).append(warning)
    kinds = [kind for same_code in by_code.values() for kind in _split_into_kinds(same_code)]
    return {first: _with_count(first, others) for first, *others in kinds}


def _split_into_kinds(same_code: list[Diagnostic]) -> list[list[Diagnostic]]:
    """Group the warnings of one code by their message, unless that would give too many groups."""
    by_message: dict[str, list[Diagnostic]] = {}
    for warning in same_code:
        by_message.setdefault(warning.message, []).append(warning)
    if len(by_message) <= _MAX_LINES_PER_CODE or same_code[0].code in _CODES_WITH_MANY_KINDS:
        return list(by_message.values())
    return [same_code]


def _with_count(first: Diagnostic, others: Sequence[Diagnostic]) -> Diagnostic:
    """Return the first warning, with the number of the others and where they are."""
    if not others:
        return first
    total = f"{len(others):,} more like this, {len(others) + 1:,} in all"
    files = list(dict.fromkeys(other.origin.file for other in others))
    are_about_whole_files = all(other.origin.file and not other.origin.line for other in others)
    if are_about_whole_files and len(files) == len(others) <= _MAX_NAMED_FILES:
        rest = f"{total}: {', '.join(files)}"
    else:
        rest = f"{total}; -v shows them"
    return structs.replace(first, message=f"{first.message} ({rest})")
