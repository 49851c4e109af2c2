"""Every command, option and choice of the release remains."""

import io
from pathlib import Path

import openpyxl
import pytest

import coinsgen

# A trailing "=" marks an option that takes a value.
OPTIONS = {
    "init": "--from= --ci=",
    "build": """-c= --config= -o= --output= --resolver= --style= --encoding= --single-page --overwrite --strict
        -v --verbose""",
    "serve": "-c= --config= --port= --resolver= --style= --encoding=",
    "check": "-c= --config= --format= --encoding= --strict -v --verbose",
    "convert": """-c= --config= --to= --from= -o= --output= --resolver= --style= --encoding= --public --merge --strict
        -v --verbose""",
    "annotate": """-c= --config= --bib= -o= --output= --resolver= --selector= --report= --encoding= --in-place --check
        --diff --remove --parse --lookup --strict -v --verbose""",
    "add": "-c= --config= --to= -o=",
    "sync": "-c= --config= --refresh -v --verbose",
    "holdings": "-c= --config= --report= --refresh -v --verbose",
    "explain": "-c= --config= --resolver=",
    "desk serve": "-c= --config= --host= --port=",
    "desk requests": "-c= --config= --since= --until= --csv= --purge-older-than=",
}

TITLE = "Growth of cells in cold brine"
BIBTEX = f"@article{{quill, author = {{Quill, Mara}}, title = {{{TITLE}}}, journal = {{Brine}}, year = 2020}}"
REFERENCE = f"Quill, M. (2020). {TITLE}. Journal of Brine, 4(2), 10-19."
INPUTS = {
    "bibtex": BIBTEX,
    "biblatex": BIBTEX,
    "csl-json": f'[{{"title": "{TITLE}"}}]',
    "yaml": f"- title: {TITLE}",
    "hayagriva": f"quill: {{type: article, title: {TITLE}}}",
    "ris": f"TY  - JOUR\nTI  - {TITLE}\nER  - \n",
    "pubmed": f"PMID- 1\nTI  - {TITLE}\n",
    "nbib": f"PMID- 1\nTI  - {TITLE}\n",
    "csv": f"title,year\n{TITLE},2020\n",
    "tsv": f"title\tyear\n{TITLE}\t2020\n",
    "text": REFERENCE,
    "html": f"<h1>Publications</h1><ul><li>{REFERENCE}</ul>",
    "openurl": f"genre=article&atitle={TITLE}",
}
# Each output format, with some text that tells it from the others.
OUTPUTS = {
    "csl-json": '"container-title"',
    "yaml": "key: quill",
    "bibtex": "@article{quill,",
    "ris": "TY  - JOUR",
    "coins": '<span class="Z3988"',
    "openurl": "&rft.jtitle=Brine",
    "html": "<li",
}
STYLES = {
    "web": "Mara Quill",
    "apa": "Quill, M. (2020)",
    "chicago": "Quill, Mara.",
    "mla": "Quill, Mara.",
    "ieee": "M. Quill,",
    "vancouver": "Quill M.",
}


@pytest.mark.parametrize("command", OPTIONS)
def test_a_command_takes_each_of_its_options(cli, command):
    # The whole line is parsed before help is shown, so a wrong option fails and nothing is run.
    for option in ["-h", *OPTIONS[command].split()]:
        argument = option.replace("=", "=value") if option.startswith("--") else option.replace("=", "1")
        result = cli(*command.split(), "--help", argument)
        assert result.exit_code == 0, result.stderr
        assert result.stdout.startswith("Usage:")


def test_an_unknown_option_is_refused_even_beside_help(cli):
    assert cli("build", "--help", "--no-such-option").exit_code == 2


def test_version(cli):
    assert coinsgen.__version__ in cli("--version").stdout


@pytest.mark.parametrize(
    ("command", "default"), [("serve", "8000"), ("desk serve", "8080"), ("desk serve", "127.0.0.1")]
)
def test_servers_listen_in_the_same_place_by_default(cli, command, default):
    assert default in cli(*command.split(), "--help").stdout


@pytest.mark.parametrize("format", INPUTS)
def test_convert_reads_each_format(cli, format):
    assert f"TI  - {TITLE}" in cli("convert", "-", "--from", format, "--to", "ris", stdin=INPUTS[format]).stdout


def test_convert_reads_a_workbook(cli):
    workbook = openpyxl.Workbook()
    workbook.active.append(["title", "year"])
    workbook.active.append([TITLE, 2020])
    saved = io.BytesIO()
    workbook.save(saved)
    assert TITLE in cli("convert", "a.xlsx", "--from", "xlsx", "--to", "ris", files={"a.xlsx": saved.getvalue()}).stdout


@pytest.mark.parametrize("format", OUTPUTS)
def test_convert_writes_each_format(cli, format):
    assert OUTPUTS[format] in cli("convert", "-", "--to", format, stdin=BIBTEX).stdout


@pytest.mark.parametrize("style", STYLES)
def test_each_style_is_built_in(cli, style):
    assert STYLES[style] in cli("convert", "-", "--to", "html", "--style", style, stdin=BIBTEX).stdout


@pytest.mark.parametrize(
    ("format", "text"), [("text", "a.bib:1: error: "), ("json", '"broken-entry"'), ("github", "::error file=a.bib")]
)
def test_check_reports_in_each_format(cli, format, text):
    result = cli("check", "a.bib", "--format", format, files={"a.bib": f"@misc{{a, title {{A}}}}\n{BIBTEX}"})
    assert result.exit_code == 1
    assert text in result.output


@pytest.mark.parametrize(("service", "pattern"), [("github", ".github/workflows/*.yml"), ("gitlab", ".gitlab-ci.yml")])
def test_init_starts_a_project_with_each_workflow(cli, service, pattern):
    assert cli("init", "lab", "--from", "a.bib", "--ci", service, files={"a.bib": BIBTEX}).exit_code == 0
    (workflow,) = Path("lab").glob(pattern)
    assert "coinsgen build" in workflow.read_text("utf-8")
    assert cli("build", "-c", "lab/site.yaml").exit_code == 0
    assert Path("lab/output/works/quill.html").is_file()


def test_explain_takes_an_openurl(cli):
    assert TITLE in cli("explain", INPUTS["openurl"]).stdout
