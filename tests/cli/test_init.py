import re
from pathlib import Path

import pytest

from tests.support.command import parse_html, snapshot

BIB = "@misc{a, title={Tides}}"


def test_a_new_project_builds_with_every_commented_setting_too(cli):
    assert cli("init", "new").exit_code == 0
    assert cli("build", "-c", "new/site.yaml", "--strict").exit_code == 0
    settings = Path("new/site.yaml")
    settings.write_text(re.sub(r"(?m)^# (?=[a-z_]+:|  )", "", settings.read_text()))
    assert cli("build", "-c", settings, "--strict").exit_code == 0
    assert Path("new/output/people/mara-quill.html").exists()


def test_starts_from_files_outside_or_inside(cli):
    cli("init", "new", "--from", "a.bib", "new/b.bib", files={"a.bib": BIB, "new/b.bib": "@misc{b, title={Ropes}}"})
    cli("build", "-c", "new/site.yaml")
    assert {cite.text for cite in parse_html("new/output/index.html").select("cite")} == {"Tides", "Ropes"}
    assert not Path("new/content/b.bib").exists()


def test_overwrites_nothing(cli):
    assert cli("init", files={"site.yaml": "title: Mine"}).exit_code == 2
    assert snapshot(".") == {"site.yaml": b"title: Mine"}


def test_a_project_started_beside_its_bibliography_builds(cli):
    cli("init", "--from", "refs.bib", files={"refs.bib": "@misc{a, title={Tides}}"})
    assert cli("build").exit_code == 0


def test_a_bibliography_that_is_there_takes_the_place_of_the_example(cli):
    assert cli("init", files={"content/publications.yaml": "- title: Knots"}).exit_code == 0
    assert Path("content/publications.yaml").read_text("utf-8") == "- title: Knots"


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [("cv.pdf", "%PDF-1.7", "not-text"), ("cv.txt", "Quill, M. (2020). Tides. Brine.", "unknown-format")],
)
def test_a_file_that_no_build_could_read_starts_no_project(cli, name, content, code):
    result = cli("init", "new", "--from", name, files={name: content})
    assert result.exit_code == 2
    assert f"[{code}]" in result.stderr
    assert not Path("new").exists()


def test_the_tutorial_text_is_not_published(cli, folder):
    assert cli("init").exit_code == cli("build", "--strict").exit_code == 0
    assert not any("Markdown file" in page.read_text("utf-8") for page in (folder / "output").rglob("*.html"))


@pytest.mark.parametrize(
    ("site", "built"),
    [
        ({"_config.yml": ""}, "_site"),
        ({"mkdocs.yml": "site_dir: public"}, "public"),
        ({"index.html": ""}, "FOLDER"),
        ({".github/workflows/pages.yaml": "- uses: actions/deploy-pages@v4"}, "FOLDER"),
        ({".gitlab-ci.yml": "pages:\n  script: make"}, "FOLDER"),
    ],
)
@pytest.mark.parametrize("service", ["github", "gitlab"])
def test_no_workflow_replaces_a_site_that_exists(cli, folder, site, built, service):
    result = cli("init", "pubs", "--ci", service, files=site | {".git/HEAD": ""})
    assert result.exit_code == 0
    assert f"coinsgen embed {built}" in result.stderr
    assert "-c pubs/site.yaml" in result.stderr
    assert not [*(folder / "pubs").rglob("*.yml")]


@pytest.mark.parametrize("place", ["lab", "pubs"])
def test_a_host_site_is_read_where_it_is(cli, folder, place):
    work = "---\ntitle: Rope\npublication_types: ['5']\n---\n"
    result = cli("init", place, "--from", "lab", files={"lab/content/publication/rope/index.md": work})
    assert (result.exit_code, "Hugo" in result.stderr) == (0, True)
    assert cli("build", "-c", f"{place}/site.yaml", "--strict").exit_code == 0
    assert [page.name for page in (folder / place / "output/works").glob("*.html")] == ["rope.html"]
    assert [file.name for file in (folder / "lab/content").iterdir()] == ["publication"]
