"""Making random text from a grammar, whose rules are in the files under grammars/.

name = an alternative         A rule. Each indented line below it is another alternative.
    3* a likelier one
name.de.book = ...            Used when the flags "de" and "book" are set. The last rule that applies is taken.
!book $name                   Sets a flag for the rest of this alternative, and expands a rule.
$NAME                         A rule in capitals is part of the style: it chooses alike throughout one sample.
{this|that|}                  One of these.
%title                        A value from the records.
~                             Nothing. It ends a name where a letter follows, as in %digit~th.
¦ and ⏎                       A vertical bar and a line break.
"""

import re
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from random import Random
from typing import NamedTuple

_RULE = re.compile(r"([\w.]+) =(?: (.*))?")
_ALTERNATIVE = re.compile(r"(?:([\d.]+)\* )?((?:!\w+ )*)(.*)")
_INNERMOST_CHOICE = re.compile(r"\{([^{}]*)\}")
_REFERENCE = re.compile(r"([$%])([A-Za-z_]+)")

Flags = frozenset[str]


class Alternative(NamedTuple):
    """One of the ways to expand a rule."""

    weight: float
    flags: Flags
    text: str


class Grammar:
    """Some rules, and a function that gives a value by its name and the flags that are set."""

    def __init__(self, names: list[str], value: Callable[[str, Flags], str], random: Random) -> None:
        self._value = value
        self._random = random
        self._rules: dict[str, list[tuple[Flags, list[Alternative]]]] = defaultdict(list)
        for name in names:
            self._read(Path(__file__).with_name("grammars") / f"{name}.txt")

    def _read(self, file: Path) -> None:
        alternatives: list[Alternative] = []
        for line in file.read_text("utf-8").splitlines():
            if line.startswith("#") or not line:
                continue
            text = line.strip()
            if not line.startswith(" "):
                heading, text = _RULE.fullmatch(line).groups()
                name, *conditions = heading.split(".")
                alternatives = []
                self._rules[name].insert(0, (frozenset(conditions), alternatives))
            if text:
                weight, flags, body = _ALTERNATIVE.fullmatch(text).groups()
                alternatives.append(Alternative(float(weight or 1), frozenset(flags.replace("!", "").split()), body))

    def fill(self, text: str) -> str:
        """Return a text with its values filled in."""
        return _REFERENCE.sub(lambda reference: self._value(reference[2], frozenset()), text)

    def sample(self, rule: str, flags: Flags = frozenset(), style: int | None = None) -> str:
        """Return a text for a rule. Samples with the same number for a style choose alike in the rules in capitals."""
        text = self._expand(rule, flags, self._random.getrandbits(48) if style is None else style)
        return text.replace("~", "").replace("¦", "|").replace("⏎", "\n")

    def _expand(self, rule: str, flags: Flags, style: int) -> str:
        alternatives = next((found for conditions, found in self._rules[rule] if conditions <= flags), None)
        if alternatives is None:
            raise KeyError(f"no rule {rule} applies with the flags {sorted(flags)}")
        random = Random(f"{style}{rule}") if rule.isupper() else self._random
        (chosen,) = random.choices(alternatives, [alternative.weight for alternative in alternatives])
        text, flags = chosen.text, flags | chosen.flags
        while "{" in text:
            text = _INNERMOST_CHOICE.sub(lambda choice: f"~{random.choice(choice[1].split('|'))}~", text)

        def filled(reference: re.Match[str]) -> str:
            sign, name = reference.groups()
            return self._expand(name, flags, style) if sign == "$" else self._value(name, flags)

        return _REFERENCE.sub(filled, text)
