% Nouns and names, by gender and paradigm. Each paradigm is named after one of its members.

noun(G, S) macro (n, person:third, gender:G, sort:S, register:ordinary).
clause_noun(G, S) macro (n, person:third, gender:G, sort:S, register:with_clause).
name(G) macro (pn, person:third, gender:G, number:sg, sort:name, register:strict).

% ---- Masculine ----

('Hund' ; 'Tisch' ; 'Brief' ; 'Film' ; 'Roman' ; 'Freund' ; 'Weg' ; 'Berg' ; 'Schuh' ; 'Arm' ; 'Preis' ; 'Beruf' ;
 'Stein' ; 'Bericht' ; 'Vergleich' ; 'Text' ; 'Ort' ; 'Punkt' ; 'Teil' ; 'Krieg' ; 'Feind' ; 'Dieb' ; 'Stift' ;
 'Teppich' ; 'Schirm' ; 'Termin' ; 'Verein' ; 'Delfin' ; 'Pinguin' ; 'Kurs' ; 'Bereich' ; 'Betrieb' ; 'Dienst' ;
 'Schritt' ; 'Unterschied' ; 'Verkehr' ; 'Wert' ; 'Ring' ; 'Pilz' ; 'Keks' ; 'Ausweis' ; 'Bleistift' ; 'Schein')
    inflects hund ---> @noun(masc, thing).
('Baum' ; 'Stuhl' ; 'Ball' ; 'Stock' ; 'Aufsatz' ; 'Satz' ; 'Sohn' ; 'Fluss' ; 'Kopf' ; 'Gast' ;
 'Hof' ; 'Bahnhof' ; 'Raum' ; 'Schrank' ; 'Traum' ; 'Kran' ; 'Wolf' ; 'Fuchs' ; 'Hut' ; 'Zahn' ; 'Turm' ; 'Markt' ;
 'Vertrag' ; 'Vorschlag' ; 'Anzug' ; 'Anfang' ; 'Kampf' ; 'Korb' ; 'Topf' ; 'Frosch' ; 'Hals' ; 'Bauch' ; 'Flug' ;
 'Ausflug' ; 'Unfall' ; 'Fall' ; 'Strand' ; 'Pass' ; 'Rock' ; 'Rucksack' ; 'Ausgang' ; 'Eingang' ; 'Kuss' ; 'Gruß' ;
 'Schluss' ; 'Antrag' ; 'Auftrag' ; 'Knopf' ; 'Strumpf' ; 'Spaziergang') inflects baum ---> @noun(masc, thing).
('Mann' ; 'Wald' ; 'Rand' ; 'Wurm' ; 'Geist' ; 'Mund' ; 'Gott') inflects kind ---> @noun(masc, thing).
('Mörder' ; 'Lügner' ; 'Computer' ; 'Fehler' ; 'Koffer' ; 'Keller' ; 'Finger' ; 'Schlüssel' ; 'Spiegel' ; 'Himmel' ;
 'Esel' ; 'Tiger' ; 'Wagen' ; 'Kuchen' ; 'Artikel' ; 'Fernseher' ; 'Pullover' ; 'Drucker' ; 'Zettel' ; 'Sessel' ;
 'Rücken' ; 'Kugelschreiber' ; 'Körper' ; 'Partner' ; 'Wecker' ; 'Schalter' ; 'Enkel' ; 'Schatten')
    inflects lehrer ---> @noun(masc, thing).
('Garten' ; 'Bruder' ; 'Vogel' ; 'Apfel' ; 'Mantel' ; 'Laden' ; 'Boden' ; 'Hafen' ; 'Ofen')
    inflects garten ---> @noun(masc, thing).
('Junge' ; 'Affe' ; 'Löwe' ; 'Hase' ; 'Mensch' ; 'Held' ; 'Bär' ; 'Elefant')
    inflects junge ---> @noun(masc, thing).
('Staat' ; 'See' ; 'Schmerz' ; 'Motor') inflects staat ---> @noun(masc, thing).
('Park' ; 'Opa' ; 'Job' ; 'Laptop' ; 'Test' ; 'Balkon' ; 'Club' ; 'Papa' ; 'Schal')
    inflects auto ---> @noun(masc, thing).
('Tag' ; 'Abend' ; 'Monat' ; 'Moment' ; 'Mittag' ; 'Vormittag' ; 'Nachmittag' ; 'Augenblick')
    inflects hund ---> @noun(masc, period).
'Morgen' inflects lehrer ---> @noun(masc, period).
('Montag' ; 'Dienstag' ; 'Mittwoch' ; 'Donnerstag' ; 'Freitag' ; 'Samstag' ; 'Sonnabend' ; 'Sonntag')
    inflects hund ---> @noun(masc, calendar).
('Sommer' ; 'Winter') inflects lehrer ---> @noun(masc, calendar).
'Anfang' ---> (@noun(masc, calendar), number:sg, case:non_gen, cost(1)).       % Anfang Mai
'Mitte' ---> (@noun(fem, calendar), number:sg, cost(1)).
'Ende' inflects staat ---> (@noun(neut, mass) ; @noun(neut, calendar), number:sg, cost(1)).
('Januar' ; 'Februar' ; 'März' ; 'April' ; 'Mai' ; 'Juni' ; 'Juli' ; 'August' ; 'September' ; 'Oktober' ;
 'November' ; 'Dezember' ; 'Frühling' ; 'Herbst') inflects singular ---> @noun(masc, calendar).
('Wein' ; 'Wind' ; 'Mord' ; 'Geburtstag' ; 'Besuch' ; 'Erfolg' ; 'Salat' ; 'Fisch')
    inflects hund ---> @noun(masc, mass).
('Kaffee' ; 'Tee' ; 'Tofu' ; 'Käse' ; 'Zucker' ; 'Reis' ; 'Regen' ; 'Schnee' ; 'Hunger' ; 'Durst' ; 'Mut' ; 'Spaß' ;
 'Dank' ; 'Sport' ; 'Urlaub' ; 'Lärm' ; 'Frieden' ; 'Unterricht' ; 'Stress' ; 'Strom' ; 'Honig' ; 'Pfeffer' ;
 'Schinken' ; 'Schlaf' ; 'Ärger' ; 'Appetit' ; 'Sinn' ; 'Bescheid' ; 'Husten' ; 'Schnupfen' ; 'Norden' ; 'Süden' ;
 'Osten' ; 'Westen' ; 'Nebel' ; 'Sand') inflects singular ---> @noun(masc, mass).
'König' inflects hund ---> @noun(masc, title).
('Onkel' ; 'Minister' ; 'Kanzler') inflects lehrer ---> @noun(masc, title).
('Doktor' ; 'Professor' ; 'Direktor') inflects staat ---> @noun(masc, title).
'Präsident' inflects junge ---> @noun(masc, title).

% Nouns with -n in the singular beside other endings.
herr paradigm [1 ---> (number:sg, case:nom), 2 ---> (number:sg, case:acc_dat), 3 ---> (number:sg, case:gen),
               4 ---> number:pl].
['Herr', 'Herrn', 'Herrn', 'Herren'] inflects herr ---> @noun(masc, title).
(['Nachbar', 'Nachbarn', 'Nachbarn', 'Nachbarn'] ; ['Name', 'Namen', 'Namens', 'Namen'] ;
 ['Gedanke', 'Gedanken', 'Gedankens', 'Gedanken']) inflects herr ---> @noun(masc, thing).

% ---- Feminine ----

('Katze' ; 'Blume' ; 'Straße' ; 'Schule' ; 'Kirche' ; 'Küche' ; 'Lampe' ; 'Tasche' ; 'Karte' ; 'Antwort' ;
 'Geschichte' ; 'Sprache' ; 'Sache' ; 'Seite' ; 'Farbe' ; 'Reise' ; 'Stimme' ; 'Sonne' ; 'Erde' ; 'Insel' ; 'Gabel' ;
 'Kartoffel' ; 'Schwester' ; 'Kammer' ; 'Speisekammer' ; 'Tür' ; 'Uhr' ; 'Zahl' ; 'Welt' ; 'Wohnung' ; 'Prüfung' ;
 'Meinung' ; 'Regierung' ; 'Lösung' ; 'Rechnung' ; 'Universität' ; 'Gesellschaft' ; 'Familie' ; 'Gruppe' ; 'Klasse' ;
 'Aufgabe' ; 'Brücke' ; 'Ecke' ; 'Wiese' ; 'Banane' ; 'Suppe' ; 'Puppe' ; 'Dame' ; 'Person' ; 'Partei' ; 'Regel' ;
 'Nase' ; 'Maschine' ; 'Grammatik' ; 'Adresse' ; 'Nummer' ; 'Hose' ; 'Jacke' ; 'Brille' ; 'Tomate' ; 'Orange' ;
 'Birne' ; 'Nudel' ; 'Zwiebel' ; 'Dusche' ; 'Toilette' ; 'Treppe' ; 'Haltestelle' ; 'Ampel' ; 'Apotheke' ;
 'Bibliothek' ; 'Bäckerei' ; 'Fabrik' ; 'Kasse' ; 'Stelle' ; 'Fahrt' ; 'Feier' ; 'Hochzeit' ; 'Einladung' ; 'Übung' ;
 'Erfahrung' ; 'Information' ; 'Situation' ; 'Richtung' ; 'Wolke' ; 'Pflanze' ; 'Miete' ; 'Größe' ; 'Form' ;
 'Krankheit' ; 'Tablette' ; 'Sendung' ; 'Mannschaft' ; 'Ausstellung' ; 'Grenze' ; 'Rolle' ; 'Kette' ; 'Decke')
    inflects frau ---> @noun(fem, thing).
('Stadt' ; 'Hand' ; 'Wand' ; 'Maus' ; 'Kuh' ; 'Wurst' ; 'Bank' ; 'Nuss' ; 'Gans' ; 'Frucht')
    inflects stadt ---> @noun(fem, thing).
'Tochter' inflects mutter ---> @noun(fem, thing).
('Ärztin' ; 'Freundin' ; 'Lehrerin' ; 'Studentin' ; 'Schülerin' ; 'Nachbarin' ; 'Kollegin' ; 'Mitarbeiterin' ;
 'Autorin' ; 'Sängerin' ; 'Königin' ; 'Chefin' ; 'Köchin' ; 'Kundin' ; 'Polizistin' ; 'Verkäuferin' ; 'Anwältin' ;
 'Ingenieurin' ; 'Journalistin' ; 'Professorin' ; 'Künstlerin' ; 'Fahrerin' ; 'Kellnerin' ; 'Patientin' ;
 'Schauspielerin' ; 'Musikerin' ; 'Politikerin' ; 'Rentnerin') inflects ärztin ---> @noun(fem, calling).
('Frau' ; 'Tante') inflects frau ---> @noun(fem, title).
('Woche' ; 'Stunde' ; 'Minute' ; 'Sekunde') inflects frau ---> @noun(fem, period).
'Zeit' ---> (@noun(fem, stretch), number:sg).
% Things that are also a matter, a field or a quality, and then need no article: Wir lernen Grammatik.
('Grammatik' ; 'Geschichte' ; 'Sprache' ; 'Farbe' ; 'Sonne' ; 'Erde' ; 'Suppe' ; 'Erfahrung' ; 'Information' ; 'Miete' ;
 'Übung' ; 'Größe' ; 'Form' ; 'Krankheit' ; 'Schule' ; 'Hochzeit' ; 'Gesellschaft' ; 'Familie' ; 'Richtung')
    inflects frau ---> @noun(fem, mass).
'Wurst' inflects feminine ---> @noun(fem, mass).
('Licht' ; 'Land' ; 'Theater' ; 'Haar') inflects singular ---> @noun(neut, mass).
('Verkehr' ; 'Wert' ; 'Krieg' ; 'Dienst' ; 'Text' ; 'Raum' ; 'Schluss' ; 'Kuchen' ; 'Schatten' ; 'Gott' ; 'Schmerz')
    inflects singular ---> @noun(masc, mass).
('Gast' ; 'Teil' ; 'Partner' ; 'Freund' ; 'Sohn') ---> (@noun(masc, calling), number:sg, case:nom).
'Nacht' inflects stadt ---> @noun(fem, period).
('Arbeit' ; 'Hilfe' ; 'Freude' ; 'Freiheit' ; 'Wahrheit' ; 'Schokolade' ; 'Pause' ; 'Marmelade' ; 'Ordnung' ;
 'Energie' ; 'Kultur' ; 'Entschuldigung' ; 'Schuld') inflects frau ---> @noun(fem, mass).
('Luft' ; 'Kraft' ; 'Kunst') inflects stadt ---> @noun(fem, mass).
('Milch' ; 'Butter' ; 'Musik' ; 'Liebe' ; 'Ruhe' ; 'Geduld' ; 'Politik' ; 'Natur' ; 'Polizei' ; 'Post' ; 'Gesundheit' ;
 'Zukunft' ; 'Sahne' ; 'Wäsche' ; 'Kleidung' ; 'Medizin' ; 'Mathematik' ; 'Nähe' ; 'Mitte' ; 'Umwelt' ; 'Wirtschaft' ;
 'Heimat' ; 'Verspätung') inflects feminine ---> @noun(fem, mass).

% ---- Neuter ----

('Kind' ; 'Buch' ; 'Haus' ; 'Bild' ; 'Lied' ; 'Land' ; 'Dorf' ; 'Dach' ; 'Wort' ; 'Feld' ; 'Kleid' ; 'Ei' ; 'Schloss' ;
 'Blatt' ; 'Huhn' ; 'Horn' ; 'Einhorn' ; 'Volk' ; 'Licht' ; 'Gesicht' ; 'Loch' ; 'Bad' ; 'Amt' ; 'Fach' ; 'Schild' ;
 'Tal' ; 'Tuch' ; 'Gehalt' ; 'Nest') inflects kind ---> @noun(neut, thing).
('Tier' ; 'Pferd' ; 'Schaf' ; 'Schwein' ; 'Schiff' ; 'Boot' ; 'Spiel' ; 'Ding' ; 'Bein' ; 'Haar' ; 'Heft' ; 'Gedicht' ;
 'Geschenk' ; 'Gespräch' ; 'Geschäft' ; 'Gesetz' ; 'Problem' ; 'Ziel' ; 'Meer' ; 'Beispiel' ; 'Paket' ; 'Telefon' ;
 'Konzert' ; 'Regal' ; 'Programm' ; 'Projekt' ; 'System' ; 'Angebot' ; 'Fest' ; 'Flugzeug' ; 'Gerät' ; 'Rezept' ;
 'Formular' ; 'Medikament' ; 'Produkt' ; 'Werk' ; 'Netz' ; 'Tor' ; 'Teil') inflects hund ---> @noun(neut, thing).
('Mädchen' ; 'Märchen' ; 'Fenster' ; 'Zimmer' ; 'Messer' ; 'Theater' ; 'Zeichen' ; 'Eichhörnchen' ; 'Gebäude' ;
 'Ufer' ; 'Brötchen' ; 'Kissen' ; 'Mittel' ; 'Unternehmen' ; 'Treffen' ; 'Rätsel' ; 'Kapitel')
    inflects lehrer ---> @noun(neut, thing).
('Kino' ; 'Hotel' ; 'Foto' ; 'Büro' ; 'Baby' ; 'Sofa' ; 'Restaurant' ; 'Handy' ; 'Café' ; 'Ticket' ; 'Hobby' ; 'Team' ;
 'Video') inflects auto ---> @noun(neut, thing).
('Auge' ; 'Ohr' ; 'Hemd') inflects staat ---> @noun(neut, thing).
(['Museum', 'Museen'] ; ['Thema', 'Themen'] ; ['Zentrum', 'Zentren']) inflects museum ---> @noun(neut, thing).
('Jahr' ; 'Mal' ; 'Jahrhundert') inflects hund ---> @noun(neut, period).
mal ---> (@noun(neut, period), case:non_gen, cost(4)).
'Wochenende' inflects staat ---> @noun(neut, period).
('Brot' ; 'Bier' ; 'Papier' ; 'Recht') inflects hund ---> @noun(neut, mass).
('Wasser' ; 'Geld' ; 'Glück' ; 'Fleisch' ; 'Obst' ; 'Gemüse' ; 'Salz' ; 'Gold' ; 'Holz' ; 'Wetter' ; 'Feuer' ;
 'Leben' ; 'Essen' ; 'Eis' ; 'Deutsch' ; 'Frühstück' ; 'Fieber' ; 'Mehl' ; 'Öl' ; 'Gepäck' ; 'Internet' ; 'Englisch' ;
 'Französisch' ; 'Spanisch' ; 'Italienisch' ; 'Kroatisch' ; 'Tennis' ; 'Schach' ; 'Pech' ; 'Interesse' ; 'Ausland' ;
 'Geschirr' ; 'Weihnachten' ; 'Ostern' ; 'Fernsehen') inflects singular ---> @noun(neut, mass).

% Ge- ... -e names a tiresome activity; a particle goes before it.
('Gelache' ; 'Gerenne' ; 'Gerede' ; 'Gesinge' ; 'Getanze' ; 'Geschreie' ; 'Angelache' ; 'Losgelache' ;
 'Herumgerenne' ; 'Herumgerede') inflects singular ---> @noun(neut, mass).

% ---- Nouns with a syntax of their own ----

% What someone is or becomes needs no article: Sie wird Ärztin.
('Lehrer' ; 'Schüler' ; 'Mitarbeiter' ; 'Arbeiter' ; 'Fahrer' ; 'Dichter' ; 'Maler' ; 'Sänger' ; 'Spieler' ; 'Leser' ;
 'Richter' ; 'Bäcker' ; 'Schneider' ; 'Politiker' ; 'Künstler' ; 'Verkäufer' ; 'Kellner' ; 'Musiker' ; 'Rentner' ;
 'Schauspieler' ; 'Techniker' ; 'Anfänger' ; 'Ausländer' ; 'Engländer' ; 'Italiener' ; 'Amerikaner' ; 'Österreicher' ;
 'Vegetarier' ; 'Meister' ; 'Bürger') inflects lehrer ---> @noun(masc, calling).
('Kunde' ; 'Kollege' ; 'Zeuge' ; 'Student' ; 'Polizist' ; 'Soldat' ; 'Journalist' ; 'Patient' ; 'Bauer' ; 'Pilot' ;
 'Architekt' ; 'Tourist' ; 'Franzose' ; 'Kroate') inflects junge ---> @noun(masc, calling).
('Arzt' ; 'Koch' ; 'Anwalt') inflects baum ---> @noun(masc, calling).
('Ingenieur' ; 'Friseur') inflects hund ---> @noun(masc, calling).
'Vater' inflects garten ---> @noun(masc, calling).   'Mutter' inflects mutter ---> @noun(fem, calling).
'Autor' inflects staat ---> @noun(masc, calling).    'Chef' inflects auto ---> @noun(masc, calling).
'Mitglied' inflects kind ---> @noun(neut, calling).

% Measures and containers: eine Tasse Kaffee. Units have no plural ending: zwei Kilo Äpfel.
('Tasse' ; 'Flasche' ; 'Kiste' ; 'Dose' ; 'Tüte' ; 'Scheibe' ; 'Packung' ; 'Portion' ; 'Menge' ; 'Kanne' ; 'Tafel' ;
 'Schachtel' ; 'Million' ; 'Milliarde' ; 'Art') inflects frau ---> @noun(fem, measure).
('Teller' ; 'Löffel' ; 'Becher' ; 'Eimer' ; 'Liter' ; 'Meter' ; 'Kilometer') inflects lehrer ---> @noun(masc, measure).
'Glas' inflects kind ---> @noun(neut, measure).
('Stück' ; 'Paar') inflects hund ---> @noun(neut, measure).
('Kilo' ; 'Gramm' ; 'Pfund' ; 'Prozent' ; 'Dutzend') ---> @noun(neut, measure).
('Euro' ; 'Cent' ; 'Dollar' ; 'Grad') ---> @noun(masc, measure).
('Glas' ; 'Stück' ; 'Paar') ---> (@noun(neut, measure), number:pl).

% What one rides, plays, reads or listens to: Auto fahren; Klavier spielen; Zeitung lesen.
('Auto' ; 'Taxi') inflects auto ---> @noun(neut, vehicle).
('Rad' ; 'Fahrrad' ; 'Motorrad') inflects kind ---> @noun(neut, vehicle).
'Zug' inflects baum ---> @noun(masc, vehicle).       'Bahn' inflects frau ---> @noun(fem, vehicle).
'Ski' inflects auto ---> @noun(masc, vehicle).
'Bus' inflects ergebnis ---> @noun(masc, vehicle).
('Gitarre' ; 'Geige' ; 'Flöte' ; 'Trompete') inflects frau ---> @noun(fem, instrument).
'Klavier' inflects hund ---> @noun(neut, instrument).
('Fußball' ; 'Saft' ; 'Platz') inflects baum ---> @noun(masc, mass).
'Zeitung' inflects frau ---> @noun(fem, medium).     'Radio' inflects auto ---> @noun(neut, medium).

% zu Fuß; zu Ende
'Fuß' inflects baum ---> @noun(masc, after_zu).
('Ende' ; 'Bett') inflects staat ---> @noun(neut, after_zu).

% With a clause: keine Lust zu arbeiten; die Frage, ob er kommt.
('Lust' ; 'Angst') inflects stadt ---> @clause_noun(fem, mass).
('Zeit' ; 'Hoffnung' ; 'Gelegenheit' ; 'Mühe' ; 'Sorge') inflects frau ---> @clause_noun(fem, mass).
('Frage' ; 'Möglichkeit' ; 'Idee' ; 'Absicht' ; 'Chance' ; 'Tatsache' ; 'Ahnung' ; 'Nachricht' ; 'Gefahr' ; 'Pflicht' ;
 'Bitte' ; 'Entscheidung') inflects frau ---> @clause_noun(fem, thing).
('Plan' ; 'Grund' ; 'Wunsch' ; 'Eindruck') inflects baum ---> @clause_noun(masc, thing).
'Versuch' inflects hund ---> @clause_noun(masc, thing).
'Fehler' ---> (@clause_noun(masc, thing), number:sg, case:non_gen, cost(1)).
'Problem' ---> (@clause_noun(neut, thing), number:sg, case:non_gen, cost(1)).
'Gefühl' inflects hund ---> @clause_noun(neut, thing).

% ---- Others ----

('Beamt' ; 'Angestellt' ; 'Bekannt' ; 'Verwandt' ; 'Deutsch' ; 'Abgeordnet' ; 'Erwachsen' ; 'Jugendlich' ;
 'Reisend') inflects beamter ---> @noun(masc_fem, calling).
'Leute' ---> (@noun(_, thing), @not_dative).
'Leuten' ---> (@noun(_, thing), @dative).
('Oma' ; 'Mama' ; 'Party' ; 'Kamera' ; 'Uni' ; 'Mail' ; 'E-Mail') inflects oma ---> @noun(fem, thing).
'Pizza' inflects oma ---> @noun(fem, mass).
'Viertel' inflects lehrer ---> @noun(neut, mass).
['Firma', 'Firmen'] inflects firma ---> @noun(fem, thing).
('Ergebnis' ; 'Erlebnis' ; 'Zeugnis' ; 'Geheimnis') inflects ergebnis ---> @noun(neut, thing).
'Herz' ---> (@noun(neut, thing), number:sg, case:nom_acc).
'Herzen' ---> (@noun(neut, thing), (number:sg, case:dat ; number:pl)).
('Eltern' ; 'Geschwister' ; 'Ferien' ; 'Kosten') ---> (@noun(_, thing), number:pl).
'Hause' ---> (@noun(neut, mass), number:sg, case:dat).

('Dr.' ; 'Prof.') ---> @name(masc_fem).
'Uhr' ---> (@noun(fem, mass), case:non_gen, cost(1)).       % um acht Uhr

% ---- Names ----

('Jochen' ; 'Peter' ; 'Karl' ; 'Paul' ; 'Hans' ; 'Max' ; 'Fritz' ; 'Otto' ; 'Jan' ; 'Klaus' ; 'Stefan' ; 'Martin' ;
 'Thomas' ; 'Michael' ; 'Tom' ; 'Lukas')
    inflects name ---> @name(masc).
('Maria' ; 'Anna' ; 'Eva' ; 'Lena' ; 'Julia' ; 'Petra' ; 'Sabine' ; 'Marie' ; 'Lisa' ; 'Laura')
    inflects name ---> @name(fem).
('Aicke' ; 'Conny' ; 'Kim' ; 'Kirby' ; 'Weber' ; 'Müller' ; 'Schmidt' ; 'Meier') inflects name ---> @name(masc_fem).
('Deutschland' ; 'Österreich' ; 'Europa' ; 'Frankreich' ; 'Kroatien' ; 'Berlin' ; 'Bonn' ; 'Köln' ; 'Hamburg' ;
 'München' ; 'Wien' ; 'Italien' ; 'Spanien' ; 'England' ; 'Polen' ; 'Amerika' ; 'Paris' ; 'London' ; 'Rom' ;
 'Zagreb') inflects name ---> @name(neut).
