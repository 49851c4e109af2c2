"""`check` finds whatever would stop `build`, and a strict build never replaces the site and then fails."""

import pytest

from tests.support.command import snapshot

BIB = {"content/a.bib": "@book{a, title={Knots}, author={Quill, Mara}, year=2020}"}
THEME = {"site.yaml": "theme: mine"}


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ({"site.yaml": "style: nope.csl"}, "missing-file"),
        ({"site.yaml": "style: a.csl", "a.csl": "<style>"}, "bad-style"),
        (THEME | {"themes/mine/templates/work.html": "{% if %}"}, "bad-template"),
        (THEME | {"themes/mine/templates/browse.html": "{{ nothing }}"}, "bad-template"),
        (THEME | {"themes/mine/templates/partials/entry.html": "no macro"}, "bad-template"),
        ({"output/index.html": "Somebody's page"}, "foreign-file"),
        ({"output/works": "a file"}, "cannot-write"),
        ({"output": "a file"}, "bad-output"),
        ({"content/fetched/peer-review.json": "{"}, "bad-fetched"),
    ],
)
def test_check_fails_as_build_would_and_writes_nothing(cli, folder, files, code):
    checked = cli("check", files=BIB | files)
    assert f"[{code}]" in checked.stderr
    assert snapshot(folder).keys() == (BIB | files).keys()
    built = cli("build")
    assert f"[{code}]" in built.stderr
    assert checked.exit_code == built.exit_code


def test_check_accepts_the_site_that_build_made(cli):
    assert cli("build", files=BIB).exit_code == 0
    assert cli("check", "--strict", files={"site.yaml": "title: Changed"}).exit_code == 0


@pytest.mark.parametrize("template", ["partials/footer.html", "note.txt"])
def test_a_warning_from_a_template_keeps_the_previous_site_under_strict(cli, template):
    assert cli("build", files=BIB).exit_code == 0
    before = snapshot("output")
    theme = {"themes/mine/templates/partials/footer.html": '{% include "note.txt" %}'}
    theme[f"themes/mine/templates/{template}"] = "Université de Brest".encode("cp1252")
    result = cli("build", "--strict", files=THEME | theme)
    assert "[guessed-encoding]" in result.stderr
    assert result.exit_code == 1
    assert snapshot("output") == before
