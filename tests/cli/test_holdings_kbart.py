"""`coinsgen holdings` with KBART files and free copies, and when it is killed."""

import json
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

from tests.support.command import parse_html
from tests.support.library import link360, result, shelved, sru

BIB = r"""
@article{held, author={Quill, M}, title={Held}, journal={Sea}, issn={1111-1119}, year=2000, doi={10.5555/held}}
@article{edge, author={Quill, M}, title={Edge}, journal={Sea}, issn={1111-1119}, year=1990}
@article{old, author={Quill, M}, title={Old}, journal={Sea}, issn={1111-1119}, year=1980}
@article{free, author={Quill, M}, title={Free}, journal={Sea}, issn={1111-1119}, year=1981, doi={10.5555/free}}
@book{shelf, author={Quill, Mara}, title={Shelved}, year=2019, pmcid={PMC123}}
"""
FREE = {"10.5555/free": {"url": "https://repository.example/1", "version": "acceptedVersion"}}
FILES = {
    "content/a.bib": BIB,
    "content/fetched/free-copies.json": json.dumps({"format_version": 1, "records": FREE}),
    "holdings/Seabase.txt": "print_identifier\tdate_first_issue_online\ttitle_url\n"
    "1111-1119\t1990-06\thttps://sea.example/\n",
}
STORED = Path("content/fetched/holdings.json")


def site(**library):
    return {"site.yaml": f"library: {json.dumps({'kbart': ['holdings/*.txt'], 'ill': 'ill@example.edu', **library})}"}


def shown(key):
    return [line.get_text() for line in parse_html(f"output/works/{key}.html").select(".holding")]


def test_a_build_shows_the_stored_answers_without_the_files(cli):
    run = cli("holdings", "--report", "lacks.csv", files=FILES | site(kbart_complete=True, proxy="ez.example.edu"))
    assert "1 online, 2 free, 0 on the shelf, 1 perhaps, 1 lacking, 0 unknown" in run.stderr
    assert [line.split('"')[1] for line in Path("lacks.csv").read_text("utf-8-sig").splitlines()] == ["Key", "old"]
    Path("holdings/Seabase.txt").unlink()
    assert cli("build").exit_code == 0
    assert shown("held") == ["Full text at Seabase"]
    assert shown("edge") == ["Perhaps in full text at Seabase"]
    assert shown("old") == ["Request via interlibrary loan"]
    assert shown("free") == ["Free copy at repository.example (accepted manuscript)"]
    assert "ill@example.edu" not in Path("output/works/free.html").read_text("utf-8")
    link = parse_html("output/works/held.html").select_one(".holding a")
    assert link["href"] == "https://ez.example.edu/login?url=https://doi.org/10.5555/held"


@pytest.mark.parametrize("source", ["holdings", "holdings/Seabase.txt", "**/Sea*.txt"])
def test_nothing_is_lacking_unless_the_files_are_complete(cli, source):
    assert "1 perhaps, 0 lacking, 1 unknown" in cli("holdings", files=FILES | site(kbart=[source])).stderr


def test_an_answer_goes_with_its_row_but_outlasts_an_unreadable_file(cli):
    cli("holdings", files=FILES | site())
    assert "1 online" in cli("holdings", files={"holdings/Seabase.txt": "<html>"}).stderr
    assert (
        "0 online" in cli("holdings", files={"holdings/Seabase.txt": "print_identifier\ttitle_url\n2222-222X"}).stderr
    )


def test_the_files_answer_beside_the_apis(cli, stage, waits):
    stage.on("/360", link360(result()))
    stage.on("/sru", sru(shelved("Shelved")))
    resolver = {"system": "360link", "base": f"{stage.url}/360"}
    assert "1 online, 2 free, 0 on the shelf, 1 perhaps, 1 lacking" in (
        cli("holdings", files=FILES | site(resolver_api=resolver)).stderr
    )
    cli("holdings", files=site(catalogue_api={"system": "alma", "base": f"{stage.url}/sru"}))
    cli("build")
    assert shown("shelf") == ["Free copy at PubMed Central", "On the shelf: Main Library, Stacks · QA76 .Q5"]


@pytest.mark.parametrize("library", [{"kbart": ["holding/*.txt"]}, {"kbart": [], "kbart_complete": True}])
def test_wrong_settings_are_refused(cli, library):
    run = cli("holdings", files=FILES | site(**library))
    assert run.exit_code == 2
    assert "kbart" in run.stderr


def test_an_answer_survives_a_kill_while_the_next_request_hangs(cli, stage):
    has_ended = threading.Event()

    def hang(_request):
        has_ended.wait(120)
        return link360(result())

    stage.on("/360", link360(result(url="https://full.example/a")), hang)
    resolver = {"system": "360link", "base": f"{stage.url}/360", "interval": 0}
    cli("check", files=FILES | site(kbart=[], resolver_api=resolver))
    with subprocess.Popen([sys.executable, "-m", "coinsgen", "holdings"], stderr=subprocess.DEVNULL) as process:
        try:
            # A third request would mean that the second had timed out.
            while not STORED.exists() and process.poll() is None and len(stage.requests) < 3:
                time.sleep(0.05)
            assert len(stage.requests) < 3
        finally:
            process.kill()
            has_ended.set()
    assert "https://full.example/a" in STORED.read_text("utf-8")
