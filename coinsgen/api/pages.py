"""The public functions that make pages: building a project's site, and annotating a page that exists."""

from collections.abc import Iterable
from pathlib import Path

from coinsgen.api.arguments import (
    as_entry_list,
    as_resolver,
    require_path,
    require_text,
    wrong_fields_explained,
    wrong_type,
)
from coinsgen.links import Resolver, referrer_for
from coinsgen.model import Diagnostics, Entry
from coinsgen.project import loading
from coinsgen.project.project import Project
from coinsgen.utils.files import SourcePath
from coinsgen.utils.problems import collecting_or_raising, raise_first_error


def load_project(path: SourcePath = "site.yaml", *, diagnostics: Diagnostics | None = None) -> Project:
    """Open the project that a settings file describes. `path` may also be the folder that holds site.yaml.

    Missing or wrong settings raise CoinsgenError. The project stays valid if the current folder changes.
    """
    require_path("path", path)
    with collecting_or_raising(diagnostics) as problems:
        file = Path(path).absolute()
        if file.is_dir():
            file = loading.find_config_file(file) or file / "site.yaml"
        return loading.load_project(file, (), problems)


def build(
    project: Project,
    *,
    output: SourcePath | None = None,
    single_page: bool = False,
    diagnostics: Diagnostics | None = None,
) -> Path:
    """Build the project's site into its output folder, or into `output`, and return that folder.

    Problems go into `diagnostics`, and the site is built from the entries that can be read. Without `diagnostics`, an
    entry that is lost raises CoinsgenError, and any previous site is left as it is.
    """
    from coinsgen.site.build import plan_site, write_site
    from coinsgen.site.output import OutputFolder

    if not isinstance(project, Project):
        raise wrong_type("project", "a coinsgen.Project", project, "load_project() gives one")
    folder = project.output if output is None else Path(output)
    with collecting_or_raising(diagnostics, project.config.checks) as problems:
        plan = plan_site(project, folder, problems, single_page=single_page)

        def stop_if_nobody_collects_errors() -> None:
            if diagnostics is None:
                raise_first_error(problems)

        write_site(plan, OutputFolder(folder), before_publishing=stop_if_nobody_collects_errors)
    return folder


def annotate_html(
    html: str,
    entries: Iterable[Entry] | None = None,
    *,
    resolver: Resolver | str | None = None,
    site_url: str = "",
    diagnostics: Diagnostics | None = None,
) -> str:
    """Return the HTML with a COinS span after each reference, and a library link too if there is a resolver.

    With `entries`, only references to those works are annotated. Without them, each reference is parsed from its own
    text. Nothing else in the HTML changes, and annotating the result again gives the same result.
    """
    from coinsgen.annotate.finder import ReferenceFinder
    from coinsgen.annotate.matching import Matcher
    from coinsgen.annotate.page import Annotator

    require_text("html", html, "read and decode a file first, or use the command `coinsgen annotate`")
    works = [] if entries is None else as_entry_list(entries)
    with collecting_or_raising(diagnostics) as problems, wrong_fields_explained(*works):
        finder = ReferenceFinder() if entries is None else ReferenceFinder(Matcher(works))
        annotator = Annotator(finder=finder, resolver=as_resolver(resolver), referrer=referrer_for(site_url))
        annotated = annotator.annotate(html.encode("utf-8", "surrogatepass"), "<html>", problems)
    return annotated.content.decode("utf-8", "surrogatepass")
