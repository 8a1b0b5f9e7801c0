% Prepositions, conjunctions, particles, adverbs and punctuation.

% ---- Prepositions

% A phrase that leans to nouns can modify any of them (Ivan iz Splita); the others modify no person.
of_nouns(Case)  macro (p, takes:Case, tends:to_noun).
of_either(Case) macro (p, takes:Case, tends:to_either, fits:lifeless).
of_verbs(Case)  macro (p, takes:Case, tends:to_verb, fits:lifeless).

(od ; iz ; bez ; protiv ; između ; poput ; s ; sa ; oko ; diljem ; širom) inflects invariable ---> @of_nouns(gen).
('do' ; kod ; blizu ; pokraj ; kraj ; pored ; ispod ; iznad ; ispred ; iza ; izvan ; unutar ; preko
 ; duž ; uoči ; nasred ; nadomak ; podno ; ponad ; povrh ; van ; glede ; nakraj ; navrh ; naspram ; poviše)
  inflects invariable ---> @of_either(gen).
(zbog ; radi ; nakon ; poslije ; prije ; tijekom ; tokom ; osim ; umjesto ; uslijed ; usred ; mimo ; pomoću ; putem
 ; prilikom ; prigodom ; povodom ; početkom ; sredinom ; krajem ; koncem ; temeljem) inflects invariable ---> @of_verbs(gen).
(k ; ka ; nasuprot)                     inflects invariable ---> @of_either(dat).
(unatoč ; usprkos ; zahvaljujući ; sukladno)
      inflects invariable ---> @of_verbs(dat).
za                                      inflects invariable ---> @of_nouns(acc).
(u ; na ; kroz ; uz ; uza ; niz ; među ; kroza) inflects invariable ---> @of_either(acc).
(po ; o ; pod ; nad ; pred)             inflects invariable ---> @of_verbs(acc).
o                                       inflects invariable ---> @of_nouns(loc).
(u ; na ; prema)                        inflects invariable ---> @of_either(loc).
(po ; pri)                              inflects invariable ---> @of_verbs(loc).
(nad ; među)                            inflects invariable ---> @of_nouns(ins).
(s ; sa ; za ; pod ; pred ; poda ; preda)      inflects invariable ---> @of_either(ins).

(kao ; nego ; negoli) inflects invariable ---> (comparison, tends:to_verb, fits:lifeless).

% ---- Conjunctions

% I, a and ni cannot host clitics; the strong conjunctions can.
i    ---> (weak_conjunction, joint:pl).
ni   ---> weak_conjunction.
a    ---> (clause_conjunction ; contrast).
te   ---> (strong_conjunction, joint:pl).
(ili ; ali ; pa ; no ; nego ; već ; niti ; odnosno) inflects invariable ---> strong_conjunction.
ili  ---> (weak_conjunction, cost(1)).
(jer ; dok) inflects invariable ---> (clause_conjunction, cost(3)).        % ... jer Ivan ga nije vidio
(dakle ; naime ; međutim ; ma) inflects invariable ---> (clause_conjunction, cost(3)) :- sentence_initial.

da   ---> (complementiser, link:(declarative ; purpose, cost(2))).
% After a verb that takes a clause, da is no 'in order that': *Ivan ga želi da Marija vidi.
da_after_its_verb drops (complementiser, link:purpose) if some(-1, (verbal, object:declarative, needs:an_object)).
da_after_its_verb_and_comma drops (complementiser, link:purpose)
  if all(-1, (comma, use:strict)), some(-2, (verbal, object:declarative)).
kako ---> (complementiser, link:declarative).
što  ---> (complementiser, link:declarative, cost(3)).
(neka ; nek) inflects invariable ---> (complementiser, link:(coordinated ; declarative, cost(1))).   % Neka dođe!
(ako ; jer ; dok ; iako ; čim ; mada ; premda ; ukoliko ; otkako ; otkad ; pošto ; makar)
  inflects invariable ---> (complementiser, link:circumstantial).

% The first words of nakon što, budući da, kao da.
(nakon ; prije ; nego ; zato ; stoga ; budući ; tako ; kao ; osim ; umjesto ; bez ; samo ; tek ; poslije ; s
 ; obzirom ; no)
  inflects invariable ---> subjunction_part.
part_before_complementiser drops subjunction_part if \+ some(1, (complementiser ; subjunction_part)).

% ---- Particles

li  ---> li.
ne  ---> ne.
da  ---> question_particle.
je  ---> (question_particle, cost(4)).                                     % in speech: Je l' spavaš?
question_particle_before_li drops question_particle if \+ some(1, li).
(i ; ni) inflects invariable ---> (focus, cost(1)).                        % i Ivan 'Ivan too'
% Between two nominatives, i joins them: *Ivan i pas spava.
focus_between_subjects drops focus if some(-1, ((n ; name), case:nom)), some(1, ((n ; name), case:nom)).
(da ; ne ; molim ; o ; oh ; ah ; ej ; hej ; jao ; aha ; bok ; ćao ; zdravo ; doviđenja ; zbogom ; živjeli
 ; dajte ; ha ; eh ; ma ; bravo ; pardon ; evo ; eto) inflects invariable ---> (interjection, cost(1)).
sve ---> (focus, cost(1)).                                                 % sve dok
sve_before_conjunction drops focus if some(0, degree), \+ some(1, complementiser).
molim ---> please.                                                         % Jednu kavu, molim.
ni ---> (comment, polarity:negative, cost(2)).                             % Nije ni došao.
i  ---> (comment, cost(4)).                                                % Mora i spavati.
ni_before_verb drops comment if some(0, weak_conjunction), \+ some(1, verb).
i_before_non_finite drops comment if
  some(0, weak_conjunction), \+ some(0, (conjunction, joint:sg)), \+ some(1, (verb, form:non_finite)).

% These head a clause and host its clitics. Like imperatives, they are neither questioned nor embedded.
heading(Subject, Object, Need) macro
  (verbal_particle, @command(third, number), @frame(Subject, Object, recipient, Need), governs:none,
   reflexive:never_se).
hvala ---> (@heading(none, declarative, thanks), gender:neut).             % Hvala ti (što si došao).
(evo ; eto ; eno) inflects invariable                                      % Evo ga. Evo ti knjiga.
  ---> (@heading(none, gen, an_object) ; @heading(nom, none, nothing), cost(1)).

% Predicates whose experiencer is no subject: Strah me je. Žao mi je.
(strah ; sram ; stid ; briga) inflects invariable ---> (state, felt_by:acc).
žao ---> (state, felt_by:dat).

% ---- Adverbs

bilo ---> restrictor.                                                      % bilo tko, bilo kakav
bilo_before_wh_word drops restrictor if some(0, verb), \+ some(1, (wh_pronoun ; wh_determiner ; wh_adverb)).

(samo ; čak ; tek ; još ; baš ; upravo ; bar ; barem ; gotovo ; skoro ; jedino ; isključivo ; osobito ; posebno
 ; posebice ; pogotovo ; naročito ; prvenstveno ; već ; niti ; makar ; također) inflects invariable ---> restrictor.
(oko ; blizu ; najmanje ; približno ; otprilike ; svega ; preko ; najviše ; ukupno ; ispod ; iznad ; 'do')
  inflects invariable ---> approximator.   % oko sto ljudi

(vrlo ; veoma ; jako ; posve ; sasvim ; potpuno ; prilično ; relativno ; izrazito ; izuzetno ; iznimno ; znatno
 ; puno ; mnogo ; sve ; što)
  inflects invariable ---> degree.

(gdje ; kamo ; kuda ; kud ; odakle ; otkud ; otkuda ; kako ; zašto ; koliko ; dokad ; dokle ; kad ; kada ; otkad)
  inflects invariable ---> wh_adverb.
(nikad ; nikada ; nigdje ; nikamo ; nikako ; nimalo ; nipošto ; nikuda ; niotkuda) inflects invariable
  ---> (circumstance, polarity:negative).

(danas ; jučer ; sutra ; sinoć ; večeras ; noćas ; jutros ; ujutro ; navečer ; prekjučer ; prekosutra ; lani ; sada
 ; sad ; tada ; tad ; onda ; uvijek ; često ; rijetko ; ponekad ; katkad ; nekad ; nekada ; ikad ; ikada ; odmah
 ; uskoro ; nedavno ; davno ; odavno ; rano ; kasno ; ranije ; kasnije ; prije ; poslije ; zatim ; potom ; opet
 ; ponovno ; ponovo ; stalno ; obično ; dugo ; napokon ; konačno ; jednom ; dvaput ; prvo ; najprije ; dosad ; ovdje
 ; tu ; tamo ; ondje ; ovamo ; onamo ; negdje ; igdje ; svugdje ; svuda ; gore ; dolje ; vani ; van ; unutra ; blizu
 ; daleko ; doma ; natrag ; naprijed ; lijevo ; desno ; tako ; ovako ; onako ; nekako ; dobro ; loše ; zajedno
 ; ovuda ; tuda ; odavde ; odatle ; odande ; otamo ; nekamo ; nekud ; ikamo ; ikako ; odsad ; otad ; zasad ; zauvijek
 ; ljeti ; zimi ; danju ; noću ; ljetos ; zimos ; popodne ; poslijepodne ; prijepodne ; preksinoć ; dogodine ; jedanput
 ; triput ; češće ; bliže ; dalje ; ravno ; nazad ; prekasno ; prerano ; odjednom ; istodobno ; trenutno ; trenutačno
 ; svejedno ; super ; skupa ; godišnje ; najčešće ; ubuduće ; oduvijek ; uvečer ; unaprijed ; unatrag ; drugdje
 ; nekoć ; dulje ; duže ; iznenada ; izdaleka ; sprijeda ; straga ; moguće ; nemoguće ; donedavno ; dotad ; otada) inflects invariable ---> circumstance.

(ispod ; iznad ; ispred ; iza ; pored) ---> (circumstance, cost(2)) :- sentence_final.   % Vidi ispod.

% These cannot be predicates, and those of manner cannot stand beside one.
(lijepo ; brzo ; polako ; sporo ; glasno ; tiho ; lako ; teško ; rado ; jako ; pažljivo ; mirno ; sretno ; bolje
 ; najbolje ; brže ; točno ; jasno ; odlično ; veselo ; tužno ; marljivo ; sporije ; glasnije ; tiše ; lakše ; teže
 ; ljepše ; pješice ; naglas) inflects invariable ---> manner.
(potpuno ; slučajno ; mnogo ; puno ; malo ; više ; manje ; dosta ; dovoljno ; previše ; toliko ; najviše ; jedva
 ; možda ; sigurno ; vjerojatno ; valjda ; zaista ; doista ; stvarno ; naravno ; nažalost ; ipak ; također ; međutim
 ; dakle ; zato ; stoga ; inače ; naime ; uopće ; zapravo ; uglavnom ; zar ; pak ; svakako ; ionako ; uostalom
 ; primjerice ; pritom ; uistinu ; donekle ; nadalje ; djelomice ; dapače ; usto ; usput ; naprotiv ; zacijelo ; ikako
 ; štoviše ; ovoliko ; onoliko) inflects invariable ---> comment.

% ---- Punctuation
%
% Commas, and the marks that do their work, are words. Quotation marks and what ends a sentence are dropped.

',' ---> (comma, use:strict, role:(apposing ; separating)) :- inside.
';' ---> dash :- inside.
':' ---> dash :- inside.
'-' ---> dash :- inside.
'--' ---> dash :- inside.
'–' ---> dash :- inside.
'—' ---> dash :- inside.
inside :- \+ sentence_initial, \+ sentence_final.

% An apposition needs its closing comma before the clause goes on: *Ivan, moj brat spava.
goes_on macro (verbal ; clitic_pronoun ; se ; ne).
unclosed_apposition drops (comma, role:apposing) if
  \+ some(2, relative_pronoun),
  ( all(2, @goes_on)
  ; some(2, (head ; adjectival)), \+ some(3, relative_pronoun),
    (all(3, @goes_on) ; some(3, head), all(4, @goes_on)) ).

'(' ---> opening_bracket.
')' ---> closing_bracket.
