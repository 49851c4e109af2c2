"""The scripts that pdflatex cannot print, and the fonts with which xelatex and lualatex can."""

import re

from msgspec import Struct


class WritingScript(Struct, frozen=True):
    """A script, for which a report defines the command "coinsgen" followed by its name."""

    name: str
    characters: str  # as in a pattern's brackets
    fonts: tuple[str, ...]  # the first that is installed is used; they cover TeX Live, Linux, macOS and Windows
    shaping: str = ""  # fontspec's name for the script, if its letters join or change places
    is_right_to_left: bool = False
    breaks_anywhere: bool = False


_EUROPEAN_FONTS = ("CMU Serif", "Noto Serif", "DejaVu Serif", "Times New Roman")
_CHINESE_FONTS = ("Noto Serif CJK SC", "Songti SC", "SimSun", "FandolSong-Regular.otf")
_HAN = "\u2e80-\u2fdf\u3000-\u303f\u3400-\u9fff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff"

GREEK = WritingScript("greek", "\u0370-\u03ff\u1f00-\u1fff", _EUROPEAN_FONTS)
JAPANESE = WritingScript(
    "japanese",
    _HAN + "\u3040-\u30ff",
    ("Noto Serif CJK JP", "Hiragino Mincho ProN", "Yu Mincho", "HaranoAjiMincho-Regular.otf"),
    breaks_anywhere=True,
)
CHINESE = WritingScript("chinese", _HAN, _CHINESE_FONTS, breaks_anywhere=True)
#: The script for any character that no other has.
OTHER = WritingScript("other", "", ("DejaVu Sans", "FreeSerif", "Arial Unicode MS", "Segoe UI Symbol"))
SCRIPTS = (
    GREEK,
    WritingScript("cyrillic", "\u0400-\u052f", _EUROPEAN_FONTS),
    CHINESE,
    JAPANESE,
    WritingScript("korean", "\u1100-\u11ff\uac00-\ud7af", ("Noto Serif CJK KR", "AppleMyungjo", "Malgun Gothic")),
    WritingScript(
        "hebrew",
        "\u0590-\u05ff\ufb1d-\ufb4f",
        ("Noto Serif Hebrew", "FreeSerif", "DejaVu Sans", "Times New Roman"),
        "Hebrew",
        is_right_to_left=True,
    ),
    WritingScript(
        "arabic",
        "\u0600-\u06ff\u0750-\u077f\ufb50-\ufdff\ufe70-\ufefc",
        ("Amiri", "Noto Naskh Arabic", "DejaVu Sans", "Times New Roman"),
        "Arabic",
        is_right_to_left=True,
    ),
    WritingScript("devanagari", "\u0900-\u097f", ("Noto Serif Devanagari", "FreeSerif", "Nirmala UI"), "Devanagari"),
    WritingScript("thai", "\u0e00-\u0e7f", ("Noto Serif Thai", "FreeSerif", "Thonburi", "Tahoma"), "Thai"),
)

# Greek that is a word, by its length or an accent. Any other, such as the "αβ" of "TCRαβ", is taken for symbols.
_GREEK_WORD = re.compile(f"[{GREEK.characters}]{{4}}|[ά-ΰϊ-ώΆ-ΐ\u1f00-\u1fff]")
_KANA = re.compile("[\u3040-\u30ff]")


def scripts_for(text: str, language: str) -> list[WritingScript]:
    """Return the scripts to look for in a reference. Its kana or its language tell Japanese from Chinese."""
    is_japanese = language.lower().partition("-")[0] == "ja" or _KANA.search(text)
    unused = {CHINESE if is_japanese else JAPANESE}
    if not _GREEK_WORD.search(text):
        unused.add(GREEK)
    return [script for script in SCRIPTS if script not in unused]


def stretch_pattern(script: WritingScript) -> str:
    """Return a pattern for a stretch of the script, which takes in the spaces and commas between its words."""
    word = f"[{script.characters}][{script.characters}\u0300-\u036f\u200c\u200d]*"
    return word if script.breaks_anywhere else f"{word}(?:[ ,.:;-]+{word})*"
