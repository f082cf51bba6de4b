"""The command that writes XML: `lower`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from leggio.cli.console import counted, output_to, progress_bar, report, say
from leggio.cli.options import DEFAULT_STORE, OutputOption, StoreOption


class Target(StrEnum):
    tei = "tei"
    iccd = "iccd"
    master = "master"
    mmss = "mmss"


def lower(
    ids: Annotated[list[str] | None, typer.Argument(metavar="ID...")] = None,
    every: Annotated[bool, typer.Option("--all", help="Every record that the format is for.")] = False,
    to: Annotated[Target | None, typer.Option("--to", help="By default the record's own format.")] = None,
    rdf_file: Annotated[
        Path | None, typer.Option("--from", metavar="RDF_FILE", help="Read this, not the store.")
    ] = None,
    output: OutputOption = None,
    out_dir: Annotated[Path | None, typer.Option("--out-dir", metavar="DIR", help="Write <id>.xml for each.")] = None,
    store: StoreOption = DEFAULT_STORE,
) -> None:
    """Write records from the graph as XML."""
    from leggio.lowering import Selection, lower_all, write_document, write_folder

    if bool(ids) == every:
        raise typer.BadParameter("give either ids or --all")
    if output and out_dir:
        raise typer.BadParameter("give either -o or --out-dir")
    selection = Selection(rdf_file or store, ids or None, is_file=rdf_file is not None)
    with progress_bar("Lowering") as progress:
        outcomes = lower_all(selection, to and to.value, progress)
        if out_dir:
            written = write_folder(outcomes, out_dir)
        else:
            with output_to(output) as stream:
                written = write_document(outcomes, stream)
    if out_dir or not written.records:
        say(f"Wrote {counted(written.records, 'record')}.")
    report(written.problems, written.records)


COMMANDS = {"lower": lower}
