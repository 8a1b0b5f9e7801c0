% Words from the dictionary. It offers lemmas and Universal Dependencies tags; dictionary.tsv has what was learnt of them.
%
% These words are held to agreement, case and order as listed ones are. Only what a dictionary cannot know is open:
% a verb's frame, and what a noun denotes. A word that the lexicon has keeps to what the lexicon says, though its forms
% may also be those of other words: radi (preposition), radi (verb).

:- dictionary([simplemma(hbs), spacy_lemmas(hr), table('dictionary.tsv'), names]).

listed(Word) :- reading(Word, _), !.
ends(Word, Endings) :- member(Ending, Endings), atom_concat(_, Ending, Word), !.
clitic_or_pronoun macro (se ; clitic_pronoun ; clitic_verb ; pronominal ; relative_pronoun).
closed macro (@clitic_or_pronoun ; marker ; determiner ; wh_adverb).

% Inside a sentence a capital shows a name or a title, and never a verb or an adverb, unless it follows a colon.
may_be_common :- capitalised -> (sentence_initial ; preceded_by(':')) ; true.

% ---- Nouns and names ----

% Names that do not decline (iz novina Obraz), and those that stand before a noun (EXIT festival).
token(source:dictionary, upos:('NOUN' ; 'PROPN' ; 'X'), form:Word, lemma:Word) ---> (attribute, cost(4)) :-
  is_name(Word), \+ listed(Word).
token(source:dictionary, upos:('NOUN' ; 'ADJ'), 'Case':'Nom') ---> (name, sort:entity, adnominal:gen, case:nom, cost(4)) :-
  capitalised, \+ sentence_initial, feat(form, Word), \+ reading(Word, name).

token(source:dictionary, upos:'NOUN', lower:Word, lemma:Lemma) ---> (n, sort:Sort, Agreement) :-
  \+ (reading(Word, noun), reading(Lemma, noun)), \+ (capitalised, reading(Word, name)), \+ reading(Word, @clitic_or_pronoun),
  \+ ends(Lemma, [ti]), \+ reading(Lemma, (adjective, @masculine_subject)),
  (feat(usually, 'VERB') -> (feat(paradigm, '>om') ; feat(paradigm, 'a>om') ; feat(paradigm, '>em') ; feat(paradigm, '>i')) ; true), !,
  noun_sort(Lemma, Sort), noun_form(Word, Lemma, Agreement).

noun_sort(Lemma, time) :- time_noun(Lemma), !.
noun_sort(_, being) :- (feat('Animacy', 'Anim') ; feat('Case', 'Voc')), !.
noun_sort(_, being_or_thing).

% Tags have no paucal: they call it a genitive singular. Nor do they tell the dative from the locative well.
noun_form(Word, Lemma, (Form, gender:G)) :-
  ends(Lemma, [a]), \+ feat('Gender', 'Neut'), !, a_ending(Ending, Form), ends(Word, [Ending]), a_gender(Ending, G),
  (Ending == a -> \+ (ends(Word, [ama]), Word \== Lemma) ; true).
noun_form(Word, Lemma, _) :- feat('Gender', 'Fem'), \+ ends(Lemma, [e]), ends(Word, [e, om]), !, fail.
noun_form(_, _, Agreement) :- noun_agreement(Agreement).

noun_agreement(@agr(C, N, G)) :- tagged_number(N), declined_gender(G), declined_case(C).

% Men in -a are feminine in the plural: te kolege.
a_gender(Ending, G) :- feat('Gender', 'Masc'), Ending \== e -> G = animate ; G = fem.

a_ending(a, (@sg(nom) ; @pl(gen), cost(1))).   a_ending(e, (@sg((gen ; paucal)) ; @pl((nom ; acc)))).
a_ending(u, @sg(acc)).   a_ending(om, @sg(ins)).   a_ending(i, (@sg((dat ; loc)) ; @pl(gen), cost(1))).
a_ending(ama, @plural_oblique).   a_ending(o, @sg(voc)).

declined_gender(animate) :- feat('Animacy', 'Anim'), !.
declined_gender(inanimate) :- feat('Animacy', 'Inan'), !.
declined_gender(G) :- tagged_gender(G).

declined_case((gen ; paucal)) :- feat('Case', 'Gen'), feat('Number', 'Sing'), !.
declined_case((dat ; loc)) :- feat('Case', 'Dat'), !.
declined_case((dat ; loc)) :- feat('Case', 'Loc'), !.
declined_case(C) :- tagged_case(C).

token(source:dictionary, upos:'PROPN', form:Word) ---> (name, sort:Sort, adnominal:gen, Agreement) :-
  is_name(Word), !, name_form(Word, Agreement), (feat('Case', 'Voc') -> Sort = being ; Sort = entity).
token(source:dictionary, upos:'X', form:Word) ---> (name, sort:entity, adnominal:gen, number:sg, cost(2)) :-
  \+ listed(Word), \+ sentence_initial, (capitalised ; feat(usually, 'X')).

% At the start of a sentence a capital shows nothing. A name can be spelt like a function word: BiH, bih.
is_name(Word) :-
  capitalised, \+ reading(Word, name), (feat(usually, 'PROPN') -> true ; \+ reading(Word, @closed)),
  (sentence_initial -> \+ listed(Word), feat(usually, Class), member(Class, ['PROPN', 'X']) ; true).

% A woman's surname does not decline: Kosor je došla.
name_form(_, Agreement) :- noun_agreement(Agreement).
name_form(Word, (@agr(nom, sg, fem), cost(2))) :- feat('Case', 'Nom'), feat('Number', 'Sing'), \+ ends(Word, [a]).

% ---- Adjectives and adverbs ----

% In the plural an adjective can stand for people: mladi, od ostalih.
token(source:dictionary, upos:'ADJ', 'Number':'Plur', lower:Word, lemma:Lemma)
  ---> (substantivised, number:pl, gender:animate, sort:being, Agreement, cost(5)) :-
  feat(usually, 'ADJ'), \+ reading(Word, (noun ; @closed)), adjective_form(Word, Lemma, Agreement).

token(source:dictionary, upos:'ADJ', lower:Word, lemma:Lemma) ---> (Type, Agreement) :-
  \+ reading(Word, (adjectival ; @closed)), !,
  (feat('Poss', 'Yes') -> Type = (possessive ; adjective, cost(1)) ; Type = adjective),
  adjective_form(Word, Lemma, Agreement).

% The ending says more of an adjective than a tag does.
adjective_form(Word, Lemma, _) :- ends(Lemma, [ati, iti, eti, uti]), \+ is_participle(Word, Lemma), !, fail.
adjective_form(Word, Lemma, Agreement) :-
  member(Ending, [ima, oga, ega, omu, emu, ome, og, eg, om, em, oj, im, ih, a, e, i, o, u]),
  atom_concat(Stem, Ending, Word), (Word \== Lemma ; Ending == i), !, adjective_ending(Ending, Stem, Agreement).
adjective_form(_, _, @masculine_subject).

% A verb's adjectives add n, t or ć to its stem.
is_participle(Word, Lemma) :-
  Word == Lemma
  ; member(Suffix, [an, en, ut, it, et, at, ć, vš]), sub_atom(Word, _, _, After, Suffix), After =< 3.

adjective_ending(i, _, (@masculine_subject ; @agr((nom ; voc), pl, masc))).
adjective_ending(a, _, (@agr((nom ; voc), sg, fem) ; @agr((nom ; acc), pl, neut) ; @agr(paucal, sg, non_fem))).
adjective_ending(e, _, (@agr((gen ; paucal), sg, fem) ; @agr((nom ; acc ; voc), pl, fem) ; @agr(acc, pl, masc))).
adjective_ending(e, Stem, @agr((nom ; acc), sg, neut)) :- palatal(Stem).
adjective_ending(o, _, @agr((nom ; acc), sg, neut)).
adjective_ending(u, _, @agr(acc, sg, fem)).
adjective_ending(oj, _, @agr((dat ; loc), sg, fem)).
adjective_ending(om, _, @agr(ins, sg, fem)).
adjective_ending(ih, _, @pl(gen)).
adjective_ending(im, _, (@agr(ins, sg, non_fem) ; @plural_oblique)).
adjective_ending(ima, _, @plural_oblique).
adjective_ending(Ending, _, @genitive_or_animate) :- member(Ending, [og, oga, eg, ega]).
adjective_ending(Ending, _, @agr((dat ; loc), sg, non_fem)) :- member(Ending, [om, ome, omu, em, emu]).
adjective_ending(a, Stem, @genitive_or_animate) :- ends(Stem, [ov, ev, in]), feat('Poss', 'Yes').
adjective_ending(u, Stem, @agr((dat ; loc), sg, non_fem)) :- ends(Stem, [ov, ev, in]), feat('Poss', 'Yes').

token(source:dictionary, upos:('ADV' ; 'PART'), lower:Word) ---> adverb :-
  \+ feat('VerbForm', 'Conv'), \+ reading(Word, (adverbial_word ; @closed ; verbal)), may_be_common, !,
  (ends(Word, [o, ije, še, čki, ski, ški, put, mice]) ; feat(usually, 'ADV'), feat(lemma, Word), \+ listed(Word)).

% ---- Verbs ----

any_verb macro (verb, subject:nom, needs:unknown,
                ( reflexive:without_se, object:acc, oblique:(dat ; ins, cost(2)), governs:none
                ; reflexive:without_se, object:object_clause, oblique:dat, governs:long, cost(1)
                ; reflexive:wants_se, object:declarative, oblique:(dat ; (gen ; ins), cost(1)), governs:long, cost(1) )).

token(source:dictionary, upos:('VERB' ; 'ADV'), lower:Word, lemma:Lemma) ---> (@any_verb, Form) :-
  (ends(Lemma, [ti, ći]) -> true ; Lemma == Word, feat(upos, 'VERB'), \+ listed(Word)),
  \+ (reading(Word, verbal), reading(Lemma, verbal)), \+ reading(Word, @closed), may_be_common, !,
  verb_form(Word, Lemma, Form).
token(source:dictionary, 'VerbForm':'Conv', lower:Word) ---> (@any_verb, form:converb) :-
  ends(Word, [ći, vši]), \+ listed(Word).

% By the ending, and by the infinitive's where that leaves a doubt: grle is plural and piše singular.
verb_form(Word, Word, form:long) :- ends(Word, [ti, ći]), !.
verb_form(Word, Lemma, form:clipped) :- atom_concat(Word, i, Lemma), !.
verb_form(Word, _, form:converb) :- ends(Word, [ući, eći, vši]), feat('VerbForm', 'Conv'), !.
verb_form(Word, Lemma, Form) :- i_stem(Lemma, Stem), atom_concat(Stem, Ending, Word), i_ending(Ending, _), !, i_ending(Ending, Form).
verb_form(Word, _, Form) :- verb_ending(Ending, _), atom_concat(_, Ending, Word), !, verb_ending(Ending, Form).
verb_form(Word, Word, form:clipped) :- ends(Word, [t]).

i_stem(Lemma, Stem) :- member(Ending, [iti, jeti]), atom_concat(Stem, Ending, Lemma), !.
i_stem(Lemma, Stem) :- atom_concat(Stem, ati, Lemma), ends(Stem, [č, ž, š, t, d, oj]).

i_ending(i, (@present(third, sg) ; @command(second, sg), cost(2))).
i_ending(e, @present(third, pl)).
i_ending(imo, (@present(first, pl) ; @command(first, pl), cost(2))).
i_ending(ite, (@present(second, pl) ; @command(second, pl), cost(1))).

verb_ending(jmo, @command(first, pl)).    verb_ending(imo, @command(first, pl)).   verb_ending(mo, @present(first, pl)).
verb_ending(jte, @command(second, pl)).   verb_ending(ite, @command(second, pl)).
verb_ending(ate, @present(second, pl)).   verb_ending(ete, (@present(second, pl) ; @present(third, sg), cost(2))).
verb_ending(la, @past_in_a).              verb_ending(lo, @past(sg, neut)).        verb_ending(o, @past(sg, masc)).
verb_ending(li, @past(pl, masc)).         verb_ending(le, @past(pl, fem)).
verb_ending(m, @present(first, sg)).      verb_ending(š, @present(second, sg)).    verb_ending(u, @present(third, pl)).
verb_ending(a, @present(third, sg)).      verb_ending(e, @present(third, sg)).
verb_ending(i, @command(second, sg)).     verb_ending(j, @command(second, sg)).

% ---- The odd function word that the lexicon lacks ----

token(source:dictionary, upos:'NUM', lower:Word) ---> (@cardinal, @many(pl)) :- \+ listed(Word).
token(source:dictionary, upos:'DET', lower:Word, lemma:Lemma, 'Case':_) ---> (determiner, Agreement) :-
  \+ listed(Word), adjective_form(Word, Lemma, Agreement).
token(source:dictionary, upos:'ADP', lower:Word) ---> @of_verbs(C) :- \+ reading(Word, @closed), tagged_case(C).
token(source:dictionary, upos:'SCONJ', lower:Word) ---> (complementiser, link:circumstantial) :- \+ listed(Word).
token(source:dictionary, upos:'INTJ', lower:Word) ---> interjection :- \+ listed(Word).

% No word goes on to the entries for tagged text, which allow more.
token(source:dictionary) ---> sign :- !, fail.
