"""One RDF knowledge graph for Italy's manuscript and pipe-organ records."""

from importlib import import_module
from typing import TYPE_CHECKING

from leggio.errors import LeggioError, Problem

if TYPE_CHECKING:
    from leggio.catalogue import Catalogue
    from leggio.lifting import lift_files
    from leggio.outcomes import Changes, Written
    from leggio.sparql.answers import Answer

__all__ = ["Answer", "Catalogue", "Changes", "LeggioError", "Problem", "Written", "lift_files"]

_HOMES = {
    "Answer": "sparql.answers",
    "Catalogue": "catalogue",
    "Changes": "outcomes",
    "Written": "outcomes",
    "lift_files": "lifting",
}


def __getattr__(name: str) -> object:
    """Import on first use, so that the command line starts quickly."""
    if name not in _HOMES:
        raise AttributeError(f"module 'leggio' has no attribute {name!r}")
    return getattr(import_module(f"leggio.{_HOMES[name]}"), name)
