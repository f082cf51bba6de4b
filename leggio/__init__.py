"""One RDF knowledge graph for Italy's manuscript and pipe-organ records."""

from importlib import import_module
from typing import TYPE_CHECKING

from leggio.errors import LeggioError, Problem

if TYPE_CHECKING:
    from leggio.catalogue import Catalogue
    from leggio.lifting import lift_files
    from leggio.outcomes import Changes, Written
    from leggio.shapes.findings import Finding, Report
    from leggio.sparql.answers import Answer
    from leggio.stru import Stru, make_stru
    from leggio.stru_batch import StruSummary
    from leggio.validation import validate_bytes, validate_files

__all__ = [
    "Answer",
    "Catalogue",
    "Changes",
    "Finding",
    "LeggioError",
    "Problem",
    "Report",
    "Stru",
    "StruSummary",
    "Written",
    "lift_files",
    "make_stru",
    "validate_bytes",
    "validate_files",
]

_HOMES = {
    "Answer": "sparql.answers",
    "Catalogue": "catalogue",
    "Changes": "outcomes",
    "Finding": "shapes.findings",
    "Report": "shapes.findings",
    "Stru": "stru",
    "StruSummary": "stru_batch",
    "Written": "outcomes",
    "lift_files": "lifting",
    "make_stru": "stru",
    "validate_bytes": "validation",
    "validate_files": "validation",
}


def __getattr__(name: str) -> object:
    """Import on first use, so that the command line starts quickly."""
    if name not in _HOMES:
        raise AttributeError(f"module 'leggio' has no attribute {name!r}")
    return getattr(import_module(f"leggio.{_HOMES[name]}"), name)
