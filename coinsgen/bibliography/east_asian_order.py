"""Respelling Chinese and Japanese, so that Unicode's default order sorts them as their readers expect."""

import re
import unicodedata

_HAN = re.compile("[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003134f]+")
#: The readings, with their tones, of characters that sound different as a surname: 曾 is Zēng, and elsewhere céng.
_SURNAME_READINGS = {
    "曾": ["zeng1"], "单": ["shan4"], "解": ["xie4"], "仇": ["qiu2"], "区": ["ou1"], "查": ["zha1"], "朴": ["piao2"],
    "乐": ["yue4"], "翟": ["zhai2"], "缪": ["miao4"], "覃": ["qin2"], "盖": ["ge3"], "种": ["chong2"], "秘": ["bi4"],
    "召": ["shao4"], "繁": ["po2"], "员": ["yun4"], "都": ["du1"], "沈": ["shen3"],
    "尉迟": ["yu4", "chi2"], "万俟": ["mo4", "qi2"], "长孙": ["zhang3", "sun1"],
}  # fmt: skip

#: Matches a kana and the marks that lengthen its vowel: "カー".
_LONG_VOWEL = re.compile("([ぁ-ゖァ-ヺ])(ー+)")
_VOWELS = {"A": "あ", "I": "い", "U": "う", "E": "え", "O": "お"}
# Kanji are respelled from here on. These characters follow all kana, and sort by their code points.
_FIRST_KANJI = 0x20000


def in_pinyin(text: str) -> str:
    """Return the text with each Chinese character as its syllable, its tone and its code point.

    So 王 files beside "Wang", and is never mixed with 汪.
    """
    if text.isascii():
        return text

    def respell(match: re.Match[str]) -> str:
        from pypinyin import Style, lazy_pinyin  # its tables take a while to load

        run = match[0]
        syllables = _SURNAME_READINGS.get(text) or lazy_pinyin(run, Style.TONE3, neutral_tone_with_five=True)
        if len(syllables) != len(run):  # characters that have no known reading come back as one piece
            syllables = [lazy_pinyin(character, Style.TONE3, neutral_tone_with_five=True)[0] for character in run]
        words = [
            f"{syllable.rstrip('12345')} {syllable[-1]}{ord(character):06}"
            for syllable, character in zip(syllables, run, strict=True)
        ]
        return f" {' '.join(words)} "

    return _HAN.sub(respell, text)


def in_kana_order(text: str) -> str:
    """Return the text with each ー as the vowel that it lengthens, and with its kanji in the order of JIS X 0208.

    That standard lists the common kanji by their usual readings. How a particular name is read cannot be known.
    """
    if text.isascii():
        return text
    text = _LONG_VOWEL.sub(_with_vowel, unicodedata.normalize("NFKC", text))
    return _HAN.sub(lambda run: "".join(map(_in_jis_order, run[0])), text)


def _with_vowel(match: re.Match[str]) -> str:
    kana, marks = match.groups()
    return kana + _VOWELS.get(unicodedata.name(kana)[-1], "ん") * len(marks)  # "KATAKANA LETTER KA" ends in its vowel


def _in_jis_order(kanji: str) -> str:
    code = kanji.encode("euc_jp", "ignore")
    if len(code) != 2:  # the standard lacks it, so it follows all that the standard has
        return chr(_FIRST_KANJI + 94 * 94) + kanji
    row, cell = code[0] - 0xA1, code[1] - 0xA1
    return chr(_FIRST_KANJI + row * 94 + cell)
