"""Small inputs of the kinds that users of other bibliography tools have reported as broken."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import coinsgen
from tests.support.command import parse_html, write_files


@pytest.fixture
def build(cli):
    def run(bibtex):
        result = cli("build", "refs.bib", files={"refs.bib": bibtex})
        works = parse_html("output/index.html").select(".work")
        return result, works, [coinsgen.parse_span(str(work.select_one(".Z3988"))) for work in works]

    return run


def test_italics_reach_the_page_but_not_the_span(build):
    _, (work,), (span,) = build(r"@article{a, title={Life of \emph{Vibrio ficta} at sea}, journal={J. Sea}, year=2020}")
    assert work.select_one("cite i").text == "Vibrio ficta"
    assert span.get("rft.atitle") == "Life of Vibrio ficta at sea"


def test_ties_keep_file_order_and_in_press_is_on_top(build):
    ties = " ".join(f"@misc{{{key}, title={{{key}}}, year=2020}}" for key in "HCFAGBED")
    others = "@misc{n, title={N}} @misc{m, title={M}, year=2020, month=jan} @misc{p, title={P}, year={in press}}"
    _, works, _ = build(f"@misc{{o, title={{O}}, year=1999}} {ties} {others}")
    assert "".join(work.cite.text for work in works) == "PMHCFAGBEDON"


def test_braces_and_brackets_are_not_templates_or_maths(build):
    _, (work,), _ = build(
        r"@inproceedings{a, title={{B}ayesian \{\{ 7*7 \}\} ({KNOT})},"
        r"booktitle={{ZQX} Trans.\ Rope (RD 18)}}"
    )
    assert work.cite.text == "Bayesian {{ 7*7 }} (KNOT)"
    assert "ZQX Trans. Rope (RD 18)" in work.text


def test_a_month_belongs_to_its_own_entry(build):
    _, works, spans = build("@article{a, title={A}, year=2021, month={04}} @article{b, title={B}, year=2020}")
    assert ["April" in work.text for work in works] == [True, False]
    assert [span.get("rft.date") for span in spans] == ["2021-04", "2020"]


def test_authors_listed_as_pubmed_does(build):
    result, (work,), (span,) = build(
        "@article{a, author={Quill M, Tarn IK, Osk P, Venn A}, title={G},"
        "journal={J}, volume=4, number=2, pages={10--19}}"
    )
    assert span.get("rft.aulast") == "Quill"
    assert span.get_all("rft.au") == ["Tarn, I. K.", "Osk, P.", "Venn, A."]
    assert "4(2), 10–19" in work.text
    assert result.exit_code == 0
    assert "[guessed-names]" in result.stderr


def test_an_organisation_stays_whole(build):
    _, _, (span,) = build("@techreport{a, author={Tarn, Ivo and {Moss and Fern Survey Group}}, title={S}}")
    assert span.get("rft.aulast") == "Tarn"
    assert span.get_all("rft.aucorp") == ["Moss and Fern Survey Group"]


def test_a_note_is_shown_despite_a_repeated_field(build):
    result, (work,), _ = build("@inproceedings{a, title={T}, month={May}, note={Best paper}, year=2023, month={May}}")
    assert result.exit_code == 0
    assert "Best paper" in work.text


def test_output_is_utf8_in_any_locale(folder):
    write_files({"refs.bib": "@article{a, title={A 5 μm sieve}, year=2020}"})
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "coinsgen"]
    subprocess.run([*command, "build", "refs.bib"], env=environment, check=True)
    converted = subprocess.run([*command, "convert", "refs.bib", "--to", "yaml"], env=environment, capture_output=True)
    assert "5 μm".encode() in converted.stdout
    assert all(text in Path("output/index.html").read_text("utf-8") for text in ("5 μm", "%CE%BC"))


def test_an_edited_book_needs_no_author(build):
    result, (work,), (span,) = build("@book{a, editor={Venn, Ada}, title={Ropes}, publisher={Ulme}, address={Basel}}")
    assert "warning" not in result.stderr
    assert "Venn" in work.text
    assert span.get("rft.pub") == "Ulme"
    assert span.get("rft.place") == "Basel"
    assert span.get("rft.aulast") == ""


def test_one_typo_costs_one_entry(build):
    result, works, _ = build('@article{bad, title={Bad}, year=2017, category: "Papers"}\n@article{ok, title={Good}}')
    assert result.exit_code == 1
    assert [work.cite.text for work in works] == ["Good"]
    assert "refs.bib:1: error: bad: " in result.stderr


def test_biblatex_names_and_case_as_typed(build):
    _, (work,), (span,) = build("@article{a, title={Fair AI in Northern Norway}, journaltitle={Rope}, date={2016}}")
    assert span.get("rft.jtitle") == "Rope"
    assert span.get("rft.date") == "2016"
    assert work.cite.text == span.get("rft.atitle") == "Fair AI in Northern Norway"


def test_a_missing_field_leaves_no_stray_punctuation(build):
    _, (work,), (span,) = build("@book{a, author={{de Wirt}, T.K.}, title={Slip}, year=2023}")
    assert span.get("rft.aulast") == "de Wirt"
    assert "2023" in [line.text.strip() for line in work.select("p")]


def test_a_lone_initial_is_shown_like_the_others(build):
    _, (work,), _ = build("@article{a, author={Quill, M and Tarn, IK}, title={Tides}, year=2020}")
    assert work.select_one(".work-authors").text == "M. Quill, I. K. Tarn"
