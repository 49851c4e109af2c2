"""The evidence that the field model weighs for each word. Changing it means training the model again."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise

from coinsgen.formats.references.tokens import Token
from coinsgen.formats.references.words import Word

_QUOTED = re.compile(
    r"""(?: ["“„«»] | `` | '' ) [^"“”«»\n]{4,}? (?: ["”“»«] | '' )   # in double quotation marks of any language
      | (?<!\w) ['‘] (?: [^'‘’\n] | ['’]\w ){6,} ['’] (?!\w)          # in single ones, which may hold an apostrophe
      | 「[^「」]+」 | 〈[^〈〉]+〉""",
    re.VERBOSE,
)
_BOOK_MARKS = re.compile("《[^《》]+》|『[^『』]+』")
_BRACKETED = re.compile(r"[(（][^()（）]*[)）]|\[[^\[\]]*\]")
# The classes of cue that tell what kind of source a reference has.
_SOURCE_CUES = ("editor", "event", "journal", "publisher", "pages", "thesis")
_CUES_IN_NAMES = {"", "and", "others", "particle"}
_EDGE = Word("", "$", "", "")


def field_features(text: str, tokens: Sequence[Token]) -> list[list[str]]:
    """Return the features of each token."""
    groups = (
        _nearby_words(tokens),
        _surrounding_parts(tokens),
        _type_faces(text, tokens),
        _position(tokens),
    )
    return [[*nearby, *parts, *faces, *position] for nearby, parts, faces, position in zip(*groups, strict=True)]


def kind_of(word: Word) -> str:
    """Return a word's class of cue, or else its usage, and whether it is capitalised."""
    return f"{word.cue or word.usage}{word.shape[0]}"


def _nearby_words(tokens: Sequence[Token]) -> list[tuple[str, ...]]:
    """Describe each word, the two on either side, and the punctuation between them."""
    words = [_EDGE, _EDGE, *(token.word for token in tokens), _EDGE, _EDGE]
    gaps = ["^", "^", *(token.gap for token in tokens), "$", "$"]
    shapes, kinds = [word.shape for word in words], [kind_of(word) for word in words]
    described: list[tuple[str, ...]] = []
    for i in range(2, len(words) - 2):
        word, shape, kind, before, after = words[i].folded, shapes[i], kinds[i], gaps[i], gaps[i + 1]
        is_phrase = shape[0] in "hk"  # in a script without spaces, where single characters mean much
        described.append(
            (
                f"w={word}",
                f"s={shape}|{kind}",
                f"start={word[:1] if is_phrase else word[:4]}",
                f"end={word[-2:] if is_phrase else word[-3:]}",
                f"b={before}|{shape}",
                f"a={shape}|{after}",
                f"ba={before}|{shape[0]}|{after}",
                f"bk={before}|{kind}",
                f"ka={kind}|{after}",
                f"w-1={words[i - 1].folded}|{before}",
                f"w+1={after}|{words[i + 1].folded}",
                f"ws={word}|{after}|{shapes[i + 1][0]}",
                f"s-1={shapes[i - 1]}|{before}|{shape}",
                f"s+1={shape}|{after}|{shapes[i + 1]}",
                f"k-1={kinds[i - 1]}|{before}|{kind}",
                f"k+1={kind}|{after}|{kinds[i + 1]}",
                f"s-2={shapes[i - 2]}|{gaps[i - 1]}|{shapes[i - 1]}|{before}",
                f"s+2={after}|{shapes[i + 1]}|{gaps[i + 2]}|{shapes[i + 2]}",
            )
        )
    return described


def _surrounding_parts(tokens: Sequence[Token]) -> list[tuple[str, ...]]:
    """Describe the phrase and the sentence that each word is in, and their neighbours."""
    phrase_starts = [i for i, token in enumerate(tokens) if _starts_phrase(tokens, i)]
    sentence_starts = [i for i, token in enumerate(tokens) if _starts_sentence(tokens, i)]
    phrases = _describe_parts("p", tokens, phrase_starts)
    sentences = _describe_parts("S", tokens, sentence_starts)
    return [(*phrase, *sentence) for phrase, sentence in zip(phrases, sentences, strict=True)]


def _starts_phrase(tokens: Sequence[Token], index: int) -> bool:
    token = tokens[index]
    if token.gap in {" ", "_", "-"}:
        return token.word.is_number != tokens[index - 1].word.is_number or token.face != tokens[index - 1].face
    return token.gap != "." or _starts_sentence(tokens, index)


def _starts_sentence(tokens: Sequence[Token], index: int) -> bool:
    """Tell whether a full stop, a quotation mark or a line break is before a word. An initial's stop is none."""
    gap = tokens[index].gap
    if gap in {"^", "\n"} or '"' in gap or "//" in gap:
        return True
    return ("." in gap or "?" in gap) and tokens[index - 1].word.shape not in {"A", "a"}


def _describe_parts(name: str, tokens: Sequence[Token], starts: list[int]) -> list[tuple[str, ...]]:
    """Return features for each word, from the part that it is in. The first word also gets those of the boundary."""
    bounds = list(pairwise([*starts, len(tokens)]))
    summaries = ["^", *(summarise(tokens[start:end]) for start, end in bounds), "$", "$"]
    described: list[tuple[str, ...]] = []
    for number, (start, end) in enumerate(bounds, 1):
        earlier, own, later, next_later = summaries[number - 1 : number + 3]
        before, after = tokens[start].gap, tokens[end].gap if end < len(tokens) else "$"
        shared = (f"{name}={own}", f"{name}+1={after}|{later}", f"{name}++={own[1:]}|{later[1:]}|{next_later[1:]}")
        opening = (
            f"{name}b={before}|{own}",
            f"{name}ba={before}|{own[1:]}|{after}",
            f"{name}b-1={earlier}|{before}",
            f"{name}b-1+0={earlier[1:]}|{before}|{own[1:]}",
            f"{name}b+1={before}|{own[1:]}|{later[1:]}",
            f"{name}b-first={summaries[1][1:]}|{min(number, 4)}|{before}|{own[1:]}",
        )
        described += [shared + opening, *[shared] * (end - start - 1)]
    return described


def summarise(tokens: Sequence[Token]) -> str:
    """Return a stretch of words in brief: a digit for its length, and then letters for what it holds."""
    words = [token.word for token in tokens]
    length = min(len(words), 4) if len(words) < 7 else 7
    if all(word.is_number for word in words):
        return f"{length}{'y' if any(word.shape == 'year' for word in words) else '9'}"
    if all(word.may_be_name or word.cue in {"and", "others"} for word in words):
        return f"{length}N{'i' if any(word.shape == 'A' for word in words) else ''}"
    cues = {word.cue for word in words}
    if cues <= _CUES_IN_NAMES and all(word.cue or word.shape[0] == "A" for word in words):
        return f"{length}C{'g' if any(word.shape == 'A' or 'g' in word.usage for word in words) else ''}"
    source_cue = next((cue for cue in (*_SOURCE_CUES, "organisation", "access") if cue in cues), "")
    if any(word.shape == "aaaa" and not word.cue for word in words):
        return f"{length}l{'verb' if 'verb' in cues else source_cue}"
    return f"{length}{source_cue or words[-1].usage[:1] or words[-1].shape[0]}"


def _type_faces(text: str, tokens: Sequence[Token]) -> list[tuple[str, ...]]:
    """Describe how each word is set off: by its face, by quotation marks, or by brackets."""
    quoted, in_book_marks, bracketed = (_inside(marks, text, tokens) for marks in (_QUOTED, _BOOK_MARKS, _BRACKETED))
    looks = [f"{t.face}{'q' * q}{'k' * k}" for t, q, k in zip(tokens, quoted, in_book_marks, strict=True)]
    starts = [i for i, look in enumerate(looks) if i == 0 or look != looks[i - 1]]
    common_before = [0, *accumulate(token.word.is_common for token in tokens)]
    # Only a look that sets off several words can mark a title.
    bounds = list(pairwise([*starts, len(tokens)]))
    long_looks = [looks[start] if common_before[end] > common_before[start] else "0" for start, end in bounds]

    described: list[tuple[str, ...]] = []
    for number, (start, end) in enumerate(bounds):
        look, summary = looks[start], summarise(tokens[start:end])
        earlier = next((other for other in long_looks[:number] if other != "0"), "")
        later = next((other for other in long_looks[number + 1 :] if other != "0"), "")
        shared = (
            f"f={look}|{summary}",
            f"ff={earlier}|{look}|{later}",
            f"fc={look}|{_few(common_before[start])}|{_few(common_before[end] - common_before[start])}",
        )
        previous = looks[start - 1] if start else "^"
        opening = (f"fb={previous}|{tokens[start].gap}|{look}", f"fbs={previous}|{look}|{summary[1:]}")
        described.append((*shared, *opening, f"({bracketed[start]:d}|{tokens[start].gap[-1]}"))
        for i in range(start + 1, end):
            described.append((*shared, f"fi={look}|{tokens[i].gap}", f"({bracketed[i]:d}|{tokens[i].gap[-1]}"))
    return described


def _inside(marks: re.Pattern[str], text: str, tokens: Sequence[Token]) -> list[bool]:
    """Return whether each token is inside a match."""
    inside = bytearray(len(text))
    for found in marks.finditer(text):
        inside[found.start() : found.end()] = b"\1" * len(found[0])
    return [bool(inside[token.start]) for token in tokens]


def _position(tokens: Sequence[Token]) -> list[tuple[str, ...]]:
    """Describe what comes before and after each word in the whole reference."""
    common = list(accumulate((token.word.is_common for token in tokens), initial=0))
    years = list(accumulate((token.word.shape == "year" for token in tokens), initial=0))
    lines = list(accumulate(token.gap == "\n" for token in tokens))
    sentences = list(accumulate(_starts_sentence(tokens, i) for i in range(len(tokens))))
    last_with_cue = {token.word.cue: i for i, token in enumerate(tokens)}
    cue_ends = [(last_with_cue[cue], cue[:3]) for cue in _SOURCE_CUES if cue in last_with_cue]
    described: list[tuple[str, ...]] = []
    for i, token in enumerate(tokens):
        before, after = _few(common[i]), _few(common[-1] - common[i + 1])
        cues_ahead = "".join([cue for end, cue in cue_ends if end > i])
        described.append(
            (
                f"at={i * 6 // len(tokens)}|{token.word.shape[0]}",
                f"c={before}|{after}|{token.gap}",
                f"y={min(years[i], 1)}{min(years[-1] - years[i + 1], 1)}|{before}|{token.word.shape[0]}",
                f"n={min(sentences[i], 4)}/{min(sentences[-1] - sentences[i], 3)}|{before}",
                f"l={min(lines[i], 3)}/{min(lines[-1] - lines[i], 2)}",
                f"ahead={cues_ahead}|{before}",
            )
        )
    return described


def _few(count: int) -> str:
    return "0" if count == 0 else "1" if count < 3 else "3" if count < 8 else "8"
