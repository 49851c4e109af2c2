"""Lists of names, with the separators and the "et al." that a style asks for."""

from collections.abc import Callable, Sequence

from msgspec import Struct

from coinsgen.model import Name, RichText
from coinsgen.model.names import is_east_asian
from coinsgen.model.richtext import Node
from coinsgen.styles.names import NameForm, format_name
from coinsgen.styles.punctuation import Phrase, italic, join
from coinsgen.styles.terms import ENGLISH_TERMS, Terms, starts_with_i

#: Takes a name and its printed text, and returns that text with any markup, such as a link to the person's page.
MarkName = Callable[[Name, str], Node]
#: The terms for one and for several people in each role that has a label, such as {"editor": ("editor", "editors")}.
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
    #: The words for "and", "et al." and their role.
    terms: Terms = ENGLISH_TERMS

    def __bool__(self) -> bool:
        return bool(self.names)

    def label(self, labels: RoleLabels, *, capital: bool = False) -> str:
        """Return the singular or plural label of this role, such as "Eds.", or nothing if it has none."""
        if not self.names or self.role not in labels:
            return ""
        singular, plural = labels[self.role]
        term = plural if self.has_more or len(self.names) > 1 else singular
        return self.terms.capital(term) if capital else self.terms[term]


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
    #: The term between two names. Without one, a comma stands there.
    between_two: str = ""
    #: The term before the last of three or more names.
    before_last: str = ""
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
            return self._join_with_et_al(printed, people)
        return self._join_all(printed, people)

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
            return self._join_with_et_al(printed, people)
        return self._join_all(printed, people)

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

    def _join_with_et_al(self, names: list[Phrase], people: People) -> Phrase:
        et_al = people.terms["et_al"]
        if people.terms.local and (separator := _east_asian_separator(people)):
            return join("", join(separator, *names), et_al)
        separator = ", " if len(names) > 1 or self.comma_after_one else " "
        return join(separator, join(", ", *names), italic(et_al) if self.italic_et_al else et_al)

    def _join_all(self, names: list[Phrase], people: People) -> Phrase:
        if len(names) == 1:
            return names[0]
        if people.terms.local and (separator := _east_asian_separator(people)):
            return join(separator, *names)
        if len(names) == 2:
            return join(_conjunction(self.between_two, names[-1], people.terms), *names)
        return join(_conjunction(self.before_last, names[-1], people.terms), join(", ", *names[:-1]), names[-1])


def _conjunction(term: str, last: Phrase, terms: Terms) -> str:
    """Return what stands before the last name of a list."""
    if not term:
        return ", "
    if (
        terms.local
        and terms["and_before_i"]
        and starts_with_i(last if isinstance(last, str) else RichText.of(last).plain)
    ):
        return terms["and_before_i"]
    return terms[term]


def _east_asian_separator(people: People) -> str:
    """Return the mark that the language puts between names in its own script, if it has one and they all are."""
    separator = people.terms["between_east_asian_names"]
    return separator if separator and all(is_east_asian(name.surname) for name in people.names) else ""
