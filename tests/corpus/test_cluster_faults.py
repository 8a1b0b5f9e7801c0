"""Workers and schedulers that lack TGC, have another version, or die. Each is a process on this machine."""

import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack

import pytest
from cli_support import GRAMMAR, read_until, started

pytest.importorskip("distributed")

WITHOUT_TGC = "import sys; sys.modules['tgc'] = None"
OTHER_VERSION = "import tgc._version as v; v.__version__ = '0.0.0.1'"
SERVE = """
import asyncio, distributed
async def serve():
    async with distributed.{server}, host="127.0.0.1", dashboard=False, dashboard_address="127.0.0.1:0") as server:
        print("ready", flush=True)
        await server.finished()
asyncio.run(serve())
"""


class Cluster(ExitStack):
    """Its scheduler lacks TGC."""

    def __init__(self, folder):
        super().__init__()
        self.folder = folder
        (folder / "g.pl").write_text(GRAMMAR, encoding="utf-8")
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        self.address = f"tcp://127.0.0.1:{self.port}"

    def serve(self, server, first):
        program = first + SERVE.format(server=server)
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        process = self.enter_context(subprocess.Popen([sys.executable, "-c", program], cwd=self.folder, **streams))
        self.callback(process.kill)
        read_until(process.stdout.fileno(), b"ready")
        return process

    def worker(self, first=""):
        return self.serve(f"Worker({self.address!r}, nthreads=1", first)

    def client(self):
        arguments = ["rec", "g.pl", "--format", "json", "--scheduler", self.address]
        process = self.enter_context(started(*arguments, cwd=self.folder))
        process.stdin.write("er läuft\n".encode())
        return process


@pytest.fixture
def cluster(tmp_path):
    with Cluster(tmp_path) as running:
        running.scheduler = running.serve(f"Scheduler(port={running.port}", WITHOUT_TGC)
        yield running


@pytest.mark.parametrize(("first", "has"), [(WITHOUT_TGC, b"has no copy"), (OTHER_VERSION, b"has version 0.0.0.1")])
def test_a_worker_that_joins_late_is_checked_too(cluster, first, has):
    client = cluster.client()
    read_until(client.stderr.fileno(), b"Waiting for workers")
    cluster.worker(first)
    out, err = client.communicate(timeout=120)
    assert (client.returncode, out) == (2, b"") and has in err and len(err.strip().splitlines()) == 1


def test_the_death_of_the_last_worker_and_then_of_the_scheduler_take_one_line_each(cluster):
    worker, client = cluster.worker(), cluster.client()
    assert json.loads(read_until(client.stdout.fileno(), b"\n"))["status"] == "ok"
    os.kill(worker.pid, signal.SIGKILL)
    client.stdin.write("er läuft oft\n".encode())
    assert read_until(client.stderr.fileno(), b"\n").startswith(b"No Dask worker is left.")
    cluster.scheduler.kill()
    _, err = client.communicate(timeout=120)
    assert client.returncode == 2
    assert err.decode() == f"the connection to the Dask scheduler at {cluster.address} was lost\n"
