"""Titles, names, journals and other values from real records, to fill the grammars with."""

import json
import lzma
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from random import Random

from grammar import Flags
from labelled import Reference

from coinsgen.formats.references.cues import SMALL_WORDS
from coinsgen.formats.values.names import read_names
from coinsgen.model.text import clean, collapse_whitespace

#: The values of each kind and language, such as pools["title", "de"]. Those of the labelled strings count as "mixed".
Pools = dict[tuple[str, str], list[str]]

_FIELDS = {"title": "title", "publisher": "publisher", "publisher-place": "place", "collection-title": "series"}
_LABELS = {"title": "title", "journal": "journal", "container": "book", "publisher": "publisher", "location": "place"}
_CONTAINERS = {"article-journal": "journal", "chapter": "book", "paper-conference": "conference"}
_MARKUP = re.compile(r"<[^<>]*>|[<>{}$%|~\\]")
_EVENT = re.compile(r"(?i)\b(?:proc|conf|workshop|sympos|congress|meeting)")
_NOT_ONLY_A_VALUE = re.compile(r"(?i)^(?:in|dans|en)\b|\b(?:eds?|vol|pp|hrsg)\b|https?:")
_LATIN_NAME = re.compile(r"(?:[a-z]{1,3} ){0,2}[A-ZÀ-ž][a-zà-ž’']+(?:[ -]?[A-ZÀ-ž][a-zà-ž]+)?")
_KANJI = re.compile("[\u4e00-\u9fff]+")
_CYRILLIC = dict(zip("abcdefghijklmnopqrstuvwxyz", "абцдефгхижклмнопкрстувшщыз", strict=True))
_TO_CYRILLIC = str.maketrans(_CYRILLIC | {latin.upper(): cyrillic.upper() for latin, cyrillic in _CYRILLIC.items()})


def load_pools(folder: Path, references: list[Reference]) -> Pools:
    """Return the distinct values in the records under `folder`/more, and in some labelled strings."""
    found = defaultdict(set)
    for kind, language, value in (*_record_values(folder / "more"), *_labelled_values(references)):
        value = collapse_whitespace(clean(_MARKUP.sub("", value))).strip(" ,;:")
        is_name = kind in {"family", "given"}
        if 1 < len(value) < 220 and (_LATIN_NAME.fullmatch(value) if is_name else not _NOT_ONLY_A_VALUE.search(value)):
            found[kind, language].add(value)
    return {key: sorted(values) for key, values in found.items()}


def _read_lines(file: Path) -> list[dict]:
    return [json.loads(line) for line in lzma.decompress(file.read_bytes()).splitlines()]


def _record_values(folder: Path) -> Iterator[tuple[str, str, str]]:
    for journal in _read_lines(folder / "journals.jsonl.xz"):
        yield "journal", "en", journal["container-title"]
        yield "abbreviation", "en", journal["container-title-short"]
    for file in sorted(folder.glob("records-*.jsonl.xz")):
        for record in _read_lines(file):
            language = record["language"]
            if place := record.get("publisher", "").rpartition(": ")[0]:
                record |= {"publisher-place": place, "publisher": record["publisher"].rpartition(": ")[2]}
            yield from ((kind, language, record[field]) for field, kind in _FIELDS.items() if field in record)
            if record["type"] in _CONTAINERS and "container-title" in record:
                yield _CONTAINERS[record["type"]], language, record["container-title"]
            for name in (*record.get("author", ()), *record.get("editor", ())):
                yield "family", language, name.get("family", "")
                yield "given", language, name.get("given", "").partition(" ")[0]
                if language == "ja" and _KANJI.fullmatch(name.get("literal", "")):
                    yield "name", language, name["literal"]


def _labelled_values(references: list[Reference]) -> Iterator[tuple[str, str, str]]:
    for label, text in (piece for reference in references for piece in reference):
        value = text.strip(' ,;:."“”‘’«»')
        if label in _LABELS and value.count("(") == value.count(")") and " ." not in value and " ," not in value:
            is_event = label == "container" and _EVENT.search(value)
            yield "conference" if is_event else _LABELS[label], "mixed", value
        elif label == "author":
            for name in read_names(value, is_prose=True).names:
                yield "family", "mixed", name.surname
                yield "given", "mixed", name.given.partition(" ")[0]


class Values:
    """Gives a grammar its values, in the language that its flags name."""

    def __init__(self, pools: Pools, random: Random) -> None:
        self._pools = pools
        self._random = random
        self._kanji_words = sorted({word for title in pools["title", "ja"] for word in _KANJI.findall(title)})
        self._topics = sorted({w for t in pools["title", "mixed"] for w in t.split() if w.isalpha() and w.islower()})
        self._topics = [word for word in self._topics if len(word) > 4]

    def __call__(self, name: str, flags: Flags) -> str:
        """Return a value. The flags "capitals" and "title_case" change its case."""
        made = getattr(self, f"_make_{name}", None)
        value = made() if made else self._pick(name, flags)
        if "ru" in flags and name not in {"doi", "url"}:
            value = value.translate(_TO_CYRILLIC)  # the records have too little Russian, so this stands in for it
        if "ko" in flags:
            value = _KANJI.sub(lambda word: "".join(chr(0xAC00 + ord(c) % 399 * 28) for c in word[0]), value)
        if "capitals" in flags:
            return value.upper()
        if "title_case" in flags:
            return " ".join(word if word in SMALL_WORDS else word[:1].upper() + word[1:] for word in value.split())
        return value

    def _pick(self, kind: str, flags: Flags) -> str:
        """Return a value in the flags' language if the records have enough of those, or else in any language."""
        own = [pool for flag in sorted(flags) if len(pool := self._pools.get((kind, flag), ())) > 25]
        others = [self._pools[key] for name in ("mixed", "mixed", "en", "und") if (key := (kind, name)) in self._pools]
        is_own = own and "en" not in flags and ("ja" in flags or self._random.random() < 0.85)
        return self._random.choice(self._random.choice(own if is_own else others))

    def _number(self, low: int, high: int) -> str:
        return str(self._random.randint(low, high))

    def _make_year(self) -> str:
        return self._number(1880, 2000) if self._random.random() < 0.25 else self._number(1995, 2029)

    def _make_month(self) -> str:
        return self._number(1, 12).zfill(2)

    def _make_day(self) -> str:
        return self._number(1, 28)

    def _make_digit(self) -> str:
        return self._number(1, 9)

    def _make_small(self) -> str:
        return self._number(1, self._random.choice([4, 12, 30]))

    def _make_number(self) -> str:
        return self._number(1, self._random.choice([12, 60, 150, 600]))

    def _make_large(self) -> str:
        return self._number(100, 10 ** self._random.choice([3, 4, 5, 6, 8]))

    def _make_range(self) -> str:
        first = self._random.randint(1, self._random.choice([100, 600, 600, 3000, 20000]))
        last = str(first + self._random.randint(1, 30))
        return (
            f"{first}{self._random.choice(['-', '–', '–', '--', ' - '])}{self._random.choice([last] * 5 + [last[-2:]])}"
        )

    def _make_initial(self) -> str:
        return self._random.choice("AABCDEFGHIJJKLMMNOPRSSTVWXYZ")

    def _make_acronym(self) -> str:
        return "".join(self._random.choices("ACCDEIILMNPRSSTV", k=self._random.randint(3, 6)))

    def _make_topic(self) -> str:
        return self._random.choice(self._topics)

    def _make_Topic(self) -> str:  # noqa: N802
        return self._make_topic().capitalize()

    def _make_invented(self) -> str:
        """Return a capitalised word that no lexicon has."""
        syllables = (self._random.choice("bchdfgjklmnprstvwxyz") + self._random.choice("aeiou") for _ in range(3))
        return ("".join(syllables)[: self._random.randint(4, 6)] + self._random.choice(["", "n", "ng", "r"])).title()

    def _make_kanji(self) -> str:
        return self._random.choice(self._kanji_words)

    def _make_han(self) -> str:
        """Return one character of the kind that given names have."""
        return self._random.choice(self._pools["name", "ja"])[-1]

    def _make_japanese_family(self) -> str:
        return self._random.choice(self._pools["name", "ja"])[:2]

    def _make_doi(self) -> str:
        return f"10.{self._number(1000, 9999)}/{self._make_invented().lower()}.{self._make_large()}"

    def _make_url(self) -> str:
        return f"https://www.example.org/{self._make_topic()}"
