% A seed whose goals call the built-ins.
bot sub [s, w].   w intro [f:(a_ _)].
r topo [x, y*].   r <<-- matrix.   matrix matched_by s.   w matches (x ; y).   s *--> [w*, f:(a_ X), {nonvar(X)}].
a ---> f:(a_ X) :- A is 7 // 2 + 2 ** 3 - (1 << 2) * max(1, 2.5), X is truncate(A / 2) mod 3, succ(X, _), X =< 9.
b ---> f:(a_ X) :- findall(Y, between(1, 3, Y), L), msort(L, M), length(M, N), nth1(N, M, X), sum_list(L, _).
c ---> f:(a_ X) :- T =.. [g, 1, _], functor(T, F, N), arg(N, T, A), copy_term(T-A, X), compare(_, F, X), functor(_, h, 2).
d ---> f:(a_ X) :- sub_atom(abc, 1, 1, _, S), atom_codes(S, [C]), char_code(D, C), atomic_list_concat([D, 1], '-', X).
e ---> f:(a_ X) :- dif(X, a), freeze(X, atom_number('1', _)), number_codes(X, "12"), name(X, _), upcase_atom(a, _).
g ---> f:(a_ X) :- setof(K-V, member(K-V, [b-1, a-2]), L), keysort(L, X), forall(member(Y, L), ground(Y)), maplist(nonvar, L).
t(1, "a b c", _, _, first).   t(2, "d e g", _, _, second).
