"""Corpora: order, streaming, and sentences that go wrong, here, in processes and on a cluster."""

import itertools
import os
import pickle
import socket
import sys
from contextlib import closing
from pathlib import Path

import pytest
from cli_support import GRAMMAR, runner

from tgc import load
from tgc.corpus import cluster
from tgc.corpus.outputs import Nested
from tgc.corpus.recognition import Recognition
from tgc.corpus.running import run_corpus
from tgc.formats.sentences import Sentence

CORPUS = "".join(f"er läuft{' oft' * (n % 3)}\nihn läuft\nw{n}\n" for n in range(40))


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    return runner(tmp_path, monkeypatch, capfd)


@pytest.fixture(scope="module")
def parser(tmp_path_factory):
    path = tmp_path_factory.mktemp("grammar") / "g.pl"
    path.write_text(GRAMMAR, encoding="utf-8")
    return load(path)


class Echo:
    def run(self, parser, item):
        if item == "die":
            os._exit(1)
        if isinstance(item, type):
            raise item("on purpose")
        return item

    def failed(self, item, status, message):
        return status


@pytest.mark.parametrize("jobs", [1, 2])
def test_an_endless_input_streams_in_order_and_is_not_read_far_ahead(parser, jobs):
    source = itertools.count()
    with closing(run_corpus(parser, Echo(), source, jobs)) as outputs:
        assert list(itertools.islice(outputs, 5000)) == list(range(5000))
        assert next(source) < 6000


def test_an_exception_is_one_sentences_result(parser):
    items = [1, MemoryError, RecursionError, KeyError, 2]
    assert list(run_corpus(parser, Echo(), items)) == [1, "limit", "limit", "error", 2]


def test_a_dead_worker_costs_only_its_sentence(parser):
    assert list(run_corpus(parser, Echo(), [1, 2, "die", 3, 4], jobs=2)) == [1, 2, "error", 3, 4]


def test_a_reading_error_comes_after_the_results_before_it(parser):
    def items():
        yield from (1, 2)
        raise OSError("on purpose")

    seen = []
    with pytest.raises(OSError, match="on purpose"):
        seen += run_corpus(parser, Echo(), items(), jobs=2)
    assert seen == [1, 2]


def test_deep_trees_cross_between_processes():
    tree = {"word": "w", "yield": [0]}
    for depth in range(5000):
        tree = {"type": depth, "children": [tree]}
    copy = pickle.loads(pickle.dumps(Nested(tree))).value
    for depth in reversed(range(5000)):
        assert copy["type"] == tree["type"] == depth
        [copy], [tree] = copy["children"], tree["children"]
    assert copy == tree == {"word": "w", "yield": [0]}


@pytest.mark.parametrize("form", ["text", "discbracket"])
def test_jobs_change_nothing_in_the_output(tgc, form):
    Path("in").write_text(CORPUS, encoding="utf-8")
    alone = tgc("rec", "g.pl", "--input", "in", "--format", form)
    assert "120 sentences: 40 parsed, 40 with no parse, 40 with an unknown word." in alone.err
    assert tgc("rec", "g.pl", "--input", "in", "--format", form, "--jobs", 2) == alone


def test_an_undecodable_line_has_its_own_result(tgc):
    Path("in").write_bytes("er läuft\n".encode() + b"er l\xffuft\n" + "er läuft\n".encode())
    run = tgc("rec", "g.pl", "--input", "in", "--format", "json")
    assert (run.status, run.statuses) == (2, ["ok", "error", "ok"]) and "in:2: " in run.err


def test_a_goal_that_raises_costs_only_its_sentence(tgc):
    Path("g.pl").write_text(GRAMMAR + "token(upos:'X', form:F) ---> np :- 1 is F + 1.\n", encoding="utf-8")
    Path("in").write_text("# global.columns = FORM UPOS\na\tX\n\nAnna\tPROPN\nrennt\tVERB\n")
    run = tgc("rec", "g.pl", "--input", "in", "--format", "json")
    assert (run.status, run.statuses) == (2, ["error", "ok"])


def test_a_cluster_gives_the_same_output_without_the_grammar_file(tgc, monkeypatch):
    distributed = pytest.importorskip("distributed")
    Path("in").write_text(CORPUS, encoding="utf-8")
    tgc("compile", "g.pl", "-o", "g.py")
    alone = tgc("rec", "g.py", "--input", "in")
    connect = cluster.Cluster.__init__

    def connect_and_take_the_files_away(self, parser, address):
        connect(self, parser, address)
        for path in (Path("g.pl"), Path("g.py")):
            path.unlink()

    monkeypatch.setattr(cluster.Cluster, "__init__", connect_and_take_the_files_away)
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with distributed.LocalCluster(n_workers=1, threads_per_worker=2, processes=True, **loopback) as local:
        there = tgc("rec", "g.py", "--input", "in", "--scheduler", local.scheduler_address)
    assert (there.status, there.out) == (alone.status, alone.out), there.err


def test_a_scheduler_that_is_not_there_is_named(tgc, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        run = tgc("rec", "g.pl", "er läuft", "--scheduler", address)
    assert run.status == 2 and f"cannot reach a Dask scheduler at {address}" in run.err


@pytest.mark.parametrize("address", ["", "nothing://127.0.0.1:1", "127.0.0.1:port"])
def test_a_malformed_address_is_refused(tgc, address):
    pytest.importorskip("distributed")
    run = tgc("rec", "g.pl", "er läuft", "--scheduler", address)
    assert run.status == 2 and "takes an address such as" in run.err


def test_without_dask_the_way_to_install_it_is_named(tgc, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    run = tgc("rec", "g.pl", "er läuft", "--scheduler", "inproc://unused")
    assert run.status == 2 and 'pip install "dask[distributed]"' in run.err


def test_a_typed_sentence_that_fails_is_still_written_as_conllu():
    outcome = Recognition("conllu with dependencies", {}).failed(Sentence(1, "er läuft."), "limit", "out of memory")
    assert "# tgc_status = limit" in outcome.output and "\tläuft\t" in outcome.output
