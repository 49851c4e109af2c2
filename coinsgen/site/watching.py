"""Noticing that a project's files have changed."""

from collections.abc import Collection, Iterator
from pathlib import Path

import watchfiles

from coinsgen.project.project import CACHE

_FILTER = watchfiles.DefaultFilter(
    ignore_dirs=[*watchfiles.DefaultFilter.ignore_dirs, CACHE],
    # A log of the preview itself would set off each rebuild from the one before.
    ignore_entity_patterns=[*watchfiles.DefaultFilter.ignore_entity_patterns, r"\.log$", r"^nohup\.out$"],
)


def changes_in(folders: Collection[Path]) -> Iterator[bool]:
    """Several times a second and without end, whether anything has changed."""
    while True:
        try:
            for changed in watchfiles.watch(
                *folders,
                watch_filter=_FILTER,
                step=30,
                rust_timeout=200,
                yield_on_timeout=True,
                ignore_permission_denied=True,
            ):
                yield bool(changed)
        except RuntimeError as error:
            if "decode" not in str(error):  # a file name that is not UTF-8 ends the watch
                raise
            yield True
