"""What `coinsgen holdings` stores, and how the site shows it."""

import csv
import json
from pathlib import Path

import pytest

from tests.support.command import parse_html
from tests.support.library import DIAGNOSTIC, link360, result, shelved, sru
from tests.support.services import Reply

BIB = r"""
@article{online, author={Quill, Mara}, title={Online}, journal={Sea Journal}, year=2020}
@book{shelf, author={Quill, Mara}, title={Shelved}, year=2019}
@book{lacking, author={Quill, Mara}, title={=1+1 Lacking}, year=2018}
@article{vague, author={Quill, Mara}, title={Vague}, journal={Spectator}, year=2017}
@article{refused, author={Quill, Mara}, title={Refused}, journal={Sea Journal}, year=2016}
"""
STORED = Path("content/fetched/holdings.json")


@pytest.fixture
def holdings_run(cli, stage, waits):
    """Run `coinsgen holdings` against a mock resolver and catalogue, and return the command's result."""

    def resolver(request):
        replies = {
            "Online": link360(result(url="https://full.example/a")),
            "Vague": link360(result("One"), result("Other")),
            "Refused": DIAGNOSTIC,
        }
        return replies.get(request.query.get("rft.atitle", [""])[0], link360(result()))

    stage.on("/360", resolver)
    stage.on("/sru", sru(shelved("Shelved")))
    settings = {
        "resolver_api": {"system": "360link", "base": f"{stage.url}/360"},
        "catalogue_api": {"system": "alma", "base": f"{stage.url}/sru"},
        "catalogue": {"system": "koha", "base": "https://cat.example"},
        "ill": "loans@example.edu",
        "problems": "help@example.edu",
        "refworks": True,
        "proxy": stage.url,
    }
    site = f"resolver: {stage.url}/resolver\nlibrary: {json.dumps(settings)}"
    return cli("holdings", "--report", "lacks.csv", files={"content/a.bib": BIB, "site.yaml": site})


def test_the_site_shows_each_state(holdings_run, cli, served, page, violations):
    assert holdings_run.exit_code == 0
    assert "1 online, 1 on the shelf, 1 lacking, 2 unknown" in holdings_run.stderr
    cli("build")
    page.goto(f"{served}/output/")
    shown = {key: page.locator(f"#work-{key} .holding").all_inner_texts() for key in ("online", "shelf", "lacking")}
    assert shown == {
        "online": ["Full text at SeaBase"],
        "shelf": ["On the shelf: Main Library, Stacks · QA76 .Q5"],
        "lacking": ["Request via interlibrary loan"],
    }
    assert page.locator(".holding").count() == 3
    page.click("#work-online .library summary")
    assert violations() == []
    page.goto(f"{served}/output/works/online.html")
    assert page.get_attribute(".holding a", "href") == "https://full.example/a"
    assert violations() == []


def test_a_copy_at_alma_leads_to_the_openurl_and_not_to_a_link_for_one_request(cli, stage, recorded):
    stage.on("/alma", recorded("alma/cto-book-sandbox.xml"))
    site = (
        f"resolver: https://find.example/openurl\nlibrary: {{resolver_api: {{system: alma, base: '{stage.url}/alma'}}}}"
    )
    assert cli("holdings", files={"content/a.bib": BIB.split("@book")[0], "site.yaml": site}).exit_code == 0
    assert "package_service_id" not in STORED.read_text("utf-8")
    cli("build")
    link = parse_html("output/works/online.html").select_one(".holding a")["href"]
    assert link.startswith("https://find.example/openurl?")
    assert "rft.atitle=Online" in link


def test_the_menu_leads_to_the_resolver_and_to_refworks(holdings_run, cli, served, page, stage):
    cli("build")
    stage.on("/", Reply("<title>There</title>", headers={"Content-Type": "text/html"}))
    for label, path in (("Persistent link", "/resolver"), ("Export to RefWorks", "/login")):
        page.goto(f"{served}/output/works/online.html")
        page.click(f"text={label}")
        page.wait_for_url(lambda url, path=path: url.startswith(stage.url + path))
        assert "Online" in str(stage.asked(path)[0].query)


def test_the_report_lists_only_what_is_lacking_and_holds_no_formula(holdings_run):
    rows = list(csv.DictReader(Path("lacks.csv").read_text("utf-8-sig").splitlines()))
    assert [row["Title"] for row in rows] == ["'=1+1 Lacking"]


def test_a_second_run_asks_only_about_what_is_unknown(holdings_run, cli, stage, waits):
    stage.requests.clear()
    cli("holdings")
    assert [request.query["rft.atitle"] for request in stage.requests] == [["Vague"], ["Refused"]]
    assert waits


@pytest.mark.parametrize("reply", [Reply(b"", 503), DIAGNOSTIC, "<html/>"])
def test_an_unclear_reply_keeps_the_last_good_answer(holdings_run, cli, stage, reply):
    before = STORED.read_bytes()
    stage.on("/360", reply)
    stage.on("/sru", reply)
    assert cli("holdings", "--refresh").exit_code == 1
    assert STORED.read_bytes() == before


def test_an_answer_does_not_pass_to_another_work_with_the_same_key(holdings_run, cli):
    cli("build", files={"content/a.bib": BIB.replace("{Online}", "{Another}")})
    assert "SeaBase" not in Path("output/index.html").read_text("utf-8")


@pytest.mark.parametrize(
    "settings", ["", "library: {catalogue_api: {system: innovative, base: 'http://127.0.0.1/?staff=1'}}"]
)
def test_wrong_settings_are_refused(cli, settings):
    assert cli("holdings", files={"content/a.bib": BIB, "site.yaml": settings}).exit_code == 2
