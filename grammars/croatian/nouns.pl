% Nouns and names, by gender and declension.

man macro (n, gender:animate, sort:being).
woman macro (n, gender:fem, sort:being).
noun(Gender, Sort) macro (n, gender:Gender, sort:Sort).

% ---- Masculine

(profesor ; učitelj ; prijatelj ; učenik ; pjesnik ; dječak ; mladić ; susjed ; liječnik ; doktor ; radnik ; vojnik
 ; predsjednik ; novinar ; autor ; direktor ; seljak ; rođak ; ujak ; unuk ; roditelj ; igrač ; pjevač ; slikar ; vozač
 ; kuhar ; poštar ; konobar ; lopov ; turist ; putnik ; umjetnik ; književnik ; znanstvenik ; političar ; gospodar
 ; junak ; konj ; medvjed ; gost ; lingvist ; neprijatelj ; premijer ; 'Hrvat' ; zubar ; prodavač ; inženjer
 ; odvjetnik ; vlasnik ; pacijent ; bratić) inflects like_student ---> @man.
student inflects being_singular ---> @man.
student inflects plural_without_genitive ---> @man.
studenata ---> (@man, @pl(gen)).
(sin ; muž ; kralj ; djed ; drug ; šef ; član ; bog ; vuk ; lav ; miš ; zec ; slon) inflects like_sin ---> @man.
([pisc, pisac] ; [muškarc, muškarac] ; [starc, starac] ; [glumc, glumac] ; [policajc, policajac] ; [lovc, lovac]
 ; [stranc, stranac] ; [ministr, ministar] ; [momk, momak] ; [ps, pas] ; [mačk, mačak] ; [suc, sudac]
 ; [kupc, kupac]) inflects like_pisac ---> @man.

(prozor ; roman ; automobil ; bicikl ; kolač ; poklon ; časopis ; rječnik ; jezik ; kaput ; šešir ; telefon ; muzej
 ; hotel ; restoran ; fakultet ; ured ; ormar ; krevet ; papir ; prsten ; kamen ; avion ; autobus ; tramvaj ; ispit
 ; zakon ; narod ; život ; koncert ; program ; projekt ; primjer ; otok ; zub ; klavir ; nogomet ; razgovor ; mobitel
 ; račun ; kompjuter ; televizor ; internet ; kolodvor ; aerodrom ; dućan ; kafić ; šećer ; krumpir ; sladoled
 ; sendvič ; tanjur ; ručnik ; kišobran ; novčanik ; kauč ; balkon ; zahod ; hladnjak ; prst ; trbuh ; jastuk ; džemper
 ; odmor ; izlet ; praznik ; razred ; dogovor ; promet ; benzin ; dolar ; eur ; kilogram ; paket ; zrak ; maslac)
  inflects like_prozor ---> @noun(inanimate, concrete).
(problem ; odgovor ; razlog ; dokaz ; prijedlog ; uvjet ; savjet ; osjećaj ; način) inflects like_prozor
  ---> @noun(inanimate, notion).
(grad ; stol ; stan ; vlak ; brod ; most ; park ; vrt ; zid ; krov ; ključ ; nož ; film ; dar ; kruh ; sir ; sok ; čaj
 ; rat ; rad ; broj ; put ; dom ; trg ; list ; tekst ; glas ; mir ; kraj ; lijek ; sat ; nos ; pod ; kat ; red ; sport
 ; tim ; klub ; džep ; vrh ; luk ; led ; dug ; skup ; spor ; lak) inflects like_grad ---> @noun(inanimate, concrete).
(svijet ; cvijet ; snijeg) inflects thing_singular ---> @noun(inanimate, concrete).
(svjet ; cvjet ; snjeg) inflects long_plural ---> @noun(inanimate, concrete).
(plan ; slučaj ; cilj ; znak ; strah) inflects like_grad ---> @noun(inanimate, notion).
([člank, članak] ; [novc, novac] ; [zadatk, zadatak] ; [lonc, lonac] ; [sastank, sastanak] ; [početk, početak]
 ; [centr, centar] ; [metr, metar] ; [dvorc, dvorac] ; [doručk, doručak] ; [kilometr, kilometar] ; [želuc, želudac]
 ; [pojm, pojam] ; [završetk, završetak]) inflects like_članak ---> @noun(inanimate, concrete).
([posl, posao] ; [dijel, dio] ; [vjetr, vjetar] ; [sn, san] ; [ručk, ručak]) inflects like_posao
  ---> @noun(inanimate, concrete).
[aut, auto] inflects like_auto ---> @noun(inanimate, concrete).
like_auto paradigm [fleeting_thing, short_plural].

(život ; put) inflects thing_singular ---> (@noun(inanimate, time), cost(1)).   % cijeli život, prvi put
(dan ; mjesec ; sat ; vikend ; rođendan ; datum) inflects like_prozor ---> @noun(inanimate, time).
([tjedn, tjedan] ; [trenutk, trenutak] ; [ponedjeljk, ponedjeljak] ; [utork, utorak] ; [četvrtk, četvrtak]
 ; [petk, petak]) inflects like_članak ---> @noun(inanimate, time).
([siječnj, siječanj] ; [ožujk, ožujak] ; [travnj, travanj] ; [svibnj, svibanj] ; [lipnj, lipanj] ; [srpnj, srpanj]
 ; [kolovoz, kolovoz] ; [rujn, rujan] ; [listopad, listopad] ; [prosinc, prosinac]) inflects fleeting_thing
  ---> @noun(inanimate, time).
sati    ---> (@noun(inanimate, time), @pl(gen)).
mjeseci ---> (@noun(inanimate, time), @pl(gen)).
puta    ---> (@noun(inanimate, time), (@pl(gen) ; @sg(paucal))).
posto   ---> (@noun(inanimate, concrete), (@pl(gen) ; @sg(paucal))).
milijun inflects like_prozor ---> @noun(inanimate, concrete).

% Irregular plurals. Braća and djeca decline like feminine singulars, but take a plural verb.
collective paradigm [1+a ---> (@pl((nom ; voc)), gender:neut), 1+e ---> (@sg(gen), gender:fem),
                     1+i ---> (@sg((dat ; loc)), gender:fem), 1+u ---> (@sg(acc), gender:fem),
                     1+om ---> (@sg(ins), gender:fem), 1+o ---> (@sg(voc), gender:fem)].
(čovjek ; brat ; gospodin) inflects being_singular ---> @man.
(brać ; djec ; gospod) inflects collective ---> (n, sort:being).
ljud inflects plural_without_genitive ---> @man.
ljudi   ---> (@man, @pl(gen)).
gostiju ---> (@man, @pl(gen)).
[oc, otac] inflects fleeting_being ---> @man.
oč inflects long_plural ---> @man.
(tat ; koleg) inflects like_žena ---> @man.
dečk inflects like_marko ---> @man.

% ---- Feminine

(žen ; mam ; bak ; tet ; učiteljic ; prijateljic ; učenic ; profesoric ; studentic ; djevojčic ; susjed ; gospođ
 ; kraljic ; glumic ; pjevačic ; liječnic ; osob ; ptic ; rib ; krav ; životinj ; cur ; beb ; unuk ; kolegic ; doktoric
 ; konobaric ; prodavačic) inflects like_žena ---> @woman.
([sestr, sestara] ; [mačk, mačaka] ; [ovc, ovaca]) inflects like_sestra ---> @woman.
([djevojk, djevojaka] ; [majk, majki]) inflects like_djevojka ---> @woman.
suprug inflects like_knjiga ---> @woman.
kćer inflects daughter ---> @woman.
daughter paradigm [1 ---> @sg(acc), 1+i ---> (@sg((gen ; dat ; loc ; ins ; voc ; paucal)) ; @pl((direct ; voc))),
                   1+ima ---> @plural_oblique].
kći ---> (@woman, @sg(nom)).

(kuć ; škol ; sob ; ulic ; vod ; kav ; ruž ; haljin ; košulj ; torb ; stolic ; lopt ; glav ; šum ; planin ; držav
 ; vlad ; knjižnic ; trgovin ; bolnic ; kuhinj ; zgrad ; cest ; hran ; tort ; boc ; čaš ; kiš ; glazb ; gitar ; cipel
 ; zadać ; rečenic ; slobod ; nagrad ; večer ; kun ; tisuć ; stotin ; milijard ; većin ; polovic ; grup ; cijen ; kutij
 ; fotografij ; televizij ; policij ; obal ; kart ; boj ; utakmic ; predstav ; novin ; kap ; juh ; čokolad ; narukvic
 ; ogrlic ; razglednic ; kopij ; lekcij ; adres ; livad ; trav ; kos ; plaž ; stanic ; tržnic ; ljekarn ; pošt
 ; kupaonic ; žlic ; vilic ; šalic ; salat ; rajčic ; naranč ; banan ; pizz ; kobasic ; odjeć ; jakn ; majic ; čarap
 ; putovnic ; ulaznic ; kartic ; plać ; firm ; stran ; sredin ; temperatur ; zabav ; igr ; vježb ; šetnj ; vožnj
 ; kupovin ; litr ; prirod ; zvijezd ; vatr) inflects like_žena ---> @noun(fem, concrete).
(knjig ; slik ; ruk ; nog ; jabuk ; rijek ; bank ; gramatik ; matematik ; lingvistik ; politik ; brig ; tehnik)
  inflects like_knjiga ---> @noun(fem, concrete).
([pjesm, pjesama] ; [zemlj, zemalja] ; [crkv, crkava] ; [igračk, igračaka] ; [olovk, olovaka] ; [tvrtk, tvrtki]
 ; [suknj, sukanja] ; [grešk, grešaka] ; [krušk, krušaka]) inflects like_sestra ---> @noun(fem, concrete).
(prič ; istin ; idej ; želj ; nad ; činjenic ; tajn ; namjer ; sreć) inflects like_žena ---> @noun(fem, notion).
(odluk ; poruk ; prilik) inflects like_knjiga ---> @noun(fem, notion).
luk inflects like_knjiga ---> @noun(fem, concrete).
(godin ; minut ; zim ; srijed ; subot ; nedjelj ; veljač ; sekund) inflects like_žena ---> @noun(fem, time).

([stvar, stvarju] ; [ljubav, ljubavlju] ; [riječ, riječju] ; [obitelj, obitelju] ; [pomoć, pomoću] ; [smrt, smrću]
 ; [bolest, bolešću] ; [povijest, poviješću] ; [radost, radošću] ; [sol, solju] ; [krv, krvlju] ; [bol, bolju]
 ; [budućnost, budućnošću] ; [prošlost, prošlošću]) inflects like_stvar ---> @noun(fem, concrete).
([vijest, viješću] ; [bit, biti] ; [mogućnost, mogućnošću]) inflects like_stvar ---> @noun(fem, notion).
([noć, noću] ; [večer, večerju] ; [jesen, jesenju] ; [ponoć, ponoću]) inflects like_stvar ---> @noun(fem, time).
feminine_plural_only paradigm [1+e ---> @pl((nom ; acc)), 1+a ---> @pl(gen), 1+ama ---> @plural_oblique].
(hlač ; naočal ; stepenic) inflects feminine_plural_only ---> @noun(fem, concrete).
(oč ; uš) inflects paired ---> @noun(fem, concrete).
paired paradigm [1+i ---> @pl((nom ; acc)), 1+iju ---> @pl(gen), 1+ima ---> @plural_oblique].

% ---- Neuter

(sel ; vin ; piv ; mlijek ; mes ; mjest ; jezer ; brd ; tijel ; djel ; kin ; polj ; src ; lic ; sunc ; cvijeć ; voć
 ; kazališt ; sveučilišt ; dvorišt ; računal ; jel ; zlat ; predavanj ; ogledal ; grl ; koljen ; povrć ; ulj ; pić
 ; jaj ; brašn ; zdravlj ; putovanj ; vjenčanj ; iskustv ; svjetl ; slov ; odijel ; peciv ; smeć ; parkirališt
 ; igrališt) inflects like_selo ---> @noun(neut, concrete).
(ok ; uh ; drv ; neb) inflects neuter_singular ---> @noun(neut, concrete).
([pism, pisama] ; [stabl, stabala] ; [društv, društava]) inflects like_pismo ---> @noun(neut, concrete).
(pitanj ; mišljenj ; rješenj ; prav ; obećanj) inflects like_selo ---> @noun(neut, notion).
(ljet ; jutr ; proljeć ; stoljeć) inflects like_selo ---> @noun(neut, time).
([imen, ime] ; [prezimen, prezime] ; [mor, more] ; [ramen, rame]) inflects like_ime ---> @noun(neut, concrete).
[vremen, vrijeme] inflects like_ime ---> @noun(neut, time).
(podne ; popodne ; poslijepodne ; prijepodne) inflects undeclined ---> (@noun(neut, time), case:(nom ; acc)).
(podnev ; popodnev ; poslijepodnev ; prijepodnev) inflects neuter_oblique ---> @noun(neut, time).
plural_only paradigm [neuter_plural, 1+a ---> @pl(gen)].
(vrat ; leđ ; ust ; kol) inflects plural_only ---> @noun(neut, concrete).
djetet inflects neuter_oblique ---> @noun(neut, being).
dijete ---> (@noun(neut, being), @sg((nom ; acc ; voc))).

% These stand undeclined before another noun: web stranica.
(web ; internet ; online ; neto ; bruto ; gay ; rock ; pop ; jazz ; mini ; super ; top ; auto ; foto ; video ; audio
 ; eko ; 'TV') inflects invariable ---> (attribute, cost(2)).
attribute_before_noun drops attribute if \+ some(1, n).

% ---- Names

called(Type, Gender) macro (Type, gender:Gender, sort:being, adnominal:none, case:(direct ; dat ; loc ; ins ; voc)).
place(Gender) macro (place_name, gender:Gender, sort:concrete, adnominal:none, case:(direct ; dat ; loc ; ins)).

('Ivan' ; 'Josip' ; 'Stjepan' ; 'Tomislav' ; 'Goran' ; 'Zoran' ; 'Milan' ; 'Jovan' ; 'Marin' ; 'Damir' ; 'Igor'
 ; 'Filip' ; 'Boris' ; 'Miroslav' ; 'Tin' ; 'Lav' ; 'Mislav' ; 'Davor' ; 'Dragan' ; 'Matej' ; 'Antun' ; 'David')
  inflects being_singular ---> @called(given_name, animate).
(['Petr', 'Petar'] ; ['Aleksandr', 'Aleksandar']) inflects fleeting_being ---> @called(given_name, animate).
('Mark' ; 'Dark' ; 'Jank' ; 'Mirk' ; 'Željk' ; 'Slavk' ; 'Karl' ; 'Brank') inflects like_marko
  ---> @called(given_name, animate).
('Luk' ; 'Nikol' ; 'Ivic' ; 'Andrij') inflects like_ana ---> @called(given_name, animate).
('An' ; 'Marij' ; 'Ivan' ; 'Petr' ; 'Maj' ; 'Vesn' ; 'Jelen' ; 'Milen' ; 'Marin' ; 'Katarin' ; 'Lucij' ; 'Sanj'
 ; 'Nad' ; 'Mir' ; 'Iv' ; 'Tanj' ; 'Jasn' ; 'Sar' ; 'Martin' ; 'Milic' ; 'Marijan' ; 'Ev')
  inflects like_ana ---> @called(given_name, fem).

('Horvat' ; 'Kovač' ; 'Kovačević' ; 'Babić' ; 'Marić' ; 'Petrović' ; 'Novak' ; 'Jurić' ; 'Tolstoj' ; 'Ujević'
 ; 'Andrić') inflects being_singular ---> @called(surname, animate).
'Krlež' inflects like_ana ---> @called(surname, animate).
undeclined paradigm [1 ---> number:sg].
('Horvat' ; 'Kovač' ; 'Kovačević' ; 'Babić' ; 'Marić' ; 'Petrović' ; 'Novak' ; 'Jurić') inflects undeclined
  ---> (@called(surname, fem), cost(2)).

('Zagreb' ; 'Split' ; 'Osijek' ; 'Dubrovnik' ; 'Beograd' ; 'Pariz' ; 'London' ; 'Berlin' ; 'Beč' ; 'Rim' ; 'Jadran')
  inflects thing_singular ---> @place(inanimate).
['Zadr', 'Zadar'] inflects fleeting_thing ---> @place(inanimate).
('Europ' ; 'Pul' ; 'Istr' ; 'Dalmacij' ; 'Italij' ; 'Srbij' ; 'Bosn' ; 'Slovenij' ; 'Austrij' ; 'Sav')
  inflects like_ana ---> @place(fem).
velar_place paradigm [a_singular, before_i(1)+i ---> @sg((dat ; loc))].
('Rijek' ; 'Amerik') inflects velar_place ---> @place(fem).
('Hrvatsk' ; 'Njemačk' ; 'Francusk' ; 'Englesk' ; 'Mađarsk') inflects like_hrvatska ---> @place(fem).
'Sarajev' inflects neuter_singular ---> @place(neut).

% A language is named by its adjective: Učim hrvatski. Piše na engleskom.
(hrvatsk ; englesk ; njemačk ; francusk ; talijansk ; španjolsk ; rusk ; srpsk ; bosansk ; slovensk ; mađarsk ; češk
 ; poljsk ; kinesk ; japansk ; latinsk ; grčk) inflects like_hrvatski
  ---> (language_name, @agr((direct ; dat ; loc ; ins), sg, inanimate), sort:language, adnominal:none, cost(1)).
