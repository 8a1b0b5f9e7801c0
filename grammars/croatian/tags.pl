% Tagged input: Universal Dependencies tags and features. The lemma and form refine them; xpos is not used.
%
% Tags do not say what a verb governs or what a noun denotes, so tagged words get open frames and sorts. A token
% that no entry here takes is looked up as a typed word.

case_tag('Nom', nom).   case_tag('Gen', gen).   case_tag('Dat', dat).   case_tag('Acc', acc).
case_tag('Voc', voc).   case_tag('Loc', loc).   case_tag('Ins', ins).
number_tag('Sing', sg).   number_tag('Plur', pl).
gender_tag('Masc', masc).   gender_tag('Fem', fem).   gender_tag('Neut', neut).
person_tag('1', first).   person_tag('2', second).   person_tag('3', third).

% A feature that the token lacks is left open.
tagged_case(C) :- feat('Case', _) -> feat('Case', Tag), case_tag(Tag, C) ; C = case.
tagged_number(N) :- feat('Number', _) -> feat('Number', Tag), number_tag(Tag, N) ; N = number.
tagged_gender(G) :- feat('Gender', _) -> feat('Gender', Tag), gender_tag(Tag, G) ; G = gender.
tagged_person(P) :- feat('Person', _) -> feat('Person', Tag), person_tag(Tag, P) ; P = person.
tagged_agr((case:C, number:N, gender:G)) :- tagged_case(C), tagged_number(N), tagged_gender(G).

lemma_in(Lemmas) :- feat(lemma, Lemma), member(Lemma, Lemmas), !.
form_in(Forms) :- feat(lower, Form), member(Form, Forms), !.

% ---- Clitics and other words that their form identifies better than their tag

token(upos:('AUX' ; 'PRON' ; 'PART'), lower:se) ---> se :- !.
token(lower:li) ---> li :- !.
token(lower:ne, upos:'PART') ---> (ne ; focus, cost(2)) :- !.
token(lower:W) ---> subjunction_part :- opens_subjunction(W).
token(lower:da) ---> question_particle.

% ---- Verbs

open(Object) macro (@frame(argument, Object, argument, nothing), reflexive:without_se).
open_copula macro @open(predicative).

% Taggers often miss the number of će and bi, and take the auxiliary si for the pronoun.
token(upos:'AUX', lower:W) ---> (Cat, auxiliary) :- sub_atom(W, 0, 1, _, ć), reading(W, Cat), !.
token(upos:'AUX', lower:(bih ; bi ; bismo ; biste)) ---> (conditional, form:indicative, @only_auxiliary(participle), Agr)
  :- !, (feat(lower, bi) -> Agr = verbal ; tagged_form(Agr)).
token(upos:('AUX' ; 'VERB'), lower:je, lemma:biti) ---> (je, @present(third, sg), @open_copula, governs:participle) :- !.
token(upos:('AUX' ; 'VERB'), lower:(sam ; si ; smo ; ste ; su))
  ---> (auxiliary, Form, @open_copula, governs:participle) :- !, tagged_form(Form).
token(upos:'PRON', lower:si) ---> (auxiliary, @present(second, sg), @open_copula, governs:participle, cost(4)).

token(upos:('AUX' ; 'VERB'), lemma:biti) ---> (Type, Form, @open_copula, governs:Lower)
  :- !, verb_type(Type), tagged_form(Form), (feat('VerbForm', 'Inf') -> Lower = none ; Lower = participle).
token(upos:('AUX' ; 'VERB')) ---> (Type, Form, @open(Object), governs:long)
  :- !, verb_type(Type), tagged_form(Form), (linking -> Object = selected ; Object = argument).
token(upos:'ADV', 'VerbForm':'Conv') ---> (verb, form:converb, @open(argument), governs:long).

linking :- lemma_in([postati, postajati, ostati, ostajati, izgledati, činiti, zvati, nazivati, djelovati, osjećati,
                     pokazati, smatrati]).

verb_type(negative_verb) :- feat('Polarity', 'Neg'), !.
verb_type(negative_verb) :-
  feat(lower, W), member(Start, [nis, nij, neć, nemoj, nema]), atom_concat(Start, _, W),
  lemma_in([biti, htjeti, imati, nemati, nemoj, moći]), !.
verb_type(verb).

tagged_form(form:clipped) :- feat('VerbForm', 'Inf'), feat(lower, W), atom_concat(_, t, W), !.
tagged_form(form:long) :- feat('VerbForm', 'Inf'), !.
tagged_form(form:converb) :- feat('VerbForm', 'Conv'), !.
tagged_form((form:participle, number:N, gender:G)) :- feat('VerbForm', 'Part'), !, tagged_number(N), tagged_gender(G).
tagged_form((form:Form, person:P, number:N)) :-
  (feat('Mood', 'Imp') -> Form = imperative ; Form = indicative),
  tagged_person(P), (form_in([neće, hoće]) -> N = number ; tagged_number(N)).

% ---- Nouns

token(upos:'NOUN') ---> (n, Agr, sort:Sort) :- !, tagged_agr(Agr), (temporal -> Sort = time ; Sort = thing).
token(upos:'NOUN', lower:(put ; puta)) ---> adverb.
token(upos:'PROPN') ---> (name, Agr, sort:concrete, adnominal:gen) :- !, tagged_agr(Agr).
token(upos:'X') ---> ((name, sort:concrete, adnominal:gen ; adjective, cost(1)), cost(1)) :- !.
token(upos:'SYM', form:W) ---> (n, case:gen, sort:concrete) :- \+ figures(W, _, _), \+ starts_with_digit(W), !.
token(lower:(posto ; '%')) ---> (n, case:gen, sort:concrete) :- !.

temporal :-
  lemma_in([dan, tjedan, mjesec, godina, sat, minuta, sekunda, stoljeće, desetljeće, jutro, večer, noć, vikend, put,
            vrijeme, trenutak, čas, sezona, proljeće, ljeto, jesen, zima, početak, sredina, kraj, ponedjeljak, utorak,
            srijeda, četvrtak, petak, subota, nedjelja, siječanj, veljača, ožujak, travanj, svibanj, lipanj, srpanj,
            kolovoz, rujan, listopad, studeni, prosinac]).

starts_with_digit(Word) :- sub_atom(Word, 0, 1, _, First), digit(First).

% ---- Pronouns and determiners

token(upos:'PRON', lower:je) ---> (clitic_her, @personal(third, sg), gender:fem, case:(acc ; gen)) :- !.
token(upos:'PRON', lower:W) ---> (clitic, sort:being, Agr) :-
  member(W, [me, te, ga, ju, nas, vas, ih, mi, ti, si, mu, joj, nam, vam, im]), \+ feat('Case', 'Nom'), tagged_agr(Agr),
  (member(W, [nas, vas]) -> true ; !).
token(upos:'PRON', lemma:(tko ; što ; šta)) ---> (wh_pronoun, person:third, number:sg, sort:thing, Agr) :- tagged_agr(Agr).
token(upos:('PRON' ; 'SCONJ'), lower:što) ---> (complementiser, link:(declarative ; relative, cost(3)), cost(2)) :- !.
token(upos:'PRON', lemma:(tko ; što ; šta)) ---> wh_pronoun :- !, fail.
token(upos:'PRON') ---> (pronoun, person:P, sort:thing, Agr) :-
  !, tagged_agr(Agr), (feat('Person', _) -> tagged_person(P) ; P = third).

token(upos:'DET', lemma:koji) ---> (relative_pronoun, person:third, Agr, number:N, gender:G,
                                    link:(relative, of_number:N, of_gender:G)) :- tagged_agr(Agr).
token(upos:('DET' ; 'ADJ'), lemma:(koji ; čiji ; kakav ; koliki), 'Case':_) ---> (wh_determiner, Agr, cost(1))
  :- !, tagged_agr(Agr).
token(upos:'DET', 'Case':_, 'Gender':'Neut', 'Number':'Sing', lemma:(taj ; ovaj ; onaj ; sav ; sve))
  ---> (demonstrative, @something, Agr, cost(1)) :- tagged_agr(Agr).

% ---- Adjectives and numerals

% Any adjective can stand for a noun (mladi, prva od njih), but need not be tried as one before a noun.
token(upos:('ADJ' ; 'DET' ; 'NUM'), 'Case':_) ---> (substantivised, Agr, sort:thing, cost(4))
  :- adjectival_token, tagged_agr(Agr).
token(upos:'ADJ', 'NumType':'Ord') ---> (substantivised, sort:time, cost(2)) :- \+ feat('Case', _).
no_substantive_before_noun drops (substantivised, sort:thing) if all(1, (n ; name ; substantivised ; adjective)).

token(upos:('ADJ' ; 'DET'), 'Poss':'Yes') ---> (possessive, Agr) :- !, tagged_agr(Agr).
token(upos:'ADJ') ---> (adjective, Agr) :- !, tagged_agr(Agr).
token(upos:('DET' ; 'NUM'), 'Case':_) ---> (possessive, Agr) :- adjectival_token, !, tagged_agr(Agr).

adjectival_token :- \+ feat(upos, 'NUM'), !.
adjectival_token :- feat(lemma, jedan).

% Treebanks tag the form after 2, 3 and 4 as a genitive singular or as a nominative or accusative plural.
token(upos:('NUM' ; 'SYM')) ---> (numeral, case:direct, counts:its_case:Counted) :-
  !, (paucal_token -> Counted = direct ; Counted = gen).
token(upos:('DET' ; 'ADV'), lower:koliko) ---> (wh_quantity, @many(number)).
token(upos:'DET') ---> ((quantity, case:direct, counts:its_case:gen) ; adverb, cost(1)) :- !.
token(upos:'ADV', lower:W) ---> (quantity, case:direct, counts:its_case:gen) :-
  member(W, [nekoliko, par, mnogo, puno, malo, više, manje, dosta, dovoljno, previše, toliko, pola, najviše, nešto]).

paucal_token :- lemma_in([dva, oba, tri, četiri, dvije, obje]), !.
paucal_token :- feat(form, W), figures(W, _, Units), member(Units, ['1', '2', '3', '4']).

% ---- Uninflected words

token(upos:'ADP', lower:W) ---> (p, takes:Takes, tends:Leaning, fits:sort) :-
  !, tagged_case(Case), (preposition(W, Case, Known) -> Leaning = Known ; Leaning = to_verb),
  (Takes = Case ; preposition(W, Other, _), Other \== Case, Case \== case, Takes = (Other, cost(4))).

token(upos:('SCONJ' ; 'CCONJ' ; 'ADV'), lower:(kao ; nego ; negoli)) ---> (comparison, tends:to_verb, fits:sort).
token(lower:kao) ---> comparison :- !, fail.
token(upos:('CCONJ' ; 'PART'), lower:(i ; ni)) ---> (weak_conjunction, cost(Joining) ; focus, cost(Focusing)) :-
  !, (feat(upos, 'PART') -> Joining = 3, Focusing = 0 ; Joining = 0, Focusing = 3).
token(upos:'CCONJ', lower:a) ---> weak_conjunction :- !.
token(upos:'CCONJ') ---> strong_conjunction :- !.
token(lower:(odnosno ; 'tj.' ; ili ; niti)) ---> strong_conjunction.

token(upos:'SCONJ', lower:(da ; kako)) ---> (complementiser, link:(declarative ; purpose, cost(2))) :- !.
token(upos:'SCONJ', lower:(jer ; dok)) ---> (clause_conjunction, cost(3)).
token(upos:'SCONJ') ---> (complementiser, link:circumstantial) :- !.

token(upos:'ADV', lower:kako) ---> (complementiser, link:declarative, cost(2)).
token(upos:'ADV', lower:(otkako ; čim ; dok)) ---> (complementiser, link:circumstantial).
token(upos:'ADV', 'PronType':('Int' ; 'Rel')) ---> wh_adverb :- !.
token(upos:'ADV', lower:(kad ; kada ; gdje ; kako ; zašto ; kamo ; odakle ; koliko)) ---> wh_adverb :- !.
token(upos:('ADV' ; 'PART'), lower:W) ---> focus_adverb :- focusing(W), !.
token(upos:('ADV' ; 'PART')) ---> adverb :- \+ feat('VerbForm', 'Conv'), !.
token(upos:'INTJ') ---> interjection.
