% Tagged input: STTS tags, with features in either of two spellings (Case=Nom, case=nom) or with none.
%
% The tag gives a word's class. Closed classes then take their features from the lexicon, and
% adjectives and verbs from their endings, since these are right more often than tags are. Only nouns
% need their tagged features. A token that gets no reading here is looked up as a typed word.

tagged :- feat(xpos, _), \+ feat(source, dictionary).

% ---- Punctuation ----

% Commas, and the marks that do their work, are words here: they show where loose material begins.
token(form:(',' ; ';' ; ':' ; '--' ; '–' ; '—' ; '(')) ---> (comma, written:Register) :-
    \+ sentence_initial, \+ sentence_final, \+ (followed_by(Mark), member(Mark, [',', ';', ':', '--', '–', '—', '('])),
    (feat(source, dictionary), feat(form, ',') -> Register = strict ; Register = free).

% ---- Parts of fixed expressions ----

token(xpos:('APPR' ; 'APPRART' ; 'APZR' ; 'KOKOM' ; 'KON' ; 'ADV' ; 'ART' ; 'PIS' ; 'PIAT' ; 'PIDAT' ; 'PWS'),
      lower:Word) ---> (piece, Cat) :- reading(Word, Cat).

% ---- Nouns ----

tagged_case(Case) :- (feat('Case', Tag) ; feat(case, Tag)), case_tag(Tag, Case), !.
tagged_case(case).
tagged_gender(Gender) :- (feat('Gender', Tag) ; feat(gender, Tag)), gender_tag(Tag, Gender), !.
tagged_gender(gender).
tagged_number(Number) :- (feat('Number', Tag) ; feat(number, Tag)), number_tag(Tag, Number), !.
tagged_number(number).

case_tag('Nom', nom).   case_tag('Acc', acc).   case_tag('Dat', dat).   case_tag('Gen', gen).
case_tag(nom, nom).     case_tag(acc, acc).     case_tag(dat, dat).     case_tag(gen, gen).
gender_tag('Masc', masc).   gender_tag('Fem', fem).   gender_tag('Neut', neut).
gender_tag(masc, masc).     gender_tag(fem, fem).     gender_tag(neut, neut).
number_tag('Sing', sg).   number_tag('Plur', pl).   number_tag(sg, sg).   number_tag(pl, pl).

tagged_noun(S) macro (person:third, sort:S, register:free).

% A noun is as its tags say, or at a price in another case and gender.
as_tagged(C, G, N) macro (number:N, (case:C, gender:G ; cost(5))).
tagged_agreement(C, G, N) :- tagged_case(C), tagged_gender(G), tagged_number(N).

% Hotel - Zimmer; and without a hyphen: Burger Läden, Herr Weber, (drei) Millionen Euro
token(xpos:('NN' ; 'NE' ; 'FM' ; 'ADJA' ; 'ADJD' ; 'CARD' ; 'XY')) ---> part :- followed_by('-').
token(xpos:('NN' ; 'FM')) ---> (part, cost(2)) :- \+ followed_by(_), \+ sentence_final.
token(xpos:'TRUNC') ---> @word(half).
token(xpos:'NN') ---> @word(half) :- followed_by(Mark), member(Mark, ['-', '--']).

token(xpos:'ADV', lower:mal) ---> (n, @tagged_noun(time), gender:neut, cost(2)).          % zehn mal
token(xpos:'NE') ---> (pn, @tagged_noun(name), @as_tagged(C, G, N)) :- tagged_agreement(C, G, N).
token(xpos:'NN', lemma:('Sekunde' ; 'Minute' ; 'Stunde' ; 'Tag' ; 'Woche' ; 'Monat' ; 'Jahr' ; 'Zeit' ; 'Weile' ;
                        'Moment' ; 'Mal' ; 'Uhr' ; 'Morgen' ; 'Mittag' ; 'Abend' ; 'Nacht' ; 'Sommer' ; 'Winter' ;
                        'Montag' ; 'Dienstag' ; 'Mittwoch' ; 'Donnerstag' ; 'Freitag' ; 'Samstag' ; 'Sonntag' ;
                        'Wochenende' ; 'Anfang' ; 'Mitte' ; 'Ende')) --->
    (n, @tagged_noun(time), @as_tagged(C, G, N)) :- tagged_agreement(C, G, N), !.
token(xpos:'NN') ---> (n, @tagged_noun(mass), @as_tagged(C, G, N)) :- tagged_agreement(C, G, N).
token(xpos:('FM' ; 'XY' ; 'TRUNC'), lower:Word) ---> (pn, @tagged_noun(name), case:non_gen) :- Word \== '*'.

token(xpos:'CARD') ---> (num, ending:invariant, register:free).
token(xpos:'CARD', form:Word) ---> adv :- year(Word).

% ---- Determiners and pronouns ----

listed(Word) :- reading(Word, _), !.

token(xpos:('ART' ; 'PPOSAT' ; 'PDAT' ; 'PIAT' ; 'PIDAT'), lower:Word) ---> ((det ; predet), Cat) :- reading(Word, Cat).
token(xpos:('ART' ; 'PPOSAT' ; 'PDAT'), lower:Word) ---> det :- \+ listed(Word).
token(xpos:('PDAT' ; 'PDS'), lower:(dessen ; deren)) ---> (det, demands:strong).
% Quantifiers also follow a determiner: die vielen Gäste, ein paar Tage.
token(xpos:('PIAT' ; 'PIDAT' ; 'PDAT'), lower:Word) ---> (@tagged_adjective(E), cost(1)) :-
    \+ starts(Word, [kein, dies, jed, jen, de]), adjective_ending(Word, E).
token(xpos:('PWAT' ; 'PRELAT'), lower:Word) ---> (wh_det, Cat) :- reading(Word, Cat).

token(xpos:('PPER' ; 'PRF'), lower:Word) ---> ((pron ; filler), Cat) :- reading(Word, Cat).
token(xpos:('PPER' ; 'PRF'), lower:Word) ---> (pron, case:non_gen) :- \+ listed(Word).
token(xpos:'PIS', lower:man) ---> @personal(third, sg, nom) :- !.
token(xpos:('PDS' ; 'PIS' ; 'PPOSS'), lower:Word) ---> (indef, Cat) :- reading(Word, Cat).
token(xpos:'PIS', lower:(etwas ; nichts ; was ; viel ; wenig)) ---> (det, demands:strong, cost(1)).    % etwas Gutes
% die anderen; ein bisschen; wir alle
token(xpos:('PIS' ; 'PPOSS'), lower:Word) ---> (@tagged_adjective(E), cost(1)) :- adjective_ending(Word, E).
token(xpos:'PIS', lower:(alle ; alles ; beide ; viel ; mehr ; etwas ; wenig)) ---> (adv, cost(3)).
token(xpos:('PDS' ; 'PIS'), lower:Word) ---> (@indefinite, cost(2)) :- (Word == was ; \+ listed(Word)).
token(xpos:('PRELS' ; 'PWS'), lower:Word) ---> ((relpron ; wh_pron), Cat) :- reading(Word, Cat).
token(xpos:'PWAV') ---> wh_adv.
token(xpos:'PWAV', lower:wie) ---> (wh_degree, link:question).

% ---- Adjectives and adverbs ----

tagged_adjective(E) macro (adj, ending:E, governs:acc_dat, register:free).

adjective_ending(Word, E) :- sub_atom(Word, _, 2, 0, E), (E == en ; E == er ; E == es ; E == em), !.
adjective_ending(Word, e) :- atom_concat(_, e, Word), !.
adjective_ending(_, invariant).

% "Berliner" and "super" only seem to have an ending.
token(xpos:'ADJA', lower:Word) ---> @tagged_adjective(E) :- adjective_ending(Word, E).
token(xpos:'ADJA', lower:Word, lemma:Lemma) ---> (@tagged_adjective(invariant), cost(1)) :-
    (Lemma == Word ; capitalised, \+ sentence_initial), ends(Word, [er, e]).
token(xpos:'ADJD') ---> @tagged_adjective(none).
token(xpos:'VVPP', upos:'ADJ') ---> (@tagged_adjective(none), cost(1)).

token(xpos:('ADV' ; 'PAV' ; 'PROAV')) ---> adv.
token(xpos:('ADV' ; 'ADJD' ; 'PAV' ; 'PROAV'), lower:Word) --->
    ((focus ; pre_p ; predet ; degree ; connective ; resumptive ; locator ; itj), Cat) :- reading(Word, Cat).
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

token(lower:(so ; als ; ohne ; statt ; anstatt ; außer)) ---> pre_marker.
token(xpos:'KON', lower:(weder ; entweder ; sowohl)) ---> (preconj ; adv, cost(2)) :- !.
token(xpos:'KON', lower:und) ---> (conj, (yields:pl ; yields:sg, cost(2))) :- !.
token(xpos:'KON') ---> conj.
token(xpos:'KOUS', lower:(dass ; daß ; das ; ob)) ---> (marker, opens:(finite ; adverbial_use, cost(3))) :- !.
token(xpos:'KOUS') ---> (marker, opens:adverbial_use).
token(xpos:'KOKOM') ---> (marker, opens:adverbial_use, cost(2)).
token(xpos:'KOUI') ---> inf_marker.

% ---- Verbs ----

token(xpos:'PTKZU') ---> zu.
token(xpos:'PTKVZ') ---> (ptk, names:separable).

% A tagged verb may have any of the usual objects, and any particle.
any_objects(U) macro @frame(droppable, optional, optional, nothing, U).
any_predicate macro (class:change, @frame(droppable, zero, optional, maybe_pred, introduced)).
full(R, U) macro (v, role:R, @any_objects(U)).

token(xpos:('VMFIN' ; 'VMINF' ; 'VMPP')) ---> (@helping(modal), @any_objects(introduced), F) :- verb_form(F).

% The first letters tell the three auxiliaries apart, with or without a lemma.
token(xpos:('VAFIN' ; 'VAINF' ; 'VAPP' ; 'VAIMP'), lower:Word) ---> (@helping(haben), @any_objects(introduced), F) :-
    starts(Word, [h, geh]), !, verb_form(F).
token(xpos:('VAFIN' ; 'VAINF' ; 'VAPP' ; 'VAIMP'), lower:Word) ---> (aux, role:werden, @any_predicate, F) :-
    starts(Word, [wi, wu, wer, wü, wo, gewo]), !, verb_form(F).
token(xpos:('VAFIN' ; 'VAINF' ; 'VAPP'), upos:'AUX') --->
    (aux, role:main, class:change, @frame(droppable, zero, zero, place, no_clause), takes:copula:yes, F) :- verb_form(F).
token(xpos:('VAFIN' ; 'VAINF' ; 'VAPP' ; 'VAIMP')) ---> (aux, role:sein, @any_predicate, takes:copula:yes, F) :-
    !, verb_form(F).

% Any verb can report what stands before it: "Wir kommen", kündigte sie an.
token(xpos:'VVFIN') ---> (v, role:main, @frame(entity, optional, optional, nothing, reported), form:initial, F) :-
    preceded_by(','), verb_form(F).

% Full verbs with more uses than that are known by their lemmas.
token(lemma:sein) ---> (v, role:sein, @any_predicate, takes:copula:yes, F) :- is_verb, !, verb_form(F).
token(lemma:bleiben) ---> (v, role:(sein ; going), @any_predicate, F) :- is_verb, !, verb_form(F).
token(lemma:werden) ---> (v, role:werden, @any_predicate, F) :- is_verb, !, verb_form(F).
token(lemma:(scheinen ; heißen)) ---> (v, role:raising, @any_predicate, F) :- is_verb, !, verb_form(F).
token(lemma:haben) ---> (@full(haben, introduced), F) :- is_verb, !, verb_form(F).
token(lemma:lassen) ---> (@full(lassen, introduced), F) :- is_verb, !, verb_form(F).
token(lemma:(sehen ; hören ; fühlen)) ---> (@full(aci, introduced), F) :- is_verb, !, verb_form(F).
token(lemma:(brauchen ; drohen ; pflegen ; vermögen)) ---> (@full(raising, introduced), F) :- is_verb, !, verb_form(F).
token(lemma:(bekommen ; kriegen ; erhalten)) ---> (@full(recipient_passive, introduced), F) :- is_verb, !, verb_form(F).
token(lemma:(wirken ; aussehen)) ---> (@full(passive, introduced), F) :- is_verb, !, verb_form(F).
token(lemma:(gehen ; kommen ; fahren ; lernen)) ---> (@full(going, introduced), F) :- is_verb, !, verb_form(F).
token(lemma:(mögen ; wollen ; können ; müssen ; sollen ; dürfen)) --->
    (@full(modal, introduced), F) :- is_verb, !, verb_form(F).
% Verbs of saying and thinking can take a main clause: Sie sagt, er kommt.
token(lemma:(sagen ; fragen ; antworten ; rufen ; erklären ; erzählen ; berichten ; betonen ; behaupten ; schreiben ;
             meinen ; glauben ; denken ; finden ; hoffen ; fürchten ; vermuten ; wissen)) --->
    (@full(bridge, argument), F) :- is_verb, !, verb_form(F).
token(lemma:(gedenken ; bedürfen ; beschuldigen ; verdächtigen ; berauben ; enthalten ; erfreuen ; bedienen ; würdigen))
    ---> (v, role:main, @frame(droppable, optional, zero, genitive, no_clause), F) :- is_verb, verb_form(F).
token(xpos:('VVFIN' ; 'VVINF' ; 'VVIZU' ; 'VVPP' ; 'VVIMP')) ---> (@full(main, introduced), F) :- verb_form(F).
token(xpos:'ADJD', upos:'VERB') ---> (@full(main, introduced), form:pastp).

is_verb :- feat(xpos, Tag), atom_concat('VV', _, Tag).

verb_form(Form) :- feat(xpos, Tag), sub_atom(Tag, 2, _, 0, Shape), feat(lower, Word), verb_form(Shape, Word, Form).

verb_form('FIN', Word, (form:fin, person:P, number:N)) :- agreement(Word, P, N).
verb_form('INF', _, form:inf).
verb_form('IZU', _, form:zu_inf).
verb_form('PP', _, form:pastp).
verb_form('IMP', _, (form:imp ; form:initial, cost(1))).
% Taggers confuse forms that look alike: sie vergessen, zu vergessen, hat vergessen.
verb_form('INF', Word, (form:pastp, cost(4))) :- starts(Word, [be, ent, er, ge, ver]).
verb_form('INF', _, (form:final, person:non_second, number:pl, cost(8))).
verb_form('FIN', Word, (form:inf, cost(8))) :- ends(Word, [en]).
% Older prose leaves out a final auxiliary: ..., den sie gelesen.
verb_form('PP', _, (form:final, cost(12))) :- followed_by(_).

% The first and third person look alike too often for tags to be trusted between them.
agreement(Word, non_second, pl) :- ends(Word, [en, rn, ln, sind, tun]), \+ (ends(Word, [ien]), tagged_number(sg)), !.
agreement(_, P, N) :- (feat('Person', Tag) ; feat(person, Tag)), !,
    (Tag == '2' -> P = second, tagged_number(N) ; P = non_second, N = sg).
agreement(Word, second, sg) :- ends(Word, [st]).
agreement(Word, second, pl) :- ends(Word, [t, seid]).
agreement(_, non_second, sg).
