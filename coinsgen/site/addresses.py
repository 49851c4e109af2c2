"""Where things are in a site. An address depends only on the thing itself, so it never moves."""

#: Stands for the way to the site's top in HTML that is rendered once and used on pages at any depth.
ROOT = "\0"
FIND = "find/index.html"
BROWSE = "browse.html"


def paged(stem: str, number: int) -> str:
    return f"{stem}.html" if number == 1 else f"{stem}_{number}.html"


def root_from(address: str) -> str:
    return "../" * address.count("/")
