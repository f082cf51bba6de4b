"""TEI P5: the frame of a document, and the choices in the schema that a mapping cannot state."""

import re
from collections.abc import Iterable, Iterator

from lxml import etree

from leggio.lower.formats import Format, templates
from leggio.lower.placing import new_element, remove
from leggio.ontology.model import Description
from leggio.ontology.rules import Element

_PROSE_OR_PARTS = {
    "msItem": "note",
    "msContents": "summary",
    "history": "summary",
    "layoutDesc": "summary",
    "handDesc": "summary",
    "decoDesc": "summary",
    "supportDesc": "support",
    "recordHist": "source",
}
"""These hold paragraphs or parts, never both. Beside parts, the paragraphs move into this child."""
_DOCTYPE = re.compile(r"^<!DOCTYPE[^>]*>\n", re.MULTILINE)


def mend(root: Element, description: Description) -> None:
    for element in list(root.iter(*(f"{{*}}{name}" for name in _PROSE_OR_PARTS))):
        paragraphs = element.findall("{*}p")
        parts = [c for c in element.iterchildren(etree.Element) if _name(c) not in ("p", "locus", "locusGrp")]
        if paragraphs and parts:
            _move_paragraphs(element, paragraphs, _PROSE_OR_PARTS[_name(element)])


def _name(element: Element) -> str:
    return etree.QName(element).localname


def _move_paragraphs(element: Element, paragraphs: list[Element], name: str) -> None:
    for paragraph in paragraphs:
        if not len(paragraph) and not (paragraph.text or "").strip():
            remove(paragraph)
            continue
        holder = None if name == "note" else element.find("{*}" + name)
        if holder is None:
            holder = new_element(element, name)
            if name != "note":
                element.insert(0, holder)
        holder.append(paragraph)


def bundle(records: Iterable[str], count: int) -> Iterator[str]:
    """Give one record as it is, and several as a `teiCorpus`."""
    if count == 1:
        yield from records
        return
    head, tail = templates().get_template("tei-corpus.xml").render(count=count).split("<!-- records -->")
    yield head
    for record in records:
        yield _DOCTYPE.sub("", record) + "\n"
    yield tail


FORMAT = Format(target="tei", template="tei.xml", bundle=bundle, finish=mend)
