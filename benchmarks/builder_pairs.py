"""Precision and recall of `link` on the builders of organs.xml: `python -m benchmarks.builder_pairs ORGANS_XML`.

builder_pairs.csv holds the pairs that `draw` gives, model-labelled from the two names alone. `same` is
one person, firm or family, or one team in another order; a team is not the same as one of its members.
The names are ICCD's, through polifonia-project/organs-knowledge-graph (CC BY 4.0).
"""

import csv
import random
import sys
from collections import Counter
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

from leggio.catalogue import Catalogue
from leggio.ontology.text import fold

LABELS = Path(__file__).with_suffix(".csv")
_BUILDERS = Path(__file__).with_suffix(".rq")
_ALIKE = 0.55
_OTHERS = 100


def _trigrams(name: str) -> set[str]:
    return {f" {word} "[start : start + 3] for word in fold(name).split() for start in range(len(word))}


def draw(names: list[str]) -> list[tuple[str, str]]:
    """Take the pairs that share most of their trigrams; those with at most a comma each that share a surname
    or a rare word; and a seeded sample of all that share some word.
    """
    alike, kin, others = [], [], []
    counts = Counter(word for name in names for word in set(fold(name).split()))
    forenames = {word for name in names if name.count(",") == 1 for word in fold(name.partition(",")[2]).split()}
    surnames = {word for name in names if "," in name for word in fold(name).split()[:1]}
    telling = surnames | {word for word, count in counts.items() if count < 6 and word not in forenames}
    for first, second in combinations(sorted(names), 2):
        a, b = _trigrams(first), _trigrams(second)
        if len(a & b) >= _ALIKE * len(a | b):
            alike.append((first, second))
        elif common := {word for word in set(fold(first).split()) & set(fold(second).split()) if len(word) > 3}:
            others.append((first, second))
            if common & telling and max(first.count(","), second.count(",")) < 2:
                kin.append((first, second))
    return list(dict.fromkeys(alike + random.Random(1).sample(others, _OTHERS) + kin))


def _score(title: str, labels: dict[tuple[str, str], bool], joined: set[tuple[str, str]]) -> None:
    found = [same for pair, same in labels.items() if pair in joined]
    right, wanted = sum(found), sum(labels.values())
    print(f"{title}: {len(labels)} pairs, precision {right}/{len(found)}, recall {right}/{wanted}")


def main(organs: str) -> None:
    with LABELS.open(encoding="utf-8") as file:
        labels = {(row["first"], row["second"]): row["label"] == "same" for row in csv.DictReader(file)}
    with TemporaryDirectory() as folder:
        catalogue = Catalogue(folder)
        catalogue.load(organs, validate=False)
        rows = catalogue.query(_BUILDERS.read_text(encoding="utf-8")).texts()
    one_agent = {(first, second) for first, second, how in rows if how == "one agent"}
    joined = {(first, second) for first, second, _ in rows}
    _score("All", labels, joined)
    _score("Those that are two agents", {pair: labels[pair] for pair in labels.keys() - one_agent}, joined)
    for pair, same in labels.items():
        if same != (pair in joined):
            print("missed:" if same else "wrong:", " | ".join(pair))
    for pair in sorted(joined - labels.keys()):
        print("joined, outside the sample:", " | ".join(pair))


if __name__ == "__main__":
    main(sys.argv[1])
