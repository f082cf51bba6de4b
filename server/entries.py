"""Turn statements into the fields of a page. Labels come from the ontology, so a new field shows by itself.

A hand-made layout takes the fields that it places. Whatever is left is listed, and so nothing is lost.
"""

import re
from dataclasses import dataclass, field

from markupsafe import Markup

from leggio.ontology.model import lexical
from leggio.ontology.namespaces import compact
from leggio.ontology.reading import Statements
from leggio.ontology.text import fold, natural_key
from leggio.server.naming import Naming, in_language, is_iri
from leggio.server.outline import Outline, outline
from leggio.server.prose import Span, anchor, prose
from leggio.server.settings import is_web_address
from leggio.server.wording import Wording

_UNLISTED = frozenset(
    [
        *("rdf:type", "rdfs:label", "lg:text", "lg:position", "lg:describes", "lg:languageTag", "lg:calendar"),
        *("lg:localId", "lg:taxonomy", "ms:correspondence", "ms:unresolvedPointer", "ms:misplacedPointer"),
    ]
)
"""What a page says in another way, and what only holds a file together."""
_POINTER = re.compile(r"#[\w.-]+( #[\w.-]+)*")
_DATING = ("lg:when", "lg:notBefore", "lg:notAfter", "lg:from", "lg:to")
_YEARS = ("lg:earliestYear", "lg:latestYear")
_TARGETS = ("lg:agent", "ms:work", "lg:concept", "lg:place", "lg:url")
"""What the text of a resource is a link to."""
_IN_RUNNING_TEXT = ("lg:mention", "lg:link", "lg:date", "ms:locus", "lg:citation", "lg:placeStatement", "ms:measure")
_NAMES = ("skos:prefLabel", "rdfs:label", "skos:altLabel", "skos:hiddenLabel", "skos:notation")
_EVENTS = ("lg:Production", "lg:ProvenanceEvent", "lg:Acquisition", "lg:Restoration")
_LEADS = ("lg:name", "lg:agent", "lg:condition", "lg:type", "lg:typeText")
_SIDES, _FORMS = ("height", "width", "depth"), ("Text", "Quantity", "Min", "Max")
_DEEPEST = 40


@dataclass(slots=True)
class Field:
    prop: str
    label: str
    entries: list["Entry"]

    @property
    def is_brief(self) -> bool:
        return all(not entry.kind and len(entry.text) <= 60 for entry in self.entries)


@dataclass(slots=True)
class Entry:
    """A value, or with a `kind` a resource of the record."""

    text: str = ""
    html: Markup = field(default_factory=Markup)
    href: str | None = None
    kind: str = ""
    address: str = ""
    stated: Statements = field(default_factory=dict)
    years: str = ""
    fields: dict[str, Field] = field(default_factory=dict)
    spans: list[Span] = field(default_factory=list)

    def peek(self, *props: str) -> list["Entry"]:
        return [entry for prop in props if prop in self.fields for entry in self.fields[prop].entries]

    def take(self, *props: str) -> list["Entry"]:
        return [entry for prop in props if prop in self.fields for entry in self.fields.pop(prop).entries]

    def take_first(self, prop: str) -> list["Entry"]:
        return [self.fields[prop].entries.pop(0)] if len(self.peek(prop)) > 1 else self.take(prop)

    def take_lead(self) -> list["Entry"]:
        """Take what names a resource that has no text, unless there is too much else to run on after it."""
        prop = next((prop for prop in _LEADS if prop in self.fields), None)
        return self.take(prop) if prop and len(self.fields) <= 4 else []

    @property
    def size(self) -> str:
        """Height, width and depth as they are recorded, such as `210–215 × 150 mm`."""
        sides = [
            self.value(f"lg:{side}Text")
            or self.value(f"lg:{side}Quantity")
            or "–".join(filter(None, (self.value(f"lg:{side}Min"), self.value(f"lg:{side}Max"))))
            for side in _SIDES
        ]
        return f"{' × '.join(filter(None, sides))} {self.value('lg:unit')}".strip() if all(sides[:2]) else ""

    def take_size(self) -> str:
        self.take("lg:unit", "organ:unitOfMeasure", *(f"lg:{side}{form}" for side in _SIDES for form in _FORMS))
        return self.size

    def take_years(self) -> str:
        years, self.years = self.years, ""
        return years

    def value(self, prop: str) -> str:
        return min(map(lexical, self.stated.get(prop, ())), default="")

    def integer(self, prop: str) -> int | None:
        return next((value for value in self.stated.get(prop, ()) if isinstance(value, int)), None)


class Sheet:
    """Reads the statements of one record, in one format, for one visitor."""

    def __init__(self, naming: Naming, subjects: dict[str, Statements], format: str = "") -> None:
        self.naming = naming
        self.subjects = subjects
        self.format = format
        self.words = Wording(naming.language)
        self._read: set[str] = set()
        self._links: dict[str, tuple[Entry, set[str]]] = {}

    def entry(self, address: str, depth: int = 0) -> Entry:
        self._read.add(address)
        stated = self.subjects[address]
        types = sorted(compact(lexical(value)) for value in stated.get("rdf:type", ()))
        kind = max(types, key=lambda one: len(outline(self.format, one).children), default="rdfs:Resource")
        plan = outline(self.format, kind)
        entry = Entry(kind=kind, address=address, stated=stated)
        entry.years = self.words.years(*map(entry.integer, _YEARS))
        for prop in sorted(stated, key=lambda prop: (plan.order.get(prop, 1e9), prop)):
            if self._is_shown(prop, entry, plan) and (entries := self._values(entry, prop, plan, depth)):
                entry.fields[prop] = Field(prop, self.naming.term(prop), entries)
        for target in [prop for prop in entry.fields if prop in plan.derived]:
            self._drop_repetitions(entry, target, sorted(plan.derived[target] & entry.fields.keys() - {target}))
        for prop in [prop for prop, one in entry.fields.items() if not one.entries]:
            del entry.fields[prop]
        self._write_text(entry)
        return entry

    @staticmethod
    def _is_shown(prop: str, entry: Entry, plan: Outline) -> bool:
        stated = entry.stated
        if prop in _UNLISTED or prop in _YEARS or prop in plan.repeated or prop.startswith("src:"):
            return False
        if prop in _DATING:
            return not (entry.years and all(lexical(value).lstrip("-").isdigit() for value in stated[prop]))
        if prop == "lg:key":
            return not any(target in stated for target in _TARGETS)
        is_parsed = prop in plan.derived and not is_iri(stated[prop][0])
        return not (is_parsed and any(source in stated for source in plan.derived[prop]))

    def _values(self, entry: Entry, prop: str, plan: Outline, depth: int) -> list[Entry]:
        values = entry.stated[prop]
        literals = [value for value in values if not is_iri(value)]
        found = [self._literal(text) for text in in_language(literals, self.naming.language)] if literals else []
        if found and found[0].text.startswith("#") and prop.endswith(("ref", "Ref", "Image", "imageUrl", "genreText")):
            found = [one for one in found if not _POINTER.fullmatch(one.text)]
        if len(literals) == len(values):
            return found
        for address in sorted((lexical(value) for value in values if is_iri(value)), key=self._position):
            is_part = prop in plan.children or address.startswith(entry.address + "/")
            if is_part and address in self.subjects and address not in self._read and depth < _DEEPEST:
                found.append(self.entry(address, depth + 1))
            else:
                found.append(self._link(address)[0])
        return found

    def _position(self, address: str) -> tuple[float, list[tuple[int, str]]]:
        positions = self.subjects.get(address, {}).get("lg:position", ())
        return next((one for one in positions if isinstance(one, int)), float("inf")), natural_key(address)

    @staticmethod
    def _literal(text: str) -> Entry:
        href = text if text[:4].lower() == "http" and is_web_address(text) else None
        return Entry(text, anchor(Span(text, href)) if href else prose(text), href)

    def _link(self, address: str) -> tuple[Entry, set[str]]:
        """Give a link, and the words of all the names of what it leads to and of the places around that."""
        if address not in self._links:
            about, link = self.naming.view.about, self.naming.link(address)
            around = self.naming.above(address) if "lg:within" in about(address) else []
            names = [lexical(name) for one in (address, *around) for p in _NAMES for name in about(one).get(p, ())]
            html = Markup(", ").join(anchor(Span(*one)) for one in (link, *map(self.naming.link, around)))
            self._links[address] = (
                Entry(link.text, html, link.href, address=address),
                set(fold(" ".join(names)).split()),
            )
        return self._links[address]

    def _drop_repetitions(self, entry: Entry, target: str, sources: list[str]) -> None:
        """Of a link and the recorded value that it was made of, show one, unless the value says more."""
        links = entry.fields[target]
        addresses = {one.address for one in links.entries if one.address and not one.kind}
        named = {word for address in addresses for word in self._link(address)[1]}
        for source in sources if addresses else ():
            recorded = entry.fields[source]
            for one in list(recorded.entries):
                below = addresses & {lexical(value) for prop in _TARGETS for value in one.stated.get(prop, ())}
                if below:
                    links.entries = [link for link in links.entries if link.kind or link.address not in below]
                if below and "lg:concept" in one.stated:
                    links.entries.append(one)
                elif below or not named.issuperset(_words(one)):
                    continue
                recorded.entries = [other for other in recorded.entries if other is not one]

    def _write_text(self, entry: Entry) -> None:
        """Make links of the names inside a text, or of the text itself where it is a name."""
        entry.text = " ".join(in_language(entry.stated.get("lg:text", []), self.naming.language))
        if len(concepts := entry.peek("lg:concept")) == 1 and self._link(concepts[0].address)[1] >= set(
            fold(entry.text).split()
        ):
            entry.text = concepts[0].text
        if not entry.text:
            return
        for prop in _IN_RUNNING_TEXT:
            if prop in entry.fields:
                self._absorb(entry, entry.fields[prop])
        target = next((prop for prop in _TARGETS if [bool(one.href) for one in entry.peek(prop)] == [True]), None)
        if target and entry.kind not in _EVENTS:
            entry.href = entry.take(target)[0].href
            entry.spans = [Span(entry.text, entry.href)]
        entry.html = prose(entry.text, entry.spans)

    @staticmethod
    def _absorb(entry: Entry, inside: Field) -> None:
        for child in [child for child in inside.entries if child.text and child.text in entry.text]:
            if all(one.is_brief for one in child.fields.values()):
                inside.entries = [other for other in inside.entries if other is not child]
                notes = [f"{one.label}: {', '.join(e.text for e in one.entries)}" for one in child.fields.values()]
                title = "; ".join(filter(None, [child.years, *notes]))
                own = [Span(child.text, None, title)] if title else []
                entry.spans += [span._replace(title=span.title or title) for span in child.spans] or own
        if not inside.entries:
            del entry.fields[inside.prop]


def _words(entry: Entry) -> list[str]:
    inner = [word for one in entry.fields.values() for child in one.entries for word in _words(child)]
    return [*fold(entry.text).split(), *inner] or [""]
