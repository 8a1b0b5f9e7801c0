np(Case, Number) := (head:(noun, case:Case, num:Number), subcat:[]).
objects([]) macro [].
objects([Case|Cases]) macro [@np(Case, num) | @objects(Cases)].
(predicate(Stem) macro pred:(a_ Name)) :- atom_concat(Stem, '_rel', Name).
noun(Stem, Case-case, Number-num) :=
    (word, @predicate(Stem), head:(noun, case:Case, num:Number), subcat:[head:(det, case:Case, num:Number)]).

(Word ~~> word, head:(det, case:Case, num:Number), subcat:[]) :-
    member(Word-Case-Number, [der-nom-sg, den-acc-sg, die-(nom ; acc)-pl]).
mann ~~> @noun(mann, case, sg).
männer ~~> @noun(mann, case, pl).
hund ~~> @noun(hund, case, sg).
kleine ~~> word, head:(adjunct, mod:(word, head:noun)), subcat:[].
oft ~~> word, head:(adjunct, mod:head:(@not(noun), @not(det), @not(adjunct))), subcat:[].

verb(schlaf, []).
verb(kenn, [acc]).
Stem ---> stem, @predicate(Stem), subcat: @objects(Cases) :- verb(Stem, Cases).

finite(Number, Objects, Pred) := (word, pred:Pred, head:verb, subcat:[@np(nom, Number) | Objects]).
singular lex_rule (stem, subcat:L, pred:P) **> @finite(sg, L, P)
    morphs schlaf becomes schläft, X becomes (X, t).
plural lex_rule (stem, subcat:L, pred:P) **> @finite(pl, L, P) morphs X becomes (X, en).
(past lex_rule (stem, subcat:L, pred:P) **> @finite(sg, L, P) morphs schlaf becomes schlief, X becomes (X, te)) :-
    option(past_tense).
