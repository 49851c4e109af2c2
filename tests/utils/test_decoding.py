import unicodedata

import pytest

from coinsgen.model import Diagnostics
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode
from coinsgen.utils.double_encoding import repair_double_encoding
from tests.support.reading import codes

WESTERN = "@misc{a,\n author={Lévane, Odile and Müller, Jürgen},\n title={“Tides” – a study}\n}\n"


def decoded(data, encoding=""):
    """Return the text and the list of diagnostics."""
    diagnostics = Diagnostics()
    return decode(data, "refs.bib", diagnostics, encoding), list(diagnostics)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_unicode_needs_no_warning(encoding, line_end):
    raw = unicodedata.normalize("NFD", WESTERN).replace("\n", line_end)
    assert decoded(raw.encode(encoding)) == (WESTERN, [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (WESTERN, "cp1252"),
        (WESTERN, "mac_roman"),
        ("author={Wałęsa, Michał and Dvořák, Jiří},\ntitle={Słownik języka}", "cp1250"),
        ("author={Иванов, Пётр},\ntitle={Основы теории морских узлов и канатов}", "cp1251"),
        ("author={王小明},\ntitle={中国海洋科学技术的历史与发展研究}", "gb18030"),
        ("author={山田太郎},\ntitle={日本における海洋科学の歴史について}", "cp932"),
    ],
)
def test_legacy_encodings_are_guessed_with_a_warning(text, encoding):
    result, diagnostics = decoded(text.encode(encoding))
    assert result == text
    assert codes(diagnostics) == ["guessed-encoding"]


def test_a_file_that_mixes_encodings_even_within_a_line():
    text, (warning,) = decoded("a\nμm Lévane ".encode() + "Müller – x".encode("cp1252"))
    assert text == "a\nμm Lévane Müller – x"
    assert warning.origin.line == 2


def test_a_named_or_declared_encoding_is_not_guessed():
    assert decoded("Işık".encode("cp1254"), "cp1254") == ("Işık", [])
    assert decoded("% Encoding: Cp1254\nIşık".encode("cp1254")) == ("% Encoding: Cp1254\nIşık", [])


def test_text_that_was_encoded_twice_is_repaired():
    text, diagnostics = decoded("LÃ©vane â€“ “IRMÃ” SÃO".encode())
    assert text == "Lévane – “IRMÃ” SÃO"
    assert codes(diagnostics) == ["double-encoding"]


def test_a_code_fence_and_terminal_colours_are_removed():
    assert decoded(b"```bibtex\n@misc{a, title={\x1b[32mA\x1b[0m}}\n```\n") == ("\n@misc{a, title={A}}\n", [])


def test_binary_files_are_refused():
    with pytest.raises(InputError, match="not a text file"):
        decoded(bytes(range(256)) * 4)


def test_the_last_character_does_not_count_as_standing_before_the_first():
    assert repair_double_encoding("Â» Ropes, part A")[0] == "» Ropes, part A"
