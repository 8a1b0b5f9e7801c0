% Nouns and determiners

mann ---> @noun(not_gen, sg, masc, mann_rel).
anker ---> @noun(not_gen, sg, masc, anker_rel).
besen ---> @noun(not_gen, sg, masc, besen_rel).
bleistift ---> @noun(not_gen, sg, masc, bleistift_rel).
brunnen ---> @noun(not_gen, sg, masc, brunnen_rel).
esel ---> @noun(not_gen, sg, masc, esel_rel).
felsen ---> @noun(not_gen, sg, masc, felsen_rel).
hammer ---> @noun(not_gen, sg, masc, hammer_rel).
hut ---> @noun(not_gen, sg, masc, hut_rel).
käfig ---> @noun(not_gen, sg, masc, käfig_rel).
kamm ---> @noun(not_gen, sg, masc, kamm_rel).
kessel ---> @noun(not_gen, sg, masc, kessel_rel).
knopf ---> @noun(not_gen, sg, masc, knopf_rel).
koffer ---> @noun(not_gen, sg, masc, koffer_rel).
korb ---> @noun(not_gen, sg, masc, korb_rel).
löffel ---> @noun(not_gen, sg, masc, löffel_rel).
mantel ---> @noun(not_gen, sg, masc, mantel_rel).
nagel ---> @noun(not_gen, sg, masc, nagel_rel).
ofen ---> @noun(not_gen, sg, masc, ofen_rel).
pinsel ---> @noun(not_gen, sg, masc, pinsel_rel).
ring ---> @noun(not_gen, sg, masc, ring_rel).
sattel ---> @noun(not_gen, sg, masc, sattel_rel).
schal ---> @noun(not_gen, sg, masc, schal_rel).
stein ---> @noun(not_gen, sg, masc, stein_rel).
teller ---> @noun(not_gen, sg, masc, teller_rel).
topf ---> @noun(not_gen, sg, masc, topf_rel).
hund ---> @noun(not_gen, sg, masc, hund_rel).
brief ---> @noun(not_gen, sg, masc, brief_rel).
garten ---> @noun(not_gen, sg, masc, garten_rel).
roman ---> @noun(not_gen, sg, masc, roman_rel).
lehrer ---> @noun(not_gen, sg, masc, lehrer_rel).
arzt ---> @noun(not_gen, sg, masc, arzt_rel).
wald ---> @noun(not_gen, sg, masc, wald_rel).
tisch ---> @noun(not_gen, sg, masc, tisch_rel).
stuhl ---> @noun(not_gen, sg, masc, stuhl_rel).
baum ---> @noun(not_gen, sg, masc, baum_rel).
berg ---> @noun(not_gen, sg, masc, berg_rel).
fluss ---> @noun(not_gen, sg, masc, fluss_rel).
zug ---> @noun(not_gen, sg, masc, zug_rel).
wagen ---> @noun(not_gen, sg, masc, wagen_rel).
vogel ---> @noun(not_gen, sg, masc, vogel_rel).
fisch ---> @noun(not_gen, sg, masc, fisch_rel).
koch ---> @noun(not_gen, sg, masc, koch_rel).
richter ---> @noun(not_gen, sg, masc, richter_rel).
maler ---> @noun(not_gen, sg, masc, maler_rel).
vater ---> @noun(not_gen, sg, masc, vater_rel).
bruder ---> @noun(not_gen, sg, masc, bruder_rel).
sohn ---> @noun(not_gen, sg, masc, sohn_rel).
freund ---> @noun(not_gen, sg, masc, freund_rel).
gast ---> @noun(not_gen, sg, masc, gast_rel).
ball ---> @noun(not_gen, sg, masc, ball_rel).
apfel ---> @noun(not_gen, sg, masc, apfel_rel).
kuchen ---> @noun(not_gen, sg, masc, kuchen_rel).
schlüssel ---> @noun(not_gen, sg, masc, schlüssel_rel).
teppich ---> @noun(not_gen, sg, masc, teppich_rel).
spiegel ---> @noun(not_gen, sg, masc, spiegel_rel).
hafen ---> @noun(not_gen, sg, masc, hafen_rel).
turm ---> @noun(not_gen, sg, masc, turm_rel).
markt ---> @noun(not_gen, sg, masc, markt_rel).
hof ---> @noun(not_gen, sg, masc, hof_rel).
film ---> @noun(not_gen, sg, masc, film_rel).
aufsatz ---> @noun(not_gen, sg, masc, aufsatz_rel).
plan ---> @noun(not_gen, sg, masc, plan_rel).
preis ---> @noun(not_gen, sg, masc, preis_rel).
schrank ---> @noun(not_gen, sg, masc, schrank_rel).
frau ---> @noun(case, sg, fem, frau_rel).
birne ---> @noun(case, sg, fem, birne_rel).
bürste ---> @noun(case, sg, fem, bürste_rel).
decke ---> @noun(case, sg, fem, decke_rel).
fahne ---> @noun(case, sg, fem, fahne_rel).
ampel ---> @noun(case, sg, fem, ampel_rel).
ente ---> @noun(case, sg, fem, ente_rel).
flöte ---> @noun(case, sg, fem, flöte_rel).
gans ---> @noun(case, sg, fem, gans_rel).
geige ---> @noun(case, sg, fem, geige_rel).
grenze ---> @noun(case, sg, fem, grenze_rel).
hose ---> @noun(case, sg, fem, hose_rel).
jacke ---> @noun(case, sg, fem, jacke_rel).
kanne ---> @noun(case, sg, fem, kanne_rel).
kette ---> @noun(case, sg, fem, kette_rel).
kiste ---> @noun(case, sg, fem, kiste_rel).
krone ---> @noun(case, sg, fem, krone_rel).
mütze ---> @noun(case, sg, fem, mütze_rel).
perle ---> @noun(case, sg, fem, perle_rel).
puppe ---> @noun(case, sg, fem, puppe_rel).
schere ---> @noun(case, sg, fem, schere_rel).
seife ---> @noun(case, sg, fem, seife_rel).
tasse ---> @noun(case, sg, fem, tasse_rel).
treppe ---> @noun(case, sg, fem, treppe_rel).
trommel ---> @noun(case, sg, fem, trommel_rel).
wolke ---> @noun(case, sg, fem, wolke_rel).
ziege ---> @noun(case, sg, fem, ziege_rel).
katze ---> @noun(case, sg, fem, katze_rel).
stadt ---> @noun(case, sg, fem, stadt_rel).
tochter ---> @noun(case, sg, fem, tochter_rel).
mutter ---> @noun(case, sg, fem, mutter_rel).
schwester ---> @noun(case, sg, fem, schwester_rel).
blume ---> @noun(case, sg, fem, blume_rel).
lampe ---> @noun(case, sg, fem, lampe_rel).
straße ---> @noun(case, sg, fem, straße_rel).
brücke ---> @noun(case, sg, fem, brücke_rel).
schule ---> @noun(case, sg, fem, schule_rel).
kirche ---> @noun(case, sg, fem, kirche_rel).
küche ---> @noun(case, sg, fem, küche_rel).
tasche ---> @noun(case, sg, fem, tasche_rel).
zeitung ---> @noun(case, sg, fem, zeitung_rel).
geschichte ---> @noun(case, sg, fem, geschichte_rel).
frage ---> @noun(case, sg, fem, frage_rel).
antwort ---> @noun(case, sg, fem, antwort_rel).
insel ---> @noun(case, sg, fem, insel_rel).
wiese ---> @noun(case, sg, fem, wiese_rel).
tür ---> @noun(case, sg, fem, tür_rel).
wand ---> @noun(case, sg, fem, wand_rel).
uhr ---> @noun(case, sg, fem, uhr_rel).
karte ---> @noun(case, sg, fem, karte_rel).
suppe ---> @noun(case, sg, fem, suppe_rel).
torte ---> @noun(case, sg, fem, torte_rel).
flasche ---> @noun(case, sg, fem, flasche_rel).
gabel ---> @noun(case, sg, fem, gabel_rel).
reise ---> @noun(case, sg, fem, reise_rel).
sprache ---> @noun(case, sg, fem, sprache_rel).
stimme ---> @noun(case, sg, fem, stimme_rel).
farbe ---> @noun(case, sg, fem, farbe_rel).
feder ---> @noun(case, sg, fem, feder_rel).
kerze ---> @noun(case, sg, fem, kerze_rel).
leiter ---> @noun(case, sg, fem, leiter_rel).
mauer ---> @noun(case, sg, fem, mauer_rel).
nadel ---> @noun(case, sg, fem, nadel_rel).
pflanze ---> @noun(case, sg, fem, pflanze_rel).
quelle ---> @noun(case, sg, fem, quelle_rel).
rose ---> @noun(case, sg, fem, rose_rel).
kind ---> @noun(not_gen, sg, neut, kind_rel).
bett ---> @noun(not_gen, sg, neut, bett_rel).
blatt ---> @noun(not_gen, sg, neut, blatt_rel).
fass ---> @noun(not_gen, sg, neut, fass_rel).
fell ---> @noun(not_gen, sg, neut, fell_rel).
gras ---> @noun(not_gen, sg, neut, gras_rel).
horn ---> @noun(not_gen, sg, neut, horn_rel).
huhn ---> @noun(not_gen, sg, neut, huhn_rel).
kabel ---> @noun(not_gen, sg, neut, kabel_rel).
kino ---> @noun(not_gen, sg, neut, kino_rel).
klavier ---> @noun(not_gen, sg, neut, klavier_rel).
lamm ---> @noun(not_gen, sg, neut, lamm_rel).
netz ---> @noun(not_gen, sg, neut, netz_rel).
ohr ---> @noun(not_gen, sg, neut, ohr_rel).
sofa ---> @noun(not_gen, sg, neut, sofa_rel).
seil ---> @noun(not_gen, sg, neut, seil_rel).
tor ---> @noun(not_gen, sg, neut, tor_rel).
ventil ---> @noun(not_gen, sg, neut, ventil_rel).
werkzeug ---> @noun(not_gen, sg, neut, werkzeug_rel).
zebra ---> @noun(not_gen, sg, neut, zebra_rel).
ziel ---> @noun(not_gen, sg, neut, ziel_rel).
brett ---> @noun(not_gen, sg, neut, brett_rel).
beet ---> @noun(not_gen, sg, neut, beet_rel).
gitter ---> @noun(not_gen, sg, neut, gitter_rel).
regiment ---> @noun(not_gen, sg, neut, regiment_rel).
segel ---> @noun(not_gen, sg, neut, segel_rel).
buch ---> @noun(not_gen, sg, neut, buch_rel).
haus ---> @noun(not_gen, sg, neut, haus_rel).
pferd ---> @noun(not_gen, sg, neut, pferd_rel).
schaf ---> @noun(not_gen, sg, neut, schaf_rel).
bild ---> @noun(not_gen, sg, neut, bild_rel).
lied ---> @noun(not_gen, sg, neut, lied_rel).
fenster ---> @noun(not_gen, sg, neut, fenster_rel).
zimmer ---> @noun(not_gen, sg, neut, zimmer_rel).
dorf ---> @noun(not_gen, sg, neut, dorf_rel).
feld ---> @noun(not_gen, sg, neut, feld_rel).
boot ---> @noun(not_gen, sg, neut, boot_rel).
auto ---> @noun(not_gen, sg, neut, auto_rel).
rad ---> @noun(not_gen, sg, neut, rad_rel).
brot ---> @noun(not_gen, sg, neut, brot_rel).
ei ---> @noun(not_gen, sg, neut, ei_rel).
glas ---> @noun(not_gen, sg, neut, glas_rel).
messer ---> @noun(not_gen, sg, neut, messer_rel).
hemd ---> @noun(not_gen, sg, neut, hemd_rel).
kleid ---> @noun(not_gen, sg, neut, kleid_rel).
dach ---> @noun(not_gen, sg, neut, dach_rel).
tal ---> @noun(not_gen, sg, neut, tal_rel).
ufer ---> @noun(not_gen, sg, neut, ufer_rel).
schloss ---> @noun(not_gen, sg, neut, schloss_rel).
museum ---> @noun(not_gen, sg, neut, museum_rel).
theater ---> @noun(not_gen, sg, neut, theater_rel).
märchen ---> @noun(not_gen, sg, neut, märchen_rel).
rätsel ---> @noun(not_gen, sg, neut, rätsel_rel).
spiel ---> @noun(not_gen, sg, neut, spiel_rel).
gedicht ---> @noun(not_gen, sg, neut, gedicht_rel).
heft ---> @noun(not_gen, sg, neut, heft_rel).
kissen ---> @noun(not_gen, sg, neut, kissen_rel).
licht ---> @noun(not_gen, sg, neut, licht_rel).
meer ---> @noun(not_gen, sg, neut, meer_rel).
nest ---> @noun(not_gen, sg, neut, nest_rel).
paket ---> @noun(not_gen, sg, neut, paket_rel).
regal ---> @noun(not_gen, sg, neut, regal_rel).
schiff ---> @noun(not_gen, sg, neut, schiff_rel).
tuch ---> @noun(not_gen, sg, neut, tuch_rel).
zelt ---> @noun(not_gen, sg, neut, zelt_rel).
frauen ---> @noun(case, pl, fem, frau_rel).
katzen ---> @noun(case, pl, fem, katze_rel).
kinder ---> @noun((nom_or_acc ; gen), pl, neut, kind_rel).
kindern ---> @noun(dat, pl, neut, kind_rel).

der ---> @determiner(nom, (num:sg, gen:masc), def_rel).
der ---> @determiner(gen_or_dat, (num:sg, gen:fem), def_rel).
der ---> @determiner(gen, num:pl, def_rel).
die ---> @determiner(nom_or_acc, (num:sg, gen:fem ; num:pl), def_rel).
das ---> @determiner(nom_or_acc, (num:sg, gen:neut), def_rel).
dem ---> @determiner(dat, (num:sg, gen:masc_or_neut), def_rel).
den ---> @determiner(acc, (num:sg, gen:masc), def_rel).
den ---> @determiner(dat, num:pl, def_rel).
eine ---> @determiner(nom_or_acc, (num:sg, gen:fem), indef_rel).
einen ---> @determiner(acc, (num:sg, gen:masc), indef_rel).
jeder ---> @determiner(nom, (num:sg, gen:masc), every_rel).

% Pronouns and names

er ---> @pronoun(nom, (num:sg, gen:masc)).
ihn ---> @pronoun(acc, (num:sg, gen:masc)).
ihm ---> @pronoun(dat, (num:sg, gen:masc_or_neut)).
es ---> @pronoun(nom_or_acc, (num:sg, gen:neut)).
sie ---> @pronoun(nom_or_acc, (num:sg, gen:fem ; num:pl)).
anna ---> @name(fem, (a_ 'Anna')).
otto ---> @name(masc, (a_ 'Otto')).

der ---> @relative_pronoun(nom, (num:sg, gen:masc)).
der ---> @relative_pronoun(dat, (num:sg, gen:fem)).
die ---> @relative_pronoun(nom_or_acc, (num:sg, gen:fem ; num:pl)).
das ---> @relative_pronoun(nom_or_acc, (num:sg, gen:neut)).
dem ---> @relative_pronoun(dat, (num:sg, gen:masc_or_neut)).
den ---> @relative_pronoun(acc, (num:sg, gen:masc)).

% Modifiers and markers

alt ---> @adjective(alt_rel).
klug ---> @adjective(klug_rel).
klein ---> @adjective(klein_rel).
groß ---> @adjective(groß_rel).
jung ---> @adjective(jung_rel).
neu ---> @adjective(neu_rel).
schön ---> @adjective(schön_rel).
rot ---> @adjective(rot_rel).
grün ---> @adjective(grün_rel).
blau ---> @adjective(blau_rel).
gelb ---> @adjective(gelb_rel).
schwarz ---> @adjective(schwarz_rel).
weiß ---> @adjective(weiß_rel).
kalt ---> @adjective(kalt_rel).
warm ---> @adjective(warm_rel).
lang ---> @adjective(lang_rel).
kurz ---> @adjective(kurz_rel).
breit ---> @adjective(breit_rel).
schmal ---> @adjective(schmal_rel).
tief ---> @adjective(tief_rel).
leicht ---> @adjective(leicht_rel).
schwer ---> @adjective(schwer_rel).
laut ---> @adjective(laut_rel).
still ---> @adjective(still_rel).
schnell ---> @adjective(schnell_rel).
langsam ---> @adjective(langsam_rel).
reich ---> @adjective(reich_rel).
arm ---> @adjective(arm_rel).
fremd ---> @adjective(fremd_rel).
berühmt ---> @adjective(berühmt_rel).
oft ---> @adverb(oft_rel).
heute ---> @adverb(heute_rel).
gestern ---> @adverb(gestern_rel).
morgen ---> @adverb(morgen_rel).
hier ---> @adverb(hier_rel).
dort ---> @adverb(dort_rel).
gern ---> @adverb(gern_rel).
bald ---> @adverb(bald_rel).
selten ---> @adverb(selten_rel).
immer ---> @adverb(immer_rel).
nicht ---> @scopal_adverb(nicht_rel).
wahrscheinlich ---> @scopal_adverb(wahrscheinlich_rel).
vielleicht ---> @scopal_adverb(vielleicht_rel).
offenbar ---> @scopal_adverb(offenbar_rel).
in ---> @spatial(in_rel).
neben ---> @spatial(neben_rel).
hinter ---> @spatial(hinter_rel).
vor ---> @spatial(vor_rel).
unter ---> @spatial(unter_rel).
mit ---> @spatial(mit_rel).
an ---> @marker((preposition, pform:an_form), @np(acc, _)).
auf ---> @marker((preposition, pform:auf_form), @np(acc, _)).
dass ---> @marker(complementiser, @xp((verb, vform:fin, initial:minus, dsl:none), _)).

% Verbs

lach ---> @intransitive(lachen_rel).
tanz ---> @intransitive(tanzen_rel).
wein ---> @intransitive(weinen_rel).
spiel ---> @intransitive(spielen_rel).
träum ---> @intransitive(träumen_rel).
wohn ---> @intransitive(wohnen_rel).
schwitz ---> @intransitive(schwitzen_rel).
staun ---> @intransitive(staunen_rel).
hüpf ---> @intransitive(hüpfen_rel).
lausch ---> @intransitive(lauschen_rel).
schnarch ---> @intransitive(schnarchen_rel).
such ---> @transitive(acc, suchen_rel).
lieb ---> @transitive(acc, lieben_rel).
kauf ---> @transitive(acc, kaufen_rel).
hör ---> @transitive(acc, hören_rel).
mal ---> @transitive(acc, malen_rel).
lob ---> @transitive(acc, loben_rel).
hol ---> @transitive(acc, holen_rel).
prüf ---> @transitive(acc, prüfen_rel).
pack ---> @transitive(acc, packen_rel).
koch ---> @transitive(acc, kochen_rel).
leg ---> @transitive(acc, legen_rel).
stell ---> @transitive(acc, stellen_rel).
brauch ---> @transitive(acc, brauchen_rel).
frag ---> @transitive(acc, fragen_rel).
grüß ---> @transitive(acc, grüßen_rel).
stör ---> @transitive(acc, stören_rel).
weck ---> @transitive(acc, wecken_rel).
führ ---> @transitive(acc, führen_rel).
dank ---> @transitive(dat, danken_rel).
folg ---> @transitive(dat, folgen_rel).
trau ---> @transitive(dat, trauen_rel).
droh ---> @transitive(dat, drohen_rel).
zeig ---> @ditransitive(zeigen_rel).
schenk ---> @ditransitive(schenken_rel).
schick ---> @ditransitive(schicken_rel).
reich ---> @ditransitive(reichen_rel).
gönn ---> @ditransitive(gönnen_rel).
glaub ---> @attitude(glauben_rel).
sag ---> @attitude(sagen_rel).
hoff ---> @attitude(hoffen_rel).
wart ---> @prepositional(auf_form, warten_rel).
denk ---> @prepositional(an_form, denken_rel).

hab ---> @auxiliary(ppp, perfect_rel).
werd ---> @auxiliary(bse, future_rel).
könn ---> @auxiliary(bse, können_rel).
müss ---> @auxiliary(bse, müssen_rel).
woll ---> @auxiliary(bse, wollen_rel).
