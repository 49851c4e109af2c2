import json
import os
import re
import subprocess
import sys

import pytest

from coinsgen.config.schemas import schemas
from coinsgen.model.codes import RULES
from tests.support.command import REPOSITORY, snapshot, validate_schema

GOOD = {"title": "Tides of the northern sea", "author": "Quill, Mara", "journal": "J. Sea", "year": "2020"}
PEOPLE = "people: [{name: Mara Quill, orcid: 0000-0002-1825-0097}]"


def bibtex(key="k", **changes):
    return f"\n@article{{{key}, {', '.join(f'{name}={{{value}}}' for name, value in (GOOD | changes).items())}}}"


def found(cli, *arguments, files):
    report = json.loads(cli("check", *arguments, "--format", "json", files=files).stdout)
    return [(item["code"], item["line"]) for item in report["diagnostics"]]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"isbn": "978-0-201-13448-3, 0-8044-2957-X", "issn": "0028-0836", "pages": "545-7"}, None),
        ({"author": "Quill, Martin and Quill, M. K."}, None),
        ({"isbn": "978-0-201-13448-4"}, "bad-isbn"),
        ({"issn": "0028-0837"}, "bad-issn"),
        ({"doi": "5555/a"}, "bad-doi"),
        ({"year": "2920"}, "impossible-date"),
        ({"month": "feb", "day": "30"}, "doubtful-date"),
        ({"pages": "19-10"}, "bad-pages"),
        ({"author": "Quill-Tarn, M."}, "missing-alias"),
        ({"author": "Mara, Quill"}, "missing-alias"),
        ({"author": "Qiull, Mara"}, "missing-alias"),
        ({"pdf": "gone.pdf"}, "missing-link"),
        ({"journal": ""}, "thin-entry"),
    ],
)
def test_each_rule(cli, changes, code):
    assert found(cli, files={"content/a.bib": bibtex(**changes), "site.yaml": PEOPLE}) == [(code, 2)] * bool(code)


def test_rules_across_entries_and_settings(cli):
    files = {"content/a.bib": bibtex(pages="1") + bibtex("other", pages="9"), "site.yaml": PEOPLE.replace("97", "98")}
    assert {code for code, _ in found(cli, files=files)} == {"possible-duplicate", "bad-orcid"}


@pytest.mark.parametrize(
    ("severity", "flags", "status"),
    [("warning", [], 0), ("warning", ["--strict"], 1), ("error", [], 1), ("off", ["--strict"], 0)],
)
def test_severities(cli, severity, flags, status):
    files = {"content/a.bib": bibtex(pages="19-10"), "site.yaml": f"checks: {{bad-pages: {severity}}}"}
    assert cli("check", *flags, files=files).exit_code == status


def test_github_annotations_keep_users_text_as_text(cli):
    result = cli("check", "a,b.bib", "--format", "github", files={"a,b.bib": bibtex(doi="100% ::error::x")})
    assert result.stdout.startswith('::warning file=a%2Cb.bib,line=2,title=bad-doi::k: "100%25 ::error::x"')
    assert result.stdout.count("\n") == 1


def test_wrong_settings_are_reported_in_the_chosen_format(cli):
    assert found(cli, files={"site.yaml": "\nchecks: {bad-page: off}"}) == [("bad-setting", 2)]
    assert cli("check").exit_code == 2


def test_the_coins_in_pages(cli):
    cli("build", "-c", REPOSITORY / "site.yaml", "-o", "site")
    assert found(cli, "site", files={}) == []
    page = '<p>\n<span class="Z3988" title="ctx_ver=Z39.88-2004&amp;rft.atitle=50%&amp;"></span>'
    assert found(cli, "a.html", "b.html", files={"a.html": page, "b.html": "<p>"}) == [
        *[("breaks-zotero", 2)] * 2,
        ("bad-coins", 2),
        ("no-coins", 0),
    ]


def test_every_code_is_documented_and_those_of_diagnostics_are_rules():
    documented = set(re.findall(r"`([a-z-]+)`", (REPOSITORY / "docs" / "checks.md").read_text("utf-8")))
    source = "".join(
        path.read_text("utf-8") for path in (REPOSITORY / "coinsgen").rglob("*.py") if path.name != "codes.py"
    )
    assert not {*RULES, *re.findall(r'Error\(\s*"([a-z]+-[a-z-]+)",', source)} - documented
    assert not set(re.findall(r'\.(?:warn|note|error|_mend)\(\s*"([a-z-]+)",', source)) - RULES - {"would-change"}


def test_our_schemas_are_current_and_tell_right_from_wrong(cli):
    folder = REPOSITORY / "docs" / "schemas"
    assert {name: (folder / name).read_text("utf-8") for name in schemas()} == schemas()
    cli("init", files={"typo.yaml": "titel: T", "wrong.yaml": "- {title: [a, {b: c}]}"})
    for schema, good, bad in (
        ("site", REPOSITORY / "site.yaml", "typo.yaml"),
        ("entries", REPOSITORY / "content" / "classics.yaml", "wrong.yaml"),
    ):
        assert [
            validate_schema("--schemafile", folder / f"{schema}.schema.json", file).returncode for file in (good, bad)
        ] == [0, 1]


def test_builds_are_the_same_in_any_environment(folder):
    for name, locale, zone in (("1", "C", "UTC"), ("2", "tr_TR.UTF-8", "Asia/Tokyo")):
        environment = os.environ | {"LC_ALL": locale, "TZ": zone, "PYTHONHASHSEED": name}
        subprocess.run(
            [sys.executable, "-m", "coinsgen", "build", "-c", REPOSITORY / "site.yaml", "-o", name],
            env=environment,
            check=True,
        )
    assert snapshot("1") == snapshot("2")
