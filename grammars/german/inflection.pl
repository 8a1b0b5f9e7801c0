% The paradigms. A number is a stem; the functions are those of spelling.pl.

% ---- Nouns ----

% Masculine and neuter singulars; Hund, Hundes. Feminine ones do not change.
singular paradigm [1 ---> (number:sg, case:non_gen), (s_genitive(1) ; es_genitive(1)) ---> (number:sg, case:gen)].
feminine paradigm [1 ---> number:sg].

not_dative macro (number:pl, case:(nom_acc ; gen)).
dative macro (number:pl, case:dat).

ending_e     paradigm [1+e ---> @not_dative, 1+en ---> @dative].
umlaut_e     paradigm [umlaut(1)+e ---> @not_dative, umlaut(1)+en ---> @dative].
umlaut_only  paradigm [umlaut(1) ---> @not_dative, dative(umlaut(1)) ---> @dative].

hund   paradigm [singular, ending_e].
baum   paradigm [singular, umlaut_e].
kind   paradigm [singular, umlaut(1)+er ---> @not_dative, umlaut(1)+ern ---> @dative].
lehrer paradigm [singular, 1 ---> @not_dative, dative(1) ---> @dative].
garten paradigm [singular, umlaut_only].
auto   paradigm [singular, 1+s ---> number:pl].
staat  paradigm [singular, en(1) ---> number:pl].
museum paradigm [singular, 2 ---> number:pl].
junge  paradigm [1 ---> (number:sg, case:nom), en(1) ---> (number:sg, case:non_nom ; number:pl)].
frau   paradigm [feminine, en(1) ---> number:pl].
ärztin paradigm [feminine, 1+nen ---> number:pl].
stadt  paradigm [feminine, umlaut_e].
mutter paradigm [feminine, umlaut_only].
oma    paradigm [feminine, 1+s ---> number:pl].
firma  paradigm [feminine, 2 ---> number:pl].
ergebnis paradigm [1 ---> (number:sg, case:non_gen), 1+ses ---> (number:sg, case:gen), 1+se ---> @not_dative,
                   1+sen ---> @dative].
name   paradigm [1 ---> case:non_gen, s_genitive(1) ---> case:gen, bare_genitive(1) ---> (case:gen, cost(3))].

% Nouns that decline as adjectives do: der Beamte, ein Beamter.
beamter paradigm [
    1+e ---> (decl:weak, case:nom, gender:masc, number:sg ; case:nom_acc, gender:fem, number:sg ;
              decl:strong, case:nom_acc, number:pl),
    1+en ---> (case:acc, gender:masc, number:sg ; decl:weak, (case:dat_gen, number:sg ; number:pl) ;
               decl:strong, case:dat, number:pl),
    1+er ---> (decl:strong, (case:nom, gender:masc, number:sg ; case:dat_gen, gender:fem, number:sg ;
                             case:gen, number:pl)),
    1+em ---> (decl:strong, case:dat, gender:masc, number:sg)].

% ---- Adjectives ----

inflected paradigm [
    short(1)+e ---> @ends(e), short(1)+en ---> @ends(en), short(1)+er ---> @ends(er), short(1)+es ---> @ends(es),
    short(1)+em ---> @ends(em)].

adjective paradigm [1 ---> @ends(none), inflected,
    short(1)+er ---> @ends(none),
    short(1)+er+e ---> @ends(e), short(1)+er+en ---> @ends(en), short(1)+er+er ---> @ends(er),
    short(1)+er+es ---> @ends(es), short(1)+er+em ---> @ends(em),
    superlative(1)+en ---> @ends(after_am),
    superlative(1)+e ---> @ends(e), superlative(1)+en ---> @ends(en), superlative(1)+er ---> @ends(er),
    superlative(1)+es ---> @ends(es), superlative(1)+em ---> @ends(em)].

% [gut, gut, besser, best]: the form without an ending, then the stem of each degree.
irregular_adjective paradigm [(1 ; 3) ---> @ends(none), 4+en ---> @ends(after_am),
    2+e ---> @ends(e), 2+en ---> @ends(en), 2+er ---> @ends(er), 2+es ---> @ends(es), 2+em ---> @ends(em),
    3+e ---> @ends(e), 3+en ---> @ends(en), 3+er ---> @ends(er), 3+es ---> @ends(es), 3+em ---> @ends(em),
    4+e ---> @ends(e), 4+en ---> @ends(en), 4+er ---> @ends(er), 4+es ---> @ends(es), 4+em ---> @ends(em)].

ends(E) macro ending:E.

% ---- Determiners ----

% dieser, and pronouns that decline like it.
dieser paradigm [
    1+er ---> (@agr(nom, masc, sg) ; @agr(dat_gen, fem, sg) ; @agr(gen, _, pl)),
    1+e ---> (@agr(nom_acc, fem, sg) ; @agr(nom_acc, _, pl)),
    1+es ---> (@agr(nom_acc, neut, sg) ; @agr(gen, masc_neut, sg)),
    1+em ---> @agr(dat, masc_neut, sg),
    1+en ---> (@agr(acc, masc, sg) ; @agr(dat, _, pl))].

% Where "mein" has no ending, the adjective must show one: mein alter Hund.
mein paradigm [
    1 ---> (demands:strong, (@agr(nom, masc, sg) ; @agr(nom_acc, neut, sg))),
    short(1)+er ---> (demands:weak, (@agr(dat_gen, fem, sg) ; @agr(gen, _, pl))),
    short(1)+e ---> (demands:weak, (@agr(nom_acc, fem, sg) ; @agr(nom_acc, _, pl))),
    short(1)+es ---> (demands:weak, @agr(gen, masc_neut, sg)),
    short(1)+em ---> (demands:weak, @agr(dat, masc_neut, sg)),
    short(1)+en ---> (demands:weak, (@agr(acc, masc, sg) ; @agr(dat, _, pl)))].

% ---- Verbs ----

shape(F) macro (form:F, particle:no_particle).
fin(P, N) macro (@shape(fin), person:P, number:N).
imp(N) macro (@shape(imp), person:second, number:N).
active(E) macro @shape((active, suffix:E)).
perfective(E) macro @shape((perfective, suffix:E)).
potential(E) macro @shape((potential, suffix:E)).

% What every verb makes from its first stem.
present paradigm [
    en(1) ---> (@shape(inf) ; @fin(non_second, pl)),
    1+e ---> (@fin(first, sg) ; @fin(third, sg), cost(3)),          % ich lache; er lache
    short(1)+e ---> @fin(first, sg),                                % ich lächle
    1 ---> (@fin(first, sg), cost(4)),                              % ich hab; ich geh
    padded(1)+t ---> (@fin(second, pl) ; @imp(pl)),
    en(1)+d+e ---> @active(e), en(1)+d+en ---> @active(en), en(1)+d+er ---> @active(er),
    en(1)+d+es ---> @active(es), en(1)+d+em ---> @active(em),
    1+bar+e ---> @potential(e), 1+bar+en ---> @potential(en), 1+bar+er ---> @potential(er),
    1+bar+es ---> @potential(es), 1+bar+em ---> @potential(em)].

weak paradigm [present,
    st(1) ---> @fin(second, sg), padded(1)+t ---> @fin(third, sg), (padded(1) ; 1+e) ---> @imp(sg),
    padded(1)+te ---> @fin(non_second, sg), padded(1)+test ---> @fin(second, sg),
    padded(1)+ten ---> @fin(non_second, pl), padded(1)+tet ---> @fin(second, pl),
    ge(padded(1))+t ---> @shape(pastp),
    ge(padded(1))+t+e ---> @perfective(e), ge(padded(1))+t+en ---> @perfective(en),
    ge(padded(1))+t+er ---> @perfective(er), ge(padded(1))+t+es ---> @perfective(es),
    ge(padded(1))+t+em ---> @perfective(em)].

% [geb, gibst, gibt, gab, gegeben, gib]. The past subjunctive is the past with an umlaut.
strong paradigm [present,
    2 ---> @fin(second, sg), 3 ---> @fin(third, sg), 6 ---> @imp(sg),
    (4 ; e(umlaut(4))) ---> @fin(non_second, sg), (st(4) ; e(umlaut(4))+st) ---> @fin(second, sg),
    (en(4) ; en(umlaut(4))) ---> @fin(non_second, pl), (padded(4)+t ; e(umlaut(4))+t) ---> @fin(second, pl),
    5 ---> @shape(pastp),
    5+e ---> @perfective(e), 5+en ---> @perfective(en), 5+er ---> @perfective(er), 5+es ---> @perfective(es),
    5+em ---> @perfective(em)].

% [könn, kann, konnte, könnte, gekonnt]: the modals and "wissen".
preterite_present paradigm [
    1+en ---> (@shape(inf) ; @fin(non_second, pl)), 1+t ---> @fin(second, pl),
    (2 ; 3 ; 4) ---> @fin(non_second, sg), 1+e ---> (@fin(non_second, sg), cost(1)),
    (st(2) ; 3+st ; 4+st) ---> @fin(second, sg),
    (3+n ; 4+n) ---> @fin(non_second, pl), (3+t ; 4+t) ---> @fin(second, pl),
    5 ---> @shape(pastp),
    1+end+e ---> @active(e), 1+end+en ---> @active(en), 1+end+er ---> @active(er), 1+end+es ---> @active(es),
    1+end+em ---> @active(em)].

% ---- Particle verbs ----

% The first stem is the particle. In the left bracket the verb leaves it behind (sie lacht ihn an);
% everywhere else the two are one word (dass sie ihn anlacht; anzulachen; angelacht).
apart(F, P, N) := (form:F, person:P, number:N, prefix:X, particle:X).
joined(P, N) macro (@shape(final), person:P, number:N).

particle_present paradigm [
    1+en(2) ---> (@shape(inf) ; @joined(non_second, pl)), en(2) ---> @apart(initial, non_second, pl),
    1+zu+en(2) ---> @shape(zu_inf),
    1+2+e ---> @joined(first, sg), 2+e ---> @apart(initial, first, sg),
    1+padded(2)+t ---> @joined(second, pl), padded(2)+t ---> @apart(left, second, pl),
    1+en(2)+d+e ---> @active(e), 1+en(2)+d+en ---> @active(en), 1+en(2)+d+er ---> @active(er),
    1+en(2)+d+es ---> @active(es), 1+en(2)+d+em ---> @active(em),
    1+2+bar+e ---> @potential(e), 1+2+bar+en ---> @potential(en), 1+2+bar+er ---> @potential(er),
    1+2+bar+es ---> @potential(es), 1+2+bar+em ---> @potential(em)].

% [an, lach]
weak_particle paradigm [particle_present,
    (padded(2) ; 2+e) ---> @apart(imp, second, sg),
    (1+st(2) ; 1+padded(2)+test) ---> @joined(second, sg), (st(2) ; padded(2)+test) ---> @apart(initial, second, sg),
    1+padded(2)+t ---> @joined(third, sg), padded(2)+t ---> @apart(initial, third, sg),
    1+padded(2)+te ---> @joined(non_second, sg), padded(2)+te ---> @apart(initial, non_second, sg),
    1+padded(2)+ten ---> @joined(non_second, pl), padded(2)+ten ---> @apart(initial, non_second, pl),
    1+padded(2)+tet ---> @joined(second, pl), padded(2)+tet ---> @apart(initial, second, pl),
    1+ge(padded(2))+t ---> @shape(pastp),
    1+ge(padded(2))+t+e ---> @perfective(e), 1+ge(padded(2))+t+en ---> @perfective(en),
    1+ge(padded(2))+t+er ---> @perfective(er), 1+ge(padded(2))+t+es ---> @perfective(es),
    1+ge(padded(2))+t+em ---> @perfective(em)].

% [an, seh, siehst, sieht, sah, gesehen, sieh]
strong_particle paradigm [particle_present,
    7 ---> @apart(imp, second, sg),
    (1+3 ; 1+st(5)) ---> @joined(second, sg), (3 ; st(5)) ---> @apart(initial, second, sg),
    1+4 ---> @joined(third, sg), 4 ---> @apart(initial, third, sg),
    1+5 ---> @joined(non_second, sg), 5 ---> @apart(initial, non_second, sg),
    1+en(5) ---> @joined(non_second, pl), en(5) ---> @apart(initial, non_second, pl),
    1+padded(5)+t ---> @joined(second, pl), padded(5)+t ---> @apart(initial, second, pl),
    1+6 ---> @shape(pastp),
    1+6+e ---> @perfective(e), 1+6+en ---> @perfective(en), 1+6+er ---> @perfective(er),
    1+6+es ---> @perfective(es), 1+6+em ---> @perfective(em)].
