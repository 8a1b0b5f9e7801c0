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
from selenium import webdriver
from selenium.webdriver import Keys
from selenium.webdriver.support.wait import WebDriverWait

STARTER = ROOT / "tgc" / "templates" / "starter"
RUNAWAY = "loop :- loop. " + ":- loop, assertz(done). " * 500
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
    options = webdriver.ChromeOptions()
    options.binary_location = program
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    for flag in [*flags.split(), "disable-sync", "disable-lcd-text", "disable-dev-shm-usage"]:
        options.add_argument(f"--{flag}")
    options.add_argument("--window-size=1366,860")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser


class Page:
    def __init__(self, browser, url, folder=None):
        self.browser = browser
        self.url = url
        self.folder = folder

    def one(self, selector):
        return self.browser.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)"
        return self.browser.execute_script(script, selector)

    def until(self, condition):
        return WebDriverWait(self.browser, 60, 0.05).until(lambda _: condition())

    def shows(self, selector, text):
        self.until(lambda: any(text in each for each in self.texts(selector)))

    def settle(self):
        self.until(lambda: self.texts("body[aria-busy=false]"))

    def click(self, selector):
        self.one(selector).click()
        self.settle()

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)

    def parse(self, sentence):
        self.one("#sentence").clear()
        self.one("#sentence").send_keys(sentence, Keys.ENTER)
        self.settle()

    def replace(self, old, new):
        """Select a text in the editor, and paste another over it."""
        script = """const area = document.getElementById("text"), at = area.value.indexOf(arguments[0]);
            area.focus(); area.setSelectionRange(at, at + arguments[0].length); return at"""
        assert self.browser.execute_script(script, old) >= 0
        self.browser.execute_cdp_cmd("Input.insertText", {"text": new})
