"""Reading the names of people and organisations: by BibTeX's rules where those were followed, by shape where not."""

from coinsgen.formats.values.names.lists import NameList, read_names
from coinsgen.formats.values.names.protection import as_contribution_marks, protect_name
from coinsgen.formats.values.names.single import read_name

__all__ = ["NameList", "as_contribution_marks", "protect_name", "read_name", "read_names"]
