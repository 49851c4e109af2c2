from coinsgen.model import Date
from tests.support.reading import codes, one, read


def test_a_whole_citation_in_one_string():
    citation = "Quill, M., & Tarn, I. (2020). Growth of marine bacteria in brine. Journal of Brine, 4(2), 10-19."
    works, diagnostics = read(f"- {citation}\n- {{name: '{citation}', url: 'https://example.org/a'}}\n", "yaml")
    assert [(work.title.plain, work.volume) for work in works] == [("Growth of marine bacteria in brine", "4")] * 2
    assert works[1].url == "https://example.org/a"
    assert codes(diagnostics) == ["parsed-citation"] * 2


def test_sections_give_their_year():
    assert one("- year: 2019\n  papers:\n  - {title: T, authors: Ada Venn}\n").issued == Date(2019)
