% Verbs, by frame and conjugation.

% ---- Frames

valency(Object, Oblique, Need) macro (@frame(nom, Object, Oblique, Need), reflexive:without_se).
plain(Object, Oblique, Need) macro (verb, @valency(Object, Oblique, Need), governs:none).
with_se(Object, Oblique, Need) macro (verb, @frame(nom, Object, Oblique, Need), reflexive:wants_se).

intransitive      macro @plain(none, none, nothing).                          % spava
motion            macro @plain(none, dat, nothing).                           % dolazi (bratu)
transitive        macro @plain(acc, none, an_object).                         % voli brata
activity          macro @plain(acc, recipient, nothing).                      % čita (bratu) (knjigu)
giving            macro @plain(acc, dat, an_object).                          % daje (bratu) knjigu
saying            macro (@activity ; @plain(reported, dat, an_object)).       % kaže (bratu) da spava
perceiving        macro (@plain(acc, none, nothing) ; @plain(reported, none, an_object)).   % vidi da spava
asking            macro (@plain(acc, none, nothing) ; @plain(acc, complement, an_oblique)). % moli ga da spava
with_dative       macro @plain(none, dat, an_oblique).                        % pripada bratu
with_instrumental macro @plain(none, ins, an_oblique).                        % vlada zemljom
depriving         macro @plain(acc, gen, an_object).                          % lišava brata slobode
reflexive(Case)   macro (@with_se(none, Case, nothing), governs:none).        % smije se (bratu)
reacting(Case)    macro (@reflexive(Case) ; @with_se_and_clause).             % čudi se bratu, čudi se da spava
feeling(Case)     macro (@with_se(none, Case, nothing), governs:long ; @with_se_and_clause).   % also: boji se doći
with_se_and_clause macro (@with_se(declarative, none, an_object), governs:none).
becoming          macro (@plain(agreeing, dat, an_object) ; @with_instrumental).   % postaje učitelj, učiteljem

% Verbs that join an infinitive in one complex. They also take a clause, or an infinitive with its own clitics.
raising(Object, Need) macro (@valency(Object, none, Need), governs:long).
modal           macro (verb, @raising(wanted, nothing)).                      % mora čitati
wishing(Clause) macro (verb, @raising(Clause, an_object) ; @transitive).      % želi čitati, želi knjigu
knowing         macro (verb, @raising(object_clause, nothing) ; @transitive). % zna čitati, zna da spava

% ---- Biti and htjeti

% Biti is the copula, and the auxiliary of the perfect.
be(Need) macro (@frame(nom, agreeing, dat, Need), reflexive:without_se).
be_or_have(Need) macro (@be(Need), governs:participle).
only_auxiliary(Form) macro (@valency(none, none, a_verb), governs:Form).

sam_si paradigm [1+sam ---> @present(first, sg), 1+si ---> @present(second, sg), 1+smo ---> @present(first, pl),
                 1+ste ---> @present(second, pl), 1+su ---> @present(third, pl)].

sam ---> (auxiliary, @present(first, sg), gender:natural, @be_or_have(always_a_predicate)).
si  ---> (auxiliary, @present(second, sg), gender:natural, @be_or_have(always_a_predicate)).
je  ---> (je, @present(third, sg), @be_or_have(always_a_predicate)).
smo ---> (auxiliary, @present(first, pl), gender:natural, @be_or_have(always_a_predicate)).
ste ---> (auxiliary, @present(second, pl), gender:natural, @be_or_have(always_a_predicate)).
su  ---> (auxiliary, @present(third, pl), @be_or_have(always_a_predicate)).

% The stressed and the negative forms are no clitics.
je inflects sam_si ---> (paired_verb, @be_or_have(rather_a_predicate)).
jest  ---> (paired_verb, @present(third, sg), @be_or_have(rather_a_predicate)).
jeste ---> (paired_verb, @present(third, sg), @be_or_have(rather_a_predicate)).
ni inflects sam_si ---> (negative_verb, @be_or_have(rather_a_predicate)).
nije ---> (negative_verb, @present(third, sg), @be_or_have(rather_a_predicate)).

biti_finite paradigm [e_present, 2+o ---> @past(sg, masc), 2+la ---> @past_in_a, 2+lo ---> @past(sg, neut),
                      2+li ---> @past(pl, masc), 2+le ---> @past(pl, fem)].
biti_rest paradigm [commands, 2+ti ---> form:long, 2+t ---> form:clipped].
[bud, bi] inflects biti_finite ---> (verb, @be_or_have(always_a_predicate)).
[bud, bi] inflects biti_rest ---> (verb, @be(always_a_predicate), governs:none).

% Bi stands for every person in speech, but the standard has it only for these.
% With an object and no verb it means 'would like': Ja bih kavu.
would macro (conditional, (@only_auxiliary(participle)
                          ; @frame(nom, acc, none, an_object), governs:none, reflexive:never_se, cost(3))).
bih   ---> (@would, @present(first, sg)).
bi    ---> (@would, form:indicative, (person:second, number:sg ; person:third)).
bismo ---> (@would, @present(first, pl)).
biste ---> (@would, @present(second, pl)).

willing macro (@raising(wanted, nothing) ; @valency(acc, none, an_object), governs:none).
ću_ćeš paradigm [1+u ---> @present(first, sg), e_endings, 1+e ---> @present(third, pl)].
ć   inflects ću_ćeš ---> (auxiliary, @only_auxiliary(infinitive)).
hoć inflects ću_ćeš ---> (paired_verb, @willing).
neć inflects ću_ćeš
  ---> (negative_verb, (@only_auxiliary(long) ; (@valency(wanted, none, nothing) ; @valency(acc, none, an_object)), governs:none)).
[hoć, htjeti, htio, htje, htjet] inflects principal_parts ---> @wishing(wanted).

% Verbs with only an imperative: Nemoj spavati! Hajde da idemo! Hajdemo u kino!
nemoj inflects commands ---> (negative_verb, @raising(wanted, nothing)).
urging paradigm [1 ---> @command(second, sg), 1+mo ---> @command(first, pl), 1+te ---> @command(second, pl)].
(hajde ; ajde) inflects urging ---> (paired_verb, @valency(wanted, dat, nothing), governs:long).
izvol inflects commands ---> (paired_verb, @valency(acc, none, nothing), governs:long).

% ---- Other irregular verbs

moći_forms paradigm [e_endings, principal_parts].
[mož, moći, mogao, mog] inflects moći_forms ---> @modal.
mogu ---> (@modal, (@present(first, sg) ; @present(third, pl))).

smjeti_forms paradigm [e_present, principal_parts].
[smij, smjeti, smio, smje, smjet] inflects smjeti_forms ---> @modal.
[razumij, razumjeti, razumio, razumje, razumjet] inflects smjeti_forms ---> @perceiving.

% Imati has a negative present of its own, and both also mean 'there is (no)': Nema kruha.
existential macro (@frame(none, gen, none, an_object), governs:none, reflexive:without_se).
imati_rest paradigm [a_past, 1+ajući ---> form:converb].
im  inflects imati_rest ---> @transitive.
im  inflects a_present ---> (paired_verb, @valency(acc, none, an_object), governs:none).
nem inflects a_present ---> (negative_verb, @valency((acc ; gen), none, an_object), governs:none).
ima  ---> (paired_verb, @present(third, sg), @existential).
ima  ---> (paired_verb, @present(third, sg), @valency(none, none, nothing), governs:none, cost(4)).
nema ---> (negative_verb, @present(third, sg), @existential).

% Their other tenses come from biti: Nije bilo vode. Bit će kiše.
impersonal_biti paradigm [1+lo ---> @past(sg, neut), 1+ti ---> form:long, 1+t ---> form:clipped].
bi inflects impersonal_biti ---> (verb, @subject_agr(third, sg, neut), @existential, cost(1)).

% Verbs in -ći whose stem ends in k: rečem, reku, reci.
reći_forms paradigm [1+em ---> @present(first, sg), e_endings, principal_parts].
velar_commands paradigm [before_i(1)+i ---> @command(second, sg), before_i(1)+imo ---> @command(first, pl),
                         before_i(1)+ite ---> @command(second, pl)].
velar_forms paradigm [1+u ---> @present(third, pl), velar_commands].
[reč, reći, rekao, rek] inflects reći_forms ---> @saying.
rek inflects velar_forms ---> @saying.
([peč, peći, pekao, pek] ; [ispeč, ispeći, ispekao, ispek]) inflects reći_forms ---> @activity.
(pek ; ispek) inflects velar_forms ---> @activity.
([tuč, tući, tukao, tuk] ; [vuč, vući, vukao, vuk] ; [obuč, obući, obukao, obuk]) inflects reći_forms ---> @transitive.
(tuk ; vuk ; obuk) inflects velar_forms ---> @transitive.

% ---- Verbs in -ati, -am

(sj ; spav ; šet ; pliv ; hod ; odmar ; ruč ; večer ; kuc ; funkcionir ; razgovar ; razmišlj ; kampir ; telefonir)
  inflects like_čitati ---> @intransitive.
(pad ; smet) inflects like_čitati ---> @motion.
(čit ; pjev ; kuh ; svir ; igr ; crt ; prič ; plać ; studir ; sprem ; otvar ; zatvar ; parkir ; kopir ; ponavlj ; vježb
 ; fotografir) inflects like_čitati ---> @activity.
(gled ; sluš ; ček ; sanj) inflects like_čitati ---> @perceiving.
(čuv ; bir ; obožav ; pozdravlj ; mijenj ; uzim ; analizir ; organizir ; rješav ; zanim ; rezervir ; prim ; završav
 ; zaboravlj ; pokriv) inflects like_čitati ---> @transitive.
(vrać ; predstavlj ; poklanj ; ostavlj ; popravlj) inflects like_čitati ---> @giving.
(odgovar ; objašnjav ; javlj ; čestit ; obećav) inflects like_čitati ---> @saying.
pripad inflects like_čitati ---> @with_dative.
(vlad ; upravlj) inflects like_čitati ---> @with_instrumental.
(mor ; namjerav ; pokušav) inflects like_čitati ---> @modal.
planir inflects like_čitati ---> @wishing(wanted).
treb inflects like_čitati ---> (@modal ; @transitive ; @with_dative).
zn inflects like_čitati ---> @knowing.
pit inflects like_čitati ---> @asking.
smatr inflects like_čitati ---> (@plain(acc, ins, an_object) ; @plain(declarative, none, an_object)).
košt inflects like_čitati ---> @plain(acc, none, nothing).
osjeć inflects like_čitati ---> (@perceiving ; @with_se(agreeing, none, an_object), governs:none).
izgled inflects like_čitati ---> @becoming.
(sviđ ; događ ; obrać ; ispričav ; dopad) inflects like_čitati ---> @reflexive(dat).
(igr ; šet ; odmar ; svađ ; kup ; tušir ; sunč) inflects like_čitati ---> (@reflexive(none), cost(1)).
sjeć inflects like_čitati ---> @reacting(gen).
nad inflects like_čitati ---> @feeling(dat).

(d ; prod ; izd ; pred ; dod ; pročit ; otpjev ; skuh ; nacrt ; isprič) inflects like_pročitati ---> @giving.
(ugled ; pogled ; upozn ; prepozn ; doček ; sačuv ; posluš ; prob ; zaključ ; otključ) inflects like_pročitati
  ---> @transitive.
(sazn ; prizn ; obeć) inflects like_pročitati ---> @saying.
priček inflects like_pročitati ---> @perceiving.
pokuš inflects like_pročitati ---> @wishing(wanted).

% ---- Verbs in -iti, -jeti and -ati, with -im

(dolaz ; odlaz ; prilaz ; ulaz ; izlaz ; prolaz ; sud ; služ ; silaz ; polaz) inflects like_raditi ---> @motion.
(kasn ; žur ; borav ; kiš ; snijež ; zvon) inflects like_raditi ---> @intransitive.
(rad ; uč ; voz ; grad ; čist ; prevod ; puš) inflects like_raditi ---> @activity.
(nos ; donos ; nud ; traž ; vod ; prav ; dijel ; odvoz ; dovoz) inflects like_raditi ---> @giving.
(mrz ; ljub ; hval ; prat ; cijen ; gub ; bud ; hran ; bran ; korist ; nalaz ; lov ; troš ; suš ; mjer)
  inflects like_raditi ---> @transitive.
(govor ; tvrd) inflects like_raditi ---> @saying.
(misl ; pamt ; paz) inflects like_raditi ---> @perceiving.
mol inflects like_raditi ---> @asking.
prijet inflects like_raditi ---> @with_dative.
(div ; čud ; vesel ; žal ; čin) inflects like_raditi ---> @reacting(dat).
bav inflects like_raditi ---> @reflexive(ins).
(bor ; šal ; ljut) inflects like_raditi ---> @reflexive(none).

(kup ; poklon ; vrat ; posud ; ponud ; predstav ; ostav ; plat ; otvor ; zatvor ; naprav ; poprav ; bac ; priprem
 ; preporuč ; uruč ; sagrad ; izgrad ; stav ; slom ; učin ; urad ; posvet ; očist ; naruč ; uključ ; isključ ; spust
 ; pust ; zamijen ; podijel) inflects like_kupiti ---> @giving.
(upal ; ugas ; uništ ; prevar ; ulov ; posjet ; poljub ; udar ; izgub ; pozdrav ; uhvat ; probud ; pohval ; zagrl
 ; spas ; riješ ; promijen ; osvoj ; uhit ; objav ; rod ; nahran ; potroš ; prim ; napust ; zaustav ; provjer ; potraž)
  inflects like_kupiti ---> @transitive.
(zamol ; uvjer ; podsjet ; prisil) inflects like_kupiti ---> @asking.
(odgovor ; izjav ; objasn ; jav ; potvrd ; oprost ; dopust ; nared ; predlož ; zahval) inflects like_kupiti
  ---> @saying.
(primijet ; shvat ; osjet ; pobijed ; zapamt ; pomisl ; zamisl) inflects like_kupiti ---> @perceiving.
(zaborav ; odluč ; nauč ; nastav ; završ) inflects like_kupiti
  ---> @knowing.
(liš ; oslobod) inflects like_kupiti ---> @depriving.
(skoč ; zakasn ; požur ; pogriješ ; ozdrav) inflects like_kupiti ---> @intransitive.
(sjet ; uplaš ; usud) inflects like_kupiti ---> @feeling(gen).
(dogod ; pridruž ; približ ; obrat ; jav) inflects like_kupiti ---> @reflexive(dat).
(vrat ; pojav ; zaljub ; ožen ; odmor ; presel ; prehlad ; naljut ; dogovor ; umor) inflects like_kupiti
  ---> @reflexive(none).

[vid, vidje] inflects like_vidjeti ---> @perceiving.
([vol, volje] ; [žel, želje]) inflects like_vidjeti ---> @wishing(wanted).
[žel, želje] inflects like_vidjeti ---> (@plain(acc, dat, an_oblique), cost(1)).
([živ, živje] ; [sjed, sjedje] ; [let, letje] ; [šut, šutje] ; [gor, gorje]) inflects like_vidjeti ---> @intransitive.
[bol, bolje] inflects like_vidjeti ---> @transitive.
[zavid, zavidje] inflects like_vidjeti ---> @with_dative.
[svid, svidje] inflects like_vidjeti ---> @reflexive(dat).
[stid, stidje] inflects like_vidjeti ---> @feeling(gen).

([trč, trča] ; [lež, leža] ; [stoj, staja] ; [postoj, postoja] ; [bjež, bježa] ; [zasp, zaspa] ; [kleč, kleča])
  inflects like_držati ---> @intransitive.
[drž, drža] inflects like_držati ---> @giving.
[boj, boja] inflects like_držati ---> @feeling(gen).

% ---- Verbs with -em

([plač, plaka] ; [pleš, plesa] ; [laj, laja] ; [putuj, putova] ; [stanuj, stanova] ; [skač, skaka] ; [vič, vika]
 ; [sudjeluj, sudjelova] ; [traj, traja] ; [doručkuj, doručkova] ; [diš, disa] ; [kašlj, kašlja] ; [ustaj, ustaja]
 ; [miriš, mirisa]) inflects like_pisati ---> @intransitive.
([piš, pisa] ; [pij, pi] ; [per, pra] ; [kupuj, kupova] ; [prodaj, prodava] ; [predaj, predava])
  inflects like_pisati ---> @activity.
([daj, dava] ; [šalj, sla] ; [pokazuj, pokaziva] ; [daruj, darova] ; [posuđuj, posuđiva]) inflects like_pisati
  ---> @giving.
([zov, zva] ; [poznaj, poznava] ; [poštuj, poštova] ; [posjećuj, posjećiva] ; [ber, bra] ; [briš, brisa] ; [rež, reza]
 ; [upoznaj, upoznava] ; [naručuj, naručiva]) inflects like_pisati ---> @transitive.
([čuj, ču] ; [očekuj, očekiva]) inflects like_pisati ---> @perceiving.
([pomaž, pomaga] ; [vjeruj, vjerova] ; [laž, laga] ; [zahvaljuj, zahvaljiva]) inflects like_pisati
  ---> @plain(declarative, dat, nothing).
[nedostaj, nedostaja] inflects like_pisati ---> @motion.
([postaj, postaja] ; [ostaj, ostaja]) inflects like_pisati ---> @becoming.
([počinj, počinja] ; [prestaj, prestaja]) inflects like_pisati ---> (@modal ; @transitive).
([smij, smija] ; [raduj, radova]) inflects like_pisati ---> @reflexive(dat).
[zov, zva] inflects like_pisati
  ---> (@with_se(agreeing, recipient, an_object), governs:none).

([napiš, napisa] ; [pošalj, posla] ; [popij, popi] ; [oper, opra] ; [uzm, uze] ; [oduzm, oduze] ; [razbij, razbi]
 ; [potpiš, potpisa] ; [opiš, opisa] ; [sakrij, sakri] ; [zapiš, zapisa] ; [skin, skinu] ; [obriš, obrisa]
 ; [ispij, ispi]) inflects like_napisati ---> @giving.
([pozov, pozva] ; [nazov, nazva] ; [ubij, ubi] ; [dobij, dobi] ; [izaber, izabra] ; [okren, okrenu] ; [spomen, spomenu])
  inflects like_napisati ---> @transitive.
([kaž, kaza] ; [pokaž, pokaza] ; [dokaž, dokaza] ; [otkrij, otkri]) inflects like_napisati ---> @saying.
([ustan, usta] ; [nestan, nesta] ; [stan, sta] ; [padn, pa] ; [kren, krenu]) inflects like_napisati ---> @intransitive.
([postan, posta] ; [ostan, osta]) inflects like_napisati ---> @becoming.
([počn, poče] ; [prestan, presta]) inflects like_napisati ---> (@modal ; @transitive).
[brin, brinu] inflects like_pisati ---> (@plain(acc, none, nothing) ; @reflexive(none)).
[slaž, slaga] inflects like_pisati ---> (@transitive ; @reacting(none)).
[nasmij, nasmija] inflects like_napisati ---> @reflexive(dat).

([dođ, doći, došao, doš] ; [od, otići, otišao, otiš] ; [uđ, ući, ušao, uš] ; [izađ, izaći, izašao, izaš]
 ; [priđ, prići, prišao, priš] ; [pođ, poći, pošao, poš] ; [prođ, proći, prošao, proš] ; [stign, stići, stigao, stig]
 ; [pobjegn, pobjeći, pobjegao, pobjeg] ; [umr, umrijeti, umro, umr, umrijet] ; [siđ, sići, sišao, siš])
  inflects like_jesti ---> @motion.
[id, ići, išao, iš] inflects like_jesti ---> (verb, @valency(none, dat, nothing), governs:long).
([sjedn, sjesti, sjeo, sje, sjest] ; [rast, rasti, rastao, ras, rast] ; [legn, leći, legao, leg])
  inflects like_jesti ---> @intransitive.
[jed, jesti, jeo, je, jest] inflects like_jesti ---> @activity.
([pojed, pojesti, pojeo, poje, pojest] ; [dones, donijeti, donio, donije, donijet] ; [nađ, naći, našao, naš]
 ; [odnes, odnijeti, odnio, odnije, odnijet] ; [ukrad, ukrasti, ukrao, ukra, ukrast]
 ; [doved, dovesti, doveo, dove, dovest] ; [preved, prevesti, preveo, preve, prevest]
 ; [pronađ, pronaći, pronašao, pronaš]) inflects like_jesti ---> @giving.
([sretn, sresti, sreo, sre, srest] ; [ugriz, ugristi, ugrizao, ugriz, ugrist]
 ; [proved, provesti, proveo, prove, provest] ; [podign, podići, podigao, podig] ; [prijeđ, prijeći, prešao, preš])
  inflects like_jesti ---> @transitive.
[pomogn, pomoći, pomogao, pomog] inflects like_jesti ---> @plain(declarative, dat, nothing).
pomog inflects velar_commands ---> @plain(declarative, dat, nothing).
[uspij, uspjeti, uspio, uspje, uspjet] inflects like_jesti ---> @modal.

% ---- Further frames

% Verbs that also do without their object: To vodi u rat. Ivan je izgubio.
absolute macro (@plain(none, dat, nothing), cost(1)).
(bir ; mijenj ; završav ; zaboravlj ; uzim ; prim ; vrać ; vlad ; upravlj) inflects like_čitati ---> @absolute.
(pogled ; posluš ; prob ; dod) inflects like_pročitati ---> @absolute.
(vod ; traž ; prat ; gub ; korist ; lov ; troš ; nos ; dijel) inflects like_raditi ---> @absolute.
(izgub ; plat ; udar ; rod ; provjer ; otvor ; zatvor ; promijen ; naprav ; naruč ; kup ; objav)
  inflects like_kupiti ---> @absolute.
([dobij, dobi] ; [nazov, nazva] ; [napiš, napisa] ; [potpiš, potpisa] ; [izaber, izabra]) inflects like_napisati
  ---> @absolute.
([zov, zva] ; [pokazuj, pokaziva]) inflects like_pisati ---> @absolute.
([doved, dovesti, doveo, dove, dovest] ; [prijeđ, prijeći, prešao, preš]) inflects like_jesti ---> @absolute.
([ostan, osta] ; [stan, sta] ; [kren, krenu]) inflects like_napisati ---> (verb, @valency(none, dat, nothing), governs:long).
[ostaj, ostaja] inflects like_pisati ---> (verb, @valency(none, dat, nothing), governs:long).
izgled inflects like_čitati ---> (@plain(declarative, dat, nothing), cost(1)).

% Verbs that also take a clause: Traži da dođem.
also_clause macro (@plain(reported, dat, an_object), cost(1)).
(dod ; pročit ; isprič ; pogled) inflects like_pročitati ---> @also_clause.
zaključ inflects like_pročitati ---> (@also_clause ; @absolute).
(prič ; ponavlj ; razmišlj ; čit) inflects like_čitati ---> @also_clause.
smatr inflects like_čitati ---> @absolute.
(traž ; uč) inflects like_raditi ---> @also_clause.
(objav ; provjer ; preporuč ; ponud ; dogovor) inflects like_kupiti ---> @also_clause.
([pokazuj, pokaziva] ; [piš, pisa]) inflects like_pisati ---> @also_clause.
([napiš, napisa] ; [spomen, spomenu]) inflects like_napisati ---> @also_clause.
pit inflects like_čitati ---> (@with_se(reported, none, nothing), governs:none).
sprem inflects like_čitati ---> (@feeling(none), cost(1)).
čud inflects like_raditi ---> (@frame(complement, acc, none, nothing), verb, reflexive:without_se, governs:none, cost(1)).
(dogod ; dogovor) inflects like_kupiti ---> @with_se_and_clause.
događ inflects like_čitati ---> @with_se_and_clause.
[pozov, pozva] inflects like_napisati ---> @asking.

% Verbs that also take an object: Prošao je ispit. Stoji sto eura.
also_object macro (@plain(acc, dat, an_object), cost(1)).
(prolaz ; služ ; čin) inflects like_raditi ---> @also_object.
(šet ; ruč ; večer ; odmar ; smet ; treb) inflects like_čitati ---> @also_object.
dogovor inflects like_kupiti ---> @also_object.
[prođ, proći, prošao, proš] inflects like_jesti ---> @also_object.
[živ, živje] inflects like_vidjeti ---> @also_object.
[stoj, staja] inflects like_držati ---> (@also_object ; @absolute).
[pleš, plesa] inflects like_pisati ---> @also_object.

% Verbs that also take an infinitive: Pomogao mi je nositi torbu. Došao je vidjeti Anu.
also_infinitive macro (verb, @valency(infinitival, dat, an_object), governs:long, cost(1)).
([pomogn, pomoći, pomogao, pomog] ; [dođ, doći, došao, doš] ; [od, otići, otišao, otiš] ; [stign, stići, stigao, stig])
  inflects like_jesti ---> @also_infinitive.
[pomaž, pomaga] inflects like_pisati ---> @also_infinitive.
(d ; obeć) inflects like_pročitati ---> @also_infinitive.
(uč ; misl) inflects like_raditi ---> @also_infinitive.
(dopust ; predlož) inflects like_kupiti ---> @also_infinitive.

% Verbs that say what their object is, or their subject with se: Čini ga sretnim. Čini se dobar. Čini mi se da spava.
making macro (@plain(acc, ins, an_object), cost(1)).
seeming macro (@with_se((agreeing ; declarative), dat, an_object), governs:none).
čin inflects like_raditi ---> (@making ; @seeming).
(učin ; ostav) inflects like_kupiti ---> @making.
učin inflects like_kupiti ---> @seeming.
([nazov, nazva] ; [pokaž, pokaza]) inflects like_napisati ---> @making.
[zov, zva] inflects like_pisati ---> @making.
