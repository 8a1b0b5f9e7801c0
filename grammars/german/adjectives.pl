% Adjectives and adverbs. An adjective without an ending is a predicate or an adverbial.

adjective(C) macro (adj, governs:C, register:strict).

(klein ; schön ; interessant ; schnell ; langsam ; neu ; leise ; laut ; schlecht ; schwer ; leicht ; einfach ;
 schwierig ; wichtig ; richtig ; falsch ; billig ; teuer ; reich ; müde ; traurig ; fröhlich ; glücklich ;
 freundlich ; lustig ; ruhig ; fleißig ; faul ; schlau ; böse ; nett ; lieb ; hübsch ; hässlich ; dick ; dünn ;
 breit ; tief ; hell ; dunkel ; heiß ; frisch ; süß ; sauer ; sauber ; schmutzig ; voll ; leer ; frei ; offen ;
 sicher ; klar ; deutlich ; genau ; früh ; spät ; weit ; still ; wild ; stolz ; froh ; zufrieden ; hungrig ;
 bekannt ; berühmt ; spannend ; langweilig ; gefährlich ; möglich ; nötig ; wahr ; ehrlich ; rot ; blau ; grün ;
 gelb ; weiß ; schwarz ; grau ; braun ; bunt ; fein ; selten ; häufig ; wahrscheinlich ; modern)
    inflects adjective ---> @adjective(no_case).

% Those that have no degrees.
ungraded paradigm [1 ---> ending:none, inflected].
(bar ; angeblich ; mutmaßlich ; ehemalig ; deutsch ; englisch ; kroatisch ; französisch ; europäisch ; politisch ; tot ;
 fertig ; ganz ; halb ; eigen ; täglich ; plötzlich ; natürlich ; wirklich ; eigentlich ; tatsächlich ; gemeinsam ;
 verschieden) inflects ungraded ---> @adjective(no_case).
(ander ; letzt ; nächst ; gleich ; selb ; link ; recht ; heutig ; gestrig ; einzig ; weiter ; beid ; viel ; wenig ;
 meist ; erst ; zweit ; dritt ; viert ; fünft ; sechst ; siebt ; acht ; neunt ; zehnt)
    inflects inflected ---> @adjective(no_case).
(lila ; rosa ; prima ; super) ---> (@adjective(no_case), ending:(invariant ; none)).

([gut, gut, besser, best] ; [hoch, hoh, höher, höchst] ; [nah, nah, näher, nächst] ; [groß, groß, größer, größt] ;
 [alt, alt, älter, ältest] ; [jung, jung, jünger, jüngst] ; [klug, klug, klüger, klügst] ;
 [dumm, dumm, dümmer, dümmst] ; [lang, lang, länger, längst] ; [kurz, kurz, kürzer, kürzest] ;
 [warm, warm, wärmer, wärmst] ; [kalt, kalt, kälter, kältest] ; [stark, stark, stärker, stärkst] ;
 [schwach, schwach, schwächer, schwächst] ; [arm, arm, ärmer, ärmst] ; [hart, hart, härter, härtest] ;
 [krank, krank, kränker, kränkst] ; [gesund, gesund, gesünder, gesündest])
    inflects irregular_adjective ---> @adjective(no_case).

% With an object: der seinem Herrn treue Hund.
(treu ; dankbar ; ähnlich ; fremd ; nützlich) inflects adjective ---> @adjective(dat).
(würdig ; fähig) inflects adjective ---> @adjective(gen).

% ---- Adverbs ----

(heute ; morgen ; gestern ; vorgestern ; übermorgen ; jetzt ; nun ; dann ; damals ; bald ; gleich ; sofort ; eben ;
 gerade ; oft ; öfter ; immer ; nie ; niemals ; manchmal ; meistens ; stets ; wieder ; einmal ; zweimal ; dreimal ;
 mal ; lange ; bisher ; bereits ; schon ; noch ; erst ; endlich ; zuerst ; zuletzt ; zunächst ; inzwischen ;
 neulich ; morgens ; mittags ; abends ; nachts ; vorher ; nachher ; seitdem) ---> adv.
(hier ; da ; dort ; oben ; unten ; vorn ; vorne ; hinten ; links ; rechts ; draußen ; drinnen ; überall ; nirgends ;
 nirgendwo ; irgendwo ; irgendwann ; irgendwie ; dahin ; dorthin ; hierher ; weg ; fort ; zurück ; heim ; herum ;
 vorbei ; unterwegs) ---> adv.
(so ; sehr ; gern ; gerne ; lieber ; genug ; viel ; wenig ; mehr ; weniger ; kaum ; fast ; anders ; zusammen ;
 allein ; selbst ; selber ; auch ; nur ; sogar ; leider ; vielleicht ; wohl ; doch ; ja ; halt ; denn ; etwa ;
 bitte ; also ; jedoch ; aber ; allerdings ; trotzdem ; dennoch ; deshalb ; deswegen ; daher ; darum ; sonst ;
 außerdem ; zwar ; jedenfalls ; hoffentlich ; sicherlich ; überhaupt ; besonders ; ebenfalls ; umsonst ; gar)
    ---> adv.
(meinetwegen ; deinetwegen ; seinetwegen ; ihretwegen ; miteinander ; füreinander ; voneinander ; zueinander) ---> adv.
(daran ; darauf ; daraus ; dabei ; dadurch ; dafür ; dagegen ; dahinter ; darin ; damit ; danach ; daneben ;
 darüber ; darunter ; davon ; davor ; dazu ; dazwischen ; hierbei ; hierfür ; hiermit ; hierzu) ---> adv.
