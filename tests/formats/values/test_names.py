import pytest

from tests.support.reading import bib, codes, read


def authors(typed):
    return [f"[{name.literal}]" if name.literal else name.inverted for name in bib(f"author={{{typed}}}").authors]


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("Mara Quill and Tarn, Ivo", ["Quill, Mara", "Tarn, Ivo"]),
        ("Ivo van der Tarn AND de la Venn, Ada", ["van der Tarn, Ivo", "de la Venn, Ada"]),
        ("Osk, Jr., Pell and Osk, Pell, III and Pell Osk Jr.", ["Osk, Pell, Jr.", "Osk, Pell, III", "Osk, Pell, Jr."]),
        ("{Moss and Fern, Ltd} and {van Tarn}, Ivo", ["[Moss and Fern, Ltd]", "van Tarn, Ivo"]),
        (r"{\"O}mer Ko\v c and {\"Osk Bank}", ["Koč, Ömer", "[Ösk Bank]"]),
        ("family=Tarn, given=Ivo, prefix=van, useprefix=true", ["van Tarn, Ivo"]),
        (r"\textbf{Quill, M.} and {\bf I. Tarn}", ["Quill, M.", "Tarn, I."]),
        ("García Venn, Ada María", ["García Venn, Ada María"]),
        ("Odile d'Arvane and Jian LI", ["d'Arvane, Odile", "LI, Jian"]),
        ("M.Quill and Plato and 王小明", ["Quill, M.", "Plato", "王小明"]),
        ("Petrov, IV", ["Petrov, I. V."]),
    ],
)
def test_bibtex_rules(typed, names):
    assert authors(typed) == names
    assert not read(f"@misc{{k, author={{{typed}}}}}")[1]


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("Quill M, Tarn IK", ["Quill, M.", "Tarn, I. K."]),
        ("Quill M, van Tarn IK, Osk P Jr", ["Quill, M.", "van Tarn, I. K.", "Osk, P., Jr"]),
        ("M. Quill, I. Tarn", ["Quill, M.", "Tarn, I."]),
        ("Mara Quill, Ivo Tarn, Ada Venn", ["Quill, Mara", "Tarn, Ivo", "Venn, Ada"]),
        ("Mara Quill, Ivo Tarn and Ada Venn", ["Quill, Mara", "Tarn, Ivo", "Venn, Ada"]),
        ("Quill, M., Tarn, I. K., & Venn, A.", ["Quill, M.", "Tarn, I. K.", "Venn, A."]),
        ("Quill, Mara, van Tarn, Ivo", ["Quill, Mara", "van Tarn, Ivo"]),
        ("Brine Survey Group", ["[Brine Survey Group]"]),
        ("Food and Rope Administration", ["[Food and Rope Administration]"]),
    ],
)
def test_other_shapes_are_read_with_a_warning(typed, names):
    assert authors(typed) == names
    assert codes(read(f"@misc{{k, author={{{typed}}}}}")[1]) == ["guessed-names"]


@pytest.mark.parametrize("ending", ["and others", "et al.", "and et al", ", et al."])
def test_others_is_not_a_person(ending):
    entry = bib(f"author={{Quill, Mara {ending}}}")
    assert [str(name) for name in entry.authors] == ["Mara Quill"]
    assert entry.more_authors


def test_contribution_marks():
    entry = bib(r"author={Quill*, Mara and Ivo Tarn†‡ and Venn$^{\dagger}$, Ada and Osk, Pell\textsuperscript{1,2}}")
    assert [(name.family, name.marks) for name in entry.authors] == [
        ("Quill", "*"),
        ("Tarn", "†‡"),
        ("Venn", "†"),
        ("Osk", "1,2"),
    ]
