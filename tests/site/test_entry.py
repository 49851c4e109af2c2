"""What a list shows of one work: its authors, its links, and how it is cited."""

import pytest

SURNAMES = "Abel Birch Cole Dunn Eyre Fox Gale".split()


def by(count):
    return "@misc{a, title={T}, author={" + " and ".join(f"{name}, A." for name in SURNAMES[:count]) + "}}"


@pytest.mark.parametrize(
    ("count", "member", "shown"),
    [
        (4, "X", "A. Abel, A. Birch, A. Cole, A. Dunn"),
        (5, "X", "A. Abel, A. Birch|and 3 more"),
        (5, "A. Eyre", "A. Abel, A. Birch, A. Cole, A. Dunn, A. Eyre"),
        (7, "A. Fox", "A. Abel, A. Birch, …, A. Fox|and 4 more"),
    ],
)
def test_folding_keeps_members_in_sight_and_never_saves_only_two(build, count, member, shown):
    authors = build(by(count), f"max_authors: 2\npeople: [{member}]")().select_one(".work-authors")
    folded = [details.extract() for details in authors.select("details")]
    assert "|".join([authors.text, *(details.summary.text for details in folded)]) == shown
    assert all(SURNAMES[count - 1] in details.text for details in folded)


def test_links_have_one_order_and_a_plain_one_names_its_host(build):
    bibtex = """@article{a, title={T}, slides={https://a.example/s}, code={https://a.example/c}, doi={10.5555/a},
        url={https://www.example.org/t}, pdf={https://a.example/p.pdf}}"""
    labels = [link.text for link in build(bibtex)().select(".work-links > a")]
    assert labels == ["PDF", "DOI", "example.org", "Code", "Slides", "Find it at my library"]


@pytest.mark.parametrize(("setting", "keys"), [("all", "abcd"), ("published", "a"), ("none", "")])
def test_find_links_hides_the_library_link(build, setting, keys):
    bibtex = """@book{a, title={Rope}} @misc{b, title={Salt}, eprint={2001.00001}}
        @online{c, title={Moss}, url={https://a.example}} @talk{d, title={Tides}}"""
    site = build(bibtex, f"find_links: {setting}\nurl: https://example.org/")
    assert "".join(sorted(link.find_parent("li")["id"][-1] for link in site().select("a.find"))) == keys
    assert len(site("fragments/index.html").select("a.find")) == len(keys)
    assert len(site().select(".Z3988")) == 4


CITED = """@article{q, title={Tides}, author={Quill, Mara and Tarn, Ivo}, journal={Brine}, year=2020}
@book{v_1, title={Rope}, author={Venn, Ada and Osk, Pell and Reed, Jon}, year=2019}"""


@pytest.mark.parametrize(
    ("style", "text", "expected"),
    [
        ("apa", "As @q shows, so does @v_1.", "As Quill and Tarn (2020) shows, so does Venn et al. (2019)."),
        ("apa", "@q [p. 3] and (@{v_1})", "Quill and Tarn (2020, p. 3) and (Venn et al. (2019))"),
        ("web", "See @v_1: then @q's [@v_1]", "See Venn et al. [1]: then Quill and Tarn [2]'s [1]"),
        ("mla", "@q say", "Quill and Tarn (“Tides”) say"),
        ("apa", "Ask me@q or @nobody, `@q`, [@q](https://a.example/@q)", "Ask me@q or @nobody, @q, @q"),
    ],
)
def test_narrative_citations(build, style, text, expected):
    site = build(CITED, f"style: {style}", "--strict", files={"content/a.md": text})
    assert site("a.html").select_one(".prose > p").text == expected


CSL = """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title><id>t</id>
<updated>2020-01-01T00:00:00+00:00</updated></info><citation><layout><text variable="title"/></layout></citation>
<bibliography><layout><names variable="author" suffix=". "><name initialize-with="." delimiter=", "/></names>
<text variable="title"/></layout></bibliography></style>"""


@pytest.mark.usefixtures("pandoc")
def test_a_member_is_highlighted_under_a_csl_style(build):
    reference = build(CITED, "style: a.csl\npeople: [Ivo Tarn]", files={"a.csl": CSL})().select_one(".work-reference")
    assert reference.text == "M. Quill, I. Tarn. Tides"
    assert reference.select_one("a[href='people/ivo-tarn.html'] b").text == "I. Tarn"


def test_a_root_keeps_its_degree_in_plain_text(build):
    assert build(r"@misc{a, title={On $\sqrt[3]{x}$}}")("works/a.html").title.text.startswith("On 3√x")
