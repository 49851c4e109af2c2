import pytest

from coinsgen.formats.values.dates import read_date, read_date_fields
from coinsgen.model import Date


@pytest.mark.parametrize(
    "text",
    [
        *("2020-05-13", "2020/5/13", "20200513", "2020-05-13T10:00:00Z", "13.05.2020", "13/05/2020", "05/13/2020"),
        *("13 May 2020", "May 13th, 2020", "2020 May 13", "13. Mai 2020", "13-May-2020", "2020年5月13日"),
    ],
)
def test_one_day_in_many_forms(text):
    assert read_date(text).date == Date(2020, 5, 13)
    assert read_date(text).problem == ""


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("Autumn 2020", Date(2020, season=3)),
        ("2020-22", Date(2020, season=2)),
        ("3rd Quarter 2020", Date(2020, quarter=3)),
        ("1885/1888", Date(1885, end=Date(1888))),
        ("1998-99", Date(1998, end=Date(1999))),
        ("2019 Nov-Dec", Date(2019, 11, end=Date(2019, 12))),
        ("in press", Date(text="in press")),
        ("2027, to appear", Date(2027, text="to appear")),
        ("2020b", Date(2020)),
        ("n.d.", Date()),
    ],
)
def test_partial_dates_read_and_read_back(text, date):
    assert read_date(text).date == date
    assert read_date(text).problem == ""
    assert read_date(str(date)).date == date


@pytest.mark.parametrize(
    ("text", "date", "cause"),
    [
        ("03/04/2020", Date(2020), "either way round"),
        ("2021-02-30", Date(2021, 2), "no day 30"),
        ("2021-13-01", Date(2021), "no month 13"),
        ("20xx", Date(text="20xx"), "no year"),
    ],
)
def test_keeps_what_is_certain(text, date, cause):
    assert read_date(text).date == date
    assert cause in read_date(text).problem


@pytest.mark.parametrize(
    ("month", "date"),
    [
        ("04", Date(2019, 4)),
        ("Sept.", Date(2019, 9)),
        ("August 8", Date(2019, 8, 8)),
        ("June/July", Date(2019, 6, end=Date(2019, 7))),
        ("Winter", Date(2019, season=4)),
        ("Brumaire", Date(2019, text="Brumaire")),
    ],
)
def test_month_field(month, date):
    assert read_date_fields("2019", month).date == date
