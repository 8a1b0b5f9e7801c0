% Verbs, by valence. Prepositional objects are not listed: any clause may have prepositional phrases.

frame(S, Acc, Dat, Comp, U) macro takes:(subj:S, @objects(Acc, Dat, Comp, U)).
plain(Type, K) macro (Type, role:main, class:K).

intransitive(K) macro (@plain(iv, K), @frame(entity, zero, zero, nothing, no_clause)).
transitive      macro (@plain(tv, action), @frame(entity, one, zero, nothing, no_clause)).
either          macro (@plain(tv, action), @frame(entity, optional, zero, nothing, no_clause)).
having          macro (@plain(tv, state), @frame(entity, one, zero, nothing, no_clause)).
ditransitive    macro (@plain(dv, action), @frame(entity, one, one, nothing, no_clause)).
benefactive     macro (@plain(dv, action), @frame(entity, one, optional, nothing, no_clause)).
with_dative(K)  macro (@plain(tv, K), @frame(entity, zero, one, nothing, no_clause)).
affecting       macro (@plain(tv, action), @frame(present, one, zero, nothing, introduced)).
% An accusative or a clause, and perhaps someone who is told.
content(D)      macro (@frame(entity, one, D, nothing, no_clause) ; @frame(entity, zero, D, nothing, argument)).
telling(D)      macro (@plain(tv, action), @content(D)).
believing(D)    macro (tv, role:bridge, class:action, @content(D)).
aimless(Verb)   macro (Verb, takes:aim:no).                                % takes no "an" with the accusative
helping(R)      macro (aux, role:R, class:state).

% ---- Auxiliaries and modals ----

sein_forms paradigm [
    bin ---> @fin(first, sg), (bist ; warst ; wärst ; wärest ; seist ; seiest) ---> @fin(second, sg),
    ist ---> @fin(third, sg), (war ; wäre ; wär ; sei) ---> @fin(non_second, sg),
    (sind ; waren ; wären ; seien) ---> @fin(non_second, pl), (seid ; wart ; wärt ; wäret) ---> @fin(second, pl),
    sei ---> @imp(sg), seid ---> @imp(pl), sein ---> @shape(inf), gewesen ---> @shape(pastp)].
sein inflects sein_forms --->
    (aux, role:sein, class:change, @frame(present, zero, optional, pred, introduced), takes:copula:yes).
sein inflects sein_forms ---> @feeling.

% Mir ist kalt. Mir wird schlecht.
feeling macro (aux, role:main, class:change, person:third, number:sg, @frame(absent, zero, one, feeling, no_clause)).

[hab, hast, hat, hatte, gehabt, hab] inflects strong --->
    (aux, role:haben, class:state, @frame(entity, one, zero, nothing, no_clause)).

% Only the present and "würde" make a future; the passive has the participle "worden".
werden_forms paradigm [
    werde ---> (role:werden, @fin(non_second, sg)), würde ---> (role:werden, @fin(non_second, sg)),
    (wirst ; würdest) ---> (role:werden, @fin(second, sg)), wird ---> (role:werden, @fin(third, sg)),
    (werden ; würden) ---> (role:werden, @fin(non_second, pl)), (werdet ; würdet) ---> (role:werden, @fin(second, pl)),
    wurde ---> (role:passive, @fin(non_second, sg)), wurdest ---> (role:passive, @fin(second, sg)),
    wurden ---> (role:passive, @fin(non_second, pl)), wurdet ---> (role:passive, @fin(second, pl)),
    werden ---> (role:passive, @shape(inf)), worden ---> (role:passive, @shape(pastp)),
    geworden ---> (role:main, @shape(pastp))].
werden inflects werden_forms ---> (aux, class:change, @frame(present, zero, optional, pred, no_clause)).
(wird ; wurde) ---> (@feeling, @shape(fin)).
werden ---> (@feeling, @shape(inf)).   geworden ---> (@feeling, @shape(pastp)).

([könn, kann, konnte, könnte, gekonnt] ; [woll, will, wollte, wollte, gewollt] ; [mög, mag, mochte, möchte, gemocht])
    inflects preterite_present ---> (@helping(modal), @frame(entity, optional, zero, nothing, no_clause)).
([woll, will, wollte, wollte, gewollt] ; [mög, mag, mochte, möchte, gemocht]) inflects preterite_present --->
    (@plain(tv, state), @frame(entity, zero, zero, nothing, finite), cost(2)).
([müss, muss, musste, müsste, gemusst] ; [dürf, darf, durfte, dürfte, gedurft] ; [soll, soll, sollte, sollte, gesollt])
    inflects preterite_present ---> (@helping(modal), @frame(entity, zero, zero, pred, no_clause)).
% Ich muss. Darf ich?
([müss, muss, musste, müsste, gemusst] ; [dürf, darf, durfte, dürfte, gedurft])
    inflects preterite_present ---> (@intransitive(state), cost(3)).

% ---- Other verbs that join the cluster ----

[lass, lässt, lässt, ließ, gelassen, lass] inflects strong --->
    (@helping(lassen), @frame(entity, one, optional, nothing, no_clause)).
[schein, scheinst, scheint, schien, geschienen] inflects strong --->
    (@helping(raising), @frame(present, zero, optional, pred, no_clause) ; @intransitive(state)).
(brauch ; pfleg) inflects weak ---> (tv, role:raising, class:action, @frame(entity, one, zero, nothing, no_clause)).

receiving macro (tv, role:recipient_passive, class:state, @frame(entity, one, zero, nothing, no_clause)).
([bekomm, bekommst, bekommt, bekam, bekommen] ; [erhalt, erhältst, erhält, erhielt, erhalten])
    inflects strong ---> @receiving.
krieg inflects weak ---> @receiving.

perceiving macro (tv, role:aci, class:action, @frame(entity, one, zero, nothing, no_clause)).
noticing macro (@plain(tv, action), @frame(entity, zero, zero, nothing, finite)).
[seh, siehst, sieht, sah, gesehen, sieh] inflects strong ---> (@perceiving ; @noticing, cost(2)).
(hör ; fühl ; spür) inflects weak ---> (@perceiving ; @noticing, cost(2)).

trying(R, D) macro (tv, role:R, class:action, (@frame(entity, one, D, nothing, no_clause) ;
                                               @frame(entity, zero, D, nothing, introduced))).
(versuch ; wag ; plan ; lern ; schaff) inflects weak ---> @trying(control, zero).
([beginn, beginnst, beginnt, begann, begonnen, beginn] ; [vergess, vergisst, vergisst, vergaß, vergessen, vergiss] ;
 [beschließ, beschließt, beschließt, beschloss, beschlossen] ;
 [entscheid, entscheidest, entscheidet, entschied, entschieden, entscheide])
    inflects strong ---> @trying(control, zero).
erlaub inflects weak ---> @trying(dative_control, optional).
([versprech, versprichst, verspricht, versprach, versprochen, versprich] ;
 [empfehl, empfiehlst, empfiehlt, empfahl, empfohlen, empfiehl] ; [verbiet, verbietest, verbietet, verbot, verboten])
    inflects strong ---> @trying(dative_control, optional).

% These stand alone, or with an infinitive: Wir gehen schwimmen.
going(K) macro (iv, role:going, class:K, @frame(entity, zero, zero, nothing, no_clause)).
([geh, gehst, geht, ging, gegangen, geh] ; [fahr, fährst, fährt, fuhr, gefahren, fahr]) inflects strong --->
    @going(motion).
[komm, kommst, kommt, kam, gekommen, komm] inflects strong ---> @going(change).
lern inflects weak ---> @going(action).

% ---- No object ----

(lach ; arbeit ; wart ; wohn ; leb ; tanz ; wein ; lächel ; bell ; red ; atm ; hust ; schnarch ; träum ; dauer ; end ;
 blüh ; zweifel ; handel ; funktionier ; telefonier ; existier ; klingel ; reagier ; frühstück ;
 klapp ; stimm ; schwitz ; bet) inflects weak ---> @aimless(@intransitive(action)).
(klopf ; leucht ; reich) inflects weak ---> @intransitive(action).
([schlaf, schläfst, schläft, schlief, geschlafen, schlaf] ; [sitz, sitzt, sitzt, saß, gesessen, sitz] ;
 [steh, stehst, steht, stand, gestanden, steh] ; [lieg, liegst, liegt, lag, gelegen, lieg] ;
 [schrei, schreist, schreit, schrie, geschrien, schrei] ;
 [schweig, schweigst, schweigt, schwieg, geschwiegen, schweig] ; [lüg, lügst, lügt, log, gelogen, lüg] ;
 [häng, hängst, hängt, hing, gehangen] ; [brenn, brennst, brennt, brannte, gebrannt, brenn] ;
 [frier, frierst, friert, fror, gefroren, frier] ; [kling, klingst, klingt, klang, geklungen, kling] ;
 [leid, leidest, leidet, litt, gelitten, leide] ; [gelt, giltst, gilt, galt, gegolten, gelt] ;
 [beginn, beginnst, beginnt, begann, begonnen, beginn] ; [besteh, bestehst, besteht, bestand, bestanden, besteh])
    inflects strong ---> @aimless(@intransitive(action)).

(reis ; wander ; kletter ; eil ; land ; spazier ; jogg ; segel ; start) inflects weak ---> @intransitive(motion).
([lauf, läufst, läuft, lief, gelaufen, lauf] ; [renn, rennst, rennt, rannte, gerannt, renn] ;
 [flieg, fliegst, fliegt, flog, geflogen, flieg] ; [schwimm, schwimmst, schwimmt, schwamm, geschwommen, schwimm] ;
 [spring, springst, springt, sprang, gesprungen, spring] ; [steig, steigst, steigt, stieg, gestiegen, steig] ;
 [reit, reitest, reitet, ritt, geritten, reite] ; [fließ, fließt, fließt, floss, geflossen, fließ] ;
 [tret, trittst, tritt, trat, getreten, tritt] ; [zieh, ziehst, zieht, zog, gezogen, zieh])
    inflects strong ---> @intransitive(motion).
% The TGC manual spells "läuft" without its umlaut.
lauft ---> (@intransitive(motion), @fin(third, sg)).

([sterb, stirbst, stirbt, starb, gestorben, stirb] ;
 [fall, fällst, fällt, fiel, gefallen] ; [wachs, wächst, wächst, wuchs, gewachsen] ;
 [sink, sinkst, sinkt, sank, gesunken] ; [entsteh, entstehst, entsteht, entstand, entstanden] ;
 [verschwind, verschwindest, verschwindet, verschwand, verschwunden, verschwinde] ;
 [erschein, erscheinst, erscheint, erschien, erschienen] ; [gescheh, geschiehst, geschieht, geschah, geschehen])
    inflects strong ---> @intransitive(change).

[bleib, bleibst, bleibt, blieb, geblieben, bleib] inflects strong --->
    (iv, role:going, class:change, @frame(entity, zero, optional, pred, no_clause) ; @intransitive(change)).
[heiß, heißt, heißt, hieß, geheißen] inflects strong ---> (@plain(iv, state),
    @frame(entity, zero, zero, pred, no_clause)).

% ---- No subject, or only "es" ----

(regn ; schnei ; donner ; blitz ; hagel) inflects weak --->
    (@plain(iv, state), @frame(weather, zero, zero, nothing, no_clause)).
grau inflects weak ---> (@plain(iv, state), @frame((absent ; weather), zero, one, nothing, no_clause)).
dürst inflects weak ---> (@plain(iv, state), @frame((absent ; weather), one, zero, nothing, no_clause)).

% Es beginnt zu regnen.
phase macro (@plain(iv, state), @frame(weather, zero, zero, nothing, weather_infinitive)).
[beginn, beginnst, beginnt, begann, begonnen] inflects strong ---> @phase.

[geh, gehst, geht, ging, gegangen] inflects strong --->                   % Es geht mir gut.
    (@plain(iv, change), @frame(weather, zero, one, nothing, no_clause)).

% ---- An accusative ----

(lieb ; hass ; such ; reparier ; besuch ; öffn ; leg ; stell ; setz ; führ ; benutz ; beobacht ; begrüß ; grüß ;
 küss ; lob ; töt ; ermord ; jag ; fütter ; weck ; änder ; verletz ; zerstör ; erreich ; verlang ; entdeck ; prüf ;
 kritisier ; bewunder ; unterstütz ; entwickel ; verwend ; beend ; lös ; teil ; drück ; pack ; acht ; rett ;
 streichel ; miet ; reservier ; buch ; kontrollier ; organisier ; informier ; verbesser ; verpass ; vermiss ;
 wiederhol ; besichtig ; untersuch ; behandel ; bedien ; benötig ; begleit ; beantwort ; erledig ; entschuldig ; föhn ;
 kämm ; rasier ; schütz ; sammel ; speicher ; lösch ; füll ; steck ; trenn ; verdien ; veränder ; beweg ; konzentrier ;
 beschäftig ; akzeptier ; bestätig ; gründ ; häng ; vermiet) inflects weak ---> @transitive.
([kenn, kennst, kennt, kannte, gekannt] ; [schlag, schlägst, schlägt, schlug, geschlagen, schlag] ;
 [trag, trägst, trägt, trug, getragen, trag] ;
 [treff, triffst, trifft, traf, getroffen, triff] ; [halt, hältst, hält, hielt, gehalten, halt] ;
 [fang, fängst, fängt, fing, gefangen, fang] ; [werf, wirfst, wirft, warf, geworfen, wirf] ;
 [zieh, ziehst, zieht, zog, gezogen, zieh] ; [schließ, schließt, schließt, schloss, geschlossen, schließ] ;
 [beiß, beißt, beißt, biss, gebissen, beiß] ; [verlass, verlässt, verlässt, verließ, verlassen, verlass] ;
 [brech, brichst, bricht, brach, gebrochen, brich] ; [nenn, nennst, nennt, nannte, genannt, nenn] ;
 [erkenn, erkennst, erkennt, erkannte, erkannt] ;
 [verbring, verbringst, verbringt, verbrachte, verbracht, verbring] ;
 [beschreib, beschreibst, beschreibt, beschrieb, beschrieben, beschreib] ;
 [vergleich, vergleichst, vergleicht, verglich, verglichen, vergleich] ;
 [unterschreib, unterschreibst, unterschreibt, unterschrieb, unterschrieben, unterschreib] ;
 [verbind, verbindest, verbindet, verband, verbunden, verbinde] ;
 [genieß, genießt, genießt, genoss, genossen, genieß] ; [schieb, schiebst, schiebt, schob, geschoben, schieb] ;
 [heb, hebst, hebt, hob, gehoben, heb] ; [gieß, gießt, gießt, goss, gegossen, gieß] ;
 [besteh, bestehst, besteht, bestand, bestanden, besteh] ;
 [unterhalt, unterhältst, unterhält, unterhielt, unterhalten, unterhalt] ;
 [übernehm, übernimmst, übernimmt, übernahm, übernommen, übernimm] ;
 [erfind, erfindest, erfindet, erfand, erfunden, erfinde] ; [behalt, behältst, behält, behielt, behalten, behalt] ;
 [mess, misst, misst, maß, gemessen, miss] ; [treib, treibst, treibt, trieb, getrieben, treib] ;
 [streich, streichst, streicht, strich, gestrichen, streich] ;
 [verschieb, verschiebst, verschiebt, verschob, verschoben, verschieb]) inflects strong ---> @transitive.

(spiel ; koch ; mal ; studier ; zahl ; bezahl ; rauch ; feier ; üb ; zähl ; wähl ; heirat ; stör ; zeichn ;
 dusch ; bad ; park ; spar ; spül ; probier ; wechsel ; rechn ; übersetz ; diskutier ; trainier ; grill ; druck ;
 bügel ; nutz ; fotografier ; guck ; schau) inflects weak ---> @either.
([les, liest, liest, las, gelesen, lies] ; [ess, isst, isst, aß, gegessen, iss] ;
 [fress, frisst, frisst, fraß, gefressen, friss] ; [trink, trinkst, trinkt, trank, getrunken, trink] ;
 [sing, singst, singt, sang, gesungen, sing] ; [sprech, sprichst, spricht, sprach, gesprochen, sprich] ;
 [ruf, rufst, ruft, rief, gerufen, ruf] ; [gewinn, gewinnst, gewinnt, gewann, gewonnen] ;
 [verlier, verlierst, verliert, verlor, verloren] ; [back, bäckst, bäckt, backte, gebacken, back] ;
 [brat, brätst, brät, briet, gebraten, brat] ; [riech, riechst, riecht, roch, gerochen, riech] ;
 [wieg, wiegst, wiegt, wog, gewogen, wieg] ; [streit, streitest, streitet, stritt, gestritten, streite])
    inflects strong ---> @aimless(@either).

% Es macht Spaß zu lesen. Ich finde es schön, dass du kommst. Er nennt mich einen Lügner.
mach inflects weak ---> (@plain(tv, action), @frame(present, one, optional, nothing, introduced)).
[find, findest, findet, fand, gefunden, finde] inflects strong --->
    (@plain(tv, action), @frame(entity, one, zero, nothing, introduced)).
[nenn, nennst, nennt, nannte, genannt, nenn] inflects strong --->
    (@plain(tv, action), @frame(entity, two, zero, nothing, no_clause)).
geboren ---> (@transitive, @shape(pastp)).

kost inflects weak ---> @having.
[besitz, besitzt, besitzt, besaß, besessen] inflects strong ---> @having.
(ärger ; interessier ; überrasch ; erinner ; langweil ; ekel) inflects weak ---> @affecting.

tun_forms paradigm [
    tun ---> (@shape(inf) ; @fin(non_second, pl)), (tue ; tu) ---> (@fin(first, sg) ; @imp(sg)),
    (tust ; tatest) ---> @fin(second, sg), tut ---> (@fin(third, sg) ; @fin(second, pl) ; @imp(pl)),
    (tat ; täte) ---> @fin(non_second, sg), (taten ; täten) ---> @fin(non_second, pl), tatet ---> @fin(second, pl),
    getan ---> @shape(pastp)].
tun inflects tun_forms ---> @benefactive.

% ---- A reflexive ----

reflexive(U) macro (@plain(tv, state), @frame(entity, reflexive, zero, nothing, U)).
% In the third person these take any object (Das freut mich; sie freut sich), in the others only a reflexive.
(freu ; wunder) inflects weak ---> (@affecting, person:third ; @reflexive(introduced), person:(first ; second)).
(schäm ; weiger ; bemüh ; beeil) inflects weak ---> @reflexive(introduced).
(bedank ; erhol ; erkält ; verlieb ; verspät ; irr ; kümmer ; beschwer ; verabred ; erkundig ; sehn ; ereign)
    inflects weak ---> @reflexive(no_clause).
([befind, befindest, befindet, befand, befunden] ; [bewerb, bewirbst, bewirbt, bewarb, beworben, bewirb] ;
 [benehm, benimmst, benimmt, benahm, benommen, benimm]) inflects strong ---> @reflexive(no_clause).
[aus, ruh] inflects weak_particle ---> (@reflexive(no_clause), prefix:aus).

% ---- A noun without an article ----

doing(K, Sort) macro (@plain(tv, K), @frame(entity, zero, zero, of_sort:Sort, no_clause)).
[fahr, fährst, fährt, fuhr, gefahren, fahr] inflects strong ---> (@doing(motion, vehicle) ; @transitive).
(spiel ; üb) inflects weak ---> @doing(action, instrument).
hör inflects weak ---> @doing(action, medium).
[les, liest, liest, las, gelesen, lies] inflects strong ---> @doing(action, medium).

% ---- A dative, or a genitive ----

(dank ; vertrau ; dien ; droh ; gratulier ; gehorch) inflects weak ---> @with_dative(action).
(gehör ; schad ; ähnel ; nütz) inflects weak ---> @with_dative(state).
(folg ; begegn) inflects weak ---> @with_dative(change).
passier inflects weak ---> (@plain(iv, change), @frame(entity, zero, optional, nothing, no_clause)).
(fehl ; schmeck ; pass) inflects weak ---> (@plain(iv, state), @frame(entity, zero, optional, nothing, no_clause)).
antwort inflects weak ---> (@plain(iv, action), @frame(entity, zero, optional, nothing, proposition)).
([helf, hilfst, hilft, half, geholfen, hilf] ;
 [widersprech, widersprichst, widerspricht, widersprach, widersprochen, widersprich])
    inflects strong ---> (@plain(tv, action), @frame(entity, zero, optional, nothing, infinitive)).
[gefall, gefällst, gefällt, gefiel, gefallen] inflects strong --->
    (@plain(tv, state), @frame(present, zero, one, nothing, no_clause)).
[geling, gelingst, gelingt, gelang, gelungen] inflects strong --->
    (@plain(tv, change), @frame(present, zero, optional, nothing, no_clause)).

[gedenk, gedenkst, gedenkt, gedachte, gedacht] inflects strong --->
    (@plain(tv, action), @frame(entity, zero, zero, genitive, no_clause)).
(beschuldig ; verdächtig) inflects weak ---> (@plain(dv, action), @frame(entity, one, zero, genitive, no_clause)).

% ---- A dative and an accusative ----

(schenk ; widm ; überreich) inflects weak ---> @ditransitive.
[geb, gibst, gibt, gab, gegeben, gib] inflects strong --->
    (@ditransitive ; @plain(tv, state), @frame(weather, one, zero, nothing, no_clause)).      % es gibt
[leih, leihst, leiht, lieh, geliehen, leih] inflects strong ---> @ditransitive.
putz inflects weak ---> (@benefactive ; @intransitive(action)).
(kauf ; verkauf ; schick ; hol ; bau ; liefer ; bestell ; wünsch) inflects weak ---> @benefactive.
([wasch, wäschst, wäscht, wusch, gewaschen, wasch] ; [schneid, schneidest, schneidet, schnitt, geschnitten, schneide] ;
 [nehm, nimmst, nimmt, nahm, genommen, nimm] ; [bring, bringst, bringt, brachte, gebracht, bring] ;
 [biet, bietest, bietet, bot, geboten, biete] ; [stehl, stiehlst, stiehlt, stahl, gestohlen, stiehl])
    inflects strong ---> @benefactive.

% ---- A clause ----

(sag ; glaub) inflects weak ---> @believing(optional).
(mein ; hoff ; behaupt ; vermut) inflects weak ---> @believing(zero).
[denk, denkst, denkt, dachte, gedacht, denk] inflects strong ---> @believing(zero).
[find, findest, findet, fand, gefunden] inflects strong --->
    (tv, role:bridge, class:action, @frame(entity, zero, zero, nothing, proposition)).
(erzähl ; erklär ; zeig ; bericht ; meld) inflects weak ---> @telling(optional).
(fürcht ; erwart ; bemerk ; merk ; bedauer ; bedeut ; überleg ; beton) inflects weak ---> @telling(zero).
[schreib, schreibst, schreibt, schrieb, geschrieben, schreib] inflects strong ---> @telling(optional).
([versteh, verstehst, versteht, verstand, verstanden, versteh] ;
 [erfahr, erfährst, erfährt, erfuhr, erfahren]) inflects strong ---> @telling(zero).
[wiss, weiß, wusste, wüsste, gewusst] inflects preterite_present ---> @telling(zero).
frag inflects weak ---> (@plain(tv, action), @frame(entity, optional, zero, nothing, proposition)).

urging macro (@plain(tv, action), @frame(entity, one, zero, nothing, infinitive)).
überred inflects weak ---> @urging.
([zwing, zwingst, zwingt, zwang, gezwungen, zwing] ; [bitt, bittest, bittet, bat, gebeten]) inflects strong --->
    @urging.
