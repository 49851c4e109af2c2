"""Coverage and embargo, against a day-by-day and an issue-by-issue reckoning."""

import random
from datetime import date, timedelta

import pytest

from coinsgen.kbart.coverage import Coverage, CoverageLimit, Covered, Position
from coinsgen.kbart.days import days_of
from coinsgen.kbart.embargo import parse_embargo


def some_day(chance):
    return date(2016, 1, 1) + timedelta(chance.randrange(2000))


def age(day, today, unit):
    years = today.year - day.year
    return {"D": (today - day).days, "M": years * 12 + today.month - day.month, "Y": years}[unit]


def verdict_of(answers):
    return Covered.YES if all(answers) else Covered.PERHAPS if any(answers) else Covered.NO


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("P1Y", date.min, date(2017, 12, 31)),
        ("p6m", date.min, date(2018, 6, 30)),
        ("R2Y", date(2017, 1, 1), date.max),
        ("R10Y; P30D", date(2009, 1, 1), date(2018, 11, 14)),
        ("R9999Y", date.min, date.max),
    ],
)
def test_walls(text, first, last):
    assert parse_embargo(text).open_days(date(2018, 12, 14)) == (first.toordinal(), last.toordinal())


@pytest.mark.parametrize("text", ["1Y", "P1W", "P1Y;P2Y", "one year"])
def test_what_is_no_embargo(text):
    with pytest.raises(ValueError, match=text):
        parse_embargo(text)


@pytest.mark.parametrize("seed", range(5))
def test_an_embargo_covers_a_date_as_it_covers_each_of_its_days(seed):
    chance = random.Random(seed)
    for _ in range(200):
        today, day = some_day(chance), some_day(chance)
        walls = {}
        for kind in chance.choice(["R", "P", "RP"]):
            unit = chance.choice("DMY")
            walls[kind] = (chance.randint(0, {"D": 900, "M": 30, "Y": 4}[unit]), unit)
        embargo = parse_embargo(";".join(f"{kind}{length}{unit}" for kind, (length, unit) in walls.items()))
        first, last = days_of(*(day.year, day.month, day.day)[: chance.randint(1, 3)])
        answers = [
            all((age(each, today, unit) < length) == (kind == "R") for kind, (length, unit) in walls.items())
            for each in map(date.fromordinal, range(first, last + 1))
        ]
        assert Coverage(embargo=embargo).includes(Position((first, last)), today) == verdict_of(answers)


@pytest.mark.parametrize("seed", range(5))
def test_knowing_less_of_a_monthly_issue_gives_perhaps_and_never_a_wrong_answer(seed):
    chance = random.Random(seed)
    for _ in range(1000):
        first, last, (volume, issue) = (
            *sorted((chance.randint(1, 5), chance.randint(1, 12)) for _ in range(2)),
            (chance.randint(1, 5), chance.randint(1, 12)),
        )
        limits = []
        for is_last, end in enumerate((first, last)):
            day = days_of(2000 + end[0], end[1])[is_last]
            stated = chance.choice([((day, day), *end), ((day, day),), (None, *end)])
            limits.append(CoverageLimit(bool(is_last), *stated))
        coverage = Coverage(*limits)
        truth = verdict_of([first <= (volume, issue) <= last])
        whole = (days_of(2000 + volume, issue), (volume, volume), (issue, issue))
        assert coverage.includes(Position(*whole), date(2020, 1, 1)) == truth
        partial = Position(
            chance.choice([whole[0], days_of(2000 + volume), None]),
            *(chance.choice([each, None]) for each in whole[1:]),
        )
        assert coverage.includes(partial, date(2020, 1, 1)) in (truth, Covered.PERHAPS)
