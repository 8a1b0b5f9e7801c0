"""The generated module as something to read, and the one namespace that all of its parts share."""

import ast
import builtins
import re
import symtable
from collections import defaultdict

import pytest
from helpers import ROOT, parser_for

from tgc.codegen.embedding import runtime_imports, runtime_modules
from tgc.codegen.legends import LEGENDS
from tgc.codegen.wrapping import WIDTH, wrapped
from tgc.compiler.stages import compile_file, compile_text

FREE = "r topo [f+, {g}].  r <<-- matrix.  matrix matched_by s.  w matches f.  a ---> w.\n"


@pytest.fixture(scope="module")
def compiled():
    return compile_file(ROOT / "benchmarks" / "fragment" / "fragment.pl")


def defined(code):
    symbols = symtable.symtable(code, "module", "exec").get_symbols()
    return [symbol.get_name() for symbol in symbols if symbol.is_assigned() or symbol.is_imported()]


def test_the_names_that_share_the_namespace_are_distinct(compiled):
    before, _, rest = compiled.source.partition("\n# ==== The runtime ====")
    own = before[before.index("\n__all__") :] + rest[rest.index("\n# ==== The words ====") :]
    pieces = {module.name: module.code for module in runtime_modules()} | {line: line for line in runtime_imports()}
    owners = defaultdict(list)
    for owner, code in {**pieces, "the grammar": own}.items():
        for name in defined(code):
            owners[name].append(owner)
    assert len(owners) > 300
    assert {name: found for name, found in owners.items() if len(found) > 1} == {}
    assert not owners.keys() & vars(builtins).keys()


def test_the_contents_give_the_line_of_each_heading(compiled):
    lines = compiled.source.split("\n")
    contents = [(int(line), title) for line, title in re.findall(r"^# +(\d+)  (\S.*)$", "\n".join(lines[:40]), re.M)]
    assert contents == [(number, line[7:-5]) for number, line in enumerate(lines, 1) if line.startswith("# ==== ")]
    titles = [title for _, title in contents]
    assert titles.index("Tecto-rules") < titles.index("The runtime") < titles.index("The words")


def test_each_table_and_section_has_a_legend(compiled):
    program = compiled.trial.program
    sections = {function.section for function in program.module.functions}
    assert {*program.tables, *program.tables["lexicon"], *sections} - {"lexicon"} <= LEGENDS.keys()


def test_a_rule_is_named_after_the_grammar():
    text = "bot sub [s, w, n].  n sub [sg, pl].  w intro [num:n].\n" + FREE
    text += "s *--> [(w, num:N), ((w, num:sg) ; (s, cost(1)))*, (w, num:N)]."
    source = compile_text(text, name="clauses.pl").source
    assert "def rule_s_clauses_3(machine, then, daughter, node, N):\n    if daughter == 1:  # w, num:N\n" in source
    assert "def choice_w_clauses_3(machine, then, node):" in source


def test_no_line_of_the_grammar_is_a_wall():
    types = [f"type_number_{number}" for number in range(40)]
    text = f"bot sub [s, w, n].  n sub [{', '.join(types)}].  w intro [num:n].\n{FREE}"
    text += f"any macro num:({' ; '.join(types)}).  s *--> [@any, {{member(_, [X, {', '.join(types)}])}}].\n"
    text += f"(w, {', '.join(['num:type_number_1'] * 12)}) *> w."
    before, _, rest = compile_text(text).source.partition("\n# ==== The runtime ====")
    own = before + rest[rest.index("\n# ==== The words ====") :]
    assert max(map(len, own.split("\n"))) <= WIDTH + len("  # 99")
    assert parser_for(text).analyse("a").status == "ok"


@pytest.mark.parametrize("item", ["'a, (b'", '"it\'s ]"', "(x,)", "(x)", "f(x, y=[])", "x and y", repr("a \\ #" * 60)])
def test_breaking_a_line_keeps_its_meaning(item):
    code = f"return f([{', '.join([item] * 40)}], {item})({item})"
    lines = wrapped(code)
    assert max(map(len, lines)) <= WIDTH
    assert ast.dump(ast.parse("\n".join(lines))) == ast.dump(ast.parse(code))


@pytest.mark.parametrize("name", ["class", "push", "node", "machine", "len", "choice_w_grammar_2", "relation_ok_1"])
def test_a_feature_s_name_hides_nothing(name):
    text = f"bot sub [s, w].  s intro [{name}:bot].  ok(_) if true.  {FREE}"
    text += f"(s, {name}:(w, (X ; w, cost(1)), (w goal ok(w)))) *--> [(w, X)]."
    assert parser_for(text).analyse("a").status == "ok"


def test_no_text_passes_for_a_heading():
    text = f"bot sub [s, w].  {FREE}s *--> [w /*\n---- tgc.runtime ----\n==== The words ====\n*/]."
    source = compile_text(text, name="==== The words ====").source
    assert source.count("\n# ==== The words ====") == 1
    assert source.index("\n# ---- tgc.") > source.index("\n# ==== The runtime ====")
