"""The pages of records, of their parts, and of what records share."""

from collections import Counter
from typing import NamedTuple

from fastapi import Response

from leggio.ontology.model import lexical, named
from leggio.ontology.namespaces import compact
from leggio.ontology.reading import Statements
from leggio.ontology.text import fold
from leggio.publishing import Hit
from leggio.server.charts import by_century
from leggio.server.entries import Entry
from leggio.server.layouts import LINKS_OUT, arranged
from leggio.server.naming import Link, is_iri
from leggio.server.paging import Paged
from leggio.server.sheet import Sheet
from leggio.server.visit import Visit

_HELD = ("lg:heldIn", "lg:heldBy")
_VAGUE = ("lg:agent", "lg:place", "lg:concept", "lg:type", "lg:role", "ms:work")
"""Properties that say less than the class of their subject does."""
_MATCHES = ("skos:exactMatch", "skos:closeMatch", "owl:sameAs")


def _sheet(visit: Visit, hit: Hit) -> tuple[str, Sheet]:
    root, subjects = visit.view.record(hit.id)
    subjects[hit.iri] = visit.view.about(hit.iri) | subjects.get(hit.iri, {})
    return root, Sheet(visit.naming, subjects, min(map(lexical, subjects[root].get("lg:format", ())), default=""))


def record(visit: Visit, hit: Hit) -> Response:
    root, sheet = _sheet(visit, hit)
    entry, about = sheet.entry(hit.iri), sheet.entry(root)
    about.take("lg:format", "lg:id")
    heading = entry.take("ms:heading")[0].html if [one.fields for one in entry.peek("ms:heading")] == [{}] else None
    out = [one.fields.pop(prop) for one in (entry, about) for prop in LINKS_OUT if prop in one.fields]
    return visit.page(
        "record.html",
        hit=hit,
        heading=heading,
        unit=arranged(entry, sheet),
        about=about,
        links_out=out,
        names=_names_in(visit, sheet.subjects),
        here=visit.root + visit.naming.own_path(hit.iri),
        xml="ICCD XML"
        if hit.kind == "lg:Organ"
        else f"{sheet.format.upper() if sheet.format == 'master' else 'TEI'} XML",
    )


def _names_in(visit: Visit, subjects: dict[str, Statements]) -> list[tuple[Link, str]]:
    """List the people and bodies of a record, each with their roles."""
    roles: dict[str, set[str]] = {}
    for stated in subjects.values():
        for agent in stated.get("lg:agent", ()):
            roles.setdefault(lexical(agent), set()).update(map(lexical, stated.get("lg:role", ())))
    names = [(visit.naming.link(one), ", ".join(sorted(map(visit.naming.label, own)))) for one, own in roles.items()]
    return sorted(names, key=lambda name: (name[0].text.casefold(), name[0].href or ""))


def part(visit: Visit, hit: Hit, address: str) -> Response:
    _, sheet = _sheet(visit, hit)
    entry = sheet.entry(address)
    unit = arranged(entry, sheet) if entry.kind == "ms:Part" else None
    here = visit.root + visit.naming.own_path(address)
    return visit.page("part.html", hit=hit, entry=entry, unit=unit, here=here)


class Match(NamedTuple):
    other: Link
    is_exact: bool
    evidence: str
    records: int


def _matches(visit: Visit, address: str) -> list[Match]:
    view, found = visit.view, []
    for match in sorted(view.subjects("lg:between", address)):
        stated = view.about(match)
        is_exact = any(lexical(kind).endswith("exactMatch") for kind in stated.get("lg:matchKind", ()))
        evidence = "; ".join(visit.naming.texts(match, "lg:matchEvidence"))
        for other in set(map(lexical, stated["lg:between"])) - {address}:
            found.append(Match(visit.naming.link(other), is_exact, evidence, len(view.pointing_at(other))))
    return found


def _with_authority(visit: Visit, address: str) -> Entry:
    """Read a resource together with the concept that holds its names and its ids elsewhere."""
    view, stated = visit.view, Statements()
    for subject in (address, *view.subjects("foaf:focus", address)):
        for prop, values in view.about(subject).items():
            if subject == address or prop not in ("rdf:type", "foaf:focus", "skos:inScheme"):
                outward = [v for v in values if prop not in _MATCHES or not lexical(v).startswith(view.base)]
                stated[prop] = list(dict.fromkeys([*stated.get(prop, ()), *outward]))
    placed = ("skos:prefLabel", "skos:hiddenLabel", "skos:definition", "lg:within", "skos:broader", "lg:match")
    listed = {prop: values for prop, values in stated.items() if values and prop not in placed}
    return Sheet(visit.naming, {address: listed}).entry(address)


def _how(visit: Visit, pointers: list[tuple[str, str]]) -> str:
    """Say in which roles a record names a resource."""
    naming, ways = visit.naming, Counter[str]()
    for subject, prop in sorted(pointers)[:12]:
        stated = visit.view.about(subject)
        kind = min((compact(lexical(kind)) for kind in stated.get("rdf:type", ())), default="")
        if "lg:role" in stated and prop in ("lg:agent", "lg:place"):
            ways.update(naming.label(lexical(role)) for role in stated["lg:role"])
        elif prop in _HELD:
            ways[visit.words.pick("kept here", "conservato qui")] += 1
        elif not kind.endswith(("Entry", "Term", "Statement", "Action", "Category")):
            ways[naming.term(kind if prop in _VAGUE else prop)] += 1
    return ", ".join(way for way, _ in ways.most_common(4))


def shared(visit: Visit, address: str) -> Response:
    """A person, a place, a work or a concept, with the records that point at it."""
    view, naming, asked = visit.view, visit.naming, visit.request.query_params
    address = min((lexical(one) for one in view.about(address).get("foaf:focus", ()) if is_iri(one)), default=address)
    if named("skos:ConceptScheme") in view.about(address).get("rdf:type", ()):
        return scheme(visit, address)
    pointing = view.pointing_at(address)
    everything = [view.searcher.records[record_id] for record_id in pointing]
    kind = {"manuscript": "lg:Manuscript", "organ": "lg:Organ"}.get(asked.get("kind", ""))
    page = Paged([hit for hit in everything if kind in (None, hit.kind)], asked.get("page"))
    below = [*view.subjects("lg:within", address), *view.subjects("skos:broader", address)]
    types = {compact(lexical(one)) for one in view.about(address).get("rdf:type", ())}
    return visit.page(
        "shared.html",
        address=address,
        here=visit.root + (naming.path(address) or naming.own_path(address)),
        kinds=sorted(map(naming.term, types - {"lg:Place", "lg:Agent", "skos:Concept"} or types)),
        entry=_with_authority(visit, address),
        above=[naming.link(one) for one in naming.above(address)],
        below=naming.links(below),
        matches=_matches(visit, address),
        counts=Counter(hit.kind for hit in everything),
        kind=kind,
        facet=view.searcher.facet_of(address.removeprefix(view.base)),
        chart=by_century(everything, visit.words) if len(everything) > 5 else None,
        page=page,
        roles={hit.id: _how(visit, pointing[hit.id]) for hit in page.items},
    )


def scheme(visit: Visit, address: str) -> Response:
    view, naming = visit.view, visit.naming
    if (key := (address, visit.language)) not in view.memo:
        view.memo[key] = sorted(view.subjects("skos:inScheme", address), key=lambda one: (fold(naming.label(one)), one))
    page = Paged(view.memo[key], visit.request.query_params.get("page"), 150)
    return visit.page("scheme.html", address=address, here=naming.href(address), page=page)
