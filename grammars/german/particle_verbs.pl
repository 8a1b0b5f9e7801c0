% Verbs with a separable particle. The particle is the first stem, and the entry names it again as a type.

[ab, hol] inflects weak_particle ---> (@transitive, prefix:ab).
[ab, fahr, fährst, fährt, fuhr, gefahren, fahr] inflects strong_particle ---> (@intransitive(change), prefix:ab).
([ab, wasch, wäschst, wäscht, wusch, gewaschen, wasch] ; [ab, nehm, nimmst, nimmt, nahm, genommen, nimm])
    inflects strong_particle ---> (@either, prefix:ab).
[ab, häng, hängst, hängt, hing, gehangen, häng] inflects strong_particle ---> (@intransitive(action), prefix:ab).
[ab, bieg, biegst, biegt, bog, gebogen, bieg] inflects strong_particle ---> (@intransitive(change), prefix:ab).
([ab, geb, gibst, gibt, gab, gegeben, gib] ; [ab, schließ, schließt, schließt, schloss, geschlossen, schließ])
    inflects strong_particle ---> (@transitive, prefix:ab).
[ab, reis] inflects weak_particle ---> (@intransitive(change), prefix:ab).
([ab, sag] ; [ab, stell]) inflects weak_particle ---> (@transitive, prefix:ab).
([an, lach] ; [an, mach]) inflects weak_particle ---> (@transitive, prefix:an).
([an, schau] ; [an, hör]) inflects weak_particle ---> (@benefactive, prefix:an).
[an, ruf, rufst, ruft, rief, gerufen, ruf] inflects strong_particle ---> (@transitive, prefix:an).
([an, seh, siehst, sieht, sah, gesehen, sieh] ; [an, zieh, ziehst, zieht, zog, gezogen, zieh])
    inflects strong_particle ---> (@benefactive, prefix:an).
[an, komm, kommst, kommt, kam, gekommen] inflects strong_particle ---> (@intransitive(change), prefix:an).
[an, fang, fängst, fängt, fing, gefangen, fang] inflects strong_particle --->
    ((@plain(tv, action), @frame(entity, optional, zero, nothing, infinitive) ; @phase), prefix:an).
[an, biet, bietest, bietet, bot, geboten] inflects strong_particle ---> (@benefactive, prefix:an).
([an, ruf, rufst, ruft, rief, gerufen, ruf] ; [an, halt, hältst, hält, hielt, gehalten, halt])
    inflects strong_particle ---> (@intransitive(action), prefix:an).
[an, nehm, nimmst, nimmt, nahm, genommen, nimm] inflects strong_particle ---> (@transitive, prefix:an).
([an, meld] ; [an, probier]) inflects weak_particle ---> (@transitive, prefix:an).
([auf, mach] ; [auf, räum] ; [auf, weck]) inflects weak_particle ---> (@transitive, prefix:auf).
[auf, hör] inflects weak_particle --->
    ((@plain(iv, action), @frame(entity, zero, zero, nothing, infinitive) ; @phase), prefix:auf).
[auf, wach] inflects weak_particle ---> (@intransitive(change), prefix:auf).
[auf, steh, stehst, steht, stand, gestanden, steh] inflects strong_particle ---> (@intransitive(change), prefix:auf).
[auf, geb, gibst, gibt, gab, gegeben, gib] inflects strong_particle ---> (@either, prefix:auf).
[auf, geh, gehst, geht, ging, gegangen, geh] inflects strong_particle ---> (@intransitive(change), prefix:auf).
([auf, schreib, schreibst, schreibt, schrieb, geschrieben, schreib] ; [auf, nehm, nimmst, nimmt, nahm, genommen, nimm])
    inflects strong_particle ---> (@transitive, prefix:auf).
[auf, fall, fällst, fällt, fiel, gefallen, fall] inflects strong_particle ---> (@with_dative(change), prefix:auf).
([auf, pass] ; [auf, räum]) inflects weak_particle ---> (@intransitive(action), prefix:auf).
([auf, bau] ; [auf, reg]) inflects weak_particle ---> (@transitive, prefix:auf).
([aus, lach] ; [aus, mach]) inflects weak_particle ---> (@transitive, prefix:aus).
[aus, seh, siehst, sieht, sah, gesehen] inflects strong_particle --->
    (@plain(iv, state), @frame(entity, zero, zero, quality, no_clause), prefix:aus).
[aus, leih, leihst, leiht, lieh, geliehen, leih] inflects strong_particle ---> (@benefactive, prefix:aus).
([aus, steig, steigst, steigt, stieg, gestiegen, steig] ; [aus, geh, gehst, geht, ging, gegangen, geh] ;
 [aus, fall, fällst, fällt, fiel, gefallen, fall]) inflects strong_particle ---> (@intransitive(change), prefix:aus).
([aus, geb, gibst, gibt, gab, gegeben, gib] ; [aus, zieh, ziehst, zieht, zog, gezogen, zieh])
    inflects strong_particle ---> (@transitive, prefix:aus).
([aus, füll] ; [aus, schalt] ; [aus, pack] ; [aus, druck]) inflects weak_particle ---> (@transitive, prefix:aus).
[bei, bring, bringst, bringt, brachte, gebracht, bring] inflects strong_particle ---> (@ditransitive, prefix:bei).
[dar, stell] inflects weak_particle ---> (@transitive, prefix:dar).
[durch, führ] inflects weak_particle ---> (@transitive, prefix:durch).
[ein, kauf] inflects weak_particle ---> (@either, prefix:ein).
[ein, lad, lädst, lädt, lud, geladen, lade] inflects strong_particle ---> (@transitive, prefix:ein).
[ein, schlaf, schläfst, schläft, schlief, geschlafen, schlaf] inflects strong_particle --->
    (@intransitive(change), prefix:ein).
([ein, steig, steigst, steigt, stieg, gestiegen, steig] ; [ein, zieh, ziehst, zieht, zog, gezogen, zieh])
    inflects strong_particle ---> (@intransitive(change), prefix:ein).
[ein, fall, fällst, fällt, fiel, gefallen, fall] inflects strong_particle ---> (@with_dative(change), prefix:ein).
([ein, schalt] ; [ein, pack] ; [ein, stell]) inflects weak_particle ---> (@transitive, prefix:ein).
[fern, seh, siehst, sieht, sah, gesehen] inflects strong_particle ---> (@intransitive(action), prefix:fern).
[fest, stell] inflects weak_particle ---> (@telling(zero), prefix:fest).
[her, stell] inflects weak_particle ---> (@transitive, prefix:her).
[her, komm, kommst, kommt, kam, gekommen, komm] inflects strong_particle ---> (@intransitive(change), prefix:her).
[herum, renn, rennst, rennt, rannte, gerannt, renn] inflects strong_particle ---> (@intransitive(motion), prefix:herum).
[hin, leg] inflects weak_particle ---> (@transitive, prefix:hin).
[hin, geh, gehst, geht, ging, gegangen, geh] inflects strong_particle ---> (@intransitive(change), prefix:hin).
([hin, setz] ; [hin, stell]) inflects weak_particle ---> (@transitive, prefix:hin).
[kennen, lern] inflects weak_particle ---> (@transitive, prefix:kennen).
[los, lach] inflects weak_particle ---> (@intransitive(action), prefix:los).
([los, geh, gehst, geht, ging, gegangen, geh] ; [los, fahr, fährst, fährt, fuhr, gefahren, fahr])
    inflects strong_particle ---> (@intransitive(change), prefix:los).
([mit, bring, bringst, bringt, brachte, gebracht, bring] ; [mit, nehm, nimmst, nimmt, nahm, genommen, nimm])
    inflects strong_particle ---> (@benefactive, prefix:mit).
[mit, komm, kommst, kommt, kam, gekommen, komm] inflects strong_particle ---> (@intransitive(change), prefix:mit).
[mit, mach] inflects weak_particle ---> (@intransitive(action), prefix:mit).
[mit, teil] inflects weak_particle ---> (@telling(optional), prefix:mit).
[nach, denk, denkst, denkt, dachte, gedacht, denk] inflects strong_particle ---> (@intransitive(action), prefix:nach).
[statt, find, findest, findet, fand, gefunden] inflects strong_particle ---> (@intransitive(state), prefix:statt).
[teil, nehm, nimmst, nimmt, nahm, genommen, nimm] inflects strong_particle ---> (@intransitive(action), prefix:teil).
[um, zieh, ziehst, zieht, zog, gezogen] inflects strong_particle ---> (@intransitive(change), prefix:um).
[um, steig, steigst, steigt, stieg, gestiegen, steig]
    inflects strong_particle ---> (@intransitive(change), prefix:um).
[um, zieh, ziehst, zieht, zog, gezogen, zieh] inflects strong_particle ---> (@transitive, prefix:um).
[um, tausch] inflects weak_particle ---> (@transitive, prefix:um).
[vor, stell] inflects weak_particle ---> (@benefactive, prefix:vor).
([vor, schlag, schlägst, schlägt, schlug, geschlagen, schlag] ; [vor, les, liest, liest, las, gelesen, lies])
    inflects strong_particle ---> (@telling(optional), prefix:vor).
[vor, komm, kommst, kommt, kam, gekommen, komm] inflects strong_particle ---> (@intransitive(change), prefix:vor).
[vor, bereit] inflects weak_particle ---> (@transitive, prefix:vor).
[weg, geh, gehst, geht, ging, gegangen, geh] inflects strong_particle ---> (@intransitive(change), prefix:weg).
[weg, werf, wirfst, wirft, warf, geworfen, wirf] inflects strong_particle ---> (@transitive, prefix:weg).
[weiter, arbeit] inflects weak_particle ---> (@intransitive(action), prefix:weiter).
[weiter, mach] inflects weak_particle ---> (@intransitive(action), prefix:weiter).
[wieder, seh, siehst, sieht, sah, gesehen, sieh] inflects strong_particle ---> (@transitive, prefix:wieder).
[zu, mach] inflects weak_particle ---> (@transitive, prefix:zu_ptk).
[zu, hör] inflects weak_particle --->
    (@plain(iv, action), @frame(entity, zero, optional, nothing, no_clause), prefix:zu_ptk).
[zu, nehm, nimmst, nimmt, nahm, genommen, nimm] inflects strong_particle ---> (@intransitive(action), prefix:zu_ptk).
[zu, geb, gibst, gibt, gab, gegeben, gib] inflects strong_particle ---> (@telling(optional), prefix:zu_ptk).
[zu, schau] inflects weak_particle ---> (@intransitive(action), prefix:zu_ptk).
[zu, stimm] inflects weak_particle ---> (@with_dative(action), prefix:zu_ptk).
[zurück, komm, kommst, kommt, kam, gekommen, komm] inflects strong_particle ---> (@intransitive(change), prefix:zurück).
[zurück, geb, gibst, gibt, gab, gegeben, gib] inflects strong_particle ---> (@benefactive, prefix:zurück).
[zurück, ruf, rufst, ruft, rief, gerufen, ruf] inflects strong_particle ---> (@either, prefix:zurück).
[zurück, kehr] inflects weak_particle ---> (@intransitive(change), prefix:zurück).
[zusammen, arbeit] inflects weak_particle ---> (@intransitive(action), prefix:zusammen).

% Das tut mir leid. Der Kopf tut weh.
hurting macro (@plain(iv, state), @frame(present, zero, optional, nothing, introduced)).
[leid, tu, tust, tut, tat, getan] inflects strong_particle ---> (@hurting, prefix:leid).
[weh, tu, tust, tut, tat, getan] inflects strong_particle ---> (@hurting, prefix:weh).

% ---- Particles of direction ----

% These go with any verb. Apart from it they are adverbs (Komm herein!), and with it a compound (hereingekommen).
compound(First+_) ---> (verb, form:(final ; bare_form), particle:no_particle) :- direction(First).

% hereinzukommen
(Word ---> (Verb goal with_infix(Host, Verb))) :-
    starts(Word, [her, hin, r]), sub_atom(Word, Before, 2, After, zu), Before > 3, After > 2,
    sub_atom(Word, 0, Before, _, First), direction(First), sub_atom(Word, _, After, 0, Last), reading(Last, Host).
with_infix((verb, @shape(inf), class:K, takes:T), (v, @shape(zu_inf), role:main, class:K, takes:T)) if true.

direction(Word) :-
    member(Start, [her, hin, r]), atom_concat(Start, Rest, Word),
    member(Rest, ['', ab, an, auf, aus, bei, durch, ein, über, um, unter, vor, weg, zu]), !.
direction(Word) :- member(Word, [weg, fort, heim, zurück, vorbei, weiter, wieder, mit, los, hoch, entlang]).
