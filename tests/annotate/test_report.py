"""What is left to a person: the report, and correcting a page through YAML."""

import json
from pathlib import Path

from coinsgen.annotate.findings import Basis, Finding
from coinsgen.annotate.report import html_report
from coinsgen.formats.references import Parsed
from coinsgen.model import Entry, Origin, RichText
from tests.annotate.samples import BIB, PAGE, TITLES
from tests.support.command import parse_html


def references_in(file):
    return json.loads(Path(file).read_bytes())["pages"][0]["references"]


def test_reports_of_a_run_with_a_bibliography(cli):
    files = {"a.html": PAGE.replace("Annals", "&lt;script&gt;"), "a.bib": BIB.splitlines()[0]}
    assert "Z3988" in cli("annotate", "a.html", "--bib", "a.bib", "--report", "r.json", files=files).stdout
    references = references_in("r.json")
    assert [(item["line"], item["decision"]) for item in references] == [(2, "annotated"), (3, "left")]
    assert "title, authors" in references[0]["evidence"]
    cli("annotate", "a.html", "--bib", "a.bib", "--report", "r.html")
    report = parse_html("r.html")
    assert "<script>" in report.select_one(".left").text
    assert report.script is None


def test_an_item_that_gets_no_span_is_reported_with_the_reason(cli):
    page = PAGE.replace("</ul>", "<li>Jon Reed and Ada Venn. Notes on the splicing of old cables.</li></ul>")
    cli("annotate", "a.html", "--report", "r.json", files={"a.html": page})
    *annotated, left = references_in("r.json")
    assert [item["work"]["title"] for item in annotated] == TITLES
    assert all(0.5 < item["confidence"] <= 1 for item in annotated)
    assert left["decision"] == "left"
    assert "splicing of old cables" in left["text"]
    assert left["evidence"]


def test_the_page_shows_which_fields_were_left_out_and_which_to_check(folder):
    entry = Entry(key="", type="article-journal", title=RichText("Wet rope"), container_title=RichText("<Knots>"))
    parsed = Parsed(entry, {"title": 0.7, "container_title": 0.2})
    finding = Finding(text="Wet rope. <Knots>", origin=Origin("a.html", 3), spot=0, parsed=parsed)
    Path("r.html").write_text(
        html_report({"a.html": [finding.annotated(parsed.sure_entry(), Basis.TEXT, 0.7)]}), "utf-8"
    )
    doubts = [doubt.text for doubt in parse_html("r.html").select("tr.doubtful .doubt")]
    assert doubts == ["Check the title: “Wet rope”", "Left out, the container: “<Knots>”"]


def test_a_page_is_lifted_corrected_and_annotated_from_that(cli, annotate):
    assert cli("convert", "page.html", "--to", "yaml", "-o", "refs.yaml", files={"page.html": PAGE}).exit_code == 0
    lifted = Path("refs.yaml").read_text("utf-8")
    Path("refs.yaml").write_text(lifted.replace("Annals of Rope Science", "Annals of Rope Sciences"), "utf-8")
    result = annotate(PAGE, "--bib", "refs.yaml")
    assert result.titles == TITLES
    assert result.contexts[1].get("rft.jtitle") == "Annals of Rope Sciences"
