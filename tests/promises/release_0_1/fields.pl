% The notation for fields and real text, and every built-in that a generated module calls by name.
bot sub [cat, case, num, list].   case sub [nom, acc].   num sub [sg, pl].
list sub [e_list, ne_list].   ne_list intro [hd:bot, tl:list].
cat sub [s, nominal, v, adv, comma] intro [num:num].   nominal sub [n, np, det] intro [case:case].
clause topo [vf, cf, mf*, {nf}].   npr topo [{df}, hf].
clause <<-- (matrix ; nf).   npr <<-- (vf ; mf).
matrix matched_by (s ; np, cost(5)).   np <==> npr.   clause covered_by s.   s covers cf.   compacts([np]).
det matches df.   n matches hf.   v matches cf.   (adv, cost(2)) matches (mf ; nf).
(comma matches mf) :- preceded_by(','), \+ sentence_final, !.
nf costs 1.   mf:npr costs 4.
(np, case:C) *--> [(det, case:C)?, (n, case:C), {1 << 2 ; 1 < 2, cost(3)}].
s *--> [(v, num:N), (np, case:nom, num:N)?, (X goal fine(X))*, {found(2), get_type(N, T), T \== pl ; cost(1)}].
fine(adv) if true.   fine((np, case:acc)) if prolog(atom(a)).
case_of('Nom', nom).   case_of('Obl', (nom ; acc)).
token(upos:('NOUN' ; 'PROPN'), 'Case':C) ---> (n, case:K) :- case_of(C, K).
token(lower:W) ---> Cat :- feat(upos, 'VERB'), (reading(W, Cat) ; guessed_reading(W, Cat)), !.
singular paradigm [1 ---> num:sg, (1+s ; ge+2) ---> (num:sg, case:acc)].
plural paradigm [singular, umlaut(1)+er ---> num:pl].
umlaut(A, B) :- atom_chars(A, [H|T]), append(T, [H], L), atom_chars(B, L).
(buch ; haus) inflects plural ---> n.   [sing, sang] inflects singular ---> n.
das ---> (det, (case:nom ; case:acc, cost(1))).   oft ---> adv.   geht ---> v.   geht ---> n.   ',' ---> comma.
compound(First+_) ---> n :- atom_length(First, N), N > 3, M is N * 2 - 1, cost(M).
guess(_+ung) ---> n :- capitalised, !.   guess(_+ier) inflects plural ---> n.
no_verb drops v if all(-1, det).   last keeps n if edge(1), \+ some(-1, det) ; all(2, v).
semantics meaning.
meaning(num:N, N) if true.
heute ---> adv :- A is 7 // 2 + 2 ** 3 - (1 << 2) * max(1, 2.5), A =:= 1, 1 =\= 2, succ(1, 2), compare(<, 1, a).
hier ---> adv :- findall(Y, between(1, 3, Y), L), msort(L, M), length(M, N), nth1(N, M, 3), sum_list(L, 6).
dort ---> adv :- T =.. [g, 1, _], functor(T, g, 2), arg(1, T, A), copy_term(T-A, g(_, _)-B), B == 1.
gern ---> adv :- sub_atom(abc, 1, 1, _, S), atom_codes(S, [C]), char_code(D, C), atomic_list_concat([D, 1], '-', X), X == 'b-1'.
bald ---> adv :- dif(X, a), freeze(X, atom_number('1', 1)), upcase_atom(a, X), downcase_atom(X, Y), atom_concat(Y, b, ab).
nie ---> adv :- setof(K-V, member(K-V, [b-1, a-2]), L), keysort(L, [a-2|_]), forall(member(Y, L), ground(Y)).
nun ---> adv :- (sentence_initial -> true ; followed_by('!')).
t(1, "das buch geht oft", s, 2, plain).   t(2, "das geht", _, 0, starred).
