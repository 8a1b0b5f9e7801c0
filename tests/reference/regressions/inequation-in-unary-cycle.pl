% An x over an x is a unary cycle, even if the upper one has an inequation more.
bot sub [s, x, a, val].   val sub [v1, v2].   x intro [m:val, n:val].
r topo [f+, {g}].   r matched_by (s ; x).   a matches f.   a ---> a.
x *--> [a, a].   s *--> [x].   (x, m:M, n:N) *--> [s, {M =\= N}].
% try: a a
