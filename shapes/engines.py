"""The two SHACL engines behind one call: a native one for speed, and pySHACL as the reference."""

from collections.abc import Callable, Iterator
from functools import cache
from importlib.util import find_spec
from typing import Any, NamedTuple

from leggio.errors import LeggioError
from leggio.ontology.model import quoted
from leggio.shapes.rulebook import RULES, rulebook

ENGINES = ("native", "pyshacl")


class Result(NamedTuple):
    """One `sh:ValidationResult`. The focus is an IRI, and the value is in N-Triples syntax."""

    rule: str
    focus: str
    value: str | None
    component: str


Run = Callable[[str], Iterator[Result]]


def chosen_engine(name: str | None) -> str:
    """Check the name of an engine. With none, take the native one where it is installed."""
    has_native = find_spec("shacl") is not None
    if name is None:
        return "native" if has_native else "pyshacl"
    if name not in ENGINES:
        raise LeggioError(f'"{name}" is not a SHACL engine. The engines are: {", ".join(ENGINES)}')
    if name == "native" and not has_native:
        raise LeggioError("The native engine (the package `shacl`) is not installed here: use --engine pyshacl")
    return name


def run_engine(engine: str | None, format: str, ntriples: str) -> set[Result]:
    """Validate some triples against the shapes of a format, with no inference."""
    return set(_compiled(engine, format)(ntriples)) if ntriples else set()


@cache
def _compiled(engine: str | None, format: str) -> Run:
    return (_native if chosen_engine(engine) == "native" else _pyshacl)(rulebook(format).turtle)


def _native(turtle: str) -> Run:
    import shacl

    shapes = shacl.Shapes.from_turtle(turtle)

    def run(ntriples: str) -> Iterator[Result]:
        for found in shapes.validate_text(ntriples, "ntriples").results:
            value = found.value
            if value and value.startswith('"'):
                value = quoted(found.value_plain or "") + value.rpartition('"')[2]
            rule = (found.source_shape or "")[1:-1].removeprefix(RULES)
            yield Result(rule, found.focus_node[1:-1], value, found.component)

    return run


def _pyshacl(turtle: str) -> Run:
    import pyshacl
    from rdflib import Graph

    shapes = Graph().parse(data=turtle, format="turtle")

    def run(ntriples: str) -> Iterator[Result]:
        return results_of(pyshacl.validate(Graph().parse(data=ntriples, format="nt"), shacl_graph=shapes)[1])

    return run


def results_of(report: Any) -> Iterator[Result]:
    """Read a W3C validation report, given as an rdflib graph."""
    from rdflib import SH, Literal

    for result in report.objects(None, SH.result):
        value = report.value(result, SH.value)
        if isinstance(value, Literal):
            suffix = f"@{value.language}" if value.language else f"^^<{value.datatype}>" if value.datatype else ""
            value = quoted(str(value)) + suffix
        elif value is not None:
            value = f"<{value}>"
        yield Result(
            str(report.value(result, SH.sourceShape)).removeprefix(RULES),
            str(report.value(result, SH.focusNode)),
            value,
            str(report.value(result, SH.sourceConstraintComponent)).removeprefix(str(SH)),
        )
