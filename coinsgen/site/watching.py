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
_SETTLE_MS = 30  # an editor may save in several steps, so a change is reported after this much quiet
_TIMEOUT_MS = 200  # the longest wait between two reports


def changes_in(folders: Collection[Path]) -> Iterator[bool]:
    """Yield, several times a second and without end, whether a file in the folders has changed since the last time."""
    while True:
        try:
            for changed in watchfiles.watch(
                *folders,
                watch_filter=_FILTER,
                step=_SETTLE_MS,
                rust_timeout=_TIMEOUT_MS,
                yield_on_timeout=True,
                ignore_permission_denied=True,
            ):
                yield bool(changed)
        except RuntimeError as error:
            if "decode" not in str(error):  # a file name that is not UTF-8 ends the watch
                raise
            yield True
