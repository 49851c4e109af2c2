import pytest

from tests.support.one_work import SAVED_AS, assert_is_the_work, save

PUBMED = """PMID- 7
VI  - 4
IP  - 2
DP  - 2020 May 13
TI  - Tides of the
      northern sea.
PG  - 10-19
LID - 10.5555/tides [doi]
FAU - Lévane, Odile
AU  - Lévane O
FAU - van Tarn, Ivo
AU  - van Tarn I
JT  - Journal of the Sea
"""


@pytest.mark.parametrize(("encoding", "line_end"), SAVED_AS)
@pytest.mark.parametrize("name", ["a.nbib", "pubmed.txt"])
def test_the_same_work_however_it_is_saved(folder, name, encoding, line_end):
    save(name, PUBMED, encoding, line_end)
    assert_is_the_work(name)
