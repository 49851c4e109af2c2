"""The settings that choose the works of a list and arrange them."""

from typing import Literal

from msgspec import field

from coinsgen.bibliography.sorting import SORT_KEY
from coinsgen.config.base import Count, Settings, check_types, check_years


class Filter(Settings, frozen=True, kw_only=True):
    """The conditions for a work to be in a list. It must meet every key that is given, by any one of its values."""

    tag: tuple[str, ...] = ()  # tags that the work has
    author: tuple[str, ...] = ()  # members, whole names or surnames
    years: tuple[str, ...] = ()  # spans such as 2020, 2015-2020, 2015- or -2020
    type: tuple[str, ...] = ()  # types of work, such as thesis
    key: tuple[str, ...] = ()  # the keys of single entries
    selected: bool | None = None  # whether the work is marked as selected; None accepts both
    fields: dict[str, str] = field(default_factory=dict)  # any field, and text that it must contain

    def __post_init__(self) -> None:
        check_types(self.type)
        check_years(self.years)


class Arrangement(Settings, frozen=True, kw_only=True):
    """How the works of a list are grouped, sorted and numbered."""

    group: Literal["year", "type", "tag", "author", "none"] = "year"  # what the headings are
    sort: tuple[str, ...] = ("date",)  # sort keys, each with an optional "asc" or "desc"
    numbering: Literal["none", "continuous", "reverse", "group"] = "none"  # "group" starts again under each heading

    def __post_init__(self) -> None:
        for key in self.sort:
            if not SORT_KEY.fullmatch(key):
                raise ValueError(f'sort: "{key}" should be date, year, author, title, type, venue, key or file')


class Selection(Arrangement, frozen=True, kw_only=True):
    """A part of the bibliography, and how it is arranged."""

    filter: Filter = Filter()  # which works are in it
    limit: Count = 0  # how many of the first works are shown; 0 shows all


class NamedList(Selection, frozen=True, kw_only=True):
    """An item of `lists`: a selection that has a page of its own."""

    name: str = ""  # the NAME in lists/NAME.html; by default it is made from the title
    title: str = ""  # the heading of the page
    nav: bool = True  # whether the site's navigation links to it

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (self.name or self.title):
            raise ValueError("a list needs a name or a title")
