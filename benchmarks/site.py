"""Time the site's pages on a store, at rest and during runaway queries: `python -m benchmarks.site STORE`.

The pages are a seeded sample, asked of a server that has just started. It keeps no finished page or search.
"""

import random
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from urllib.parse import urlencode

import httpx

from leggio.publishing import Hit, Publication

_SAMPLE = 400
_RUNAWAYS = 2
_TIME_LIMIT = 20
_RUNAWAY = "SELECT * { ?a ?b ?c FILTER EXISTS { ?d ?e ?f FILTER(STR(?f) = CONCAT(STR(?a), STR(?c))) } }"


@contextmanager
def _server(store: str) -> Iterator[httpx.Client]:
    command = [sys.executable, "-m", "leggio", "serve", "--store", store, "--port", "0"]
    start = time.perf_counter()
    with subprocess.Popen([*command, "--time-limit", str(_TIME_LIMIT)], stderr=subprocess.PIPE, text=True) as server:
        try:
            assert server.stderr
            if not (said := server.stderr.readline()).startswith("Serving"):
                sys.exit(said)
            with httpx.Client(base_url=said.split()[-1], timeout=3 * _TIME_LIMIT, trust_env=False) as client:
                client.get("robots.txt")
                print(f"The server answered after {time.perf_counter() - start:.1f} s.\n")
                yield client
        finally:
            server.terminate()


def _search(hit: Hit, chance: random.Random) -> str:
    """Look for a record as a visitor might: by some words of its heading, by a facet, or by both."""
    words = re.findall(r"[^\W\d]{3,}", f"{hit.label} {hit.title}") or [hit.id]
    text = ("q", " ".join(chance.sample(words, min(len(words), chance.randint(1, 2)))))
    facet = chance.choice(hit.facets).partition(" ")[::2]
    return "search?" + urlencode(chance.choice([[text], [text], [facet], [text, facet]]))


def _paths(store: str) -> dict[str, list[str]]:
    chance = random.Random(0)
    with Publication(store) as publication, publication.view() as view:
        hits = view.searcher.everything.hits
        counts = view.searcher.everything.counts
        shared = [value for facet in ("person", "place") for value, _ in counts[facet] if ":" not in value]
    picked = chance.sample(hits, min(len(hits), 2 * _SAMPLE))
    print(f"{len(hits):,} public records.")
    return {
        "record pages": [f"record/{hit.id}" for hit in picked],
        "searches": [_search(hit, chance) for hit in picked],
        "people and places": chance.sample(shared, min(len(shared), 2 * _SAMPLE)),
    }


def _milliseconds(client: httpx.Client, path: str) -> float:
    start = time.perf_counter()
    client.get(path, headers={"Accept": "text/html"}).raise_for_status()
    return 1000 * (time.perf_counter() - start)


def _report(name: str, times: list[float]) -> None:
    high = statistics.quantiles(times, n=20, method="inclusive")[-1]
    print(f"{name:<44}{len(times):>6}{statistics.median(times):>9.1f}{high:>9.1f}{max(times):>9.1f}")


def main(store: str) -> None:
    paths = _paths(store)
    with _server(store) as client, ThreadPoolExecutor() as threads:
        print(f"{'milliseconds':<44}{'pages':>6}{'median':>9}{'95%':>9}{'most':>9}")
        for name, some in paths.items():
            _report(name, [_milliseconds(client, path) for path in some[::2]])
        runaways = [threads.submit(client.post, "sparql", data={"query": _RUNAWAY}) for _ in range(_RUNAWAYS)]
        time.sleep(1)
        mixed = (path for group in zip(*(some[1::2] for some in paths.values()), strict=False) for path in group)
        times = [_milliseconds(client, path) for path in mixed if not any(one.done() for one in runaways)]
        _report(f"all three, during {_RUNAWAYS} runaway queries", times)
        print()
        for answer in (one.result() for one in runaways):
            print(f"After {answer.elapsed.total_seconds():.1f} s: {answer.status_code} {answer.text.strip()}")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) == 2 else sys.exit(__doc__))
