"""A link or a placement that the grammar lacks: let one region, or one word, stand in any field at a fault's cost.

In a wide grammar a missing link seldom stops the layout where it is needed, as some rare construction gets further.
Only costs can tell the natural analysis from the many others that such freedom allows, so this needs a ranked grammar.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from tgc.explanation.answer import ORDER
from tgc.explanation.rules.case import Case, Finding, Gist
from tgc.explanation.rules.fields import link_places
from tgc.explanation.rules.lenient import FAULT
from tgc.explanation.rules.relaxing import linked_anywhere
from tgc.explanation.trees import pheno_nodes, row_text
from tgc.inspection.wording import listing
from tgc.runtime.logic.signature import bits_of
from tgc.runtime.pheno.earley import PhenoChart
from tgc.runtime.results import Parse
from tgc.runtime.support.errors import ParserError

_MOST_WORDS = 12
_MOST_REGIONS = 8
_LIBERTY = 2
"""Almost any order parses with some new link, so such an analysis must be clearly cheaper than the others."""


def missing_links(case: Case) -> Iterator[Finding]:
    if case.source.grammar.ranked and len(case.words) <= _MOST_WORDS:
        yield from _of_words(case)
        yield from _of_regions(case)


def _finding(parse: Parse, line: str, surcharge: float = 0) -> Finding:
    cost = parse.cost % FAULT - surcharge + _LIBERTY
    return Finding([line, f"  {row_text(parse.words, pheno_nodes(parse)[0])}"], Gist(ORDER), cost)


def _of_words(case: Case) -> Iterator[Finding]:
    """A surcharge evens out the fields' own costs, and favours the fields that many kinds of word stand in."""
    pheno = case.source.model.pheno
    counts, dearest = Counter(label for tie in pheno.matches for label in tie.labels), max([0, *pheno.costs.values()])
    labels = {label: dearest - pheno.costs.get((label,), 0) + 1 / count for label, count in counts.items()}
    for position, word in enumerate(case.words):
        try:
            parsing = case.begin()
            readings, own = parsing.readings[position], parsing.words[position].placed_readings
            added = [(label, reading, cost + FAULT + labels[label]) for reading, cost in readings for label in labels]
            parsing.words[position] = parsing.cache.word((*own, *added), parsing.budget)
            parse = next(parsing.parses(), None)
        except ParserError:
            continue
        if parse:
            leaves = [node for node in pheno_nodes(parse) if not node["children"]]
            label = next(node["label"] for node in leaves if node["start"] == position)
            traced = case.traced(position)
            places = [tie.procedure.place for reading, _ in traced.found for tie in traced.placing(reading)]
            if places and label not in [placement[0] for placement in own]:
                line = f'{places[0]}: the sentence parses if a matches rule lets "{word}" stand in {label}.'
                yield _finding(parse, line, labels[label])


def _of_regions(case: Case) -> Iterator[Finding]:
    """Of the regions in the sentence, those that have the most links already are tried."""
    parsing, pheno = case.parsing, case.source.grammar.pheno
    automata, links = parsing.cache.automata, case.source.model.pheno.links
    chart = PhenoChart(automata, [w.fields for w in parsing.words], automata.starts(-1), case.budget(), _MOST_WORDS)
    found = [pheno.label[core] for cores in chart.regions.values() for core in bits_of(cores)]
    regions = sorted(dict.fromkeys(found), key=lambda region: -len(links.get(region, ())))
    for region in regions[:_MOST_REGIONS]:
        for parse in case.trial(linked_anywhere(case.source.grammar, region)) or ():
            holders = [node["label"] for node in pheno_nodes(parse) if region in [c["label"] for c in node["children"]]]
            new = {label for label in holders if label not in links.get(region, ())}
            if len(new) == 1:
                place = listing(link_places(case, region), most=2)
                yield _finding(parse, f"{place}: the sentence parses if a link lets {region} stand in {new.pop()}.")
