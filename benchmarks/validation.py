"""The default SHACL engine against pySHACL: `leggio validate` on full SMO records, from XML to report.

Run `python -m benchmarks.validation [RECORDS]`. Each time is a whole process, on all cores.
"""

import re
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

FULL_RECORD = Path(__file__).with_name("full_organ.xml")


def write_records(folder: Path, count: int) -> None:
    """Write the full record under different numbers, with a fault in every tenth."""
    template = FULL_RECORD.read_text(encoding="utf-8")
    for number in range(1, count + 1):
        xml = re.sub("<NCTN>[0-9]+", f"<NCTN>{number:08}", template)
        if number % 10 == 0:
            xml = re.sub("<STCC>[^<]+", "<STCC>discreto", xml)
        (folder / f"{number:05}.xml").write_text(xml, encoding="utf-8")


def timed_report(folder: str, *options: str) -> tuple[float, bytes]:
    start = time.perf_counter()
    command = [sys.executable, "-m", "leggio", "validate", folder, "--format", "json", *options]
    done = subprocess.run(command, capture_output=True, check=False)
    if done.returncode != 1:
        sys.exit(f"validate should have found the faults, but said: {done.stderr.decode()}")
    return time.perf_counter() - start, done.stdout


def main(count: int = 300) -> None:
    with TemporaryDirectory() as folder:
        write_records(Path(folder), count)
        default, report = sorted(timed_report(folder) for _ in range(3))[1]
        reference, expected = timed_report(folder, "--engine", "pyshacl")
    if report != expected:
        sys.exit("The two engines gave different reports")
    print(f"{count} full SMO records, identical reports")
    print(f"default engine  {default:7.2f} s  (median of 3)")
    print(f"pySHACL         {reference:7.2f} s")
    print(f"ratio           {reference / default:7.1f}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
