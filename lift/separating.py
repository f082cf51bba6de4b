"""Part a document of many descriptions into a document for each."""

from collections.abc import Iterator

from leggio.ontology.rules import Element


def one_by_one(root: Element, tags: tuple[str, ...]) -> Iterator[tuple[Element, Element]]:
    """Yield the root and each description, while the other descriptions are out of the tree.

    A description takes with it the largest branch that holds no other: its `TEI` in a `teiCorpus`.
    All else, such as a common header, stays around each of them.
    """
    descriptions = [one for one in root.iter(*tags) if next(one.iterancestors(*tags), None) is None]
    if len(descriptions) == 1:
        yield root, descriptions[0]
        return
    seen: set[Element] = set()
    common: set[Element] = set()
    for description in descriptions:
        for ancestor in description.iterancestors():
            (common if ancestor in seen else seen).add(ancestor)
    branches = [
        next(step for step in (one, *one.iterancestors()) if step.getparent() in common) for one in descriptions
    ]
    places = [_take_out(branch) for branch in branches]
    for description, branch, (parent, previous) in zip(descriptions, branches, places, strict=True):
        branch.tail = parent.text if previous is None else previous.tail
        branch.tail = branch.tail if branch.tail and branch.tail.isspace() else None
        parent.insert(0 if previous is None else parent.index(previous) + 1, branch)
        yield root, description
        parent.remove(branch)


def _take_out(branch: Element) -> tuple[Element, Element | None]:
    """Remove a branch but not the words after it. Give its parent and the sibling before it."""
    parent, previous = branch.getparent(), branch.getprevious()
    assert parent is not None
    if branch.tail and not branch.tail.isspace():
        if previous is None:
            parent.text = (parent.text or "") + branch.tail
        else:
            previous.tail = (previous.tail or "") + branch.tail
    parent.remove(branch)
    return parent, previous
