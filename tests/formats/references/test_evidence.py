"""What the parser does with its own doubts, and with evidence from outside a reference."""

from msgspec import structs

from coinsgen.formats.references import Parsed, Run
from coinsgen.formats.references.fields import label_fields
from coinsgen.formats.references.style import in_common_style
from coinsgen.model import Date, Entry, RichText

ENTRY = Entry(
    key="", type="article-journal", title=RichText("Wet rope"), container_title=RichText("Knots"), issued=Date(2018)
)


def test_a_doubtful_container_is_dropped_and_the_work_is_kept():
    parsed = Parsed(ENTRY, {"title": 0.95, "container_title": 0.2, "issued": 1.0})
    assert parsed.doubtful_fields == ["container_title"]
    assert parsed.is_sure
    assert parsed.sure_entry() == structs.replace(ENTRY, container_title=RichText(""))


def test_a_doubtful_title_makes_the_whole_unsure():
    assert not Parsed(ENTRY, {"title": 0.1}).is_sure


def test_the_rest_of_a_list_makes_a_doubtful_reference_surer():
    titles = ["The strength of wet rope in winter", "How nets decay in warm water", "A theory of knots that slip"]
    clear = [f"Osk, P. (2018). {title}. Cordage Today, 14(2), 173-188." for title in titles]
    labellings = [label_fields([Run(text)]) for text in [*clear, "Osk, P. (2019). Hemp and flax, Cordage Today."]]
    alone, with_others = labellings[-1], in_common_style(labellings)[-1]
    journal = with_others.best("journal", "container")
    assert [token.word.folded for token in with_others.tokens_in(journal)] == ["cordage", "today"]
    before = alone.best("journal", "container")
    assert before is None or before.start != journal.start or before.probability < journal.probability


def test_markup_that_names_a_field_is_evidence():
    runs = [Run("Brine", hint="title"), Run("\n"), Run("Pell Osk", hint="author"), Run("\n"), Run("2018")]
    labelling = label_fields(runs)
    assert [stretch.label for stretch in labelling.stretches] == ["title", "author", "date"]
