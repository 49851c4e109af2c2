"""The paths of pages, counted from the top of the site.

A path depends only on the thing that the page shows, so adding a work never breaks a link to another.
"""

HOME_PAGE = "index.html"
BROWSE_PAGE = "browse.html"
PEOPLE_PAGE = "people/index.html"
#: The page on which readers choose their own library. It also takes OpenURLs when the site has no resolver.
FIND_PAGE = "find/index.html"


def work_page_path(slug: str) -> str:
    """Return the path of a work's own page, such as "works/quill2020.html"."""
    return f"works/{slug}.html"


def list_page_path(stem: str, number: int) -> str:
    """Return the path of one page of a list: "years/2020.html" for the first, then "years/2020_2.html"."""
    if number == 1:
        return f"{stem}.html"
    return f"{stem}_{number}.html"


def category_stem(kind: str, slug: str) -> str:
    """Return the path, without ".html", of the list for one year, type or tag, such as "types/legal-case"."""
    return f"{kind}s/{slug.replace('_', '-')}"


def relative_root(path: str) -> str:
    """Return the relative URL from a page to the top of the site: "../" for "works/quill2020.html"."""
    return "../" * path.count("/")
