"""What `coinsgen embed` does with each page: it joins the page's placeholders to the site's lists."""

from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

from coinsgen.cli.page_jobs import PageJob
from coinsgen.cli.summaries import counted
from coinsgen.config.embedding import OPTION_NAMES, ListRequest, read_list_request
from coinsgen.embed.asset_files import AssetFiles, outdated_files, write_assets
from coinsgen.embed.locations import AssetLocation, locate_assets, loses_html
from coinsgen.embed.page import embed_lists
from coinsgen.embed.placeholders import MARKDOWN_SUFFIXES, Placeholder
from coinsgen.formats.registry import INPUT_FORMATS
from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.project.project import Project
from coinsgen.project.unread_files import report_unread_files
from coinsgen.site.embedded_lists import ListRenderer

#: The files that a folder is searched for.
SUFFIXES = (*INPUT_FORMATS["html"].suffixes, *MARKDOWN_SUFFIXES)
_MIN_OPTION_SIMILARITY = 0.8


class PageFiller:
    """Fills pages from one project. `folder` and `url` are the user's choices for the assets, if any."""

    def __init__(self, project: Project, folder: Path | None, url: str | None, diagnostics: Diagnostics) -> None:
        entries = project.read_entries(diagnostics)
        report_unread_files(project, diagnostics)
        if not entries:
            raise CoinsgenError("no-entries", "the bibliography has no work that can be read, so no page was touched")
        self._config = project.config
        self._renderer = ListRenderer(project, entries, diagnostics)
        self._folder, self._url = folder, url
        self._diagnostics = diagnostics
        self.has_met_placeholder = False
        self.written_folders: dict[Path, None] = {}  # in order, each once

    def fill(self, job: PageJob, content: bytes, name: str, *, check: bool) -> tuple[bytes, str]:
        """Return the page with its lists, and a summary. The lists' files are written if the page is, or checked."""
        summary = ""

        def render(placeholders: Sequence[Placeholder]) -> list[str]:
            nonlocal summary
            location = self._location(job)
            if loses_html(Path(job.page)):
                advice = "move the placeholder into a shortcode, or set markup.goldmark.renderer.unsafe"
                self._diagnostics.warn("dropped-html", f"Hugo will drop this list; {advice}", placeholders[0].origin)
            try:
                parts = self._renderer.render(list(map(self._request, placeholders)), location.url)
            except ConfigError as error:
                problem = error.diagnostic
                origin = problem.origin if problem.origin.line else placeholders[0].origin
                raise InputError(problem.code, f"{problem.message}; the page was not touched", origin) from None
            self._keep_assets(location.folder, parts.files, is_written=bool(job.target), check=check)
            summary = f"{counted(len(placeholders), 'list')}, with files at {location.url}"
            return parts.lists

        try:
            filled = embed_lists(content, name, render, self._diagnostics)
        except InputError:
            self.has_met_placeholder = True
            raise
        self.has_met_placeholder |= filled.list_count > 0
        return filled.content, summary

    def _location(self, job: PageJob) -> AssetLocation:
        is_written_elsewhere = job.target not in {"", "-", job.page}
        page = Path(job.target if is_written_elsewhere else job.page)
        depth = len(Path(job.page).relative_to(job.named_folder).parts)
        return locate_assets(page, page.parents[depth - 1], self._folder, self._url)

    def _request(self, placeholder: Placeholder) -> ListRequest:
        """Read a placeholder's options. The host may have `data-` attributes of its own, so others are no error."""
        for name in sorted(placeholder.options.keys() - OPTION_NAMES):
            for meant in get_close_matches(name, OPTION_NAMES, 1, _MIN_OPTION_SIMILARITY):
                message = f"data-{name} has no effect; did you mean data-{meant}?"
                self._diagnostics.warn("unknown-option", message, placeholder.origin)
        options = {name: value for name, value in placeholder.options.items() if name in OPTION_NAMES}
        return read_list_request(placeholder.name, options, self._config, placeholder.origin)

    def _keep_assets(self, folder: Path, files: AssetFiles, *, is_written: bool, check: bool) -> None:
        if is_written:
            write_assets(folder, files)
            self.written_folders[folder] = None
        elif check and (outdated := outdated_files(folder, files)):
            message = f"{outdated[0]} is missing or out of date here; run the same with --in-place"
            self._diagnostics.error("would-change", message, Origin(str(folder)))
