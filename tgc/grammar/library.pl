% Built-in predicates that are written in Prolog. A parser holds only those that its grammar reaches,
% and a grammar's own definition of one replaces it for that grammar's goals. Names with $ are for this file and meta.py.

X \= Y :- \+ X = Y.
X \== Y :- \+ X == Y.
X =@= Y :- variant(X, Y).
X \=@= Y :- \+ variant(X, Y).
unify_with_occurs_check(X, Y) :- X = Y, acyclic_term(X).
subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before), General = Specific, term_variables(Before, After), Before == After ).
repeat.
repeat :- repeat.

atom(X) :- '$term_kind'(X, atom).
integer(X) :- '$term_kind'(X, integer).
float(X) :- '$term_kind'(X, float).
compound(X) :- '$term_kind'(X, compound).
number(X) :- ( integer(X) -> true ; float(X) ).
atomic(X) :- ( atom(X) -> true ; number(X) ).
callable(X) :- ( atom(X) -> true ; compound(X) ).
simple(X) :- \+ compound(X).
ground(X) :- term_variables(X, []).
cyclic_term(X) :- \+ acyclic_term(X).

X < Y :- '$compare_numbers'(<, X, Y).
X > Y :- '$compare_numbers'(>, X, Y).
X =:= Y :- '$compare_numbers'(=, X, Y).
X =< Y :- \+ '$compare_numbers'(>, X, Y).
X >= Y :- \+ '$compare_numbers'(<, X, Y).
X @< Y :- compare(<, X, Y).
X @> Y :- compare(>, X, Y).
X @=< Y :- \+ compare(>, X, Y).
X @>= Y :- \+ compare(<, X, Y).
succ(X, Y) :-
    '$must_be'(count, X), '$must_be'(count, Y),
    ( var(X) -> Y > 0, X is Y - 1 ; Y is X + 1 ).
plus(X, Y, Z) :- ( var(Z) -> Z is X + Y ; var(Y) -> Y is Z - X ; var(X) -> X is Z - Y ; Z is X + Y ).
numlist(Low, High, List) :- '$must_be'(integer, High), findall(X, between(Low, High, X), [Y|Ys]), List = [Y|Ys].

Term =.. Parts :- '$univ'(Term, Parts).
numbervars(Term, Start, End) :- '$must_be'(integer, Start), term_variables(Term, Xs), '$number_each'(Xs, Start, End).
'$number_each'([], N, N).
'$number_each'(['$VAR'(N)|Xs], N, End) :- Next is N + 1, '$number_each'(Xs, Next, End).

name(X, Codes) :- nonvar(X), !, atom_codes(X, Codes).
name(X, Codes) :- atom_codes(A, Codes), ( atom_number(A, N) -> X = N ; X = A ).
atomic_list_concat(Parts, Whole) :- atomic_list_concat(Parts, '', Whole).
concat_atom(Parts, Whole) :- atomic_list_concat(Parts, '', Whole).
concat_atom(Parts, Separator, Whole) :- atomic_list_concat(Parts, Separator, Whole).

char_type(X, Type) :- nonvar(Type), Type = digit(Weight), !, '$digit'(X, Weight).
char_type(X, Type) :- nonvar(Type), Type = upper(Lower), !, '$cases'(X, Lower).
char_type(X, Type) :- nonvar(Type), Type = lower(Upper), !, '$cases'(Upper, X).
char_type(X, Type) :- '$letter_class'(X, Type).
code_type(X, Type) :- compound(Type), Type =.. [Case, Y], Case \== digit, !,
    '$letter'(X, A), '$letter'(Y, B), Test =.. [Case, B], char_type(A, Test), '$code'(X, A), '$code'(Y, B).
code_type(X, Type) :- '$letter'(X, A), char_type(A, Type), '$code'(X, A).
'$letter'(X, Letter) :- ( integer(X) -> char_code(Letter, X) ; var(X) -> true ; Letter = X ).
'$code'(X, Letter) :- ( var(X) -> char_code(Letter, X) ; true ).
'$digit'(X, Weight) :- ( var(X) -> Digit = X ; '$letter'(X, Digit) ), sub_atom('0123456789', Weight, 1, _, Digit).
'$cases'(Upper, Lower) :-
    ( var(Upper) -> '$letter'(Lower, L), upcase_atom(L, Upper), Upper \== L, atom_length(Upper, 1)
    ; '$letter'(Upper, U), downcase_atom(U, L), L \== U, ( var(Lower) -> Lower = L ; '$letter'(Lower, L) ) ).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
append(Xss, Zs) :- '$must_be'(list, Xss), '$append_all'(Xss, Zs).
'$append_all'([], []).
'$append_all'([Xs|Xss], Zs) :- append(Xs, Ys, Zs), '$append_all'(Xss, Ys).
prefix(Part, Whole) :- append(Part, _, Whole).
member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).
memberchk(X, Xs) :- member(X, Xs), !.
nonmember(X, Xs) :- \+ member(X, Xs).
select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).
select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).
selectchk(X, Xs, Ys) :- select(X, Xs, Rest), !, Ys = Rest.
selectchk(X, Xs, Y, Ys) :- select(X, Xs, Y, Ys), !.
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).
permutation(Xs, Ys) :- ( is_list(Ys) -> same_length(Ys, Xs) ; length(Xs, N), length(Ys, N) ), '$permute'(Xs, Ys).
'$permute'([], []).
'$permute'([Y|Ys], [X|Zs]) :- select(X, [Y|Ys], Rest), '$permute'(Rest, Zs).
last([X], X).
last([_|Xs], X) :- last(Xs, X).
nextto(X, Y, [X,Y|_]).
nextto(X, Y, [_|Xs]) :- nextto(X, Y, Xs).
reverse(Xs, Ys) :- '$reverse'(Xs, Ys, [], Ys).
'$reverse'([], [], Ys, Ys).
'$reverse'([X|Xs], [_|Room], Done, Ys) :- '$reverse'(Xs, Room, [X|Done], Ys).
nth0(N, Xs, X) :- nth0(N, Xs, X, _).
nth1(N, Xs, X) :- nth1(N, Xs, X, _).
nth(N, Xs, X) :- nth1(N, Xs, X, _).
nth(N, Xs, X, Rest) :- nth1(N, Xs, X, Rest).
nth0(N, Xs, X, Rest) :- '$must_be'(index, N), '$nth'(Xs, 0, N, X, Rest).
nth1(N, Xs, X, Rest) :- '$must_be'(index, N), '$nth'(Xs, 1, N, X, Rest).
'$nth'([X|Xs], N, N, X, Xs).
'$nth'([Y|Xs], At, N, X, [Y|Rest]) :- ( var(N) -> true ; At < N ), Next is At + 1, '$nth'(Xs, Next, N, X, Rest).
delete([], _, []).
delete([X|Xs], Y, Zs) :- ( X \= Y -> Zs = [X|Rest] ; Zs = Rest ), delete(Xs, Y, Rest).
flatten(X, Flat) :- '$flatten'(X, [], Found), Flat = Found.
'$flatten'(X, Rest, Flat) :-
    ( X == [] -> Flat = Rest
    ; nonvar(X), X = [H|T] -> '$flatten'(T, Rest, Tail), '$flatten'(H, Tail, Flat)
    ; Flat = [X|Rest] ).
sum_list(Xs, Sum) :- '$must_be'(list, Xs), foldl('$add', Xs, 0, Sum).
sumlist(Xs, Sum) :- sum_list(Xs, Sum).
max_list([X|Xs], Max) :- '$must_be'(list, Xs), foldl('$max', Xs, X, Max).
min_list([X|Xs], Min) :- '$must_be'(list, Xs), foldl('$min', Xs, X, Min).
'$add'(X, Y, Z) :- Z is Y + X.
'$max'(X, Y, Z) :- Z is max(Y, X).
'$min'(X, Y, Z) :- Z is min(Y, X).
max_member(Max, Xs) :- sort(0, @>=, Xs, [Max|_]).
min_member(Min, Xs) :- sort(0, @=<, Xs, [Min|_]).

subtract([], _, []) :- !.
subtract([X|Xs], Ys, Zs) :- ( memberchk(X, Ys) -> Zs = Rest ; Zs = [X|Rest] ), subtract(Xs, Ys, Rest).
intersection([], _, []) :- !.
intersection([X|Xs], Ys, Zs) :- ( memberchk(X, Ys) -> Zs = [X|Rest] ; Zs = Rest ), intersection(Xs, Ys, Rest).
union(Xs, Ys, Zs) :- subtract(Xs, Ys, Others), append(Others, Ys, Zs).
subset([], _) :- !.
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).
is_set(Xs) :- is_list(Xs), sort(Xs, Set), same_length(Xs, Set).
list_to_set(Xs, Set) :- '$must_be'(list, Xs), '$first_of_each'(Xs, Set).
'$first_of_each'([], []).
'$first_of_each'([X|Xs], [X|Ys]) :- exclude(==(X), Xs, Others), '$first_of_each'(Others, Ys).
remove_duplicates(Xs, Set) :- list_to_set(Xs, Set).
remove_dups(Xs, Set) :- sort(Xs, Set).
sort(Xs, Set) :- sort(0, @<, Xs, Set).
msort(Xs, Sorted) :- '$sort_by'(Xs, Xs, Sorted).

list_to_ord_set(Xs, Set) :- sort(Xs, Set).
ord_memberchk(X, Set) :- member(Y, Set), X == Y, !.
ord_add_element(Set, X, Larger) :- sort([X|Set], Larger).
ord_del_element(Set, X, Smaller) :- exclude(==(X), Set, Smaller).
ord_union(Sets, Union) :- append(Sets, Xs), sort(Xs, Union).
ord_union(Xs, Ys, Union) :- ord_union([Xs, Ys], Union).
ord_intersection(Xs, Ys, Both) :- include('$in'(Ys), Xs, Both).
ord_subtract(Xs, Ys, Rest) :- exclude('$in'(Ys), Xs, Rest).
ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).
ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).
'$in'(Set, X) :- ord_memberchk(X, Set).

pairs_keys([], []).
pairs_keys([K-_|Pairs], [K|Keys]) :- pairs_keys(Pairs, Keys).
pairs_values([], []).
pairs_values([_-V|Pairs], [V|Values]) :- pairs_values(Pairs, Values).
pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Keys], [V|Values]) :- pairs_keys_values(Pairs, Keys, Values).
group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Vs]|Groups]) :- '$run'(Pairs, K, Vs, Rest), group_pairs_by_key(Rest, Groups).
'$run'([K-V|Pairs], Key, [V|Vs], Rest) :- K == Key, !, '$run'(Pairs, Key, Vs, Rest).
'$run'(Rest, _, [], Rest).

% What meta.py rewrites goals to.
'$append'(Xs, Ys, Zs) :- append(Xs, Ys, Zs).
'$bagof'(Pairs, Witness, Bag) :- '$bags'(Pairs, Bags), member(Witness-Bag, Bags).
'$setof'(Pairs, Witness, Set) :- '$bagof'(Pairs, Witness, Bag), sort(Bag, Set).
'$open_flag'(Flag) :- Flag = open(_).
'$is_open'(open(_)).
'$when_ground'(X, Ground) :- ( term_variables(X, [Y|_]) -> freeze(Y, '$when_ground'(X, Ground)) ; Ground = true ).
'$halves'(Xs, Front, Back) :- length(Xs, N), Half is N // 2, length(Front, Half), append(Front, Back, Xs).
'$aggregate'(count, Found, Count) :- length(Found, Count).
'$aggregate'(sum(_), Found, Sum) :- maplist(arg(1), Found, Xs), sum_list(Xs, Sum).
'$aggregate'(max(_), Found, Max) :- maplist(arg(1), Found, [X|Xs]), max_list([X,X|Xs], Max).
'$aggregate'(min(_), Found, Min) :- maplist(arg(1), Found, [X|Xs]), min_list([X,X|Xs], Min).
'$aggregate'(max(_, _), Found, max(Max, Witness)) :- '$keyed'(Found, Pairs), sort(1, @>=, Pairs, [Max-Witness|_]).
'$aggregate'(min(_, _), Found, min(Min, Witness)) :- '$keyed'(Found, Pairs), sort(1, @=<, Pairs, [Min-Witness|_]).
'$aggregate'(bag(_), Found, Bag) :- maplist(arg(1), Found, Bag).
'$aggregate'(set(_), Found, Set) :- maplist(arg(1), Found, Bag), sort(Bag, Set).
'$keyed'([], []).
'$keyed'([Term|Terms], [Key-Witness|Pairs]) :- Term =.. [_, X, Witness], Key is X, '$keyed'(Terms, Pairs).
