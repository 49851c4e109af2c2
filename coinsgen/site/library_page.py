"""What the page on which readers choose their library has to offer."""

import json
from urllib.parse import urlsplit

from coinsgen.config.settings import Config
from coinsgen.links.urls import proxy_prefix
from coinsgen.site.site import Site


def library_choices(config: Config) -> dict[str, object]:
    """Return the page's variables: the `libraries` that readers may choose, and the `site_library` if there is one."""
    libraries = [_library_choice(library.base, library.proxy, library.name) for library in config.resolvers]
    site_library = ""
    if config.resolver.base:
        _, site_library = _library_choice(config.resolver.base, config.resolver.proxy)
    return {"libraries": libraries, "site_library": site_library}


def free_copies_script(site: Site) -> str:
    """Return a script with the free copy of each DOI that has one, or "" if none has."""
    copies = {entry.doi.lower(): url for entry in site.entries if (url := site.fetched.free_copy(entry))}
    return f"window.coinsgenFreeCopies = {json.dumps(copies, sort_keys=True)};\n" if copies else ""


def _library_choice(base: str, proxy: str, name: str = "") -> tuple[str, str]:
    """Return a library's name, and the JSON that library.js stores when a reader chooses that library."""
    prefix, encode = proxy_prefix(proxy)
    name = name or urlsplit(base).hostname or base
    return name, json.dumps({"name": name, "base": base, "proxy": prefix, "encode": encode})
