"""The compiler's stages in a row: read, check, analyse, generate."""

from __future__ import annotations

import traceback
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tgc.analysis.plan import Plan
from tgc.codegen.conditions import TooManyAlternativesError
from tgc.codegen.program import Program
from tgc.codegen.rendering import render_grammar, render_module
from tgc.compiler.checks import check_rules
from tgc.compiler.trial import Trial
from tgc.compiler.word_table import word_table
from tgc.grammar.diagnostics import CompileError, Diagnostic, Report
from tgc.grammar.files import Files, read_grammar_text
from tgc.grammar.model import Model
from tgc.reader.terms import ATOM, Source, Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.support.collector import uncollected


@dataclass
class Compiled:
    """The generated module's `source`. `paths` are the files that it depends on; `trial` can run the grammar."""

    source: str
    warnings: list[Diagnostic]
    paths: list[Path]
    model: Model
    trial: Trial


def compile_file(
    path: Path, encoding: str | None = None, extra: str = "", on_checked: Callable[[], None] | None = None
) -> Compiled:
    compiled = compile_text(read_grammar_text(path, encoding), path.name, str(path.parent), encoding, extra, on_checked)
    compiled.paths.insert(0, path)
    return compiled


def compile_text(
    text: str,
    name: str = "grammar.pl",
    folder: str = "",
    encoding: str | None = None,
    extra: str = "",
    on_checked: Callable[[], None] | None = None,
) -> Compiled:
    """`folder` is where included files are sought, and `extra` is text to read after the grammar.

    `on_checked` is called between the grammar's checks and the making of its code.
    """
    report = Report(folder)
    files = Files(Source(name, text), report, encoding)
    try:
        return uncollected(lambda given: _compile(given, extra, on_checked), files)
    except TooManyAlternativesError as error:
        report.error(*error.args)
    except RecursionError as error:
        place = _term_at_work(error) or Term(ATOM, "", (), files.main, 0)
        report.error(place, "this is nested too deeply once its macros, paths, paradigms and else branches unfold")
    raise CompileError(report.diagnostics())


def _compile(files: Files, extra: str, on_checked: Callable[[], None] | None) -> Compiled:
    files.read(files.main)
    files.read(Source("query", extra))
    model = Model(files)
    if on_checked:
        on_checked()
    program = Program(Plan(model))
    code = render_grammar(program)
    trial = Trial(program, code.functions + code.tables)
    words = word_table(trial)
    check_rules(trial)
    return Compiled(render_module(files.main.name, code, words), files.report.diagnostics(), files.paths, model, trial)


def _term_at_work(error: RecursionError) -> Term | None:
    """The term or formula that the function which recursed most was first called with."""
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    [(deepest, _)] = Counter(frame.f_code for frame in frames).most_common(1)
    values = (value for frame in frames if frame.f_code is deepest for value in frame.f_locals.values())
    terms = (value.term if isinstance(value, Formula) else value for value in values)
    return next((term for term in terms if isinstance(term, Term)), None)
