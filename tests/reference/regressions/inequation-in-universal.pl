% An x whose n is v1 cannot unify with n:(=\= v1), so the covers rule does not bind it.
bot sub [s, x, a, val].   val sub [v1, v2].   x intro [m:val, n:val].   ext([v1, v2]).
r topo [f, {g}].   r matched_by s.   a matches f.   a ---> a.
x *--> [a].   s *--> [(x, n:v1)].
(x, n:(=\= v1)) covers g.
% try: a
