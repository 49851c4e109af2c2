"""The build, from sources to output folder."""

from pathlib import Path

from msgspec import Struct

from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin
from coinsgen.project.project import Project
from coinsgen.site.content import read_pages
from coinsgen.site.context import Site
from coinsgen.site.feeds import feed_files
from coinsgen.site.output import Maker, OutputFolder
from coinsgen.site.pages import File, Pages
from coinsgen.site.search import search_files
from coinsgen.utils.workers import Progress


class Plan(Struct, frozen=True):
    """Every file of a site. Pages are rendered only when their function is called."""

    site: Site
    files: dict[str, Path | Maker]


def plan_site(project: Project, output: Path, diagnostics: Diagnostics, *, single_page: bool = False) -> Plan:
    _refuse_among_sources(project, output)
    # A single page has no exports, and large bibliographies are often half made of their keepers' own fields.
    entries = project.read_entries(diagnostics, keeps_unknown=not single_page or project.theme_folder is not None)
    if not entries:
        hint = "; run `coinsgen sync`" if project.config.zotero or project.config.synced_people else ""
        raise CoinsgenError("not-built", "no work could be read, so any previous site was left as it is" + hint)
    site = Site(project, entries, output, diagnostics, has_pages=not single_page)
    has_content = site.has_pages and project.uses_content
    files = list(Pages(site, read_pages(site, output) if has_content else []).files())
    if site.has_pages:
        # The exports take longest, and no core should be left to make them alone at the end.
        files = [*feed_files(site, [address for address, _ in files]), *search_files(site), *files]
    if has_content:
        site.assets.add_content()
    files += ((f"static/{name}", path) for name, path in site.theme.static_files().items())
    return Plan(site, _without_clashes([*files, *site.assets.files.items()]))


def build_site(
    project: Project,
    output: OutputFolder,
    diagnostics: Diagnostics,
    *,
    single_page: bool = False,
    strict: bool = False,
    progress: Progress = iter,
) -> int:
    """Build the site and return how many works it lists."""
    plan = plan_site(project, output.path, diagnostics, single_page=single_page)
    if strict and diagnostics.failed(strict=True):
        raise CoinsgenError("not-built", "with --strict, any previous site was left as it is")
    with output, plan.site.theme.explained():
        plan.site.render_entries()
        for address, source in plan.files.items():
            if isinstance(source, Path):
                output.copy(address, source)
        output.write_all({name: make for name, make in plan.files.items() if not isinstance(make, Path)}, progress)
    return len(plan.site.entries)


def _refuse_among_sources(project: Project, output: Path) -> None:
    """A site written there would be read as content by a later build, or be mixed with the project's own files."""
    folder, content, root = output.resolve(), project.content.resolve(), project.root.resolve()
    if folder == content:
        place = "the content folder"
    elif folder.is_relative_to(content) and not root.is_relative_to(content):  # `content: .` leaves nowhere else
        place = "inside the content folder"
    elif folder == root and (project.config_file or project.uses_content):
        place = "the project's own folder"
    else:
        return
    raise ConfigError("bad-output", f"this is {place}; build into another one", Origin(str(output)))


def _without_clashes(files: list[File]) -> dict[str, Path | Maker]:
    taken: set[str] = set()
    for address, source in files:
        if address.lower() in taken:
            origin = Origin(str(source)) if isinstance(source, Path) else None
            raise ConfigError("same-address", f'two pages or files would both be "{address}"; rename one', origin)
        taken.add(address.lower())
    return dict(files)
