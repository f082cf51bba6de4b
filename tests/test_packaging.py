"""The layout of the package."""

import ast
import tomllib

import pytest

from support import ROOT

FOLDERS = ["leggio", "ontology", "lift", "lower", "shapes", "sparql", "server"]


def test_every_package_goes_into_the_wheel():
    found = {
        ".".join(("leggio", *path.parent.relative_to(ROOT).parts)).replace("leggio.leggio", "leggio")
        for folder in FOLDERS
        for path in (ROOT / folder).rglob("__init__.py")
    }
    assert set(tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]) == found


@pytest.mark.parametrize("folder", ["ontology", "lift", "lower", "shapes", "sparql"])
def test_layers_point_one_way(folder):
    imported = {
        (path.name, node.module)
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("leggio")
    }
    allowed = ("leggio.errors", "leggio.ontology", f"leggio.{folder}")
    assert imported
    assert sorted(pair for pair in imported if not pair[1].startswith(allowed)) == []
