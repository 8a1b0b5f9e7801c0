% Each relation waits until one of its lists is known to be empty or not.

fun append(+,+,-).
append(Xs, Ys, Zs) if when((Xs = (e_list ; ne_list) ; Zs = (e_list ; ne_list)), append_now(Xs, Ys, Zs)).
append_now([], Ys, Ys) if true.
append_now([X|Xs], Ys, [X|Zs]) if append(Xs, Ys, Zs).

fun delete(+,+,-).
delete(X, Xs, Ys) if when((Xs = (e_list ; ne_list) ; Ys = (e_list ; ne_list)), delete_now(X, Xs, Ys)).
delete_now(X, [X|Xs], Xs) if true.
delete_now(X, [Y|Xs], [Y|Ys]) if delete(X, Xs, Ys).

collect(Signs, Phon, Rels, Hcons) if when(Signs = (e_list ; ne_list), collect_now(Signs, Phon, Rels, Hcons)).
collect_now([], [], [], []) if true.
collect_now([(phon:P, rels:R, hcons:H)|Signs], append(P, Ps), append(R, Rs), append(H, Hs)) if
  collect(Signs, Ps, Rs, Hs).

% What an auxiliary attracts is no verb that could join the cluster itself.
phrasal(List) if when(List = (e_list ; ne_list), phrasal_now(List)).
phrasal_now([]) if true.
phrasal_now([lex:minus|Rest]) if phrasal(Rest).
