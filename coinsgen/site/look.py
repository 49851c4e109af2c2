"""What the settings add to every page: a logo, an icon, stylesheets, links in the navigation, and a footer."""

from coinsgen.site.short_markdown import from_top, short_markdown
from coinsgen.site.site import Site


def look_of(site: Site) -> dict[str, object]:
    """Return these as variables for the templates. The files that they name are added to the site."""
    config = site.config

    def url_of(link: str, setting: str) -> str:
        return site.assets.resolve_link(link, setting, site.project.origin_of(setting)) if link else ""

    logo = url_of(config.logo, "logo")
    return {
        "logo": logo,
        "favicon": url_of(config.favicon, "favicon") or logo,
        "stylesheets": list(filter(None, (url_of(link, "css") for link in config.css))),
        "nav_links": [(link.title, from_top(link.url)) for link in config.nav],
        "footer": short_markdown(config.footer),
    }
