"""RDF to XML."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from lxml import etree

from leggio.errors import LoweringError
from leggio.lower.formats import format_named, templates
from leggio.lower.replay import Replay
from leggio.lower.writer import Writer, pending_values
from leggio.ontology.derive import fill_recorded
from leggio.ontology.layout import NODE_MARK
from leggio.ontology.mapping_reader import formats, mapping
from leggio.ontology.model import Description, Node, Value
from leggio.ontology.rules import Element

__all__ = ["Lowered", "as_document", "kinds_written_as", "lower_marked", "lower_record", "target_format"]

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'


@dataclass(frozen=True)
class Lowered:
    """One record as XML, without a declaration or an envelope."""

    id: str
    format: str
    xml: str
    left_out: list[str] = field(default_factory=list)
    """Says of each value that the format has no room for which it is."""


def kinds_written_as(to: str) -> set[str]:
    """Name the classes of the objects that a value of `--to` is for."""
    kinds = {mapping(name).object_kind for name in formats() if format_named(name).target == to}
    if not kinds:
        targets = sorted({format_named(name).target for name in formats()})
        raise LoweringError(f'"{to}" is not a record format. The formats are: {", ".join(targets)}')
    return kinds


def target_format(description: Description, to: str | None) -> str:
    """Name the mapping that `--to` means for a record."""
    if to is None or format_named(description.format).target == to:
        return description.format
    fitting = [name for name in formats() if mapping(name).object_kind == description.object.kind]
    targets = {format_named(name).target: name for name in sorted(fitting, key=lambda n: n == format_named(n).target)}
    if to not in targets:
        raise LoweringError(f"{description.id} cannot be written as {to}; it can be as: {', '.join(sorted(targets))}")
    return targets[to]


def lower_record(description: Description, to: str | None = None) -> Lowered:
    """Write a record: from its layout when it has one for this format, else from the template."""
    name = target_format(description, to)
    replay = Replay(description) if description.layout and name == description.format else None
    if replay and not replay.changed and not pending_values(description, mapping(name), replay.used):
        xml, left_out = replay.xml, []
    else:
        root, unplaced = _write(description, name, replay)
        etree.strip_attributes(root, NODE_MARK)
        xml = _serialise(root)
        _parse(xml, description)
        left_out = [f"{prop} of <{node.iri}> has no place in the XML" for node, prop, _ in unplaced]
    return Lowered(description.id, name, format_named(name).on_request(xml) if to else xml, left_out)


def lower_marked(description: Description) -> tuple[Element, list[tuple[Node, str, Value]]]:
    """Write a record that has a layout as a tree with marks, and give what found no place in it."""
    root, unplaced = _write(description, description.format, Replay(description))
    return _parse(_serialise(root), description), unplaced


def as_document(format: str, records: Iterable[str], count: int) -> Iterator[str]:
    """Yield, piece by piece, the document that holds `count` lowered records."""
    yield DECLARATION
    yield from format_named(format).bundle(records, count)
    yield "\n"


def _write(description: Description, name: str, first: Replay | None) -> tuple[Element, list[tuple[Node, str, Value]]]:
    format = format_named(name)
    fill_recorded(description, skip=first.nodes if first else set())
    format.prepare(description)
    if first:
        replay = Replay(description, Replay(description).edits_made(), marks=True)
        xml, used = replay.xml, replay.used
    else:
        xml, used = templates().get_template(format.template).render(description=description), set()
    root = _parse(xml, description)
    writer = Writer(description, mapping(name), pending_values(description, mapping(name), used))
    try:
        writer.write(root, is_template=first is None)
    except ValueError as error:
        raise LoweringError(f"{description.id} holds a value that XML cannot: {error}") from None
    format.finish(root, description)
    unplaced = list(writer.unplaced())
    inside = {below for _, _, value in unplaced if isinstance(value, Node) for below in value.walk()}
    return root, [statement for statement in unplaced if statement[0] not in inside]


def _parse(xml: str, description: Description) -> Element:
    try:
        return etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError as error:
        raise LoweringError(f"{description.id} holds a value that XML cannot: {error.msg}") from None


def _serialise(root: Element) -> str:
    nodes = [*reversed(list(root.itersiblings(preceding=True))), root, *root.itersiblings()]
    lines = [etree.tostring(node, encoding="unicode", with_tail=False) for node in nodes]
    if doctype := root.getroottree().docinfo.doctype:
        lines.insert(nodes.index(root), doctype)
    return "\n".join(lines)
