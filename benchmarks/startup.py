"""How long `tgc rec` takes as a whole process, beside a Python that does nothing.

python benchmarks/startup.py [--runs N]
"""

import argparse
import os
import resource
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from pathlib import Path

GRAMMAR = Path(__file__).resolve().parent.parent / "grammars" / "german" / "grammar.pl"
SENTENCE = "Der Mann läuft."


def measure(command: list[str], env: dict[str, str]) -> tuple[float, float]:
    """Wall and processor seconds."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, env=env, check=True, capture_output=True)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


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
        "tgc rec GRAMMAR.pl": [tgc, "rec", str(GRAMMAR), SENTENCE],
    }
    print(f"{'seconds':<20}{'first run':>10}{'median':>10}{'processor':>10}")
    for name, command in commands.items():
        with tempfile.TemporaryDirectory() as cache:
            first, *later = (measure(command, {**os.environ, "TGC_CACHE": cache}) for _ in range(runs + 1))
        wall, processor = map(statistics.median, zip(*later, strict=True))
        print(f"{name:<20}{first[0]:>10.3f}{wall:>10.3f}{processor:>10.3f}")


if __name__ == "__main__":
    main()
