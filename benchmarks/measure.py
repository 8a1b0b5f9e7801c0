"""What the benchmarks share: the grammar fragment, fresh processes, CPU time and peak memory."""

import importlib
import multiprocessing
import platform
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

FRAGMENT = Path(__file__).resolve().parent / "fragment"


def sentences():
    """The fragment's distinct sentences, as lists of words."""
    lines = (FRAGMENT / "sentences.txt").read_text(encoding="utf-8").splitlines()
    return [line.split() for line in dict.fromkeys(lines) if line]


def in_fresh_process(function, *args):
    """Call a function in a new interpreter, so that it finds nothing cached and has its own peak memory."""
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *args).result()


def timed(function, *args):
    """(the result, milliseconds of CPU time)."""
    start = time.process_time()
    result = function(*args)
    return result, (time.process_time() - start) * 1000


def peak_megabytes():
    status = Path("/proc/self/status")
    if status.exists():  # Linux's getrusage would count the parent's peak too.
        return int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024**2


def compile_grammar(grammar, output):
    import tgc

    tgc.topo_compile(grammar, output)


def import_parser(path):
    sys.path.insert(0, str(path.parent))
    return importlib.import_module(path.stem)


def time_all_trees(path, inputs):
    """(readings, milliseconds) for each sentence, with every tree built as a dictionary."""
    parser = import_parser(path)
    return [timed(lambda words: len([parse.to_dict() for parse in parser.parse(words)]), words) for words in inputs]


def print_table(header, rows):
    """Print a Markdown table."""
    lines = [[str(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * (width - 1) + ":" for width in widths])
    for line in lines:
        print("| " + " | ".join(cell.rjust(width) for cell, width in zip(line, widths, strict=True)) + " |")
    print(f"\nCPU time; Python {platform.python_version()} on {platform.system()} {platform.machine()}.")
