% Stem changes, as plain Prolog. The paradigms call these on their stems.
% Old spellings (muß, läßt) need no rule: look-up takes ß for ss.

ends(Word, Endings) :- member(Ending, Endings), atom_concat(_, Ending, Word), !.
starts(Word, Beginnings) :- member(Beginning, Beginnings), atom_concat(Beginning, _, Word), !.

% umlaut: the last a, o, u or au changes, unless a full vowel follows it. Haus -> Häus, Vogel -> Vögel.
umlaut(Stem, Changed) :-
    atom_chars(Stem, Letters), reverse(Letters, Backwards), mutate(Backwards, Mutated), !,
    reverse(Mutated, Forwards), atom_chars(Changed, Forwards).
umlaut(Stem, Stem).

mutate([u, A | Rest], [u, B | Rest]) :- member(A-B, [a-'ä', 'A'-'Ä']), !.
mutate([A, A | Rest], [B | Rest]) :- member(A-B, [a-'ä', o-'ö']), !.
mutate([A | Rest], [B | Rest]) :- member(A-B, [a-'ä', o-'ö', u-'ü', 'A'-'Ä', 'O'-'Ö', 'U'-'Ü']), !.
mutate([Letter | Rest], [Letter | Mutated]) :- Letter \== i, mutate(Rest, Mutated).

sibilant(Stem) :- ends(Stem, [s, 'ß', x, z]).

% padded: an e separates a dental from the ending. arbeit -> arbeite(t), regn -> regne(t).
padded(Stem, Padded) :- ends(Stem, [d, t, gn, chn, ffn, dn, tm, dm]), !, atom_concat(Stem, e, Padded).
padded(Stem, Stem).

% st: lachst, arbeitest, heizt.
st(Stem, Form) :- sibilant(Stem), !, atom_concat(Stem, t, Form).
st(Stem, Form) :- padded(Stem, Padded), atom_concat(Padded, st, Form).

% en: lachen, but lächeln, ändern, brachten.
en(tu, tun) :- !.
en(Stem, Form) :- ends(Stem, [e, el, er]), \+ ends(Stem, [ier, iel, eer, ähl]), !, atom_concat(Stem, n, Form).
en(Stem, Form) :- atom_concat(Stem, en, Form).

% e: gäbe, but brächte.
e(Stem, Stem) :- ends(Stem, [e]), !.
e(Stem, Form) :- atom_concat(Stem, e, Form).

% ge: gelach(t), but not after an unstressed prefix or before -ieren: erzähl(t), reparier(t).
ge(Stem, Stem) :- ends(Stem, [ier]), !.
ge(Stem, Stem) :-
    member(Prefix, [be, emp, ent, er, ge, miss, ver, zer, über, unter, wider]), atom_concat(Prefix, Root, Stem),
    member(Vowel, [a, e, i, o, u, ä, ö, ü]), sub_atom(Root, _, _, _, Vowel), !.
ge(Stem, Form) :- atom_concat(ge, Stem, Form).

% genitive: Hundes or Hunds, but only Hauses and only Lehrers.
s_genitive(Stem, Form) :- \+ sibilant(Stem), atom_concat(Stem, s, Form).
bare_genitive(Stem, Stem) :- sibilant(Stem).                 % Hans'
es_genitive(Stem, Form) :- \+ ends(Stem, [a, e, i, o, el, er, en, um]), atom_concat(Stem, es, Form).

% The dative plural ends in n, if it can: Hunden, Gärten, Autos.
dative(Plural, Plural) :- ends(Plural, [n, s, a]), !.
dative(Plural, Form) :- atom_concat(Plural, n, Form).

% An adjective loses a weak e before its ending: leise -> leis(er), dunkel -> dunkl(er), teuer -> teur(er).
short(Stem, Short) :-
    member(Long-Cut, [e-'', iel-iel, el-l, euer-eur, auer-aur]), atom_concat(Root, Long, Stem), !,
    atom_concat(Root, Cut, Short).
short(Stem, Stem).

superlative(Stem, Form) :- ends(Stem, [d, t, s, 'ß', z]), \+ ends(Stem, [end]), !, atom_concat(Stem, est, Form).
superlative(Stem, Form) :- atom_concat(Stem, st, Form).
