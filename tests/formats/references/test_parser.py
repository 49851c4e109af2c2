import pytest

from tests.support.command import REPOSITORY
from tests.support.reading import codes, one, read

TITLE = "Growth of marine bacteria in concentrated brine"


@pytest.mark.parametrize(
    "line",
    [
        f"Quill, M., & van Tarn, I. K. (2020). {TITLE}. Journal of Brine Research, 4(2), 10–19.",
        f"[3] M. Quill and I. K. van Tarn, “{TITLE},” Journal of Brine Research, vol. 4, no. 2, pp. 10-19, 2020.",
        f"12. Quill M, van Tarn IK. {TITLE}. Journal of Brine Research. 2020;4(2):10-19.",
        f"{TITLE}. Mara Quill and Ivo van Tarn. Journal of Brine Research 4(2):10-19, 2020.",
    ],
)
def test_common_styles(line):
    entry = one(f"{line} doi:10.5555/brine.1.", "text")
    assert entry.title.plain == TITLE
    assert [name.surname for name in entry.authors] == ["Quill", "van Tarn"]
    assert entry.type == "article-journal"
    assert entry.container_title.plain == "Journal of Brine Research"
    assert entry.issued.year == 2020
    assert entry.volume == "4"
    assert entry.issue == "2"
    assert entry.pages == "10-19"
    assert entry.doi == "10.5555/brine.1"


def test_a_doubtful_line_is_kept_whole():
    (entry,), diagnostics = read("\n12 34 56\n", "text")
    assert entry.get_extra("source-text") == "12 34 56"
    assert codes(diagnostics) == ["doubtful-reference"]
    assert entry.origin.line == 2


def test_the_models_are_small():
    assert 0 < sum(file.stat().st_size for file in REPOSITORY.glob("coinsgen/**/models/*")) < 12_000_000


def parts(entry):
    names = "; ".join(name.inverted for name in entry.creators)
    fields = (entry.container_title.plain, str(entry.issued), entry.volume, entry.issue, entry.pages, entry.publisher)
    return "|".join((entry.type, names, entry.title.plain, *fields, entry.place))


@pytest.mark.parametrize(
    ("placing", "expected"),
    [
        ("2019 Mar 13;25(3):444-453.e3", "2019-03-13|25|3|444-453"),
        ("2019 Nov-Dec;7(2 Pt 1):S12-S19", "2019-11|7|2 Pt 1|S12-S19"),
        ("2020 Jan 18;15:e0227", "2020-01-18|15||e0227"),
    ],
)
def test_vancouver_numbers(placing, expected):
    entry = one(f"Quill M, Venn A. {TITLE}. Brine Res. {placing}. Epub 2018 Jun 2.", "text")
    assert parts(entry) == f"article-journal|Quill, M.; Venn, A.|{TITLE}|Brine Res|{expected}||"


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (
            "[2] 王海，李盐．论盐水的性质[J]．盐学报，2004，6(8)：28-34．",
            "article-journal|王海; 李盐|论盐水的性质|盐学报|2004|6|8|28-34||",
        ),
        ("王海, 等. 绳索学[M]. 2版. 北京: 海盐出版社, 2016.", "book|王海|绳索学||2016||||海盐出版社|北京"),
        ("王海、李盐：《潮汐与盐》，《盐研究》2001年第3期。", "article-journal|王海; 李盐|潮汐与盐|盐研究|2001||3|||"),
        (
            "OSK P, QUILL M A, et al. Wet rope[C]//Proceedings of Knots. 2016: 70-78.",
            "paper-conference|OSK, P.; QUILL, M. A.|Wet rope|Proceedings of Knots|2016|||70-78||",
        ),
        (
            f"LI P, QUILL M. {TITLE}. Brine Research. 2020;4(2):10-19.",
            f"article-journal|LI, P.; QUILL, M.|{TITLE}|Brine Research|2020|4|2|10-19||",
        ),
        (
            "Quill, Mara/Venn, Ada (2015): Salz und Seil im Norden. In: Zeitschrift für Salz 44 (3), S. 170–191.",
            "article-journal|Quill, Mara; Venn, Ada|Salz und Seil im Norden|Zeitschrift für Salz|2015|44|3|170-191||",
        ),
        ("Das Seil. Eine Geschichte, München 2009.", "book||Das Seil. Eine Geschichte||2009|||||München"),
        (
            "Venn, Ada: „Salz und Meer“, in: Pell Osk / Mara Quill (Hg.): Räume der Küste, Bonn: Ulme 2012, S. 11–35.",
            "chapter|Venn, Ada|Salz und Meer|Räume der Küste|2012|||11-35|Ulme|Bonn",
        ),
        (
            "Theory of Wet Rope, Part II (with Ada Venn), Springer, New York, 420 pp. (2009)",
            "book||Theory of Wet Rope, Part II||2009||||Springer|New York",
        ),
    ],
)
def test_styles_of_other_languages_and_fields(line, expected):
    assert parts(one(line, "text")) == expected


def test_a_dash_stands_for_the_authors_before():
    entries, _ = read(f"Quill, Mara. {TITLE}. Leeds: Elm Press, 1990.\n———. Wet Rope. Leeds: Elm Press, 1993.", "text")
    assert parts(entries[1]) == "book|Quill, Mara|Wet Rope||1993||||Elm Press|Leeds"
