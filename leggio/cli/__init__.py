"""The command line. Each command imports what it needs when it runs, so that `--help` is quick."""

import os
import sys

import typer

from leggio.cli import change, convert, demo, lower, query
from leggio.cli.console import say
from leggio.errors import LeggioError

app = typer.Typer(
    name="leggio",
    help="One knowledge graph for manuscript (TEI, MOL) and pipe-organ (ICCD SMO) records.\n\n"
    "Exit status: 0 done; 1 done, with violations found or records refused; 2 nothing could be done.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(convert.lift)
app.command()(change.load)
app.command("list")(query.list_records)
app.command()(query.query)
app.command()(lower.lower)
app.command()(change.update)
app.command()(change.remove)
app.command()(convert.export)
app.command()(demo.demo)


def main() -> None:
    try:
        app()
    except LeggioError as error:
        say(str(error))
        sys.exit(2)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        say(f"{error.filename or 'Output'}: {error.strerror or error}")
        sys.exit(2)
