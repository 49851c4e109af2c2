"""Names as Pure, biblatex, Web of Science and Brazilian authors write them."""

import pytest

from coinsgen.model import Name
from tests.support.reading import bib, codes, one, read


def authors(typed):
    return bib(f"author={{{typed}}}").authors


def test_escaped_braces_group_words():
    assert authors(r"Quill, \{Mara J.\} and \{van Tarn\}, Ivo and \{Moss and Fern Survey\}") == (
        Name(family="Quill", given="Mara J."),
        Name(family="van Tarn", given="Ivo"),
        Name(literal="Moss and Fern Survey"),
    )


def test_escaped_braces_around_accents():
    assert authors(r"Ada \{Garc{\'i}a Venn\}") == (Name(family="García Venn", given="Ada"),)


def test_braces_in_a_name_of_another_format():
    assert one("- {title: Ropes, authors: ['Ada {Orrin Venn}']}", "yaml").authors[0].family == "Orrin Venn"


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ('"family={Rope and Sons, Inc.}"', Name(literal="Rope and Sons, Inc.")),
        ('"family=Rope, Inc."', Name(literal="Rope, Inc.")),
        (
            "family=Hassel, given=Hado P., prefix=van useprefix=false",
            Name(family="Hassel", given="Hado P.", particle="van"),
        ),
        ("given={Jean Luc}, given-i=JL, family=Osk, suffix=Jr.", Name(family="Osk", given="Jean Luc", suffix="Jr.")),
        ("family = Osk, given-i = {Ph}", Name(family="Osk", given="Ph")),
    ],
)
def test_extended_format(typed, name):
    assert authors(typed) == (name,)


@pytest.mark.parametrize(
    ("typed", "inverted"),
    [
        (r"Jo{\~a}o Brito Filho", "Brito Filho, João"),
        ("Ivo T. Brito Neto", "Brito Neto, Ivo T."),
        ("Ivo da Venna Sobrinho", "da Venna Sobrinho, Ivo"),
        ("Ivo Brito Júnior", "Brito Júnior, Ivo"),
        ("Ivo Brito Junior", "Brito Junior, Ivo"),
        ("Brito Filho, Ivo", "Brito Filho, Ivo"),
        ("Brito, Ivo, Filho", "Brito Filho, Ivo"),
        ("Filho, Ivo Brito", "Brito Filho, Ivo"),
        ("Ivo Neto", "Neto, Ivo"),
        ("I. T. Neto", "Neto, I. T."),
        ("Ada Maria Neto", "Neto, Ada Maria"),
        ("Neto, Ivo Tomás", "Neto, Ivo Tomás"),
        ("Ivo Brito Jr.", "Brito, Ivo, Jr."),
    ],
)
def test_kinship_words(typed, inverted):
    assert [name.inverted for name in authors(typed)] == [inverted]


def test_a_surname_taken_from_the_given_names_is_reported():
    assert codes(read("@misc{k, author={Filho, Ivo Brito}}")[1]) == ["guessed-names"]


@pytest.mark.parametrize("typed", ["Hsu, Wen-ling", "Wen-ling Hsu"])
def test_the_second_half_of_a_given_name_is_no_particle(typed):
    assert authors(typed) == (Name(family="Hsu", given="Wen-ling"),)


@pytest.mark.parametrize(
    ("typed", "given"),
    [
        ("Quill, MJ", "M. J."),
        ("Kim, JO", "J. O."),
        ("van Tarn, HJAM", "H. J. A. M."),
        ("Quill, Mara JK", "Mara J. K."),
        ("MJ Quill", "M. J."),
        ("Петров, ИВ", "И. В."),
        ("QUILL, MJ", "M. J."),
        ("VENN, OK", "O. K."),
        ("VENN, JRR", "J. R. R."),
        ("LI, BO", "BO"),
        ("VENN, ADA", "ADA"),
        ("Quill, MARA", "MARA"),
        ("Tarn, SVEN", "SVEN"),
        ("Quill, M", "M"),
        ("Quill, M.J.", "M.J."),
        ("ROP Research", "ROP"),
    ],
)
def test_initials_that_are_written_together(typed, given):
    assert one(f"TY  - JOUR\nTI  - Ropes\nAU  - {typed}\nER  - \n", "ris").authors[0].given == given


def test_braces_keep_capitals_together():
    assert authors("Quill, {MJ}")[0].given == "MJ"


def test_a_doubled_and_is_no_part_of_a_name():
    assert [name.inverted for name in authors("Quill, Mara and and Tarn, Ivo")] == ["Quill, Mara", "Tarn, Ivo"]
