"""A project made with the release still builds, with what it fetched and at the same paths."""

import json
import shutil
from pathlib import Path

import pytest

import coinsgen
from tests.release.paths import V1
from tests.support.command import parse_html, snapshot, write_files
from tests.support.services import Reply

RELEASED_PATHS = json.loads((V1 / "manifest.json").read_bytes())["files"]
TITLES = {
    "quill2020": "Growth of Vibrio ficta in brine",  # BibTeX, merged with a copy in YAML
    "tarn2021": "Rope and its knots",
    "Levane:2019": "Tides of the Århus Bight",
    "venn2022": "Salt marshes in winter",  # YAML
    "survey2018": "Mosses of the shore",
    "moller2017": "Cafés by the sea",  # RIS in Windows-1252
    "quill2020tides": "Tides of the northern sea",  # a bare DOI
    "almanac": "An almanac of salt",  # a bare ISBN
    "soundings": "Harbour soundings",  # a Zotero group
    "venn2013tide": "Tide tables",  # a Zotero user
    "quill2016eels": "Eels in cold water",  # ORCID, completed by Crossref
    "quill2021notes": "Notes on driftwood",  # ORCID alone
}


@pytest.fixture
def site(project, cli):
    """Build the project and return its output folder."""
    result = cli("build")
    assert result.exit_code == 0, result.stderr
    return project / "public"


def links_on(path):
    return {link["href"] for link in parse_html(path).select("a[href]")}


def test_typed_and_fetched_works_are_published_without_the_network(site, stage):
    for name in ("publications.json", "publications.bib", "publications.ris"):
        assert {entry.key: entry.title.plain for entry in coinsgen.read(site / name)} == TITLES
    assert stage.requests == []


def test_fields_corrections_and_privacy_apply(site):
    entries = {entry.key: entry for entry in coinsgen.read(site / "publications.json")}
    assert [name.family for name in entries["quill2020"].authors] == ["Quill", "Tarn", "Lévane", "Venn"]
    assert entries["quill2020"].get_extra("grant") == "SALT-7"
    assert entries["survey2018"].container_title.plain == "Shore Letters"
    assert entries["survey2018"].volume == "007"
    assert entries["venn2022"].issued.year == 2023
    assert entries["quill2020tides"].tags == ("tides",)
    assert entries["quill2020tides"].pages == "1-9"
    assert entries["almanac"].authors[0].family == "Marsh"
    assert entries["quill2016eels"].title.html() == "Eels in <i>cold</i> water"
    assert [name for name, content in snapshot(site).items() if b"SECRET" in content] == []


def test_notices_free_copies_peer_review_and_holdings_are_shown(site):
    assert links_on(site / "works/quill2020.html") >= {
        "https://doi.org/10.5555/brine.2020.1.fix",
        "https://repository.example.edu/brine.pdf",
        "https://seabase.example.org/brine/4/10",
    }
    assert "https://doi.org/10.5555/withdrawn.notice" in links_on(site / "works/quill2020tides.html")
    assert "Peer reviewed" in parse_html(site / "works/quill2020.html").text  # from DOAJ
    assert "Peer reviewed" in parse_html(site / "works/survey2018.html").text  # from site.yaml
    book = parse_html(site / "works/tarn2021.html").text
    assert "Peer reviewed" not in book
    assert "Main Library, Stacks" in book
    assert "QA76 .Q5" in book


def test_check_reports_with_the_projects_severities(project, cli):
    result = cli("check", "--format", "json")
    problems = {problem["code"]: problem for problem in json.loads(result.stdout)["diagnostics"]}
    assert result.exit_code == 0
    assert problems["merged"]["file"] == str(Path("content/works.yaml"))
    assert problems["merged"]["line"] == 20
    assert "quill2020" in problems["merged"]["message"]
    assert problems["corrected"]["key"] == "quill2020"
    assert problems["retracted"]["key"] == "quill2020tides"
    assert problems["retracted"]["severity"] == "note"


def test_an_outage_loses_nothing_that_the_release_fetched(project, cli, stage, waits):
    stage.on("/", Reply(status=503))
    before = snapshot("content/fetched")
    assert cli("sync", "--refresh").exit_code == 1
    assert cli("holdings", "--refresh", "--report", "lacking.csv").exit_code == 1
    assert snapshot("content/fetched") == before
    lacking = Path("lacking.csv").read_text("utf-8-sig")
    assert "Mosses of the shore" in lacking
    assert "Rope and its knots" not in lacking


def test_sync_asks_zotero_only_for_changes_since_the_stored_version(project, cli, stage, waits):
    stage.on("/zotero", Reply(status=304))
    cli("sync")
    assert stage.asked("/zotero/groups/12345/collections/ABCD2345")[0].query["since"] == ["41"]
    assert stage.asked("/zotero/users/678")[0].query["since"] == ["7"]


def test_every_output_path_remains(site):
    # Only the site's own scripts know the names of the search index's files.
    public_paths = [path for path in RELEASED_PATHS if not path.startswith("search/")]
    assert [path for path in public_paths if not (site / path).is_file()] == []
    assert not (site / "plans.html").exists()


def test_links_to_a_work_in_a_list_or_a_page_still_land(site):
    assert parse_html(site / "lists/chosen.html").find(id="work-quill2020")
    assert parse_html(site / "about.html").find(id="ref-tarn2021")


def test_the_releases_manifest_tells_its_files_from_the_users(project, cli):
    site = project / "public"
    write_files(dict.fromkeys(RELEASED_PATHS, "old") | {"CNAME": "brine.example.edu"}, site)
    shutil.copyfile(V1 / "manifest.json", site / ".coinsgen-manifest.json")
    Path("content/members/moller.ris").write_text("TY  - BOOK\nID  - other\nTI  - Other\nER  - \n", "utf-8")
    result = cli("build")
    assert result.exit_code == 0, result.stderr
    assert [name for name, content in snapshot(site).items() if content == b"old"] == []
    assert not (site / "works/moller2017.html").exists()
    assert (site / "CNAME").read_text("utf-8") == "brine.example.edu"
    assert "works/other.html" in json.loads((site / ".coinsgen-manifest.json").read_bytes())["files"]
