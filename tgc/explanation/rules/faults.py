"""Faults in words: who has which value, who wants another, and where each was said."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tgc.explanation import answer
from tgc.explanation.rules.case import Case, Gist
from tgc.explanation.rules.lenient import CLASH, GOAL_FAILS, WRONG_TYPE, Fault, Lenient, Tolerance
from tgc.explanation.rules.replay import FIELD, MISSING, ORDER, Breach
from tgc.explanation.trees import Node
from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, possible_types
from tgc.inspection.calculus import FeaturePath, paths_in, sort_at
from tgc.inspection.wording import indented, listing, one_line, path_text, sort_text, term_text
from tgc.reader.terms import Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.signature import BOT, Sort
from tgc.runtime.logic.store import FeatureStructure, load_structure

TYPE = "type"


def describe_breach(case: Case, breach: Breach) -> list[str]:
    clause = breach.rule.clause
    rule = f"the rule {breach.rule.name}" if breach.rule.name else "this rule"
    lines, notes = [], []
    for fault in breach.faults:
        if fault.kind == CLASH:
            text, more = _clash(case, breach, fault, rule)
            notes += more
        elif fault.kind == WRONG_TYPE:
            text = f"{rule} wants {fault.text}{_elsewhere(fault.term, clause)}, but finds {fault.subject}"
            notes += _made_by(case, fault.subject)
        elif fault.kind == MISSING:
            text = f"{rule} has {listing(map(str, breach.node.daughters))}, but also needs {fault.text}"
        else:
            over = f"in {fault.subject}" if fault.subject is breach.node else f"for {fault.subject}"
            text = f"{over}, {fault.text}{_elsewhere(fault.term, clause)}"
            notes += _definitions(case, fault.term)
        lines.append(f"{clause.term.place}: {text}.")
    return lines + indented([one_line(clause.text), *dict.fromkeys(notes)])


def gist_of(breach: Breach) -> Gist:
    """A failed goal is named as its feature, and a daughter of another type as `type`."""
    fault, words = breach.faults[0], breach.node.positions
    if fault.kind == MISSING:
        return Gist(answer.MISSING, words)
    if fault.kind in (ORDER, FIELD):
        return Gist(answer.ORDER, words)
    if fault.kind == GOAL_FAILS:
        return Gist(answer.CLASH, words, fault.term.name)
    return Gist(answer.CLASH, words, fault.path[-1] if fault.path else TYPE)


def gist_against(case: Case, node: Node, description: Formula) -> Gist:
    paths = [fault.path for fault in mismatch(case, node.category, description) or () if fault.path]
    return Gist(answer.CLASH, node.positions, paths[0][-1] if paths else TYPE)


def _elsewhere(term: Term, clause: Clause) -> str:
    """The place of a term that a macro has brought into a clause."""
    is_within = term.source is clause.term.source and clause.start <= term.offset < clause.end
    return "" if is_within else f" ({term.place})"


def _definitions(case: Case, goal: Term) -> list[str]:
    predicates = case.source.model.reader.predicates.values()
    called = [(part.name, len(part.args)) for part in goal.walk()]
    own = [p for p in predicates if (p.name, p.arity) in called and p.kind != "library" and p.place]
    return [f"{p.name}/{p.arity} is defined at {p.place}." for p in own[:2]]


def _made_by(case: Case, node: Node) -> list[str]:
    if not node.is_word:
        return [f"{node} comes from {node.rule.origin}."] if node.rule else []
    return [f"{node} is from {place}."] if (place := case.place_of(node)) else []


def _clash(case: Case, breach: Breach, fault: Fault, rule: str) -> tuple[str, list[str]]:
    subject, where = fault.subject, _elsewhere(fault.term, breach.rule.clause)
    found, wanted = (path_text(fault.path, sort_text(sort)) for sort in (fault.found, fault.wanted))
    if subject is breach.node:
        return f"the daughters of {subject} give {found}, but {rule} wants {wanted}{where}", []
    notes = sources(case, subject, fault.path, fault.wanted)
    rivals = [(sources(case, node, path, fault.found), node, path) for node, path in _rivals(case, breach, fault)]
    if rivals:
        more, other, path = max(rivals, key=lambda rival: bool(rival[0]))
        theirs = path_text(path, sort_text(sort_at(case.source.signature, other.category, path) or BOT))
        return f"{other} has {theirs}, but {subject} has {found}, and {rule} wants them to agree", more + notes
    return f"{subject} has {found}, but {rule} wants {wanted}{where}", notes


def _rivals(case: Case, breach: Breach, fault: Fault) -> Iterator[tuple[Node, FeaturePath]]:
    """The other daughters that give the fault's variable its value, with the paths to it."""
    signature = case.source.signature
    for daughter, part in zip(breach.node.daughters, breach.parts, strict=True):
        if fault.variable and daughter is not fault.subject:
            for path in _paths_to(breach.rule.parts[part - 1].goal, fault.variable):
                sort = sort_at(signature, daughter.category, path + fault.below)
                if sort is not None and signature.join(sort, fault.found) is None:
                    yield daughter, path + fault.below


def _paths_to(description: Formula, variable: str) -> Iterator[FeaturePath]:
    todo: list[tuple[Formula, FeaturePath]] = [(description, ())]
    for form, path in todo:
        if form.kind == "variable" and form.name == variable:
            yield path
        elif form.kind == "list":
            todo += [(item, (*path, *["tl"] * n, "hd")) for n, item in enumerate(form.parts[:-1])]
            todo.append((form.parts[-1], (*path, *["tl"] * (len(form.parts) - 1))))
        elif form.kind in ("and", "or", "goal", "feature") or (form.kind, form.name) == ("aside", SUBJECT):
            todo += [(part, (*path, form.name) if form.kind == "feature" else path) for part in form.parts]


def sources(case: Case, top: Node, path: FeaturePath, unwanted: Sort) -> list[str]:
    """The entries, or else the rule, that give a node a value which clashes with another.

    The value is followed down through the daughters that have it under the same feature.
    """
    signature = case.source.signature
    value = sort_at(signature, top.category, path)

    def carrying(category: FeatureStructure) -> list[FeaturePath]:
        paths = paths_in(signature, category).items()
        return [p for node, p in paths if p[-1:] == path[-1:] and category.sorts[node] == value]

    notes = []
    for node in (carriers := [top]):
        carriers += [daughter for daughter in node.daughters if carrying(daughter.category)]
        if node.is_word:
            traced = case.traced(node.positions[0])
            notes += [
                f"{node.text} has {path_text(own, sort_text(sort))} from {traced.places[reading]}."
                for reading in traced.behind(node.category)
                for own in ([path] if node is top else carrying(node.category))
                if (sort := sort_at(signature, reading, own)) and signature.join(sort, unwanted) is None
            ][:1]
    if notes:
        return notes[:2]
    return _stating_rule(case, carriers, path[-1] if path else "", value, unwanted)


def _stating_rule(case: Case, carriers: Sequence[Node], feature: str, value: Sort | None, unwanted: Sort) -> list[str]:
    """The lowest rule that gives the `carriers` their value, or else the rule of the topmost."""
    top = carriers[0]
    for node in reversed(carriers):
        if node.is_word:
            traced = case.traced(node.positions[0])
            ties = [tie for reading in traced.behind(node.category) for tie in traced.placing(reading)]
            for tie in ties:
                if _states(case, [tie.description], feature, value, unwanted):
                    return [f"{node.text} has it from its field, by the matches rule at {tie.procedure.place}."]
        elif node.rule:
            rule = next(r for r in case.source.model.rules if r.clause.term.place == node.rule.place)
            if _states(case, [rule.mother, *[part.goal for part in rule.parts]], feature, value, unwanted):
                return [f"{node} has it from {node.rule.origin}."]
    return [f"{top} comes from {top.rule.origin}."] if top.rule else []


def _states(case: Case, forms: Sequence[Formula], feature: str, value: Sort | None, unwanted: Sort) -> bool:
    """Whether descriptions say of a feature what a value has, and what clashes with another sort."""
    signature = case.source.signature
    said = (p.parts[0] for form in forms for p in form.walk() if p.kind == "feature" and p.name == feature)
    masks = (possible_types(signature, form) for form in said)
    return any(mask & signature.mask(value or unwanted) and not mask & signature.mask(unwanted) for mask in masks)


def mismatch(case: Case, category: FeatureStructure, description: Formula) -> list[Fault] | None:
    """The fewest clashes that keep a category from a description; None if more is wrong, such as its type."""
    for most in range(4):
        lenient = Lenient(case.source, Tolerance(values=True, conditions=True, most=most), recording=True)
        m = case.source.machine(case.budget())
        for _ in m.solve((lenient.apply, (description, *load_structure(m, category), {}))):
            return lenient.faults(m)
    return None


def against(case: Case, name: str, category: FeatureStructure, description: Formula, wanter: str) -> str:
    """`np "x" has case:acc, but WANTER wants case:nom`."""
    faults = mismatch(case, category, description)
    if not faults:
        return f"{wanter} wants {term_text(description.term)}, but finds {name}"
    if faults[0].kind != CLASH:
        return f"for {name}, {faults[0].text} in {wanter}"
    clashes = [fault for fault in faults if fault.kind == CLASH]
    found = listing(path_text(fault.path, sort_text(fault.found)) for fault in clashes)
    wanted = listing(path_text(fault.path, sort_text(fault.wanted)) for fault in clashes)
    return f"{name} has {found}, but {wanter} wants {wanted}"
