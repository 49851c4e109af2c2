"""The four things that a link resolver can answer, in the same form for every resolver."""

from msgspec import Struct

from coinsgen.model import Entry


class OnlineCopy(Struct, frozen=True):
    """One place where the library's readers can get a work's full text."""

    provider: str  # the name of the database or publisher
    url: str
    coverage: str = ""  # the years or volumes that the provider has
    level: str = ""  # what the URL leads to, such as "article", "book", "issue" or "journal"; empty if not known
    is_certain: bool = True  # false if the provider has the title, but perhaps not this part of it


class ResolverDiagnostic(Struct, frozen=True):
    """The resolver could not answer. This says nothing about what the library holds."""

    uri: str  # the resolver's code for the problem, such as "sersol/diagnostics/8"
    message: str
    details: str = ""


class NoFullText(Struct, frozen=True):
    """The resolver knows of no online copy of the work."""

    citation: Entry  # the work as the resolver describes it


class FullText(Struct, frozen=True):
    """The library has at least one online copy of the work."""

    citation: Entry  # the work as the resolver describes it
    copies: tuple[OnlineCopy, ...]  # the best comes first

    @property
    def best_link(self) -> str:
        """The URL of the best copy."""
        return self.copies[0].url


class SeveralResults(Struct, frozen=True):
    """The citation fits more than one work, so the reader must choose."""

    candidates: tuple[FullText | NoFullText, ...]


Outcome = ResolverDiagnostic | SeveralResults | FullText | NoFullText


def combine_results(results: list[FullText | NoFullText]) -> Outcome:
    """Return the outcome of a reply that describes these works: a diagnostic for none, and a choice for several."""
    if not results:
        return ResolverDiagnostic("", "The resolver gave no result")
    if len(results) == 1:
        return results[0]
    return SeveralResults(tuple(results))
