"""Whether this process may fork workers, and how many.

Only the command line forks. A program that calls the Python API may have threads, signal handlers and open files that
a fork would disturb.
"""

import os
import sys
import threading

# Each process adds memory, while the part of a build that only the parent can do stays the same.
_MAX_PROCESSES = 4

_is_allowed = False


def allow_forking() -> None:
    """Let long jobs use worker processes. Call this only where coinsgen owns the whole process."""
    global _is_allowed
    _is_allowed = True


def max_processes() -> int:
    """Return how many processes may share a job. The variable COINSGEN_JOBS overrides the number of cores."""
    if not _is_allowed or sys.platform != "linux" or threading.active_count() > 1:
        return 1
    jobs = os.environ.get("COINSGEN_JOBS", "")
    if jobs.isdecimal():
        return int(jobs)
    return min(len(os.sched_getaffinity(0)), _MAX_PROCESSES)
