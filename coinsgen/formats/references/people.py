"""Splitting the names in a printed reference into people, with a model of its own."""

from collections.abc import Sequence
from itertools import accumulate

from msgspec import Struct

from coinsgen.formats.references.crf import Stretch, label_words
from coinsgen.formats.references.cues import SMALL_WORDS
from coinsgen.formats.references.features import kind_of
from coinsgen.formats.references.tokens import Token
from coinsgen.formats.values.names import read_name
from coinsgen.model import Name
from coinsgen.model.names import is_east_asian
from coinsgen.model.text import collapse_whitespace

#: It labels each word "family", "given", "suffix", "organisation" or "other". A person's first word begins a stretch.
NAME_MODEL = "names.crfsuite"

_EDITOR_ENDINGS = ("主编", "編著", "编著", "監修", "編", "编")
_GROUP_WORDS = frozenset({"Team", "Group", "Collaboration", "Consortium"})
# What Chinese and Japanese attach to the last name of a list: "et al.", "wrote" and "edited".
_LIST_ENDINGS = ("等", "ほか", "他", *_EDITOR_ENDINGS, "著")
_MAX_WORDS_IN_NAME = 4


class ParsedNames(Struct, frozen=True):
    """A list of names."""

    names: tuple[Name, ...] = ()
    has_more: bool = False  # it ends in "et al."
    are_editors: bool = False  # it says "(eds.)" or the like
    probability: float = 0.0  # that the first name is rightly split


def read_people(text: str, tokens: Sequence[Token]) -> ParsedNames:
    """Return the people whom some tokens of a text name."""
    stretches = label_words(NAME_MODEL, name_features(tokens))
    people = _group_by_person(stretches)
    names = [_name(text, tokens, parts) for parts in people]
    cues = {token.word.cue for s in stretches if s.label == "other" for token in tokens[s.start : s.end]}
    last_word = tokens[-1].word.folded
    return ParsedNames(
        tuple(name for name in names if name.family or name.literal),
        has_more="others" in cues or last_word.endswith(("等", "他", "ほか")),
        are_editors="editor" in cues or last_word.endswith(_EDITOR_ENDINGS),
        probability=min(part.probability for part in people[0] if part.label != "given") if names else 0.0,
    )


def name_features(tokens: Sequence[Token]) -> list[list[str]]:
    """Return the evidence that the name model weighs for each word. Changing it means training the model again."""
    shapes = ["^", "^", *(token.word.shape for token in tokens), "$", "$"]
    kinds = ["^", "^", *(kind_of(token.word) for token in tokens), "$", "$"]
    gaps = ["^", "^", "^", *(token.gap for token in tokens[1:]), "$", "$"]
    commas = [0, 0, *accumulate("," in gap for gap in gaps[2:])]
    # One list keeps to one form, which its opening and its separators show.
    opening = "".join(f"{gaps[i]}{_rough(shapes[i])}" for i in range(2, min(5, len(shapes))))
    separators = "".join(mark for mark in ";/," if any(mark in gap for gap in gaps))
    is_phrase = any(token.word.cue == "organisation" or token.word.is_common for token in tokens)
    features = []
    for i, token in enumerate(tokens, 2):
        word, shape, before, after = token.word.folded, shapes[i], gaps[i], gaps[i + 1]
        features.append(
            [
                f"w={word if token.word.cue or len(word) < 6 else ''}",
                f"end={word[-3:] if word.isascii() else word[-2:]}",
                f"k={kinds[i]}|{shape}",
                f"ba={before}|{shape}|{after}",
                f"bk={before}|{kinds[i]}|{after}",
                f"s-1={shapes[i - 1]}|{before}|{shape}",
                f"s+1={shape}|{after}|{shapes[i + 1]}",
                f"k-1={kinds[i - 1]}|{before}|{kinds[i]}",
                f"k+1={kinds[i]}|{after}|{kinds[i + 1]}",
                f"s-2={_rough(shapes[i - 2])}|{gaps[i - 1]}|{_rough(shapes[i - 1])}|{before}|{_rough(shape)}",
                f"s+2={_rough(shape)}|{after}|{_rough(shapes[i + 1])}|{gaps[i + 2]}|{_rough(shapes[i + 2])}",
                f"form={opening}|{before}|{_rough(shape)}|{after}",
                f"list={separators}|{before}|{_rough(shape)}|{after}",
                f"commas={min(commas[i], 2)}|{commas[i] % 2}|{min(commas[-1], 2)}|{separators}|{before}",
                f"phrase={is_phrase:d}|{min(len(tokens), 4)}|{kinds[i]}",
            ]
        )
    return features


def _rough(shape: str) -> str:
    """Return a shape without the length of a capitalised word."""
    return "Aa" if shape.startswith("Aa") else shape


def _group_by_person(stretches: Sequence[Stretch]) -> list[list[Stretch]]:
    """Return the parts of each name that has a family name, or is an organisation's."""
    people: list[list[Stretch]] = []
    for stretch in stretches:
        if stretch.label == "other":
            continue
        if stretch.is_marked_start or not people:
            people.append([])
        people[-1].append(stretch)
    return [parts for parts in people if any(part.label in {"family", "organisation"} for part in parts)]


def _name(text: str, tokens: Sequence[Token], stretches: Sequence[Stretch]) -> Name:
    parts: dict[str, str] = {}
    for stretch in stretches:
        first, last = tokens[stretch.start], tokens[stretch.end - 1]
        # After the last part, a full stop may only end the sentence.
        is_abbreviated = last.word.shape == "A" or stretch.label == "suffix" or stretch is not stretches[-1]
        keeps_stop = is_abbreviated and stretch.label != "family" and text.startswith(".", last.end)
        words = collapse_whitespace(text[first.start : last.end + keeps_stop])
        parts[stretch.label] = f"{parts.get(stretch.label, '')} {words}".lstrip()
    if "organisation" in parts:
        return Name(literal=parts["organisation"])
    family, given = parts["family"], parts.get("given", "")
    if given and not {family, given}.isdisjoint(_GROUP_WORDS):
        return Name(literal=" ".join(parts.values()))
    if is_east_asian(family):
        return Name(family=_without_ending(family), given=_without_ending(given))
    if not given:
        return Name(family=family)
    ordered = (family, parts.get("suffix", ""), _with_initials_apart(given))
    return read_name(", ".join(part.replace(",", "") for part in ordered if part))


def _without_ending(name: str) -> str:
    ending = next((ending for ending in _LIST_ENDINGS if name.endswith(ending) and name != ending), "")
    return name.removesuffix(ending)


def _with_initials_apart(given: str) -> str:
    """Return "I. K." for "IK" and "I K", and any other given name as it is."""
    words = given.split()
    if all(word.isalpha() and word.isupper() and len(word) <= 3 for word in words):
        return " ".join(f"{letter}." for letter in "".join(words))
    return given


def are_names(names: Sequence[Name]) -> bool:
    """Tell whether some names look like people's, and not like a phrase that was taken for them."""
    words = [word for name in names if not name.literal for word in f"{name.given} {name.surname}".split()]
    has_forenames = any(name.given or name.literal or not name.family.isascii() for name in names)
    return has_forenames and len(words) <= len(names) * _MAX_WORDS_IN_NAME and SMALL_WORDS.isdisjoint(words)
