"""The desk opens the release's database, keeps its routes, and renders the release's templates."""

import csv
import shutil
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from tests.release.paths import DEFAULT_THEME
from tests.support import library
from tests.support.command import write_files
from tests.support.desk import until

OPENURL = "genre=article&atitle=Tides&title=J.+Sea&aulast=Quill&date=2020&issn=2345-6787"
LOAN = {"article": "Sea kale", "name": "Odile Marsh", "email": "odile@example.edu"}
FULL_TEXT = library.link360(library.result(url="https://seabase.example.org/tides"))

# Routes that take an OpenURL by GET or POST, each with some text of its answer.
PAGE_ROUTES = {
    "/": 'value="Tides"',
    "/resolve": "https://seabase.example.org/tides",
    "/request": 'value="Tides"',
    "/request/law": "Deliver to",
    "/problem": "What went wrong",
    "/go/refworks": "https://export-proxy.example.edu/login?url=",
    "/link": "http://library.example.edu/desk/go/resolver?",
    "/holdings.json": "SeaBase",
}
# The same for redirects, each with the start of its target.
REDIRECT_ROUTES = {
    "/go/catalogue": "https://catalogue.example.edu/",
    "/go/ill": "https://ill.example.edu/illiad.dll/OpenURL?",
    "/go/scholar": "https://scholar.google.com/scholar?",
    "/go/resolver": "https://proxy.example.edu/login?url=https://resolver.example.edu/openurl?site=brine&",
}
FILE_ROUTES = {
    "/header.js": "text/javascript",
    "/export.js": "text/javascript",
    "/static/lab.css": "text/css",
    "/logo": "image/svg+xml",
}


@pytest.fixture
def library_systems(stage):
    """Let the resolver have full text and the catalogue hold the journal."""
    stage.on("/360", FULL_TEXT)
    stage.on("/sru", library.sru(library.shelved("J. Sea", **{"022": {"a": "2345-6787"}})))
    return stage


def stored_requests(cli, *options):
    """Return the rows of `desk requests --csv`, by reference number."""
    result = cli("desk", "requests", "--csv", "requests.csv", *options)
    assert result.exit_code == 0, result.stderr
    with Path("requests.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["Reference"]: row for row in csv.DictReader(file)}


def submit(desk, path, step, values):
    """Open a form and send it back with its hidden fields, as a browser would."""
    form = BeautifulSoup(desk.get(path).text, "html5lib")
    hidden = {field["name"]: field["value"] for field in form.select("input[type=hidden]")}
    return desk.post(path, data=hidden | values | {"_step": step})


def test_stored_requests_are_exported_whole(project, cli):
    requests = stored_requests(cli)
    assert {number: row["Mail"] for number, row in requests.items()} == {
        "R000001": "mailed",
        "R000002": "waiting",
        "R000003": "waiting",
    }
    loan, law_loan, problem = requests.values()
    assert loan["Received"].startswith("2024-03-1")  # the day and hour depend on the time zone
    assert loan["Article or chapter"] == "Tides of the Århus Bight"
    assert loan["Name"] == "Inès Lévane"
    assert loan["Note"] == "First line\nSecond line"
    assert law_loan["Form"] == "law"
    assert law_loan["You are"] == "Student"
    assert problem["What went wrong"] == "The link is dead"
    assert list(stored_requests(cli, "--since", "2024-03-01", "--until", "2024-03-31")) == ["R000001"]


def test_a_purge_keeps_the_citation_and_spares_what_waits(project, cli):
    assert cli("desk", "requests", "--purge-older-than", "0").exit_code == 0
    loan, law_loan, _ = stored_requests(cli).values()
    assert loan["Journal or book"] == "Northern waters"
    assert loan["E-mail"] == ""
    assert law_loan["E-mail"] == "ivo@example.edu"


def test_the_environment_can_name_the_database(project, cli, monkeypatch):
    Path("requests.sqlite").rename("moved.sqlite")
    monkeypatch.setenv("COINSGEN_DESK_DATABASE", "moved.sqlite")
    assert "Salvage rights" in cli("desk", "requests").stdout


def test_waiting_requests_are_mailed_and_the_numbering_goes_on(start_desk, mailbox):
    assert "R000004" in submit(start_desk(), "/request", "send", LOAN).text
    until(lambda: len(mailbox) >= 3)
    assert {message["To"]: message["Subject"] for message in mailbox} == {
        "law@example.edu": "Law library loan R000002: Salvage rights",
        "eresources@example.edu": "Report a problem R000003: Mosses of the shore",
        "ill@example.edu": "Interlibrary loan request R000004: Sea kale",
    }
    assert len(mailbox) == 3
    assert "Deliver to: Room 4" in mailbox[0].get_body("plain").get_content()


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_every_route_takes_an_openurl(start_desk, library_systems, method):
    desk = start_desk()

    def ask(route):
        if method == "GET":
            return desk.get(f"{route}?{OPENURL}")
        return desk.post(route, content=OPENURL, headers={"Content-Type": "application/x-www-form-urlencoded"})

    for route, text in PAGE_ROUTES.items():
        assert text in ask(route).raise_for_status().text, route
    for route, target in REDIRECT_ROUTES.items():
        assert ask(route).headers["Location"].startswith(target), route


def test_other_pages_can_load_the_scripts_and_the_holdings(start_desk, library_systems):
    desk = start_desk()
    for route, media_type in FILE_ROUTES.items():
        assert desk.get(route).raise_for_status().headers["Content-Type"].startswith(media_type), route
    response = desk.get(f"/holdings.json?{OPENURL}", headers={"Origin": "https://resolver.example.edu"})
    assert response.headers["Access-Control-Allow-Origin"] == "https://resolver.example.edu"
    holdings = response.json()
    assert holdings["state"] == "full_text"
    assert holdings["peer_reviewed"] is True
    assert holdings["online"][0].keys() >= {"provider", "url", "coverage", "level"}
    assert holdings["shelved"][0].keys() >= {"location", "call_number", "available", "status", "coverage"}


@pytest.mark.parametrize("left_out", [[], ["macros.html", "base.html"]], ids=["all", "pages"])
def test_copies_of_the_releases_desk_templates_render(start_desk, library_systems, mailbox, left_out):
    shutil.rmtree("themes/lab")
    shutil.copytree(DEFAULT_THEME, "themes/lab", ignore=shutil.ignore_patterns(*left_out))
    desk = start_desk()
    for route, text in PAGE_ROUTES.items():
        assert text in desk.get(f"{route}?{OPENURL}").raise_for_status().text, route
    assert "no such page" in desk.get("/missing").text
    assert "Enter a title or an identifier" in desk.get("/resolve").text

    outcomes = {
        "no online copy": library.link360(library.result()),
        "Which of these": library.link360(library.result("One", url="https://example.org/1"), library.result("Two")),
        "Not enough metadata": library.DIAGNOSTIC,
        "could not check": "<html/>",
    }
    for volume, (text, reply) in enumerate(outcomes.items(), start=1):
        library_systems.on("/360", reply)
        page = desk.get(f"/resolve?{OPENURL}&volume={volume}")  # a new work each time, so that no cache answers
        assert text in page.text
        assert "QA76 .Q5" in page.text

    assert "Fill this in" in submit(desk, "/request/law", "preview", LOAN).text
    assert "Check before you send" in submit(desk, "/request", "preview", LOAN).text
    assert "R000004" in submit(desk, "/request", "send", LOAN).text
    until(lambda: len(mailbox) >= 3)
    assert "Odile Marsh" in mailbox[2].get_body("html").get_content()


def test_each_desk_page_is_still_made_from_the_template_of_the_same_name(start_desk, library_systems):
    templates = {
        "/": "finder.html",
        "/resolve": "resolved.html",
        "/request": "form.html",
        "/go/refworks": "export.html",
        "/link": "link.html",
        "/missing": "error.html",
    }
    write_files({f"themes/lab/templates/desk/{name}": name for name in templates.values()})
    desk = start_desk()
    assert {route: desk.get(f"{route}?{OPENURL}").text for route in templates} == templates
