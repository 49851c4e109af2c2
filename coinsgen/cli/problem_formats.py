"""Diagnostics as other programs take them."""

import json
from collections.abc import Iterable
from pathlib import PurePath

from coinsgen.model import Diagnostic, Severity

JSON_FORMAT_VERSION = 1


def as_json(problems: Iterable[Diagnostic]) -> str:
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
    """Workflow commands, which GitHub shows on the lines of a pull request."""
    return "".join(map(_command, problems))


def _command(problem: Diagnostic) -> str:
    properties = {
        "file": problem.origin.file and PurePath(problem.origin.file).as_posix(),
        "line": str(problem.origin.line or ""),
        "title": problem.code,
    }
    listed = ",".join(f"{name}={_escaped(value, ':,')}" for name, value in properties.items() if value)
    name = "notice" if problem.severity is Severity.NOTE else problem.severity
    return f"::{name} {listed}::{_escaped(problem.statement)}\n"


def _escaped(text: str, also: str = "") -> str:
    return "".join(f"%{ord(character):02X}" if character in f"%\r\n{also}" else character for character in text)
