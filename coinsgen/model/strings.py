"""The words of the interface, which a theme or site.yaml can replace."""

import re
from typing import Any

#: A place for a value in a string, such as "{count}" in "{count} works".
PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Strings(dict[str, str]):
    """Every visible word or phrase of a site, by its name in the theme's strings.yaml."""

    def __init__(self, *strings: Any) -> None:
        super().__init__(*strings)
        self._replaced: set[str] = set()

    def update(self, *layers: Any, **named: str) -> None:
        """Lay a theme's or a site's strings over these, and remember which of them it words differently."""
        strings = dict(*layers, **named)
        self._replaced.update(name for name, text in strings.items() if self.get(name, text) != text)
        super().update(strings)

    def goes_with(self, name: str, other: str) -> bool:
        """Return whether one string suits another. It does not if a site has translated only the other."""
        return name in self._replaced or other not in self._replaced

    def fill(self, name: str, /, **values: object) -> str:
        """Return the named string with its placeholders filled in. One that is given no value stays as it is."""
        return PLACEHOLDER.sub(lambda match: str(values.get(match[1], match[0])), self[name])

    def count(self, name: str, number: int) -> str:
        """Return the named string for a number of things, such as "1,200 works". For 1, the string is NAME_one."""
        if number == 1:
            name = f"{name}_one"
        digits = f"{number:,}".replace(",", self["thousands"])
        return self.fill(name, count=digits)
