der ---> @det(nom, (num:sg, gen:masc), def_rel).
der ---> @det(gen_or_dat, (num:sg, gen:fem), def_rel).
die ---> @det(nom_or_acc, (num:sg, gen:fem ; num:pl), def_rel).
das ---> @det(nom_or_acc, (num:sg, gen:neut), def_rel).
dem ---> @det(dat, (num:sg, gen:masc_or_neut), def_rel).
den ---> @det(acc, (num:sg, gen:masc), def_rel).
den ---> @det(dat, num:pl, def_rel).
eine ---> @det(nom_or_acc, (num:sg, gen:fem), indef_rel).
jeder ---> @det(nom, (num:sg, gen:masc), every_rel).

er ---> @pronoun(nom, (per:third, num:sg, gen:masc)).
ihn ---> @pronoun(acc, (per:third, num:sg, gen:masc)).
ihm ---> @pronoun(dat, (per:third, num:sg, gen:masc_or_neut)).
sie ---> @pronoun(nom_or_acc, (per:third, (num:sg, gen:fem ; num:pl))).
anna ---> @name(fem, (a_ 'Anna')).
otto ---> @name(masc, (a_ 'Otto')).

mann ---> @noun((nom_or_acc ; dat), sg, masc, mann_rel).
hund ---> @noun((nom_or_acc ; dat), sg, masc, hund_rel).
brief ---> @noun((nom_or_acc ; dat), sg, masc, brief_rel).
garten ---> @noun((nom_or_acc ; dat), sg, masc, garten_rel).
frau ---> @noun(case, sg, fem, frau_rel).
katze ---> @noun(case, sg, fem, katze_rel).
stadt ---> @noun(case, sg, fem, stadt_rel).
kind ---> @noun((nom_or_acc ; dat), sg, neut, kind_rel).
buch ---> @noun((nom_or_acc ; dat), sg, neut, buch_rel).
frauen ---> @noun(case, pl, fem, frau_rel).
kinder ---> @noun((nom_or_acc ; gen), pl, neut, kind_rel).
kindern ---> @noun(dat, pl, neut, kind_rel).

alt ---> @adjective(alt_rel).
klug ---> @adjective(klug_rel).
klein ---> @adjective(klein_rel).

oft ---> @adverb(oft_rel).
heute ---> @adverb(heute_rel).

in ---> @spatial(in_rel).
neben ---> @spatial(neben_rel).
an ---> @marker((preposition, pform:an_form), @np(acc, _)).
auf ---> @marker((preposition, pform:auf_form), @np(acc, _)).
dass ---> @marker(complementiser, @xp((verb, vform:fin, initial:minus, dsl:none), _)).

lach ---> @intransitive(lachen_rel).
schlaf ---> @intransitive(schlafen_rel).
kenn ---> @transitive(acc, kennen_rel).
such ---> @transitive(acc, suchen_rel).
seh ---> @transitive(acc, sehen_rel).
helf ---> @transitive(dat, helfen_rel).
denk ---> @prepositional(an_form, denken_rel).
wart ---> @prepositional(auf_form, warten_rel).
glaub ---> @attitude(glauben_rel).
geb ---> @ditransitive(geben_rel).
zeig ---> @ditransitive(zeigen_rel).
