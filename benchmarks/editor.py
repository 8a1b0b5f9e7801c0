"""How long `tgc lsp` takes to answer for the German grammar, through a real client, beside a whole compilation.

python benchmarks/editor.py [--runs N]
"""

import argparse
import asyncio
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

import psutil
from measure import compile_grammar, in_fresh_process, print_table, timed

ROOT = Path(__file__).resolve().parent.parent
GERMAN = ROOT / "grammars" / "german"
sys.path.insert(0, str(ROOT / "tests"))

# What is typed at the start of a file, and a part of the diagnostic that it gives there.
# RUN is a new number each time, since the trial run's last findings stay in view on unchanged lines.
SLIPS = {
    "a syntax error": ("clauses.pl", "s *--> [np vp].\n", "expected a comma"),
    "an undefined type in an entry": ("nouns.pl", "hunt ---> nuon.\n", "undefined type nuon"),
    "an error in the signature": ("signature.pl", "bot sub [again].\n", "multiply defined"),
    "a warning": ("fields.pl", "(s, case:Once) covers nowhere.\n", "singleton"),
    "an unsatisfiable entry (trial run)": ("nouns.pl", "huntRUN ---> (case:nom, case:dat).\n", "entry for huntRUN"),
}


class Stopwatch:
    """Wall time, and the CPU time of the server and its workers."""

    def __init__(self):
        self.times = defaultdict(list)

    async def measure(self, name, awaited):
        start, used = time.perf_counter(), cpu_seconds()
        await awaited
        self.times[name].append((time.perf_counter() - start, cpu_seconds() - used))


def cpu_seconds():
    return sum(sum(child.cpu_times()[:2]) for child in psutil.Process().children(recursive=True))


async def session(runs):
    from editor_support import editor_in

    watch = Stopwatch()
    async with editor_in(GERMAN) as editor:
        editor.open("verbs.pl", "hunt ---> nuon.\n" + editor.text("verbs.pl"))
        await watch.measure("the first error after opening", editor.diagnostics("verbs.pl", "nuon"))
        editor.replace("verbs.pl", "hunt ---> nuon.\n", "")
        await watch.measure("the first definition", editor.definition("nouns.pl", "@|noun("))
        for name, (file, slip, message) in SLIPS.items():
            editor.open(file)
            for run in range(runs):
                typed = slip.replace("RUN", str(run))
                await asyncio.sleep(0.3)
                editor.replace(file, "", typed)
                await watch.measure(name, editor.diagnostics(file, message.replace("RUN", str(run))))
                editor.replace(file, typed, "")
        await editor.diagnostics("nouns.pl")
        editor.replace("nouns.pl", "", "hunt ---> nuon.\n")
        await editor.diagnostics("nouns.pl", "nuon")
        for _ in range(runs):
            await watch.measure("references", editor.references("nouns.pl", "@|noun("))
            await watch.measure("completion", editor.completions("nouns.pl", "---> nu|on"))
    return watch.times


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=5)
    times = asyncio.run(session(parser.parse_args().runs))
    with tempfile.TemporaryDirectory() as folder:
        _, whole = in_fresh_process(timed, compile_grammar, GERMAN / "grammar.pl", Path(folder, "german_c.py"))
    rows = []
    for name, measured in times.items():
        wall, cpu = map(statistics.median, zip(*measured, strict=True))
        rows.append([name, f"{wall:.2f}", f"{cpu:.2f}", f"{cpu * 1000 / whole:.0%}"])
    print_table(["median seconds until", "wall", "CPU", f"of a compilation ({whole / 1000:.1f} s)"], rows)


if __name__ == "__main__":
    main()
