"""Work out the charts that the templates draw."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from leggio.publishing import Hit
from leggio.server.wording import Wording

_MOST_BARS = 30
_MOST_NODES = 28
_RADIUS = 170


class Bar(NamedTuple):
    label: str
    amounts: list[float]
    """One for each series."""
    title: str = ""
    href: str | None = None


@dataclass(frozen=True)
class Bars:
    series: list[str]
    bars: list[Bar]
    left_out: int = 0

    @property
    def top(self) -> float:
        return max((sum(bar.amounts) for bar in self.bars), default=0) or 1


def by_century(hits: Iterable[Hit], words: Wording, search: str | None = None) -> Bars:
    """Count manuscripts and organs. The centuries BC share one bar. With `search`, each bar links there."""
    counts = Counter((era, hit.kind) for hit in hits for era in {max(int(one), 0) for one in hit.values("century")})
    centuries = [century for century, _ in counts]
    bars = [
        Bar(
            words.century(century, short=True) if century else words.pick("BC", "a.C."),
            [counts[century, "lg:Manuscript"], counts[century, "lg:Organ"]],
            words.century(century) if century else words.pick("BC", "a.C."),
            f"{search}?century={century}" if search and century else None,
        )
        for century in range(min(centuries, default=1), max(centuries, default=0) + 1)
    ]
    return Bars([words.pick("manuscripts", "manoscritti"), words.pick("organs", "organi")], bars)


def summed(rows: Iterable[tuple[str, str, float]], *, in_order: bool) -> Bars:
    """Add up amounts by label and series. Keep the labels in their order, or else the largest first."""
    sums: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for label, series, amount in rows:
        sums[label][series] += amount
    names = sorted({series for amounts in sums.values() for series in amounts})
    bars = [Bar(label, [amounts[series] for series in names]) for label, amounts in sums.items()]
    if not in_order:
        bars.sort(key=lambda bar: -sum(bar.amounts))
    most = 2 * _MOST_BARS if in_order else _MOST_BARS
    return Bars(names, bars[:most], len(bars[most:]))


class Point(NamedTuple):
    label: str
    x: float
    y: float


@dataclass(frozen=True)
class Network:
    """The best connected names on a circle around the origin, and the chords that join them."""

    points: list[Point]
    chords: list[tuple[Point, Point]]
    left_out: int


def network(pairs: list[tuple[str, str]]) -> Network:
    degrees = Counter(name for pair in pairs for name in pair)
    names = sorted(name for name, _ in degrees.most_common(_MOST_NODES))
    angles = {name: 2 * math.pi * (index + 0.25) / len(names) for index, name in enumerate(names)}
    points = {name: Point(name, _RADIUS * math.cos(angle), _RADIUS * math.sin(angle)) for name, angle in angles.items()}
    chords = [(points[one], points[other]) for one, other in dict.fromkeys(pairs) if one in points and other in points]
    return Network(list(points.values()), chords, len(degrees) - len(names))
