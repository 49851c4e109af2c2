"""The base class of all sections of site.yaml, and the checks that several sections share."""

from typing import Annotated

from msgspec import Meta, Struct

from coinsgen.bibliography.selection import YEAR_RANGE
from coinsgen.formats.values.types import find_type
from coinsgen.model.entry import TYPES
from coinsgen.utils.suggestions import did_you_mean

Count = Annotated[int, Meta(ge=0)]


class Settings(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """The base class of every section. Text that is given in place of a section fills its first field.

    A section checks its values in `__post_init__` and raises ValueError. If the message starts with the name of a
    setting, the user is shown the line of that setting.
    """


def check_types(names: tuple[str, ...]) -> None:
    """Raise ValueError unless every name is a type of work."""
    for name in names:
        if not find_type(name):
            raise ValueError(f'"{name}" is not a type of work; {did_you_mean(name, TYPES | {"preprint"})}')


def check_years(spans: tuple[str, ...]) -> None:
    """Raise ValueError unless every span is a year or a range of years, which may be open at one end."""
    for span in spans:
        has_year = any(character.isdecimal() for character in span)
        if not (has_year and YEAR_RANGE.fullmatch(span)):
            raise ValueError(f'years: "{span}" should be like 2020, 2015-2020, 2015- or -2020')
