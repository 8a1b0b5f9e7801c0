"""The nearest analyses of a sentence that has none: parse it with one kind of constraint relaxed, and see what gave."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from tgc.explanation import answer
from tgc.explanation.rules import relaxing
from tgc.explanation.rules.case import Case, Finding, Gist
from tgc.explanation.rules.faults import TYPE, against, describe_breach, gist_against, gist_of, mismatch
from tgc.explanation.rules.lenient import CLASH, FAULT, WRONG_TYPE, Tolerance
from tgc.explanation.rules.pieces import categories_built
from tgc.explanation.rules.replay import ORDER, Breach, Replay, field_problem, hidden_spans
from tgc.explanation.trees import Field, Node, pheno_nodes, span_of, tecto_tree
from tgc.grammar.pheno import Tie
from tgc.inspection.calculus import common_type
from tgc.inspection.clashes import holds, watch
from tgc.inspection.wording import indented, one_line, path_text, quoted, sort_text, term_text
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import load_structure
from tgc.runtime.model.phenogrammar import COMPACT, MATCH
from tgc.runtime.model.rules import ONE, SOME
from tgc.runtime.results import Parse

_UNTRACED = ("this constraint rules out the only analysis", Gist(answer.CLASH, (), TYPE))
_PARSES = 20
_MOST_FAULTS = 3
_MOST_TRIALS = 40
_STRUCTURE = 1.5
"""With a whole structure skipped, such as a list, its variables stay free and let almost anything pass."""
_NEEDLESS = 3
"""Words that form such a phrase without any fault are hardly the place to look for one."""
_UNIVERSAL, _DISAGREEMENT, _CONDITION = -2.25, -2, -1.25
"""With these faults the daughters fit their rule otherwise. One with a wrong value may not belong there at all."""


def clashes(case: Case, most: int = 1) -> Iterator[Finding]:
    """Feature values that clash in a rule. If all at once make too large a chart, each feature is tried alone."""
    tolerance = Tolerance(values=True, most=most)
    parses = case.trial(relaxing.with_tolerance(case.source, tolerance), most=_PARSES)
    yield from _tolerated(case, tolerance, parses or [])
    for feature in list(case.source.signature.introducer)[:_MOST_TRIALS] if parses is None and most == 1 else ():
        yield from _under(case, replace(tolerance, feature=feature))


def conditions(case: Case) -> Iterator[Finding]:
    """A rule's conditions and goals, and the features that `matched_by` asks for."""
    return _under(case, Tolerance(conditions=True))


def mixed(case: Case) -> Iterator[Finding]:
    return _under(case, Tolerance(values=True, conditions=True, most=2))


def daughters(case: Case) -> Iterator[Finding]:
    """A daughter that is missing or has another type, in the rules whose other daughters are all at hand."""
    source = case.source
    built = 0
    for category in categories_built(case):
        built |= source.signature.mask(category.sorts[0])
    candidates = []
    for index, rule in enumerate(source.grammar.rules):
        needed = {n: source.signature.mask_of_any(p.types) for n, p in rule.parts.items() if p.kind in (ONE, SOME)}
        lacking = [n for n, types in needed.items() if not types & built]
        candidates += [(not lacking, index, n) for n in needed if lacking in ([], [n])]
    for _, index, part in sorted(candidates)[:_MOST_TRIALS]:
        yield from _under(case, Tolerance(daughter=(index, part)))


def witnesses(case: Case) -> Iterator[Finding]:
    """Sponsors whose words form a constituent of another type."""
    parses = case.trial(relaxing.with_any_witness(case.source.grammar))
    return _tolerated(case, Tolerance(), parses or [])


def _under(case: Case, tolerance: Tolerance) -> Iterator[Finding]:
    parses = case.trial(relaxing.with_tolerance(case.source, tolerance), most=_PARSES)
    return _tolerated(case, tolerance, parses or [])


def _tolerated(case: Case, tolerance: Tolerance, parses: list[Parse]) -> Iterator[Finding]:
    for parse in parses:
        count, cost = divmod(parse.cost, FAULT)
        if count > min(_MOST_FAULTS, parses[0].cost // FAULT):
            return
        tree, fields = tecto_tree(parse), pheno_nodes(parse)
        replays = (Replay(case.source, node, fields, case.budget()) for node in reversed(tree.walk()) if node.daughters)
        breaches = [breach for replay in replays if (breach := replay.breach(tolerance))]
        reports = [] if tolerance.values and not tolerance.conditions else list(_unwitnessed(case, tree, fields))
        # A goal that tests types may fail on a finished category although it held on the way up.
        breaches.sort(key=lambda breach: any(fault.kind == "goal" for fault in breach.faults))
        reports += [Finding(describe_breach(case, breach), gist_of(breach)) for breach in breaches]
        if reports:
            lines = [line for report in reports[: int(count)] for line in report.lines]
            oddities = [_strangeness(case, breach) for breach in breaches[: int(count)]]
            is_doubtful = max(oddities, default=0) > 1
            gist, size = reports[0].gist, len(tree.walk())
            yield Finding(lines, gist, cost + sum(oddities), int(count), size, is_doubtful=is_doubtful)


def _strangeness(case: Case, breach: Breach) -> float:
    """What a breach adds to a cost. A wrong type adds up to 1, the more the less it is like the wanted one."""
    signature = case.source.signature
    if (breach.node.category.sorts[0], breach.node.positions) in case.constituents:
        return _NEEDLESS
    for fault in breach.faults:
        if fault.kind == CLASH and signature.features_of(fault.wanted) and not fault.variable:
            return _STRUCTURE
        if fault.kind == CLASH and fault.variable:
            return _DISAGREEMENT
        if fault.kind == ORDER:
            return _CONDITION
        if fault.kind == WRONG_TYPE and breach.node.rule:
            part = breach.parts[breach.node.daughters.index(fault.subject)]
            wanted = relaxing.original_of(breach.node.rule).parts[part].types
            above = (signature.mask(common_type(signature, fault.found, name)) for name in wanted)
            return min((mask.bit_count() for mask in above), default=0) / (len(signature.below) + 1)
    return 0


def _unwitnessed(case: Case, tree: Node, fields: list[Field]) -> Iterator[Finding]:
    ties, nodes = case.source.model.pheno.matched_by, tree.walk()
    for number, field in enumerate(field for field in fields if field["label"] in ties):
        tie = ties[field["label"]]
        spanning = [node for node in nodes if node.positions == span_of(field)] if number else [tree]
        found = [(mismatch(case, node.category, tie.description), node) for node in spanning]
        if found and all(faults != [] for faults, _ in found):
            node = max(found, key=lambda pair: bool(pair[0]))[1]
            problem = against(case, str(node), node.category, tie.description, f"its {field['label']}")
            yield Finding(_violation(tie, problem), gist_against(case, node, tie.description))


def _violation(tie: Tie, problem: str) -> list[str]:
    return [f"{tie.procedure.place}: {problem}.", *indented([one_line(tie.procedure.comment)])]


def universals(case: Case) -> Iterator[Finding]:
    """`matches`, `covers` and `compacts` on phrases."""
    source = case.source
    rules = source.grammar.universals
    if not rules or case.trial(relaxing.without_universals(source.grammar, [rule for _, rule in rules])) == []:
        return
    ties = [tie for _, tie in source.trial.program.plan.universals]
    for place in list(dict.fromkeys(rule.place for _, rule in rules))[:_MOST_TRIALS]:
        dropped = [n for n, (_, rule) in enumerate(rules) if rule.place == place]
        for parse in case.trial(relaxing.without_universals(source.grammar, [rules[n][1] for n in dropped])) or ():
            tree, fields = tecto_tree(parse), pheno_nodes(parse)
            problems = [
                (ties[n], node, problem)
                for n in dropped
                for node in reversed(tree.walk())
                if (problem := _breaks(case, rules[n][0], ties[n], node, fields))
            ]
            for tie, node, problem in problems[:1]:
                yield Finding(_violation(tie, problem), Gist(answer.ORDER, node.positions), parse.cost + _UNIVERSAL)


def _breaks(case: Case, kind: str, tie: Tie, node: Node, fields: list[Field]) -> str:
    if not node.positions or (kind == MATCH and node.is_word) or mismatch(case, node.category, tie.description) != []:
        return ""
    if kind == COMPACT:
        return "" if node.is_contiguous else f"{node} has a gap, but must be compact"
    return field_problem(kind, node, tie.labels, fields, hidden_spans(case.source, node, tie.labels, fields))


def coverings(case: Case) -> Iterator[Finding]:
    for label, tie in case.source.model.pheno.covered_by.items():
        for parse in case.trial(relaxing.without_covering(case.source.grammar, label)) or ():
            nodes, fields = tecto_tree(parse).walk(), pheno_nodes(parse)
            fitting = [node for node in nodes if mismatch(case, node.category, tie.description) == []]
            spans = [span_of(field) for field in fields if field["label"] == label]
            unheld = [span for span in spans if not any({*span} <= {*node.positions} for node in fitting)]
            for span in (unheld or spans)[:1]:
                wanted = term_text(tie.description.term) + ("" if unheld else " from which it is accessible")
                lines = _violation(tie, f"{label} {quoted(case.words, span)} lies in no {wanted}")
                yield Finding(lines, Gist(answer.ORDER, span), parse.cost)


def principles(case: Case) -> Iterator[Finding]:
    """Constraints on types: `cons` and `*>`."""
    source = case.source
    for types, procedure in [pair for pair in source.model.constraints if pair[1].comment][:_MOST_TRIALS]:
        code, bound = source.code_of(procedure), source.signature.mask_of_any(types)
        for parse in case.trial(relaxing.without_principle(source.grammar, code)) or ():
            violations = [each for node in tecto_tree(parse).walk() for each in _violations(case, node, code, bound)]
            problem, gist = violations[-1] if violations else _UNTRACED
            lines = [f"{procedure.place}: {problem}.", *indented([one_line(procedure.comment)])]
            yield Finding(lines, gist, parse.cost)


def _violations(case: Case, node: Node, code: Code, bound: int) -> Iterator[tuple[str, Gist]]:
    """Where a constraint's `code` fails in a node's category, on the types in the mask `bound`."""
    for number, sort in enumerate(node.category.sorts):
        if case.source.signature.mask(sort) & ~bound:
            continue
        m = case.source.machine(case.budget())
        (root,) = load_structure(m, node.category)
        conflict = watch(m, root)
        if holds(m, [(code, (root + number,))]):
            continue
        problem, feature = f"{node} violates this constraint", TYPE
        if (found := conflict()) and found.path:
            problem += f": {sort_text(found.first)} and {sort_text(found.second)} clash at {path_text(found.path)}"
            feature = found.path[-1]
        yield problem, Gist(answer.CLASH, node.positions, feature)
