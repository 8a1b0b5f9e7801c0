% Nouns and names, by gender and paradigm. Each paradigm is named after one of its members.

noun(G, S) macro (n, person:third, gender:G, sort:S, register:strict).
name(G) macro (pn, person:third, gender:G, number:sg, sort:name, register:strict).

% ---- Masculine ----

('Hund' ; 'Tisch' ; 'Brief' ; 'Film' ; 'Roman' ; 'Freund' ; 'Weg' ; 'Berg' ; 'Schuh' ; 'Arm' ; 'Preis' ; 'Beruf' ;
 'Fisch' ; 'Stein' ; 'Bericht' ; 'Besuch' ; 'Erfolg' ; 'Versuch' ; 'Vergleich' ; 'Text' ; 'Ort' ; 'Punkt' ; 'Teil' ;
 'Krieg' ; 'Feind' ; 'Dieb' ; 'Stift' ; 'Teppich' ; 'Schirm' ; 'Termin' ; 'Verein' ; 'Delfin' ; 'Pinguin')
    inflects hund ---> @noun(masc, thing).
('Baum' ; 'Stuhl' ; 'Ball' ; 'Stock' ; 'Aufsatz' ; 'Satz' ; 'Sohn' ; 'Zug' ; 'Platz' ; 'Fluss' ; 'Kopf' ; 'Fuß' ;
 'Gast' ; 'Arzt' ; 'Hof' ; 'Bahnhof' ; 'Raum' ; 'Schrank' ; 'Plan' ; 'Traum' ; 'Grund' ; 'Kran' ; 'Koch' ; 'Wolf' ;
 'Fuchs' ; 'Hut' ; 'Zahn' ; 'Turm' ; 'Markt' ; 'Vertrag' ; 'Vorschlag' ; 'Anzug' ; 'Anfang' ; 'Kampf' ; 'Korb' ;
 'Topf' ; 'Frosch') inflects baum ---> @noun(masc, thing).
('Mann' ; 'Wald' ; 'Rand' ; 'Wurm' ; 'Geist') inflects kind ---> @noun(masc, thing).
('Lehrer' ; 'Schüler' ; 'Mörder' ; 'Lügner' ; 'Mitarbeiter' ; 'Arbeiter' ; 'Fahrer' ; 'Dichter' ; 'Maler' ;
 'Sänger' ; 'Spieler' ; 'Leser' ; 'Richter' ; 'Bäcker' ; 'Schneider' ; 'Politiker' ; 'Künstler' ; 'Computer' ;
 'Fehler' ; 'Koffer' ; 'Keller' ; 'Teller' ; 'Finger' ; 'Schlüssel' ; 'Löffel' ; 'Spiegel' ; 'Himmel' ; 'Esel' ;
 'Tiger' ; 'Wagen' ; 'Kuchen' ; 'Artikel') inflects lehrer ---> @noun(masc, thing).
('Garten' ; 'Vater' ; 'Bruder' ; 'Vogel' ; 'Apfel' ; 'Mantel' ; 'Laden' ; 'Boden' ; 'Hafen' ; 'Ofen')
    inflects garten ---> @noun(masc, thing).
('Junge' ; 'Affe' ; 'Löwe' ; 'Hase' ; 'Kunde' ; 'Kollege' ; 'Zeuge' ; 'Mensch' ; 'Student' ; 'Polizist' ; 'Soldat' ;
 'Held' ; 'Bär' ; 'Elefant' ; 'Journalist' ; 'Patient' ; 'Bauer') inflects junge ---> @noun(masc, thing).
('Staat' ; 'See' ; 'Schmerz' ; 'Autor' ; 'Motor') inflects staat ---> @noun(masc, thing).
('Park' ; 'Chef' ; 'Opa' ; 'Job') inflects auto ---> @noun(masc, thing).
('Tag' ; 'Abend' ; 'Monat' ; 'Montag' ; 'Dienstag' ; 'Mittwoch' ; 'Donnerstag' ; 'Freitag' ; 'Samstag' ; 'Sonntag' ;
 'Moment' ; 'Mittag') inflects hund ---> @noun(masc, time).
('Morgen' ; 'Sommer' ; 'Winter') inflects lehrer ---> @noun(masc, time).
('Januar' ; 'Februar' ; 'März' ; 'April' ; 'Mai' ; 'Juni' ; 'Juli' ; 'August' ; 'September' ; 'Oktober' ;
 'November' ; 'Dezember' ; 'Frühling' ; 'Herbst') inflects singular ---> @noun(masc, time).
('Wein' ; 'Wind' ; 'Mord') inflects hund ---> @noun(masc, mass).
('Kaffee' ; 'Tee' ; 'Tofu' ; 'Käse' ; 'Zucker' ; 'Reis' ; 'Regen' ; 'Schnee' ; 'Hunger' ; 'Durst' ; 'Mut' ; 'Spaß' ;
 'Dank' ; 'Sport' ; 'Urlaub' ; 'Lärm' ; 'Frieden') inflects singular ---> @noun(masc, mass).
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

('Katze' ; 'Blume' ; 'Straße' ; 'Schule' ; 'Kirche' ; 'Küche' ; 'Lampe' ; 'Tasche' ; 'Flasche' ; 'Karte' ; 'Frage' ;
 'Antwort' ; 'Geschichte' ; 'Sprache' ; 'Sache' ; 'Seite' ; 'Farbe' ; 'Reise' ; 'Stimme' ; 'Sonne' ; 'Erde' ;
 'Insel' ; 'Gabel' ; 'Kartoffel' ; 'Schwester' ; 'Kammer' ; 'Speisekammer' ; 'Tür' ; 'Uhr' ; 'Zahl' ; 'Welt' ;
 'Zeitung' ; 'Wohnung' ; 'Prüfung' ; 'Meinung' ; 'Regierung' ; 'Lösung' ; 'Rechnung' ; 'Möglichkeit' ;
 'Universität' ; 'Gesellschaft' ; 'Familie' ; 'Gruppe' ; 'Klasse' ; 'Aufgabe' ; 'Brücke' ; 'Ecke' ; 'Wiese' ;
 'Banane' ; 'Suppe' ; 'Puppe' ; 'Dame' ; 'Person' ; 'Partei' ; 'Bahn' ; 'Regel' ; 'Nase' ; 'Kiste' ; 'Maschine' ;
 'Grammatik') inflects frau ---> @noun(fem, thing).
('Stadt' ; 'Hand' ; 'Wand' ; 'Maus' ; 'Kuh' ; 'Wurst' ; 'Bank' ; 'Nuss' ; 'Gans' ; 'Frucht')
    inflects stadt ---> @noun(fem, thing).
('Mutter' ; 'Tochter') inflects mutter ---> @noun(fem, thing).
('Ärztin' ; 'Freundin' ; 'Lehrerin' ; 'Studentin' ; 'Schülerin' ; 'Nachbarin' ; 'Kollegin' ; 'Mitarbeiterin' ;
 'Autorin' ; 'Sängerin' ; 'Königin') inflects ärztin ---> @noun(fem, thing).
('Frau' ; 'Tante') inflects frau ---> @noun(fem, title).
('Woche' ; 'Stunde' ; 'Minute' ; 'Sekunde' ; 'Zeit') inflects frau ---> @noun(fem, time).
'Nacht' inflects stadt ---> @noun(fem, time).
('Zeit' ; 'Arbeit' ; 'Hilfe' ; 'Freude' ; 'Hoffnung' ; 'Freiheit' ; 'Wahrheit' ; 'Schokolade')
    inflects frau ---> @noun(fem, mass).
('Angst' ; 'Luft' ; 'Kraft' ; 'Kunst' ; 'Lust') inflects stadt ---> @noun(fem, mass).
('Milch' ; 'Butter' ; 'Musik' ; 'Liebe' ; 'Ruhe' ; 'Geduld' ; 'Politik' ; 'Natur' ; 'Polizei')
    inflects feminine ---> @noun(fem, mass).

% ---- Neuter ----

('Kind' ; 'Buch' ; 'Haus' ; 'Bild' ; 'Lied' ; 'Land' ; 'Dorf' ; 'Dach' ; 'Glas' ; 'Wort' ; 'Feld' ; 'Kleid' ; 'Ei' ;
 'Fahrrad' ; 'Rad' ; 'Schloss' ; 'Blatt' ; 'Huhn' ; 'Horn' ; 'Einhorn' ; 'Volk' ; 'Licht' ; 'Gesicht' ; 'Loch' ;
 'Mitglied') inflects kind ---> @noun(neut, thing).
('Tier' ; 'Pferd' ; 'Schaf' ; 'Schwein' ; 'Schiff' ; 'Boot' ; 'Spiel' ; 'Ding' ; 'Stück' ; 'Bein' ; 'Haar' ;
 'Heft' ; 'Gedicht' ; 'Geschenk' ; 'Gespräch' ; 'Geschäft' ; 'Gesetz' ; 'Problem' ; 'Ziel' ; 'Meer' ; 'Beispiel' ;
 'Paket' ; 'Telefon' ; 'Konzert') inflects hund ---> @noun(neut, thing).
('Mädchen' ; 'Märchen' ; 'Fenster' ; 'Zimmer' ; 'Messer' ; 'Theater' ; 'Zeichen' ; 'Eichhörnchen' ; 'Gebäude' ;
 'Ufer') inflects lehrer ---> @noun(neut, thing).
('Auto' ; 'Kino' ; 'Hotel' ; 'Foto' ; 'Büro' ; 'Baby' ; 'Radio' ; 'Sofa' ; 'Restaurant')
    inflects auto ---> @noun(neut, thing).
('Auge' ; 'Ohr' ; 'Bett' ; 'Hemd' ; 'Ende') inflects staat ---> @noun(neut, thing).
(['Museum', 'Museen'] ; ['Thema', 'Themen'] ; ['Zentrum', 'Zentren']) inflects museum ---> @noun(neut, thing).
('Jahr' ; 'Mal' ; 'Jahrhundert') inflects hund ---> @noun(neut, time).
'Wochenende' inflects staat ---> @noun(neut, time).
('Brot' ; 'Bier' ; 'Papier' ; 'Recht') inflects hund ---> @noun(neut, mass).
('Wasser' ; 'Geld' ; 'Glück' ; 'Fleisch' ; 'Obst' ; 'Gemüse' ; 'Salz' ; 'Gold' ; 'Holz' ; 'Wetter' ; 'Feuer' ;
 'Leben' ; 'Essen' ; 'Eis' ; 'Deutsch') inflects singular ---> @noun(neut, mass).

% Ge- ... -e names a tiresome activity; a particle goes before it.
('Gelache' ; 'Gerenne' ; 'Gerede' ; 'Gesinge' ; 'Getanze' ; 'Geschreie' ; 'Angelache' ; 'Losgelache' ;
 'Herumgerenne' ; 'Herumgerede') inflects singular ---> @noun(neut, mass).

% ---- Others ----

('Beamt' ; 'Angestellt' ; 'Bekannt' ; 'Verwandt' ; 'Deutsch' ; 'Abgeordnet' ; 'Erwachsen' ; 'Jugendlich' ;
 'Reisend') inflects beamter ---> @noun(masc_fem, thing).
'Leute' ---> (@noun(_, thing), @not_dative).
'Leuten' ---> (@noun(_, thing), @dative).
('Eltern' ; 'Ferien' ; 'Kosten') ---> (@noun(_, thing), number:pl).
'Hause' ---> (@noun(neut, mass), number:sg, case:dat).
('Euro' ; 'Prozent' ; 'Meter' ; 'Kilometer') ---> @noun(_, thing).

'Uhr' ---> (@noun(fem, mass), case:non_gen, cost(1)).       % um acht Uhr

% ---- Names ----

('Jochen' ; 'Peter' ; 'Karl' ; 'Paul' ; 'Hans' ; 'Max' ; 'Fritz' ; 'Otto' ; 'Jan' ; 'Klaus' ; 'Stefan' ; 'Martin')
    inflects name ---> @name(masc).
('Maria' ; 'Anna' ; 'Eva' ; 'Lena' ; 'Julia' ; 'Petra' ; 'Sabine' ; 'Marie') inflects name ---> @name(fem).
('Aicke' ; 'Conny' ; 'Kim' ; 'Kirby' ; 'Weber' ; 'Müller' ; 'Schmidt' ; 'Meier') inflects name ---> @name(masc_fem).
('Deutschland' ; 'Österreich' ; 'Europa' ; 'Frankreich' ; 'Kroatien' ; 'Berlin' ; 'Bonn' ; 'Köln' ; 'Hamburg' ;
 'München' ; 'Wien' ; 'Zagreb') inflects name ---> @name(neut).
