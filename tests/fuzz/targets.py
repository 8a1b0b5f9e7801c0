"""What is fuzzed. Each target takes bytes, and may raise TGCError and nothing else."""

import io
import json
import random
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

from tgc.codegen.embedding import runtime_namespace
from tgc.compiler.stages import compile_text
from tgc.corpus.recognition import Recognition
from tgc.errors import TGCError
from tgc.formats import discbracket, html, latex, svg
from tgc.formats.sentences import read_sentences
from tgc.formats.suites import clause_items, read_suite
from tgc.reader.decoding import decode, read_lines
from tgc.runtime.support.errors import ParserError

LIMITS = {"timeout": 0.3, "max_edges": 2000, "max_steps": 3000, "max_words": 30, "max_parses": 2}
_FOLDER = tempfile.TemporaryDirectory(prefix="tgc-fuzz-")
_TAGGED = [
    {"form": "Haus", "upos": "NOUN", "feats": "Case=Nom,Obl"},
    {"form": ",", "upos": "PUNCT"},
    {"form": "geht", "upos": "VERB"},
]


def parser_of(text):
    """A grammar's own generated code, run on the installed runtime so that the fuzzer sees its branches."""
    source = compile_text(text, folder=_FOLDER.name).source
    namespace = runtime_namespace()
    own = source[: source.index("\n# ==== The runtime")] + source[source.index("\n# ==== The words") :]
    exec(compile(own, "<generated>", "exec"), namespace)
    return SimpleNamespace(**namespace)


def grammar(data):
    text = decode(data, "grammar.pl")
    parser, choose = parser_of(text), random.Random(0).choices
    words = [*parser._grammar.lexicon.words] or ["a"]
    sentences = [choose(words, k=length) for length in (1, 2, 3, 3)]
    sentences[:0] = [_TAGGED] * ("token(" in text)
    with suppress(TGCError):
        sentences += [item.text for name, _, test in parser._grammar.tests[:2] for item in clause_items(test, name)]
    results = []
    for number, sentence in enumerate(sentences):
        with suppress(ParserError):
            results.append(parser.analyse(sentence, guess=True, fragments=number % 2 == 0, **LIMITS))
            if results[-1].limit:
                break
    for result in results[-1:]:
        _write_every_format(result)


def _write_every_format(result):
    result.to_text()
    json.loads(result.to_json())
    if result.parses:
        ElementTree.fromstring("".join(svg.render([result.to_dict()], frozenset())))
        for form in (html, latex, discbracket):
            "".join(form.render([result.to_dict()], frozenset())).encode()


def signature(data):
    Path(_FOLDER.name, "fuzzed").write_bytes(data)
    _write_every_format(parser_of("signature(fuzzed). r rule X ===> cat> X, cat> _. a ---> _.").analyse("a", **LIMITS))


def suite(data):
    for name in ("suite.txt", "suite.pl"):
        Path(_FOLDER.name, name).write_bytes(data)
        with suppress(TGCError):
            for item in read_suite(Path(_FOLDER.name, name))[:3]:
                with suppress(ParserError):
                    real_text_parser().analyse(item.text, root=item.root, **LIMITS)


def corpus(data):
    for name, form in (("corpus.conllu", "conllu"), ("corpus.txt", "conllu"), ("corpus.txt", "json")):
        job = Recognition(form, LIMITS | {"fragments": True, "guess": True})
        for sentence in read_sentences(read_lines(io.BufferedReader(io.BytesIO(data)), name, None), name):
            with suppress(ParserError):
                job.run(real_text_parser(), sentence).output.encode()


@cache
def real_text_parser():
    return parser_of(Path(__file__).with_name("real-text.pl").read_text(encoding="utf-8"))
