"""Research in Python: the library of named queries, on a catalogue or on another store."""

from collections.abc import Mapping
from typing import Protocol

from leggio.sparql.answers import Answer
from leggio.sparql.library import GROUPS, Chart, NamedQuery, library, named_query
from leggio.sparql.parameters import Parameter

__all__ = ["GROUPS", "Chart", "NamedQuery", "Parameter", "ask", "library", "named_query"]


class Queryable(Protocol):
    """A `Catalogue` or an `Endpoint`."""

    def query(self, sparql: str) -> Answer: ...


def ask(source: Queryable, name: str, values: Mapping[str, object] | None = None, *, language: str = "en") -> Answer:
    """Answer a query of the library."""
    return source.query(named_query(name).bind(values, language=language))
