"""What stands with a reference but is no part of it: labels of links, press coverage, counts and excerpts."""

import re

from coinsgen.annotate.roles import is_only_links
from coinsgen.formats.references import Face, Run
from coinsgen.formats.references.tokens import text_of

#: A whole line that a portal or a database adds.
REMARK = re.compile(
    r"Research output ?:|\d+ (?:Citations?|Downloads?)(?: \(\w+\))?$|Cited by:? \d+$|(?:Similar|Related) articles$"
)
#: What introduces the whole reference, in a card that has shown its parts already.
CITATION_LEAD = re.compile(r"\s*(?:(?:recommended|suggested|full) citation|cite (?:this )?as|citation): ?", re.I)

_BRACKETED = re.compile(r"\[[^\[\]]*\]|\([^()]*\)")
_WORD = re.compile(r"[^\W\d_]+")
_MENTIONS = re.compile(
    r"(?:^\s*|\| ?|(?<=[\d\])])[.;,]? [(\[]?)"
    r"(?:Commentary|(?:Press|Media|News)(?: [Cc]overage)?|Coverage|Tags|See also|Erratum|Correction|Data|Code"
    r"|(?:Featured|Highlighted|Covered) (?:in|by)): ?"
)
_VERBS = re.compile(r"\b(?:[Ww]e|[Oo]ur|[Tt]his|is|are|that|which|can)\b")


def is_only_labels(text: str) -> bool:
    return is_only_links(_WORD.findall(text.lower())) and not any(map(str.isdigit, text))


def is_link_row(runs: list[Run]) -> bool:
    outside_links = "".join(run.text for run in runs if not run.face & Face.LINK)
    is_short = all(len(run.text.split()) < 4 for run in runs)
    return is_short and not re.search(r"\w", outside_links) and re.search(r"[\[|]", outside_links) is not None


def is_excerpt(text: str) -> bool:
    """Whether a line that is known not to be the title is a sentence about the work."""
    words = text.split()
    is_running = len(words) > 5 and sum(word.islower() for word in words) > len(words) * 0.6
    return is_running and (text.endswith(("…", "...")) or (text.endswith((".", "!")) and bool(_VERBS.search(text))))


def without_links_aside(runs: list[Run]) -> list[Run]:
    """The line without "[pdf | code]", "Press: The Daily Tide" and the like."""
    text = text_of(runs)
    if "[" in text or "(" in text or ":" in text:
        is_link = b"".join([(b"\1" if run.face & Face.LINK else b"\0") * len(run.text) for run in runs])
        dropped = bytearray(len(text))
        for found in _BRACKETED.finditer(text):
            words = list(_WORD.finditer(text, *found.span()))
            if 0 < len(words) < 12 and all(is_link[w.start()] for w in words) and not re.search(r"\d{4}", found[0]):
                dropped[found.start() : found.end()] = b"\1" * len(found[0])
        for found in _MENTIONS.finditer(text):
            is_late = found.start() > 40 or is_only_labels(text[: found.start()])  # after "(2019)." it opens a title
            if is_late and is_link[found.end() - 2 : found.end() + 1] == b"\0\0\1":
                dropped[found.start() :] = b"\1" * (len(text) - found.start())
                break
        if 1 in dropped:
            marks = iter(dropped)
            runs = [Run("".join(c for c in run.text if not next(marks)), run.face) for run in runs]
    return [Run(" ", run.face) if run.face & Face.LINK and _is_label(run.text) else run for run in runs]


def _is_label(text: str) -> bool:
    return len(text) < 30 and _WORD.search(text) is not None and is_only_labels(text)
