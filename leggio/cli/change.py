"""The commands that change a store: `load`, `update` and `remove`."""

from typing import Annotated

import typer

from leggio.cli.console import counted, progress_bar, say
from leggio.cli.options import (
    DEFAULT_STORE,
    BaseOption,
    PathsArgument,
    SchedulerOption,
    StoreOption,
    WaitOption,
    open_catalogue,
    sparql_text,
)
from leggio.outcomes import Changes

StrictOption = Annotated[bool, typer.Option("--strict", help="Change nothing if anything is wrong.")]
ValidateOption = Annotated[bool, typer.Option("--validate/--no-validate", help="Check the records against the shapes.")]


def _conclude(changes: Changes, *, idle: str) -> None:
    for line in (*changes.problems, *changes.notes, *changes.first_violations):
        say(str(line))
    if changes.invalid:
        found = f"{counted(changes.violations, 'violation')} in {counted(len(changes.invalid), 'record')}"
        command = "`leggio validate PATH`" if changes.refused else "`leggio validate`"
        say(f"{found}: {command} gives the full report.")
    counts = {
        "added": changes.added,
        "replaced": changes.replaced,
        "unchanged": changes.unchanged,
        "removed": changes.removed,
        "left out": len(changes.problems),
    }
    if changes.refused:
        say("Nothing was changed, because of --strict.")
    elif changes.records or changes.removed:
        say("Records: " + ", ".join(f"{count:,} {what}" for what, count in counts.items() if count) + ".")
    else:
        say(idle)
    if changes.problems or changes.invalid:
        raise typer.Exit(1 if changes.records else 2)


def load(
    paths: PathsArgument,
    strict: StrictOption = False,
    validate: ValidateOption = True,
    base: BaseOption = None,
    scheduler: SchedulerOption = None,
    wait: WaitOption = 600,
    store: StoreOption = DEFAULT_STORE,
) -> None:
    """Lift (or read RDF), validate and store. A record replaces the one with its id."""
    with progress_bar("Loading") as progress:
        catalogue = open_catalogue(store, base=base, wait=wait)
        changes = catalogue.load(*paths, strict=strict, validate=validate, progress=progress, scheduler=scheduler)
    _conclude(changes, idle="Nothing was loaded.")


def update(
    sparql: Annotated[str, typer.Argument(metavar="SPARQL|FILE", help="A SPARQL update, or a file of one.")],
    strict: StrictOption = False,
    validate: ValidateOption = True,
    wait: WaitOption = 600,
    store: StoreOption = DEFAULT_STORE,
) -> None:
    """Change records with a SPARQL update."""
    changes = open_catalogue(store, wait=wait).update(sparql_text(sparql), strict=strict, validate=validate)
    _conclude(changes, idle="No record changed.")


def remove(
    ids: Annotated[list[str], typer.Argument(metavar="ID...")],
    wait: WaitOption = 600,
    store: StoreOption = DEFAULT_STORE,
) -> None:
    """Remove records."""
    _conclude(open_catalogue(store, wait=wait).remove(*ids), idle="No record was removed.")


COMMANDS = {"load": load, "update": update, "remove": remove}
