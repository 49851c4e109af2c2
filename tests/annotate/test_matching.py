import pytest

import coinsgen
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.scoring import MIN_CONFIDENCE
from coinsgen.formats.references import Run
from tests.annotate.samples import BIB, PAGE, TITLES

ENTRIES = coinsgen.read_text("""
@article{one, author={Quill, Mara}, title={Knots in theory and practice. Part I}, journal={J. Rope}, year=2019}
@article{two, author={Quill, Mara}, title={Knots in theory and practice. Part II}, journal={J. Rope}, year=2019}
@article{journal, author={Tarn, Ivo}, title={Tides of the northern sea}, journal={Journal of the Sea}, year=2021,
  volume=4, pages={10--19}, doi={10.5555/tides}}
@misc{preprint, author={Tarn, Ivo}, title={Tides of the northern sea}, year=2020, eprint={2001.00001}}
@article{plain, author={Venn, Ada}, title={Salt and its uses at sea}, journal={Brine Letters}, year=2015}
@article{long, author={Lévane, Odile}, title={Sails for small boats: a field guide}, journal={Brine Letters}, year=2015}
@book{short, author={Osk, Pell}, title={Rope}, publisher={Elm Press}, year=2001}
""")


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("M. Quill. Knots in theory and practice, Part II. J. Rope, 2019.", "two"),
        ("M. Quill. Knots in theory and practice, part 1. J. Rope, 2019.", "one"),
        ("M. Quill. Knots in theory and practice. Part III. J. Rope, 2019.", None),
        ("I. Tarn. Tides of the northern sea. J. Sea 4, 2021.", "journal"),
        ("I. Tarn. Tides of the northern sea. arXiv preprint, 2020.", "preprint"),
        ("I. Tarn. Gezeiten. doi:10.5555/TIDES", "journal"),
        ("Tarn, I. 2021, J. Sea, 4, 10", "journal"),
        ("A. Venn, Salt & its usses at sea, Brine Lett. (2015)", "plain"),
        ("A. Venn. Salt and its uses at sea II. Brine Letters, 2015.", None),
        ("A. Venn. Erratum: Salt and its uses at sea. Brine Letters, 2015.", None),
        ("A. Venn. Salt and its uses at sea. Invited talk, Basel, 2019.", None),
        ("A. Venn. New thoughts on salt and its uses at sea and on land. 2015.", None),
        ("O. Levane. Sails for small boats. Brine Letters, 2015.", "long"),
        ("P. Osk. Rope. Elm Press, 2001.", "short"),
        ("P. Osk. A history of rope making. Elm Press, 2001.", None),
    ],
)
def test_which_work_it_is(text, key):
    match = Matcher(ENTRIES).match([Run(text)])
    assert (match.entry.key if match and match.confidence >= MIN_CONFIDENCE else None) == key


def test_what_matches_nothing_is_parsed_only_on_request(annotate):
    first = BIB.splitlines()[0]
    result = annotate(PAGE, bib=first)
    assert result.titles == TITLES[:1]
    assert "1 annotated, 1 left alone" in result.stderr
    assert annotate(PAGE, "--parse", bib=first).titles == TITLES
