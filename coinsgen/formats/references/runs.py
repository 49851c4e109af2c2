"""Text with its type faces, which is what the parser reads."""

from collections.abc import Iterable, Sequence

from msgspec import Struct, structs


class Face:
    """The bits of a type face. They are plain integers, since an `IntFlag` is slow."""

    ITALIC = 1
    BOLD = 2
    LINK = 4


class Run(Struct, frozen=True, gc=False):
    """A stretch of text in one face. A line break is "\\n"."""

    text: str
    face: int = 0
    #: The field that the markup says this is, as `class="author"` does. It is evidence, which the text may outweigh.
    hint: str = ""


def text_of(runs: Iterable[Run]) -> str:
    """Return the text without its faces."""
    return "".join([run.text for run in runs])


def sliced(runs: Sequence[Run], start: int, end: int | None = None) -> list[Run]:
    """Return the runs of a slice of the text."""
    kept, position = [], 0
    for run in runs:
        run_end = None if end is None else max(end - position, 0)
        if piece := run.text[max(start - position, 0) : run_end]:
            kept.append(structs.replace(run, text=piece))
        position += len(run.text)
    return kept


def replaced(runs: Sequence[Run], start: int, end: int, text: str) -> list[Run]:
    """Return the runs with plain text in place of a slice."""
    return [*sliced(runs, 0, start), Run(text), *sliced(runs, end)]
