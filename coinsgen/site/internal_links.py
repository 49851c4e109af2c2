"""Links within the site, for HTML that is rendered once and then used on many pages.

A work appears in several lists, and those are in different folders, so the same link must be "works/a.html" on one
page and "../works/a.html" on another. Rendering the work again for each page would be slow. Instead its links start
with a placeholder, which is replaced just before a file is written.
"""

# An entry cannot contain this character, because control characters are removed from its text when it is read.
_PLACEHOLDER = "\0"


def internal_link(path: str) -> str:
    """Return a link to a file of the site. Text that contains it must go through `resolve_internal_links`."""
    return _PLACEHOLDER + path


def resolve_internal_links(text: str, root: str) -> str:
    """Return the text with each internal link starting at `root`, such as "../" or "https://example.edu/pubs/"."""
    return text.replace(_PLACEHOLDER, root)
