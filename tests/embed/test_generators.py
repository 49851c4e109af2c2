"""Lists in sites that the real generators build, by the manual's recipes and from their sources."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

import coinsgen
from tests.embed.samples import PLACEHOLDER, TITLES, html_page, titles_in
from tests.support.browser import serving
from tests.support.command import REPOSITORY, write_files

JEKYLL = {
    "_config.yml": "baseurl: /_site",
    "_layouts/page.html": html_page("{{ content }}"),
    "publications.md": "---\nlayout: page\npermalink: /publications/\n---\nOur works.\n",
}
HUGO = {
    "hugo.toml": 'baseURL = "/public/"\nenableEmoji = true\n',
    "layouts/_default/single.html": html_page("{{ .Content }}"),
    "content/publications.md": "---\ntitle: Works\n---\nOur works.\n",
}
MKDOCS = {
    "mkdocs.yml": "site_name: Lab\ntheme: {name: mkdocs, highlightjs: false}\n",
    "docs/publications.md": "# Works\n",
}
PELICAN = {
    "pelicanconf.py": 'PATH = "content"\nTIMEZONE = "UTC"\nTHEME = "simple"\nFEED_ALL_ATOM = None\n',
    "content/pages/publications.md": "Title: Works\nSlug: publications\n\nOur works.\n",
}
# For each recipe: the site that it starts from, the folder that is served, and the page in it.
RECIPES = {
    "Plain HTML": ({"publications.html": html_page("")}, ".", "publications.html"),
    "Jekyll": (JEKYLL, ".", "_site/publications/"),
    "Hugo": (HUGO, ".", "public/publications/"),
    "MkDocs": (MKDOCS, ".", "site/publications/"),
    "Pelican": (PELICAN, "output", "pages/publications.html"),
}
UNSAFE_HUGO = HUGO | {"hugo.toml": HUGO["hugo.toml"] + "[markup.goldmark.renderer]\nunsafe = true"}
SOURCES = {
    "jekyll build": (JEKYLL, "publications.md", "_site/publications/"),
    "hugo": (UNSAFE_HUGO, "content/publications.md", "public/publications/"),
    "mkdocs build --strict": (MKDOCS, "docs/publications.md", "site/publications/"),
}


def run(script, check=True):
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "LC_ALL": "C.UTF-8",
    }
    for program in re.findall(r"^(jekyll|hugo|mkdocs|pelican)", script, re.MULTILINE):
        if not shutil.which(program, path=environment["PATH"]):
            pytest.skip(f"{program} is not installed")
    result = subprocess.run(["bash", "-ec", script], env=environment, capture_output=True, text=True, check=False)
    assert not (check and result.returncode), result.stdout + result.stderr
    return result


def recipe(name):
    manual = (REPOSITORY / "docs/embedding.md").read_text("utf-8")
    return re.search(rf"### {name}\n.*?^(```+)sh\n(.*?)^\1$", manual, re.DOTALL | re.MULTILINE)[2]


def assert_the_list_works(page, zotero, url):
    failures = []
    page.on(
        "response", lambda reply: failures.append(reply.url) if "/coinsgen/" in reply.url and not reply.ok else None
    )
    page.goto(url)
    search = page.locator(".work-search input")
    search.wait_for()
    assert page.locator(".work-title").all_inner_texts() == TITLES
    assert page.locator(".work").first.evaluate("work => getComputedStyle(work).display") == "flex"

    translator, items = zotero()
    assert (translator, [item["title"] for item in items]) == ("unAPI", TITLES)
    assert "Second" in items[0]["abstractNote"]

    search.fill("goettingen")
    assert page.locator(".work:visible .work-title").all_inner_texts() == [TITLES[1]]
    assert [item["title"] for item in zotero()[1]] == [TITLES[1]]

    page.locator("a.find:visible").click()
    expect(page.locator("#wanted cite")).to_have_text(TITLES[1])
    assert failures == []


@pytest.mark.parametrize("name", RECIPES)
def test_a_recipe_of_the_manual(project, page, zotero, name):
    files, top, path = RECIPES[name]
    bibtex = coinsgen.write(coinsgen.load_project().entries(), "bibtex")
    Path("site.yaml").unlink()
    write_files(files | {"refs.bib": bibtex.replace("{salt.p", "{_data/salt.p")})
    run(recipe(name))
    with serving(project / top) as url:
        assert_the_list_works(page, zotero, f"{url}/{path}")


@pytest.mark.parametrize("command", SOURCES)
def test_a_list_in_a_source_survives_its_generator(project, cli, served, page, zotero, command):
    files, source, path = SOURCES[command]
    assert (
        cli(
            "embed", source, "--in-place", files=files | {source: f"{files[source]}\n{PLACEHOLDER}\n\nThe *end*."}
        ).exit_code
        == 0
    )
    run(command)
    embedded, built = (
        BeautifulSoup(Path(file).read_text("utf-8"), "html5lib") for file in (source, f"{path}index.html")
    )
    assert built.select_one(".coinsgen-list").text == embedded.select_one(".coinsgen-list").text
    assert built.find("em", string="end")
    assert_the_list_works(page, zotero, f"{served}/{path}")


def test_a_list_survives_pandoc(project, cli, pandoc):
    cli("embed", "p.md", "--in-place", files={"p.md": PLACEHOLDER})
    built = BeautifulSoup(subprocess.run([pandoc, "p.md"], capture_output=True, check=True).stdout.decode(), "html5lib")
    assert [" ".join(title.split()) for title in titles_in(built)] == TITLES
    assert len(built.select("ol")) == 0
    assert " ".join(built.select_one(".abstract p").text.split()).endswith("~~here~~.")


def test_an_unknown_key_fails_a_strict_mkdocs_build(project):
    write_files({"mkdocs.yml": "site_name: Lab\nmarkdown_extensions: [coinsgen]", "docs/index.md": "See [@tidez]."})
    result = run("mkdocs build --strict", check=False)
    assert result.returncode == 1
    assert 'index.md: error: no work has the key "tidez"' in result.stderr
