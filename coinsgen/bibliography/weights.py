"""The scale on which evidence about two records is weighed.

`matching` sets its thresholds on it. A title, its authors and its year together are just enough for a merge. So are
authors, year, journal, volume and pages, with a title in another language.
"""

from typing import NamedTuple

#: The weight of a difference that no likeness makes up for.
CONFLICT = -50
#: The weight of an identifier that says otherwise. It outweighs every conflict together.
PROOF = 1_000
#: The weight of a difference that shows even a shared identifier to be a mistake.
DISPROOF = -10_000


class Evidence(NamedTuple):
    """One fact about two records, in the words of a report, and how much it speaks for their being one work."""

    words: str  # what is the same, such as "year", or a whole clause about what is not: "the years differ"
    weight: int
