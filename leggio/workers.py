"""Run a function over many jobs on all cores, in order, with few jobs in memory at a time."""

import gc
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future
from itertools import chain, islice
from typing import Any, TypeVar

from leggio.errors import LeggioError

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")

Runner = Callable[[Callable[[Any], Any], Iterable[Any]], Generator[Any, None, None]]

_WORTH_WORKERS = 3
"""Fewer jobs than this are done sooner than worker processes start."""


def run_here(function: Callable[[Job], Outcome], jobs: Iterable[Job]) -> Generator[Outcome, None, None]:
    yield from map(function, jobs)


def run_jobs(function: Callable[[Job], Outcome], jobs: Iterable[Job]) -> Generator[Outcome, None, None]:
    """`function` must be importable. Close the iterator to stop the workers early."""
    remaining = iter(jobs)
    first = list(islice(remaining, _WORTH_WORKERS))
    if len(first) < _WORTH_WORKERS:
        yield from map(function, first)
        return
    from loky import ProcessPoolExecutor, cpu_count

    pool = ProcessPoolExecutor(cpu_count(), initializer=_start_worker, initargs=(os.getpid(),))
    try:
        yield from in_order(lambda job: pool.submit(function, job), chain(first, remaining), 3 * cpu_count())
    except BrokenExecutor:
        raise LeggioError("A worker process died, perhaps for lack of memory. Nothing was changed") from None
    finally:
        pool.shutdown(kill_workers=True)


def in_order(submit: Callable[[Job], "Future[Outcome]"], jobs: Iterable[Job], ahead: int) -> Iterator[Outcome]:
    running: deque[Future[Outcome]] = deque()
    for job in jobs:
        running.append(submit(job))
        if len(running) >= ahead:
            yield running.popleft().result()
    while running:
        yield running.popleft().result()


def _start_worker(parent: int) -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(1_000_000, 50, 100)  # records are trees, which need no collector

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
