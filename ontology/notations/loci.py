"""Places in a book as cataloguers write them: `cc. 1r-24v`, `12r-v`, `Ir`, `pp. 5-9`."""

import re
from functools import lru_cache
from typing import NamedTuple

from leggio.ontology.notations.numerals import parse_roman


class Leaf(NamedTuple):
    """A leaf or a page. `mark` tells an inserted leaf (`bis`, `*`) from the one with its number."""

    number: int
    roman: bool = False
    mark: str = ""
    side: str = ""
    is_page: bool = False


class Span(NamedTuple):
    """`stop` is None where only the start is recorded."""

    start: Leaf
    stop: Leaf | None


_PREFIX = re.compile(r"(?:(pp?|pages?|pagg?)|cc?|ff?|fols?|carte|carta)(?:\.\s*|\s+|(?=\d))", re.IGNORECASE)
_ARABIC = re.compile(r"([0-9]{1,5}) ?(bis|ter|\*+|[a-e](?=[rv]|$))? ?(?:([rv])(?:ecto|erso)?[a-d]{0,2})?(?:/?[0-9]+)?")
_ROMAN = re.compile(r"([ivxlc]+?|[IVXLC]+)(['*]*)[- ]?(?:([rv])(?:ecto|erso)?)?")


def parse_leaf(text: str, *, is_page: bool = False) -> Leaf | None:
    """Read one leaf.

    >>> parse_leaf("61ra")
    Leaf(number=61, roman=False, mark='', side='r', is_page=False)
    """
    if found := _ARABIC.fullmatch(text):
        return Leaf(int(found[1]), False, found[2] or "", found[3] or "", is_page)
    if whole := parse_roman(text) if text.islower() or text.isupper() else None:
        return Leaf(whole, True, is_page=is_page)
    if (found := _ROMAN.fullmatch(text)) and (numeral := parse_roman(found[1])):
        return Leaf(numeral, True, found[2], found[3] or "", is_page)
    return None


def parse_locus(text: str) -> tuple[Span, ...]:
    """Read a list of leaves and ranges; nothing unless all of it can be read."""
    spans, is_page = [], False
    for part in re.split(r"\s*[,;]\s*", text.strip("()[].: ")):
        if prefix := _PREFIX.match(part):
            part, is_page = part[prefix.end() :], bool(prefix[1])
        first, *rest = re.split(r"\s*[-‐‑‒–—−]\s*", part, maxsplit=1)
        start = stop = parse_leaf(first, is_page=is_page)
        if start and rest:
            is_verso = rest[0] == "v" and start.side == "r"
            stop = start._replace(side="v") if is_verso else parse_leaf(rest[0], is_page=is_page)
        if not start or not stop:
            return ()
        spans.append(Span(start, stop))
    return tuple(spans)


@lru_cache(maxsize=16384)
def read_locus(text: str | None, start: str | None = None, stop: str | None = None) -> tuple[Span, ...]:
    """Read a TEI locus: `@from` and `@to` where they can be read, else its text."""
    is_page = bool((prefix := _PREFIX.match((text or "").lstrip("(["))) and prefix[1])
    if start and (first := parse_leaf(start, is_page=is_page)):
        return (Span(first, parse_leaf(stop, is_page=is_page) if stop else None),)
    return parse_locus(text) if text else ()
