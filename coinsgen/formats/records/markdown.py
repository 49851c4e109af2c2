"""The Markdown that Jekyll sites allow in a title or venue: links and emphasis."""

import re

# "A* search", "C*-algebras" and "[18F](2S)-proline" are not Markdown, and nothing in a formula is.
_MARKDOWN = re.compile(
    r"""\\\(.{1,500}?\\\) | \$[^$]{1,500}\$
      | \[(?P<label>(?:[^\[\]]|\[[^\[\]]*\]){1,500})\]
        \((?P<address>(?:https?://|\.{0,2}/)(?:[^\s()]|\([^\s()]*\))+|[^\s()]+\.(?:pdf|html?))\)
      | (?<![\w*)\]])(?P<mark>\*{1,3}|_)(?P<words>(?:[^\W_]|[(\["“])[^*_]{0,500}?)(?<!\s)(?P=mark)(?![\w*])""",
    re.VERBOSE,
)
_TAGS = {"*": "<i>{}</i>", "_": "<i>{}</i>", "**": "<b>{}</b>", "***": "<b><i>{}</i></b>"}


def read_markdown(text: str, *, keep_emphasis: bool) -> tuple[str, list[str]]:
    """The text with tags for its emphasis, and its links' addresses. Emphasis on the whole is only layout."""
    addresses: list[str] = []

    def replace(found: re.Match[str]) -> str:
        content = found["label"] or found["words"]
        if content is None:
            return found[0]
        addresses.extend([found["address"]] if found["address"] else [])
        is_styled = found["mark"] and keep_emphasis and found[0] != found.string.strip()
        inner = _MARKDOWN.sub(replace, content)
        return _TAGS[found["mark"]].format(inner) if is_styled else inner

    return _MARKDOWN.sub(replace, text), addresses


def escape_markdown(text: str) -> str:
    """With entities for the marks that `read_markdown` would take."""

    def replace(found: re.Match[str]) -> str:
        if found["label"] is None and found["words"] is None:
            return found[0]
        return f"&#{ord(found[0][0])};{found[0][1:]}"

    while (escaped := _MARKDOWN.sub(replace, text)) != text:
        text = escaped
    return text
