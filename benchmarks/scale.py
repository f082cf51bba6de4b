"""Ten times the Bodleian corpus, and one ICCD file of 50,000 records: `python -m benchmarks.scale [tei|iccd]`.

This needs about 30 GB of disk.
"""

import re
import shutil
import sys
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.core import replace_one
from benchmarks.measuring import CORPORA, LEGGIO, bodleian, run, show, size_on_disk
from leggio import Catalogue

_ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth"]


def varied(text: str, word: str) -> str:
    """Put a record in another library, with other people, bodies and works in it."""
    text = text.replace("<repository>", f"<repository>{word} ")
    text = re.sub(r'key="(person|org|work)_', rf'key="\1_{word}_', text)
    return re.sub(r'(<(?:author|persName|orgName) [^>]*key="[^>]*(?<!/)>)', rf"\1{word}", text)


def manuscripts(work: Path) -> None:
    corpus = bodleian(work / "corpus")
    files = sorted(corpus.rglob("*.xml"))
    for word in _ORDINALS:
        (work / "tenfold" / word).mkdir(parents=True)
        for number, path in enumerate(files):
            text = varied(path.read_text(encoding="utf-8"), word)
            (work / "tenfold" / word / f"{number}.xml").write_text(text, encoding="utf-8")
    once = run(LEGGIO, "load", corpus, "--store", work / "once")
    shutil.rmtree(work / "once")
    store = work / "store"
    tenfold = run(LEGGIO, "load", work / "tenfold", "--store", store)
    show(f"load {len(Catalogue(store).ids()):,} / load {len(files):,}", tenfold.seconds, once.seconds, 12)
    show("its peak memory / 2 GB", tenfold.megabytes, 2000, 1, "MB")
    seconds = replace_one(work / "tenfold" / _ORDINALS[0], store, work)
    generations = len(list((store / "generations").iterdir()))
    print(f"store {size_on_disk(store):,.0f} MB; replacing one record {seconds:.1f} s; generations left: {generations}")


def organs(work: Path) -> None:
    records = re.findall(r"<scheda>.*?</scheda>", (CORPORA / "organs.xml").read_text(encoding="utf-8"), re.DOTALL)
    runs = []
    for count in (10_000, 50_000):
        with (work / "organs.xml").open("w", encoding="utf-8") as file:
            file.write("<schede>\n")
            for number, record in enumerate(islice(cycle(records), count)):
                file.write(re.sub(r"<NCTN>\d+", f"<NCTN>{number:08}", record) + "\n")
            file.write("</schede>\n")
        runs.append(run(LEGGIO, "load", work / "organs.xml", "--store", work / f"organs-{count}"))
        loaded = len(Catalogue(work / f"organs-{count}").ids())
        print(f"one file of {loaded:,} organs: {runs[-1].seconds:.0f} s, {runs[-1].megabytes:,.0f} MB", flush=True)
    show("peak memory, 50,000 / 10,000", runs[1].megabytes, runs[0].megabytes, 1.5, "MB")


if __name__ == "__main__":
    for name, part in (("tei", manuscripts), ("iccd", organs)):
        if name in sys.argv[1:] or not sys.argv[1:]:
            with TemporaryDirectory() as folder:
                part(Path(folder))
