"""Languages as the tags that HTML takes, and the direction in which text is written."""

import re
from functools import lru_cache

from coinsgen.model.text import fold

#: On each line a language's tag, its three-letter codes, and its names in English, in LaTeX's babel and in itself.
_LANGUAGES = """
    af afr afrikaans
    am amh amharic
    ar ara arabic العربية
    be bel belarusian
    bg bul bulgarian български
    bn ben bengali
    bs bos bosnian
    ca cat catalan català
    cs ces cze czech čeština
    cy cym wel welsh cymraeg
    da dan danish dansk
    de deu ger german ngerman deutsch allemand
    de-AT austrian naustrian
    de-CH swissgerman nswissgerman
    el ell gre greek ελληνικά
    en eng english englisch anglais inglés inglese английский
    en-AU australian
    en-CA canadian
    en-GB british ukenglish
    en-US american usenglish
    eo epo esperanto
    es spa spanish español castellano spanisch espagnol
    et est estonian eesti
    eu eus baq basque euskara
    fa fas per persian farsi فارسی
    fi fin finnish suomi
    fr fra fre french français frenchb französisch
    ga gle irish gaeilge
    gl glg galician galego
    grc ancientgreek
    he heb hebrew עברית
    hi hin hindi
    hr hrv croatian hrvatski
    hu hun hungarian magyar
    hy hye arm armenian
    id ind indonesian bahasa
    is isl ice icelandic íslenska
    it ita italian italiano italienisch
    ja jpn japanese 日本語
    ka kat geo georgian
    kk kaz kazakh
    ko kor korean 한국어
    la lat latin latein
    lt lit lithuanian
    lv lav latvian
    mk mkd mac macedonian
    ms msa may malay
    nb nob bokmål
    nl nld dut dutch nederlands
    nn nno nynorsk
    no nor norwegian norsk
    pl pol polish polski
    ps pus pashto
    pt por portuguese portuges português
    pt-BR brazilian brazil
    ro ron rum romanian română
    ru rus russian русский russisch
    sa san sanskrit
    sk slk slo slovak slovenčina
    sl slv slovenian slovene slovenščina
    sq sqi alb albanian
    sr srp serbian
    sv swe swedish svenska
    sw swa swahili
    syr syriac
    ta tam tamil
    th tha thai
    tr tur turkish türkçe
    uk ukr ukrainian українська
    ur urd urdu اردو
    vi vie vietnamese
    yi yid yiddish
    zh zho chi chinese 中文
"""
#: Every two-letter code of ISO 639-1. Others, such as "jp" and "cn", are countries that were taken for languages.
_TWO_LETTER_CODES = """
    aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el en eo
    es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka
    kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng
    nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss st su
    sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu"""
#: Matches a language with any script and region: "Hebrew", "de_AT" or "zh-Hant-TW".
_LANGUAGE = re.compile(r"(?P<name>\w+?)(?:[-_](?P<script>[a-z]{4}))?(?:[-_](?P<region>[a-z]{2}|[0-9]{3}))?")
_MAX_LANGUAGE_LENGTH = 30  # a longer value is a list of languages or a sentence

#: The script and the regions that mean traditional characters in a tag for Chinese.
_TRADITIONAL_CHINESE = frozenset({"hant", "hk", "mo", "tw"})
_RIGHT_TO_LEFT_LANGUAGES = frozenset("ar ckb dv fa he ps sd syr ug ur yi".split())
#: The languages that have a script of their own, so that Latin letters are a translation or a transliteration.
_NON_LATIN_LANGUAGES = _RIGHT_TO_LEFT_LANGUAGES | set("am be bg bn el grc hi hy ja ka ko mk ru ta th uk zh".split())
#: Matches a character of Hebrew, Arabic, Syriac, Thaana or another script that runs from right to left: "ש" or "ع".
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]")
#: Matches a letter of any script: "a" or "ש".
_LETTER = re.compile(r"[^\W\d_]")
#: Matches a letter that is not Latin: "ж" or "海", but not "é" or "ệ".
_NON_LATIN_LETTER = re.compile(r"[^\W\d_\x00-\u036f\u1e00-\u1eff]")


@lru_cache(maxsize=1)
def _tags_by_name() -> dict[str, str]:
    tags = {code: code for code in _TWO_LETTER_CODES.split()}
    for line in _LANGUAGES.strip().splitlines():
        names = line.split()
        tags |= dict.fromkeys(map(fold, names), names[0])
    return tags


@lru_cache(maxsize=256)  # a bibliography has few languages
def language_tag(language: str) -> str:
    """Return the tag for a language: "he" for "Hebrew" or "heb". It is empty unless the text is one known language."""
    match = _LANGUAGE.fullmatch(fold(language).strip(" .")) if len(language) <= _MAX_LANGUAGE_LENGTH else None
    if not match or match["name"] not in _tags_by_name():
        return ""
    code, _, usual_region = _tags_by_name()[match["name"]].partition("-")
    parts = (code, (match["script"] or "").title(), (match["region"] or usual_region).upper())
    return "-".join(filter(None, parts))


def fallback_tags(tag: str) -> list[str]:
    """Return, in lower case, the tags whose words serve for a language, the most general first: "de", then "de-at".

    Traditional Chinese starts from "zh-hant" and not from "zh", so that a page never mixes the two scripts.
    """
    language, *rest = tag.lower().replace("_", "-").split("-")
    if language == "zh" and "hans" not in rest and not _TRADITIONAL_CHINESE.isdisjoint(rest):
        regions = [part for part in rest if part != "hant"][:1]
        return ["zh-hant", *(f"{start}-{region}" for region in regions for start in ("zh", "zh-hant"))]
    return ["-".join([language, *rest[:length]]) for length in range(len(rest) + 1)]


@lru_cache(maxsize=256)  # it is asked for every work
def is_right_to_left_language(tag: str) -> bool:
    """Return whether the language with a tag such as "he" or "ar-EG" is written from right to left."""
    return tag.partition("-")[0].lower() in _RIGHT_TO_LEFT_LANGUAGES


def could_be_in(text: str, tag: str) -> bool:
    """Return whether the text's letters allow it to be in the language: "Ropes" is not Russian, nor "ים" English."""
    if tag.partition("-")[0] in _NON_LATIN_LANGUAGES:
        return _NON_LATIN_LETTER.search(text) is not None
    if has_right_to_left(text):
        return has_left_to_right(text)
    return bool(text)


def has_right_to_left(text: str) -> bool:
    """Return whether any of the text is in a script that runs from right to left."""
    return not text.isascii() and _RIGHT_TO_LEFT.search(text) is not None


def has_left_to_right(text: str) -> bool:
    """Return whether the text has any letter of a script that runs from left to right."""
    return _LETTER.search(_RIGHT_TO_LEFT.sub("", text)) is not None


def starts_right_to_left(text: str) -> bool:
    """Return whether the text's first letter is of a script that runs from right to left."""
    letter = _LETTER.search(text)
    return letter is not None and has_right_to_left(letter[0])
