"""The words of the interface, which a theme or site.yaml can replace."""

import re

PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Strings(dict[str, str]):
    """Every visible word of a site."""

    def fill(self, name: str, /, **values: object) -> str:
        """The string with its `{placeholders}` filled. Any other brace in it is only text."""
        return PLACEHOLDER.sub(lambda found: str(values.get(found[1], found[0])), self[name])

    def count(self, name: str, number: int) -> str:
        return self.fill(f"{name}_one" if number == 1 else name, count=f"{number:,}".replace(",", self["thousands"]))
