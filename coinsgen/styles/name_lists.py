"""Lists of names, with the separators and the "et al." that a style asks for."""

from collections.abc import Callable, Sequence

from msgspec import Struct

from coinsgen.model import Name
from coinsgen.model.richtext import Node
from coinsgen.styles.names import NameForm, format_name
from coinsgen.styles.punctuation import Phrase, italic, join

#: Takes a name and its printed text, and returns that text with any markup, such as a link to the person's page.
MarkName = Callable[[Name, str], Node]
#: The singular and plural label of each role that has one, such as {"editor": ("Ed.", "Eds.")}.
RoleLabels = dict[str, tuple[str, str]]


class People(Struct, frozen=True, gc=False):
    """The people who share a role in a work. It is false when there are none."""

    names: Sequence[Name] = ()
    #: Whether the source ended the list with "and others".
    has_more: bool = False
    #: Their CSL role, such as "editor".
    role: str = "author"
    #: The function that adds markup to each printed name, if any.
    mark_name: MarkName | None = None

    def __bool__(self) -> bool:
        return bool(self.names)

    def label(self, labels: RoleLabels) -> str:
        """Return the singular or plural label of this role, such as "Eds.", or nothing if it has none."""
        if not self.names or self.role not in labels:
            return ""
        singular, plural = labels[self.role]
        if self.has_more or len(self.names) > 1:
            return plural
        return singular


class Distinction(Struct, frozen=True):
    """What a citation adds to its usual form, so that it cannot be taken for another work that the page cites."""

    #: How many names must be printed before "et al.", as two are in "Quill, Tarn, et al."
    name_count: int = 0
    #: The form of each name that needs more than its surname, by its position in the list.
    name_forms: dict[int, NameForm] = {}
    #: The "a" of "2020a". A style that cites no year adds the title instead.
    year_suffix: str = ""


class ListFormat(Struct, frozen=True, kw_only=True):
    """A style's rules for listing people."""

    #: How each name is written.
    form: NameForm
    #: How the first name is written, if it differs from the rest.
    first_form: NameForm | None = None
    #: The separator in a list of two names.
    between_two: str
    #: The separator before the last of three or more names.
    before_last: str
    #: A list of this many names or more is shortened. With 0, no list is.
    et_al_from: int = 0
    #: How many names a shortened list keeps.
    et_al_keeps: int = 1
    #: Whether "et al." follows a comma even after a single name: "Quill, Ada, et al."
    comma_after_one: bool = False
    italic_et_al: bool = False
    #: Whether a shortened list ends with an ellipsis and the last name instead of "et al."
    keeps_last: bool = False

    def format(self, people: People) -> Phrase:
        """Return the names as one phrase, such as "A. B. Quill and I. van Tarn"."""
        names = people.names
        if not names:
            return ""
        is_too_long = self._is_too_long(people)
        if is_too_long:
            names = names[: self.et_al_keeps]
        printed = [self._format_name(name, position, people) for position, name in enumerate(names)]

        if is_too_long and self.keeps_last and not people.has_more:
            last = self._format_name(people.names[-1], len(printed), people)
            return join(", … ", join(", ", *printed), last)
        if is_too_long or people.has_more:
            return self._join_with_et_al(printed)
        return self._join_all(printed)

    def format_distinctly(self, people: People, distinction: Distinction) -> Phrase:
        """Return the names with as many of them, and as much of each, as the distinction asks for."""
        count = max(len(self.leading_names(people)), distinction.name_count)
        if count > 1 and count == len(people.names) - 1:  # "et al." is plural, and cannot stand for one name
            count += 1
        printed: list[Phrase] = [
            format_name(name, distinction.name_forms.get(position, self.form))
            for position, name in enumerate(people.names[:count])
        ]
        if not printed:
            return ""
        if people.has_more or count < len(people.names):
            return self._join_with_et_al(printed)
        return self._join_all(printed)

    def leading_names(self, people: People) -> Sequence[Name]:
        """Return the names that are printed before any "et al." or ellipsis."""
        return people.names[: self.et_al_keeps] if self._is_too_long(people) else people.names

    def _is_too_long(self, people: People) -> bool:
        """Return whether the list must be shortened. A closing "and others" counts as one more name."""
        count = len(people.names)
        if people.has_more:
            count += 1
        return 0 < self.et_al_from <= count

    def _format_name(self, name: Name, position: int, people: People) -> Phrase:
        """Return one name in the form that its position in the list calls for, with any markup."""
        form = self.form
        if position == 0 and self.first_form:
            form = self.first_form
        text = format_name(name, form)
        if people.mark_name is None:
            return text
        node = people.mark_name(name, text)
        return node if isinstance(node, str) else (node,)

    def _join_with_et_al(self, names: list[Phrase]) -> Phrase:
        separator = ", " if len(names) > 1 or self.comma_after_one else " "
        et_al = italic("et al.") if self.italic_et_al else "et al."
        return join(separator, join(", ", *names), et_al)

    def _join_all(self, names: list[Phrase]) -> Phrase:
        if len(names) == 1:
            return names[0]
        if len(names) == 2:
            return join(self.between_two, *names)
        return join(self.before_last, join(", ", *names[:-1]), names[-1])
