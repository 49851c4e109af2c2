"""The words of the interface, which a language, a theme or site.yaml can replace."""

import re
from collections.abc import Mapping
from typing import Any

#: A place for a value in a string, such as "{count}" in "{count} works".
PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Strings(dict[str, str]):
    """Every visible word or phrase of a site, by its name in the theme's strings.yaml."""

    def __init__(self, *strings: Any) -> None:
        super().__init__(*strings)
        self._translated: set[str] = set()  # by a language file
        self._replaced: set[str] = set()  # by a theme or a site, with other words
        self._confirmed: set[str] = set()  # by a theme or a site, with the words of the language file

    def translate(self, language: Mapping[str, str], *, is_partial: bool = False) -> None:
        """Lay a language file over these. Unless it may be partial, its strings suit each other and those it leaves."""
        self._translated.update(language)
        if is_partial:
            self.update(language)
        else:
            super().update(language)

    def update(self, *layers: Any, **named: str) -> None:
        """Lay a theme's or a site's strings over these, and remember which of them it words differently."""
        strings = dict(*layers, **named)
        self._replaced.update(name for name, text in strings.items() if self.get(name, text) != text)
        self._confirmed.update(self._translated.intersection(strings))
        super().update(strings)

    def goes_with(self, name: str, other: str) -> bool:
        """Return whether one string suits another. It does not if a site has reworded only the other."""
        return name in self._replaced or name in self._confirmed or other not in self._replaced

    def fill(self, name: str, /, **values: object) -> str:
        """Return the named string with its placeholders filled in. One that is given no value stays as it is."""
        return PLACEHOLDER.sub(lambda match: str(values.get(match[1], match[0])), self[name])

    def count(self, name: str, number: int) -> str:
        """Return the named string for a number of things, such as "1,200 works". The singular is NAME_one."""
        singular = f"{name}_one"
        # A singular that spells out its number, as "One work" does, cannot stand for none.
        if number == 1 or (number == 0 and self.get("zero") == "singular" and "{count}" in self[singular]):
            name = singular
        return self.fill(name, count=self.number(number))

    def number(self, number: int) -> str:
        """Return a number with its thousands set apart, such as "12,000"."""
        if number < 10_000 and self.get("four_digits") == "joined":
            return str(number)
        return f"{number:,}".replace(",", self["thousands"])

    def phrase(self, text: str) -> str:
        """Return a genre or a status, such as "PhD thesis" or "in press", in the site's words if it has any for it."""
        if not text:
            return ""
        name = "phrase_" + text.lower().replace("'", "").replace("’", "").replace(" ", "_")
        return self.get(name) or text

    def ordinal(self, number: int) -> str:
        """Return "3rd" for 3, as it stands in the name of an edition."""
        name = f"ordinal_{number % 10}"
        is_teen = number % 100 // 10 == 1
        if is_teen or not self.get(name) or not self.goes_with(name, "ordinal"):
            name = "ordinal"
        # English has its own forms for 1, 2 and 3, which a language that gives none must not inherit.
        if "ordinal" in self._translated and name not in self._translated | self._replaced:
            name = "ordinal"
        if number == 1 and self.get("ordinal_first") and self.goes_with("ordinal_first", name):
            name = "ordinal_first"
        return self.fill(name, number=number)
