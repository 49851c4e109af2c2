import json
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import coinsgen
from tests.support.command import REPOSITORY, snapshot, write_files
from tests.support.openalex import ReplayingOpenAlex, openalex_work
from tests.support.services import Reply, crossref_item, crossref_knowing

ROR = "openalex: [{ror: 05gq02987}]\n"
LIST = Path("content/fetched/openalex-ror-05gq02987.json")


@pytest.fixture
def sync(cli, stage, waits):
    stage.on("/crossref", crossref_knowing())

    def run(settings, *flags):
        return cli("sync", *flags, files={"site.yaml": f"{stage.settings}free_copies: no\n{settings}"})

    return run


def published():
    return coinsgen.load_project().entries()


def titles():
    return sorted(entry.title.plain for entry in published())


def cursors(stage):
    return [request.query["cursor"][0] for request in stage.asked("/openalex/works")]


def sync_until_killed(stage, openalex, pages):
    """Run `sync` in a process that saves after every page, and kill it while it waits for a further one."""
    arrived, killed = threading.Event(), threading.Event()

    def hang(_):
        arrived.set()
        killed.wait(60)
        return Reply(status=503)

    stage.on("/openalex/works", *[openalex] * pages, hang)
    script = (
        "from coinsgen.project.fetched import store; from coinsgen.cli import main;"
        "store._SECONDS_BETWEEN_SAVES = 0; store._WAIT_PER_SECOND_OF_SAVING = 1; main(['sync'])"
    )
    with subprocess.Popen([sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": str(REPOSITORY)}) as process:
        has_arrived = arrived.wait(60)
        process.kill()
    killed.set()
    assert has_arrived
    stage.on("/openalex/works", openalex)
    stage.requests.clear()


def test_five_thousand_works_survive_a_kill_and_a_spent_budget(sync, stage):
    openalex = ReplayingOpenAlex(map(openalex_work, range(5000)), budget=20)
    items = (crossref_item(f"10.5555/w{n}", f"Registered work {n}", volume=str(n)) for n in range(5000))
    stage.on("/crossref", crossref_knowing(*items))
    local = (
        "- {key: mine, doi: 10.5555/W7, title: REGISTERED WORK 7, author: Mara Quill, year: 2020}\n"
        "- {key: plain, title: Registered work 4321, author: Mara Quill, year: 2020, journal: J. Sea, volume: 4321}\n"
    )
    write_files({"site.yaml": stage.settings + ROR, "content/a.yaml": local})

    sync_until_killed(stage, openalex, pages=4)
    result = sync(ROR)
    assert cursors(stage)[0] != "*"
    assert len(cursors(stage)) == 16  # none is sent once the budget is known to be spent
    assert (result.exit_code, "[budget-spent]" in result.stderr) == (0, True)
    resumed_at = json.loads(LIST.read_text())["records"]["(library)"]["next"]

    openalex.budget = 1000
    stage.requests.clear()
    assert sync(ROR).exit_code == 0
    assert cursors(stage)[0] == resumed_at
    assert len(stage.asked("/crossref")) <= 70
    entries = published()
    assert len(entries) == len({entry.doi.lower() for entry in entries}) == 5000
    assert [entry.key for entry in entries if not entry.title.plain.startswith("Registered")] == ["mine"]


def test_a_refusal_loses_nothing_and_only_a_whole_list_removes(sync, stage):
    openalex = ReplayingOpenAlex(openalex_work(number, doi=False) for number in range(150))
    stage.on("/openalex/works", openalex)
    sync(ROR)
    before = snapshot("content")
    openalex.budget = 0
    assert "[budget-spent]" not in sync(ROR).stderr  # a recent list is not asked for
    assert "[budget-spent]" in sync(ROR, "--refresh").stderr
    assert snapshot("content") == before

    del openalex.works[0]
    openalex.budget = 1
    assert "removed" not in sync(ROR, "--refresh").stderr
    openalex.budget = 1
    assert "1 removed" in sync(ROR).stderr
    assert json.loads(LIST.read_text())["records"].keys() == {f"W{number}" for number in range(1, 150)}


def test_an_unfinished_list_gets_the_budget_first(sync, stage):
    stage.on("/openalex/works", ReplayingOpenAlex((openalex_work(n, doi=False) for n in range(101)), budget=3))
    settings = ROR + "people: [{name: Mara Quill, openalex: 'https://openalex.org/A1'}]"
    sync(settings)
    assert stage.requests[0].query["filter"][0].startswith("authorships.author.id:A1,")
    Path(".coinsgen-cache/sync.json").write_text("damaged")
    stage.requests.clear()
    stage.on("/openalex/works", ReplayingOpenAlex((openalex_work(n, doi=False) for n in range(101)), budget=1))
    sync(settings)
    assert cursors(stage) == ["at+100"]


def test_exclude_members_only_and_years_narrow_a_list(sync, stage):
    renamed = [{"raw_author_name": "M. Tarn", "author": {"orcid": "https://orcid.org/0000-0002-1825-0097"}}]
    works = [
        *map(openalex_work, (1, 2, 3)),
        openalex_work(4, authors=["Ada Venn"]),
        openalex_work(5, authorships=renamed),
        openalex_work(6, publication_date="2019-12-30"),
        openalex_work(7, is_paratext=True),
        openalex_work(8, title=""),
    ]
    stage.on("/openalex/works", ReplayingOpenAlex(works))
    stage.on("/orcid", {"group": []})
    result = sync(
        "openalex: {ror: 05gq02987, years: 2020-, members_only: yes, exclude: [10.5555/W2, openalex.org/W3]}\n"
        "people: [{name: Mara Quill, orcid: 0000-0002-1825-0097}]"
    )
    assert titles() == ["Listed work 1", "Listed work 5"]
    assert "no title was found for doi:10.5555/w8" in result.stderr
    assert result.exit_code == 0
    assert not any("w4" in request.target for request in stage.requests)


def test_citation_counts_have_their_own_file_and_need_the_setting(sync, stage):
    stage.on("/openalex/works", ReplayingOpenAlex([openalex_work(3), openalex_work(0, doi=False)]))

    def counts():
        fetched = coinsgen.load_project().fetched()
        return [(count.count, count.source) for count in map(fetched.citation_count, published()) if count]

    sync(ROR)
    before = snapshot("content/fetched")
    sync(ROR + "citation_counts: yes")
    assert counts() == [(0, "OpenAlex"), (3, "OpenAlex")]
    after = snapshot("content/fetched")
    assert len(after) == len(before) + 1
    assert before.items() <= after.items()
    sync(ROR)
    assert counts() == []


@pytest.mark.parametrize(
    "settings",
    [
        "openalex: {years: 2020}",
        "openalex: I7",
        "openalex: {institution: A7}",
        "openalex: {ror: 05gq02987, members_only: yes}",
        "people: [{name: Mara Quill, openalex: W1}]",
        "zotero: {group: 7, publications: yes}",
    ],
)
def test_a_wrong_list_is_refused(sync, settings):
    assert "[bad-setting]" in sync(settings).stderr
