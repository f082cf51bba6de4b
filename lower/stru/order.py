"""Settle, by the order of the entries, which images a locus means where a label stands twice.

Each range of leaves starts with all the runs of images that it could be. Texts and units follow
each other, and lie inside their parents; a run that no arrangement allows is struck out. A range
is settled only when one run is left.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from leggio.lower.stru.book import Run
from leggio.lower.stru.outline import Entry
from leggio.ontology.notations.loci import Span


@dataclass(eq=False)
class Choice:
    """A range of leaves, and the runs of images that it may still be."""

    span: Span
    runs: list[Run]
    needs_order: bool = False
    """Its label stands once, but may be that of another leaf: the order must bear it out."""
    is_out_of_order: bool = False

    @property
    def settled(self) -> Run | None:
        """The one run that is left. A leaf goes before an insert or a detail that bears its number."""
        runs = self.runs
        if self.is_out_of_order and (len(runs) == 1 or not all(run.is_present for run in runs)):
            return None
        if len(runs) > 1:
            runs = [run for run in runs if not run.is_extra]
        return runs[0] if len(runs) == 1 and runs[0].is_present else None


Choices = dict[Entry, list[Choice]]


class _Rule(NamedTuple):
    first: Choice
    second: Choice
    allows: Callable[[Run, Run], bool]
    is_strict: bool = True
    """To break it casts doubt on both. A flyleaf, though, often lies outside its unit's locus."""


def settle(entries: Sequence[Entry], choices: Choices) -> None:
    """Strike out the runs that the order of the entries rules out."""
    rules = list(_rules(entries, choices))
    _apply(rules)
    # Leaves beyond the end of a numbering exist only where the order has demanded them.
    for choice in (choice for own in choices.values() for choice in own if not choice.is_out_of_order):
        choice.runs = [run for run in choice.runs if run.is_present or not run.is_extra] or choice.runs
    _apply(rules)


def _apply(rules: list[_Rule]) -> None:
    rules = [rule for rule in rules if _is_open(rule.first) or _is_open(rule.second)]
    possible = []
    for rule in rules:
        if any(rule.allows(first, second) for first in rule.first.runs for second in rule.second.runs):
            possible.append(rule)
        elif rule.is_strict:
            for choice in filter(_is_open, rule[:2]):
                choice.is_out_of_order = True
    for group in _groups([rule for rule in possible if not any(choice.is_out_of_order for choice in rule[:2])]):
        _narrow(group)


def _is_open(choice: Choice) -> bool:
    return len(choice.runs) > 1 or choice.needs_order


def _placed(entry: Entry, choices: Choices) -> list[Choice]:
    return [choice for choice in choices[entry] if choice.runs]


def _level(entries: Sequence[Entry], choices: Choices) -> list[Entry]:
    """Give the entries that have a place. One that has none is stood for by those inside it."""
    return [
        one for entry in entries for one in ([entry] if _placed(entry, choices) else _level(entry.children, choices))
    ]


def _rules(entries: Sequence[Entry], choices: Choices) -> Iterator[_Rule]:
    # A composite's own texts are listed before its units, wherever they stand.
    for kind in (False, True):
        level = _level([entry for entry in entries if entry.is_unit == kind], choices)
        for before, after in pairwise(level):
            yield _follows(_placed(before, choices)[0], _placed(after, choices)[0])
        for entry in level:
            own = _placed(entry, choices)
            yield from (_follows(first, second) for first, second in pairwise(own))
            for child in _level(entry.children, choices):
                for inner in _placed(child, choices):
                    is_strict = not inner.span.start.roman
                    yield _Rule(own[0], inner, lambda outer, run: outer.start.leaf_start <= run.start.at, is_strict)
                    yield _Rule(own[-1], inner, lambda outer, run: run.stop.leaf_start <= outer.stop.at, is_strict)
            yield from _rules(entry.children, choices)


def _follows(first: Choice, second: Choice) -> _Rule:
    """A text may start on the leaf where the one before it ends."""
    start, stop = first.span
    shares_leaf = stop is None or not stop.side or start.sheet != stop.sheet

    def allows(before: Run, after: Run) -> bool:
        return after.start.at >= (before.stop.leaf_start if shares_leaf else before.stop.at)

    return _Rule(first, second, allows)


def _groups(rules: list[_Rule]) -> Iterator[list[_Rule]]:
    """Split the rules into groups that have no open choice in common."""
    touching: dict[Choice, list[_Rule]] = defaultdict(list)
    for rule in rules:
        for choice in filter(_is_open, rule[:2]):
            touching[choice].append(rule)
    while touching:
        waiting, group = [next(iter(touching))], []
        while waiting:
            for rule in touching.pop(waiting.pop(), ()):
                group.append(rule)
                waiting += rule[:2]
        yield group


def _narrow(rules: list[_Rule]) -> None:
    """Strike out runs until each that is left has a partner under every rule. On a contradiction, trust none."""
    runs = {choice: choice.runs for rule in rules for choice in rule[:2]}
    changed = True
    while changed:
        changed = False
        for first, second, allows, _ in (*rules, *reversed(rules)):
            firsts = [one for one in runs[first] if any(allows(one, other) for other in runs[second])]
            seconds = [other for other in runs[second] if any(allows(one, other) for one in firsts)]
            if not firsts:
                for choice in filter(_is_open, runs):
                    choice.is_out_of_order = True
                return
            changed |= len(firsts) < len(runs[first]) or len(seconds) < len(runs[second])
            runs[first], runs[second] = firsts, seconds
    for choice, left in runs.items():
        choice.runs = left
