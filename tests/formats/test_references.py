import pytest

from coinsgen.formats.references.labelling import MODEL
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
    assert (entry.title.plain, [name.surname for name in entry.authors]) == (TITLE, ["Quill", "van Tarn"])
    assert (entry.type, entry.container_title.plain, entry.issued.year) == (
        "article-journal",
        "Journal of Brine Research",
        2020,
    )
    assert (entry.volume, entry.issue, entry.pages, entry.doi) == ("4", "2", "10-19", "10.5555/brine.1")


def test_a_doubtful_line_is_kept_whole():
    (entry,), diagnostics = read("\n12 34 56\n", "text")
    assert (entry.get_extra("source-text"), codes(diagnostics), entry.origin.line) == (
        "12 34 56",
        ["doubtful-reference"],
        2,
    )


def test_the_model_is_small():
    assert MODEL.stat().st_size < 5_000_000
