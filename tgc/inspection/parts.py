"""The parts of a grammar, by name: words, types, rules and macros."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from tgc.errors import TGCError
from tgc.grammar.consulting.database import prolog_head
from tgc.grammar.forms import possible_types
from tgc.grammar.rules import TectoRule, shared_variables
from tgc.inspection.calculator import Answer, Description, read
from tgc.inspection.matrices import matrix, numbered, solutions
from tgc.inspection.origins import TracedWord
from tgc.inspection.source import SourceGrammar, is_at
from tgc.inspection.wording import counted, indented, listing, one_line
from tgc.reader.terms import VARIABLE, Term
from tgc.runtime.lexicon.sentence import SentenceLookup
from tgc.runtime.lexicon.unknown import nearest_words
from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import add_type
from tgc.runtime.logic.signature import ANY_ATOM, BOT
from tgc.runtime.model.rules import GOAL, ITEMS, ONE, Rule
from tgc.runtime.support.errors import ParserError, did_you_mean
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Token

_RULE_STEPS = 5000


def show_word(source: SourceGrammar, word: str, most: int) -> Answer:
    """A word that has no entry is shown with its guessed readings, if there are any."""
    tokens = [Token(word)]
    (found,) = SentenceLookup(source.categories, {}, tokens, Budget(), False, False).widest()
    if is_guessed := not found.readings:
        (found,) = SentenceLookup(source.categories, {}, tokens, Budget(), True, False).widest()
    traced = TracedWord(source, tokens[0], found, word == word.lower())
    near = nearest_words(source.grammar.lexicon, word) if is_guessed else []
    unknown = f"Can't recognise the word {word}." + (f" Nearest known: {', '.join(near)}." if near else "")
    if not traced.found:
        return Answer([unknown], False)
    blocks = []
    for reading, cost in traced.found:
        ties = traced.placing(reading)
        fields = [f"stands in {', '.join(tie.labels)} ({tie.procedure.place})" for tie in ties]
        fields += [
            f"may stand in {tie.labels[0]}, if the condition at {tie.procedure.place} holds"
            for tie in source.model.pheno.matches
            if tie.conditional and tie not in ties and traced.fits(reading, tie)
        ]
        origin = f"from {traced.places[reading]}" + (f", cost {cost:g}" if cost else "")
        blocks.append([origin, *matrix(source.grammar, reading), *(fields or ["no matches rule gives it a field"])])
    heading = f"{word}: {counted(len(blocks), 'guessed reading' if is_guessed else 'reading')}"
    lines = [heading, *numbered(blocks, "Reading", most)]
    return Answer([unknown, *lines], False) if is_guessed else Answer(lines)


def show_type(source: SourceGrammar, name: str | None, most: int) -> Answer:
    signature, model = source.signature, source.model
    if name is None:
        return Answer(list(_hierarchy(source, BOT)))
    if name not in signature.below:
        owner = signature.introducer.get(name)
        hint = f"; it is a feature of {owner}" if owner else did_you_mean(name, signature.below)
        raise TGCError(f"there is no type {name}{hint}")
    own = signature.below[name]
    above = [other for other, below in signature.below.items() if below & own == own and other != name]
    above.sort(key=lambda other: (signature.below[other].bit_count(), other))
    parents = [other for other in above if name in signature.subtypes[other]]
    features = [
        f"{feature}:{value}" + ("" if (origin := signature.introducer[feature]) == name else f" (from {origin})")
        for feature, value in signature.features[name].items()
    ]
    constraints = [p for types, p in model.constraints if signature.mask_of_any(types) & own == own and p.comment]
    place = model.hierarchy.places.get(name)
    lines = [name + (f" ({place.place})" if place else "") + (", extensional" if name in signature.extensional else "")]
    rows = {"supertypes": parents, "above them": [o for o in above if o not in parents], "features": features}
    lines += [f"{heading}: {', '.join(row)}" for heading, row in rows.items() if row]
    lines += [f"constraint at {p.place}: {one_line(p.comment)}" for p in constraints]
    lines += ["subtypes:", *list(_hierarchy(source, name))[1:]] if signature.subtypes[name] else ["subtypes: none"]
    if features or constraints:
        m = source.machine()
        root = m.new()
        blocks = [matrix(source.grammar, s) for s in solutions(m, [root], [(add_type, (root, name))], most)]
        lines += ["most general satisfier:", *indented(numbered(blocks, "Satisfier", most) or ["none"])]
    return Answer(lines)


def _hierarchy(source: SourceGrammar, top: str) -> Iterator[str]:
    """The types from one downwards, with the features that they introduce. `&` marks a type that was shown before."""
    signature, seen, stack = source.signature, set(), [(top, 0)]
    while stack:
        name, depth = stack.pop()
        if name in seen:
            yield f"{'  ' * depth}&{name}"
        elif name != ANY_ATOM:
            seen.add(name)
            own = [f" {f}:{value}" for f, value in signature.features[name].items() if signature.introducer[f] == name]
            yield "  " * depth + name + "".join(own)
            stack += [(subtype, depth + 1) for subtype in reversed(signature.subtypes[name])]


def show_rule(source: SourceGrammar, name: str | None, most: int) -> Answer:
    """The rules with a name, at a place, or whose mother can have a type. A lexical rule is shown as its text."""
    signature, rules = source.signature, source.model.rules
    found = [rule for rule in rules if name is None or name == rule.name or is_at(rule.clause, name)]
    lexical = source.model.lexical_rules.clauses
    named = [clause for clause in lexical if name is None or name == clause.term.args[0].name or is_at(clause, name)]
    if len(named) == 1 and name and not found:
        return Answer([named[0].term.place, *named[0].text.split("\n")])
    if named:
        clauses = [*[rule.clause for rule in found], *named]
        return Answer([f"{clause.term.place}: {one_line(clause.text)}" for clause in clauses])
    found = found if name is None else rules_named(source, name)
    if not found:
        if name is None or name in signature.below:
            return Answer([f"No rule builds {name or 'anything'}."], False)
        names = [*[rule.name for rule in rules], *[clause.term.args[0].name for clause in lexical]]
        hint = did_you_mean(name, [*names, *signature.below])
        raise TGCError(f"there is no rule {name}: give a rule's name, its FILE:LINE or its mother's type{hint}")
    if len(found) > 1 or name is None:
        return Answer([f"{rule.clause.term.place}: {one_line(rule.clause.text)}" for rule in found])
    written = found[0]
    rule = next(compiled for compiled, own in zip(source.grammar.rules, rules, strict=True) if own is written)
    return Answer([rule.place, *written.clause.text.split("\n"), *_rule_matrices(source, rule, written, most)])


def rules_named(source: SourceGrammar, name: str) -> list[TectoRule]:
    """The rules with a name or at a place or, if there are none, those whose mother can have a type."""
    signature, rules = source.signature, source.model.rules
    found = [rule for rule in rules if name == rule.name or is_at(rule.clause, name)]
    if found or name not in signature.below:
        return found
    return [rule for rule in rules if possible_types(signature, rule.mother) & signature.below[name]]


def _rule_matrices(source: SourceGrammar, rule: Rule, written: TectoRule, most: int) -> list[str]:
    """The mother and the daughters together. The rule's own goals wait for real daughters, so they are not run."""
    m = source.machine(Budget(max_steps=_RULE_STEPS))
    variables = [m.new() for _ in shared_variables(written)[0]]
    roots = {"mother": m.new()}
    goals: list[Goal] = []
    for number, part in rule.parts.items():
        label = f"{len(roots)}{'' if part.kind == ONE else part.kind}"
        if part.kind == ITEMS:
            roots[f"{len(roots)}..."] = variables[part.uses[0]]
            goals.append((rule.code, (number - 1, m.new(), *variables)))
        elif part.kind != GOAL:
            roots[label] = m.new()
            goals.append((rule.code, (number, roots[label], *variables)))
    goals.append((rule.code, (0, roots["mother"], *variables)))
    with suppress(ParserError):
        found = solutions(m, list(roots.values()), goals, most)
        blocks = [matrix(source.grammar, stored, "rule", list(roots)) for stored in found]
        return numbered(blocks, "Satisfier", most) or ["Nothing satisfies its descriptions."]
    return ["Its descriptions call goals that cannot finish without real daughters, so there is no matrix."]


def show_macro(source: SourceGrammar, text: str | None, most: int) -> Answer:
    """A macro by its name, or a call of it."""
    macros = source.model.macros
    if text is None:
        places = [f"{clauses[0].place}: {name}/{arity}" for (name, arity), clauses in macros.items()]
        return Answer(places or ["There are no macros."], bool(places))
    call = read(source, text)
    call = call.args[0] if call.is_a("@", 1) else call
    arity = int(call.args[1].value) if call.is_a("/", 2) and call.args[1].is_integer else None
    call = call if arity is None else call.args[0]
    keys = [key for key in macros if key[0] == call.name and key[1] == (len(call.args) or (arity or key[1]))]
    if not keys:
        known = listing(f"{name}/{count}" for name, count in macros if name == call.name)
        hint = f" with those arguments, only {known}" if known else did_you_mean(call.name, {key[0] for key in macros})
        raise TGCError(f"there is no macro {call.name}{hint}")
    lines = []
    for key in keys:
        for clause in source.model.files.clauses:
            if any(clause.term is term for term in macros[key]):
                lines += [clause.term.place, *clause.text.split("\n")]
        lines += _macro_matrices(
            source, call if call.args else _general_call(prolog_head(macros[key][0]).args[0]), most
        )
    return Answer(lines)


def _general_call(head: Term) -> Term:
    """A macro's head as a call. A guarded parameter, `X-type`, becomes its variable."""
    return head.make(head.name, *[a.args[0] if a.is_a("-", 2) and a.args[0].kind is VARIABLE else a for a in head.args])


def _macro_matrices(source: SourceGrammar, call: Term, most: int) -> list[str]:
    description = Description(source, call.make("@", call))
    m, root, nodes, goal = description.start()
    names = ["value", *description.variables] if nodes else []
    blocks = [matrix(source.grammar, s, "macro", names) for s in solutions(m, [root, *nodes], [goal], most)]
    return numbered(blocks, "Satisfier", most) or ["Nothing satisfies it."]
