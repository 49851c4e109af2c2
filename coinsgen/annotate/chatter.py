"""Telling news and the like, which may quote a title, from a reference."""

import re

_NEWS_PHRASE = re.compile(
    r"""\b (?:our|my) \ (?:\w+\ ){0,2} (?:papers?|work|article|book|study|preprint) \b   # our new paper
      | \b (?:was|were|is|are|been|got) \ (?:now\ )? (?:accepted|published|awarded|out|presented|featured) \b
      | \b papers?\ accepted \b | \b congrat
      | \b (?-i:[Ww]e|I) \ (?:[a-z]+ed|are|have|will|gave) \b                            # we presented
      | \b (?:co-)?PIs?: | [$€£] \ ? \d[\d,.]{2} | ©                                     # a grant, or a footer
      | \b (?:program\ committee|reviewer\ for|area\ chair|posted\ (?:by|on)|copyright\ \d+|all\ rights) \b""",
    re.IGNORECASE | re.VERBOSE,
)


def count_news_phrases(text: str, title: str = "") -> int:
    """Count the phrases that belong in news, a CV or a footer. Any in the work's own title do not count."""
    return sum(phrase.lower() not in title.lower() for phrase in _NEWS_PHRASE.findall(text))
