"""The release's environment variables keep their effect. Those of the desk are in test_desk.py."""

import os
import subprocess
import sys

import pytest

from tests.support.command import write_files
from tests.support.services import crossref_item, crossref_knowing

SERVICES = ["crossref", "datacite", "pubmed", "arxiv", "openlibrary", "orcid", "zotero", "unpaywall", "doaj"]
ASKS_EVERY_SERVICE = {
    "site.yaml": """
contact: webmaster@example.edu
people: [{name: Mara Quill, orcid: 0000-0002-1825-0097}]
zotero: [{group: 7}]
""",
    "content/a.yaml": """
- doi: 10.5555/unknown
- pmid: 7
- arxiv: 2001.00001
- isbn: 9781999990008
- {type: article, title: Tides, author: Mara Quill, year: 2020, journal: Brine, issn: 2345-6787}
""",
}
REPORTS_FORKS = """
import os, runpy
os.register_at_fork(after_in_parent=lambda: print("forked", flush=True))
runpy.run_module("coinsgen", run_name="__main__")
"""


@pytest.fixture
def services(stage, waits, monkeypatch):
    """Name `stage` as every service. It is the HTTPS proxy too, so that no request can leave this machine."""
    for name in ("http_proxy", "https_proxy", "all_proxy", "no_proxy"):
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.upper(), raising=False)
    monkeypatch.setenv("HTTPS_PROXY", stage.url)
    for name in SERVICES:
        monkeypatch.setenv(f"COINSGEN_{name.upper()}_URL", f"{stage.url}/{name}")
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/tides")))
    return stage


def test_each_service_takes_its_url_and_its_key(cli, services, monkeypatch):
    monkeypatch.setenv("ZOTERO_API_KEY", "for-zotero")
    monkeypatch.setenv("NCBI_API_KEY", "for-pubmed")
    monkeypatch.setenv("ORCID_TOKEN", "for-orcid")
    cli("sync", files=ASKS_EVERY_SERVICE)
    assert [name for name in SERVICES if not services.asked(f"/{name}")] == []
    assert services.asked("/zotero")[0].headers["Zotero-API-Key"] == "for-zotero"
    assert services.asked("/pubmed")[0].query["api_key"] == ["for-pubmed"]
    assert services.asked("/orcid")[0].headers["Authorization"] == "Bearer for-orcid"


def test_a_url_in_site_yaml_wins(cli, services):
    cli("add", "10.5555/tides", files={"site.yaml": f"services: {{crossref: '{services.url}/mirror'}}"})
    assert services.asked("/mirror")
    assert not services.asked("/crossref")


@pytest.mark.parametrize(("no_proxy", "is_proxied"), [("", True), ("127.0.0.1", False)])
def test_requests_go_through_the_proxy(cli, services, monkeypatch, no_proxy, is_proxied):
    monkeypatch.setenv("HTTP_PROXY", services.url)
    monkeypatch.setenv("NO_PROXY", no_proxy)
    assert cli("add", "10.5555/tides", "--to", "a.yaml").exit_code == 0
    # A proxy is sent the whole URL, and a server only the path.
    assert services.requests[0].target.startswith("http://") == is_proxied


@pytest.mark.skipif(sys.platform != "linux", reason="work is shared among cores on Linux only")
@pytest.mark.parametrize(("jobs", "forks"), [("1", False), ("2", True)])
def test_jobs_limits_the_processes(folder, jobs, forks):
    write_files({"a.bib": "".join(f"@book{{k{number}, title={{Rope {number}}}}}\n" for number in range(2000))})
    command = [sys.executable, "-c", REPORTS_FORKS, "build", "a.bib", "--single-page"]
    result = subprocess.run(command, env=os.environ | {"COINSGEN_JOBS": jobs}, capture_output=True, check=True)
    assert (b"forked" in result.stdout) == forks
