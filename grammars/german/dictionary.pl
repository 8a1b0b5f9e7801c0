% Words from the dictionary. It offers lemmas and STTS tags; dictionary.tsv has what was learnt of them.
%
% These words are held to agreement, case and order as listed ones are. Only what a dictionary cannot know is open:
% a verb's frame, and whether a noun needs an article. A word that the lexicon has keeps to what the lexicon says,
% though its forms may also be those of other words: Sie reichen (verb), die reichen (adjective), in den Reichen.

:- dictionary([simplemma(de), spacy_lemmas(de), spacy_clusters(de), table('dictionary.tsv'), compounds, names]).

token(source:dictionary, form:Word) ---> cat :- reading(Word, ill_formed), !, fail.

% ---- Nouns and names ----

token(source:dictionary, xpos:('NN' ; 'NE')) ---> part :- followed_by('-').           % Wellness - Hotel
token(source:dictionary, xpos:('NE' ; 'FM'), form:Word) ---> (part, cost(7)) :-        % ein NLP Kurs
    capitalised, \+ sentence_initial, \+ listed(Word), \+ feat(usually, 'NOUN').

token(source:dictionary, xpos:'NN', form:Word, lemma:Lemma) ---> (@clause_noun(_, Sort), Agreement) :-
    \+ reading(Word, noun), may_be_noun(Word), !, noun_sort(Lemma, Sort),
    tagged_gender(Gender), (is_either_number(Word, Lemma) -> Number = number ; tagged_number(Number)),
    noun_form(Word, Lemma, Gender, Number, Agreement).

% der Kater, die Kater, den Katern
is_either_number(Word, Word) :- ends(Word, [er, el]), feat(paradigm, '>n'), feat(paradigm, '>s'), !.
is_either_number(Word, Word) :- ends(Word, [en]), feat(paradigm, '>s'), \+ feat(paradigm, '>e').

% A capital shows a noun, but not at the start of a sentence.
may_be_noun(Word) :-
    capitalised, \+ sentence_initial, !, (feat(usually, 'NOUN') -> true ; \+ reading(Word, function_word)).
may_be_noun(Word) :- capitalised, !, \+ reading(Word, (@closed ; verb, form:zu_inf)).
may_be_noun(Word) :- \+ listed(Word).

closed macro (adjunct ; function_word ; determiner ; pronoun).

noun_sort(Lemma, measure) :-
    ends(Lemma, ['Million', 'Milliarde', 'Prozent', 'Tonne', 'Dutzend', 'Art', 'Sorte', 'Portion', meter]).
noun_sort(Lemma, period) :- ends(Lemma, ['Jahrzehnt', 'Jahrhundert', 'Weile', 'Mal', 'Saison', 'Frühjahr']).
noun_sort(_, mass).

% The ending says more of a noun's case than a tag does.
noun_form(Word, Lemma, fem, sg, (gender:fem, number:sg)) :- !, same_ending(Word, Lemma), \+ has_s_genitive(Lemma).
noun_form(Word, Lemma, G, sg, (gender:G, number:sg, case:Case)) :- !, singular_case(Word, Lemma, Case).
noun_form(Word, Lemma, G, pl, (gender:G, number:pl, case:Case)) :-
    !, (Word == Lemma -> may_be_its_own_plural(Lemma, G) ; true), plural_case(Word, Lemma, Case).
noun_form(Word, Lemma, G, _, Agreement) :- member(Number, [sg, pl]), noun_form(Word, Lemma, G, Number, Agreement).

% An s can also be a plural (Kameras), but not after these endings.
has_s_genitive(Lemma) :- (feat(paradigm, '>es') ; feat(paradigm, '>s'), ends(Lemma, [er, el, en, är, än])), !.

% die Lehrer, die Gebirge; die Leute, die LKW
may_be_its_own_plural(Lemma, Gender) :- Gender \== fem, (ends(Lemma, [er, el, en, lein]) ; starts(Lemma, ['Ge'])), !.
may_be_its_own_plural(Lemma, _) :- ends(Lemma, [en, s, leute]), !.
may_be_its_own_plural(_, _) :- feat(paradigm, '>r'), !.                    % Kranke, as an adjective
may_be_its_own_plural(Lemma, _) :- \+ feat(paradigm, _), \+ ends(Lemma, [ung, heit, keit, schaft, ion]).

same_ending(Word, Lemma) :- sub_atom(Lemma, _, 3, 0, Ending), ends(Word, [Ending]), !.
same_ending(Word, Lemma) :- ends(Lemma, ['ß']), ends(Word, [ss]), !.       % the lemma has the old spelling
same_ending(Word, Word).

singular_case(Word, Lemma, Case) :-
    same_ending(Word, Lemma), !, (Case = non_gen ; ends(Word, [s]), Case = (gen, cost(2))).
singular_case(Word, _, gen) :- ends(Word, [s]), !.
singular_case(Word, _, non_nom) :- ends(Word, [n]), !.                     % dem Praktikanten
singular_case(_, _, non_gen).                                              % im Jahre; ein Beamter

plural_case(Word, Lemma, dat) :- ends(Word, [ern]), ends(Lemma, [er]), tagged_gender(G), G \== fem, !.
plural_case(Word, _, case) :- ends(Word, [n, s, a, i]), !.
plural_case(_, _, (nom_acc ; gen)).

token(source:dictionary, xpos:('NE' ; 'FM' ; 'XY'), form:Word) --->
    (pn, person:third, sort:name, register:ordinary, case:Case, number:Number, decl:Declension) :-
    (feat(usually, 'PROPN') -> \+ reading(Word, pn) ; \+ reading(Word, noun)),      % Rosenberg is no kind of Berg
    may_be_noun(Word), \+ (sentence_initial, listed(Word)), !,
    % Herr Fischer; not *die Fischer (sg)
    (feat(usually, 'NOUN') -> Declension = strong ; Declension = declension),
    (tagged_number(pl) -> Number = (pl, cost(3)) ; Number = sg),
    (Case = non_gen ; ends(Word, [s, 'ß', z, x, '\'']), Case = gen ;
     \+ ends(Word, [s]), Declension \== strong, Case = (gen, cost(3))).

% Before such a noun, "der" is its article, and not a pronoun beside a noun that happens to need none.
article_before_noun drops (indef, (gender:masc_fem ; number:pl))
    if some(0, det), some(0, relpron), all(1, (n, register:with_clause ; pn ; part ; adj ; degree)),
    some(1, (n, sort:mass)).

% ---- Adjectives and adverbs ----

new_adjective(Word, Lemma) :-
    (capitalised -> true ; \+ (reading(Word, noun), \+ feat(usually, 'ADJ'))),
    \+ reading(Lemma, (adj ; verb ; preconj ; piece ; pronoun)),
    \+ reading(Word, (adj ; verb, form:(participial ; pastp))).

token(source:dictionary, xpos:'ADJA', lower:Word, lemma:Lemma) ---> (@adjective(acc_dat), ending:E, cost(Cost)) :-
    new_adjective(Word, Lemma), \+ reading(Word, (det ; num)), !,
    (adjective_ending(Word, E), E \== invariant, \+ is_place_adjective(Word), Cost = 0 ; is_invariant(Word, Lemma),
    E = invariant, Cost = 1).

is_place_adjective(Word) :- capitalised, \+ sentence_initial, ends(Word, [er]).       % Berliner

is_invariant(Word, _) :- capitalised, ends(Word, [er]), !.
is_invariant(Word, _) :- sub_atom(Word, 0, 1, _, First), digit(First), ends(Word, [er, '.']), !.
is_invariant(Word, _) :- ends(Word, [a, i, o, y]).                         % extra

token(source:dictionary, xpos:'ADJD', lower:Word, lemma:Lemma) ---> (@adjective(acc_dat), ending:none) :-
    new_adjective(Word, Lemma), \+ reading(Word, @closed), has_no_ending(Word, Lemma), \+ looks_finite(Word).
token(source:dictionary, xpos:'ADJD', lower:Word) ---> (degree, cost(3)) :- \+ reading(Word, (@closed ; verb)).
token(source:dictionary, xpos:('ADJD' ; 'ADJA'), lower:Word) ---> (@adjective(no_case), ending:after_am) :-
    ends(Word, [sten]), \+ listed(Word).

% protestiert; a participle as a predicate needs no reading of its own.
looks_finite(Word) :- feat(usually, 'VERB'), \+ ends(Word, [end]), \+ starts(Word, [ge]).

% Comparatives and participles have none either.
has_no_ending(Word, Lemma) :-
    (same_ending(Word, Lemma) ; ends(Word, [er, end]) ; has_ge(Word, Lemma) ; ends(Word, [t]), \+ takes_ge(Lemma)), !.

token(source:dictionary, xpos:('ADV' ; 'PAV'), lower:Word, lemma:Lemma) ---> adv :-
    \+ reading(Word, (adjunct ; adjectival ; verb ; determiner ; pronoun ; adposition ; marker ; zu ; preconj ; piece)),
    same_ending(Word, Lemma), \+ feat(usually, 'VERB').
token(source:dictionary, xpos:'ADV', lower:Word) ---> (degree, cost(3)) :- \+ reading(Word, (@closed ; inflected)).

% ---- Verbs ----

any_verb macro (v, role:main, @frame((present ; weather, cost(4)), optional, optional, nothing, argument)).

% geht ... vor, if "vorgehen" is a word
token(source:dictionary, particle:Particle, lower:Word, lemma:Lemma) --->
    (@any_verb, form:Form, particle:Type, Agreement) :-
    !, atom_concat(Particle, Lemma, Whole),
    (reading(Particle, (ptk, names:Names)), get_type(Names, Type) -> \+ reading(Whole, verb) ; Type = other_particle),
    finite(Word, Lemma, Mood, Agreement), (Mood == imp -> Form = imp ; Form = initial).
token(source:dictionary, xpos:'PTKVZ', lower:Word) ---> (ptk, names:other_particle) :- \+ reading(Word, ptk).

token(source:dictionary, xpos:('VVFIN' ; 'VVINF' ; 'VVIZU' ; 'VVPP' ; 'VVIMP'), lower:Word, lemma:Lemma) --->
    (@any_verb, particle:no_particle, Shape) :-
    ends(Lemma, [n]), \+ (Word == Lemma, reading(Word, verb)),
    \+ (listed(Word), reading(Lemma, (verb, form:inf ; @closed))),
    (capitalised -> sentence_initial ; true), !,
    verb_shape(Word, Lemma, Shape).

% Treebanks call a participle an adjective where it is a predicate: ist angegeben.
token(source:dictionary, xpos:'ADJD', lower:Word, lemma:Lemma) ---> (@any_verb, particle:no_particle, form:pastp) :-
    has_ge(Word, Lemma), \+ listed(Word).

verb_shape(Word, _, form:zu_inf) :- feat(xpos, 'VVIZU'), sub_atom(Word, Before, _, _, zu), Before > 1, !.
verb_shape(Word, Lemma, form:zu_inf) :-
    sub_atom(Word, Before, 2, After, zu), Before > 1, sub_atom(Word, 0, Before, _, Particle),
    sub_atom(Word, _, After, 0, Verb), atom_concat(Particle, Verb, Lemma), !.
verb_shape(Word, Lemma, form:pastp) :- has_ge(Word, Lemma), !.
verb_shape(Word, Lemma, form:pastp) :-
    feat(xpos, 'VVPP'), \+ is_weak(Word, Lemma), !, ends(Word, [n, t]), \+ takes_ge(Lemma).
verb_shape(Word, Lemma, (form:pastp, cost(Cost))) :-
    is_weak(Word, Lemma), \+ takes_ge(Lemma), (feat(xpos, 'VVPP') -> Cost = 0 ; Cost = 2).
verb_shape(Word, Word, form:inf).
verb_shape(Word, Lemma, (Form, Agreement)) :- finite(Word, Lemma, Mood, Agreement), placed(Mood, Lemma, Form).

% A verb with its particle stands last, and a verb that stands last takes no main clause for an object.
placed(fin, _, (form:final, takes:clause:introduced)).
placed(fin, Lemma, form:left_fin) :- \+ has_particle(Lemma).
placed(imp, Lemma, form:imp) :- \+ has_particle(Lemma).

is_weak(Word, Lemma) :- stem(Lemma, Stem), padded(Stem, Padded), atom_concat(Padded, t, Word).
stem(Lemma, Stem) :- (atom_concat(Stem, en, Lemma) -> true ; atom_concat(Stem, n, Lemma)).

has_ge(Word, Lemma) :-
    ends(Word, [t, n]), sub_atom(Word, Before, 2, After, ge), After > 2, sub_atom(Word, 0, Before, _, Particle),
    atom_concat(Particle, Verb, Lemma), atom_length(Verb, Length), Length > 3,
    sub_atom(Word, _, After, 0, Rest), (starts(Verb, [g]) -> starts(Rest, [g]) ; true), !.   % angegeben, not angeben
takes_ge(Lemma) :-
    \+ ends(Lemma, [ieren]),
    \+ (member(Prefix, [be, emp, ent, er, ge, miss, zer, über, unter, wider, um, durch, voll, wieder]),
    sub_atom(Lemma, _, _, After, Prefix), After > 3).
has_particle(Lemma) :-
    member(Particle, [ab, an, auf, aus, bei, ein, fest, her, hin, los, mit, nach, vor, weg, weiter, zu, zurück,
    zusammen]),
    atom_concat(Particle, Verb, Lemma),
    (reading(Verb, (verb, form:inf)) ; atom_length(Verb, Length), Length > 6, \+ ends(Verb, [ieren]),
    begins_word(Verb)), !.
begins_word(Verb) :- starts(Verb, [sch, st, sp, br, bl, dr, fl, fr, gr, gl, kl, kr, pr, pf, w, l, r, m, f, h, b, p, z]).

% finite(Word, Lemma, fin or imp, Agreement), by the ending.
finite(Word, Lemma, Mood, (person:P, number:N, cost(Cost))) :-
    stem(Lemma, Stem),
    (atom_concat(Stem, Ending, Word), regular(Ending, Stem, _, _, _, _) -> regular(Ending, Stem, Mood, P, N, Cost)
    ; Mood = fin, Cost = 0, irregular(Word, Stem, P, N)).

regular(Ending, _, fin, non_second, pl, 0) :- member(Ending, [en, n, ten, eten]).
regular(Ending, _, fin, non_second, sg, 0) :- member(Ending, [te, ete]).
regular(Ending, _, fin, second, sg, 0) :- member(Ending, [st, est, test, etest]).
regular(Ending, _, fin, second, pl, 0) :- member(Ending, [t, et, tet, etet]).
regular(Ending, _, fin, third, sg, 0) :- member(Ending, [t, et]).
regular(Ending, _, imp, second, pl, 2) :- member(Ending, [t, et]).
regular(t, Stem, fin, second, sg, 0) :- sibilant(Stem).
regular(e, _, fin, first, sg, 0).
regular(e, _, fin, third, sg, 3).
regular(Ending, _, imp, second, sg, 2) :- member(Ending, [e, '']).

irregular(Word, _, non_second, pl) :- ends(Word, [en]), \+ ends(Word, [schien]), !.
irregular(Word, Stem, second, sg) :- ends(Word, [st]), \+ sibilant(Stem), \+ ends(Stem, [st]), !.
irregular(Word, Stem, second, sg) :- ends(Word, [t]), sibilant(Stem).
irregular(_, _, non_second, sg).

% ---- The odd function word that the lexicon lacks ----

token(source:dictionary, xpos:'CARD', lower:Word) ---> @numeral :- \+ listed(Word).
token(source:dictionary, xpos:'APPR', lower:Word) ---> @preposition(non_nom, to_verb) :- \+ listed(Word).
token(source:dictionary, xpos:'KOUS', lower:Word) ---> (marker, opens:adverbial_use) :- \+ listed(Word).
token(source:dictionary, xpos:'KON', lower:Word) ---> (conj, pair:unpaired) :- \+ listed(Word).
token(source:dictionary, xpos:('ITJ' ; 'PTKANT'), lower:Word) ---> itj :- \+ listed(Word).
token(source:dictionary, xpos:('PIS' ; 'PDS'), lower:Word) ---> (@indefinite, cost(2)) :- \+ listed(Word).
token(source:dictionary, xpos:'PIAT', lower:Word) ---> (@determiner(strong), cost(2)) :- \+ listed(Word).

% Only punctuation goes on to the entries for tagged text, which allow more.
token(source:dictionary, upos:Class) ---> cat :- Class \== 'PUNCT', !, fail.
