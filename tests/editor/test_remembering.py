"""A compilation that remembers unchanged files gives what a new one gives."""

from editor_support import GRAMMAR, write

from tgc.compiler.stages import compile_file
from tgc.editor.checking.remembering import RememberingOverlay
from tgc.grammar.diagnostics import CompileError
from tgc.grammar.overlay import Overlay


def outcome(main, overlay):
    try:
        compiled = compile_file(main, overlay=overlay)
    except CompileError as error:
        return error.diagnostics
    return compiled.source, compiled.warnings


def test_an_unchanged_file_is_read_again_when_its_operators_change(tmp_path):
    write(tmp_path, GRAMMAR | {"grammar.pl": GRAMMAR["grammar.pl"] + ":- [ops].\nw ---> (verb goal a likes b).\n"})
    main, memory, outcomes = tmp_path / "grammar.pl", {}, []
    for text in ["", ":- op(700, xfx, likes). a likes b :- true.", ""]:
        texts = {tmp_path / "ops.pl": text}
        outcomes.append(outcome(main, RememberingOverlay(texts, memory)))
        assert outcomes[-1] == outcome(main, Overlay(texts))
    assert outcomes[0] == outcomes[2] != outcomes[1]


def test_only_changed_files_are_read_again(tmp_path):
    write(tmp_path, GRAMMAR)
    main, memory = tmp_path / "grammar.pl", {}
    outcome(main, RememberingOverlay({}, memory))
    clauses = memory["grammar.pl"].clauses
    write(tmp_path, {"types.pl": GRAMMAR["types.pl"].replace("acc", "dative")})
    assert "undefined type acc" in outcome(main, RememberingOverlay({}, memory))[0].message
    assert clauses and memory["grammar.pl"].clauses is clauses
