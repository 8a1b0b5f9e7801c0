% Built-in predicates that are written in Prolog. A parser holds only those that its grammar reaches,
% and a grammar's own definition of one replaces it for that grammar's goals.

X \= Y :- \+ X = Y.
X \== Y :- \+ X == Y.

var(X) :- term_kind(X, var).
nonvar(X) :- \+ term_kind(X, var).
atom(X) :- term_kind(X, atom).
integer(X) :- term_kind(X, integer).
float(X) :- term_kind(X, float).
compound(X) :- term_kind(X, compound).
number(X) :- ( integer(X) -> true ; float(X) ).
atomic(X) :- ( atom(X) -> true ; number(X) ).
callable(X) :- ( atom(X) -> true ; compound(X) ).
is_list(X) :- nonvar(X), ( X = [_|T] -> is_list(T) ; X == [] ).
ground(X) :- ( compound(X) -> X =.. [_|Args], maplist(ground, Args) ; nonvar(X) ).

X < Y :- compare_numbers(<, X, Y).
X > Y :- compare_numbers(>, X, Y).
X =:= Y :- compare_numbers(=, X, Y).
X =< Y :- \+ compare_numbers(>, X, Y).
X >= Y :- \+ compare_numbers(<, X, Y).
X @< Y :- compare(<, X, Y).
X @> Y :- compare(>, X, Y).
X @=< Y :- \+ compare(>, X, Y).
X @>= Y :- \+ compare(<, X, Y).
succ(X, Y) :- ( var(X) -> Y > 0, X is Y - 1 ; Y is X + 1 ).
plus(X, Y, Z) :- ( var(Z) -> Z is X + Y ; var(Y) -> Y is Z - X ; X is Z - Y ).
between(Low, High, X) :- nonvar(X), !, Low =< X, X =< High.
between(Low, High, X) :- Low =< High, ( X = Low ; Next is Low + 1, between(Next, High, X) ).
numlist(Low, High, List) :- findall(X, between(Low, High, X), List).

Term =.. Parts :- univ(Term, Parts).
functor(Term, Name, Arity) :- nonvar(Term), !, Term =.. [Name|Args], length(Args, Arity).
functor(Term, Name, Arity) :- length(Args, Arity), Term =.. [Name|Args].
arg(N, Term, Arg) :- Term =.. [_|Args], nth1(N, Args, Arg).

atom_codes(Atom, Codes) :- nonvar(Atom), !, atom_chars(Atom, Chars), maplist(char_code, Chars, Codes).
atom_codes(Atom, Codes) :- maplist(char_code, Chars, Codes), atom_chars(Atom, Chars).
number_chars(N, Chars) :- ( nonvar(N) -> atom_chars(N, Chars) ; atom_chars(A, Chars), atom_number(A, N) ).
number_codes(N, Codes) :- ( nonvar(N) -> atom_codes(N, Codes) ; atom_codes(A, Codes), atom_number(A, N) ).
name(X, Codes) :- nonvar(X), !, atom_codes(X, Codes).
name(X, Codes) :- atom_codes(A, Codes), ( atom_number(A, N) -> X = N ; X = A ).
atomic_list_concat(Parts, Whole) :- atomic_list_concat(Parts, '', Whole).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
append([], []).
append([Xs|Xss], Zs) :- append(Xs, Ys, Zs), append(Xss, Ys).
member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).
memberchk(X, Xs) :- member(X, Xs), !.
nonmember(X, Xs) :- \+ member(X, Xs).
select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).
selectchk(X, Xs, Ys) :- select(X, Xs, Ys), !.
permutation([], []).
permutation([Y|Ys], [X|Zs]) :- select(X, [Y|Ys], Rest), permutation(Rest, Zs).
last([X], X).
last([_|Xs], X) :- last(Xs, X).
reverse(Xs, Ys) :- reverse_onto(Xs, [], Ys).
reverse_onto([], Ys, Ys).
reverse_onto([X|Xs], Ys, Zs) :- reverse_onto(Xs, [X|Ys], Zs).
length(Xs, N) :- length_from(Xs, 0, N).
length_from([], N, N).
length_from([_|Xs], Seen, N) :- ( var(N) -> true ; Seen < N ), Next is Seen + 1, length_from(Xs, Next, N).
nth0(N, Xs, X) :- nth_from(Xs, 0, N, X).
nth1(N, Xs, X) :- nth_from(Xs, 1, N, X).
nth_from([X|_], N, N, X).
nth_from([_|Xs], At, N, X) :- ( var(N) -> true ; At < N ), Next is At + 1, nth_from(Xs, Next, N, X).
delete([], _, []).
delete([X|Xs], Y, Zs) :- ( X \= Y -> Zs = [X|Rest] ; Zs = Rest ), delete(Xs, Y, Rest).
subtract([], _, []).
subtract([X|Xs], Ys, Zs) :- ( memberchk(X, Ys) -> Zs = Rest ; Zs = [X|Rest] ), subtract(Xs, Ys, Rest).
intersection(Xs, Ys, Zs) :- subtract(Xs, Ys, Others), subtract(Xs, Others, Zs).
union(Xs, Ys, Zs) :- subtract(Xs, Ys, Others), append(Others, Ys, Zs).
subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).
list_to_set([], []).
list_to_set([X|Xs], [X|Ys]) :- exclude(==(X), Xs, Others), list_to_set(Others, Ys).
flatten(X, Flat) :- flatten_onto(X, [], Flat).
flatten_onto(X, Rest, Flat) :-
    ( X == [] -> Flat = Rest
    ; nonvar(X), X = [H|T] -> flatten_onto(T, Rest, Tail), flatten_onto(H, Tail, Flat)
    ; Flat = [X|Rest] ).
sum_list([], 0).
sum_list([X|Xs], Sum) :- sum_list(Xs, Rest), Sum is X + Rest.
sumlist(Xs, Sum) :- sum_list(Xs, Sum).
max_list(Xs, Max) :- msort(Xs, Sorted), last(Sorted, Max).
min_list(Xs, Min) :- msort(Xs, [Min|_]).
msort(Xs, Sorted) :- sort_by(Xs, Xs, Sorted).
sort(Xs, Set) :- msort(Xs, Sorted), list_to_set(Sorted, Set).
keysort(Pairs, Sorted) :- pairs_keys(Pairs, Keys), sort_by(Keys, Pairs, Sorted).
pairs_keys([], []).
pairs_keys([K-_|Pairs], [K|Keys]) :- pairs_keys(Pairs, Keys).
pairs_values([], []).
pairs_values([_-V|Pairs], [V|Values]) :- pairs_values(Pairs, Values).
pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Keys], [V|Values]) :- pairs_keys_values(Pairs, Keys, Values).
nth(N, Xs, X) :- nth_from(Xs, 1, N, X).
nextto(X, Y, [X,Y|_]).
nextto(X, Y, [_|Xs]) :- nextto(X, Y, Xs).
remove_duplicates(Xs, Set) :- list_to_set(Xs, Set).
remove_dups(Xs, Set) :- sort(Xs, Set).
max_member(Max, Xs) :- max_list(Xs, Max).
min_member(Min, Xs) :- min_list(Xs, Min).

bagof_group(Pairs, Free, Bag) :-
    pairs_keys(Pairs, Keys), sort(Keys, Distinct), member(Free, Distinct), values_under(Pairs, Free, Bag).
setof_group(Pairs, Free, Set) :- bagof_group(Pairs, Free, Bag), sort(Bag, Set).
values_under([], _, []).
values_under([K-V|Pairs], Key, Values) :- ( K == Key -> Values = [V|Rest] ; Values = Rest ), values_under(Pairs, Key, Rest).
