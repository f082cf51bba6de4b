"""Tell a record of Manus OnLine from other TEI, and find its id."""

import re

from leggio.ontology.rules import Element

_CNMD = re.compile(r"CNMD\W?([0-9]{1,10})", re.IGNORECASE)
_HEADER_NUMBER = "../../{*}publicationStmt/{*}idno[@type='CNMD']"
_SIGNS = (
    _HEADER_NUMBER,
    "../../{*}editionStmt/{*}edition[@n='tei-mol-1.0-2022']",
    ".//{*}idno[@type='collocazione-fisica']",
    ".//{*}measure[@type='Guardieiniziali']",
)


def mol_id(element: Element) -> str | None:
    """Give `CNMD` and ten digits, however the record spells them."""
    spellings = [
        element.get("{http://www.w3.org/XML/1998/namespace}id"),
        element.get("n"),
        "CNMD" + (element.findtext(_HEADER_NUMBER) or "").strip(),
    ]
    return next((f"CNMD{found[1]:0>10}" for text in spellings if (found := _CNMD.fullmatch(text or ""))), None)


def is_mol(element: Element) -> bool:
    return mol_id(element) is not None or any(element.find(path) is not None for path in _SIGNS)
