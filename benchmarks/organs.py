"""How the time and the memory of `leggio lift` grow with the number of organs in one file.

Run with `python -m benchmarks.organs [RECORDS]`. A streamed file costs the same time for each
record, and nearly the same memory, whatever its size.
"""

import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

SAMPLE = Path(__file__).parent.parent / "leggio" / "samples" / "smo" / "valdoro-san-lume.xml"


def write_organs(path: Path, count: int) -> None:
    record = SAMPLE.read_text(encoding="utf-8").partition("-->")[2]
    with path.open("w", encoding="utf-8") as file:
        file.write("<schede>")
        file.writelines(record.replace("<NCTN>99000001", f"<NCTN>{number:08}") for number in range(count))
        file.write("</schede>")


def lift(path: Path) -> tuple[float, float]:
    """Give the seconds that lifting takes, and the megabytes of its largest process."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "leggio", "lift", str(path), "--format", "nquads"]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"leggio lift failed on {path}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> None:
    small = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    peaks = []
    with TemporaryDirectory() as folder:
        path = Path(folder) / "organs.xml"
        for count in (small, small * 10):
            write_organs(path, count)
            seconds, peak = lift(path)
            peaks.append(peak)
            size = path.stat().st_size / 2**20
            print(f"{count:>7} organs, {size:4.0f} MB: {1000 * seconds / count:5.2f} ms each, peak {peak:.0f} MB")
    print(f"Ten times the records take {peaks[1] / peaks[0]:.2f} times the memory")


if __name__ == "__main__":
    main()
