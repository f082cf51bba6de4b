"""Integer years for whatever is dated."""

from leggio.ontology.derive import Context
from leggio.ontology.model import Node
from leggio.ontology.notations.dates import Period, iso_year, parse_period
from leggio.ontology.rules import Derivation
from leggio.ontology.text import fold

_ATTRIBUTES = ("lg:when", "lg:notBefore", "lg:notAfter", "lg:from", "lg:to")


def state(node: Node, period: Period | None) -> None:
    if period and period.earliest is not None:
        node.replace("lg:earliestYear", period.earliest)
    if period and period.latest is not None:
        node.replace("lg:latestYear", period.latest)


def stated(node: Node) -> Period:
    return Period(node.integer("lg:earliestYear"), node.integer("lg:latestYear"))


def _year(node: Node, *props: str) -> int | None:
    return next((year for prop in props if (year := iso_year(node.text(prop) or "")) is not None), None)


def _own_dates(node: Node) -> list[Node]:
    """Leave out the dates of later additions, which say nothing of when the thing was made."""
    return [date for date in node.children("lg:date") if not fold(date.text("lg:typeText") or "").startswith("addit")]


def years(node: Node, derivation: Derivation, context: Context) -> None:
    """Read TEI's dating attributes; without them the text, or the dates below, if those are sources."""
    period: Period | None = Period(
        _year(node, "lg:when", "lg:notBefore", "lg:from"), _year(node, "lg:when", "lg:notAfter", "lg:to")
    )
    if period == (None, None) and "lg:text" in derivation.sources:
        is_gregorian = fold(node.text("lg:calendar") or "gregorian").startswith(("gregorian", "julian"))
        period = parse_period(node.text("lg:text") or "") if is_gregorian else None
    elif period == (None, None) and "lg:date" in derivation.sources:
        periods = [stated(date) for date in _own_dates(node)]
        period = Period(
            min((p.earliest for p in periods if p.earliest is not None), default=None),
            max((p.latest for p in periods if p.latest is not None), default=None),
        )
    state(node, period)


def years_inverse(node: Node, derivation: Derivation, context: Context) -> None:
    period = stated(node)
    if "lg:date" in derivation.sources and not any(prop in node.values for prop in _ATTRIBUTES):
        dates = _own_dates(node)
        if len(dates) > 1:
            return
        node = dates[0] if dates else node.attach("lg:date", "lg:Date")
    if period.earliest == period.latest:
        wanted = {"lg:when": period.earliest}
    elif "lg:from" in node.values or "lg:to" in node.values:
        wanted = {"lg:from": period.earliest, "lg:to": period.latest}
    else:
        wanted = {"lg:notBefore": period.earliest, "lg:notAfter": period.latest}
    for prop in _ATTRIBUTES:
        year = wanted.get(prop)
        if year is None:
            node.replace(prop)
        elif _year(node, prop) != year:
            node.replace(prop, f"{year:05}" if year < 0 else f"{year:04}")


def period(node: Node, derivation: Derivation, context: Context) -> None:
    """Read a date that is recorded in words, in one field or several."""
    state(node, parse_period(" ".join(text for source in derivation.sources if (text := node.text(source)))))


def chronology(node: Node, derivation: Derivation, context: Context) -> None:
    """Read ICCD's DT: the years From and To where there are some, else the century and its fraction."""
    century, fraction, start, end = (node.text(source) or "" for source in derivation.sources)
    first, last = parse_period(start), parse_period(end)
    broad = parse_period(f"{century} {fraction}") or parse_period(century) or Period(None, None)
    state(node, Period((first or broad).earliest, (last or broad).latest))
