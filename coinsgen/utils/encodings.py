"""Guessing the code page of text that is not Unicode.

Statistical detectors need running prose. A bibliography in a Latin alphabet offers a few accented
names, on which they often go wrong, so those code pages are told apart by which reading makes words.
"""

import re

_SAMPLE_BYTES = 200_000
_HIGH_RUN = re.compile(rb"[\x80-\xff]+")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xd1][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")
# In order of how common they are, which settles a tie.
_LATIN = ("cp1252", "cp1250", "mac_roman", "iso8859_2", "cp1254", "cp850")
_DENSE = ("cp1251", "gb18030", "cp932", "cp949", "big5", "euc_jp", "koi8_r", "cp866", "cp1253", "cp1255", "cp1256")
_LETTER = r"[^\W\d_]"
_IMPLAUSIBLE = re.compile(
    rf"""[\ufffd\x80-\x9f¤¦¨¬¯¸˘˙˚˛˝ˇˆ˜ƒ─-▓]
       | (?<={_LETTER})[¡-³µ-¶¹-¿×÷‚„…†‡‰‹›•™∂-≥](?={_LETTER})
       | (?<=[a-z])[À-ÖØ-ÞŁŚŠŽŹŻŒŸ]
       | (?<=[a-z])[³¹±¶¼¾](?=[\s,}}])
       | (?<!{_LETTER})[£¥¦©¬®¼](?=[a-z])
       | ø[áíì] | [a-z]ì | \bÈ[a-z] | è[áíkn][a-z]*[ýáí] | [a-z]ý[a-z]{{2}} | [aeiouý]þ | [a-z]ñs | ê(?=[bcdk\s])
       | \b[ÐÑÒÓ]\b | (?<=\d)[ÐÑñ](?=\d)""",
    re.VERBOSE,
)


def guess_encoding(data: bytes) -> str:
    sample = data[:_SAMPLE_BYTES]
    runs = [len(run) for run in _HIGH_RUN.findall(sample)]
    # Accents stand alone among ASCII letters; other scripts fill whole words with high bytes.
    if sum(length for length in runs if length > 2) > sum(runs) * 0.3:
        from charset_normalizer import from_bytes

        words = b" ".join(re.findall(rb"[\x80-\xff](?:[\x40-\x7e]?[\x80-\xff]|[ ,.]+[\x80-\xff])*[\x40-\x7a]?", sample))
        best = from_bytes(words, cp_isolation=list(_DENSE), threshold=0.5).best()
        if best is not None:
            return best.encoding
    sample = _UTF8_SEQUENCE.sub(b"a", sample)
    return min(_LATIN, key=lambda code_page: len(_IMPLAUSIBLE.findall(sample.decode(code_page, "replace"))))
