import re

import pytest

from leggio.cli import app
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def block(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(), re.DOTALL)[1]


def test_no_link_is_broken():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text())]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


@pytest.mark.parametrize("name", [command.name for command in app.registered_commands])
def test_every_command_is_in_the_manual(name):
    assert re.search(rf"^\| `{name}\b", (ROOT / "docs" / "commands.md").read_text(), re.MULTILINE)


def test_the_question_across_both_collections_gives_each_object_once(samples):
    rows = list(samples.query(block("data-model.md", "sparql")))
    assert {row["kind"] for row in rows} == {"manuscript", "organ"}
    assert len({row["label"] for row in rows}) == len(rows)
    assert all(1700 <= row["from"] <= row["to"] <= 1750 for row in rows)


def test_the_python_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "leggio").symlink_to(ROOT / "leggio")
    names = {}
    exec(block("python.md", "python"), names)
    assert "1828" in capsys.readouterr().out
    assert "<msDesc" in names["xml"]
