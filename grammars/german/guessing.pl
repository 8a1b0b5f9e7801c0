% Words that are not listed.

% ---- Always ----

% A compound noun is inflected as its last part is: Gartenhaus, Kinderbücher.
compound(_+_) ---> n.

% 17; 1990; 3,5. A year is an adverbial too: Sie kam 1990.
(Word ---> @numeral) :- digits(Word).
(Word ---> adv) :- year(Word).

digit(Letter) :- sub_atom('0123456789', _, 1, _, Letter), !.
digits(Word) :- sub_atom(Word, 0, 1, _, First), digit(First), sub_atom(Word, _, 1, 0, Last), digit(Last).
year(Word) :- atom_length(Word, 4), starts(Word, ['1', '20']), digits(Word).

% einundzwanzig; dreihundert
(Word ---> (@numeral, number:pl)) :-
    ends(Word, [zig, ßig, hundert, tausend]),
    starts(Word, [einund, einh, eint, zwei, drei, vier, fünf, sechs, sieben, acht, neun]).

% ---- With --guess ----

guessed_noun(G) macro @noun(G, mass).
guessed_verb macro (v, role:main, @frame(entity, optional, optional, nothing, argument)).

% Suffixes that tell a noun's gender.
guess(Word) ---> (@guessed_noun(fem), number:sg) :-
    capitalised, ends(Word, [ung, heit, keit, schaft, ion, tät, ik, ei, enz, anz, erin]), !.
guess(Word) ---> (@guessed_noun(fem), number:pl) :-
    capitalised, ends(Word, [ungen, heiten, keiten, schaften, ionen, täten, innen]), !.
guess(Word) ---> (@guessed_noun(neut), case:non_gen) :- capitalised, ends(Word, [chen, lein]), !.
guess(Word) ---> (@guessed_noun(masc), number:sg) :- capitalised, ends(Word, [ismus, ling]), !.

% Suffixes of adjectives, adverbs and verbs.
guess(Word) ---> adv :- ends(Word, [weise, mals, wärts, falls, dings]), !.
guess(Stem) inflects adjective ---> @adjective(no_case) :-
    ends(Stem, [ig, lich, isch, bar, sam, los, haft, voll, iv, ell, al, ös, end]).
guess(_+ier) inflects weak ---> @guessed_verb.

% Any other word with a capital is a noun or a name; one without is a weak verb or an adjective.
guess(_) ---> (@guessed_noun(_), cost(1) ; @name(_), case:non_gen, cost(1)) :- capitalised.
guess(_) inflects weak ---> (@guessed_verb, cost(1)) :- lower_case.
guess(_) inflects ungraded ---> (@adjective(no_case), cost(2)) :- lower_case.
guess(ge+Rest) ---> (@guessed_verb, @shape(pastp)) :- lower_case, ends(Rest, [t, en]).

lower_case :- \+ capitalised, !.
lower_case :- sentence_initial.
