"""`tgc serve` as a process on a copy of the starter grammar, and a headless browser."""

import http.client
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest
from helpers import ROOT

STARTER = ROOT / "tgc" / "templates" / "starter"
RUNAWAY = "loop :- loop.\n" + ":- loop, assertz(done).\n" * 2000
"""Each directive runs until it reaches the limit on steps."""


class Served:
    def __init__(self, process, port):
        self.process = process
        self.port = port
        self.url = f"http://127.0.0.1:{port}/"

    def request(self, method, path, body=None, **headers):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=100)) as connection:
            connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
            response = connection.getresponse()
            return response.status, response.read().decode()

    def ask(self, action, **body):
        """The answer of an action, or the text of its error. The grammar is the first unless one is given."""
        if action != "grammars" and "grammar" not in body:
            body["grammar"] = self.ask("grammars")[0]["id"]
        status, text = self.request("POST", f"/api/{action}", json.dumps(body), Content_Type="application/json")
        assert status in (200, 422), text
        return json.loads(text) if status == 200 else text


@contextmanager
def serving(*args):
    command = [sys.executable, "-m", "tgc", "serve", *map(str, args), "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Served(process, int(re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())[1]))
        finally:
            process.terminate()


@contextmanager
def chromium(downloads):
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (program and driver):
        pytest.skip("needs chromium and chromedriver")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = program
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    for flag in [*flags.split(), "disable-sync", "disable-dev-shm-usage", "window-size=1366,860"]:
        options.add_argument(f"--{flag}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser
