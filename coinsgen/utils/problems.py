"""How the Python API tells its caller of problems: in the caller's `Diagnostics`, or else by an exception."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from coinsgen.model import CoinsgenError, Diagnostics, Severity
from coinsgen.utils.os_errors import os_errors_explained


@contextmanager
def collecting_or_raising(
    diagnostics: Diagnostics | None, severities: Mapping[str, str] | None = None
) -> Iterator[Diagnostics]:
    """Yield the `Diagnostics` to report to. If the caller gave none, raise the first error at the end of the block.

    `severities` are those of a project's `checks`. Any that the caller has set win over them.
    """
    if diagnostics is not None and not isinstance(diagnostics, Diagnostics):
        raise TypeError(f"diagnostics must be a coinsgen.Diagnostics, not {type(diagnostics).__name__}")
    problems = Diagnostics() if diagnostics is None else diagnostics
    problems.severities = {**(severities or {}), **problems.severities}
    with os_errors_explained():
        yield problems
    if diagnostics is None:
        raise_first_error(problems)


def raise_first_error(diagnostics: Diagnostics) -> None:
    """Raise CoinsgenError for the first error among the diagnostics, if there is one."""
    for problem in diagnostics:
        if problem.severity is Severity.ERROR:
            raise CoinsgenError(problem.code, problem.statement, problem.origin)
