fun append(+,+,-).
append(X, Y, Z) if when((X = (e_list ; ne_list) ; Z = (e_list ; ne_list)), joined(X, Y, Z)).
joined([], L, L) if true.
joined([H|T], L, [H|R]) if append(T, L, R).

fun without(+,+,-).
without(X, Whole, Rest) if when(Whole = (e_list ; ne_list), taken(X, Whole, Rest)).
taken(X, [X|Rest], Rest) if true.
taken(X, [Y|Whole], [Y|Rest]) if without(X, Whole, Rest).
