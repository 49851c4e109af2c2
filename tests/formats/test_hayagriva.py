import pytest

from tests.support.one_work import SAVED_AS, assert_is_the_work, save

HAYAGRIVA = """tides:
  type: Article
  title: {value: Tides of the northern sea, short: Tides}
  author: ["Lévane, Odile", {name: Tarn, given-name: Ivo, prefix: van}]
  date: 2020-05-13
  page-range: 10-19
  serial-number: {doi: 10.5555/tides}
  parent: {type: Periodical, title: Journal of the Sea, volume: 4, issue: 2}
"""


@pytest.mark.parametrize(("encoding", "line_end"), SAVED_AS)
def test_the_same_work_however_it_is_saved(folder, encoding, line_end):
    save("hayagriva.yml", HAYAGRIVA, encoding, line_end)
    assert_is_the_work("hayagriva.yml")
