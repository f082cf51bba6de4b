"""The commands that ask: `query` and `list`."""

from enum import StrEnum
from typing import Annotated

import typer

from leggio.cli.console import counted, print_table, say
from leggio.cli.options import DEFAULT_STORE, StoreOption, open_catalogue, sparql_text


class AnswerFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def query(
    sparql: Annotated[str, typer.Argument(metavar="SPARQL|FILE", help="A SPARQL query, or a file of one.")],
    format: Annotated[AnswerFormat, typer.Option("--format")] = AnswerFormat.table,
    store: StoreOption = DEFAULT_STORE,
) -> None:
    """Answer a SPARQL query. The prefixes lg:, ms:, organ: and voc: need no declaration."""
    answer = open_catalogue(store).query(sparql_text(sparql))
    if format == AnswerFormat.json:
        typer.echo(answer.to_json().encode())
    elif format == AnswerFormat.csv:
        typer.echo(answer.to_csv().encode(), nl=False)
    elif answer.boolean is not None:
        typer.echo(str(answer.boolean).lower())
    else:
        print_table(answer.variables, answer.texts())
        say(counted(len(answer), "row"))


def list_records(store: StoreOption = DEFAULT_STORE) -> None:
    """List the records in the store, with their ids."""
    with open_catalogue(store).snapshot() as snapshot:
        print_table(["id", "format", "file"], [[e.id, e.format, e.file] for e in snapshot.ledger.entries()])


COMMANDS = {"query": query, "list": list_records}
