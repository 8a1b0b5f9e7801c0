"""Descriptions in and structures out, each as one line of text."""

import functools

import pytest

import tgc
from tgc.compiler.stages import compile_text
from tgc.runtime.parser import Parser

LISTS = "list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].\n"


@functools.cache
def parser_for(text):
    """A grammar's generated code on the installed runtime, which is quicker to load than a whole module."""
    return Parser(compile_text(text).trial.grammar)


def shown(value):
    """`type(feature:value, ...)` with `#n` for shared structures, `[a, b]` for lists and `'text'` for atoms."""
    if isinstance(value, str):
        return "[]" if value == "e_list" else value
    if "ref" in value:
        return f"#{value['ref']}"
    tag = f"#{value['id']}=" if "id" in value else ""
    if "atom" in value:
        return f"{tag}'{value['atom']}'"
    features = {name: shown(inner) for name, inner in value.get("features", {}).items()}
    if value["type"] == "ne_list":
        head, tail = features["hd"], features["tl"]
        return tag + (f"[{head}]" if tail == "[]" else f"[{head}, {tail[1:]}" if tail[0] == "[" else f"[{head}|{tail}]")
    inside = ", ".join(f"{name}:{text}" for name, text in features.items())
    return tag + (f"{value['type']}({inside})" if inside else shown(value["type"]))


def roots(grammar, sentence, **options):
    """The root category of each parse, sorted. `grammar` is a grammar's text or a parser."""
    parser = parser_for(grammar) if isinstance(grammar, str) else grammar
    return sorted(shown(parse.to_dict()["tree"]) for parse in parser.parse(sentence, **options))


def satisfiers(grammar, description):
    """The most general satisfiers of a description. The entry has a body, so the compiler does not try it."""
    parser = parser_for(f"{grammar}\nprobe ---> ({description}) :- true.")
    result = parser.analyse("probe", max_parses=0)
    assert result.limit is None, result.message
    return sorted(shown(parse.to_dict()["tree"]) for parse in result.parses)


def errors(text, folder=""):
    with pytest.raises(tgc.CompileError) as caught:
        compile_text(text, folder=str(folder))
    return "\n".join(f"{d.line}: {d.message}" for d in caught.value.diagnostics if d.severity == "error")


def remarks(text, folder=""):
    """The warnings and notes of a grammar that compiles."""
    return [d.message for d in compile_text(text, folder=str(folder)).warnings]


def load_files(folder, **texts):
    """Write files and load the folder. In a name, `__` stands for `/`; all but `signature` end in `.pl`."""
    for name, text in texts.items():
        path = folder / (name.replace("__", "/") + ".pl" * (not name.endswith("signature")))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return tgc.load(folder)
