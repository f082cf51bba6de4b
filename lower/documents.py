"""Turn a lowered tree into text, with what stands around its root."""

import re

from lxml import etree

from leggio.ontology.rules import Element

_DOCTYPE = re.compile(r"^<!DOCTYPE[^>]*>\n", re.MULTILINE)


def serialise(root: Element) -> str:
    nodes = [*reversed(list(root.itersiblings(preceding=True))), root, *root.itersiblings()]
    lines = [etree.tostring(node, encoding="unicode", with_tail=False) for node in nodes]
    if doctype := root.getroottree().docinfo.doctype:
        lines.insert(nodes.index(root), doctype)
    return "\n".join(lines)


def without_doctype(xml: str) -> str:
    """Make a record fit to stand inside another document."""
    return _DOCTYPE.sub("", xml, count=1)
