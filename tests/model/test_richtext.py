from coinsgen.model import RichText
from coinsgen.model.richtext import Span, Style


def test_an_exponent_is_not_run_into_its_base():
    text = RichText.of(["10", Span(Style.SUPERSCRIPT, ("-5",)), " CO", Span(Style.SUBSCRIPT, ("2",))])
    assert text.plain == "10⁻⁵ CO2"
