"""A small grammar, and ways to run the commands on it."""

import json
import os
import select
import shutil
import subprocess
import sys
from contextlib import contextmanager
from typing import NamedTuple

from helpers import ROOT

from tgc.cli.main import main

GRAMMAR = """\
bot sub [cat, case].
case sub [nom, acc].
cat sub [s, np, v, adv].
np intro [case:case].

clause topo [vf, cf, mf*].
np matches (vf ; mf).   adv matches mf.   v matches cf.
clause <<-- matrix.
matrix matched_by s.

s *--> [(np, case:nom), v].
s *--> [s, adv].

er ---> (np, case:nom).   ihn ---> (np, case:acc).   noć ---> np.
läuft ---> v.
oft ---> adv.   hier ---> adv.
token(upos:'PROPN') ---> np.
token(upos:'VERB') ---> v.
"""
TREE = "s\n|_np\n| |_er\n|_v\n  |_läuft\n"
# Each order of attaching the adverbs is a parse, so listing them all does not end.
ENDLESS = "er läuft" + " oft" * 14


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def results(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def statuses(self):
        return [result["status"] for result in self.results]


def runner(tmp_path, monkeypatch, capfd):
    """A function that runs `tgc` in this process, in a fresh folder with the grammar as g.pl.

    The folder's name is the same for every test, so that the compile cache knows the grammar.
    """
    folder = tmp_path.parent / "commands"
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(tmp_path, folder)
    monkeypatch.chdir(folder)
    (folder / "g.pl").write_text(GRAMMAR, encoding="utf-8")

    def tgc(*args, command=main):
        status = command([str(arg) for arg in args])
        return Run(status, *capfd.readouterr())

    return tgc


@contextmanager
def started(*args, **options):
    """`tgc` as a process in a group of its own, with pipes unless told otherwise."""
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE) | options
    env = {**os.environ, "PYTHONUTF8": "1", "PYTHONPATH": str(ROOT), "TERM": "xterm"} | streams.pop("env", {})
    for name in ("PYTHONUNBUFFERED", "NO_COLOR", "FORCE_COLOR"):
        env.pop(name, None)
    command = [sys.executable, "-m", "tgc", *args]
    with subprocess.Popen(command, env=env, start_new_session=True, bufsize=0, **streams) as process:
        try:
            yield process
        finally:
            process.kill()


def read_until(descriptor, wanted):
    """What a pipe or terminal gives, up to the wanted bytes."""
    seen = b""
    while wanted not in seen:
        assert select.select([descriptor], [], [], 120)[0], f"no {wanted!r} after {seen!r}"
        chunk = os.read(descriptor, 65536)
        assert chunk, f"no {wanted!r} in {seen!r}"
        seen += chunk
    return seen
