% The closed classes.

% ---- Articles and other determiners ----

% The forms that "der" has as an article, a demonstrative and a relative pronoun.
der paradigm [
    der ---> (@agr(nom, masc, sg) ; @agr(dat, fem, sg)), die ---> (@agr(nom_acc, fem, sg) ; @agr(nom_acc, _, pl)),
    das ---> @agr(nom_acc, neut, sg), dem ---> @agr(dat, masc_neut, sg), den ---> @agr(acc, masc, sg)].
article paradigm [
    der ---> (@agr(nom, masc, sg) ; @agr(dat_gen, fem, sg) ; @agr(gen, _, pl)),
    die ---> (@agr(nom_acc, fem, sg) ; @agr(nom_acc, _, pl)), das ---> @agr(nom_acc, neut, sg),
    des ---> @agr(gen, masc_neut, sg), dem ---> @agr(dat, masc_neut, sg),
    den ---> (@agr(acc, masc, sg) ; @agr(dat, _, pl))].
der_pronoun paradigm [der, denen ---> @agr(dat, _, pl)].

determiner(D) macro (det, person:third, demands:D).

der inflects article ---> @determiner(weak).
ein inflects mein ---> (@determiner(_), number:sg).
(kein ; mein ; dein ; sein ; ihr ; unser ; euer ; irgendein) inflects mein ---> @determiner(_).
(dies ; jen ; jed ; jeglich ; manch ; solch ; all ; sämtlich ; irgendwelch) inflects dieser ---> @determiner(weak).
beid inflects dieser ---> (@determiner(weak), number:pl).
(einig ; etlich ; mehrer) inflects dieser ---> @determiner(_).
(viel ; wenig ; etwas ; mehr ; weniger ; genug ; genügend ; lauter ; allerlei ; keinerlei ; vielerlei)
    ---> (@determiner(strong), cost(1)).

% derselbe, derjenige: an article and a weak adjective in one word.
derselbe paradigm [
    der+1+e ---> @agr(nom, masc, sg), die+1+e ---> @agr(nom_acc, fem, sg), das+1+e ---> @agr(nom_acc, neut, sg),
    des+1+en ---> @agr(gen, masc_neut, sg), dem+1+en ---> @agr(dat, masc_neut, sg),
    den+1+en ---> (@agr(acc, masc, sg) ; @agr(dat, _, pl)), die+1+en ---> @agr(nom_acc, _, pl),
    der+1+en ---> (@agr(dat_gen, fem, sg) ; @agr(gen, _, pl))].
(selb ; jenig) inflects derselbe ---> (@determiner(weak) ; @indefinite).

% ---- Pronouns ----

personal(P, N, C) macro (pron, person:P, number:N, case:C, register:other_form).
% The object forms of the first and second person are reflexives too.
oblique(P, N, C) macro (pron, person:P, number:N, case:C, register:reflexive_form).

ich ---> @personal(first, sg, nom).     mich ---> @oblique(first, sg, acc).     mir ---> @oblique(first, sg, dat).
du ---> @personal(second, sg, nom).     dich ---> @oblique(second, sg, acc).    dir ---> @oblique(second, sg, dat).
wir ---> @personal(first, pl, nom).     uns ---> @oblique(first, pl, acc_dat).
ihr ---> @personal(second, pl, nom).    euch ---> @oblique(second, pl, acc_dat).
er ---> (@personal(third, sg, nom), gender:masc).
ihn ---> (@personal(third, sg, acc), gender:masc).
ihm ---> (@personal(third, sg, dat), gender:masc_neut).
sie ---> (@personal(third, sg, nom_acc), gender:fem ; @personal(third, pl, nom_acc)).
ihr ---> (@personal(third, sg, dat), gender:fem).
ihnen ---> @personal(third, pl, dat).
es ---> (@personal(third, sg, nom_acc), gender:neut ; expl ; filler).
(sich ---> (@oblique(third, _, acc_dat), binder:third)) :- \+ tagged, !.
sich ---> @oblique(third, _, acc_dat).
einander ---> @personal(third, _, acc_dat).
man ---> @personal(third, sg, nom).
(meiner ; deiner ; seiner ; ihrer ; unser ; euer) ---> (@personal(_, _, gen), cost(3)).

% Demonstratives and indefinites, which can have attributes after them.
indefinite macro (indef, person:third, case:non_gen).

der inflects der_pronoun ---> (@indefinite, cost(2)).
(dies ; jen ; jed ; manch ; solch ; all ; kein ; einig ; etlich ; mehrer ; beid ; viel ; wenig ; ander ; mein ;
 dein ; sein ; ihr ; unser ; eur) inflects dieser ---> (@indefinite, cost(2)).
(ein ; irgendein) inflects dieser ---> (@indefinite, number:sg, cost(2)).
(dies ; eins ; keins ; etwas ; nichts ; irgendetwas ; irgendwas ; viel ; wenig ; mehr ; genug)
    ---> (@indefinite, @agr(nom_acc, neut, sg)).
(etwas ; nichts) ---> (@indefinite, @agr(dat, neut, sg), cost(1)).
was ---> (@indefinite, @agr(nom_acc, neut, sg), cost(6)).
irgendwer ---> (@indefinite, @agr(nom, masc, sg)).
(jemand ; niemand ; irgendjemand ; jedermann) ---> (@indefinite, gender:masc, number:sg).
(jemanden ; niemanden ; irgendjemanden ; irgendwen) ---> (@indefinite, @agr(acc, masc, sg)).
(jemandem ; niemandem ; irgendjemandem ; irgendwem) ---> (@indefinite, @agr(dat, masc, sg)).

% ---- Relative and interrogative words ----

refers(G, N) macro link:(of_gender:G, of_number:N).
relative := (relpron, person:third, gender:G, number:N, @refers(G, N)).

der inflects der_pronoun ---> @relative.
welch inflects dieser ---> (@relative, case:non_gen).
was ---> (@relative, @agr(nom_acc, neut, sg), cost(1)).
dessen ---> (wh_det, demands:strong, @refers(masc_neut, sg) ; @relative, @agr(gen, masc_neut, sg)).
deren ---> (wh_det, demands:strong, (@refers(fem, sg) ; @refers(_, pl))).
(deren ; derer) ---> (@relative, (@agr(gen, fem, sg) ; @agr(gen, _, pl))).

who(C) macro (wh_pron, person:third, @agr(C, masc, sg), link:asking).
wer ---> @who(nom).   wen ---> @who(acc).   wem ---> @who(dat).
was ---> (wh_pron, person:third, @agr(nom_acc, neut, sg), link:question).
headless(C) := (free_relpron, person:third, case:C, number:sg, link:of_case:C).
wer ---> @headless(nom).   wen ---> @headless(acc).   wem ---> @headless(dat).
was ---> (free_relpron, person:third, @agr(nom_acc, neut, sg), link:of_case:nom_acc).
je ---> (wh_degree, link:proportional).
wessen ---> (wh_det, demands:strong, link:asking).
welch inflects dieser ---> (wh_det, demands:weak, link:asking ; wh_pron, person:third, case:non_gen, link:asking).
(wieviel ; wieviele) ---> (wh_det, demands:strong, link:asking).
(wann ; warum ; wieso ; weshalb ; weswegen ; wie ; inwiefern ; inwieweit) ---> (wh_adv, link:question).
(wo ; wohin ; woher ; woran ; worauf ; woraus ; wobei ; wodurch ; wofür ; wogegen ; worin ; womit ; wonach ;
 worüber ; worum ; worunter ; wovon ; wovor ; wozu ; wohinter ; woneben ; wozwischen) ---> wh_adv.
wie ---> (wh_degree, link:question).

% ---- Prepositions ----

preposition(C, K) macro (p, assigns:C, makes:K).

von ---> @preposition(dat, von).
(aus ; mit) ---> @preposition(dat, to_noun).
(für ; gegen ; ohne ; pro ; per) ---> @preposition(acc, to_noun).
(in ; zwischen) ---> @preposition(acc_dat, to_noun).
an ---> (@preposition(dat, to_noun) ; @preposition(acc, to_noun), aims:yes).
(bei ; nach ; seit ; zu ; ab ; außer ; gegenüber ; gemäß ; entgegen ; nebst ; samt ; binnen ; entsprechend)
    ---> @preposition(dat, to_verb).
(durch ; um ; bis ; wider ; je ; via ; kontra) ---> @preposition(acc, to_verb).
(auf ; hinter ; neben ; über ; unter ; vor) ---> @preposition(acc_dat, to_verb).
(wegen ; trotz ; während ; statt ; anstatt ; dank ; laut ; mittels ; mangels) ---> @preposition(dat_gen, to_verb).
(längs ; zwecks ; kraft ; abseits ; ungeachtet ;
 aufgrund ; angesichts ; anlässlich ; anhand ; anstelle ; außerhalb ; innerhalb ; oberhalb ; unterhalb ; infolge ;
 inmitten ; jenseits ; diesseits ; hinsichtlich ; bezüglich ; seitens ; zugunsten ; einschließlich ; unweit ;
 inklusive ; zuzüglich ; abzüglich ; mithilfe ; entlang ; beiderseits ; zulasten)
    ---> @preposition(gen, to_verb).
'Richtung' ---> (@preposition(acc, to_verb), cost(3)) :- capitalised.              % Richtung Süden
% Comparisons take the case of what is compared.
(als ; wie) ---> @preposition(non_gen, to_verb).

fused(C, G, K) macro (pdet, assigns:C, article:G, makes:K).
(im ; am) ---> @fused(dat, masc_neut, to_noun).
vom ---> @fused(dat, masc_neut, von).
(beim ; zum ; hinterm ; überm ; unterm ; vorm) ---> @fused(dat, masc_neut, to_verb).
zur ---> @fused(dat, fem, to_verb).
ans ---> (@fused(acc, neut, to_verb), aims:yes).
(ins ; aufs ; durchs ; fürs ; ums ; übers ; unters ; vors ; hinters) ---> @fused(acc, neut, to_verb).

nach ---> (postp, assigns:dat, makes:to_verb, cost(4)).                  % meiner Meinung nach
(zufolge ; gegenüber ; zuliebe ; entgegen ; gemäß) ---> (postp, assigns:dat, makes:to_verb).
halber ---> (postp, assigns:gen, makes:to_verb).
wegen ---> (postp, assigns:gen, makes:to_verb, cost(2)).
(entlang ; hindurch) ---> (postp, assigns:acc, makes:to_verb).
(her ; hin ; hinaus ; herum) ---> (closer, cost(1)).

% Before an adverb, an adjective or another preposition: seit gestern, bis zum Abend.
(als ; wie ; bis ; seit ; ab ; von ; nach ; für) ---> (linker, cost(1)).

% ---- Conjunctions ----

(und ; sowie) ---> (conj, yields:pl, pair:unpaired).
(aber ; sondern ; denn ; doch ; beziehungsweise ; 'bzw.') ---> (conj, pair:unpaired).
entweder ---> (preconj, starts:either).   oder ---> (conj, pair:disjunctive).
weder ---> (preconj, starts:neither).     noch ---> (conj, pair:neither).
sowohl ---> (preconj, starts:both).       (als ; wie) ---> (conj, pair:both).

(dass ; daß) ---> (marker, opens:finite).
ob ---> (marker, opens:finite, link:asking).
(weil ; da ; wenn ; falls ; als ; nachdem ; bevor ; ehe ; während ; seit ; seitdem ; bis ; sobald ; solange ;
 sooft ; obwohl ; obgleich ; obschon ; wenngleich ; damit ; sodass ; indem ; sofern ; soweit ; zumal ; wohingegen ;
 sowie ; soviel ; obzwar ; insofern)
    ---> (marker, opens:adverbial_use).
wie ---> (marker, opens:adverbial_use, cost(3)).
(so ; als ; ohne ; statt ; anstatt ; außer) ---> pre_marker.
(um ; ohne ; statt ; anstatt) ---> inf_marker.

% ---- Particles ----

zu ---> zu.
nicht ---> neg.
am ---> am.
(nur ; auch ; sogar ; selbst ; allein ; schon ; erst ; noch ; bereits ; gerade ; besonders ; insbesondere ; etwa ;
 fast ; rund ; knapp ; ungefähr ; mindestens ; höchstens ; genau ; circa ; 'ca.' ; 'z.B.') ---> focus.
(lediglich ; ausschließlich ; vorwiegend ; überwiegend ; zumindest ; wenigstens ; insgesamt ; jeweils ; maximal ; kaum ;
 beispielsweise ; ebenso ; bloß ; speziell ; gleich ; eben ; beinahe ; nahezu ; ausgerechnet) ---> (focus, cost(1)).
(alle ; beide ; alles) ---> (adv, cost(5)).                              % Die Gäste sind alle da.
(direkt ; kurz ; mitten ; gleich ; weit) ---> pre_p.                     % kurz nach dem Essen
(sehr ; so ; zu ; ganz ; ziemlich ; recht ; besonders ; äußerst ; viel ; etwas ; wenig ; völlig ; total ; echt ;
 wirklich ; immer ; gar ; genauso ; ebenso ; relativ ; extrem ; höchst ; allzu ; überaus) ---> degree.
(all ; alle ; solch ; welch ; manch) ---> (predet, cost(1)).              % all die Jahre; solch ein Tag
(hier ; da ; dort ; oben ; unten ; heute ; gestern ; selbst ; daran ; darauf ; dafür ; davon ; dazu ; darüber)
    ---> locator.                                                        % das Wetter hier
(aber ; jedoch ; also ; allerdings ; jedenfalls ; hingegen ; dagegen ; selbst) ---> connective.
(dann ; so ; da) ---> resumptive.
(also ; ja ; nein ; doch ; danke ; bitte ; hallo ; ach ; oh ; na ; okay ; tschüss ; tja ; ah ; aha ; au ; naja ; hey)
    ---> itj.

ab ---> (ptk, names:ab).           an ---> (ptk, names:an).             auf ---> (ptk, names:auf).
aus ---> (ptk, names:aus).         bei ---> (ptk, names:bei).           ein ---> (ptk, names:ein).
fern ---> (ptk, names:fern).       fest ---> (ptk, names:fest).         her ---> (ptk, names:her).
herum ---> (ptk, names:herum).     hin ---> (ptk, names:hin).           los ---> (ptk, names:los).
mit ---> (ptk, names:mit).         nach ---> (ptk, names:nach).         statt ---> (ptk, names:statt).
teil ---> (ptk, names:teil).       um ---> (ptk, names:um).             vor ---> (ptk, names:vor).
weg ---> (ptk, names:weg).         weiter ---> (ptk, names:weiter).     zu ---> (ptk, names:zu_ptk).
zurück ---> (ptk, names:zurück).   zusammen ---> (ptk, names:zusammen).
durch ---> (ptk, names:durch).     kennen ---> (ptk, names:kennen).     leid ---> (ptk, names:leid).
weh ---> (ptk, names:weh).         wieder ---> (ptk, names:wieder).     dar ---> (ptk, names:dar).

(daran ; darauf ; daraus ; dabei ; dadurch ; dafür ; dagegen ; darin ; damit ; danach ; darüber ; darum ; darunter ;
 davon ; davor ; dazu) ---> correlate.
so ---> (correlate, cost(3)).                                            % so müde, dass ...

% ---- Parts of fixed expressions ----

was ---> @word(was).   für ---> @word(für).     (viel ; wenig) ---> @word(viel).
ein ---> @word(ein).   paar ---> @word(paar).   (bisschen ; wenig) ---> @word(bisschen).
als ---> @word(als).   ohne ---> @word(ohne).   (desto ; umso) ---> @word(desto).
von ---> @word(von).   (an ; aus) ---> @word(an).   (nichts ; was) ---> @word(nichts).   zu ---> @word(zu).

(über ; unter ; gut ; maximal ; je) ---> @word(about).                   % über hundert
(mehr ; weniger) ---> @word(mehr).   bis ---> @word(bis).   vor ---> @word(vor).   zum ---> @word(zum).
(allem ; anderem ; 'Beispiel') ---> @word(allem).   (heute ; gestern ; morgen ; vorgestern) ---> @word(heute).

% ---- Numerals ----

numeral macro (num, ending:invariant, register:strict).
(null ; zwei ; drei ; vier ; fünf ; sechs ; sieben ; acht ; neun ; zehn ; elf ; zwölf ; dreizehn ; vierzehn ;
 fünfzehn ; sechzehn ; siebzehn ; achtzehn ; neunzehn ; zwanzig ; dreißig ; vierzig ; fünfzig ; sechzig ; siebzig ;
 achtzig ; neunzig ; hundert ; tausend ; anderthalb ; eineinhalb) ---> (@numeral, number:pl).
