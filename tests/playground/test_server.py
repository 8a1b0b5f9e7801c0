"""`tgc serve` over HTTP: its guards, and a worker that can be stopped."""

import shutil
import signal
import time
from concurrent.futures import ThreadPoolExecutor, wait

import pytest
from helpers import run_python, run_tgc
from playground_support import RUNAWAY, STARTER, serving

from tgc import TGCError
from tgc.playground.jobs import Job
from tgc.playground.projects import example_projects
from tgc.playground.worker import Worker

JSON = {"Content_Type": "application/json"}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(shutil.copytree(STARTER, tmp_path_factory.mktemp("served") / "own")) as served:
        yield served


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:{port}", "Origin": "http://localhost:{port}"}, 200),
        ({"Host": "other.example:{port}"}, 403),
        ({"Host": "127.0.0.1.other.example:{port}", "Origin": "http://127.0.0.1.other.example:{port}"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Content_Length": "2000001"}, 413),
        ({"Transfer_Encoding": "chunked"}, 411),
    ],
)
def test_only_small_requests_from_the_page_itself_are_answered(server, headers, status):
    headers = {name: value.format(port=server.port) for name, value in headers.items()}
    body = None if status in (411, 413) else "{}"
    assert server.request("GET", "/", **headers)[0] == status
    assert server.request("POST", "/api/grammars", body, **JSON, **headers)[0] == status


@pytest.mark.parametrize(
    ("action", "body", "status"),
    [
        ("parse", "{", 400),
        ("parse", "[]", 400),
        pytest.param("parse", "[" * 100_000, 400, id="deep"),
        ("survey", '{"grammar": "starter"}', 404),
        ("parse", '{"grammar": "generated/german_c.py"}', 422),
        ("parse", '{"grammar": "starter", "texts": {"grammar.pl": 1}}', 422),
        ("parse", '{"grammar": "starter", "texts": {"../page.js": ""}}', 422),
        ("open", '{"grammar": "starter", "name": "a\\u0000"}', 422),
        ("open", '{"grammar": "starter", "name": "\\ud800"}', 422),
        ("open", '{"grammar": "starter", "name": "."}', 422),
        ("parse", '{"grammar": "starter", "sentence": "\\ud800"}', 200),
    ],
)
def test_bad_requests_get_a_message(server, action, body, status):
    assert server.request("POST", f"/api/{action}", body, **JSON)[0] == status


def test_a_form_cannot_post_and_no_path_leads_to_a_file(server):
    assert server.request("POST", "/api/grammars", "{}", Content_Type="text/plain")[0] == 415
    assert server.request("GET", "/../pyproject.toml")[0] == 404


def test_a_runaway_grammar_can_be_stopped(server):
    with ThreadPoolExecutor() as pool:
        compiling = pool.submit(server.ask, "compile", texts={"grammar.pl": RUNAWAY})
        while wait([compiling], 0.3).not_done:
            server.ask("stop")
    assert compiling.result() == "Stopped."
    assert server.ask("parse", sentence="Der Hund schläft.")["status"] == "ok"


def test_a_runaway_grammar_ends_by_itself():
    with pytest.raises(TGCError, match="Stopped at the limit of 1 seconds"):
        Worker(0.1).run(Job("compile", example_projects()["starter"], {"grammar.pl": RUNAWAY}))


def test_ctrl_c_does_not_wait_for_a_runaway_grammar():
    with serving() as served, ThreadPoolExecutor() as pool:
        served.ask("compile")
        pool.submit(served.ask, "compile", texts={"grammar.pl": RUNAWAY})
        time.sleep(0.3)
        served.process.send_signal(signal.SIGINT)
        assert served.process.wait(30) == 130


def test_a_busy_port_and_a_python_file_are_errors(server, tmp_path):
    (tmp_path / "a.py").write_text("print('ran')")
    for arguments, cause in [(["--port", server.port], "choose another"), ([tmp_path / "a.py"], "grammar's source")]:
        run = run_tgc("serve", "--no-browser", *arguments)
        assert (run.returncode, run.stdout) == (2, "")
        assert cause in run.stderr


def test_without_the_extra_it_says_how_to_install_it():
    run = run_python("-c", "import sys, tgc.cli.main as m; sys.modules['uvicorn'] = None; sys.exit(m.main(['serve']))")
    assert run.returncode == 2
    assert '".[playground]"' in run.stderr
