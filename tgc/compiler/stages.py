"""The compiler's stages in a row: read, check, analyse, generate."""

from __future__ import annotations

import traceback
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from tgc.analysis.plan import Plan
from tgc.codegen.conditions import TooManyAlternativesError
from tgc.codegen.program import Program
from tgc.codegen.rendering import render_grammar, render_module
from tgc.compiler.checks import UNSATISFIABLE_ENTRY, check_rules
from tgc.compiler.trial import Trial
from tgc.compiler.word_table import word_table
from tgc.grammar.consulting.loader import load_program
from tgc.grammar.diagnostics import ERROR, WARNING, CompileError, Diagnostic, Report
from tgc.grammar.dictionary import read_dictionary
from tgc.grammar.files import Files
from tgc.grammar.model import Model
from tgc.grammar.overlay import Overlay
from tgc.reader.terms import Source, Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.support.collector import uncollected

_COVERING_ADVICE = "say which is meant with :- ale_flag(subtypecover, _, on) or off"


@dataclass
class Compiled:
    """The generated module's `source`. `paths` are the files that it depends on; `trial` can run the grammar."""

    source: str
    warnings: list[Diagnostic]
    paths: list[Path]
    model: Model
    trial: Trial


def compile_file(
    path: Path,
    encoding: str | None = None,
    extra: str = "",
    on_checked: Callable[[Report], None] | None = None,
    weights: str | None = None,
    overlay: Overlay | None = None,
) -> Compiled:
    """`weights` is text to take in the place of the grammar's file of weights. Files are read through `overlay`."""
    overlay = overlay or Overlay()
    main = overlay.source(path, path.name, encoding)
    compiled = _Compilation(main, str(path.parent), encoding, extra, weights, overlay).run(on_checked)
    compiled.paths.insert(0, path)
    return compiled


def compile_text(
    text: str,
    name: str = "grammar.pl",
    folder: str = "",
    encoding: str | None = None,
    extra: str = "",
    on_checked: Callable[[Report], None] | None = None,
) -> Compiled:
    """`folder` is where included files are sought, and `extra` is text to read after the grammar.

    `on_checked` is given the report between the grammar's checks and the making of its code.
    """
    return _Compilation(Source(name, text), folder, encoding, extra).run(on_checked)


@dataclass
class _Compilation:
    main: Source
    folder: str
    encoding: str | None
    extra: str
    weights: str | None = None
    overlay: Overlay = field(default_factory=Overlay)
    assumes_covering: bool = False

    def run(self, on_checked: Callable[[Report], None] | None) -> Compiled:
        """TRALE's manual has subtype covering on, and ALE 4 starts with it off. A grammar may rely on either."""
        try:
            covered = self._attempt({}, on_checked)
        except CompileError as error:
            if not self.assumes_covering:
                raise
            refusal = next(diagnostic for diagnostic in error.diagnostics if diagnostic.severity == ERROR)
            return _with_covering_warning(self._attempt({"subtypecover": False}, None), refusal)
        refusals = [each for each in covered.warnings if each.message.startswith(UNSATISFIABLE_ENTRY)]
        if refusals and self.assumes_covering:
            with suppress(CompileError):
                uncovered = self._attempt({"subtypecover": False}, None)
                if lifted := [refusal for refusal in refusals if refusal not in uncovered.warnings]:
                    return _with_covering_warning(uncovered, lifted[0])
        return covered

    def _attempt(self, flags: dict[str, bool], on_checked: Callable[[Report], None] | None) -> Compiled:
        report = Report(self.folder)
        files = Files(self.main, report, self.encoding, flags=flags, given_weights=self.weights, overlay=self.overlay)
        try:
            return uncollected(lambda given: self._stages(given, on_checked), files)
        except TooManyAlternativesError as error:
            report.error(*error.args)
        except RecursionError as error:
            place = _term_at_work(error) or files.start
            report.error(place, "this is nested too deeply once its macros, paths, paradigms and else branches unfold")
        raise CompileError(report.diagnostics())

    def _stages(self, files: Files, on_checked: Callable[[Report], None] | None) -> Compiled:
        prover = load_program(files, files.main, Source("query", self.extra))
        dictionary = read_dictionary(files)
        model = Model(files, prover)
        plan = Plan(model)
        if on_checked:
            on_checked(files.report)
        program = Program(plan)
        self.assumes_covering = bool(model.hierarchy.deranged) and "subtypecover" not in files.flags
        code = render_grammar(program)
        trial = Trial(program, code.functions + code.tables)
        words = word_table(trial)
        check_rules(trial)
        trial.grammar.lexicon.dictionary = dictionary.opened() if dictionary else None
        trial.grammar.lexicon.wording = model.wording
        source = render_module(files.main.name, code, words, trial.grammar.lexicon, dictionary)
        return Compiled(source, files.report.diagnostics(), files.paths, model, trial)


def _with_covering_warning(compiled: Compiled, refusal: Diagnostic) -> Compiled:
    message = f"subtype covering is turned off, as it refuses this grammar ({refusal.message}); {_COVERING_ADVICE}"
    compiled.warnings.insert(0, replace(refusal, severity=WARNING, message=message))
    return compiled


def _term_at_work(error: RecursionError) -> Term | None:
    """The term or formula that the function which recursed most was first called with."""
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    [(deepest, _)] = Counter(frame.f_code for frame in frames).most_common(1)
    values = (value for frame in frames if frame.f_code is deepest for value in frame.f_locals.values())
    terms = (value.term if isinstance(value, Formula) else value for value in values)
    return next((term for term in terms if isinstance(term, Term)), None)
