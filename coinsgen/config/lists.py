"""The settings that choose the works of a list and arrange them."""

from typing import Literal

from msgspec import field

from coinsgen.bibliography.sorting import SORT_KEY
from coinsgen.config.base import Count, Settings, check_types, check_years

GroupKey = Literal["year", "type", "tag", "author", "none"]
_MAX_LEVELS = 2


class Conditions(Settings, frozen=True, kw_only=True):
    """What a work may be asked to have. It must meet every key that is given, by any one of its values."""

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


class Filter(Conditions, frozen=True, kw_only=True):
    """The conditions for a work to be in a list."""

    excluded: tuple[Conditions, ...] = field(default=(), name="not")  # a work that meets any of these is left out


class ListSection(Settings, frozen=True, kw_only=True):
    """An item of `sections`: a part of a list, with the works that meet its filter and no earlier section's."""

    title: str
    filter: Filter = Filter()


class Arrangement(Settings, frozen=True, kw_only=True):
    """How the works of a list are grouped, sorted and numbered."""

    sections: tuple[ListSection, ...] = ()  # the parts of the list, in order; `group` then divides each
    group: GroupKey | tuple[GroupKey, ...] = "year"  # what the headings are, on one level or two
    sort: tuple[str, ...] = ("date",)  # sort keys, each with an optional "asc" or "desc"
    numbering: Literal["none", "continuous", "reverse", "group"] = "none"  # "group" starts again under each heading

    @property
    def levels(self) -> tuple[GroupKey, ...]:
        """What the headings are on each level, the outermost first. A list without headings has no level."""
        keys = (self.group,) if isinstance(self.group, str) else self.group
        return tuple(key for key in keys if key != "none")

    def __post_init__(self) -> None:
        if len(self.levels) > _MAX_LEVELS or len(set(self.levels)) < len(self.levels):
            raise ValueError("group takes one key, or two different ones, as in [year, type]")
        for key in self.sort:
            if not SORT_KEY.fullmatch(key):
                raise ValueError(
                    f'sort: "{key}" should be date, year, author, title, type, venue, key, file or citations'
                )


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
