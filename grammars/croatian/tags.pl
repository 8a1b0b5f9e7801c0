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

is_tagged :- feat(upos, _), \+ feat(source, dictionary).
listed_as(Word, Type) :- reading(Word, Cat), get_type(Cat, Type), !.

% ---- Clitics and other words that their form identifies better than their tag

token(upos:('AUX' ; 'PRON' ; 'PART'), lower:se) ---> se :- !.
token(lower:li) ---> li :- !.
token(lower:ne, upos:'PART') ---> (ne ; focus, cost(2)) :- !.
token(lower:(nakon ; prije ; nego ; zato ; stoga ; budući ; tako ; kao ; osim ; umjesto ; bez ; samo ; tek))
  ---> subjunction_part.
token(lower:(s ; obzirom ; no)) ---> (subjunction_part, cost(1)).
token(lower:da) ---> question_particle.
token(lower:a) ---> contrast.
token(lower:(i ; ni)) ---> (comment, cost(4)).
token(lower:W) ---> magnitude :- is_magnitude(W).
token(upos:('NUM' ; 'ADJ'), form:W) ---> (label, cost(2)) :- \+ \+ (figures(W, _, _) ; ordinal(W)).
token(upos:('PROPN' ; 'NOUN'), 'Case':'Nom', 'Number':'Sing', lower:W) ---> (attribute, cost(4)) :-
  \+ \+ (feat(upos, 'PROPN') ; reading(W, attribute)).

% ---- Verbs

open(Object) macro (@frame(argument, Object, argument, nothing), reflexive:without_se).
open_copula macro (@frame(argument, predicative, argument, rather_a_predicate), reflexive:without_se).

% Taggers often miss the number of će and bi, and take the auxiliary si for the pronoun.
token(lower:(ću ; ćeš ; će ; ćemo ; ćete ; neću ; nećeš ; neće ; nećemo ; nećete))
  ---> Cat :- feat(lower, W), reading(W, Cat), !.
token(upos:'AUX', lower:(bih ; bi ; bismo ; biste)) ---> (conditional, @only_auxiliary(participle), Form)
  :- !, (feat(lower, bi) -> Form = (form:indicative) ; tagged_form(Form)).
token(upos:('AUX' ; 'VERB'), lower:je) ---> (je, @present(third, sg), @open_copula, governs:participle) :- !.
token(upos:('AUX' ; 'VERB'), lower:(sam ; si ; smo ; ste ; su))
  ---> (auxiliary, Form, @open_copula, governs:participle) :- !, tagged_form(Form).
token(upos:'PRON', lower:si) ---> (auxiliary, @present(second, sg), @open_copula, governs:participle, cost(4)).

token(upos:('AUX' ; 'VERB'), lemma:biti) ---> (Type, Form, @open_copula, governs:Lower)
  :- !, verb_type(Type), tagged_form(Form), (feat('VerbForm', 'Inf') -> Lower = none ; Lower = participle).
token(upos:('AUX' ; 'VERB'), lemma:(htjeti ; imati ; nemati ; moći ; nemoj))
  ---> (Type, Form, @open(argument), governs:long) :- !, verb_type(Type), tagged_form(Form).
token(upos:'VERB', lemma:(postati ; postajati ; ostati ; ostajati ; izgledati ; činiti ; zvati ; nazivati ; djelovati
      ; osjećati ; pokazati ; smatrati)) ---> (verb, Form, @open(selected), governs:long) :- !, tagged_form(Form).
token(upos:('AUX' ; 'VERB')) ---> (verb, Form, @open(argument), governs:long) :- !, tagged_form(Form).
token(upos:'ADV', 'VerbForm':'Conv') ---> (verb, form:converb, @open(argument), governs:long).

verb_type(negative_verb) :- feat(lower, W), atom_concat(n, _, W), !.             % nisam, neću, nemam, nemoj
verb_type(verb).

tagged_form(form:clipped) :- feat('VerbForm', 'Inf'), feat(lower, W), atom_concat(_, t, W), !.
tagged_form(form:long) :- feat('VerbForm', 'Inf'), !.
tagged_form(form:converb) :- feat('VerbForm', 'Conv'), !.
tagged_form((form:participle, number:N, gender:G)) :- feat('VerbForm', 'Part'), !, tagged_number(N), tagged_gender(G).
tagged_form((form:Form, person:P, number:N)) :-
  (feat('Mood', 'Imp') -> Form = imperative ; Form = indicative),
  tagged_person(P), tagged_number(N).

% ---- Nouns

time_noun(Lemma) :- member(Lemma, [
  dan, tjedan, mjesec, godina, sat, minuta, sekunda, stoljeće, desetljeće, jutro, večer, noć, vikend, put, vrijeme,
  trenutak, čas, sezona, proljeće, ljeto, jesen, zima, ponedjeljak, utorak, srijeda, četvrtak, petak, subota, nedjelja,
  siječanj, veljača, ožujak, travanj, svibanj, lipanj, srpanj, kolovoz, rujan, listopad, studeni, prosinac]).

token(upos:'NOUN', lemma:Lemma) ---> (n, Agr, sort:time) :- time_noun(Lemma), !, tagged_agr(Agr).
token(upos:'NOUN') ---> (n, Agr, sort:thing) :- !, tagged_agr(Agr).
token(upos:'PROPN') ---> (name, Agr, sort:entity, adnominal:gen) :- !, tagged_agr(Agr).
token(upos:'X') ---> (name, sort:entity, adnominal:gen, cost(1) ; adjective, cost(2)) :- !.
token(lower:(posto ; '%')) ---> (n, case:gen, sort:thing) :- !.
token(upos:'SYM', form:W) ---> (n, case:gen, sort:thing) :- sub_atom(W, 0, 1, _, First), \+ digit(First), !.

% ---- Pronouns and determiners

token(upos:'PRON', lower:je) ---> (clitic_her, sort:entity, case:(acc ; gen)) :- !.
token(upos:'PRON', lower:(nas ; vas)) ---> (clitic, sort:entity, case:C) :- tagged_case(C).
token(upos:'PRON', lower:(me ; te ; ga ; ju ; ih ; mi ; ti ; si ; mu ; joj ; nam ; vam ; im),
      'Case':('Gen' ; 'Dat' ; 'Acc')) ---> (clitic, sort:entity, case:C) :- !, tagged_case(C).
token(upos:('PRON' ; 'SCONJ'), lower:što) ---> (complementiser, link:(declarative ; relative, cost(3)), cost(2)).
token(upos:'PRON', lemma:(tko ; što ; šta)) ---> (wh_pronoun, person:third, number:sg, sort:thing, Agr)
  :- !, tagged_agr(Agr).
token(upos:'PRON') ---> (pronoun, person:P, sort:entity, Agr) :-
  !, tagged_agr(Agr), (feat('Person', _) -> tagged_person(P) ; P = third).

token(upos:'DET', lemma:koji) ---> (relative_pronoun, person:third, Agr, number:N, gender:G,
                                    link:(relative, of_number:N, of_gender:G)) :- tagged_agr(Agr).
token(upos:('DET' ; 'ADJ'), lemma:(koji ; čiji ; kakav ; koliki), 'Case':_) ---> (wh_determiner, Agr, cost(1))
  :- !, tagged_agr(Agr).
token(upos:'DET', 'Case':_, 'Gender':'Neut', 'Number':'Sing', lemma:(taj ; ovaj ; onaj ; sav ; sve))
  ---> (demonstrative, @something, Agr, cost(1)) :- tagged_agr(Agr).

% ---- Adjectives and numerals

% Any adjective can stand for a noun (mladi, prva od njih), but need not be tried as one before a noun.
token(upos:('ADJ' ; 'DET'), 'Case':_) ---> (substantivised, Agr, sort:thing, cost(4)) :- tagged_agr(Agr).
token(upos:'ADJ', 'NumType':'Ord') ---> (substantivised, sort:time, cost(2)) :- \+ feat('Case', _).
no_substantive_before_noun drops (substantivised, sort:thing) if all(1, (n ; name ; substantivised ; adjective)).

token(upos:('ADJ' ; 'DET'), lemma:(sav ; sve ; sam), 'Case':_) ---> (predeterminer, Agr) :- !, tagged_agr(Agr).
token(upos:('ADJ' ; 'DET'), 'Poss':'Yes') ---> (possessive, Agr) :- !, tagged_agr(Agr).
token(upos:'ADJ') ---> (adjective, Agr) :- !, tagged_agr(Agr).

% Determiners are given the possessive's freedom of order: taj naš grad, naš taj grad.
token(upos:'DET', 'Case':_) ---> (possessive, Agr) :- !, tagged_agr(Agr).
token(upos:'NUM', lemma:jedan) ---> (possessive, Agr ; substantivised, Agr, sort:thing, cost(4)) :- !, tagged_agr(Agr).

% Treebanks tag the form after 2, 3 and 4 as a genitive singular or as a nominative or accusative plural.
token(upos:'NUM', lemma:(dva ; dvije ; oba ; obje ; tri ; četiri))
  ---> (numeral, case:direct, counts:its_case:direct) :- !.
token(upos:('NUM' ; 'SYM'), form:W) ---> (numeral, case:direct, counts:its_case:Counted) :-
  !, (figures(W, _, Units), Units @> '0', Units @< '5' -> Counted = direct ; Counted = gen).
token(upos:('DET' ; 'ADV'), lower:koliko) ---> (wh_quantity, @many(number)).
token(upos:'DET') ---> ((quantity, case:direct, counts:its_case:gen) ; adverb, cost(1)) :- !.
token(upos:'ADV', lower:W) ---> (quantity, case:direct, counts:its_case:gen) :- listed_as(W, quantity).

% ---- Uninflected words

% A preposition takes the case of its tag or, at a price, any other.
preposition(Case, Leaning) macro (p, (takes:Case ; cost(8)), tends:Leaning).
token(upos:'ADP', lower:(od ; iz ; za ; o ; bez ; protiv ; između ; među ; nad ; poput))
  ---> @preposition(C, to_noun) :- !, tagged_case(C).
token(upos:'ADP', lower:(u ; na ; s ; sa ; 'do' ; prema ; kod ; diljem ; unutar ; izvan ; oko ; glede))
  ---> @preposition(C, to_either) :- !, tagged_case(C).
token(upos:'ADP') ---> @preposition(C, to_verb) :- !, tagged_case(C).

token(upos:('SCONJ' ; 'CCONJ' ; 'ADV'), lower:kao) ---> (comparison, tends:to_verb) :- !.
token(upos:('SCONJ' ; 'CCONJ' ; 'ADV'), lower:(nego ; negoli)) ---> (comparison, tends:to_verb).
token(upos:('CCONJ' ; 'PART'), lower:(i ; ni)) ---> (weak_conjunction, cost(Joining) ; focus, cost(Focusing)) :-
  !, (feat(upos, 'PART') -> Joining = 3, Focusing = 0 ; Joining = 0, Focusing = 3).
token(upos:'CCONJ', lower:a) ---> weak_conjunction :- !.
token(upos:'CCONJ') ---> strong_conjunction :- !.
token(lower:(odnosno ; 'tj.' ; ili ; niti ; već)) ---> strong_conjunction.

token(upos:'SCONJ', lower:(da ; kako)) ---> (complementiser, link:(declarative ; purpose, cost(2))) :- !.
token(upos:'SCONJ', lower:(jer ; dok)) ---> (clause_conjunction, cost(3)).
token(upos:'SCONJ') ---> (complementiser, link:circumstantial) :- \+ feat(lower, što), !.

token(upos:'ADV', lower:kako) ---> (complementiser, link:declarative, cost(2)).
token(upos:'ADV', lower:(otkako ; čim ; dok)) ---> (complementiser, link:circumstantial).
token(upos:'ADV', 'PronType':('Int' ; 'Rel')) ---> wh_adverb :- !.
token(upos:'ADV', lower:(kad ; kada ; gdje ; kako ; zašto ; kamo ; odakle ; koliko)) ---> wh_adverb :- !.
token(upos:'ADV', lower:W) ---> (degree ; adverb, cost(1)) :- listed_as(W, degree), !.
token(upos:('ADV' ; 'PART'), lower:W) ---> (approximator ; adverb, cost(2)) :- listed_as(W, approximator), !.
token(upos:('ADV' ; 'PART'), lower:W) ---> restrictor :- (W == bilo ; listed_as(W, restrictor)), !.
token(upos:('ADV' ; 'PART')) ---> adverb :- \+ feat('VerbForm', 'Conv'), !.
token(upos:'INTJ') ---> interjection.

% In running text, dashes, colons and semicolons stand wherever commas do.
token(upos:'PUNCT', form:(',' ; ';' ; ':' ; '-' ; '--' ; '–' ; '—')) ---> (comma, use:lax) :- inside.
