"""Side indexes: tables in the ledger that follow the records. Each module here holds one, as `INDEX`."""

import pkgutil
from functools import cache
from importlib import import_module
from sqlite3 import Connection
from typing import TYPE_CHECKING, Any, Protocol

from leggio.ontology.model import Description

if TYPE_CHECKING:
    from leggio.sparql.packet import Packet
    from leggio.sparql.transaction import Transaction


class Index(Protocol):
    schema: str
    """SQL that creates the tables if they do not exist."""

    def extract(self, description: Description) -> Any:
        """In a worker, after deriving: give what to keep of a record. It must pickle."""

    def put(self, ledger: Connection, packet: "Packet", extract: Any) -> None: ...

    def remove(self, ledger: Connection, record_id: str) -> None: ...

    def settle(self, change: "Transaction") -> None:
        """Before a commit, when the new generation's graph holds every record and shared resource."""


@cache
def indexes() -> dict[str, Index]:
    return {found.name: import_module(f"{__name__}.{found.name}").INDEX for found in pkgutil.iter_modules(__path__)}
