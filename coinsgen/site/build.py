"""The build, from sources to output folder."""

from itertools import groupby

from markupsafe import Markup

from coinsgen.links import referrer_for, resolver_link
from coinsgen.model import CoinsgenError, Diagnostics
from coinsgen.openurl import coins_span, context_for_span
from coinsgen.site.describe import Describer
from coinsgen.site.ordering import newest_first, year_of
from coinsgen.site.output import OutputFolder
from coinsgen.site.project import Project
from coinsgen.site.theme import Theme


def build_site(
    project: Project, output: OutputFolder, diagnostics: Diagnostics, *, single_page: bool = False, strict: bool = False
) -> int:
    """Build the site and return how many works it lists."""
    config = project.config
    entries = project.read_entries(diagnostics)
    if (strict and diagnostics.failed(strict=True)) or not entries:
        raise CoinsgenError("not-built", "the site was not built, and any previous one is as it was")
    theme = Theme()
    describer, referrer = Describer(theme.strings), referrer_for(config.url)
    groups = [
        (theme.strings.get(year, year), [
            {
                "entry": entry,
                "venue": Markup(describer.venue(entry)),
                "coins": Markup(coins_span(context_for_span(entry, referrer))),
                "library_link": resolver_link(entry, config.resolver, referrer, fallback="find/index.html"),
            }
            for entry in members
        ])
        for year, members in groupby(newest_first(entries), year_of)
    ]  # fmt: skip
    with output:
        output.write("index.html", theme.render("list.html", site=config, root="", groups=groups))
        output.write("find/index.html", theme.render("find.html", site=config, root="../"))
        for name, path in theme.static_files().items():
            output.copy(f"static/{name}", path)
    return len(entries)
