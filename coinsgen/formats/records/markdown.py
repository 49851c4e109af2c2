"""The Markdown that Jekyll sites allow in a title or venue: links and emphasis."""

import re

# "A* search", "C*-algebras" and "[18F](2S)-proline" are not Markdown.
# The bounds on length keep the search linear when delimiters are never closed.
_MARKDOWN = re.compile(
    r"""# A formula, which is matched only so that nothing inside it is.
      (?P<formula> \\\(.{1,500}?\\\) | \$[^$]{1,500}\$ )
    | # A link: [Rope](https://a.example/r_(1)) or [Rope](rope.pdf). Each half may hold one level of brackets.
      \[ (?P<label> (?:[^\[\]]|\[[^\[\]]*\]){1,500} ) \]
      \( (?P<url> (?:https?://|\.{0,2}/) (?:[^\s()]|\([^\s()]*\))+ | [^\s()]+\.(?:pdf|html?) ) \)
    | # Emphasis that starts and ends at the edge of a word: *Agave*, _Agave_ or **Rope**.
      (?<![\w*)\]]) (?P<delimiter>\*{1,3}|_)
      (?P<emphasised> (?:[^\W_]|[(\["“]) [^*_]{0,500}? )
      (?<!\s) (?P=delimiter) (?![\w*])""",
    re.VERBOSE,
)
_HTML_FOR_DELIMITER = {"*": "<i>{}</i>", "_": "<i>{}</i>", "**": "<b>{}</b>", "***": "<b><i>{}</i></b>"}


def read_markdown(text: str, *, keep_emphasis: bool) -> tuple[str, list[str]]:
    """Return the text without Markdown, and the URLs of its links.

    With `keep_emphasis`, emphasis becomes `<i>` or `<b>`, unless it covers the whole text and so is only layout.
    """
    urls: list[str] = []

    def convert(match: re.Match[str]) -> str:
        if match["formula"]:
            return match["formula"]
        if match["url"]:
            urls.append(match["url"])
            return _MARKDOWN.sub(convert, match["label"])
        content = _MARKDOWN.sub(convert, match["emphasised"])
        if not keep_emphasis or match[0] == match.string.strip():
            return content
        return _HTML_FOR_DELIMITER[match["delimiter"]].format(content)

    return _MARKDOWN.sub(convert, text), urls


def escape_markdown(text: str) -> str:
    """Return the text with entities in place of the characters that `read_markdown` would take for Markdown."""
    # Escaping a link may expose emphasis inside it, so this repeats until nothing changes.
    while True:
        escaped = _MARKDOWN.sub(_escape_first_character, text)
        if escaped == text:
            return text
        text = escaped


def _escape_first_character(match: re.Match[str]) -> str:
    if match["formula"]:
        return match["formula"]
    markdown = match[0]
    return f"&#{ord(markdown[0])};{markdown[1:]}"
