% Adjectives and adverbs. An adjective without an ending is a predicate or an adverbial.

adjective(C) macro (adj, governs:C, register:strict).

(klein ; schön ; interessant ; schnell ; langsam ; neu ; leise ; laut ; schwer ; leicht ; einfach ; schwierig ;
 wichtig ; richtig ; falsch ; billig ; teuer ; reich ; müde ; traurig ; fröhlich ; glücklich ; freundlich ; lustig ;
 ruhig ; fleißig ; faul ; schlau ; böse ; nett ; lieb ; hübsch ; hässlich ; dick ; dünn ; breit ; tief ; hell ;
 dunkel ; frisch ; süß ; sauer ; sauber ; schmutzig ; voll ; leer ; frei ; offen ; sicher ; klar ; deutlich ; genau ;
 früh ; spät ; weit ; still ; wild ; stolz ; froh ; zufrieden ; hungrig ; bekannt ; berühmt ; spannend ; gefährlich ;
 möglich ; nötig ; wahr ; ehrlich ; rot ; blau ; grün ; gelb ; weiß ; schwarz ; grau ; braun ; bunt ; fein ; selten ;
 häufig ; wahrscheinlich ; modern ; lecker ; gemütlich ; bequem ; praktisch ; günstig ; pünktlich ; höflich ;
 sympathisch ; wunderbar ; toll ; schrecklich ; komisch ; ernst ; nass ; trocken ; weich ; eng ; rund ; fest ;
 schlank ; durstig ; wach ; nervös ; wütend ; vorsichtig ; aktiv ; sportlich ; beliebt ; erfolgreich ; notwendig ;
 normal ; typisch ; aktuell ; bitter ; salzig ; sonnig ; herzlich ; angenehm ; anstrengend ; intelligent ; neugierig ;
 ordentlich ; gründlich ; direkt ; knapp ; blond ; dringend) inflects adjective ---> @adjective(no_case).

% Those that have no degrees.
ungraded paradigm [1 ---> ending:none, inflected].
(bar ; angeblich ; mutmaßlich ; ehemalig ; deutsch ; englisch ; kroatisch ; französisch ; europäisch ; politisch ;
 tot ; fertig ; ganz ; halb ; eigen ; täglich ; plötzlich ; natürlich ; wirklich ; eigentlich ; tatsächlich ;
 gemeinsam ; verschieden ; kaputt ; verheiratet ; ledig ; bereit ; besetzt ; kostenlos ; unmöglich ; öffentlich ;
 privat ; international ; sozial ; persönlich ; allgemein ; italienisch ; spanisch ; amerikanisch ; bestimmt ;
 unbedingt ; regelmäßig ; gesamt ; übrig) inflects ungraded ---> @adjective(no_case).
(ander ; letzt ; nächst ; gleich ; selb ; link ; recht ; heutig ; gestrig ; einzig ; weiter ; beid ; viel ; wenig ;
 meist ; erst ; zweit ; dritt ; viert ; fünft ; sechst ; siebt ; acht ; neunt ; zehnt ; elft ; zwölft ; zwanzigst ;
 vorig ; ober ; unter ; inner ; äußer ; hinter ; vorder ; mittler ; besonder)
    inflects inflected ---> @adjective(no_case).
(egal ; schade ; los ; schuld ; wert ; okay) ---> (@adjective(no_case), ending:none).
(lila ; rosa ; prima ; super) ---> (@adjective(no_case), ending:(invariant ; none)).

([gut, gut, besser, best] ; [hoch, hoh, höher, höchst] ; [nah, nah, näher, nächst] ; [groß, groß, größer, größt] ;
 [alt, alt, älter, ältest] ; [jung, jung, jünger, jüngst] ; [klug, klug, klüger, klügst] ;
 [dumm, dumm, dümmer, dümmst] ; [lang, lang, länger, längst] ; [kurz, kurz, kürzer, kürzest] ;
 [stark, stark, stärker, stärkst] ;
 [schwach, schwach, schwächer, schwächst] ; [arm, arm, ärmer, ärmst] ; [hart, hart, härter, härtest] ;
 [krank, krank, kränker, kränkst] ; [gesund, gesund, gesünder, gesündest])
    inflects irregular_adjective ---> @adjective(no_case).

% What someone can feel: Mir ist kalt.
(heiß ; schlecht ; langweilig ; übel ; schwindlig ; unheimlich ; kühl) inflects adjective ---> @adjective(experiencer).
([warm, warm, wärmer, wärmst] ; [kalt, kalt, kälter, kältest]) inflects irregular_adjective --->
    @adjective(experiencer).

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
(montags ; dienstags ; mittwochs ; donnerstags ; freitags ; samstags ; sonntags ; vormittags ; nachmittags ; vorhin ;
 demnächst ; bislang ; seither ; zurzeit ; jederzeit ; nochmal ; nochmals ; erstmals ; mehrmals ; viermal ; diesmal ;
 oftmals ; meist ; längst ; soeben ; zuvor ; zugleich ; erstens ; zweitens ; drittens ; schließlich ; anfangs ;
 heutzutage) ---> adv.
(innen ; außen ; drüben ; nebenan ; gegenüber ; geradeaus ; daheim ; zuhause ; woanders ; nirgendwohin ; irgendwohin ;
 irgendwoher ; vorwärts ; rückwärts ; aufwärts ; abwärts) ---> adv.
(hin ; her ; herab ; heran ; herauf ; heraus ; herbei ; herein ; herüber ; herunter ; hervor ; hinab ; hinauf ;
 hinaus ; hindurch ; hinein ; hinüber ; hinunter ; hinweg ; hinzu ; rauf ; raus ; rein ; rüber ; runter ; ran ; weiter)
    ---> adv.
(übrigens ; nämlich ; immerhin ; ohnehin ; sowieso ; eh ; eher ; ebenso ; genauso ; zumindest ; wenigstens ; beinahe ;
 insgesamt ; vielmehr ; stattdessen ; folglich ; somit ; zudem ; keineswegs ; keinesfalls ; vermutlich ;
 möglicherweise ; normalerweise ; glücklicherweise ; teilweise ; beispielsweise ; bloß ; alleine ; einerseits ;
 andererseits ; gleichfalls ; durchaus) ---> adv.
(meinetwegen ; deinetwegen ; seinetwegen ; ihretwegen ; unseretwegen ; euretwegen ; aneinander ; aufeinander ;
 auseinander ; beieinander ; durcheinander ; füreinander ; gegeneinander ; hintereinander ; ineinander ; miteinander ;
 nacheinander ; nebeneinander ; übereinander ; untereinander ; voneinander ; zueinander) ---> adv.
(dran ; drauf ; drin ; drum ; drüber ; drunter ; hieran ; hierauf ; hieraus ; hierdurch ; hierin ; hierüber ; hiervon)
    ---> adv.
('z.B.' ; 'd.h.' ; 'u.a.' ; 'usw.' ; 'etc.' ; 'evtl.' ; 'ggf.') ---> adv.
(meisten ; wenigsten ; ehesten) ---> (@adjective(no_case), ending:after_am).
(daran ; darauf ; daraus ; dabei ; dadurch ; dafür ; dagegen ; dahinter ; darin ; damit ; danach ; daneben ;
 darüber ; darunter ; davon ; davor ; dazu ; dazwischen ; hierbei ; hierfür ; hiermit ; hierzu) ---> adv.
