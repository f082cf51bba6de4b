"""Each record's findings with their files and lines, which the graph leaves out."""

import json
import sqlite3
from typing import TYPE_CHECKING, Any, NamedTuple

from leggio.ontology.model import Description

if TYPE_CHECKING:
    from leggio.sparql.packet import Packet
    from leggio.sparql.transaction import Transaction


class Checked(NamedTuple):
    shapes: str
    """The digest of the shapes that the record was held to."""
    rows: list[Any]


def checked(ledger: sqlite3.Connection, record_id: str) -> Checked | None:
    """Give what was found in a record, or None if it was not validated."""
    try:
        row = ledger.execute("SELECT shapes, found FROM findings WHERE id = ?", (record_id,)).fetchone()
    except sqlite3.OperationalError:  # the store is older than this table
        return None
    return Checked(row[0], [tuple(one) for one in json.loads(row[1])]) if row else None


class _Findings:
    schema = "CREATE TABLE IF NOT EXISTS findings (id TEXT PRIMARY KEY, shapes TEXT, found TEXT);"

    def extract(self, description: Description) -> None:
        """Validation works on many records at once, and sets this afterwards."""

    def put(self, ledger: sqlite3.Connection, packet: "Packet", extract: Checked | None) -> None:
        if extract:
            ledger.execute(
                "INSERT INTO findings VALUES (?, ?, ?)", (packet.id, extract.shapes, json.dumps(extract.rows))
            )

    def remove(self, ledger: sqlite3.Connection, record_id: str) -> None:
        ledger.execute("DELETE FROM findings WHERE id = ?", (record_id,))

    def settle(self, change: "Transaction") -> None:
        pass


INDEX = _Findings()
