"""ICCD's Scheda SMO: the envelope around lowered records."""

from collections.abc import Iterable, Iterator

from leggio.lower.formats import Format


def bundle(records: Iterable[str], count: int) -> Iterator[str]:
    yield "<schede>\n"
    for record in records:
        yield f"  {record}\n"
    yield "</schede>"


FORMAT = Format(target="iccd", template="smo.xml", bundle=bundle)
