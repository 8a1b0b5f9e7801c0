"""Fuzz one reader: `python tests/fuzz/run.py TARGET FOLDER [libFuzzer options]`.

FOLDER keeps the corpus between runs. The run goes on after a fault: each kind is printed once, with the name of a file
that holds its input.
"""

import random
import resource
import signal
import sys
import traceback
from contextlib import suppress
from pathlib import Path

import atheris
from seeds import SEEDS

with atheris.instrument_imports(include=["tgc"]):
    import mutation
    import targets

    from tgc import TGCError

HANG_SECONDS = 10
MEMORY_BYTES = 2 << 30
_SHORTEST_SEED = 350


class Hang(BaseException):
    """One input has used too much processor time."""


def _hang(number, frame):
    raise Hang


def _guarded(target, folder):
    seen = set()

    def run(data):
        signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
        try:
            with suppress(TGCError):
                target(data)
        except (Exception, Hang) as error:
            frame = traceback.extract_tb(error.__traceback__)[-2 if isinstance(error, Hang) else -1]
            kind = f"{type(error).__name__}-{Path(frame.filename).stem.strip('<>')}-{frame.name.strip('<>')}"
            if kind not in seen:
                seen.add(kind)
                (folder / kind).write_bytes(data)
                print(f"FAULT {folder / kind}\n{traceback.format_exc(-4)}", flush=True)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    return run


def _grammar_mutation(texts):
    mutator = mutation.Mutator(texts)

    def mutate(data, most, seed):
        if seed % 20:
            with suppress(RecursionError):
                return mutator(data.decode(errors="replace"), random.Random(seed)).encode(errors="replace")[:most]
        return atheris.Mutate(data, most)

    return mutate


def _compiles(text):
    try:
        return bool(targets.parser_of(text)._grammar.lexicon.words)
    except TGCError:
        return False


def main(name, folder, *options):
    corpus = Path(folder, name)
    texts = mutation.grammar_texts() if name == "grammar" else []
    if not corpus.exists():
        corpus.mkdir(parents=True)
        seeds = SEEDS.get(name) or filter(_compiles, (text for text in texts if len(text) > _SHORTEST_SEED))
        for number, seed in enumerate(seeds):
            (corpus / f"seed-{number}").write_text(seed, encoding="utf-8")
    signal.signal(signal.SIGPROF, _hang)
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    run = _guarded(getattr(targets, name), Path(folder))
    hooks = {"custom_mutator": _grammar_mutation(texts)} if texts else {}
    atheris.Setup([sys.argv[0], str(corpus), "-max_len=8000", "-len_control=0", *options], run, **hooks)
    atheris.Fuzz()


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in ("grammar", *SEEDS):
        sys.exit(f"usage: run.py grammar|{'|'.join(SEEDS)} FOLDER [-max_total_time=SECONDS]")
    main(*sys.argv[1:])
