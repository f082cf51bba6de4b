"""Put records into a store."""

from contextlib import closing
from functools import partial

from leggio.errors import Problem
from leggio.intake import Intake, Paths
from leggio.ontology.model import Description
from leggio.outcomes import Changes, Progress
from leggio.sparql.indexes import indexes
from leggio.sparql.packet import Packet, pack
from leggio.sparql.transaction import Transaction


def finish_for_store(descriptions: list[Description], *, validate: bool) -> list[Packet]:
    """Do all the work on some records that needs no store. This runs in the workers."""
    packets = [pack(description) for description in descriptions]
    for description, packet in zip(descriptions, packets, strict=True):
        packet.extras = {name: index.extract(description) for name, index in indexes().items()}
    return packets


def store_packet(change: Transaction, packet: Packet, changes: Changes, *, force: bool = False) -> None:
    """Store a record unless the store holds that very record, and count it."""
    old = change.stored(packet.id)
    if old is None:
        changes.added += 1
    elif old.digest != packet.digest:
        changes.replaced += 1
    else:
        changes.unchanged += 1
    if packet.violations:
        changes.invalid.append(packet.id)
    if force or old is None or old.digest != packet.digest or (packet.findings is not None and not old.validated):
        change.put(packet)


def conclude(change: Transaction, changes: Changes, *, strict: bool) -> Changes:
    """Commit, unless the change is strict and something is wrong."""
    changes.refused = strict and bool(changes.problems or changes.invalid)
    if not changes.refused and (kept := change.commit()):
        changes.notes.append(
            f"{kept} statements belong to no record. They are kept, and withheld from the public, "
            f"in the graph <{change.graphs.additions()}>"
        )
    return changes


def load(change: Transaction, paths: Paths, *, strict: bool, validate: bool, progress: Progress | None) -> Changes:
    changes = Changes()
    intake = Intake(change.graphs.base, partial(finish_for_store, validate=validate), progress, change.keep)
    with closing(intake.run(paths)) as outcomes:
        for found in outcomes:
            if isinstance(found, Problem):
                changes.problems.append(found)
            else:
                store_packet(change, found, changes)
    return conclude(change, changes, strict=strict) if changes.records else changes
