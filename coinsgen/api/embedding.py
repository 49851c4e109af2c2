"""The public ways to render lists and citations for a page of another site."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from coinsgen.api.arguments import wrong_type
from coinsgen.config.embedding import ListRequest, load_options, read_list_request
from coinsgen.embed.asset_files import write_assets
from coinsgen.embed.inert import inert
from coinsgen.embed.locations import DEFAULT_FOLDER, with_final_slash
from coinsgen.embed.page import insertion
from coinsgen.model import Diagnostics, Origin
from coinsgen.project.project import Project
from coinsgen.site.citations import CitedWork
from coinsgen.site.embedded_lists import ListRenderer
from coinsgen.utils.files import SourcePath
from coinsgen.utils.problems import collecting_or_raising

__all__ = ["CitedWork", "EmbeddedParts", "Embedder", "render_list"]


class EmbeddedParts(NamedTuple):
    """The HTML for one page."""

    #: One for each list that was asked for.
    lists: list[str]
    #: One for each citation, such as "[1]" or "(Quill, 2020)", with links into `references`.
    citations: list[str]
    #: The list of the cited works, with its heading. It is empty if none is cited.
    references: str


class Embedder:
    """Renders the lists and citations of any number of pages, and reads the project's bibliography only once."""

    def __init__(self, project: Project, *, diagnostics: Diagnostics | None = None) -> None:
        """Problems go into `diagnostics`. Without it, an entry that is lost or an unknown key raises CoinsgenError."""
        if not isinstance(project, Project):
            raise wrong_type("project", "a coinsgen.Project", project, "load_project() gives one")
        self._project = project
        self._diagnostics = diagnostics
        self._problems = Diagnostics()
        self._renderer = ListRenderer(project, project.entries(diagnostics=diagnostics), self._problems)

    def render(
        self,
        lists: Iterable[Mapping[str, object] | str] = (),
        citations: Sequence[Sequence[CitedWork]] = (),
        *,
        assets: SourcePath | None = None,
        assets_url: str = DEFAULT_FOLDER,
        page: str = "",
    ) -> EmbeddedParts:
        """Return the parts of one page, and write the files that they need into the folder `assets`, if it is given.

        Each list is a mapping of its `name` and options, or YAML for one. `page` names the page in messages.
        """
        origin = Origin(page)
        requests = [self._request(options, origin) for options in lists]
        with collecting_or_raising(self._diagnostics, self._project.config.checks) as problems:
            parts = self._renderer.render(requests, with_final_slash(assets_url), citations, page)
            problems.extend(self._problems.take_unshown())
        if assets is not None:
            write_assets(Path(assets), parts.files)
        references = parts.references and insertion(parts.references)
        return EmbeddedParts(list(map(insertion, parts.lists)), list(map(inert, parts.citations)), references)

    def has_work(self, key: str) -> bool:
        """Tell whether a work can be cited by this key."""
        return self._renderer.has_work(key)

    def _request(self, given: Mapping[str, object] | str, origin: Origin) -> ListRequest:
        options: dict[str, object] = dict(load_options(given, origin) if isinstance(given, str) else given)
        return read_list_request(str(options.pop("name", "")), options, self._project.config, origin)


def render_list(
    project: Project,
    name: str = "",
    *,
    assets: SourcePath | None = None,
    assets_url: str = DEFAULT_FOLDER,
    diagnostics: Diagnostics | None = None,
    **options: object,
) -> str:
    """Return the HTML that `coinsgen embed` inserts for the main list, or for the list of this name.

    The options are those of a placeholder, such as `filter={"tag": "sea"}` and `limit=5`. The list's stylesheet and
    other files are linked under `assets_url`, and are written into the folder `assets` if that is given.
    """
    embedder = Embedder(project, diagnostics=diagnostics)
    return embedder.render([{"name": name, **options}], assets=assets, assets_url=assets_url).lists[0]
