"""The generated module: standalone, repeatable, safe with any names, and honest about its limits."""

import ast
import functools
import gc
import inspect
import json
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import pytest
from helpers import ROOT, bracketing, bracketings, nodes, parser_for, run_python, run_tgc

import tgc
from tgc.compiler.stages import compile_text
from tgc.reader.writer import quote_atom

GERMAN = ROOT / "tests" / "conformance" / "extraposition.pl"
FRAGMENT = ROOT / "benchmarks" / "fragment" / "fragment.pl"
FREE = "r topo [f+, {g}].  r <<-- matrix.  matrix matched_by s.  w matches f.  a ---> w.\n"
UNORDERED = "bot sub [s, w].  s *--> [w].  s *--> [s, s].\n" + FREE
TREE = "s\n|_np\n| |_det\n| | |_der\n| |_nbar\n|   |_n\n|     |_mann\n|_vp\n  |_iv\n    |_lauft\n"


@pytest.fixture(scope="module")
def script(tmp_path_factory):
    path = tmp_path_factory.mktemp("generated") / "small_c.py"
    tgc.topo_compile(GERMAN, path)
    return path


@pytest.fixture(scope="module")
def german(script):
    return tgc.load(script)


@pytest.fixture(scope="module")
def fragment():
    return tgc.load(FRAGMENT)


def test_it_imports_only_the_standard_library_and_bitarray(script):
    module = ast.parse(script.read_text(encoding="utf-8"), feature_version=(3, 10))
    optional = [n for n in ast.walk(module) if isinstance(n, ast.FunctionDef) and n.name in ("to_nltk", "_repr_svg_")]
    exempt = {inner for function in optional for inner in ast.walk(function)}
    imports = [n for n in ast.walk(module) if isinstance(n, ast.Import | ast.ImportFrom) and n not in exempt]
    names = {getattr(node, "module", alias.name).split(".")[0] for node in imports for alias in node.names}
    assert names - sys.stdlib_module_names == {"bitarray"}


def test_it_works_where_tgc_is_not_installed(script):
    code = "import sys; sys.modules.update(tgc=None, jinja2=None, rich=None); import small_c; small_c.rec(sys.argv[1:])"
    run = run_python("-c", code, "der", "mann", "lauft", cwd=script.parent)
    assert (run.stdout, run.stderr) == (TREE, "")


def test_each_rule_stands_in_a_comment(script):
    comments = [line for line in script.read_text(encoding="utf-8").splitlines() if line.lstrip().startswith("#")]
    assert sum("*-->" in line and "[" in line for line in comments) >= GERMAN.read_text().count("*-->")
    assert any("rp *--> [relpron, (vp, form:fin)]" in line for line in comments)


@pytest.mark.parametrize(
    ("sentence", "status", "start"),
    [
        ("Der Mann lauft.", 0, "s\n|_np\n"),
        ("[der,mann,lauft]", 0, TREE),
        ("den mann lauft", 1, "No full parse."),
        ("der mann sehrn", 1, "Can't recognise the word sehrn."),
    ],
)
def test_as_a_script(script, sentence, status, start):
    run = run_python(script, sentence)
    assert run.returncode == status
    assert run.stdout.startswith(start)


def test_the_script_reads_lines_and_writes_json(script):
    run = run_python(script, "--format", "json", "--max-parses", "1", stdin="jochen sieht die frau\nmann der\nxyz\n")
    results = [json.loads(line) for line in run.stdout.splitlines()]
    assert [(r["status"], len(r["parses"])) for r in results] == [("ok", 1), ("no_parse", 0), ("unknown_word", 0)]
    assert run.returncode == 1


def test_rec_and_time(german, capsys):
    assert german.rec(["der", "mann", "lauft"]) is True
    assert capsys.readouterr().out == TREE
    assert german.rec("mann der lauft") is False
    assert capsys.readouterr().out.startswith("No full parse.")
    assert german.time("der mann lauft") > 0
    assert capsys.readouterr().out == ""


def test_an_unknown_word_raises_and_names_the_nearest(german):
    with pytest.raises(german.UnknownWordError, match=r"(?s)sehrn.*sehen"):
        list(german.parse("der mann will jochen sehrn"))


def test_a_result_is_true_only_with_a_full_parse(german):
    assert german.analyse("der mann lauft")
    assert not german.analyse("mann der lauft", fragments=True)


def test_a_finished_or_dropped_search_leaves_no_cycles(fragment):
    sentence = "der mann sieht die frau mit dem hund aus der stadt"
    gc.collect()
    gc.disable()
    try:
        assert len(list(fragment.parse(sentence))) > 1 and fragment.analyse(sentence, max_parses=1).more
        assert not [thing for thing in gc.get_objects() if type(thing) in (fragment.ChartCell, fragment.Stream)]
    finally:
        gc.enable()


def test_a_cut_list_says_so(german):
    results = [german.analyse("jochen sieht die frau", max_parses=most) for most in (1, 2, 0)]
    assert [(len(result.parses), result.more) for result in results] == [(1, True), (2, False), (2, False)]


def test_a_root_description_selects_parses():
    text = "bot sub [s, w].  s sub [one, two].  one *--> [w].  two *--> [w].\n" + FREE
    assert bracketings(text, "a") == ["(one (w 0=a))", "(two (w 0=a))"]
    assert bracketings(text, "a", root="two") == ["(two (w 0=a))"]
    with pytest.raises(parser_for(text).GrammarError, match="tow"):
        bracketings(text, "a", root="tow")


def test_changing_a_result_changes_no_later_one(german):
    def first():
        return next(german.parse("der mann lauft")).to_dict()

    spoilt = first()
    before = json.dumps(spoilt)
    for node in list(nodes(spoilt["tree"])):
        node.get("features", {}).clear()
        node["yield"].clear()
    assert json.dumps(first()) == before


def test_threads_get_the_results_of_one_thread(tmp_path, fragment):
    sentences = FRAGMENT.with_name("sentences.txt").read_text(encoding="utf-8").splitlines()[::3]
    tgc.topo_compile(FRAGMENT, tmp_path / "unused_c.py")
    unused = tgc.load(tmp_path / "unused_c.py")

    def analyse(parser, sentence):
        return [parse.to_dict() for parse in islice(parser.parse(sentence), 5)]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(6) as pool:
            together = list(pool.map(lambda sentence: analyse(unused, sentence), sentences * 2))
    finally:
        sys.setswitchinterval(interval)
    assert together == [analyse(fragment, sentence) for sentence in sentences] * 2


def test_code_and_parse_order_do_not_depend_on_the_hash_seed(tmp_path):
    sentence = "die frau mit dem kind mit der katze aus der stadt sieht die katze die die frau kennt"
    outcomes = []
    for seed in ("1", "2"):
        path, env = tmp_path / seed / "parser.py", {"PYTHONHASHSEED": seed}
        path.parent.mkdir()
        assert run_tgc("compile", FRAGMENT, "-o", path, env=env).returncode == 0
        result = json.loads(run_python(path, "--format", "json", "--max-parses", "0", sentence, env=env).stdout)
        outcomes.append((path.read_bytes(), result["parses"]))
    assert len(outcomes[0][1]) > 10
    assert outcomes[0] == outcomes[1]


@pytest.mark.parametrize("name", ["german", "croatian"])
def test_the_committed_parser_is_up_to_date(name, tmp_path):
    tgc.topo_compile(ROOT / "grammars" / name, tmp_path / f"{name}_c.py")
    is_fresh = (tmp_path / f"{name}_c.py").read_bytes() == (ROOT / "generated" / f"{name}_c.py").read_bytes()
    assert is_fresh, f"run: topo-compile grammars/{name} generated/{name}_c.py"


AWKWARD = ['a"""b', "a'''b\\", "a\nraise SystemExit", "a\rb", "{{ 1/0 }}{% x %}", "<b>&amp;", "a\x00b\x0cc", "class"]


@pytest.mark.parametrize("name", AWKWARD)
def test_names_stay_text(name):
    kind, feature, field, region, word = (f"{name}{suffix}" for suffix in ("", "f", "g", "r", "w"))
    t, f, g, r, w = map(quote_atom, (kind, feature, field, region, word))
    text = f"""bot sub [s, {t}, v].  {t} intro [{f}:v].  {r} topo [{g}+, {{h}}].  {r} <<-- matrix.
        matrix matched_by s.  {t} matches {g}.  {w} ---> {t}.  is_fine({w}).
        s *--> [({t}, {f}:v), {{1 matches {g}, is_fine({w})}}]."""
    [parse] = [parse.to_dict() for parse in parser_for(text).parse([word])]
    [leaf] = parse["tree"]["children"]
    assert (leaf["type"], leaf["word"], leaf["features"]) == (kind, word, {feature: "v"})
    assert [node["label"] for node in nodes(parse["fields"])] == ["matrix", region, field]


@functools.cache
def outline(file_name):
    """The kinds of the generated module's syntax nodes."""
    source = compile_text(UNORDERED, name=file_name).source
    return [type(node) for node in ast.walk(ast.parse(source.encode("utf-8")))]


@pytest.mark.parametrize("name", [*AWKWARD[:5], "coding: utf-7", "bad\udcffbyte"])
def test_a_file_name_stays_text(name):
    assert outline(f"{name}.pl") == outline("plain.pl")


GROWING = "bot sub [s, w, n].  n sub [z, p].  p intro [less:n].  s intro [n:n].\n" + FREE
GROWING += "(s, n:z) *--> [w].  (s, n:less:N) *--> [(s, n:N)]."
LOOPING = "bot sub [s, w].  s *--> [w, {forever(0)}].  forever(N) :- M is N + 1, forever(M).\n" + FREE


@pytest.mark.parametrize(
    ("text", "length", "limit", "value"),
    [
        (UNORDERED, 40, "max_edges", 2000),
        (UNORDERED, 40, "timeout", 0.05),
        (UNORDERED, 6, "max_words", 5),
        (LOOPING, 1, "max_steps", 2000),
    ],
    ids=["edges", "time", "words", "endless goal"],
)
def test_a_limit_is_never_no_parse(text, length, limit, value):
    parser, words = parser_for(text), ["a"] * length
    result = parser.analyse(words, **{limit: value})
    assert (result.status, result.limit, result.exit_status) == ("limit", limit, 3)
    with pytest.raises(parser.LimitError):
        list(parser.parse(words, **{limit: value}))


def test_a_unary_rule_that_grows_for_ever_is_named():
    result = parser_for(GROWING).analyse("a")
    assert (result.status, result.limit) == ("limit", "unary")
    assert "grammar.pl:3" in result.message


def test_an_endless_goal_is_named():
    assert "forever" in parser_for(LOOPING).analyse("a", max_steps=2000).message


def test_a_parser_works_again_after_a_limit():
    assert parser_for(UNORDERED).analyse(["a"] * 5, max_edges=10).status == "limit"
    assert len(bracketings(UNORDERED, ["a"] * 5)) == 105


def test_the_first_parses_come_without_the_rest(fragment):
    words = ("der mann" + " mit dem hund" * 30 + " lacht").split()
    first = [bracketing(parse) for parse in islice(fragment.parse(words, timeout=0), 3)]
    assert len(set(first)) == 3
    assert all(tree.count("(pp ") == 30 for tree in first)


def test_a_tree_deeper_than_the_stack():
    text = "bot sub [s, w, e].  b ---> e.  e matches g.  s *--> [e].  s *--> [w, s, {1 << 2}].\n" + FREE
    parser, limit = parser_for(text), sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + 120)
    try:
        result = parser.analyse(["a"] * 199 + ["b"], timeout=0)
        line, drawing = result.to_json(), str(result.parses[0])
    finally:
        sys.setrecursionlimit(limit)
    assert bracketing(json.loads(line)["parses"][0]).count("(s ") == 200
    assert len(drawing.splitlines()) == 3 * 200
