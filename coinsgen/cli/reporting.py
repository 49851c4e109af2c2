"""What a command prints: its result, its diagnostics and its progress. Also the exit status that follows from them."""

import os
import sys
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

import click

from coinsgen.cli.summaries import counted, one_for_each_kind
from coinsgen.model import CoinsgenError, ConfigError, Diagnostic, Diagnostics, Origin, OutputError, Severity
from coinsgen.utils.files import write_atomically
from coinsgen.utils.os_errors import os_errors_explained, write_error

T = TypeVar("T")

_EXIT_FAILED = 1
_EXIT_WRONG_USAGE = 2
_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow", Severity.NOTE: "cyan"}


@contextmanager
def reporting_problems(*, verbose: bool = False, strict: bool = False) -> Iterator[Diagnostics]:
    """Yield the diagnostics for a command's work. However the block ends, show them and exit with the right status."""
    diagnostics = Diagnostics()
    status = 0
    try:
        with os_errors_explained():
            yield diagnostics
    except CoinsgenError as error:
        diagnostics.extend([error.diagnostic])
        status = exit_status(error)
    print_diagnostics(diagnostics.take_unshown(), verbose=verbose)
    if not status and diagnostics.failed(strict=strict):
        status = _EXIT_FAILED
    sys.exit(status)


def exit_status(error: CoinsgenError) -> int:
    """Return the status with which a command exits when this error stops it."""
    return _EXIT_WRONG_USAGE if isinstance(error, ConfigError) else _EXIT_FAILED


def in_file_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Return the diagnostics without repeats, file by file in order of first mention, and line by line."""
    by_file: dict[str, list[Diagnostic]] = {}
    for problem in dict.fromkeys(diagnostics):
        by_file.setdefault(problem.origin.file, []).append(problem)
    ordered = []
    for problems in by_file.values():
        ordered += sorted(problems, key=lambda problem: problem.origin.line)
    return ordered


def print_diagnostics(diagnostics: Iterable[Diagnostic], *, verbose: bool = False, always: Container[str] = ()) -> None:
    """Print every error, and one line for each kind of warning, to standard error.

    With `verbose`, print every warning and every note. So does `always`, for the codes that it holds.
    """
    problems = in_file_order(diagnostics)
    summaries = one_for_each_kind(problem for problem in problems if problem.severity is Severity.WARNING)
    for problem in problems:
        if verbose or problem.code in always or problem.severity is Severity.ERROR:
            _print_diagnostic(problem)
        elif problem in summaries:
            _print_diagnostic(summaries[problem])


def track(items: Iterable[T], description: str, total: int) -> Iterable[T]:
    """Yield the items, with a progress bar if a person is watching. A `total` of 0 means that it is not known."""
    if not sys.stderr.isatty():
        return items
    from rich import markup, progress
    from rich.console import Console

    console = Console(stderr=True)
    return progress.track(items, markup.escape(description), total or None, console=console, transient=True)


def count_problems(diagnostics: Diagnostics) -> str:
    """Return the end of a summary line, such as " (1 error, 2 warnings)", or "" if there are neither."""
    counts = []
    for severity in (Severity.ERROR, Severity.WARNING):
        if number := diagnostics.count(severity):
            counts.append(counted(number, severity))
    return f" ({', '.join(counts)})" if counts else ""


def write_result(content: str | bytes, file: str | None = None) -> None:
    """Write a command's result to a file, or else to standard output. Text is written as UTF-8 in any locale."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    if not file or file == "-":
        _write_to_stdout(data)
    elif file.endswith(("/", os.sep)):
        raise ConfigError("bad-output", "this names a folder; name a file", Origin(file))
    else:
        write_atomically(Path(file), data)


def _print_diagnostic(problem: Diagnostic) -> None:
    label = f"{problem.severity}:"
    coloured_label = click.style(label, fg=_COLOURS[problem.severity], bold=True)
    click.echo(str(problem).replace(label, coloured_label, 1), err=True)


def _write_to_stdout(data: bytes) -> None:
    """Write all the data. If the reader has gone, as under `| head`, exit quietly."""
    if sys.stdout is None:
        raise OutputError("cannot-write", "standard output is closed; name a file with -o")
    try:
        rest = memoryview(data)
        while rest:  # an unbuffered stream may take only a part
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python would fail again when it flushes the stream at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(_EXIT_FAILED)
        raise write_error(Path("<stdout>"), error) from None
