from pathlib import Path

import pytest

import coinsgen
from coinsgen.model.identifiers import parse_identifier
from tests.support.services import crossref_item, crossref_knowing


@pytest.fixture
def add(cli, stage, waits):
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a", "Tides & <i>Lévane</i> ☃")))
    return lambda *arguments, files=None: cli("add", *arguments, files={"site.yaml": stage.settings, **(files or {})})


@pytest.mark.parametrize(
    ("argument", "parsed"),
    [
        ("https://doi.org/10.5555/A", "doi:10.5555/a"),
        ("https://onlinelibrary.example.org/doi/full/10.5555/a?x=1", "doi:10.5555/a"),
        ("https://pubmed.ncbi.nlm.nih.gov/7/", "pmid:7"),
        ("https://arxiv.org/pdf/2101.00001v2.pdf", "arxiv:2101.00001"),
        ("ISBN 0-201-13448-9", "isbn:0201134489"),
        ("0201134488", "None"),
    ],
)
def test_identifiers(argument, parsed):
    assert str(parse_identifier(argument)) == parsed


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.bib", "% Müller\r\n@misc{quill2020tides, title={Old}}"),
        ("a.yaml", "# Müller\n- key: quill2020tides\n  title: Old"),
        ("a.yaml", "references:\n    - {key: quill2020tides, title: Öld}\n"),
        ("a.yaml", "quill2020tides:\n  title: Öld\n  tags:\n  - a\n"),
        ("a.yaml", "[{key: quill2020tides, title: Öld}]\n"),
    ],
)
def test_appends_with_a_fresh_key_and_only_once(add, name, text, encoding):
    path = Path("content", name)
    assert add("10.5555/a", files={path: text.encode(encoding)}).exit_code == 0
    content = path.read_bytes()
    assert content.startswith(text.encode(encoding))
    _, added = coinsgen.read(path)
    assert added.key == "quill2020tides-2"
    assert added.title.html() == "Tides &amp; <i>Lévane</i> ☃"
    assert added.issued.iso == "2020-05"
    assert "[already-listed]" in add("doi:10.5555/A").stderr
    assert path.read_bytes() == content


def test_knows_a_work_that_is_there_without_its_doi(add, stage):
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a", "Tides of the northern sea")))
    bibtex = "@article{k, title={Tides of the Northern Sea}, author={M. Quill}, journal={J. Sea}, year=2020}"
    assert "k: doi:10.5555/a is here already" in add("10.5555/a", files={"content/a.bib": bibtex}).stderr


def test_one_unknown_identifier_does_not_stop_the_rest(add):
    result = add("10.5555/gone", "10.5555/a")
    assert result.exit_code == 1
    assert len(coinsgen.read("content/publications.yaml")) == 1
    assert add("nonsense").exit_code == 2


def test_a_file_outside_the_sources_is_reported(add):
    assert "[unread-bibliography]" in add("10.5555/a", "--to", "elsewhere.bib").stderr
    assert "warning" not in add("10.5555/a", "--to", "content/new.bib").stderr
