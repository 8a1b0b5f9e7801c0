"""A grammar with something of each kind to trace, and a trace whose ports are checked to nest."""

from tgc.inspection.source import SourceGrammar
from tgc.tracing.listeners import line_of
from tgc.tracing.runs import Request, Run

GRAMMAR = """\
bot sub [cat, agr, case, list].   case sub [nom, acc].   agr intro [case:case].
list sub [e_list, ne_list].   ne_list intro [hd:bot, tl:list].
cat sub [s, nominal, v, stem].   nominal sub [det, n, np] intro [agr:agr].
clause topo [vf, cf, mf*].   clause <<-- matrix.   matrix matched_by s.
npr topo [detf, nounf].   npr <<-- (vf ; mf).   npr matched_by np.
det matches detf.   n matches nounf.   v matches cf.
phrase rule ((np, agr:A) *--> [(det, agr:A), (n, agr:A), {1 << 2}]).
s *--> [(np, agr:case:(C goal subject(C))), v].
subject(nom) if true.
app([], L, L) if true.
app([H|T], L, [H|R]) if app(T, L, R).
later(C) if when(C = acc, subject(C)).
first(X) if (app(X, _, [nom]), !).
loop if loop.
der ---> (det, agr:case:nom).   den ---> (det, agr:case:acc).
hund ---> (n, agr:case:nom).
mann ---> (n, agr:case:nom).
ding ---> n.
bell ---> stem.
lach ---> stem.
finite lex_rule stem **> v morphs X becomes (X, t).
"""


def source_of(folder, text=GRAMMAR):
    (folder / "g.pl").write_text(text, "utf-8")
    return SourceGrammar(folder / "g.pl")


def traced(source, subject, text, **settings):
    """The lines of a whole trace, and its outcome."""
    lines, entered = [], []

    def listen(event):
        lines.append(line_of(event))
        if event.port in ("exit", "fail") and event.level == event.box.level:
            assert entered.pop() is event.box, lines
        assert event.level == len(entered), lines
        if event.port in ("call", "redo", "wake"):
            entered.append(event.box)

    outcome = Run(source, Request(subject, text, **settings), listen).outcome()
    assert not entered, lines
    return lines, outcome
