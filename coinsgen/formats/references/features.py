"""The evidence that the model weighs for each word. Changing it means training the model again."""

import re
from functools import lru_cache
from itertools import groupby, pairwise

from coinsgen.formats.references.tokens import Token
from coinsgen.formats.references.words import CLASSES
from coinsgen.model.text import fold

_PUNCTUATION = str.maketrans({**dict.fromkeys("“”„«»″", '"'), **dict.fromkeys("‘’`", "'"), **dict.fromkeys("–—−", "-")})
QUOTED = re.compile(r"""["“„«][^"“”«»]{8,}["”“»]|(?<!\w)['‘](?:[^'‘’]|['’]\w){8,}['’](?!\w)""")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_SHAPES = [
    (name, re.compile(pattern))
    for name, pattern in (
        ("url", r"(?:http|www\.|10\.\d{4}).*"),
        ("year", r"(?:1[5-9]|20)\d\d[a-z]?"),
        ("range", r"[A-Za-z]?\d+[‐-][A-Za-z]?\d+"),
        ("ordinal", r"\d+(?:st|nd|rd|th)"),
        ("9", r"\d"),
        ("99", r"\d\d"),
        ("999", r"\d+"),
        ("a9", r".*\d.*"),
        ("A", r"[A-Z](?:-[A-Za-z])?"),
        ("AA", r"[A-Z]{2,3}"),
        ("AAAA", r"[A-Z-]+"),
        ("Aa", r"[A-Z][a-z]{1,2}"),
        ("Aaaa", r"[A-Z][a-z'’]{3,6}"),
        ("Aaaaaaaa", r"[A-Z][a-z'’]+"),
        ("Aa-Aa", r"[A-Z][a-z]*-[A-Za-z-]+"),
        ("AaA", r"[A-Z][A-Za-z'’-]+"),
        ("aa", r"[a-z]{1,3}"),
        ("aaaa", r"[a-z].*"),
    )
]


@lru_cache(maxsize=50_000)
def _describe(word: str) -> tuple[str, str, str]:
    """A word's folded form, shape and class."""
    folded = fold(word)
    latin = "".join(fold(letter).upper() if letter.isupper() else fold(letter) for letter in word)
    if not latin.isascii() and latin.isalpha() and latin.lower() != latin.upper():
        latin = "".join("X" if letter.isupper() else "x" for letter in latin)
    shape = next((name for name, pattern in _SHAPES if pattern.fullmatch(latin)), "other")
    return shape if shape in {"url", "year", "range", "999"} else folded, shape, CLASSES.get(folded, "")


def _gaps(text: str, tokens: list[Token]) -> list[str]:
    """The punctuation before each word, and after the last."""
    edges = [(0, 0), *((token.start, token.end) for token in tokens), (len(text), 0)]
    gaps = [text[before[1] : after[0]] for before, after in pairwise(edges)]
    return [gap if gap == " " else gap.translate(_PUNCTUATION).replace(" ", "")[:4] or " " for gap in gaps]


def _within(pattern: re.Pattern[str], text: str, tokens: list[Token]) -> list[bool]:
    spans = [found.span() for found in pattern.finditer(text)]
    return [any(start < token.start < end for start, end in spans) for token in tokens]


def _summaries(parts: list[int], shapes: list[str], classes: list[str]) -> list[str]:
    """For each word, what the stretch of words that it belongs to is like."""
    summaries: list[str] = []
    for _, members in groupby(range(len(parts)), parts.__getitem__):
        indexes = list(members)
        own_shapes, own_classes = {shapes[i] for i in indexes}, {classes[i] for i in indexes}
        length = len(indexes)
        summary = (
            str(length if length < 5 else 5 if length < 8 else 8)
            + "i" * ("A" in own_shapes)
            + "l" * any(shapes[i] == "aaaa" and not classes[i] for i in indexes)
            + "s" * ("small" in own_classes)
            + "v" * ("venue" in own_classes)
            + "n" * bool(own_shapes & {"year", "range", "9", "99", "999", "ordinal"})
        )
        summaries += [summary] * length
    return summaries


def _count_up(starts: list[bool]) -> list[int]:
    numbers, number = [], 0
    for index, is_start in enumerate(starts):
        number += is_start and index > 0
        numbers.append(number)
    return numbers


def features(text: str, tokens: list[Token]) -> list[list[str]]:
    count = len(tokens)
    words, shapes, classes = (list(column) for column in zip(*(_describe(t.word) for t in tokens), strict=True))
    gaps = _gaps(text, tokens)
    is_break = [
        "\n" in gap or '"' in gap or (any(mark in gap for mark in ".?!") and shapes[index - 1] != "A")
        for index, gap in enumerate(gaps[:count])
    ]
    sentences = _count_up(is_break)
    phrases = _count_up([is_break[i] or gaps[i] not in " ." or words[i] in {"and", "&"} for i in range(count)])
    lines = _count_up(["\n" in gap for gap in gaps[:count]])
    stretches = _count_up([i > 0 and tokens[i].face != tokens[i - 1].face for i in range(count)])
    phrase, sentence, stretch = (_summaries(parts, shapes, classes) for parts in (phrases, sentences, stretches))
    by_phrase = dict(zip(phrases, phrase, strict=True))
    by_sentence = dict(zip(sentences, sentence, strict=True))
    quoted, bracketed = _within(QUOTED, text, tokens), _within(_BRACKETED, text, tokens)
    year_at = next((i for i, shape in enumerate(shapes) if shape == "year"), count)
    padded_words, padded_shapes = ["^", "^", *words, "$", "$"], ["^", "^", *shapes, "$", "$"]
    result = []
    for i, token in enumerate(tokens):
        word, shape, before, after = words[i], shapes[i], gaps[i], gaps[i + 1]
        found = [
            f"w={word}",
            f"s={shape}",
            f"c={classes[i]}",
            f"end={word[-3:]}",
            f"b={before}|{shape}",
            f"a={after}|{shape}",
            f"ba={before}|{after}",
            f"w-1={padded_words[i + 1]}",
            f"w+1={padded_words[i + 3]}",
            f"s-1={padded_shapes[i + 1]}|{before}|{shape}",
            f"s+1={shape}|{after}|{padded_shapes[i + 3]}",
            f"s-2={padded_shapes[i]}|{gaps[max(i - 1, 0)]}|{padded_shapes[i + 1]}",
            f"s+2={padded_shapes[i + 3]}|{gaps[min(i + 2, count)]}|{padded_shapes[i + 4]}",
            f"at={i * 8 // count}",
            f"p={phrase[i]}",
            f"p-1={by_phrase.get(phrases[i] - 1, '^')}",
            f"p+1={by_phrase.get(phrases[i] + 1, '$')}",
            f"S={sentence[i]}",
            f"S+1={sentence[i][-2:]}|{by_sentence.get(sentences[i] + 1, '$')}",
            f"ww={padded_words[i + 1]}|{word}",
            f"wb={before}|{word}",
            f"wa={word}|{after}",
            f"c+1={after}|{classes[i + 1] if i + 1 < count else '$'}",
            f"pre={word[:4]}",
            f"n={min(sentences[i], 3)}/{min(sentences[-1] - sentences[i], 3)}",
            f"y={(i > year_at) - (i < year_at)}{year_at * 3 // count}",
            f"q={quoted[i]:d}{any(quoted):d}{bracketed[i]:d}",
        ]
        if lines[-1]:
            found.append(f"l={min(lines[i], 3)}/{min(lines[-1] - lines[i], 2)}")
        if stretches[-1]:
            found.append(f"f={token.face}|{stretch[i]}")
        result.append(found)
    return result


def boundaries(text: str, tokens: list[Token]) -> list[bool]:
    """Whether a field could begin at each word: after punctuation, or where the face changes."""
    gaps = _gaps(text, tokens)
    return [not i or gaps[i] != " " or token.face != tokens[i - 1].face for i, token in enumerate(tokens)]
