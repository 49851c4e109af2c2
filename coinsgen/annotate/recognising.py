"""Telling references from a page's other blocks, such as news, talks and the lines of a CV.

Each block is parsed, and a classifier judges the result. The blocks of like shape around it are evidence too: in a list
of twenty references, an odd one is probably a reference as well. So is the heading above it, but no heading decides.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from coinsgen.annotate.blocks import Block
from coinsgen.annotate.chatter import count_news_phrases
from coinsgen.annotate.classifier import load_classifier
from coinsgen.annotate.grouping import tag_rank
from coinsgen.annotate.sections import topic_of
from coinsgen.formats.references.fields import CONTAINERS, Labelling, label_fields
from coinsgen.formats.references.style import in_common_style

REFERENCE_MODEL = "references.json"
#: From this probability on, a block is taken for a reference.
MIN_REFERENCE_PROBABILITY = 0.5

_FIELDS = ("author", "editor", "title", "date", "volume", "pages", "publisher", "location", "genre")
_CUES = ("verb", "talk", "career", "access", "event", "journal", "publisher", "organisation", "identifier", "month")
# The features whose mean over a block's siblings, and over the whole page, is a feature too.
_SHARED = ("whole", "author", "title", "date", "placed", "other share", "verb", "talk", "career", "news", "has day")
_MAX_WORDS = 1500


class Candidate(NamedTuple):
    """A block that has been parsed."""

    block: Block
    labelling: Labelling
    probability: float  # that it is a reference


def recognise(blocks: Sequence[Block]) -> list[Candidate]:
    """Return each of the blocks that could be a reference, with the probability that it is one."""
    parsed = [block for block in blocks if could_be_reference(block)]
    labellings = [label_fields(block.runs) for block in parsed]
    classifier = load_classifier(REFERENCE_MODEL)
    probabilities = [classifier.probability(features) for features in block_features(parsed, labellings)]
    return [Candidate(*parts) for parts in zip(parsed, labellings, probabilities, strict=True)]


def in_page_style(candidates: Sequence[Candidate]) -> list[Candidate]:
    """Return the candidates, with each reference parsed again in the light of the others."""
    references = [candidate for candidate in candidates if candidate.probability >= MIN_REFERENCE_PROBABILITY]
    labellings = in_common_style([reference.labelling for reference in references])
    again = {reference.block: labelling for reference, labelling in zip(references, labellings, strict=True)}
    return [candidate._replace(labelling=again.get(candidate.block, candidate.labelling)) for candidate in candidates]


def could_be_reference(block: Block) -> bool:
    """Tell whether a block is worth the time that parsing takes."""
    profiles = [line.profile for line in block.cited_lines]
    length = sum(profile.length for profile in profiles)
    if not 2 <= length <= _MAX_WORDS:
        return False
    is_dated = any(profile.years or profile.identifiers for profile in profiles)
    if all(profile.is_prose for profile in profiles):
        # A footnote may have a reference among its sentences, with its title in quotation marks or in italics.
        return is_dated and any(
            line.profile.has_quotation or any(run.face for run in line.runs) for line in block.lines
        )
    is_described = any(profile.has_names or profile.has_source or profile.has_quotation for profile in profiles)
    return is_dated or (length >= 4 and (is_described or bool(block.section.year)))


def block_features(blocks: Sequence[Block], labellings: Sequence[Labelling]) -> list[dict[str, float]]:
    """Return the evidence on whether each block is a reference. Changing it means training the classifier again."""
    all_features = [_own_features(block, labelling) for block, labelling in zip(blocks, labellings, strict=True)]
    # Blocks of one shape under headings of one topic are a list, however it is divided into years.
    lists, sections = defaultdict(list), defaultdict(list)
    for block, features in zip(blocks, all_features, strict=True):
        lists[block.lines[0].shape[:-1], block.section.topic].append(features)
        sections[block.lines[0].shape[:-1], block.section.number].append(features)
    for name, groups in (("list", lists.values()), ("section", sections.values())):
        for siblings in groups:
            means = {f"{name} {shared}": fmean([sibling[shared] for sibling in siblings]) for shared in _SHARED}
            for features in siblings:
                features |= means | {f"{name} size": min(len(siblings), 10)}
    return all_features


def _own_features(block: Block, labelling: Labelling) -> dict[str, float]:
    features = _parse_features(labelling)
    lines, title = block.cited_lines, labelling.best("title")
    outside_title = [token for i, token in enumerate(labelling.tokens) if not (title and title.start <= i < title.end)]
    cues = Counter(token.word.cue for token in outside_title)
    length = max(len(labelling.tokens), 1)
    return features | {
        **{cue if cue not in features else f"{cue} word": cues[cue] for cue in _CUES},
        "news": count_news_phrases(block.text),
        "news before title": count_news_phrases(labelling.text[: labelling.start_of(title)]) if title else 0,
        "length": length,
        "lines": len(lines),
        "lines aside": len(block.lines) - len(lines),
        "years": sum(line.profile.years for line in lines),
        "urls": sum(token.word.shape == "url" for token in labelling.tokens),
        "has doi": any("10." in url and "doi" in url for url in block.urls),
        "linked share": sum(line.profile.linked for line in lines) / length,
        "starts with year": lines[0].profile.starts_with_year,
        "starts with label": lines[0].profile.starts_with_label,
        "has quotation": any(line.profile.has_quotation for line in lines),
        "tag": tag_rank(lines[0].item or lines[0].box),
        "topic": block.section.topic,
        "page topic": topic_of(block.section.page_heading),
        "section year": bool(block.section.year),
    }


def _parse_features(labelling: Labelling) -> dict[str, float]:
    """Describe which fields were found, how surely, and what they are like."""
    found = {name: labelling.best(name) for name in _FIELDS} | {"container": labelling.best(*CONTAINERS)}
    tokens = {name: labelling.tokens_in(stretch) if stretch else [] for name, stretch in found.items()}
    features = {name: stretch.probability if stretch else 0.0 for name, stretch in found.items()}
    labels = [stretch.label for stretch in labelling.stretches]
    others = [stretch.end - stretch.start for stretch in labelling.stretches if stretch.label == "other"]
    placed = max(features["container"], features["publisher"], features["genre"], features["location"])
    date_numbers = [token for token in tokens["date"] if token.word.is_number]
    return features | {
        "placed": placed,
        "whole": min(max(features["author"], features["editor"]), max(features["title"], features["volume"]), placed),
        "is journal": "journal" in labels,
        "has in": "in" in labels,
        "stretches": len(labels),
        "titles": labels.count("title"),
        "dates": labels.count("date"),
        "starts with author": labels[:1] == ["author"],
        "starts with other": others[0] if labels[:1] == ["other"] else 0,
        "other share": sum(others) / max(len(labelling.tokens), 1),
        "author words": len(tokens["author"]),
        "author initials": sum(token.word.shape == "A" for token in tokens["author"]),
        "author name share": fmean([token.word.may_be_name for token in tokens["author"]] or [0]),
        "title words": len(tokens["title"]),
        "title common words": sum(token.word.is_common for token in tokens["title"]),
        "title verbs": sum(token.word.cue == "verb" for token in tokens["title"]),
        "title career words": sum(token.word.cue in {"career", "talk"} for token in tokens["title"]),
        "title numbers": sum(token.word.is_number for token in tokens["title"]),
        "title face": min((token.face for token in tokens["title"]), default=0),
        "container face": min((token.face for token in tokens["container"]), default=0),
        "has day": len(date_numbers) > 1 and any(token.word.shape != "year" for token in date_numbers),
        "year range": sum(token.word.shape == "year" for token in date_numbers) > 1,
    }
