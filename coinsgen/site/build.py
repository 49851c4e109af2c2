"""The build, from sources to output folder: first plan every file, then render and write them."""

from collections.abc import Callable, Iterable
from pathlib import Path

from msgspec import Struct

from coinsgen.bibliography.counts import RecordCounts
from coinsgen.bibliography.pipeline import Bibliography
from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin
from coinsgen.project.project import Project
from coinsgen.project.unread_files import report_unread_files
from coinsgen.site.content_pages import read_content_pages
from coinsgen.site.feeds import feed_files
from coinsgen.site.output import OutputFolder, PlannedFile, Renderer, render_bytes
from coinsgen.site.pages import Pages
from coinsgen.site.prerender import prerender_works
from coinsgen.site.script_lists import EMBEDDING_FILES, script_lists_file
from coinsgen.site.search import search_files
from coinsgen.site.site import Site
from coinsgen.utils.workers import Progress, map_in_chunks


class Plan(Struct, frozen=True):
    """A site whose files are all known but not yet rendered."""

    site: Site
    files: dict[str, Path | Renderer]  # for each path in the site, a file to copy or a function that renders it
    counts: RecordCounts  # what became of the records in the sources


def build_site(
    project: Project,
    output: OutputFolder,
    diagnostics: Diagnostics,
    *,
    single_page: bool = False,
    strict: bool = False,
    progress: Progress = iter,
) -> RecordCounts:
    """Build the site and return what became of the records. If the build fails, the previous site is left as it is."""
    plan = plan_site(project, output.path, diagnostics, single_page=single_page)

    def stop_if_strict() -> None:
        if strict and diagnostics.failed(strict=True):
            raise CoinsgenError("not-built", "with --strict, any previous site was left as it is")

    # Planning has found nearly every problem, so a strict build can mostly stop before it renders anything.
    stop_if_strict()
    write_site(plan, output, progress, before_publishing=stop_if_strict)
    return plan.counts


def write_site(
    plan: Plan, output: OutputFolder, progress: Progress = iter, *, before_publishing: Callable[[], None]
) -> None:
    """Render the planned files, and put them in the place of the previous site.

    `before_publishing` is called when all are rendered. If it raises an error, the previous site stays.
    """
    # The new files replace the old ones only when this block ends without an error.
    with output, plan.site.theme.errors_explained():
        # Render each work once, for all the pages that list it.
        prerender_works(plan.site)

        # Copy the user's and the theme's files.
        for path, source in plan.files.items():
            if isinstance(source, Path):
                output.copy(path, source)

        # Render and write everything else.
        renderers = {path: source for path, source in plan.files.items() if not isinstance(source, Path)}
        output.write_all(renderers, progress)
        before_publishing()


def rehearse_build(plan: Plan, output: OutputFolder | None) -> None:
    """Raise any error that would stop `write_site`, but write nothing. Without `output`, only rendering is tried."""
    with plan.site.theme.errors_explained():
        prerender_works(plan.site)
        # The default templates fail on no data, and rendering every page would double the time of a check.
        if plan.site.project.theme_folder:
            renderers = [source for source in plan.files.values() if not isinstance(source, Path)]
            map_in_chunks(lambda chunk: [len(render_bytes(render)) for render in chunk], renderers)
        if output:
            output.check_could_publish(plan.files)


def plan_site(project: Project, output: Path, diagnostics: Diagnostics, *, single_page: bool = False) -> Plan:
    """Read the project and decide which files its site has. Nothing is written to `output`."""
    _check_output_folder(project, output)

    # Read the bibliography, and load the theme and the citation style.
    bibliography = _read_bibliography(project, diagnostics, single_page)
    site = Site(project, bibliography.works, output, diagnostics, has_pages=not single_page)

    # Read the Markdown pages. They come first because every page links to them.
    uses_content = site.has_pages and project.uses_content
    content_pages = read_content_pages(site, output) if uses_content else []

    # Plan the lists and the other HTML pages.
    planner = Pages(site, content_pages)
    pages = list(planner.files())

    # Plan the exports, feeds and search data. They take longest, so they go before the pages: otherwise one core
    # would still be making them when the others have finished.
    files: list[PlannedFile] = []
    if site.has_pages:
        files += feed_files(site, [path for path, _ in pages])
        files += [*search_files(site), script_lists_file(site, planner.lists_and_records())]
    files += pages

    # Add the files that are copied: the theme's, those that entries link to, and the rest of the content folder.
    if uses_content:
        site.assets.add_content_folder()
    static_files = site.theme.static_files().items()
    files += [(f"static/{name}", file) for name, file in static_files if site.has_pages or name not in EMBEDDING_FILES]
    files += site.assets.files.items()

    # Name whatever in the source folders was neither read nor copied.
    report_unread_files(project, diagnostics, {file.resolve() for file in site.assets.files.values()})

    _check_paths_are_unique(files)
    return Plan(site, dict(files), bibliography.counts)


def _read_bibliography(project: Project, diagnostics: Diagnostics, single_page: bool) -> Bibliography:
    """Return the works to publish, or raise an error if there is none."""
    # Only exports and a user's theme can show a field that coinsgen does not know. Large bibliographies have many
    # such fields, and skipping them saves about 8% of a single-page build.
    keeps_unknown = not single_page or project.theme_folder is not None
    try:
        bibliography = project.read_bibliography(diagnostics, keeps_unknown=keeps_unknown)
    except ConfigError:
        report_unread_files(project, diagnostics)  # if no source was found, these may be what the user meant
        raise
    if not bibliography.works:
        report_unread_files(project, diagnostics)
        message = "no work could be read, so any previous site was left as it is"
        if project.config.work_lists:
            message += "; run `coinsgen sync`"
        raise CoinsgenError("not-built", message)
    return bibliography


def _check_output_folder(project: Project, output: Path) -> None:
    """Refuse a folder where the site would be read as content by a later build, or mixed with the project's files."""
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


def _check_paths_are_unique(files: Iterable[PlannedFile]) -> None:
    """Refuse two files with the same path. Case is ignored, as it is by some file systems."""
    taken: set[str] = set()
    for path, source in files:
        if path.lower() in taken:
            origin = Origin(str(source)) if isinstance(source, Path) else None
            raise ConfigError("same-address", f'two pages or files would both be "{path}"; rename one', origin)
        taken.add(path.lower())
