noun(Lemma, Class) macro (noun_root, lemma:(a_ Lemma), harmony:Class).
root(Lemma, Class, Objects) macro (verb_root, lemma:(a_ Lemma), harmony:Class, objects:Objects).

ev ---> @noun(ev, front_flat).
el ---> @noun(el, front_flat).
göz ---> @noun(göz, front_round).
gün ---> @noun(gün, front_round).
kız ---> @noun(kız, back_flat).
kol ---> @noun(kol, back_round).
okul ---> @noun(okul, back_round).
oda ---> @noun(oda, back_flat).
kapı ---> @noun(kapı, back_flat).
masa ---> @noun(masa, back_flat).
araba ---> @noun(araba, back_flat).
bahçe ---> @noun(bahçe, front_flat).
deniz ---> @noun(deniz, front_flat).
köy ---> @noun(köy, front_round).
yol ---> @noun(yol, back_round).
dil ---> @noun(dil, front_flat).
diş ---> @noun(diş, front_flat).
baş ---> @noun(baş, back_flat).
kuş ---> @noun(kuş, back_round).
at ---> @noun(at, back_flat).
et ---> @noun(et, front_flat).
süt ---> @noun(süt, front_round).
gül ---> @noun(gül, front_round).
çiçek ---> @noun(çiçek, front_flat).
köpek ---> @noun(köpek, front_flat).
çocuk ---> @noun(çocuk, back_round).
ayak ---> @noun(ayak, back_flat).
kulak ---> @noun(kulak, back_flat).
bebek ---> @noun(bebek, front_flat).
ekmek ---> @noun(ekmek, front_flat).
balık ---> @noun(balık, back_flat).
sokak ---> @noun(sokak, back_flat).
yatak ---> @noun(yatak, back_flat).
tabak ---> @noun(tabak, back_flat).
bardak ---> @noun(bardak, back_flat).
kaşık ---> @noun(kaşık, back_flat).
gözlük ---> @noun(gözlük, front_round).
adam ---> @noun(adam, back_flat).
kadın ---> @noun(kadın, back_flat).
anne ---> @noun(anne, front_flat).
baba ---> @noun(baba, back_flat).
kardeş ---> @noun(kardeş, front_flat).
arkadaş ---> @noun(arkadaş, back_flat).
öğretmen ---> @noun(öğretmen, front_flat).
öğrenci ---> @noun(öğrenci, front_flat).
doktor ---> @noun(doktor, back_round).
komşu ---> @noun(komşu, back_round).
kedi ---> @noun(kedi, front_flat).
inek ---> @noun(inek, front_flat).
koyun ---> @noun(koyun, back_round).
tavuk ---> @noun(tavuk, back_round).
arı ---> @noun(arı, back_flat).
ayı ---> @noun(ayı, back_flat).
aslan ---> @noun(aslan, back_flat).
fare ---> @noun(fare, front_flat).
kuzu ---> @noun(kuzu, back_round).
orman ---> @noun(orman, back_flat).
dağ ---> @noun(dağ, back_flat).
göl ---> @noun(göl, front_round).
tepe ---> @noun(tepe, front_flat).
ada ---> @noun(ada, back_flat).
taş ---> @noun(taş, back_flat).
kum ---> @noun(kum, back_round).
toprak ---> @noun(toprak, back_flat).
yaprak ---> @noun(yaprak, back_flat).
dal ---> @noun(dal, back_flat).
çay ---> @noun(çay, back_flat).
kahve ---> @noun(kahve, front_flat).
elma ---> @noun(elma, back_flat).
üzüm ---> @noun(üzüm, front_round).
limon ---> @noun(limon, back_round).
soğan ---> @noun(soğan, back_flat).
biber ---> @noun(biber, front_flat).
tuz ---> @noun(tuz, back_round).
şeker ---> @noun(şeker, front_flat).
peynir ---> @noun(peynir, front_flat).
yumurta ---> @noun(yumurta, back_flat).
çorba ---> @noun(çorba, back_flat).
pasta ---> @noun(pasta, back_flat).
kalem ---> @noun(kalem, front_flat).
defter ---> @noun(defter, front_flat).
çanta ---> @noun(çanta, back_flat).
sıra ---> @noun(sıra, back_flat).
tahta ---> @noun(tahta, back_flat).
soru ---> @noun(soru, back_round).
ders ---> @noun(ders, front_flat).
sınıf ---> @noun(sınıf, back_flat).
okuyucu ---> @noun(okuyucu, back_round).
gazete ---> @noun(gazete, front_flat).
dergi ---> @noun(dergi, front_flat).
haber ---> @noun(haber, front_flat).
para ---> @noun(para, back_flat).
banka ---> @noun(banka, back_flat).
pazar ---> @noun(pazar, back_flat).
dükkan ---> @noun(dükkan, back_flat).
fırın ---> @noun(fırın, back_flat).
lokanta ---> @noun(lokanta, back_flat).
otel ---> @noun(otel, front_flat).
müze ---> @noun(müze, front_flat).
kule ---> @noun(kule, front_flat).
köprü ---> @noun(köprü, front_round).
liman ---> @noun(liman, back_flat).
gemi ---> @noun(gemi, front_flat).
tren ---> @noun(tren, front_flat).
uçak ---> @noun(uçak, back_flat).
otobüs ---> @noun(otobüs, front_round).
bisiklet ---> @noun(bisiklet, front_flat).
tekerlek ---> @noun(tekerlek, front_flat).
pencere ---> @noun(pencere, front_flat).
duvar ---> @noun(duvar, back_flat).
tavan ---> @noun(tavan, back_flat).
halı ---> @noun(halı, back_flat).
perde ---> @noun(perde, front_flat).
lamba ---> @noun(lamba, back_flat).
ayna ---> @noun(ayna, back_flat).
sandalye ---> @noun(sandalye, front_flat).
koltuk ---> @noun(koltuk, back_round).
yastık ---> @noun(yastık, back_flat).
yorgan ---> @noun(yorgan, back_flat).
havlu ---> @noun(havlu, back_round).
sabun ---> @noun(sabun, back_round).
tarak ---> @noun(tarak, back_flat).
gömlek ---> @noun(gömlek, front_flat).
ceket ---> @noun(ceket, front_flat).
elbise ---> @noun(elbise, front_flat).
şapka ---> @noun(şapka, back_flat).
ayakkabı ---> @noun(ayakkabı, back_flat).
çizme ---> @noun(çizme, front_flat).
kemer ---> @noun(kemer, front_flat).
düğme ---> @noun(düğme, front_flat).
iğne ---> @noun(iğne, front_flat).
makas ---> @noun(makas, back_flat).
bıçak ---> @noun(bıçak, back_flat).
çatal ---> @noun(çatal, back_flat).
tencere ---> @noun(tencere, front_flat).
şişe ---> @noun(şişe, front_flat).
kutu ---> @noun(kutu, back_round).
sepet ---> @noun(sepet, front_flat).
torba ---> @noun(torba, back_flat).
ip ---> @noun(ip, front_flat).
zincir ---> @noun(zincir, front_flat).
anahtar ---> @noun(anahtar, back_flat).
çekmece ---> @noun(çekmece, front_flat).
bulut ---> @noun(bulut, back_round).
yağmur ---> @noun(yağmur, back_round).
kar ---> @noun(kar, back_flat).
rüzgar ---> @noun(rüzgar, back_flat).
güneş ---> @noun(güneş, front_flat).
ay ---> @noun(ay, back_flat).
yıldız ---> @noun(yıldız, back_flat).
gece ---> @noun(gece, front_flat).
sabah ---> @noun(sabah, back_flat).
akşam ---> @noun(akşam, back_flat).
hafta ---> @noun(hafta, back_flat).
yıl ---> @noun(yıl, back_flat).
yaz ---> @noun(yaz, back_flat).
kış ---> @noun(kış, back_flat).
bayram ---> @noun(bayram, back_flat).
oyun ---> @noun(oyun, back_round).
şarkı ---> @noun(şarkı, back_flat).
masal ---> @noun(masal, back_flat).
rüya ---> @noun(rüya, back_flat).
ses ---> @noun(ses, front_flat).
ışık ---> @noun(ışık, back_flat).
gölge ---> @noun(gölge, front_flat).
ateş ---> @noun(ateş, front_flat).
duman ---> @noun(duman, back_flat).
kömür ---> @noun(kömür, front_round).
demir ---> @noun(demir, front_flat).
altın ---> @noun(altın, back_flat).
gümüş ---> @noun(gümüş, front_round).
bakır ---> @noun(bakır, back_flat).
cam ---> @noun(cam, back_flat).
kaya ---> @noun(kaya, back_flat).
tarla ---> @noun(tarla, back_flat).
bostan ---> @noun(bostan, back_flat).
bakkal ---> @noun(bakkal, back_flat).
balkon ---> @noun(balkon, back_round).
berber ---> @noun(berber, front_flat).
böcek ---> @noun(böcek, front_flat).
börek ---> @noun(börek, front_flat).
cadde ---> @noun(cadde, front_flat).
ceviz ---> @noun(ceviz, front_flat).
çadır ---> @noun(çadır, back_flat).
çarşı ---> @noun(çarşı, back_flat).
çiftçi ---> @noun(çiftçi, front_flat).
dayı ---> @noun(dayı, back_flat).
dere ---> @noun(dere, front_flat).
deve ---> @noun(deve, front_flat).
domates ---> @noun(domates, front_flat).
düğün ---> @noun(düğün, front_round).
eşek ---> @noun(eşek, front_flat).
etek ---> @noun(etek, front_flat).
fincan ---> @noun(fincan, back_flat).
fındık ---> @noun(fındık, back_flat).
gemici ---> @noun(gemici, front_flat).
göçmen ---> @noun(göçmen, front_flat).
harita ---> @noun(harita, back_flat).
hasta ---> @noun(hasta, back_flat).
horoz ---> @noun(horoz, back_round).
hırka ---> @noun(hırka, back_flat).
iskele ---> @noun(iskele, front_flat).
işçi ---> @noun(işçi, front_flat).
kafes ---> @noun(kafes, front_flat).
kamyon ---> @noun(kamyon, back_round).
kaptan ---> @noun(kaptan, back_flat).
karpuz ---> @noun(karpuz, back_round).
kavun ---> @noun(kavun, back_round).
kayık ---> @noun(kayık, back_flat).
kepçe ---> @noun(kepçe, front_flat).
kiraz ---> @noun(kiraz, back_flat).
kilim ---> @noun(kilim, front_flat).
kova ---> @noun(kova, back_flat).
kuyu ---> @noun(kuyu, back_round).
kürek ---> @noun(kürek, front_flat).
maymun ---> @noun(maymun, back_round).
mendil ---> @noun(mendil, front_flat).
merdiven ---> @noun(merdiven, front_flat).
meyve ---> @noun(meyve, front_flat).
minder ---> @noun(minder, front_flat).
mutfak ---> @noun(mutfak, back_flat).
nane ---> @noun(nane, front_flat).
ördek ---> @noun(ördek, front_flat).
paket ---> @noun(paket, front_flat).
palto ---> @noun(palto, back_round).
patates ---> @noun(patates, front_flat).
pınar ---> @noun(pınar, back_flat).
postacı ---> @noun(postacı, back_flat).
reçel ---> @noun(reçel, front_flat).
ressam ---> @noun(ressam, back_flat).
saray ---> @noun(saray, back_flat).
sebze ---> @noun(sebze, front_flat).
sinek ---> @noun(sinek, front_flat).
sofra ---> @noun(sofra, back_flat).
şoför ---> @noun(şoför, front_round).
tavşan ---> @noun(tavşan, back_flat).
teyze ---> @noun(teyze, front_flat).
tilki ---> @noun(tilki, front_flat).
tulum ---> @noun(tulum, back_round).
turist ---> @noun(turist, front_flat).
vapur ---> @noun(vapur, back_round).
yelek ---> @noun(yelek, front_flat).
yolcu ---> @noun(yolcu, back_round).
zeytin ---> @noun(zeytin, front_flat).

gel ---> @root(gel, front_flat, []).
koş ---> @root(koş, back_round, []).
gül ---> @root(gül, front_round, []).
uyu ---> @root(uyu, back_round, []).
otur ---> @root(otur, back_round, []).
düş ---> @root(düş, front_round, []).
çalış ---> @root(çalış, back_flat, []).
yürü ---> @root(yürü, front_round, []).
dur ---> @root(dur, back_round, []).
kal ---> @root(kal, back_flat, []).
yaşa ---> @root(yaşa, back_flat, []).
ağla ---> @root(ağla, back_flat, []).
bekle ---> @root(bekle, front_flat, []).
dinlen ---> @root(dinlen, front_flat, []).
konuş ---> @root(konuş, back_round, []).
uç ---> @root(uç, back_round, []).
yüz ---> @root(yüz, front_round, []).
büyü ---> @root(büyü, front_round, []).
gör ---> @root(gör, front_round, [acc]).
al ---> @root(al, back_flat, [acc]).
sev ---> @root(sev, front_flat, [acc]).
oku ---> @root(oku, back_round, [acc]).
yaz ---> @root(yaz, back_flat, [acc]).
bul ---> @root(bul, back_round, [acc]).
aç ---> @root(aç, back_flat, [acc]).
kır ---> @root(kır, back_flat, [acc]).
sil ---> @root(sil, front_flat, [acc]).
tut ---> @root(tut, back_round, [acc]).
çek ---> @root(çek, front_flat, [acc]).
sat ---> @root(sat, back_flat, [acc]).
iç ---> @root(iç, front_flat, [acc]).
bil ---> @root(bil, front_flat, [acc]).
anla ---> @root(anla, back_flat, [acc]).
ara ---> @root(ara, back_flat, [acc]).
yıka ---> @root(yıka, back_flat, [acc]).
boya ---> @root(boya, back_flat, [acc]).
kes ---> @root(kes, front_flat, [acc]).
taşı ---> @root(taşı, back_flat, [acc]).
bak ---> @root(bak, back_flat, [dat]).
inan ---> @root(inan, back_flat, [dat]).
bin ---> @root(bin, front_flat, [dat]).
gir ---> @root(gir, front_flat, [dat]).
dön ---> @root(dön, front_round, [dat]).
ver ---> @root(ver, front_flat, [dat, acc]).
göster ---> @root(göster, front_flat, [dat, acc]).
getir ---> @root(getir, front_flat, [dat, acc]).
gönder ---> @root(gönder, front_flat, [dat, acc]).
sor ---> @root(sor, back_round, [dat, acc]).
kork ---> @root(kork, back_round, [abl]).
çık ---> @root(çık, back_flat, [abl]).
kaç ---> @root(kaç, back_flat, [abl]).
