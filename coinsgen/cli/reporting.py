"""Showing diagnostics on the terminal, and turning them into an exit status."""

import os
import sys
from collections import Counter
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from coinsgen.model import CoinsgenError, ConfigError, Diagnostic, Diagnostics, Origin, OutputError, Severity
from coinsgen.utils.files import write_atomically
from coinsgen.utils.os_errors import os_errors_explained, write_error

T = TypeVar("T")

_REPEATS_SHOWN = 3
_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow", Severity.NOTE: "cyan"}


@contextmanager
def reported(*, verbose: bool = False, strict: bool = False) -> Iterator[Diagnostics]:
    """Run a command's work: whatever happens, show its diagnostics and exit as they warrant."""
    diagnostics = Diagnostics()
    status = 0
    try:
        with os_errors_explained():
            yield diagnostics
    except CoinsgenError as error:
        diagnostics.extend([error.diagnostic])
        status = 2 if isinstance(error, ConfigError) else 1
    show(diagnostics.take_unshown(), verbose=verbose or strict)
    sys.exit(status or int(diagnostics.failed(strict=strict)))


def in_file_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    items = list(dict.fromkeys(diagnostics))
    files = {file: index for index, file in enumerate(dict.fromkeys(item.origin.file for item in items))}
    return sorted(items, key=lambda item: (files[item.origin.file], item.origin.line))


def show(diagnostics: Iterable[Diagnostic], *, verbose: bool = False, always: Container[str] = ()) -> None:
    """Every error, and the first few warnings of each kind in each file."""
    seen: Counter[tuple[str, str]] = Counter()
    for item in in_file_order(diagnostics):
        is_wanted = verbose or item.code in always or item.code == "unknown-field"
        if not is_wanted and item.severity is Severity.NOTE:
            continue
        if item.severity is not Severity.ERROR and not is_wanted:
            seen[item.origin.file, item.code] += 1
            if seen[item.origin.file, item.code] > _REPEATS_SHOWN:
                continue
        label = f"{item.severity}:"
        click.echo(str(item).replace(label, click.style(label, fg=_COLOURS[item.severity], bold=True), 1), err=True)
    for (file, code), count in seen.items():
        if count > _REPEATS_SHOWN:
            more = count - _REPEATS_SHOWN
            click.echo(f"{file or 'coinsgen'}: warning: {more} more like this; -v shows them [{code}]", err=True)


def track(items: Iterable[T], description: str, total: int) -> Iterable[T]:
    """Show a bar while the items are worked through, if a person is watching. A total of 0 is not known."""
    if not sys.stderr.isatty():
        return items
    from rich import markup, progress
    from rich.console import Console

    return progress.track(
        items, markup.escape(description), total or None, console=Console(stderr=True), transient=True
    )


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def tally(diagnostics: Diagnostics) -> str:
    """ " (1 error, 2 warnings)", or nothing."""
    counts = ((diagnostics.count(severity), severity) for severity in (Severity.ERROR, Severity.WARNING))
    parts = [counted(number, severity) for number, severity in counts if number]
    return f" ({', '.join(parts)})" if parts else ""


def emit(content: str | bytes, file: str | None = None) -> None:
    """Write a command's result: text as UTF-8 whatever the locale, to a file or standard output."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    if file and file.endswith(("/", os.sep)):
        raise ConfigError("bad-output", "this names a folder; name a file", Origin(file))
    if file and file != "-":
        write_atomically(Path(file), data)
    else:
        _print(data)


def _print(data: bytes) -> None:
    if sys.stdout is None:
        raise OutputError("cannot-write", "standard output is closed; name a file with -o")
    try:
        rest = memoryview(data)
        while rest:  # unbuffered, a write may take only a part
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python would fail again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(1)  # as under `| head`
        raise write_error(Path("<stdout>"), error) from None
