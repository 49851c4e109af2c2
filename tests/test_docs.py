"""The manual's examples work, its reference is complete, and its links lead somewhere."""

import re
import shlex
from pathlib import Path
from urllib.parse import unquote, urlsplit

import click
import pytest

import coinsgen
from coinsgen.cli import main
from coinsgen.project.loading import load_project
from tests.support import library
from tests.support.command import REPOSITORY, parse_html, write_files

DOCS = REPOSITORY / "docs"
PAGES = [
    REPOSITORY / "README.md",
    REPOSITORY / "CONTRIBUTING.md",
    REPOSITORY / "training/README.md",
    *sorted(DOCS.glob("*.md")),
]
FENCE = re.compile(r"^(?P<fence>```+)(?P<language>\w*)\n(?P<code>.*?)^(?P=fence)$", re.MULTILINE | re.DOTALL)


def examples(page, language):
    return [block["code"] for block in FENCE.finditer(page.read_text("utf-8")) if block["language"] == language]


def prose(page):
    return FENCE.sub("", page.read_text("utf-8"))


def yaml_examples(kind):
    def kind_of(code):
        if re.search("^(- |references:)", code, re.MULTILINE):
            return "entries"
        return "pre-commit" if code.startswith("repos:") else "settings"

    return [
        pytest.param(code, id=page.name) for page in PAGES for code in examples(page, "yaml") if kind_of(code) == kind
    ]


def commands(group=main, path="coinsgen"):
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from commands(command, f"{path} {name}")
        else:
            yield pytest.param(f"{path} {name}", command, id=f"{path} {name}")


def anchors(page):
    """As GitHub makes them."""
    headings = re.findall("^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_python_examples_run(stage, waits, folder):
    stage.on("/openurlxml", library.link360(library.result(url="https://example.org/tides")))
    stage.on("/sru", library.sru(library.shelved("Journal of Brine", **{"022": {"a": "0028-0836"}})))
    stage.on("/xmlopac", library.innovative({"LOCATION": "Stacks"}))
    names = {}
    for code in examples(DOCS / "python-api.md", "python"):
        played = re.sub(r"https?://[\w.-]+", stage.url, code) if "Http(" in code else code
        exec(compile(played, "an example in python-api.md", "exec"), names)
    assert all(map(stage.asked, stage.routes))


def test_every_export_is_described():
    text = prose(DOCS / "python-api.md")
    assert [name for name in coinsgen.__all__ if not re.search(rf"`(coinsgen\.)?{name}[`(]", text)] == []


@pytest.mark.parametrize("code", yaml_examples("settings"))
def test_an_example_of_settings_loads(code, folder):
    Path("site.yaml").write_text(code, "utf-8")
    problems = coinsgen.Diagnostics()
    assert load_project(None, (), problems).config_file
    assert list(problems) == []


@pytest.mark.parametrize("code", yaml_examples("entries"))
def test_an_example_of_entries_is_read(code):
    problems = coinsgen.Diagnostics()
    assert coinsgen.read_text(code, format="yaml", diagnostics=problems)
    assert list(problems) == []


BIB = """
@article{quill2020, author={Quill, Mara}, title={Growth of cells in cold brine}, journal={Brine}, year=2020}
@book{tarn2021, author={van Tarn, Ivo}, title={Rope}, publisher={Knot Press}, year=2021, keywords={brine}}
@phdthesis{venn2022, author={Venn, Ada}, title={Tides and salt}, school={Brine College}, year=2022}
"""
LIST = "<ul><li>Quill, M. (2020). Growth of cells in cold brine. <i>Brine</i>, 4, 10-19.</ul>"
# These serve until stopped, or need a library's systems or an outside service. Each has tests of its own.
NOT_RUN = {"serve", "desk", "add", "holdings"}


@pytest.mark.parametrize(
    "name", ["../README.md", "publishing.md", "annotating.md", "department.md", "checks.md", "library.md"]
)
def test_the_commands_of_a_guide_succeed_in_its_order(cli, monkeypatch, name):
    files = {
        "refs.bib": BIB,
        "page.html": LIST,
        "publications.html": LIST + "<div data-coinsgen-list></div>",
        "links.txt": "genre=book&title=Rope",
    }
    write_files(files | {"content/refs.bib": BIB})
    cli("build")
    cli(
        "annotate",
        "page.html",
        "--bib",
        "refs.bib",
        "-o",
        "site/",
        "--resolver",
        "https://resolver.example.edu/openurl",
    )
    results = []
    for line in "".join(examples(DOCS / name, "sh")).splitlines():
        program, *arguments = shlex.split(line, comments=True)
        if program == "cd":
            monkeypatch.chdir(*arguments)
        elif program == "coinsgen" and arguments[0] not in NOT_RUN:
            results.append((line, cli(*arguments)))
    assert results
    assert [(line, result.stderr) for line, result in results if result.exit_code] == []


def test_the_example_page_and_the_example_theme_build(cli):
    (page,), (template,) = examples(DOCS / "publishing.md", "markdown"), examples(DOCS / "themes.md", "jinja")
    files = {"content/a.bib": BIB, "content/a.md": page, "themes/mine/templates/base.html": template}
    assert cli("build", "--strict", files=files | {"site.yaml": "theme: mine"}).exit_code == 0
    built = parse_html("output/a.html")
    assert len(built.select(".work")) == 4
    assert built.footer.text == "Department of Earth Sciences"


@pytest.mark.parametrize(("name", "command"), list(commands()))
def test_a_command_is_described_with_exactly_its_options(name, command):
    sections = prose(DOCS / "commands.md").split("\n## ")
    (section,) = (text for text in sections if re.match(f"`{name}[ `]", text))
    (shared,) = (text for text in sections if text.startswith("Shared options"))
    options = [option for option in command.params if isinstance(option, click.Option)]
    flags = {flag for option in options for flag in option.opts}
    described = set(re.findall(r"`(--?[a-z-]+)", section))
    described |= {short for short, long in re.findall(r"`(-\w)`, `(--[a-z-]+)", shared) if long in described}
    assert described == flags
    choices = [choice for option in options for choice in getattr(option.type, "choices", ())]
    assert [choice for choice in choices if f"{choice}`" not in section] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_relative_links_lead_somewhere(page):
    broken = []
    for link in re.findall(r"\]\(([^)\s]+)", re.sub("`[^`]*`", "", prose(page))):
        parts = urlsplit(link)
        target = page.parent / unquote(parts.path) if parts.path else page
        if not parts.scheme and not (target.exists() and (not parts.fragment or parts.fragment in anchors(target))):
            broken.append(link)
    assert broken == []
