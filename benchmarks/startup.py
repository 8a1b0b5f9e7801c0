"""How long `tgc rec` takes as a whole process, beside a Python that does nothing.

python benchmarks/startup.py [--runs N]
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

GRAMMAR = Path(__file__).resolve().parent.parent / "grammars" / "german" / "grammar.pl"
SENTENCE = "Der Mann läuft."


class Usage(NamedTuple):
    wall: float
    processor: float
    megabytes: float


def measure(command: list[str], env: dict[str, str]) -> Usage:
    start = time.perf_counter()
    process = subprocess.Popen(command, env=env, stdout=subprocess.DEVNULL)
    _, status, used = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    unit = 1e6 if sys.platform == "darwin" else 1e3
    return Usage(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / unit)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=11)
    runs = parser.parse_args().runs
    tgc = shutil.which("tgc", path=sysconfig.get_path("scripts")) or sys.exit("Install the package first.")
    commands = {
        "python -c pass": [sys.executable, "-c", "pass"],
        "tgc --version": [tgc, "--version"],
        "tgc rec german": [tgc, "rec", "german", SENTENCE],
        "tgc rec croatian": [tgc, "rec", "croatian", "Čovjek trči."],
        "german, dictionary": [tgc, "rec", "german", "Der Klempner hämmert."],
        "croatian, dictionary": [tgc, "rec", "croatian", "Vrtlar zijeva."],
        "tgc rec GRAMMAR.pl": [tgc, "rec", str(GRAMMAR), SENTENCE],
    }
    print(f"{'seconds':<20}{'first run':>10}{'median':>10}{'processor':>10}{'MB':>6}")
    for name, command in commands.items():
        with tempfile.TemporaryDirectory() as cache:
            first, *later = (measure(command, {**os.environ, "TGC_CACHE": cache}) for _ in range(runs + 1))
        wall, processor, megabytes = map(statistics.median, zip(*later, strict=True))
        print(f"{name:<20}{first.wall:>10.3f}{wall:>10.3f}{processor:>10.3f}{megabytes:>6.0f}")


if __name__ == "__main__":
    main()
