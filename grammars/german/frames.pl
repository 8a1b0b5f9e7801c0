% Further frames of the verbs in verbs.pl and particle_verbs.pl. Each costs a little more than a verb's first.

also(Frame) macro (Frame, cost(1)).

involving  macro (@plain(tv, action), @frame(entity, one, zero, nothing, introduced)).
confiding  macro (@plain(tv, action), @frame(entity, zero, one, nothing, introduced)).
mattering(K) macro (@plain(iv, K), @frame(fact, zero, optional, nothing, no_clause) ;
                    @plain(iv, K), @frame(weather, zero, optional, nothing, introduced)).
impersonal macro (iv, role:bridge, class:state, @frame(weather, zero, zero, nothing, argument)).

% An accusative: Sie tanzt Walzer. Er läuft Marathon.
(tanz ; leb ; red ; atm ; träum ; handel ; frühstück ; bet ; start ; land ; klopf ; wart ; wein ; schenk ; überreich ;
 bedeut) inflects weak ---> @also(@transitive).
([leid, leidest, leidet, litt, gelitten, leide] ; [schrei, schreist, schreit, schrie, geschrien, schrei] ;
 [flieg, fliegst, fliegt, flog, geflogen, flieg] ; [lauf, läufst, läuft, lief, gelaufen, lauf] ;
 [schwimm, schwimmst, schwimmt, schwamm, geschwommen, schwimm] ; [reit, reitest, reitet, ritt, geritten, reite] ;
 [tret, trittst, tritt, trat, getreten, tritt] ; [geb, gibst, gibt, gab, gegeben, gib] ;
 [leih, leihst, leiht, lieh, geliehen, leih] ; [heiß, heißt, heißt, hieß, geheißen])
    inflects strong ---> @also(@transitive).
[mit, mach] inflects weak_particle ---> (@also(@transitive), prefix:mit).
[ein, zieh, ziehst, zieht, zog, gezogen, zieh] inflects strong_particle ---> (@also(@transitive), prefix:ein).
[an, halt, hältst, hält, hielt, gehalten, halt] inflects strong_particle ---> (@also(@transitive), prefix:an).
([ab, häng, hängst, hängt, hing, gehangen, häng] ; [ab, fahr, fährst, fährt, fuhr, gefahren, fahr])
    inflects strong_particle ---> (@also(@transitive), prefix:ab).

% No object: Der Laden öffnet. Das Spiel endet, der Plan hält.
(gehör ; erinner ; überrasch ; setz ; interessier ; entwickel ; öffn ; führ ; grüß ; drück ; pack ; acht ; sammel ;
 steck ; verdien ; buch ; reservier ; miet ; kontrollier ; informier ; jag ; prüf ; teil ; schütz ; verlang ;
 beobacht ; lös ; füll ; mach ; kauf ; verkauf ; bau ; liefer ; bestell ; plan ; versuch ; hör ; fühl ; droh ; dien ;
 dank ; vertrau ; gratulier ; gehorch ; schad ; nütz ; kost) inflects weak ---> @also(@intransitive(action)).
([entscheid, entscheidest, entscheidet, entschied, entschieden, entscheide] ;
 [vergess, vergisst, vergisst, vergaß, vergessen, vergiss] ; [halt, hältst, hält, hielt, gehalten, halt] ;
 [schlag, schlägst, schlägt, schlug, geschlagen, schlag] ; [trag, trägst, trägt, trug, getragen, trag] ;
 [treff, triffst, trifft, traf, getroffen, triff] ; [werf, wirfst, wirft, warf, geworfen, wirf] ;
 [schließ, schließt, schließt, schloss, geschlossen, schließ] ; [beiß, beißt, beißt, biss, gebissen, beiß] ;
 [treib, treibst, treibt, trieb, getrieben, treib] ; [mess, misst, misst, maß, gemessen, miss] ;
 [verbind, verbindest, verbindet, verband, verbunden, verbinde] ;
 [genieß, genießt, genießt, genoss, genossen, genieß] ;
 [übernehm, übernimmst, übernimmt, übernahm, übernommen, übernimm] ;
 [unterschreib, unterschreibst, unterschreibt, unterschrieb, unterschrieben, unterschreib] ;
 [vergleich, vergleichst, vergleicht, verglich, verglichen, vergleich] ;
 [schneid, schneidest, schneidet, schnitt, geschnitten, schneide] ;
 [stehl, stiehlst, stiehlt, stahl, gestohlen, stiehl] ; [seh, siehst, sieht, sah, gesehen, sieh] ;
 [find, findest, findet, fand, gefunden, finde] ; [bitt, bittest, bittet, bat, gebeten])
    inflects strong ---> @also(@intransitive(action)).
[auf, mach] inflects weak_particle ---> (@also(@intransitive(action)), prefix:auf).
([zu, mach] ; [zu, stimm]) inflects weak_particle ---> (@also(@intransitive(action)), prefix:zu_ptk).
[ein, lad, lädst, lädt, lud, geladen, lade] inflects strong_particle ---> (@also(@intransitive(action)), prefix:ein).
[an, zieh, ziehst, zieht, zog, gezogen, zieh] inflects strong_particle ---> (@also(@intransitive(action)), prefix:an).
[ab, sag] inflects weak_particle ---> (@also(@intransitive(action)), prefix:ab).
[ab, schließ, schließt, schließt, schloss, geschlossen, schließ]
    inflects strong_particle ---> (@also(@intransitive(action)), prefix:ab).
[aus, pack] inflects weak_particle ---> (@also(@intransitive(action)), prefix:aus).
([ein, pack] ; [ein, schalt]) inflects weak_particle ---> (@also(@intransitive(action)), prefix:ein).
[auf, nehm, nimmst, nimmt, nahm, genommen, nimm]
    inflects strong_particle ---> (@also(@intransitive(action)), prefix:auf).
[vor, bereit] inflects weak_particle ---> (@also(@intransitive(action)), prefix:vor).

% With "sein": Das Eis ist gebrochen. Ein Brief folgt.
(folg ; wechsel) inflects weak ---> @also(@intransitive(change)).
([brech, brichst, bricht, brach, gebrochen, brich] ; [treib, treibst, treibt, trieb, getrieben, treib])
    inflects strong ---> @also(@intransitive(change)).
[aus, zieh, ziehst, zieht, zog, gezogen, zieh] inflects strong_particle ---> (@also(@intransitive(change)), prefix:aus).
[auf, fall, fällst, fällt, fiel, gefallen, fall]
    inflects strong_particle ---> (@also(@intransitive(change)), prefix:auf).
[ein, fall, fällst, fällt, fiel, gefallen, fall]
    inflects strong_particle ---> (@also(@intransitive(change)), prefix:ein).

% A dative too: Kannst du mir das Salz reichen? Sie sucht sich eine Wohnung.
(reich ; such ; reparier ; öffn ; leg ; stell ; setz ; führ ; zerstör ; lös ; drück ; pack ; rett ; miet ; reservier ;
 buch ; organisier ; beantwort ; föhn ; kämm ; rasier ; verletz ; füll ; steck ; verdien ; bestätig ; vermiet ; koch ;
 mal ; zahl ; bezahl ; zeichn ; spar ; spül ; wechsel ; übersetz ; spiel ; merk ; überleg ; vertrau ; schaff ; kost)
    inflects weak ---> @also(@ditransitive).
([häng, hängst, hängt, hing, gehangen] ; [trag, trägst, trägt, trug, getragen, trag] ;
 [halt, hältst, hält, hielt, gehalten, halt] ; [werf, wirfst, wirft, warf, geworfen, wirf] ;
 [zieh, ziehst, zieht, zog, gezogen, zieh] ; [brech, brichst, bricht, brach, gebrochen, brich] ;
 [nenn, nennst, nennt, nannte, genannt, nenn] ;
 [beschreib, beschreibst, beschreibt, beschrieb, beschrieben, beschreib] ;
 [schieb, schiebst, schiebt, schob, geschoben, schieb] ; [gieß, gießt, gießt, goss, gegossen, gieß] ;
 [schlag, schlägst, schlägt, schlug, geschlagen, schlag] ; [sing, singst, singt, sang, gesungen, sing] ;
 [back, bäckst, bäckt, backte, gebacken, back] ; [brat, brätst, brät, briet, gebraten, brat] ;
 [ruf, rufst, ruft, rief, gerufen, ruf] ; [verbind, verbindest, verbindet, verband, verbunden, verbinde] ;
 [unterschreib, unterschreibst, unterschreibt, unterschrieb, unterschrieben, unterschreib])
    inflects strong ---> @also(@ditransitive).
[ab, nehm, nimmst, nimmt, nahm, genommen, nimm] inflects strong_particle ---> (@also(@ditransitive), prefix:ab).
[aus, zieh, ziehst, zieht, zog, gezogen, zieh] inflects strong_particle ---> (@also(@ditransitive), prefix:aus).
[auf, schreib, schreibst, schreibt, schrieb, geschrieben, schreib]
    inflects strong_particle ---> (@also(@ditransitive), prefix:auf).
([auf, mach] ; [auf, bau]) inflects weak_particle ---> (@also(@ditransitive), prefix:auf).
[ein, pack] inflects weak_particle ---> (@also(@ditransitive), prefix:ein).
([aus, druck] ; [aus, mach]) inflects weak_particle ---> (@also(@ditransitive), prefix:aus).
([hin, stell] ; [hin, leg]) inflects weak_particle ---> (@also(@ditransitive), prefix:hin).

% A dative alone: Das reicht mir. Ihm fällt es schwer.
(nutz ; reich ; klopf ; leucht) inflects weak ---> @also(@with_dative(action)).
([steh, stehst, steht, stand, gestanden, steh] ; [lieg, liegst, liegt, lag, gelegen, lieg] ;
 [gelt, giltst, gilt, galt, gegolten, gelt] ; [brenn, brennst, brennt, brannte, gebrannt, brenn] ;
 [schreib, schreibst, schreibt, schrieb, geschrieben, schreib]) inflects strong ---> @also(@with_dative(action)).
[zu, schau] inflects weak_particle ---> (@also(@with_dative(action)), prefix:zu_ptk).
[ab, sag] inflects weak_particle ---> (@also(@with_dative(action)), prefix:ab).
([bleib, bleibst, bleibt, blieb, geblieben, bleib] ; [fall, fällst, fällt, fiel, gefallen] ;
 [komm, kommst, kommt, kam, gekommen, komm] ; [geh, gehst, geht, ging, gegangen, geh] ;
 [lauf, läufst, läuft, lief, gelaufen, lauf] ; [wachs, wächst, wächst, wuchs, gewachsen] ;
 [erschein, erscheinst, erscheint, erschien, erschienen] ; [gescheh, geschiehst, geschieht, geschah, geschehen] ;
 [entsteh, entstehst, entsteht, entstand, entstanden]) inflects strong ---> @also(@with_dative(change)).
[vor, komm, kommst, kommt, kam, gekommen, komm] inflects strong_particle ---> (@also(@with_dative(change)), prefix:vor).
[auf, geh, gehst, geht, ging, gegangen, geh] inflects strong_particle ---> (@also(@with_dative(change)), prefix:auf).
[aus, geh, gehst, geht, ging, gegangen, geh] inflects strong_particle ---> (@also(@with_dative(change)), prefix:aus).

% A clause for an object: Sie prüft, ob es stimmt. Er träumt, dass er fliegt.
(droh ; prüf ; entdeck ; beobacht ; verlang ; erreich ; kritisier ; akzeptier ; untersuch ; kontrollier ; wiederhol ;
 begrüß ; probier ; guck ; schau ; diskutier ; rechn ; entschuldig)
    inflects weak ---> @also(@telling(zero)).
(träum ; zweifel) inflects weak ---> @also(@aimless(@telling(zero))).
([erkenn, erkennst, erkennt, erkannte, erkannt] ;
 [beschreib, beschreibst, beschreibt, beschrieb, beschrieben, beschreib] ; [les, liest, liest, las, gelesen, lies] ;
 [ruf, rufst, ruft, rief, gerufen, ruf] ; [schrei, schreist, schreit, schrie, geschrien, schrei])
    inflects strong ---> @also(@aimless(@telling(zero))).
[an, nehm, nimmst, nimmt, nahm, genommen, nimm] inflects strong_particle ---> (@also(@telling(zero)), prefix:an).
[auf, pass] inflects weak_particle ---> (@also(@telling(zero)), prefix:auf).
[nach, denk, denkst, denkt, dachte, gedacht, denk] inflects strong_particle ---> (@also(@telling(zero)), prefix:nach).
[dar, stell] inflects weak_particle ---> (@also(@telling(zero)), prefix:dar).
[auf, schreib, schreibst, schreibt, schrieb, geschrieben, schreib]
    inflects strong_particle ---> (@also(@telling(zero)), prefix:auf).
(bestätig ; wünsch) inflects weak ---> @also(@telling(optional)).
([versprech, versprichst, verspricht, versprach, versprochen, versprich] ;
 [empfehl, empfiehlst, empfiehlt, empfahl, empfohlen, empfiehl]) inflects strong ---> @also(@telling(optional)).
[an, biet, bietest, bietet, bot, geboten] inflects strong_particle ---> (@also(@telling(optional)), prefix:an).

% An object and a clause: Sie lädt ihn ein zu kommen. Ich halte es für gut, dass ...
(informier ; lieb ; hass ; schaff ; wag ; unterstütz) inflects weak ---> @also(@involving).
([entscheid, entscheidest, entscheidet, entschied, entschieden, entscheide] ;
 [halt, hältst, hält, hielt, gehalten, halt] ; [genieß, genießt, genießt, genoss, genossen, genieß] ;
 [nenn, nennst, nennt, nannte, genannt, nenn]) inflects strong ---> @also(@involving).
[ein, lad, lädst, lädt, lud, geladen, lade] inflects strong_particle ---> (@also(@involving), prefix:ein).
[vor, stell] inflects weak_particle ---> (@also(@involving), prefix:vor).
(überleg ; merk ; dank ; wünsch) inflects weak ---> @also(@confiding).
[denk, denkst, denkt, dachte, gedacht, denk] inflects strong ---> @also(@confiding).
[vor, stell] inflects weak_particle ---> (@also(@confiding), prefix:vor).

% A clause for a subject: Es stimmt, dass er kommt. Dafür spricht, dass ...
(stimm ; reich ; dauer ; klapp ; pass ; fehl ; schad ; nütz ; gehör ; zähl) inflects weak ---> @also(@mattering(state)).
([gelt, giltst, gilt, galt, gegolten, gelt] ; [kling, klingst, klingt, klang, geklungen, kling] ;
 [steh, stehst, steht, stand, gestanden, steh] ; [sprech, sprichst, spricht, sprach, gesprochen, sprich] ;
 [helf, hilfst, hilft, half, geholfen, hilf] ; [gefall, gefällst, gefällt, gefiel, gefallen])
    inflects strong ---> @also(@mattering(state)).
passier inflects weak ---> @also(@mattering(change)).
([bleib, bleibst, bleibt, blieb, geblieben, bleib] ; [komm, kommst, kommt, kam, gekommen, komm] ;
 [fall, fällst, fällt, fiel, gefallen] ; [geling, gelingst, gelingt, gelang, gelungen])
    inflects strong ---> @also(@mattering(change)).
[auf, fall, fällst, fällt, fiel, gefallen, fall] inflects strong_particle ---> (@also(@mattering(change)), prefix:auf).
[ein, fall, fällst, fällt, fiel, gefallen, fall] inflects strong_particle ---> (@also(@mattering(change)), prefix:ein).
[vor, komm, kommst, kommt, kam, gekommen, komm] inflects strong_particle ---> (@also(@mattering(change)), prefix:vor).
(stör ; beschäftig ; kost) inflects weak ---> @also(@affecting).

% "Es" and a clause: Es heißt, sie kommt. Es gilt zu handeln. Es scheint, dass ...
([heiß, heißt, heißt, hieß, geheißen] ; [gelt, giltst, gilt, galt, gegolten, gelt] ;
 [schein, scheinst, scheint, schien, geschienen]) inflects strong ---> @also(@impersonal).

% Ich brauche nicht kommen.
brauch inflects weak ---> @also((@helping(modal), @frame(entity, one, zero, nothing, no_clause))).

% Das tut gut.
tun inflects tun_forms ---> @also((@intransitive(action) ; @with_dative(action))).
