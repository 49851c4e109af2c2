from pathlib import Path

import pytest

from coinsgen import load_project
from coinsgen.project.fetched.citation_counts import CitationCount
from coinsgen.project.fetched.store import Store, today
from coinsgen.services.protocol import FetchedBatch, FetchedRecord
from tests.annotate.samples import PAGE, TITLES
from tests.support.command import parse_html, snapshot
from tests.support.services import Reply, crossref_item, crossref_knowing

ORCID = "0000-0002-1825-0097"


@pytest.fixture
def sync(cli, stage, waits):
    stage.on("/doaj", {"results": []})

    def run(*flags, entries="", settings=""):
        files = {"site.yaml": f"{stage.settings}contact: mq@example.org\n{settings}"}
        if entries:
            files["content/a.yaml"] = entries
        return cli("sync", *flags, files=files)

    return run


def built_works(cli):
    cli("build")
    return parse_html("output/index.html").select(".work")


def titles(cli):
    return sorted(work.cite.text for work in built_works(cli))


def test_an_incomplete_entry_is_filled_in_and_the_user_wins(cli, sync, stage):
    entries = "- doi: 10.5555/a\n- {doi: 10.5555/b, title: Mine}\n"
    assert "run `coinsgen sync`" in cli("build", files={"content/a.yaml": entries}).stderr
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a"), crossref_item("10.5555/b", "Theirs")))
    assert "2 added, 0 changed, 0 failed" in sync().stderr
    stage.requests.clear()
    before = snapshot("content")
    assert sync().exit_code == 0
    works = built_works(cli)
    assert [work.cite.text for work in works] == ["Tides of the northern sea", "Mine"]
    assert all("Mara Quill" in work.text for work in works)
    assert stage.requests == []
    assert snapshot("content") == before
    assert Path("output/works/quill2020tides.html").exists()


def test_a_thousand_dois_are_batched_and_a_failed_run_resumes(sync, stage):
    knowing = crossref_knowing(*(crossref_item(f"10.5555/{n}") for n in range(1000)))
    stage.on("/crossref", *[knowing] * 5, Reply(status=504))
    result = sync(entries="".join(f"- doi: 10.5555/{n}\n" for n in range(1000)), settings="free_copies: no")
    assert result.exit_code == 1
    assert "250 added, 0 changed, 750 failed" in result.stderr
    stage.requests.clear()
    stage.on("/crossref", knowing)
    assert "750 added" in sync(settings="free_copies: no").stderr
    assert len(stage.requests) == 15


def test_an_interrupted_run_keeps_what_it_had(sync, stage, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a")))
    monkeypatch.setattr("coinsgen.services.pubmed.PubMed.fetch", interrupt)
    assert sync(entries="- doi: 10.5555/a\n- pmid: 7").exit_code == 130
    assert "Tides" in Path("content/fetched/works.json").read_text()


def test_what_readers_want_to_know_outlasts_an_outage(cli, sync, stage):
    updates = {"updated-by": [{"type": "retraction", "DOI": "10.5555/notice"}]}
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a", **updates)))
    stage.on("/unpaywall/10.5555/a", {"best_oa_location": {"url": "https://example.org/free"}})
    stage.on("/unpaywall/10.5555/b", {"best_oa_location": {"url": "javascript:alert(1)"}})
    stage.on(
        "/doaj", {"results": [{"bibjson": {"pissn": "0028-0836", "editorial": {"review_process": ["Peer review"]}}}]}
    )
    entries = "".join(
        f"- {{title: {key}, author: A Venn, year: 2020, journal: J, doi: 10.5555/{key}, issn: {issn}}}\n"
        for key, issn in (("a", "0028-0836"), ("b", "0001-0782"), ("c", "0036-8075"))
    )
    settings = "peer_review: {issns: [00368075], ulrichs: yes}"
    sync(entries=entries, settings=settings)
    stage.routes.clear()
    sync("--refresh", settings=settings)
    works = built_works(cli)
    assert ["Retracted" in work.text for work in works] == [True, False, False]
    assert ["Free copy" in work.text for work in works] == [True, False, False]
    assert ["Peer reviewed" in work.text for work in works] == [True, False, True]
    assert all("Ulrich" in work.text for work in works)
    assert "[retracted]" in cli("check").stderr


def orcid_group(code, title, year, doi=""):
    identifiers = [{"external-id-type": "doi", "external-id-value": doi}] if doi else []
    summary = {
        "put-code": code,
        "type": "journal-article",
        "title": {"title": {"value": title}},
        "publication-date": {"year": {"value": str(year)}},
    }
    return {"external-ids": {"external-id": identifiers}, "work-summary": [summary]}


def test_orcid_works_are_filtered_merged_and_never_emptied(cli, sync, stage):
    groups = [
        orcid_group(1, "tides", 2020, "10.5555/a"),
        orcid_group(2, "Ropes", 2021),
        orcid_group(3, "Before", 2001),
        orcid_group(4, "Not mine", 2021, "10.5555/x"),
    ]
    stage.on(f"/orcid/{ORCID}/works", {"group": groups}, {"group": []})
    stage.on(f"/orcid/{ORCID}/works/", {"bulk": [{"work": group["work-summary"][0]} for group in groups]})
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a")))
    settings = f"people: [{{name: Mara Quill, orcid: {ORCID}, years: 2015-, exclude: [10.5555/X]}}]"
    assert sync(entries="- {doi: 10.5555/a, note: Local}", settings=settings).exit_code == 0
    assert sync(settings=settings).exit_code == 1
    assert titles(cli) == ["Ropes", "Tides of the northern sea"]
    assert len(parse_html("output/people/mara-quill.html").select(".work")) == 2


def test_an_orcid_id_with_a_wrong_checksum_is_reported(sync, stage):
    stage.on("/orcid", {"group": []})
    result = sync(settings="people: [{name: Mara Quill, orcid: 0000-0002-1825-0098}]")
    assert "the ORCID iD of Mara Quill fails its checksum [bad-orcid]" in result.stderr


def test_zotero_is_paged_and_incremental(cli, sync, stage, monkeypatch):
    library = {f"K{n}": (1, f"Title {n}") for n in range(150)}

    def answer(request):
        version = max(item_version for item_version, _ in library.values())
        since = int(request.query.get("since", [0])[0])
        if request.headers["If-Modified-Since-Version"] == str(version):
            return Reply(status=304)
        items = [
            {"key": key, "data": {"itemType": "book", "title": title}}
            for key, (item_version, title) in library.items()
            if item_version > since
        ]
        start = int(request.query.get("start", [0])[0])
        limit = int(request.query["limit"][0])
        return Reply(
            items[start : start + limit], headers={"Total-Results": len(items), "Last-Modified-Version": version}
        )

    monkeypatch.setenv("ZOTERO_API_KEY", "secret-key")
    stage.on("/zotero/groups/7/collections/ABCD1234/items/top", answer)
    stage.on("/zotero/groups/7/collections", Reply([], headers={"Total-Results": 0, "Last-Modified-Version": 1}))
    settings = "zotero: {group: 7, collection: ABCD1234}"
    assert "150 added" in sync(settings=settings).stderr
    sync(settings=settings)
    assert len(stage.asked("/zotero/groups/7/collections/ABCD1234/items")) == 3
    assert {request.headers["Zotero-API-Key"] for request in stage.requests} == {"secret-key"}
    library["K0"] = (2, "Changed")
    del library["K1"]
    assert "0 added, 1 changed, 1 removed" in sync(settings=settings).stderr
    published = titles(cli)
    assert published[0] == "Changed"
    assert len(published) == 149
    assert not any(b"secret-key" in content for content in snapshot(".").values())


@pytest.mark.parametrize(
    ("content", "code"), [("<<<<<<< HEAD", "bad-fetched"), ('{"format_version": 2, "records": []}', "newer-format")]
)
def test_a_file_that_cannot_be_read_is_not_overwritten(cli, sync, content, code):
    assert (
        f"[{code}]"
        in cli("build", files={"content/a.yaml": "- doi: 10.5555/a", "content/fetched/works.json": content}).stderr
    )
    assert sync().exit_code == 1
    assert Path("content/fetched/works.json").read_text() == content


def test_annotate_takes_only_the_same_work_from_crossref(cli, stage, waits):
    stage.on(
        "/crossref", crossref_knowing(crossref_item("10.5555/a", TITLES[0]), crossref_item("10.5555/b", TITLES[1]))
    )
    page = cli("annotate", "a.html", "--lookup", files={"a.html": PAGE, "site.yaml": stage.settings}).stdout
    assert page.count("Z3988") == 2
    assert "10.5555%2Fa" in page
    assert "10.5555%2Fb" not in page


def test_a_week_without_changes_changes_no_file(sync, stage):
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a", ISSN=["0028-0836", "1476-4687"])))
    sync(entries="- doi: 10.5555/a")
    assert len(stage.asked("/doaj")) == 2
    for path in Path("content/fetched").iterdir():
        path.write_text(path.read_text().replace(today(), "2020-01-01"))
    before = snapshot("content")
    stage.requests.clear()
    sync("--summary", "changes.md")
    assert len(stage.requests) == 4
    assert snapshot("content") == before
    assert Path("changes.md").read_text() == "No work was added, changed, removed or retracted.\n"
    sync()
    assert len(stage.requests) == 4


def test_a_no_replaces_an_older_yes(sync, monkeypatch):
    answers = [{"url": "https://example.org/free", "version": "acceptedVersion"}, {"url": "", "version": ""}]
    for facts in answers:
        batch = FetchedBatch({"10.5555/a": FetchedRecord(facts=facts)})
        monkeypatch.setattr("coinsgen.services.access.Unpaywall.fetch", lambda *_, batch=batch: [batch])
        sync("--refresh", entries="- {title: T, author: A Venn, year: 2020, doi: 10.5555/a}")
        stored = Store(Path("content/fetched/free-copies.json")).get("10.5555/a")
        assert stored == ({"checked": today(), **facts} if facts["url"] else {"checked": today()})


def test_an_orcid_work_gets_no_invented_author_and_is_not_doubled(cli, sync, stage):
    groups = [orcid_group(1, "Ropes", 2021, "10.5555/r"), orcid_group(2, "Knots of the northern harbours", 2020)]
    stage.on(f"/orcid/{ORCID}/works", {"group": groups})
    stage.on(f"/orcid/{ORCID}/works/", {"bulk": [{"work": group["work-summary"][0]} for group in groups]})
    local = "- {key: k, type: article, title: Knots of the northern harbours, author: [A Venn, M Quill], year: 2020}"
    result = sync("-v", entries=local, settings=f"people: [{{name: Mara Quill, orcid: {ORCID}}}]")
    assert 'no author was found for "Ropes"' in result.stderr
    assert [(entry.key, len(entry.authors)) for entry in load_project().entries()] == [("k", 2), ("quill2021ropes", 0)]


def test_my_publications_are_a_list_of_their_own(sync, stage):
    sync(settings="zotero: {user: 7, publications: yes}")
    assert stage.asked("/zotero/users/7/publications/items")


def test_the_summary_lists_the_changes_and_the_failures(sync, stage):
    entries = "- doi: 10.5555/a\n- doi: 10.5555/b\n"
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a"), crossref_item("10.5555/b", "Rope")))
    sync(entries=entries)
    updates = {"updated-by": [{"type": "retraction", "DOI": "10.5555/notice"}]}
    items = (crossref_item("10.5555/a", volume="4"), crossref_item("10.5555/b", "Rope", **updates))
    stage.on("/crossref", crossref_knowing(*items))
    stage.on("/unpaywall", Reply(status=503))
    assert sync("--refresh", "--summary", "changes.md").exit_code == 1
    text = Path("changes.md").read_text()
    assert text.startswith("Works: 1 retracted, 1 changed.\n\n**Not everything could be fetched.**")
    assert "- `Unpaywall answered with status 503" in text
    assert "## Retracted\n\n- `Quill (2020). Rope. J. Sea`" in text
    assert text.endswith("(<https://doi.org/10.5555/a>)): volume\n")


def test_turning_citation_counts_on_asks_the_registry_once(sync, monkeypatch):
    asked = []

    def fetch(_, query):
        asked.extend(query.identifiers)
        yield FetchedBatch({"10.5555/a": FetchedRecord(citations=7), "10.5555/b": FetchedRecord()})

    monkeypatch.setattr("coinsgen.services.crossref.Crossref.fetch", fetch)
    sync(entries="".join(f"- {{title: {key}, author: A Venn, year: 2020, doi: 10.5555/{key}}}\n" for key in "ab"))
    assert not Path("content/fetched/citation-counts.json").exists()
    sync(settings="citation_counts: yes")
    sync(settings="citation_counts: yes")
    assert asked == ["10.5555/a", "10.5555/b"] * 2
    project = load_project()
    counts = [project.fetched().citation_count(entry) for entry in project.entries()]
    assert counts == [CitationCount(7, "Crossref", today()), None]
