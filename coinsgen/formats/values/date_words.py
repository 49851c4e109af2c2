"""The words that a date may contain: months, seasons, quarters and fillers. All are in lower case."""

# English, German, French, Spanish, Italian, Portuguese, Dutch and Russian, without accents.
_MONTH_NAMES = (
    "january januar janner janvier enero gennaio janeiro januari январь января",
    "february februar fevrier febrero febbraio fevereiro februari февраль февраля",
    "march marz maerz mars marzo marco maart марта",
    "april avril abril aprile апрель апреля",
    "may mai mayo maggio maio mei маи мая",
    "june juni juin junio giugno junho июнь июня",
    "july juli juillet julio luglio julho июль июля",
    "august aout agosto augustus августа",
    "september septembre septiembre settembre setembro сентябрь сентября",
    "october oktober octobre octubre ottobre outubro октябрь октября",
    "november novembre noviembre novembro ноябрь ноября",
    "december dezember decembre diciembre dicembre dezembro декабрь декабря",
)
_SHORTEST_ABBREVIATION = 3


def _month_numbers() -> dict[str, int]:
    """Return the number of the month for every name and every abbreviation of a name: "sep", "sept" and so on."""
    numbers = {}
    for number, names in enumerate(_MONTH_NAMES, 1):
        for name in names.split():
            for length in range(_SHORTEST_ABBREVIATION, len(name) + 1):
                numbers[name[:length]] = number
    del numbers["jui"]  # either "juin" or "juillet"
    return numbers


MONTH_NUMBERS = _month_numbers()
SEASON_NUMBERS = {"spring": 1, "summer": 2, "fall": 3, "autumn": 3, "winter": 4}
SEASON_NUMBERS |= {"spr": 1, "sum": 2, "fal": 3, "win": 4}  # as Web of Science abbreviates them
QUARTER_NUMBERS = {"1": 1, "2": 2, "3": 3, "4": 4, "first": 1, "second": 2, "third": 3, "fourth": 4}
#: Words that add nothing to a date, as in "the 13th of May" or "2020年5月13日".
FILLER_WORDS = frozenset("st nd rd th er of de del the and to г 年 月 日".split())


def month_abbreviation(number: int) -> str:
    """Return the English abbreviation of a month: "jan" for 1."""
    return _MONTH_NAMES[number - 1][:_SHORTEST_ABBREVIATION]
