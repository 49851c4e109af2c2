from pathlib import Path

import pytest

import coinsgen

SENT = """
@phdthesis{venn2022, author={Venn, Ada}, title={Tides and salt}, year=2022, school={Brine College}}
@article{quill, author={Quill, Mara}, title={Growth in brine}, journal={Brine}, year=2020, doi={10.5555/B.1}}
@article{again, author={Quill, Mara}, title={Growth in brine}, journal={Brine}, year=2020, volume=4}
"""


@pytest.fixture
def published(cli):
    def run(corrections):
        result = cli("build", files={"content/sent.bib": SENT, "content/z.yaml": corrections})
        assert "corrects" not in Path("output/publications.bib").read_text("utf-8")
        return result, {entry.key: entry for entry in coinsgen.read("output/publications.json")}

    return run


def test_a_correction_changes_only_what_it_gives(published):
    result, works = published("- {corrects: venn2022, year: 2023, url: 'https://example.edu/t', issue: 2}")
    thesis = works["venn2022"]
    assert result.exit_code == 0
    assert "warning" not in result.stderr
    assert list(works) == ["venn2022", "quill"]
    assert thesis.type == "thesis"
    assert thesis.issued.year == 2023
    assert thesis.publisher == "Brine College"


@pytest.mark.parametrize("name", ["quill", "again", "https://doi.org/10.5555/b.1"])
def test_a_work_is_named_by_any_of_its_keys_or_its_doi_and_keeps_its_address(published, name):
    _, works = published(f"- {{corrects: '{name}', title: Salinity <i>in vitro</i>, type: preprint}}")
    work = works["quill"]
    assert work.title.html() == "Salinity <i>in vitro</i>"
    assert work.type == "article"
    assert work.volume == "4"


def test_a_correction_of_no_work_is_an_error_and_is_not_published(published):
    result, works = published("\n- {corrects: ven2022, title: Tides}")
    assert result.exit_code == 1
    assert len(works) == 2
    assert 'z.yaml:2: error: no work has the key or DOI "ven2022"; did you mean "venn2022"?' in result.stderr
