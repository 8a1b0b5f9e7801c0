"""What most tests need: a parser from grammar text, a tree as one line, the commands as processes."""

import functools
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@functools.lru_cache(maxsize=256)
def parser_for(text):
    """The generated module for a grammar's text. Equal texts share one module, so do not change it."""
    from tgc.loading.load import load_text

    return load_text(text)


def bracketing(tree):
    """`(type child ...)`, a word as `(type position=word)`. Takes a Parse, its `to_dict()` or a tecto node."""
    if not isinstance(tree, dict):
        tree = tree.to_dict()
    parts, stack = [], [tree.get("tree", tree)]
    while stack:
        node = stack.pop()
        if node is None:
            parts.append(")")
        elif "word" in node:
            parts.append(f" ({node['type']} {node['yield'][0]}={node['word']})")
        else:
            parts.append(f" ({node['type']}")
            stack += [None, *node["children"][::-1]]
    return "".join(parts)[1:]


def bracketings(grammar, sentence, **options):
    """The sorted bracketings of all parses, one for each. `grammar` is a grammar's text or a generated module."""
    parser = parser_for(grammar) if isinstance(grammar, str) else grammar
    return sorted(bracketing(parse) for parse in parser.parse(sentence, **options))


def nodes(tree):
    """Every node of a tecto-tree or pheno-tree, mothers first."""
    stack = [tree]
    while stack:
        node = stack.pop()
        yield node
        stack += node.get("children", [])[::-1]


def run_python(*args, stdin="", cwd=None, env=None, timeout=120):
    """Run this Python; a CompletedProcess with text output. `env` adds to the environment."""
    return subprocess.run(
        [sys.executable, *map(str, args)],
        input=stdin,
        cwd=cwd,
        env={**os.environ, "PYTHONUTF8": "1", **(env or {})},
        timeout=timeout,
        capture_output=True,
        encoding="utf-8",
    )


def run_tgc(*args, **options):
    """Run `tgc ARGS...` as a process, with the options of `run_python`."""
    return run_python("-c", "import sys; from tgc.cli.main import main; sys.exit(main())", *args, **options)
