from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from coinsgen.formats.options import ReadOptions
    from coinsgen.model import Diagnostics, Entry
    from coinsgen.project.project import Project

_READ = "bibtex biblatex csl-json yaml hayagriva ris pubmed nbib csv tsv xlsx text html openurl".split()
_WRITTEN = ("csl-json", "yaml", "bibtex", "ris", "coins", "openurl", "html")
_FOR_PAGES = frozenset({"coins", "openurl", "html"})


@click.command(short_help="Convert bibliographies to another format.")
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE...")
@click.option("--to", "target", required=True, type=click.Choice(_WRITTEN, case_sensitive=False))
@click.option(
    "--from", "source_format", type=click.Choice(_READ, case_sensitive=False), help="[default: as each file is]"
)
@click.option("-o", "--output", metavar="FILE", help="Write to a file instead of standard output.")
@click.option("--public", is_flag=True, help="Leave out private fields and local paths, as a build does.")
@click.option("--merge", is_flag=True, help="Merge records of the same work, as a build does.")
@options.config
@options.resolver
@options.style
@options.encoding
@options.strict
@options.verbose
def convert(
    sources: tuple[str, ...],
    target: str,
    source_format: str | None,
    output: str | None,
    public: bool,
    merge: bool,
    config: str | None,
    strict: bool,
    verbose: bool,
    **settings: str | None,
) -> None:
    """Convert bibliographies, or the references on a page, to another format. "-" reads standard input."""
    from pathlib import Path

    from coinsgen.bibliography.keys import make_keys_unique
    from coinsgen.cli.reporting import emit, reported
    from coinsgen.formats.registry import FORMATS
    from coinsgen.model import Origin, OutputError

    with reported(verbose=verbose, strict=strict) as diagnostics:
        project = options.open_project(config, sources, diagnostics, **settings)
        files = project.source_files()
        # A file may be tidied in place, but not become another format under its old name.
        keeps_its_format = target in FORMATS and Path(output or "").suffix.lower() in FORMATS[target].suffixes
        project.refuse_as_output(output, may_be_a_source=keeps_its_format)
        read_options = project.read_options(public=public or target in _FOR_PAGES, format=source_format or "")
        typed = _read(files, read_options, diagnostics)
        entries = make_keys_unique(typed, diagnostics, merge_repeats=False)
        if merge:
            from coinsgen.bibliography.duplicates import merge_duplicates

            entries = merge_duplicates(entries, diagnostics, typed_keys={entry.key for entry in typed})
        if output and Path(output).is_file():
            is_a_source = Path(output).resolve() in project.source_paths()
            if not entries or (is_a_source and diagnostics.failed()):
                raise OutputError("not-replaced", "this was left as it is, since entries would be lost", Origin(output))
        emit(_write(entries, target, project, diagnostics), output)


def _read(files: Sequence[str], read_options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    from itertools import groupby

    from coinsgen.annotate.files import is_page
    from coinsgen.bibliography.pipeline import read_keyless

    def format_of(file: str) -> str:
        return read_options.format or ("html" if is_page(file) else "")

    entries = []
    for name, alike in groupby(files, format_of):
        if name == "html":
            from coinsgen.annotate.page import read_pages

            entries += read_pages(alike, diagnostics, read_options.encoding)
        elif name == "openurl":
            entries += (entry for file in alike for entry in _read_openurls(file, read_options, diagnostics))
        else:
            entries += read_keyless(alike, read_options, diagnostics)
    return entries


def _read_openurls(file: str, read_options: ReadOptions, diagnostics: Diagnostics) -> Iterator[Entry]:
    from coinsgen.openurl.parsing import read_openurls
    from coinsgen.utils.decoding import decode
    from coinsgen.utils.files import read_bytes, source_name

    name = source_name(file)
    return read_openurls(decode(read_bytes(file), name, diagnostics, read_options.encoding), name, diagnostics)


def _write(entries: list[Entry], target: str, project: Project, diagnostics: Diagnostics) -> str:
    from coinsgen import api

    config = project.config
    if target == "coins":
        return "".join(f"{api.coins(entry, site_url=config.url)}\n" for entry in entries)
    if target == "openurl":
        return "".join(f"{api.library_link(entry, config.resolver, site_url=config.url)}\n" for entry in entries)
    if target == "html":
        from coinsgen.site.fragments import render_fragment

        return render_fragment(entries, project, diagnostics)
    return api.write(entries, target)
