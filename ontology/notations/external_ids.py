"""The web addresses of identifiers in other authority files."""

import re

from pyoxigraph import NamedNode

from leggio.ontology.notations.authority_ids import authority_address
from leggio.ontology.text import fold

_SYSTEMS = {
    "cerl": "https://data.cerl.org/thesaurus/{}",
    "geonames": "https://sws.geonames.org/{}/",
    "gnd": "https://d-nb.info/gnd/{}",
    "isni": "https://isni.org/isni/{}",
    "sbn": "https://opac.sbn.it/nome/{}",
    "tgn": "http://vocab.getty.edu/tgn/{}",
    "ulan": "http://vocab.getty.edu/ulan/{}",
    "viaf": "http://viaf.org/viaf/{}",
    "wikidata": "http://www.wikidata.org/entity/{}",
}


def web_address(text: str, system: str | None = None) -> str | None:
    """Give the address that an identifier is, or that it has in a known authority file.

    >>> web_address("97105654", "VIAF"), web_address("https://example.org/a"), web_address("12", "inventario")
    ('http://viaf.org/viaf/97105654', 'https://example.org/a', None)
    """
    if known := authority_address(text):
        return known[1]
    if text.startswith(("http://", "https://")):
        try:
            return NamedNode(text).value
        except ValueError:
            return None
    code = re.sub(r"^IT\\ICCU\\|[\\ ]", "", text)
    pattern = next((_SYSTEMS[word] for word in fold(system or "").split() if word in _SYSTEMS), None)
    return pattern.format(code) if pattern and re.fullmatch(r"[0-9A-Za-z-]+", code) else None
