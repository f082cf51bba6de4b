"""The units and texts of a manuscript, with their labels and loci, as ICCU's guidelines for the STRU ask."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field

from leggio.ontology.model import Node, named
from leggio.ontology.notations.loci import Span, spans_of
from leggio.ontology.text import clean

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_EXCERPT_LENGTH = 80


@dataclass(eq=False)
class Entry:
    """A codicological unit or a text in the table of contents."""

    label: str
    children: list["Entry"] = field(default_factory=list)
    is_unit: bool = False
    spans: list[Span] = field(default_factory=list)
    """Its own loci."""
    unread: list[str] = field(default_factory=list)
    """Those of its loci that name no leaf or page, as recorded."""
    ranges: list[tuple[int, int]] = field(default_factory=list)
    """The numbers of its first and last image, for each separate run of images."""

    def walk(self) -> Iterator["Entry"]:
        yield self
        for child in self.children:
            yield from child.walk()


def outline(manuscript: Node) -> list[Entry]:
    """Give the top entries; none for a unitary manuscript with a single text, which needs no STRU."""
    entries = _entries(manuscript)
    is_single = len(entries) == 1 and not entries[0].is_unit and not entries[0].children
    return [] if is_single else entries


def _entries(parent: Node) -> list[Entry]:
    items = [_item(item, place) for place, item in enumerate(parent.children("ms:item"), 1)]
    return items + [_unit(part, place) for place, part in enumerate(parent.children("ms:part"), 1)]


def _item(item: Node, place: int) -> Entry:
    label = _first_text(item, "ms:title") or _letter_label(item) or _untitled_label(item)
    return _entry(
        label or f"unità testuale {item.text('lg:number') or place}", _entries(item), item.children("ms:locus")
    )


def _unit(part: Node, place: int) -> Entry:
    children = _entries(part)
    label = f"unità codicologica {part.text('lg:number') or place} {_unit_title(part)}"
    entry = _entry(label, children, part.children("ms:locus") or _summary_loci(part, children))
    entry.is_unit = True
    return entry


def _entry(label: str, children: list[Entry], loci: list[Node]) -> Entry:
    entry = Entry(clean(_NOT_IN_XML.sub(" ", label)), children)
    for locus in loci:
        attributes = "-".join(filter(None, (locus.text("ms:from"), locus.text("ms:to"))))
        if spans := spans_of(locus):
            entry.spans += [span for span in spans if span not in entry.spans]
        elif recorded := locus.text("lg:text") or attributes:
            entry.unread.append(recorded)
    return entry


def _first_text(node: Node, prop: str) -> str:
    return next((text for child in node.children(prop) if (text := child.text("lg:text"))), "")


def _cited_titles(note: Node) -> list[Node]:
    return note.children("ms:title") + [one for one in note.children("lg:mention") if one.kind == "lg:CitedTitle"]


def _without(note: Node, inner: list[Node]) -> str:
    """Give a note's text without the words of some resources that stand in it."""
    text = note.text("lg:text") or ""
    for node in inner:
        text = text.replace(node.text("lg:text") or "", "", 1)
    return text


def _unit_title(part: Node) -> str:
    in_summary = (title.text("lg:text") for note in part.children("ms:summary") for title in _cited_titles(note))
    headings = (_without(head, head.children("ms:locus")) for head in part.children("ms:heading"))
    candidates = (
        _first_text(part, "ms:title"),
        *in_summary,
        *(text.replace("()", "").strip(" ,:;") for text in headings),
    )
    return next(filter(None, candidates), None) or part.text("lg:name") or ""


def _summary_loci(part: Node, children: list[Entry]) -> list[Node]:
    """Give the loci in a summary or a heading that are the unit's own, and not a leaf mentioned in passing."""
    for note in part.children("ms:summary") + part.children("ms:heading"):
        loci = note.children("ms:locus")
        stands_alone = len(re.findall(r"\w{3,}", _without(note, loci + _cited_titles(note)))) <= 1
        if loci and stands_alone:
            return loci
        texts = [span for child in children for below in child.walk() for span in below.spans if not span.start.roman]
        for chosen in (*([locus] for locus in loci), loci):
            spans = [span for locus in chosen for span in spans_of(locus)]
            if texts and all(any(_holds(span, text) for span in spans) for text in texts):
                return chosen
            if not texts and len(loci) == 1 and any(span.start != span.stop for span in spans):
                return chosen
    return []


def _holds(outer: Span, inner: Span) -> bool:
    starts_before = outer.start.roman or outer.start.number <= inner.start.number
    return starts_before and bool(
        outer.stop and (outer.stop.roman or (inner.stop or inner.start).number <= outer.stop.number)
    )


def _names(item: Node, role: str) -> str:
    """Name those who have a role in an item."""
    agents = item.children("lg:responsibility")
    chosen = (agent.text("lg:text") for agent in agents if named(f"voc:role-{role}") in agent.values.get("lg:role", ()))
    return " e ".join(dict.fromkeys(filter(None, chosen)))


def _letter_label(item: Node) -> str:
    sender, recipient = _names(item, "sender"), _names(item, "recipient")
    if item.kind != "ms:Letter" and not sender and not recipient:
        return ""
    return "Lettera" + (sender and f" di {sender}") + (recipient and f" a {recipient}")


def _untitled_label(item: Node) -> str:
    """Name a text by its author and its opening words, or else by what the cataloguer says of it."""
    author = _names(item, "author")
    opening = _first_text(item, "ms:rubric") or _first_text(item, "ms:incipit")
    words = opening or ("" if author else _first_text(item, "lg:note"))
    short = textwrap.shorten(words, _EXCERPT_LENGTH, placeholder="…") if " " in words[:_EXCERPT_LENGTH] else words
    return ", ".join(filter(None, (author, short)))
