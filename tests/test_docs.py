"""Run the examples in README.md and docs/, each page in order and in a scratch folder of its own.

A fenced block whose first line is `% file: NAME` or `# file: NAME` is written to that file. A `console` block holds
`$ command` lines, each followed by what it prints on stdout and stderr, where `...` stands for any text. `pycon`
blocks are doctests that share their variables. Other blocks are not run. The scratch folder has copies of the
checkout's grammars/ and examples/.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import textwrap

import pytest
from helpers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^(?P<indent> *)(?P<fence>```+)(?P<kind>\w*)\n(?P<body>.*?)^(?P=indent)(?P=fence)$", re.M | re.S)
FILE_NAME = re.compile(r"[%#] file: (\S+)\n")
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n", re.M)


def page_name(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page):
    """(line, kind, text) for each fenced block."""
    text = page.read_text(encoding="utf-8")
    for match in FENCE.finditer(text):
        yield text.count("\n", 0, match.start("body")) + 1, match["kind"], textwrap.dedent(match["body"])


def is_printed(expected, printed):
    def tidy(text):
        return "".join(line.rstrip() + "\n" for line in text.strip("\n").splitlines())

    pieces = re.split(r"(?m)^ *\.\.\.\n|\.\.\.", tidy(expected))
    return re.fullmatch(".*?".join(map(re.escape, pieces)), tidy(printed), re.S) is not None


def run_commands(text, place):
    search_path = os.pathsep.join([sysconfig.get_path("scripts"), os.path.dirname(sys.executable), os.environ["PATH"]])
    before, *parts = COMMAND.split(text)
    assert parts and not before.strip(), f"{place}: a console block starts with `$ command`"
    for command, expected in zip(parts[::2], parts[1::2], strict=True):
        printed = subprocess.run(
            ["bash", "-c", command],
            env={**os.environ, "PATH": search_path, "PYTHONUTF8": "1", "PYTHONUNBUFFERED": "1", "COLUMNS": "100"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=300,
        ).stdout
        if "Traceback (most recent call last)" in printed or not is_printed(expected, printed):
            pytest.fail(f"{place}: $ {command}\n--- the page has\n{expected}--- it prints\n{printed}", pytrace=False)


def run_doctest(text, variables, name, line):
    test = doctest.DocTestParser().get_doctest(text, variables, name, name, line - 1)
    report = []
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
    if runner.run(test, out=report.append, clear_globs=False).failed:
        pytest.fail("".join(report), pytrace=False)
    variables.update(test.globs)


def has_examples(page):
    return any(kind in ("console", "pycon") for _, kind, _ in blocks(page))


@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=page_name)
def test_examples(page, tmp_path, monkeypatch):
    for folder in ("grammars", "examples"):
        if (ROOT / folder).is_dir():
            shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    variables = {}
    try:
        for line, kind, text in blocks(page):
            if named := FILE_NAME.match(text):
                path = tmp_path / named[1]
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text if text[0] == "%" else text[named.end() :], encoding="utf-8")
            elif kind == "console":
                run_commands(text, f"{page_name(page)}:{line}")
            elif kind == "pycon":
                run_doctest(text, variables, page_name(page), line)
    finally:
        for module in tmp_path.glob("*.py"):
            sys.modules.pop(module.stem, None)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", page.read_text(encoding="utf-8")), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", page.read_text(encoding="utf-8")))
    return [target for target in re.findall(r"\]\(([^)\s]+)\)", prose) if "://" not in target]


def test_links_lead_somewhere():
    broken = []
    for page in PAGES:
        for link in links(page):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page_name(page)}: {link}")
    assert broken == []


def test_readme_lists_every_page():
    listed = {link.partition("#")[0] for link in links(PAGES[0])}
    assert [page_name(page) for page in PAGES[1:] if page_name(page) not in listed] == []


@pytest.mark.parametrize(
    ("expected", "printed", "verdict"),
    [
        ("a\n...\nd\n", "a\nb\nc\nd\n", True),
        ("a\n...\nd\n", "a\nd\n", True),
        ("... ms\n", "0.4 ms\n", True),
        ("a\n", "a\nb\n", False),
        ("", "a warning\n", False),
        ("s\n|_np\n", "s\n  |_np\n", False),
    ],
)
def test_output_is_compared_exactly_but_for_dots(expected, printed, verdict):
    assert is_printed(expected, printed) is verdict
