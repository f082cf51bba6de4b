"""Lift, load and lower the Bodleian corpus, each beside its floor: `python -m benchmarks.core`."""

import shutil
import statistics
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import LEGGIO, bodleian, median, run, show, size_on_disk


def floor(*arguments: str | Path) -> float:
    return float(subprocess.check_output([sys.executable, "-m", "benchmarks.floors", *arguments]))


def beside_parsing(corpus: Path, *arguments: str | Path) -> list[float]:
    """Run a command and the two floors in turn, since a machine's speed drifts. Give the three medians."""
    rounds = [(run(LEGGIO, *arguments).seconds, floor("parse", corpus), floor("count", corpus)) for _ in range(3)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def replace_one(corpus: Path, store: Path, work: Path) -> float:
    """Load a changed copy of a record of middling size, five times over."""
    files = sorted(corpus.rglob("*.xml"), key=lambda path: path.stat().st_size)
    text = files[len(files) // 2].read_text(encoding="utf-8")
    times = []
    for edition in range(5):
        changed = text.replace("</msIdentifier>", f"</msIdentifier><head>Edition {edition}</head>", 1)
        (work / "one.xml").write_text(changed, encoding="utf-8")
        times.append(run(LEGGIO, "load", work / "one.xml", "--store", store).seconds)
    return statistics.median(times)


def main(work: Path) -> None:
    corpus, store, quads = bodleian(work / "corpus"), work / "store", work / "all.nq"
    print(f"{'':<34}{'Leggio':>9}    {'floor':>9}")
    lift, parse, count = beside_parsing(corpus, "lift", corpus, "--format", "nquads")
    show("lift to N-Quads / parse and walk", lift, parse, 8)
    show("  / parse and only count nodes", lift, count, 8)
    load = run(LEGGIO, "load", corpus, "--store", store)
    size = size_on_disk(store)
    run(LEGGIO, "export", "-o", quads, "--store", store)
    show("load / bulk_load of its quads", load.seconds, floor("bulk", quads, work / "bare"), 2)
    shutil.rmtree(work / "bare")
    lower, parse, _ = beside_parsing(corpus, "lower", "--all", "--out-dir", work / "out", "--store", store)
    show("lower --all / parse and walk", lower, parse, 12)
    show("replace one record / 2 s", replace_one(corpus, store, work), 2, 1)
    show("--help / 0.3 s", median(9, LEGGIO, "--help").seconds, 0.3, 1)
    with quads.open("rb") as lines:
        print(f"{sum(1 for _ in lines):,} quads; store {size:,.0f} MB; peak memory of load {load.megabytes:,.0f} MB")


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        main(Path(folder))
