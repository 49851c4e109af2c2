from pathlib import Path

import pytest
from hypothesis import given, settings

import coinsgen
from tests.support.command import REPOSITORY, parse_html, snapshot
from tests.support.strategies import entries

BIB = "@article{a, author={Quill, Mara}, title={Tides}, journal={J. Sea}, year=2020}\n"


def test_the_example_builds_cleanly(cli):
    result = cli("build", "-c", REPOSITORY / "site.yaml", "-o", "site", "--strict")
    assert result.exit_code == 0, result.stderr
    page = parse_html("site/index.html")
    assert len(page.select(".work .Z3988")) == len(page.select(".work a.find")) == 42


def test_the_resolver_comes_from_settings_or_the_command_line(cli):
    files = {"content/a.bib": BIB, "site.yaml": "resolver: {base: 'https://a.example/r?x=1', label: Get it}"}
    cli("build", files=files)
    link = parse_html("output/index.html").select_one("a.find")
    assert link.text == "Get it"
    assert link["href"][:32] == "https://a.example/r?x=1&url_ver="
    cli("build", "--resolver", "https://b.example/")
    assert parse_html("output/index.html").select_one("a.find")["href"].startswith("https://b.example/?url_ver=")


def test_private_fields_are_in_no_published_file(cli):
    fields = r"""file={SECRET.pdf}, owner={SECRET}, Bdsk-Url-1={SECRET}, timestamp={SECRET}, grant_no={SECRET},
        abstract={SECRET}, keywords={SECRET}, pdf={/Users/SECRET/a.pdf}, scan={C:\SECRET\a.pdf}, url={file:///SECRET}"""
    yaml = "- {title: B, Owner: SECRET, grant-no: SECRET, tags: [SECRET], links: {code: ~/SECRET, draft: /SECRET}}"
    site = "private_fields: [grant_no, abstract, tags, draft]"
    result = cli(
        "build",
        files={"content/a.bib": f"@misc{{a, title={{A}}, {fields}}}", "content/b.yaml": yaml, "site.yaml": site},
    )
    assert result.exit_code == 0
    assert result.stderr.count("[local-path]") == 3
    assert not [name for name, content in snapshot("output").items() if b"secret" in content.lower() + name.encode()]


@pytest.mark.parametrize(
    ("site", "message"),
    [
        ("title: A\nresolvr: x", 'site.yaml:2: error: resolvr: there is no such setting; did you mean "resolver"?'),
        (
            "resolver:\n  label: x\n  bse: y",
            'site.yaml:3: error: resolver.bse: there is no such setting; did you mean "base"?',
        ),
        ("title: A\nresolver:\n  base: javascript:x", "site.yaml:3: error: resolver: base must be a whole address"),
        ("resolver: {version: 2}", '"2" is not a choice here'),
        ("title: [a]", "site.yaml:1: error: title: expected text, got a list"),
        ("title: A: b", "site.yaml:1: error: this is not valid YAML"),
        ("sources: [gone.bib]", 'there is no file "gone.bib"'),
        ("format_version: 2", "upgrade coinsgen"),
    ],
)
def test_wrong_settings_write_nothing(cli, site, message):
    result = cli("build", files={"content/a.bib": BIB, "site.yaml": site})
    assert message in result.stderr
    assert result.exit_code == 2
    assert not Path("output").exists()


@pytest.mark.parametrize("arguments", [["gone.bib"], [], ["a.bib", "--resolver", "library"], ["a.bib", "-o", "a.bib"]])
def test_wrong_usage(cli, arguments):
    assert cli("build", *arguments, files={"a.bib": BIB}).exit_code == 2
    assert not Path("output").exists()


@pytest.mark.parametrize(("bibtex", "flags"), [("@misc{b, title {B}}", []), (BIB + "@misc{b, title=B}", ["--strict"])])
def test_a_failed_build_leaves_the_previous_site(cli, bibtex, flags):
    cli("build", "a.bib", files={"a.bib": BIB})
    before = snapshot("output")
    assert cli("build", "a.bib", *flags, files={"a.bib": bibtex}).exit_code == 1
    assert snapshot("output") == before


def test_the_same_entry_twice_is_listed_once(cli):
    result = cli("build", "a.bib", "b.bib", files={"a.bib": BIB, "b.bib": BIB.replace("year", "volume=77, year")})
    (work,) = parse_html("output/index.html").select(".work")
    assert "77" in work.text
    assert "[repeated-entry]" in result.stderr


def test_repeats_are_collapsed(cli):
    files = {"a.bib": "".join(f"@misc{{k{n}, title={{T{n}}} year=2020}}\n" for n in range(20))}
    assert "19 more like this" in cli("build", "a.bib", files=files).stderr
    assert cli("build", "a.bib", "-v").stderr.count("[missing-comma]") == 20


@settings(max_examples=25)
@given(entry=entries())
def test_any_text_stays_text_in_the_page(cli, entry):
    cli("build", "a.yaml", "--single-page", files={"a.yaml": coinsgen.write([entry], "yaml")})
    (work,) = parse_html("output/index.html").select(".work")
    assert work.cite.text == entry.title.plain
    assert entry.note.plain in work.text
    assert not work.select("script, img, [onerror]")


def test_a_correction_by_doi_needs_no_sync_beside_the_full_record(cli):
    files = {"fix.yaml": "- {doi: 10.5555/a, volume: 4}", "a.bib": "@article{a, title={Tides}, doi={10.5555/a}}"}
    assert "not-synced" not in cli("build", *files, files=files).stderr
    assert "not-synced" in cli("build", "fix.yaml").stderr


@pytest.mark.parametrize("colors", ["\n  accent: #7a1f3d", " {accent: #7a1f3d, text: #111}"])
def test_a_colour_needs_no_quotes_and_a_proxy_no_scheme(cli, colors):
    settings = f"resolver: {{base: 'https://r.example/o', proxy: ezproxy.example.edu}}\ncolors:{colors}"
    assert cli("build", files={"site.yaml": settings, "content/a.bib": "@book{a, title={Knots}}"}).exit_code == 0
    page = Path("output/index.html").read_text("utf-8")
    assert "--accent: #7a1f3d" in page
    assert 'href="https://ezproxy.example.edu/login?url=https://r.example/o?' in page


def test_a_list_that_no_work_meets_is_reported(cli):
    files = {"site.yaml": "lists: [{title: X, filter: {author: Nobody}}]", "content/a.bib": "@book{a, title={Knots}}"}
    assert "[empty-list]" in cli("build", files=files).stderr
