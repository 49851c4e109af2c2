import pytest


@pytest.fixture
def cite(build):
    """Gives the page that cites books by each "authors|year", whose titles are T0, T1 and so on."""

    def run(style, works):
        bibtex = ""
        for number, work in enumerate(works):
            authors, year = work.split("|")
            bibtex += f"@book{{k{number}, author={{{authors}}}, title={{T{number}}}, year={year}}}\n"
        text = " ".join(f"[@k{number}]" for number in range(len(works)))
        return build(bibtex, f"style: {style}", files={"content/p.md": text})("p.html")

    return run


TARNS = ["Ivo Tarn|2023", "Zoe Tarn|2023"]
TEAMS = ["Al Kap and Bo Lo and Cy Mo and Di No|2017", "Al Kap and Ed Po and Cy Mo and Di No|2017"]


@pytest.mark.parametrize(
    ("style", "works", "citations"),
    [
        ("apa", TARNS, "(I. Tarn, 2023) (Z. Tarn, 2023)"),
        ("chicago", TARNS, "(I. Tarn 2023) (Z. Tarn 2023)"),
        ("mla", TARNS, "(I. Tarn) (Z. Tarn)"),
        ("apa", ["Ivo Tarn and Bo Lo|2020", "Zoe Tarn|2023"], "(I. Tarn & Lo, 2020) (Z. Tarn, 2023)"),
        ("apa", ["Bo Lo and Ivo Tarn|2023", "Zoe Tarn|2023"], "(Lo & Tarn, 2023) (Tarn, 2023)"),
        ("chicago", ["Ivo Tarn|2023", "Ida Tarn|2023"], "(Ivo Tarn 2023) (Ida Tarn 2023)"),
        ("apa", ["Ivo Tarn|2023", "I. Tarn|2023"], "(Tarn, 2023a) (Tarn, 2023b)"),
        ("apa", [*TARNS, "Ivo Tarn|2023"], "(I. Tarn, 2023a) (Z. Tarn, 2023) (I. Tarn, 2023b)"),
        ("apa", TEAMS, "(Kap, Lo, et al., 2017) (Kap, Po, et al., 2017)"),
        ("chicago", TEAMS, "(Kap, Lo, et al. 2017) (Kap, Po, et al. 2017)"),
        ("mla", TEAMS, "(Kap et al., T0) (Kap et al., T1)"),
        ("apa", [TEAMS[0], TEAMS[1].replace("2017", "2018")], "(Kap et al., 2017) (Kap et al., 2018)"),
        ("apa", [TEAMS[0], TEAMS[0]], "(Kap et al., 2017a) (Kap et al., 2017b)"),
        (
            "apa",
            ["Al Kap and Bo Lo and Cy Mo|2017", "Al Kap and Ed Po and Cy Mo|2017"],
            "(Kap, Lo, & Mo, 2017) (Kap, Po, & Mo, 2017)",
        ),
        ("apa", ["Al Kap and Bo Lo and Cy Mo|2017", TEAMS[0]], "(Kap, Lo, & Mo, 2017) (Kap, Lo, Mo, & No, 2017)"),
        ("apa", ["Al Wu and Bo Li|2001", "Al Wu and Cy Li|2001"], "(Wu & B. Li, 2001) (Wu & C. Li, 2001)"),
        ("mla", ["Ivo Tarn|2020", "Ivo Tarn|2023"], "(Tarn, T0) (Tarn, T1)"),
    ],
)
def test_citations_that_would_look_alike(cite, style, works, citations):
    assert cite(style, works).select_one(".prose p").text == citations


def test_namesakes_have_no_year_suffix_in_the_references(cite):
    assert "2023a" not in cite("apa", TARNS).select_one("#ref-list").text


def test_references_are_in_the_order_shown(cite):
    page = cite("chicago", ["van Inwa, Pia|2020", "Mard, Jo|2020", "Brown, Al|2020"])
    assert [item["id"] for item in page.select("#ref-list .work")] == ["ref-k2", "ref-k0", "ref-k1"]
