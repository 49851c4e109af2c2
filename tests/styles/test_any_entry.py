import re

from hypothesis import given
from hypothesis import strategies as st

from coinsgen.model import Date, Name, RichText
from coinsgen.model.richtext import Span, Style
from coinsgen.styles import STYLES
from tests.support.strategies import any_text, dates, entries, people

TEXT_FIELDS = """collection_title collection_number event_title event_place publisher place genre edition version
    volume issue number pages number_of_pages status doi url""".split()
#: Matches what a missing field could leave behind, such as ", ." or "()", or a comma at either end.
STRAY_PUNCTUATION = re.compile(r"^[\s.,:;]|[\s,:;]$|\s[\s.,:;]|[,:;][.,:;]|\.\.|\(\)|\[\]|“”")

marked_up = st.lists(st.one_of(any_text, st.builds(Span, st.sampled_from(Style), st.tuples(any_text))), max_size=4).map(
    RichText.of
)
odd_names = st.one_of(people, st.builds(Name, family=any_text, given=any_text), st.builds(Name, given=any_text))


def maybe(value):
    """Return a strategy that gives either the value or an empty one of its type."""
    return st.sampled_from([type(value)(), value])


@given(
    entries(
        title=marked_up,
        container_title=marked_up,
        authors=st.lists(odd_names, max_size=3).map(tuple),
        editors=st.lists(odd_names, max_size=2).map(tuple),
        more_authors=st.booleans(),
        issued=st.one_of(dates, st.builds(Date, st.integers(-500, 2100), st.integers(0, 12), end=dates)),
        **dict.fromkeys(TEXT_FIELDS, st.one_of(st.just(""), any_text, st.from_regex(r"\d+-\d+", fullmatch=True))),
    ),
    any_text,
)
def test_any_entry_formats_and_marking_names_changes_no_text(entry, locator):
    for style in STYLES.values():
        marked = style.reference(entry, lambda _, text: Span(Style.BOLD, (text,)))
        assert re.sub("[.,]", "", marked.plain) == re.sub("[.,]", "", style.reference(entry).plain)
        assert "<script>" not in marked.html()
        assert isinstance(style.in_text(entry, locator), str)


@given(
    entries(
        title=maybe(RichText("Rope")),
        container_title=maybe(RichText("Knots")),
        authors=st.lists(people.filter(lambda name: name.family), max_size=2).map(tuple),
        editors=maybe((Name(family="Venn", given="Una"),)),
        issued=st.one_of(dates, st.just(Date())),
        accessed=maybe(Date(2021, 3, 4)),
        **dict.fromkeys(TEXT_FIELDS, st.sampled_from(["", "", "", "7", "Word"])),
    )
)
def test_missing_fields_leave_no_punctuation_behind(entry):
    for style in STYLES.values():
        assert not STRAY_PUNCTUATION.search(style.reference(entry).plain)
