"""Find the records of an ICCD document."""

import re
from collections.abc import Iterator

from lxml import etree

from leggio.errors import Problem
from leggio.lift.parsing import stream
from leggio.lift.sources import Source
from leggio.lift.walker import Found
from leggio.ontology.rules import Element

_RECORD_TYPE = "{*}CD/{*}TSK"


def holds_records(root: Element) -> bool:
    return root.find(".//" + _RECORD_TYPE) is not None


def split(source: Source) -> Iterator[Source]:
    """Cut a large file into one source a record, holding one record in memory at a time."""
    for record in stream(source, "{*}scheda", "{*}SMO"):
        data = etree.tostring(record, encoding="utf-8", with_tail=False)
        yield Source(source.name, len(data), data, line_offset=(record.sourceline or 1) - 1)
        record.clear()
        while (parent := record.getparent()) is not None and record.getprevious() is not None:
            del parent[0]


def find_records(root: Element, file: str) -> Iterator[Found | Problem]:
    for codes in root.iter("{*}CD"):
        record = codes.getparent()
        if record is None:
            continue
        kind = (codes.findtext("{*}TSK") or "").strip()
        code = "".join((codes.findtext("{*}NCT/{*}" + part) or "").strip() for part in ("NCTR", "NCTN", "NCTS"))
        if kind.upper() != "SMO":
            yield Problem(file, record.sourceline, f"is a record of type {kind}: only SMO (organs) is read")
        elif not re.fullmatch(r"\w{1,40}", code):
            yield Problem(file, record.sourceline, "has no usable CD/NCT (Codice univoco): fill NCTR and NCTN")
        else:
            yield Found(code, "smo", record, record)
