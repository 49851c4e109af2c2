"""Other alphabets in a browser: searching without umlauts, and the order of text that runs from right to left."""

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

SPELLINGS = [
    ("Müller", "Mueller"),
    ("Göttingen", "Goettingen"),
    ("Sørby", "Soerby"),
    ("Åby", "Aaby"),
    ("Weiß", "Weiss"),
]
HEBREW = """@article{a, author={לוי, דנה and others}, title={חבלים של CSS בים?}, journal={ים}, volume=4, number=2,
  pages={10--19}, year=2020, langid={hebrew}}"""
ENGLISH = (
    "@article{a, author={Venn, Ada}, title={Ropes?}, journal={Sea}, volume=4, number=2, pages={10--19}, year=2020}"
)
# Returns the given pieces of an element's text in the order in which they stand on the screen, from the left.
FROM_THE_LEFT = """(element, pieces) => {
  const left = (piece) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.data.includes(piece));
    const range = new Range(), start = walker.currentNode.data.indexOf(piece);
    range.setStart(walker.currentNode, start);
    range.setEnd(walker.currentNode, start + piece.length);
    return range.getBoundingClientRect().left;
  };
  return pieces.toSorted().sort((a, b) => left(a) - left(b));
}"""


@pytest.mark.parametrize("flags", [[], ["--single-page"]])
def test_search_finds_either_spelling_by_the_other(cli, served, page, flags):
    titles = [*(word for pair in SPELLINGS for word in pair), "Poet", "Pot"]
    bibtex = "".join(f"@misc{{k{n}, title={{{title}}}, year={2020 - n}}}" for n, title in enumerate(titles))
    cli("build", "a.bib", *flags, files={"a.bib": bibtex})
    page.goto(f"{served}/output/")
    found_by_query = {word: list(pair) for pair in SPELLINGS for word in pair}
    for query, found in (found_by_query | {"muller": ["Müller"], "poet": ["Poet"], "pot": ["Pot"]}).items():
        page.fill("[name=q]", query)
        expect(page.locator("#results cite")).to_have_text(found)


@pytest.mark.parametrize(
    ("bibtex", "language", "field", "pieces"),
    [
        (HEBREW, "en", "cite", ["?", "בים", "CSS", "חבלים"]),
        (HEBREW, "en", ".work-authors", ["et", "al", ".", "לוי", "דנה"]),
        (HEBREW, "en", ".work-venue", ["2020", "10", "19", "4", "(2)", "ים"]),
        (ENGLISH, "he", "cite", ["Ropes", "?"]),
        (ENGLISH, "he", ".work-venue", ["Sea", "4", "(2)", "10", "19", "2020"]),
    ],
)
def test_text_keeps_its_order_on_a_page_of_the_other_direction(cli, served, page, bibtex, language, field, pieces):
    cli("build", files={"content/a.bib": bibtex, "site.yaml": f"language: {language}"})
    page.goto(f"{served}/output/")
    assert page.locator(f".work {field}").evaluate(FROM_THE_LEFT, pieces) == pieces
