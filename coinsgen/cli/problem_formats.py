"""Diagnostics in the forms that other programs read: JSON, and the workflow commands of GitHub Actions."""

import json
from collections.abc import Iterable
from pathlib import PurePath

from coinsgen.model import Diagnostic, Severity

JSON_FORMAT_VERSION = 1

# GitHub requires these characters to be percent-encoded in a command's message, and two more in its properties.
_MESSAGE_ESCAPES = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY_ESCAPES = _MESSAGE_ESCAPES | str.maketrans({":": "%3A", ",": "%2C"})


def as_json(problems: Iterable[Diagnostic]) -> str:
    """Return the problems as the JSON report that docs/checks.md describes."""
    items = [
        {
            "severity": problem.severity,
            "code": problem.code,
            "file": problem.origin.file,
            "line": problem.origin.line,
            "key": problem.key,
            "message": problem.message,
        }
        for problem in problems
    ]
    report = {"format_version": JSON_FORMAT_VERSION, "diagnostics": items}
    return json.dumps(report, ensure_ascii=False, indent=2) + "\n"


def as_github(problems: Iterable[Diagnostic]) -> str:
    """Return the problems as workflow commands, which GitHub shows on the lines of a pull request."""
    return "".join(map(_workflow_command, problems))


def _workflow_command(problem: Diagnostic) -> str:
    """Return a line such as "::warning file=refs.bib,line=3,title=bad-doi::quill2020: ..."."""
    properties = {}
    if problem.origin.file:
        properties["file"] = PurePath(problem.origin.file).as_posix()
    if problem.origin.line:
        properties["line"] = str(problem.origin.line)
    properties["title"] = problem.code
    listed = ",".join(f"{name}={value.translate(_PROPERTY_ESCAPES)}" for name, value in properties.items())
    command = "notice" if problem.severity is Severity.NOTE else problem.severity
    return f"::{command} {listed}::{problem.statement.translate(_MESSAGE_ESCAPES)}\n"
