from pkgutil import resolve_name

import pytest

from coinsgen.formats import detection, registry
from coinsgen.formats.options import Document
from coinsgen.formats.registry import FORMATS, INPUT_FORMATS, OUTPUT_FORMATS, Format

BIB = "@book{a, title={Knots}, author={Quill, Mara}, year=2020}"


@pytest.mark.parametrize("format", FORMATS, ids=lambda format: format.name)
def test_every_function_that_a_format_names_exists(format):
    paths = [path for path in (format.reader, format.writer, format.renderer, format.report_writer) if path]
    assert paths or (format.label and format.advice)
    assert all(callable(resolve_name(path)) for path in paths)


def test_no_name_or_suffix_belongs_to_two_formats():
    names = [name for format in FORMATS for name in (format.name, *format.aliases, *format.suffixes)]
    assert len(names) == len(set(names))


@pytest.mark.parametrize("name", [name for name in OUTPUT_FORMATS if name in INPUT_FORMATS])
def test_convert_reads_what_it_wrote(cli, name):
    written = cli("convert", "a.bib", "--to", name, files={"a.bib": BIB}).stdout_bytes
    assert "title: Knots" in cli("convert", "-", "--from", name, "--to", "yaml", stdin=written).stdout


def test_a_file_of_unknown_format_is_told_which_ones_are_read(cli):
    result = cli("convert", "notes.txt", "--to", "yaml", files={"notes.txt": "Some words."})
    assert result.exit_code == 1
    assert [format.label for format in INPUT_FORMATS.values() if format.label not in result.stderr] == []


def test_a_format_without_a_signature_is_known_by_its_suffix(monkeypatch):
    monkeypatch.setattr(registry, "FORMATS", (*FORMATS, Format("pipes", suffixes=(".pipes",))))
    assert detection.detect_format(Document("Quill, Mara|Tides|2020", "a.pipes")) == "pipes"
