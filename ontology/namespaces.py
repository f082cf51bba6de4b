"""Namespaces, and the prefixed names by which the code refers to terms."""

from functools import lru_cache

ROOT = "https://w3id.org/leggio/"
DEFAULT_BASE = "http://localhost:8000/"
ONTOLOGY_GRAPH = ROOT + "ontology"

PREFIXES = {
    "lg": ROOT + "core#",
    "ms": ROOT + "manuscript#",
    "manuscript": ROOT + "manuscript#",
    "organ": ROOT + "organ#",
    "voc": ROOT + "vocabulary#",
    "src": ROOT + "source#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "sh": "http://www.w3.org/ns/shacl#",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "dcterms": "http://purl.org/dc/terms/",
}
"""What every query knows. `manuscript:` is a second name for `ms:`."""

WRITTEN_PREFIXES = {prefix: iri for prefix, iri in PREFIXES.items() if prefix != "manuscript"}


@lru_cache(maxsize=8192)
def expand(name: str) -> str:
    """Give the IRI of a prefixed name, or of an IRI in angle brackets.

    >>> expand("lg:Organ")
    'https://w3id.org/leggio/core#Organ'
    """
    if name.startswith("<"):
        return name[1:-1]
    prefix, _, local = name.partition(":")
    return PREFIXES[prefix] + local


@lru_cache(maxsize=8192)
def compact(iri: str) -> str:
    """Give the prefixed name of an IRI, or the IRI in angle brackets when it has none.

    >>> compact("https://w3id.org/leggio/manuscript#item"), compact("urn:x")
    ('ms:item', '<urn:x>')
    """
    for prefix, namespace in WRITTEN_PREFIXES.items():
        if iri.startswith(namespace):
            return f"{prefix}:{iri[len(namespace) :]}"
    return f"<{iri}>"
