"""Dates as cataloguers write them, read as a span of years."""

import re
from functools import lru_cache
from typing import NamedTuple

from leggio.ontology.notations.numerals import parse_roman
from leggio.ontology.text import fold


class Period(NamedTuple):
    """Years before Christ are negative. An open end is None."""

    earliest: int | None
    latest: int | None


_ISO = re.compile(r"(-?[0-9]{3,4})(?:-[0-9]{1,2}){0,2}(?:T.*)?")
_FRACTIONS = {
    "prima meta": (1, 50),
    "seconda meta": (51, 100),
    "primo quarto": (1, 25),
    "secondo quarto": (26, 50),
    "terzo quarto": (51, 75),
    "ultimo quarto": (76, 100),
    "inizio": (1, 10),
    "meta": (41, 60),
    "fine": (91, 100),
}
_FRACTION = re.compile(rf"\b(?:{'|'.join(_FRACTIONS)})\b")
_FILLERS = re.compile(r"\b(?:secc?|secol[oi]|s|ca?|circa|d c|intero bene|del)\b")


def iso_year(text: str) -> int | None:
    """Read the year of a TEI dating attribute. MOL leaves month and day unpadded.

    >>> iso_year("1100-3-5"), iso_year("-0200"), iso_year("1450s")
    (1100, -200, None)
    """
    found = _ISO.fullmatch(text)
    return int(found[1]) if found else None


@lru_cache(maxsize=8192)
def parse_period(text: str) -> Period | None:
    """Read a catalogue date, or return None when it names no time.

    >>> parse_period("sec. XVIII, seconda metà")
    Period(earliest=1751, latest=1800)
    """
    folded = fold(text)
    fractions = [_FRACTIONS[found] for found in _FRACTION.findall(folded)] or [(1, 100)]
    words = _FILLERS.sub(" ", _FRACTION.sub(" ", folded)).split()
    if re.fullmatch(r"[1-9][0-9]{2,3}(?: [0-9]{2} [0-9]{2})?", " ".join(words)):
        return Period(int(words[0]), int(words[0]))
    if len(words) == 2 and all(re.fullmatch("[1-9][0-9]{2,3}", word) for word in words):
        return Period(int(words[0]), int(words[1]))
    centuries = [century for word in words if (century := parse_roman(word)) and century <= 21]
    if not centuries or len(centuries) != len(words):
        return None
    return Period((centuries[0] - 1) * 100 + fractions[0][0], (centuries[-1] - 1) * 100 + fractions[-1][1])
