% Words that the lexicon lacks, by their endings. A guess that only an ending supports costs more than one that a
% suffix supports. A guessed verb may have an object, a dative and a clause.

% Guessing undoes no sound changes, so these paradigms spell their endings out.
any_masculine paradigm [
  1 ---> (@sg(nom) ; @sg(acc), gender:inanimate), 1+a ---> (@sg((gen ; paucal)) ; @pl(gen) ; @sg(acc), gender:animate),
  1+u ---> @sg((dat ; loc)), (1+om ; 1+em) ---> @sg(ins), (1+i ; 1+ovi ; 1+evi) ---> @pl(nom),
  (1+e ; 1+ove ; 1+eve) ---> @pl(acc), 1+ima ---> @plural_oblique].
any_neuter paradigm [
  (1+o ; 1+e) ---> @sg((nom ; acc)), 1+a ---> (@sg((gen ; paucal)) ; @pl(direct)), 1+u ---> @sg((dat ; loc)),
  (1+om ; 1+em) ---> @sg(ins), 1+ima ---> @plural_oblique].
any_adjective paradigm [
  like_nov, 1+o ---> @agr((nom ; acc), sg, neut), (1+og ; 1+oga ; 1+eg ; 1+ega) ---> @genitive_or_animate,
  (1+om ; 1+em) ---> @agr((dat ; loc), sg, non_fem)].

guess(_) inflects any_masculine ---> (name, gender:animate, number:sg, sort:being, adnominal:none) :- capitalised.
guess(_) inflects like_ana ---> (name, gender:fem, sort:being, adnominal:none) :- capitalised.

guess(_+ost) inflects like_stvar ---> (n, gender:fem, sort:thing).
guess(_+nj) inflects any_neuter ---> (n, gender:neut, sort:thing).
guess(_+stv) inflects any_neuter ---> (n, gender:neut, sort:thing).
guess(_+ij) inflects like_žena ---> (n, gender:fem, sort:thing).
guess(_+ic) inflects like_žena ---> (n, gender:fem, sort:thing).
guess(_+sk) inflects any_adjective ---> adjective.
guess(_+čk) inflects any_adjective ---> adjective.
guess(_+ov) inflects like_ivanov ---> (possessive, cost(1)).
guess(_+ev) inflects like_ivanov ---> (possessive, cost(1)).
guess(_+in) inflects like_ivanov ---> (possessive, cost(1)) :- capitalised.
guess(_+ir) inflects a_verb ---> @saying.
guess(_+av) inflects a_verb ---> @saying.
guess(_+uj) inflects e_present ---> @saying.

guess(Stem) inflects like_žena ---> (n, gender:fem, sort:thing, cost(2)) :- consonant_final(Stem).
guess(Stem) inflects any_masculine ---> (n, gender:masc, sort:thing, cost(2)) :- consonant_final(Stem).
guess(Stem) inflects any_neuter ---> (n, gender:neut, sort:thing, cost(3)) :- consonant_final(Stem).
guess(Stem) inflects any_adjective ---> (adjective, cost(3)) :- consonant_final(Stem).
guess(Stem) inflects a_verb ---> (@saying, cost(3)) :- consonant_final(Stem).
guess(Stem) inflects i_verb ---> (@saying, cost(3)) :- consonant_final(Stem).
guess(Stem) inflects e_present ---> (@saying, cost(4)) :- consonant_final(Stem).
guess(_+o) ---> (adverb, cost(3)).
guess(_+ije) ---> (adverb, cost(3)).

consonant_final(Stem) :- sub_atom(Stem, _, 1, 0, Last), \+ member(Last, [a, e, i, o, u]).
