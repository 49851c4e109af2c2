"""Giving ordinary case to titles and names that a database holds in capitals."""

import re

# "TIDES", "QUILL'S" or "CO2"
_WORD = re.compile(r"[^\W_]+(?:['’][^\W_]+)?")
# Articles, conjunctions and prepositions in English, and the commonest in the names of other languages' journals.
_MINOR_WORDS = frozenset(
    """a an and as at but by for from in into nor of on or the to via with
    da das de del della der des di du e el en et fur für la le les und van von y zur""".split()
)
# Abbreviations that look like words. Those without a vowel, such as "BMC", are found by that.
_ABBREVIATIONS = frozenset(
    """AAAI AAPG ACI ACL ACM ACS AI AIAA AIDS AIP APL ASCE ASME ATP DNA ECS EEG ELT EMBO EPJ EU EURASIP FASEB FEBS FEMS
    GIS HIV IBM ICES IEE IEEE IEICE IET IFAC IFIP IMA IOP IOS ISA ISME ISPRS JAMA JCI JMIR MDPI MIS MIT MRI NASA NATO
    OECD PLOS RNA SAE SIAM SPIE UK USA USSR UV""".split()
)
_ROMAN_NUMERAL = re.compile(r"X{0,3}(?:IX|IV|V?I{0,3})")  # "XIV"
_ORDINAL = re.compile(r"\d+(?:ST|ND|RD|TH|S)")  # "12TH", or a decade such as "1990S"
_VOWEL = re.compile(r"[AEIOUY]")
_SHORTENED_WORDS = frozenset({"LTD", "ST", "MT", "DR", "VS"})
# What comes before a word that starts a subtitle or a sentence: ": " or " - ".
_START_OF_PART = (": ", ". ", "? ", " - ", "(")


def with_ordinary_case(text: str, examples: str = "") -> str:
    """Return a text that is all in capitals in title case: "DNA in Brine" for "DNA IN BRINE". Other text stays.

    `examples` is text in ordinary case, such as the abstract. It shows how words such as "NaCl" are written.
    """
    if not text.isupper():
        return text
    known = {word.upper(): word for word in _WORD.findall(examples) if not word[1:].islower() and word[1:]}
    if examples.isupper() and " " in examples.strip():
        known = {}

    def recase(match: re.Match[str]) -> str:
        word = match[0]
        is_first = match.start() == 0 or text.endswith(_START_OF_PART, 0, match.start())
        # A single letter is a word only between two others. Elsewhere it is a label: "REVIEW A" or "E-LEARNING".
        is_label = len(word) == 1 and not (word in "AY" and text.startswith(" ", match.end()))
        is_label = is_label or (len(word) == 1 and text.endswith("-", 0, match.start()))
        if word.lower() in _MINOR_WORDS and not is_first and not is_label and match.end() < len(text):
            return word.lower()
        return known.get(word) or _recase_word(word)

    return _WORD.sub(recase, text)


def _recase_word(word: str) -> str:
    if _ORDINAL.fullmatch(word):
        return word.lower()
    has_no_vowel = word.isascii() and not _VOWEL.search(word) and word not in _SHORTENED_WORDS
    is_formula = any(map(str.isdigit, word))
    if has_no_vowel or is_formula or word in _ABBREVIATIONS or _ROMAN_NUMERAL.fullmatch(word):
        return word
    return word.capitalize()


def surname_with_ordinary_case(surname: str) -> str:
    """Return "O'Quill-McTarn" for "O'QUILL-MCTARN". A name that is not all in capitals stays."""
    if not surname.isupper():
        return surname
    return re.sub(r"\bMc(\w)", lambda match: f"Mc{match[1].upper()}", surname.title())
