import pytest

from coinsgen.model import identifiers


@pytest.mark.parametrize(
    ("text", "doi"),
    [
        ("https://doi.org/10.5555/a.1", "10.5555/a.1"),
        ("doi:10.5555/a.1.", "10.5555/a.1"),
        ("{10.5555/rope.2013.023}}", "10.5555/rope.2013.023"),
        ("(see 10.5555/S0140(97)1)", "10.5555/S0140(97)1"),
        ("http://dx.doi.org/10.5555%2Fa%2Bb", "10.5555/a+b"),
        ("10.5555/(SICI)1<2::AID>3.0.CO;2-X", "10.5555/(SICI)1<2::AID>3.0.CO;2-X"),
        ("10.5555/...", ""),
    ],
)
def test_finds_a_doi(text, doi):
    assert identifiers.find_doi(text) == doi


def test_tells_the_electronic_issn_apart():
    issns, electronic = identifiers.find_issns("0096-0551 (print), 1873674x (electronic)")
    assert issns == ("0096-0551",)
    assert electronic == "1873-674X"


def test_finds_each_isbn():
    assert identifiers.find_isbns("0-201-13448-9 (pbk), 9780201134483") == ("0-201-13448-9", "9780201134483")
