"""Clients that ask a library's link resolver for full text. Each gives one of the same four outcomes."""

from coinsgen.services.resolvers.alma import Alma
from coinsgen.services.resolvers.client import ResolverClient
from coinsgen.services.resolvers.link360 import Link360
from coinsgen.services.resolvers.outcomes import (
    FullText,
    NoFullText,
    OnlineCopy,
    Outcome,
    ResolverDiagnostic,
    SeveralResults,
)
from coinsgen.services.resolvers.sfx import Sfx

__all__ = [
    "Alma",
    "FullText",
    "Link360",
    "NoFullText",
    "OnlineCopy",
    "Outcome",
    "ResolverClient",
    "ResolverDiagnostic",
    "SeveralResults",
    "Sfx",
]
