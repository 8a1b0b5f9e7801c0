"""A program written against release 0.1.0, with all of its public names and arguments.

    python program.py FIELDS TRALE

takes the two grammars beside it, or their modules, and prints what it finds. `answers.json` is what it printed then.
"""

import contextlib
import io
import json
import sys
import tempfile
from pathlib import Path

import tgc

OPTIONS = {"root": None, "guess": False, "filters": True, "timeout": 60, "max_edges": 0, "max_steps": 0, "max_words": 0}
TAGGED = [{"form": "Anna", "lemma": "Anna", "upos": "PROPN", "xpos": "NE", "feats": {"Case": "Nom"}}, "geht", "nie"]
FIELDS = ["das buch geht heute hier", "das haus geht dort gern", "das haus geht bald nie", "das haus geht nun!"]
FIELDS += ["das Hausbuch geht oft", "uchber geht oft", "das geht", "das buhc geht", "Zeitung geht oft", TAGGED]
TRALE = ["er lacht.", "sie lachen", "es weint", "er es"]


def raised(kind, function, *args, **options):
    try:
        function(*args, **options)
    except kind as error:
        return error
    raise AssertionError(f"no {kind.__name__}")


def analysed(parser, sentence):
    result = parser.analyse(sentence, max_parses=0, fragments=False, **OPTIONS | {"guess": True})
    assert isinstance(result, parser.Result) and result.milliseconds >= 0
    assert json.loads(result.to_json()) == result.to_dict() and result.to_text()
    assert {"words", "status", "parses", "more", "message", "unknown", "limit"} <= set(result.to_dict())
    for parse in result.parses:
        assert isinstance(parse, parser.Parse) and parse.words == result.words and not parse.roughly_ranked
        assert parse._repr_svg_().startswith("<svg") and parse.to_nltk().leaves() and parse.to_dict()["fields"]
    facts = [bool(result), result.status, result.positions, result.more, result.unknown, result.limit]
    parses = sorted([parse.cost, json.dumps(parse.to_dict()["tree"], sort_keys=True)] for parse in result.parses)
    return [*facts, result.exit_status, parses]


def texts(sentences):
    found = []
    with contextlib.suppress(tgc.SearchLimitError):
        for sentence in sentences:
            assert isinstance(sentence, tgc.Sentence) and str(sentence) == sentence.text
            assert sentence.parse.words == sentence.text.split() and sentence.parse._repr_svg_()
            found.append(sentence.text)
    return sorted(found)


def check_errors(parser):
    assert raised(parser.UnknownWordError, parser.parse, "xyz geht").words == ["xyz"]
    assert raised(parser.LimitError, parser.time, "das haus geht oft", max_words=2).limit == "max_words"
    assert isinstance(raised(parser.GrammarError, parser.analyse, "geht", root="nonsense"), parser.ParserError)
    assert isinstance(raised(tgc.NoParseError, tgc.orders, parser, "das das"), tgc.TGCError)
    assert raised(tgc.SearchLimitError, list, tgc.generate(parser, max_length=1)).limit == "max_length"
    raised(tgc.TGCError, tgc.generate, parser, "nonsense")


def check_compiling(folder):
    grammar, module = folder / "g.pl", folder / "g_c.py"
    grammar.write_text("bot sub [s].\na ---> t.")
    [error] = [d for d in raised(tgc.CompileError, tgc.load, grammar).diagnostics if d.severity == "error"]
    assert (Path(error.file).name, error.line, error.column) == ("g.pl", 2, 8) and error.message
    assert tgc.topo_compile(Path(__file__).with_name("starter"), module, encoding="utf-8") == []
    assert tgc.load(module).analyse("Der Hund schläft.") and tgc.__version__


def main(*names):
    fields, trale = (tgc.load(name, encoding=None) for name in names)
    check_errors(fields)
    with tempfile.TemporaryDirectory() as folder:
        check_compiling(Path(folder))
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        assert fields.rec("das haus geht oft", max_parses=1, **OPTIONS)
        assert fields.time("das haus geht oft", **OPTIONS) > 0
    assert next(tgc.generate(fields, seed=1)).parse.cost >= 0
    return {
        "parses": [analysed(fields, sentence) for sentence in FIELDS] + [analysed(trale, text) for text in TRALE],
        "printed": printed.getvalue(),
        "lazy": len(list(fields.parse(["das", "haus", "geht", "oft"], **OPTIONS))),
        "fragments": fields.analyse("das buch das buch", fragments=True).status,
        "orders": texts(tgc.orders(names[0], "das buch geht oft hier", parse=1, **OPTIONS)),
        "generated": texts(tgc.generate(trale, "head:verb", max_length=1, seed=None, timeout=60)),
        "translated": texts(tgc.translate(fields, fields, "das haus geht oft", parse=1, max_length=2, filters=False)),
    }


if __name__ == "__main__":
    print(json.dumps(main(*sys.argv[1:]), ensure_ascii=False))
