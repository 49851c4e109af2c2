"""Which files a link in an entry publishes, and what becomes of links that lead nowhere."""

import json
from pathlib import Path

import pytest

from coinsgen.model import Diagnostics, Origin
from coinsgen.project.loading import load_project
from coinsgen.site.assets import Assets
from coinsgen.site.internal_links import resolve_internal_links
from tests.support.command import write_files

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">{}</svg>'
MEMBERS = "sources: [content, content/members]"


class Site:
    """A project in the current folder, in which a member's entry has one link."""

    def __init__(self, files, link="#top", kind="data", settings=MEMBERS):
        write_files({"site.yaml": settings, "content/members/a.bib": "@misc{a, title={A}}", **files})
        self.diagnostics = Diagnostics()
        self.assets = Assets(load_project(Path("site.yaml"), (), Diagnostics()), Path("output"), self.diagnostics)
        href = self.assets.resolve_link(link, kind, Origin("content/members/a.bib", 1), "a")
        self.href = resolve_internal_links(href, "")
        self.problems = [(str(item.severity), item.code) for item in self.diagnostics]

    def copied(self):
        self.assets.add_content_folder()
        return set(self.assets.files)


pytestmark = pytest.mark.usefixtures("folder")


@pytest.mark.parametrize(
    "name",
    """desk.sqlite desk.sqlite-wal DESK.SQLITE passwords.txt salaries.xlsx site.yaml server.key id_rsa .env a.zip a.py
    page.html a.pdf.txt desk.sqlite.pdf a.php.pdf .private/a.pdf content/members/a.html content/members/marks.csv
    content/members/assets/a.html content/_drafts/a.txt content/desk.db assets/server.pem assets/refs.bib""".split(),
)
def test_a_link_to_what_is_no_document_is_refused(name):
    site = Site({name: "title: x"}, name)
    assert site.href == ""
    assert site.assets.files == {}
    assert site.problems == [("warning", "private-file")]


@pytest.mark.parametrize(
    "name",
    """a.pdf A.PDF talk.pptx old.ps.gz v1.2.png content/members/a.pdf content/files/data.csv content/demo/index.html
    assets/code.zip""".split(),
)
def test_documents_and_files_in_folders_for_the_web_are_published(name):
    site = Site({name: "x"}, name)
    assert site.href == name
    assert site.problems == []


@pytest.mark.parametrize("start", ["SQLite format 3\0", "-----BEGIN OPENSSH PRIVATE KEY-----"])
def test_a_database_or_key_is_known_under_any_name(start):
    assert Site({"a.pdf": start}, "a.pdf").href == ""


@pytest.mark.parametrize("name", ["a.pdf", "content/a.txt", "assets/a.txt"])
def test_a_symbolic_link_publishes_no_more_than_its_target(name, symlink):
    write_files({"passwords.txt": "x"})
    Path(name).parent.mkdir(exist_ok=True)
    symlink(Path(name), Path("passwords.txt").resolve())
    assert Site({}, name).copied() == set()


@pytest.mark.parametrize("link", ["../../passwords.txt", "content/../passwords.txt", "%2e%2e/%2e%2e/passwords.txt"])
def test_dots_do_not_lead_to_a_file(link):
    assert Site({"passwords.txt": "x"}, link).copied() == set()


def test_the_desks_database_is_not_copied_from_the_content_folder():
    files = {f"content/requests{ending}": "x" for ending in ("", "-wal", "-shm", "-journal", ".txt")}
    assert Site(files, settings="desk: {database: content/requests}").copied() == {"requests.txt"}


def test_a_project_that_is_its_own_content_folder_publishes_only_what_is_for_the_web():
    files = dict.fromkeys(["passwords.txt", "desk.sqlite", "a.pdf", "style.css", "CNAME", "assets/a.zip"], "x")
    site = Site(files, "passwords.txt", settings="content: .")
    assert site.copied() == {"a.pdf", "style.css", "CNAME", "assets/a.zip"}


def test_a_pattern_also_makes_a_folder_the_members():
    files = {"content/members/quill/a.html": "x", "content/members/a.pdf": "x"}
    assert Site(files, settings=f"sources: {json.dumps(['content/members/**/*.bib'])}").copied() == {"members/a.pdf"}


@pytest.mark.parametrize(
    ("drawing", "href"),
    [
        ('<use x:href="#a"/>', "a.svg"),
        ("<script>alert(1)</script>", ""),
        ('<g onload="alert(1)"/>', ""),
        ('<a x:href="java&#115;cript:alert(1)"/>', ""),
        ("<foreignObject/>", ""),
        ("<g>", ""),
    ],
)
def test_a_members_svg_is_published_only_without_scripts(drawing, href):
    assert Site({"content/members/a.svg": SVG.format(drawing)}, "a.svg", "thumbnail").href == href


@pytest.mark.parametrize(
    ("link", "kind", "href"),
    [
        ("none", "pdf", ""),
        ("N/A", "code", ""),
        ("ask the author", "data", ""),
        ("quill/brine", "code", "https://github.com/quill/brine"),
        ("quill/brine", "slides", ""),
        ("fern.ac.uk/brine", "website", "https://fern.ac.uk/brine"),
        ("{{ base_url }}/x.pdf", "pdf", "x.pdf"),
        ("{{site.url}}{{site.baseurl}}/x.pdf", "pdf", "x.pdf"),
        ("{{ '/x.pdf' | relative_url }}", "pdf", "x.pdf"),
        ("{{ base_url }}/gone.pdf", "pdf", ""),
        ("gone.pdf", "pdf", "gone.pdf"),
    ],
)
def test_a_link_that_is_no_address_is_mended_or_left_out(link, kind, href):
    assert Site({"content/x.pdf": "x"}, link, kind).href == href
