"""Deciding which of the user's files may be copied into a site.

A bibliography is untrusted, so a link in it publishes only a document, an image or a recording, unless the file stands
in a folder that is meant for the web. Databases, keys, settings and bibliographies are published from nowhere.
"""

import glob
import re
from itertools import takewhile
from pathlib import Path

from coinsgen.formats.detection import is_bibliography
from coinsgen.project.project import Project
from coinsgen.site.svg import is_passive_svg

#: What an entry may publish from any folder. Text files, tables and archives are missing, since they can hold anything.
_DOCUMENT_SUFFIXES = tuple(
    """.pdf .ps .ps.gz .eps .dvi .djvu .epub .doc .docx .odt .rtf .ppt .pptx .pps .ppsx .odp
    .png .jpg .jpeg .gif .webp .avif .bmp .tif .tiff .ico
    .mp4 .m4v .mov .webm .ogv .avi .mkv .mpg .mpeg .wmv .mp3 .m4a .ogg .oga .opus .wav .flac""".split()
)
#: What the site's owner may publish besides, from a content folder that is also the project's own.
_WEB_SUFFIXES = (".html", ".htm", ".css", ".js", ".svg", ".woff", ".woff2", ".ttf", ".otf", ".webmanifest")
_WEB_NAMES = frozenset({"cname", "robots.txt"})
# A bibliography, or an editor's copy of one, may hold private fields even if it is not a source.
_SOURCE_NAME = re.compile(
    r"""
    \. (?: bib|bibtex|biblatex|ris|nbib|enw|ciw|ya?ml|md|markdown|bak|sav|orig|swp ) (?: \. | $ )  # refs.bib.old
    | ~$      # notes.txt~
    | ^[#~]   # ~$list.xlsx
    """,
    re.IGNORECASE | re.VERBOSE,
)
_SECRET_NAME = re.compile(
    r"""
    \. (?: sqlite3?|db3?|mdb|accdb|kdbx ) (?: -wal|-shm|-journal )? (?: \. | $ )  # desk.sqlite-wal, desk.db.gz
    | \. (?: pem|p12|pfx|ppk|jks|keytab|env|ini|cfg|conf|toml ) $                 # server.pem, mail.env
    """,
    re.IGNORECASE | re.VERBOSE,
)
# The start of an SQLite database, or of a key: "-----BEGIN RSA PRIVATE KEY-----".
_SECRET_START = re.compile(rb"SQLite format 3\0|\s*-----BEGIN [A-Z ]*PRIVATE KEY")
_SECRET_START_LENGTH = 64
# Some web servers run "paper.php.pdf" as a program.
_SCRIPT_IN_NAME = re.compile(r"\.(?:php\d?|phtml|shtml|cgi|aspx?|jsp)\.", re.IGNORECASE)


class FileRules:
    """Says of each file in a project whether it may be published."""

    def __init__(self, project: Project) -> None:
        self._root = project.root.resolve()
        self._fetched = project.fetched_folder.resolve()
        self._database = (project.root / project.config.desk.database).resolve()
        sources = project.source_paths()
        self._inputs = sources | {project.config_file.resolve()} if project.config_file else sources
        self._source_folders = {source.parent for source in sources}
        self._source_folders |= {_folder_of_pattern(source, self._root) for source in project.config.sources}

        # al-folio, a Jekyll theme, keeps its files in "assets", beside "_bibliography".
        folders = [project.content, project.root / "assets"]
        folders += [folder.parent / "assets" for folder in self._source_folders if folder.name == "_bibliography"]
        # A folder that holds the whole project, as with `content: .`, also holds what is not for the web.
        self._web_folders = {folder.resolve() for folder in folders if not self._root.is_relative_to(folder.resolve())}

    def is_source(self, file: Path) -> bool:
        """Return whether the file is the settings, a bibliography or page, or a backup of one."""
        target = file.resolve()
        if target in self._inputs or target.is_relative_to(self._fetched):
            return True
        return any(_SOURCE_NAME.search(path.name) for path in (file, target)) or is_bibliography(target)

    def is_secret(self, file: Path) -> bool:
        """Return whether the file is a database, a key or a program's settings, by its name or by its start."""
        target = file.resolve()
        database = str(self._database).casefold()
        if str(target).casefold() in {database + ending for ending in ("", "-wal", "-shm", "-journal")}:
            return True
        if any(_SECRET_NAME.search(path.name) for path in (file, target)):
            return True
        try:
            with target.open("rb") as stream:
                return _SECRET_START.match(stream.read(_SECRET_START_LENGTH)) is not None
        except OSError:
            return False  # copying it will say why it cannot be read

    def is_in_web_folder(self, file: Path) -> bool:
        """Return whether the file really stands in the content folder or in "assets", and not among members' files."""
        target = file.resolve()
        for folder in self._web_folders:
            if target.is_relative_to(folder):
                is_hidden = any(part.startswith((".", "_")) for part in target.relative_to(folder).parts)
                return not is_hidden and not self._is_among_sources(target, folder)
        return False

    def is_owners_web_file(self, file: Path) -> bool:
        """Return whether the file is a page, style sheet, script or font, and not one that a member may have sent."""
        target = file.resolve()
        names = [path.name.lower() for path in (file, target)]
        is_for_web = all(name.endswith(_WEB_SUFFIXES) or name in _WEB_NAMES for name in names)
        return is_for_web and target.is_relative_to(self._root) and not self._is_among_sources(target, self._root)

    def _is_among_sources(self, target: Path, top: Path) -> bool:
        """Return whether a folder below `top` and above the file holds bibliographies."""
        between = takewhile(lambda folder: folder != top, target.parents)
        return any(folder in self._source_folders for folder in between)


def is_document(file: Path) -> bool:
    """Return whether the file, and any file that it links to, is a document, image or recording that runs no script."""
    names = [path.name.lower() for path in (file, file.resolve())]
    if any(_SCRIPT_IN_NAME.search(name) for name in names):
        return False
    if all(name.endswith(".svg") for name in names):
        return is_passive_svg(file)
    return all(name.endswith(_DOCUMENT_SUFFIXES) for name in names)


def _folder_of_pattern(source: str, root: Path) -> Path:
    """Return an item of `sources` up to its first wildcard: "content/members" for "content/members/**/*.bib"."""
    parts = Path(source.replace("\\", "/")).parts
    return root.joinpath(*takewhile(lambda part: not glob.has_magic(part), parts)).resolve()
