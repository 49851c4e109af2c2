"""Hypothesis strategies for entries and their values."""

from hypothesis import strategies as st

from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.entry import TYPES
from coinsgen.model.text import clean, collapse_whitespace

# Text that has a special meaning in some format that coinsgen writes.
_TRAPS = [
    *"&=+%#;\"'<>{}\\$~^_`-–,:@*|[]",
    *("<script>alert(1)</script>", '"><img src=x onerror=alert(1)>', "{{ 7*7 }}", "{% raw %}", "&amp;", "%2B", "]]>"),
    *("<i>", "</i>", "$x$", r"\emph", "--", "''", " and ", "C++", "μ", "é", "漢", "😀", "null", "0123"),
]
# Text as a reader would leave it. Question marks alone are left out, since BibTeX's "????" means no value.
any_text = (
    st.lists(st.one_of(st.sampled_from(_TRAPS), st.text(max_size=6), st.just(" ")), min_size=1, max_size=8)
    .map(lambda pieces: collapse_whitespace(clean(clean("".join(pieces)))))
    .filter(lambda text: text.strip("? "))
)
rich_text = any_text.map(RichText)
_word = st.from_regex(r"[A-ZÉØ][a-zéø]{3,7}", fullmatch=True)
people = st.one_of(
    st.builds(Name, family=_word, given=_word, particle=st.sampled_from(["", "van", "de la"])),
    st.builds(Name, family=_word, given=_word, suffix=st.just("Jr.")),
    st.builds(Name, literal=any_text.map(lambda text: f"The {text}")),
)
dates = st.one_of(
    st.dates().filter(lambda day: day.year > 1000).map(lambda day: Date(day.year, day.month, day.day)),
    st.builds(Date, st.integers(1500, 2100), st.integers(0, 12)),
    st.builds(Date, st.integers(1500, 2100), season=st.integers(1, 4)),
    st.just(Date(text="in press")),
)


def entries(**fields):
    """Return a strategy for entries with awkward text in the common fields. A keyword replaces a field's strategy."""
    defaults = {
        "key": st.just("key"),
        "type": st.sampled_from(sorted(TYPES)),
        "title": rich_text,
        "authors": st.lists(people, max_size=3).map(tuple),
        "issued": dates,
        "container_title": rich_text,
        "publisher": any_text,
        "place": any_text,
        "volume": any_text,
        "abstract": rich_text,
        "note": rich_text,
    }
    return st.builds(Entry, **(defaults | fields))
