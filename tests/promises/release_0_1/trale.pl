% The notation of ALE and TRALE.
:- op(700, xfx, likes).   :- dynamic p/1.   :- assert(p(a)).   :- ale_flag(msl, _, off).   :- lex_rule_depth(2).
:- if(fail).   :- elif(true).   :- else.   :- endif.
bot sub [list, head, sign, agr].   list sub [e_list, ne_list].   ne_list intro [hd:bot, tl:list].
head sub [noun, verb].   ext([noun, e_list]).
sign sub [word, phrase] intro [phon:list, head:head, subcat:list, key:(a_ _)].   phrase intro [dtrs:list].
fun append(+,+,-).
append(X, Y, Z) if when(X = (e_list ; ne_list), join(X, Y, Z)).
join([], L, L) if !, true.
join([H|T], L, [H|R]) if (T =@ L -> fail ; \+ H = verb), append(T, L, R).
same(X) +++> X.
phrase *> (phon:append(P, Q), head:Head, dtrs:[phon:P, (phon:Q, head:Head)]).
word cons key:(a_ k(_)).
combine rule (phrase, key:(a_ k(4)), subcat:same(Rest), dtrs:[A, H]) ===> cat> A, cat> (H, head:verb, subcat:[A|Rest]), goal> prolog(p(_)).
flat rule (phrase, key:(a_ k(3)), subcat:[], dtrs:[H|L]) ===> sem_head> (H, head:verb, subcat:(L, [_])), cats> L.
np(H-head) := (head:H, subcat:[]).
needs(X) macro (word, subcat:[X], [head] == [head]).
spelling forall Word ---> Sign do Sign = phon:[(a_ Word)].
checked forall _ rule M do M = head:(=\= noun).
er ---> word, key:(a_ k(1)), @np(noun).   es ~~> (word, key:(a_ k(2)), @np(noun)).   lacht ---> head:verb, key:(a_ k(5)), @needs(@np(noun)).
empty (word, phon:[], head:noun, subcat:[key:(a_ k(gap))], key:(a_ k(0))).
plural lex_rule (head:H, key:K, subcat:S) **> (word, head:H, key:K, subcat:S) if true morphs er becomes sie, (X, t) becomes (X, en) when p(a).
bare === (head:verb, subcat:[_]) lex_rule (subcat:[] ; key:(a_ k(6))).
decl_symbol(head:verb).   root_symbol(sign).   hidden_feat(dtrs).   >>> phon.   head <<< key.
t(1, "er lacht.", sign, 2, plain).   t(2, "sie lachen", _, _, derived).
agr sub [same, other] intro [this:head, that:head].   same intro [this:noun, that:noun].   other intro [this:verb, that:verb].
weint ---> (word, head:verb, subcat:[N], key:(a_ k(K))) goal (when((N = key:(a_ k(_)), N = head:max(noun) ; N = (head:H, key:H)), true), prolog(K = 7)).
