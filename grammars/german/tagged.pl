% Tagged input: STTS tags, with features in either of two spellings (Case=Nom, case=nom) or with none.
%
% The tag gives a word's class. Closed classes then take their features from the lexicon, and
% adjectives and verbs from their endings, since these are right more often than tags are. Only nouns
% need their tagged features. A token that gets no reading here is looked up as a typed word.

tagged :- feat(xpos, _).

% ---- Punctuation ----

% Commas, and the marks that do their work, are words here: they show where loose material begins.
token(form:Mark) ---> comma :-
    member(Mark, [',', ';', ':', '--', '–', '—', '(']), \+ sentence_initial, \+ sentence_final,
    \+ (member(Next, [',', ';', ':', '--', '–', '—', '(']), followed_by(Next)).

% ---- Nouns ----

tag_value(Keys, Value) :- member(Key, Keys), feat(Key, Tag), tag(Tag, Value), !.
tag_value(_, bot).

tag('Nom', nom).   tag('Acc', acc).   tag('Dat', dat).   tag('Gen', gen).
tag(nom, nom).     tag(acc, acc).     tag(dat, dat).     tag(gen, gen).
tag('Masc', masc).   tag('Fem', fem).   tag('Neut', neut).   tag(masc, masc).   tag(fem, fem).   tag(neut, neut).
tag('Sing', sg).   tag('Plur', pl).   tag(sg, sg).   tag(pl, pl).
tag('1', first).   tag('2', second).   tag('3', third).

tagged_noun(S) macro (person:third, sort:S, register:free).

% A noun is as its tags say, or at a price in another case and gender.
token(xpos:('NN' ; 'NE')) ---> part :- followed_by('-').
token(xpos:Tag) --->
    (Type, @tagged_noun(S), (@agr(C, G, N) ; number:N, cost(5))) :-
    noun_type(Tag, Type), noun_sort(Tag, S),
    tag_value(['Case', case], C), tag_value(['Gender', gender], G), tag_value(['Number', number], N).
token(xpos:('FM' ; 'XY' ; 'TRUNC'), lower:Word) ---> (pn, @tagged_noun(name), case:non_gen) :- Word \== '*'.

noun_type('NN', n).
noun_type('NE', pn).

noun_sort('NE', name) :- !.
noun_sort(_, time) :-
    feat(lemma, Lemma),
    (ends(Lemma, [tag, jahr, woche, abend, nacht, zeit]) ;
     member(Lemma, ['Tag', 'Jahr', 'Woche', 'Monat', 'Stunde', 'Minute', 'Sekunde', 'Zeit', 'Mal', 'Uhr', 'Abend',
                    'Morgen', 'Nacht', 'Weile', 'Moment', 'Mittwoch', 'Wochenende', 'Sommer', 'Winter', 'Anfang',
                    'Mitte', 'Ende'])), !.
noun_sort(_, mass).

token(xpos:'CARD') ---> (num, ending:invariant, register:free).
token(xpos:'CARD', form:Word) ---> adv :- year(Word).

% ---- Determiners and pronouns ----

listed(Word) :- reading(Word, _), !.

token(xpos:('ART' ; 'PPOSAT' ; 'PDAT' ; 'PIAT' ; 'PIDAT'), lower:Word) ---> ((det ; focus), Cat) :- reading(Word, Cat).
token(xpos:('ART' ; 'PPOSAT' ; 'PDAT'), lower:Word) ---> det :- \+ listed(Word).
% Quantifiers also follow a determiner: die vielen Gäste, ein paar Tage.
token(xpos:('PIAT' ; 'PIDAT' ; 'PDAT'), lower:Word) ---> (@tagged_adjective(E), cost(1)) :-
    \+ starts(Word, [kein, dies, jed, jen, de]), adjective_ending(Word, E).
token(xpos:('PWAT' ; 'PRELAT'), lower:Word) ---> (wh_det, Cat) :- reading(Word, Cat).

token(xpos:('PPER' ; 'PRF'), lower:Word) ---> ((pron ; filler), Cat) :- reading(Word, Cat).
token(xpos:('PPER' ; 'PRF'), lower:Word) ---> (pron, case:non_gen) :- \+ listed(Word).
token(xpos:'PIS', lower:man) ---> @personal(third, sg, nom) :- !.
token(xpos:('PDS' ; 'PIS' ; 'PPOSS'), lower:Word) ---> (indef, Cat) :- reading(Word, Cat).
% die anderen; ein bisschen; wir alle
token(xpos:('PIS' ; 'PPOSS'), lower:Word) ---> (@tagged_adjective(E), cost(1)) :- adjective_ending(Word, E).
token(xpos:'PIS', lower:(alle ; alles ; beide ; viel ; mehr ; etwas ; wenig)) ---> (adv, cost(3)).
token(xpos:('PDS' ; 'PIS'), lower:Word) ---> (@indefinite, cost(2)) :- (Word == was ; \+ listed(Word)).
token(xpos:('PRELS' ; 'PWS'), lower:Word) ---> ((relpron ; wh_pron), Cat) :- reading(Word, Cat).
token(xpos:'PWAV') ---> wh_adv.
token(xpos:'PWAV', lower:wie) ---> (wh_degree, link:question).

% ---- Adjectives and adverbs ----

tagged_adjective(E) macro (adj, ending:E, governs:acc_dat, register:free).

adjective_ending(Word, E) :- member(E, [en, er, es, em, e]), atom_concat(_, E, Word), !.
adjective_ending(_, invariant).

% "Berliner" and "super" only seem to have an ending.
token(xpos:'ADJA', lower:Word) ---> @tagged_adjective(E) :- adjective_ending(Word, E).
token(xpos:'ADJA', lower:Word, lemma:Lemma) ---> (@tagged_adjective(invariant), cost(1)) :-
    ends(Word, [er, e]), (capitalised, \+ sentence_initial ; Lemma == Word).
token(xpos:'ADJD') ---> @tagged_adjective(none).
token(xpos:'VVPP', upos:'ADJ') ---> (@tagged_adjective(none), cost(1)).

token(xpos:('ADV' ; 'PAV' ; 'PROAV')) ---> adv.
token(xpos:('ADV' ; 'ADJD' ; 'PAV' ; 'PROAV'), lower:Word) --->
    ((focus ; degree ; connective ; resumptive ; locator ; itj), Cat) :- reading(Word, Cat).
% Any adverb may grade the adjective or number that follows it: erstaunlich gut; insgesamt zwölf.
token(xpos:('ADV' ; 'ADJD')) ---> (degree, cost(3)).
idle_degree drops degree if \+ some(1, (adjectival ; degree ; adv)).
token(xpos:'PTKA') ---> degree.
token(xpos:'PTKNEG') ---> neg.
token(xpos:('PTKANT' ; 'ITJ')) ---> itj.

% ---- Prepositions and conjunctions ----

token(xpos:('APPR' ; 'APPRART' ; 'KOKOM'), lower:Word) ---> ((p ; pdet ; linker), Cat) :- reading(Word, Cat).
token(xpos:'APPR', lower:Word) ---> @preposition(non_nom, to_verb) :- \+ preposition(Word).
token(xpos:'APPO') ---> (postp, assigns:non_nom, makes:to_verb).
token(xpos:'APZR') ---> closer.

preposition(Word) :- atom_length(Word, Length), Length < 6, listed(Word).

token(xpos:'KON', lower:(weder ; entweder ; sowohl)) ---> (preconj ; adv, cost(2)) :- !.
token(xpos:'KON', lower:und) ---> (conj, (yields:pl ; yields:sg, cost(2))) :- !.
token(xpos:'KON') ---> conj.
token(xpos:'KOUS', lower:(dass ; daß ; das ; ob)) ---> (marker, opens:(finite ; adverbial_use, cost(3))) :- !.
token(xpos:'KOUS') ---> (marker, opens:adverbial_use).
token(xpos:'KOUI') ---> inf_marker.

% ---- Verbs ----

token(xpos:'PTKZU') ---> zu.
token(xpos:'PTKVZ') ---> (ptk, names:separable).

% A tagged verb may have any of the usual objects, and any particle.
token(xpos:Tag, lower:Word) ---> (Kind, Form) :- verb_tag(Tag, Class, Shape), verb_kind(Class, Word, Kind),
    verb_form(Shape, Word, Form).
% Taggers confuse forms that look alike: bekommen, vergessen.
token(xpos:'VVINF', lower:Word) ---> (Kind, form:pastp, cost(4)) :-
    starts(Word, [be, ent, er, ge, ver]), verb_kind('VV', Word, Kind).
token(xpos:'VVINF', lower:Word) ---> (Kind, form:final, person:non_second, number:pl, cost(8)) :-
    verb_kind('VV', Word, Kind).
token(xpos:'ADJD', upos:'VERB') ---> (Kind, form:pastp) :- verb_kind('VV', '', Kind).

verb_tag(Tag, Class, Shape) :- member(Class, ['VV', 'VA', 'VM']), atom_concat(Class, Shape, Tag).

verb_kind('VM', _, (aux, role:modal, class:state, takes:Frame)) :- open_frame(Frame).
verb_kind('VA', Word, (aux, role:haben, class:state, takes:Frame)) :- starts(Word, [h, geh]), !, open_frame(Frame).
verb_kind('VA', Word, (aux, role:werden, class:change, takes:Frame)) :-
    starts(Word, [wi, wer, wu, wü, wo, gewo]), !, copula_frame(Frame).
verb_kind('VA', _, (aux, role:sein, class:change, takes:Frame)) :- copula_frame(Frame).
verb_kind('VV', _, (v, role:Role, takes:Frame)) :-
    lemma_is(Role, Lemmas), feat(lemma, Lemma), member(Lemma, Lemmas), !, full_frame(Frame).
verb_kind('VV', _, (v, role:main, takes:Frame)) :- full_frame(Frame).

lemma_is(haben, [haben]).
lemma_is(sein, [sein, bleiben, wirken]).
lemma_is(werden, [werden]).
lemma_is(lassen, [lassen]).
lemma_is(aci, [sehen, hören, fühlen]).
lemma_is(raising, [scheinen, brauchen, drohen, pflegen, vermögen, wissen]).
lemma_is(modal, [gehen, kommen, lernen, fahren, mögen, möchten, wollen, können, müssen, sollen, dürfen]).
lemma_is(recipient_passive, [bekommen, kriegen, erhalten]).

full_frame(Frame) :-
    feat(lemma, Lemma), member(Lemma, [sein, werden, bleiben, heißen, scheinen]), !, copula_frame(Frame).
full_frame(Frame) :- open_frame(Frame).

open_frame((subj:droppable, acc:optional, dat:optional, comp:nothing, clause:argument)) :- reports, !.
open_frame((subj:droppable, acc:optional, dat:optional, comp:nothing, clause:introduced)).
copula_frame((subj:droppable, acc:zero, dat:optional, comp:maybe_pred, clause:introduced)).

% Verbs of saying and thinking can take a main clause: Sie sagt, er kommt.
reports :-
    feat(lemma, Lemma),
    member(Lemma, [sagen, fragen, antworten, rufen, erklären, erzählen, berichten, betonen, behaupten, schreiben,
                   meinen, glauben, denken, finden, hoffen, fürchten, vermuten, wissen]).

verb_form('INF', _, form:inf).
verb_form('IZU', _, form:zu_inf).
verb_form('PP', _, form:pastp).
verb_form('IMP', _, (form:left, person:second)).
verb_form('FIN', Word, (form:fin, person:P, number:N)) :-
    tag_value(['Person', person], Person), tag_value(['Number', number], Number), agreement(Word, Person, Number, P, N).

% The first and third person look alike too often for tags to be trusted between them.
agreement(Word, _, Number, non_second, pl) :-
    ends(Word, [en, ln, rn, sind, tun]), \+ (Number == sg, ends(Word, [ien])), !.
agreement(_, second, Number, second, Number) :- !.
agreement(Word, _, _, second, sg) :- ends(Word, [st]), \+ feat('Person', _), \+ feat(person, _).
agreement(Word, _, _, second, pl) :- ends(Word, [t, seid]), \+ feat('Person', _), \+ feat(person, _).
agreement(_, _, _, non_second, sg).
