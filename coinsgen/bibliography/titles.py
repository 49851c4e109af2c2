"""Telling how the titles of two records are related."""

import re
from collections.abc import Iterator
from enum import Enum, auto

from coinsgen.bibliography.normalizing import GREEK_NAMES, comparable_words
from coinsgen.bibliography.venues import is_acronym
from coinsgen.model.text import distinguishing_words

# What a database adds at the end of a title: ". [Review] [45 refs]", ".[Erratum appears in …" or " (Brief record)".
_DATABASE_REMARK = re.compile(
    r"""\[ (?: (?:published\ )? (?:erratum|errata|correction|retraction|comment|update)s?\ (?:appears?\ )?in\b
             | see\ comments? | (?:corrected|republished|reprint)\b | article\ in\  ) .*
      | \[ (?: review | \d+\ refs | \d{1,2} | abstract[^\]]{0,30} | letter | editorial | with\ [^\]]{0,60}
             | (?:in\ )? (?:\w{2,9}(?:ish|ian|ese)|german|french|dutch|czech|korean|greek|slovak|hebrew) ) \]
        (?=[\s.]*(?:\[|$))
      | \( (?: (?:provisional|structured)\ abstract | brief\ record | review | (?:retracted\ article|reprinted)\b.* )
        \) [\s.]*$""",
    re.IGNORECASE | re.VERBOSE,
)
# What marks a title as answering or accompanying another work, whose title it repeats.
_COMPANION = re.compile(
    r"""^\W* (?: re: | (?:in\ |authors?\W{0,2}s?\ )?response(?:\ to\b|\W*:) | (?:letter|commentary)\ (?:by|on|re)
               | (?:replication\ |supplementary\ )?(?:data|dataset|data\ set|code|materials?)\ ?(?:for|from|to|:) )
      | [-–—:.\[(]\ ? (?: (?:authors?\W{0,2}s?\ )?respon(?:se|d) | rejoinder | discussion | commentary
                        | data\ ?set | (?:the\ )?authors?\ repl\w+ ) \W*$
      | \(vol\.?\ \d+,\ pg  # Web of Science's erratum: "Knots (vol 4, pg 10, 2020)" """,
    re.IGNORECASE | re.VERBOSE,
)
# A title that many works have, such as "guest editors introduction" or "reply to tarn et al".
_GENERIC_TITLE = re.compile(
    r"(?:guest |from the |in )?(?:editors?(?: s)? \w+|editorial|introduction|preface|foreword|letters?"
    r"|book reviews?|reviews?|erratum|errata|corrigendum|correction|(?:(?:the )?authors?(?: s)? )?(?:reply|response)"
    r"|comment(?:ary)?|discussion|news|obituary|abstracts?|untitled|not available)(?: \w+){0,3}"
)
# The heading of one of several items that are printed together: "Book review: …" or "Obituary: …".
_ITEM_HEADING = re.compile(r"(?:book |software )?(?:reviews?|obituary|in memoriam|letters?|news)\b", re.IGNORECASE)
# The label of one part of a work, in lower case: "part ii", "teil b" or "volume 2".
_PART = re.compile(r"\b(?:part|pt|teil|partie|parte|vol|volume)\W{1,3}(\w|\d+|[ivx]+|one|two|three|four|five)\b")
# What sets a subtitle or a heading off from the rest of a title: ": ", ". ", " - " or a bracket.
_TITLE_BREAK = re.compile(r"[:?!;\[\]()–—]|\. | - |--")
# Words that one form of a title has and another leaves out. Some databases drop Greek letters, or write ">or=".
_MINOR_WORDS = frozenset("a an the of on for in or s sup sub inf amp".split())
# Short words that are frequent in English titles and rare in those of other languages.
_ENGLISH_WORDS = frozenset("the of for with from to on by at as after its and".split())
# Short words that are frequent in the titles of other European languages.
_FOREIGN_WORDS = frozenset(
    """der die das und von bei im zur zum für mit le la les des du et dans chez sur pour el los las del en y con para
    por di della nel em dos da uma het een och av""".split()
)
# In a shorter word, one changed letter usually makes another word.
_MIN_RESPELLED_LENGTH = 5
# Two titles are one reworded if they share this much of the shorter one's longer words.
_MIN_SHARED_WORDS = 0.5
# An addition of so few words with a number is a label, such as "2020 update", and no subtitle.
_MAX_LABEL_WORDS = 2
# Databases cut titles short, but not before this many letters.
_MIN_TRUNCATED_LENGTH = 120
# No real title is longer, and aligning two takes more than linear time.
_MAX_COMPARED_LENGTH = 1000


class TitleMatch(Enum):
    """How two titles are related."""

    MISSING = auto()  # a record has no title
    EQUAL = auto()  # apart from case, punctuation and a database's remarks
    RESPELLED = auto()  # "The colour of rope" and "Color of rope"
    SUBTITLED = auto()  # "Rope" and "Rope: a history"
    ABBREVIATED = auto()  # "Growth of V. ficta" and "Growth of Vibrio ficta"
    SHORTENED = auto()  # "Knots" and "Knots at sea"
    REWORDED = auto()  # "Knots at sea" and "Knots at home"
    TRANSLATED = auto()  # "[Knots at sea]" and "Seemannsknoten"
    FOREIGN = auto()  # other words, which may be those of another language
    UNRELATED = auto()  # other words of the same language
    SEQUEL = auto()  # "Knots, part I" and "Knots, part II", or a paper and its erratum


#: Titles that are so related may be those of two works by the same people.
OTHER_WORDS = (TitleMatch.SHORTENED, TitleMatch.REWORDED, TitleMatch.FOREIGN, TitleMatch.UNRELATED)


def without_remarks(title: str) -> str:
    """Return the title without what a database has added to it: "Knots. " for "Knots. [Review] [45 refs]"."""
    title = title[:_MAX_COMPARED_LENGTH]
    if "[" not in title and "(" not in title:
        return title
    return _DATABASE_REMARK.sub("", title) or title


def is_generic(words: str) -> bool:
    """Tell whether many works have a title of these comparable words, as they have "editorial"."""
    return _GENERIC_TITLE.fullmatch(words) is not None


def compare_titles(first_title: str, second_title: str) -> TitleMatch:
    """Return the closest relation that holds between two titles."""
    first, second = without_remarks(first_title), without_remarks(second_title)
    first_words, second_words = comparable_words(first), comparable_words(second)
    if not (first_words and second_words):
        return TitleMatch.MISSING
    first_letters, second_letters = "".join(first_words), "".join(second_words)
    if first_letters == second_letters:
        return TitleMatch.EQUAL
    if len(first_letters) > len(second_letters):
        first, second, first_words, second_words = second, first, second_words, first_words

    changes = list(_changes(first_words, second_words))
    if _is_sequel(first, second, changes):
        return TitleMatch.SEQUEL
    real_changes = [change for change in changes if not _is_respelling(*change)]
    if not real_changes:
        return TitleMatch.RESPELLED
    if relation := _compare_as_excerpt(first_words, second):
        return relation
    if all(_is_abbreviation(*change, second_words + first_words) for change in real_changes):
        return TitleMatch.ABBREVIATED
    return _compare_wording(first, second, is_translated=_is_marked(first_title) != _is_marked(second_title))


def _changes(first: list[str], second: list[str]) -> Iterator[tuple[list[str], list[str]]]:
    """Yield each run of words in which two titles differ, as the first has it and as the second has it."""
    from rapidfuzz.distance import Indel

    first_end = second_end = 0
    for block in Indel.editops(first, second).as_matching_blocks():  # the last block is empty, and marks both ends
        if block.a > first_end or block.b > second_end:
            yield first[first_end : block.a], second[second_end : block.b]
        first_end, second_end = block.a + block.size, block.b + block.size


def _is_sequel(first: str, second: str, changes: list[tuple[list[str], list[str]]]) -> bool:
    """Tell whether the titles have different numbers, or only one is that of a reply, an erratum or the like."""
    if bool(_COMPANION.search(first)) != bool(_COMPANION.search(second)):
        return True
    first_part, second_part = _part_label(first), _part_label(second)
    if first_part and second_part and first_part != second_part:
        return True
    real_changes = [(old, new) for old, new in changes if "".join(old) != "".join(new)]
    first_marks = set(distinguishing_words(word for old, _ in real_changes for word in old))
    second_marks = set(distinguishing_words(word for _, new in real_changes for word in new))
    if any(not mark.isdecimal() for mark in first_marks ^ second_marks):
        return True
    return bool(first_marks - second_marks and second_marks - first_marks)


def _part_label(title: str) -> list[str]:
    """Return ["2"] for "Knots, Part II", and an empty list for a title that names no part."""
    labels = _PART.findall(title.lower())
    return distinguishing_words(labels) or labels


def _is_respelling(old: list[str], new: list[str]) -> bool:
    """Tell whether two runs of words differ only in spacing, minor words, the form of a number or one letter."""
    from rapidfuzz.distance import OSA

    if "".join(old) == "".join(new):
        return True
    if not (old and new):
        # A lone "a" may be a label, as in "Vitamin A", but far more often it is the article.
        return all(word in _MINOR_WORDS or word in GREEK_NAMES for word in old + new)
    first, second = _significant_letters(old), _significant_letters(new)
    if first == second:
        return True
    is_long_word = min(len(first), len(second)) >= _MIN_RESPELLED_LENGTH and (first + second).isalpha()
    return is_long_word and first[:2] == second[:2] and OSA.distance(first, second) <= 1


def _significant_letters(words: list[str]) -> str:
    """Return the words joined, without minor ones and with numbers as digits: "type2" for "the type ii"."""
    return "".join((distinguishing_words([word]) or [word])[0] for word in words if word not in _MINOR_WORDS)


def _compare_as_excerpt(short_words: list[str], long_title: str) -> TitleMatch | None:
    """Return the relation if the shorter title is the start or the end of the longer one, and otherwise None."""
    short, long_words = "".join(short_words), comparable_words(long_title)
    long = "".join(long_words)
    if not (long.startswith(short) or long.endswith(short)):
        return None
    if long.startswith(short) and len(short) >= _MIN_TRUNCATED_LENGTH:
        return TitleMatch.SUBTITLED

    # "Knots" is no excerpt of "Knots II" or of "Knots, part 2: bends".
    added = long_words[len(short_words) :] if long.startswith(short) else long_words[: -len(short_words)]
    is_numbered = bool(distinguishing_words(added[:1] + added[-1:]))
    has_other_part = _part_label(long_title) != _part_label(" ".join(short_words))
    if has_other_part or (is_numbered and len(added) <= _MAX_LABEL_WORDS):
        return TitleMatch.REWORDED

    for title_break in _TITLE_BREAK.finditer(long_title):
        halves = long_title[: title_break.start()], long_title[title_break.end() :]
        if any("".join(comparable_words(half)) == short for half in halves):
            return TitleMatch.SUBTITLED
    return TitleMatch.REWORDED if is_numbered else TitleMatch.SHORTENED


def _is_abbreviation(old: list[str], new: list[str], all_words: list[str]) -> bool:
    """Tell whether one run of words abbreviates the other, or is an acronym that only one title adds, as "(HPV)"."""
    short, long = sorted((old, new), key=lambda words: len("".join(words)))
    if not short:
        others = [word for word in all_words if word not in long]
        initials = "".join(word[0] for word in others if word not in _MINOR_WORDS)
        return len(long) == 1 and len(long[0]) > 1 and long[0] in initials
    if not "".join(short).isalpha():
        return False
    if len(short) == len(long):
        return all(full_word.startswith(word) for word, full_word in zip(short, long, strict=True))
    if len(short) > 1:
        return False
    remaining_letters = iter("".join(long))  # each search goes on where the last one ended
    is_contraction = short[0][0] == long[0][0] and all(letter in remaining_letters for letter in short[0])
    return is_acronym(short[0], long) or (is_contraction and len(short[0]) <= len(long) + 1)


def _is_marked(title: str) -> bool:
    """Tell whether a title shows that its work is not in English: by its script, or by PubMed's brackets."""
    if title.startswith("[") and title.rstrip(". ").endswith("]"):
        return True
    if title.isascii():
        return False
    letters = [letter for letter in title[:_MAX_COMPARED_LENGTH] if letter.isalpha()]
    return sum(letter >= "\u0370" for letter in letters) * 2 > len(letters)  # the scripts after Latin start here


def _compare_wording(first: str, second: str, *, is_translated: bool) -> TitleMatch:
    """Return the relation of two titles that each have words of their own."""
    if _ITEM_HEADING.match(first) and _ITEM_HEADING.match(second):
        return TitleMatch.UNRELATED
    first_words = set(comparable_words(first)) - _MINOR_WORDS - _ENGLISH_WORDS
    second_words = set(comparable_words(second)) - _MINOR_WORDS - _ENGLISH_WORDS
    if len(first_words & second_words) >= min(len(first_words), len(second_words)) * _MIN_SHARED_WORDS:
        return TitleMatch.REWORDED
    if is_translated or {_language_of(first), _language_of(second)} == {"English", "other"}:
        return TitleMatch.TRANSLATED
    if _language_of(first) == _language_of(second) == "English" and not (_is_marked(first) or _is_marked(second)):
        return TitleMatch.UNRELATED
    return TitleMatch.FOREIGN


def _language_of(title: str) -> str:
    """Return "English" or "other" if the title's short words show which it is in, and otherwise ""."""
    words = title.lower().split()
    if not _ENGLISH_WORDS.isdisjoint(words):
        return "English"
    return "" if _FOREIGN_WORDS.isdisjoint(words) else "other"
