"""How often Python looks for cycles of garbage. Only the command line changes this, since it owns its process."""

import gc

# A build makes millions of small objects and hardly any cycles. At Python's usual threshold, looking for cycles takes
# a fifth of its time.
_ALLOCATIONS_BETWEEN_RARE_COLLECTIONS = 1_000_000
_USUAL_THRESHOLDS = gc.get_threshold()


def collect_rarely() -> None:
    """Trade memory for speed. This suits a command that does one job and exits."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_RARE_COLLECTIONS)


def collect_as_usual() -> None:
    """Undo `collect_rarely`. A command that runs until it is stopped calls this, or its garbage would pile up."""
    gc.set_threshold(*_USUAL_THRESHOLDS)
