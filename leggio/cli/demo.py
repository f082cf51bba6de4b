"""The command that shows what Leggio does: `demo`."""

from pathlib import Path
from tempfile import TemporaryDirectory

import typer

from leggio.cli.console import print_table
from leggio.cli.options import open_catalogue

SAMPLES = Path(__file__).parent.parent / "samples"
_QUESTION = Path(__file__).parent / "demo.rq"


def demo() -> None:
    """Try Leggio on its invented sample records. Nothing is kept."""
    with TemporaryDirectory() as folder:
        catalogue = open_catalogue(Path(folder))
        typer.echo(f"Loaded {catalogue.load(SAMPLES).added} sample records.\n")
        typer.echo("Which manuscripts and organs were made between 1700 and 1750?")
        answer = catalogue.query(_QUESTION.read_text(encoding="utf-8"))
        print_table(answer.variables, answer.texts())
        typer.echo("\nA TEI record, written from the graph:")
        typer.echo(catalogue.lower("valdoro-biblioteca-civica-ms-12"))


COMMANDS = {"demo": demo}
