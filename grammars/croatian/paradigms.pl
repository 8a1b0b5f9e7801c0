% Declension and conjugation. Stem 1 is the one that takes the endings.

% ---- Sound changes

% k, g and h soften before i (učenik, učenici) and before e (čovjek, čovječe).
before_i(Stem, Soft) :- alternate(Stem, [k-c, g-z, h-s], Soft).
before_e(Stem, Soft) :- alternate(Stem, [k-č, g-ž, h-š, c-č], Soft).

alternate(Stem, Changes, Changed) :-
  member(From-To, Changes), atom_concat(Start, From, Stem), !, atom_concat(Start, To, Changed).
alternate(Stem, _, Stem).

% The ending -om is -em after a palatal: gradom, mužem.
with_o(Stem, Form) :- palatal(Stem), !, atom_concat(Stem, e, Form).
with_o(Stem, Form) :- atom_concat(Stem, o, Form).

vocative(Stem, Form) :- palatal(Stem), \+ atom_concat(_, c, Stem), !, atom_concat(Stem, u, Form).
vocative(Stem, Form) :- before_e(Stem, Soft), atom_concat(Soft, e, Form).

% Nouns in -a have -o (ženo), but not pet names (mama) or those in -ica (učiteljice).
a_vocative(Stem, Form) :- member(Stem, [mam, tat, tet, koleg]), !, atom_concat(Stem, a, Form).
a_vocative(Stem, Form) :- atom_concat(_, ic, Stem), !, atom_concat(Stem, e, Form).
a_vocative(Stem, Form) :- atom_concat(Stem, o, Form).

palatal(Stem) :- member(End, [c, č, ć, đ, j, š, ž, št]), atom_concat(_, End, Stem), !.

% The imperative ends in -i, unless the stem ends in j: piši, pij.
command(Stem, Stem) :- atom_concat(_, j, Stem), \+ atom_concat(_, lj, Stem), \+ atom_concat(_, nj, Stem), !.
command(Stem, Form) :- atom_concat(Stem, i, Form).

% ---- Nouns

sg(Case) macro (number:sg, case:Case).
pl(Case) macro (number:pl, case:Case).
plural_oblique macro (number:pl, case:(dat ; loc ; ins)).

masculine_oblique paradigm [
  1+a ---> @sg((gen ; paucal)), 1+u ---> @sg((dat ; loc)), with_o(1)+m ---> @sg(ins), vocative(1) ---> @sg(voc)].
being_singular paradigm [1 ---> @sg(nom), 1+a ---> @sg(acc), masculine_oblique].
thing_singular paradigm [1 ---> @sg((nom ; acc)), masculine_oblique].

plural_without_genitive paradigm [
  before_i(1)+i ---> @pl((nom ; voc)), 1+e ---> @pl(acc), before_i(1)+ima ---> @plural_oblique].
short_plural paradigm [plural_without_genitive, 1+a ---> @pl(gen)].
long_plural paradigm [
  with_o(1)+vi ---> @pl((nom ; voc)), with_o(1)+ve ---> @pl(acc), with_o(1)+va ---> @pl(gen),
  with_o(1)+vima ---> @plural_oblique].

like_student paradigm [being_singular, short_plural].
like_sin     paradigm [being_singular, long_plural].
like_prozor  paradigm [thing_singular, short_plural].
like_grad    paradigm [thing_singular, long_plural].

% Stem 2 is the nominative, with its fleeting a: [pisc, pisac].
fleeting_being paradigm [2 ---> @sg(nom), 1+a ---> @sg(acc), masculine_oblique].
fleeting_thing paradigm [2 ---> @sg((nom ; acc)), masculine_oblique].
like_pisac   paradigm [fleeting_being, plural_without_genitive, 2+a ---> @pl(gen)].
like_članak  paradigm [fleeting_thing, plural_without_genitive, 2+a ---> @pl(gen)].
like_posao   paradigm [fleeting_thing, long_plural].

a_singular paradigm [1+a ---> @sg(nom), 1+e ---> @sg(gen), 1+u ---> @sg(acc), 1+om ---> @sg(ins)].
a_plural paradigm [1+e ---> (@pl((nom ; acc ; voc)) ; @sg(paucal)), 1+ama ---> @plural_oblique].
a_common paradigm [a_singular, a_plural, a_vocative(1) ---> @sg(voc)].

like_žena     paradigm [a_common, 1+i ---> @sg((dat ; loc)), 1+a ---> @pl(gen)].
like_knjiga   paradigm [a_common, before_i(1)+i ---> @sg((dat ; loc)), 1+a ---> @pl(gen)].
like_sestra   paradigm [a_common, 1+i ---> @sg((dat ; loc)), 2 ---> @pl(gen)].             % [sestr, sestara]
like_djevojka paradigm [a_common, before_i(1)+i ---> @sg((dat ; loc)), 2 ---> @pl(gen)].
like_ana      paradigm [a_singular, 1+i ---> @sg((dat ; loc)), 1+a ---> @sg(voc)].
like_marko    paradigm [1+o ---> @sg((nom ; voc)), 1+a ---> @sg((gen ; acc)), 1+u ---> @sg((dat ; loc)),
                        1+om ---> @sg(ins)].
like_hrvatska paradigm [a_singular, 1+oj ---> @sg((dat ; loc))].

like_stvar paradigm [
  1 ---> @sg((nom ; acc)), 1+i ---> (@sg((gen ; dat ; loc ; ins ; paucal)) ; @pl((nom ; acc ; gen))),
  1+ima ---> @plural_oblique, 2 ---> @sg(ins)].                                             % [ljubav, ljubavlju]

neuter_oblique paradigm [1+a ---> @sg((gen ; paucal)), 1+u ---> @sg((dat ; loc)), with_o(1)+m ---> @sg(ins)].
neuter_plural paradigm [1+a ---> @pl((nom ; acc)), 1+ima ---> @plural_oblique].
neuter_singular paradigm [with_o(1) ---> @sg((nom ; acc)), neuter_oblique].
like_selo  paradigm [neuter_singular, neuter_plural, 1+a ---> @pl(gen)].
like_pismo paradigm [neuter_singular, neuter_plural, 2 ---> @pl(gen)].                      % [pism, pisama]
like_ime   paradigm [2 ---> @sg((nom ; acc)), neuter_oblique, neuter_plural, 1+a ---> @pl(gen)].   % [imen, ime]

% ---- Adjectives, and the pronouns that decline like them

masculine_subject macro (number:sg, (case:(nom ; voc), gender:masc ; case:acc, gender:inanimate)).
genitive_or_animate macro (number:sg, (case:gen, gender:non_fem ; case:acc, gender:animate)).

agreeing paradigm [
  with_o(1) ---> @agr((nom ; acc), sg, neut),
  (with_o(1)+g ; with_o(1)+ga) ---> @genitive_or_animate,
  (with_o(1)+m ; with_o(1)+mu) ---> @agr((dat ; loc), sg, non_fem),
  1+im ---> (@agr(ins, sg, non_fem) ; @plural_oblique),
  1+a ---> (@agr((nom ; voc), sg, fem) ; @agr((nom ; acc), pl, neut) ; @agr(paucal, sg, non_fem)),
  1+e ---> (@agr((gen ; paucal), sg, fem) ; @agr((nom ; acc ; voc), pl, fem) ; @agr(acc, pl, masc)),
  1+oj ---> @agr((dat ; loc), sg, fem),
  1+u ---> @agr(acc, sg, fem),
  1+om ---> @agr(ins, sg, fem),
  1+i ---> @agr((nom ; voc), pl, masc),
  1+ih ---> @pl(gen),
  1+ima ---> @plural_oblique].

like_hrvatski paradigm [agreeing, 1+i ---> @masculine_subject].
like_nov      paradigm [like_hrvatski, 1 ---> @masculine_subject].
like_dobar    paradigm [like_hrvatski, 2 ---> @masculine_subject].                          % [dobr, dobar]
like_naš      paradigm [agreeing, 1 ---> @masculine_subject].
like_taj      paradigm [agreeing, 2 ---> @masculine_subject, 1+ome ---> @agr((dat ; loc), sg, non_fem)].
like_ivanov   paradigm [like_naš, 1+a ---> @genitive_or_animate, 1+u ---> @agr((dat ; loc), sg, non_fem)].

% Stem 2 is the contracted one: [moj, m] gives mojega and moga.
contracted paradigm [(2+og ; 2+oga) ---> @genitive_or_animate,
                     (2+om ; 2+ome ; 2+omu) ---> @agr((dat ; loc), sg, non_fem)].
like_moj paradigm [like_naš, contracted].

% ---- Verbs

present(P, N) macro (form:indicative, person:P, number:N).
command(P, N) macro (form:imperative, link:command, person:P, number:N).
past(N, G) macro (form:participle, number:N, gender:G).
past_in_a macro (@past(sg, fem) ; @past(pl, neut)).

a_present paradigm [
  1+am ---> @present(first, sg), 1+aš ---> @present(second, sg), 1+a ---> @present(third, sg),
  1+amo ---> @present(first, pl), 1+ate ---> @present(second, pl), 1+aju ---> @present(third, pl)].
i_present paradigm [
  1+im ---> @present(first, sg), 1+iš ---> @present(second, sg), 1+i ---> @present(third, sg),
  1+imo ---> @present(first, pl), 1+ite ---> @present(second, pl), 1+e ---> @present(third, pl)].
e_endings paradigm [
  1+eš ---> @present(second, sg), 1+e ---> @present(third, sg),
  1+emo ---> @present(first, pl), 1+ete ---> @present(second, pl)].
e_present paradigm [1+em ---> @present(first, sg), e_endings, 1+u ---> @present(third, pl)].

commands paradigm [
  command(1) ---> @command(second, sg), command(1)+mo ---> @command(first, pl),
  command(1)+te ---> @command(second, pl)].

a_past paradigm [
  1+ati ---> form:long, 1+at ---> form:clipped, 1+ao ---> @past(sg, masc), 1+ala ---> @past_in_a,
  1+alo ---> @past(sg, neut), 1+ali ---> @past(pl, masc), 1+ale ---> @past(pl, fem)].

a_verb paradigm [
  a_present, a_past,
  1+aj ---> @command(second, sg), 1+ajmo ---> @command(first, pl), 1+ajte ---> @command(second, pl)].
i_verb paradigm [
  i_present, commands,
  1+iti ---> form:long, 1+it ---> form:clipped, 1+io ---> @past(sg, masc), 1+ila ---> @past_in_a,
  1+ilo ---> @past(sg, neut), 1+ili ---> @past(pl, masc), 1+ile ---> @past(pl, fem)].

% Stem 2 is that of the infinitive: [piš, pisa].
second_stem paradigm [
  2+ti ---> form:long, 2+t ---> form:clipped, 2+la ---> @past_in_a,
  2+lo ---> @past(sg, neut), 2+li ---> @past(pl, masc), 2+le ---> @past(pl, fem)].
e_verb paradigm [e_present, commands, second_stem, 2+o ---> @past(sg, masc)].

% Imperfective verbs have a present converb, perfective ones a past converb.
like_čitati     paradigm [a_verb, 1+ajući ---> form:converb].
like_pročitati  paradigm [a_verb, 1+avši ---> form:converb].
like_raditi     paradigm [i_verb, 1+eći ---> form:converb].
like_kupiti     paradigm [i_verb, 1+ivši ---> form:converb].
like_pisati     paradigm [e_verb, 1+ući ---> form:converb].
like_napisati   paradigm [e_verb, 2+vši ---> form:converb].
like_vidjeti    paradigm [i_present, commands, second_stem, 1+io ---> @past(sg, masc), 1+eći ---> form:converb].
like_držati     paradigm [i_present, commands, second_stem, 2+o ---> @past(sg, masc), 1+eći ---> form:converb].

% The present stem, the infinitive, the masculine participle, the stem of the other participles, and the clipped
% infinitive if there is one: [jed, jesti, jeo, je, jest].
principal_parts paradigm [
  2 ---> form:long, 3 ---> @past(sg, masc), 4+la ---> @past_in_a, 4+lo ---> @past(sg, neut),
  4+li ---> @past(pl, masc), 4+le ---> @past(pl, fem), 5 ---> form:clipped].
like_jesti paradigm [e_present, commands, principal_parts].
