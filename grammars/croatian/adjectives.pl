% Adjectives, with comparatives, ordinals, passive participles and possessives.

(nov ; star ; mlad ; lijep ; velik ; visok ; dug ; skup ; jeftin ; bogat ; zdrav ; jak ; slab ; brz ; spor ; tih ; drag
 ; crn ; crven ; plav ; zelen ; žut ; siv ; čist ; prljav ; pun ; lud ; glup ; ljut ; loš ; vruć ; svjež ; živ
 ; zanimljiv ; poznat ; lak ; dubok ; širok ; suh ; gotov ; pošten ; drven ; lijen ; ist ; prav ; tuđ ; čest ; smeđ
 ; ljubičast ; narančast ; slan ; pijan ; zauzet ; udan ; tup ; blag ; strog ; gust ; različit ; zabrinut ; prehlađen)
  inflects like_nov ---> adjective.

([dobr, dobar] ; [pametn, pametan] ; [sretn, sretan] ; [tužn, tužan] ; [umorn, umoran] ; [gladn, gladan]
 ; [žedn, žedan] ; [bolesn, bolestan] ; [važn, važan] ; [hladn, hladan] ; [topl, topao] ; [tešk, težak]
 ; [kratk, kratak] ; [nisk, nizak] ; [slatk, sladak] ; [ružn, ružan] ; [siromašn, siromašan] ; [vesel, veseo]
 ; [svijetl, svijetao] ; [debel, debeo] ; [hrabr, hrabar] ; [mudr, mudar] ; [dosadn, dosadan] ; [slavn, slavan]
 ; [odličn, odličan] ; [izvrsn, izvrstan] ; [ukusn, ukusan] ; [prazn, prazan] ; [mirn, miran] ; [opasn, opasan]
 ; [vrijedn, vrijedan] ; [spremn, spreman] ; [sigurn, siguran] ; [zadovoljn, zadovoljan] ; [ponosn, ponosan]
 ; [sličn, sličan] ; [potrebn, potreban] ; [slobodn, slobodan] ; [jasn, jasan] ; [divn, divan] ; [krasn, krasan]
 ; [mrtv, mrtav] ; [zl, zao] ; [zgodn, zgodan] ; [modern, moderan] ; [vjern, vjeran] ; [prekrasn, prekrasan]
 ; [kisel, kiseo] ; [gork, gorak] ; [mokr, mokar] ; [tank, tanak] ; [usk, uzak] ; [ugodn, ugodan] ; [ljubazn, ljubazan]
 ; [simpatičn, simpatičan] ; [jednostavn, jednostavan] ; [točn, točan] ; [pogrešn, pogrešan] ; [običn, običan]
 ; [posebn, poseban] ; [čudn, čudan] ; [smiješn, smiješan] ; [strašn, strašan] ; [besplatn, besplatan]
 ; [udobn, udoban] ; [oblačn, oblačan] ; [glasn, glasan] ; [zahvaln, zahvalan] ; [nervozn, nervozan])
  inflects like_dobar ---> adjective.
(malen ; moguć ; bijel ; sunčan ; kriv ; fin) inflects like_nov ---> adjective.

% Adjectives with only the definite form.
(mal ; cijel ; hrvatsk ; rusk ; englesk ; njemačk ; francusk ; srpsk ; talijansk ; američk ; europsk ; zagrebačk
 ; gradsk ; školsk ; dječj ; domać ; stran ; glavn ; prošl ; sljedeć ; iduć ; zadnj ; posljednj ; današnj ; jučerašnj
 ; desn ; lijev ; bivš ; jedin ; ostal ; mnog ; političk ; državn ; španjolsk ; autobusn ; željezničk ; sutrašnj)
  inflects like_hrvatski ---> adjective.
(prv ; drug ; treć ; četvrt ; pet ; šest ; sedm ; osm ; devet ; deset ; jedanaest ; dvanaest ; trinaest ; četrnaest
 ; petnaest ; šesnaest ; sedamnaest ; osamnaest ; devetnaest ; dvadeset ; trideset ; stot) inflects like_hrvatski
  ---> adjective.

% Comparatives, and their superlatives in naj-.
(bolj ; gor ; već ; manj ; ljepš ; mlađ ; starij ; novij ; viš ; niž ; duž ; krać ; jač ; brž ; draž ; skuplj ; tež
 ; lakš ; pametnij ; važnij ; sretnij ; zanimljivij ; bogatij ; poznatij ; najbolj ; najgor ; najveć ; najmanj
 ; najljepš ; najmlađ ; najstarij ; najnovij ; najviš ; najniž ; najduž ; najkrać ; najjač ; najbrž ; najdraž
 ; najskuplj ; najtež ; najlakš ; najpametnij ; najvažnij ; najsretnij ; najzanimljivij ; najbogatij ; najpoznatij
 ; jeftinij ; toplij ; hladnij ; bliž ; najjeftinij ; najbliž) inflects like_hrvatski ---> adjective.

% The passive is the copula with one of these: Knjiga je napisana.
(napisan ; pročitan ; prodan ; poslan ; pozvan ; kupljen ; otvoren ; zatvoren ; izgubljen ; izgrađen ; sagrađen
 ; napravljen ; objavljen ; rođen ; ubijen ; razbijen ; viđen ; voljen ; ukraden ; preveden ; pronađen ; završen
 ; plaćen ; vraćen ; uhićen ; izabran ; opran ; skuhan ; pojeden ; poklonjen ; oženjen ; zaljubljen)
  inflects like_nov ---> adjective.

('Ivanov' ; 'Markov' ; 'Petrov' ; 'Josipov' ; 'Marijin' ; 'Anin' ; 'Ivanin' ; 'Vesnin' ; 'Majin' ; bratov ; očev
 ; sestrin ; majčin ; mamin ; tatin ; bakin ; djedov ; susjedov ; prijateljev ; profesorov ; učiteljev)
  inflects like_ivanov ---> possessive.
