/* A fragment of Turkish, in which lexical rules fill three slots of a noun and three of a verb.

   A rule's goal picks the suffix and its vowel, by the harmony class that the category carries along. Its morphs
   put in buffer consonants, and assimilate at the joint. Each noun has 98 cells, and each verb 60. */

:- lex_rule_depth(3).

bot sub [sign, harmony, number, person, case, polarity, tense, list, agreement].
list sub [e_list, ne_list].
ne_list intro [hd:bot, tl:list].
harmony sub [front_flat, front_round, back_flat, back_round].
number sub [sg, pl].
person sub [first, second, third].
agreement sub [nobody, somebody].
somebody intro [person:person, number:number].
case sub [nom, acc, gen, dat, loc, abl, ins].
polarity sub [positive, negative].
tense sub [past, hearsay, future, necessity, conditional].

sign sub [nominal, verbal] intro [lemma:(a_ _), harmony:harmony].
nominal sub [noun_root, counted].
counted sub [bare, owned] intro [count:number].
owned sub [possessed, noun_phrase] intro [owner:agreement].
noun_phrase intro [case:case].
verbal sub [verb_root, polar] intro [objects:list].
polar sub [polar_stem, tensed] intro [polarity:polarity].
tensed sub [tensed_stem, clause] intro [tense:tense].
clause intro [subject:agreement].

% Vowel harmony: the high vowel and the low vowel of a suffix, and the class after a low one.

high(front_flat, (a_ i)) if true.
high(front_round, (a_ ü)) if true.
high(back_flat, (a_ ı)) if true.
high(back_round, (a_ u)) if true.
low((front_flat ; front_round), (a_ e), front_flat) if true.
low((back_flat ; back_round), (a_ a), back_flat) if true.

% A suffix is a list of letters, in which 'I' and 'A' are the high and the low vowel.
harmonised(Class, (a_ []), (a_ []), Class) if true.
harmonised(Class, (a_ ['I'|Rest]), (a_ [Vowel|Spelt]), After) if
  (high(Class, (a_ Vowel)), !, harmonised(Class, (a_ Rest), (a_ Spelt), After)).
harmonised(Class, (a_ ['A'|Rest]), (a_ [Vowel|Spelt]), After) if
  (low(Class, (a_ Vowel), Next), !, harmonised(Next, (a_ Rest), (a_ Spelt), After)).
harmonised(Class, (a_ [Letter|Rest]), (a_ [Letter|Spelt]), After) if
  (prolog(consonant(Letter)), harmonised(Class, (a_ Rest), (a_ Spelt), After)).

vowel(V) :- member(V, [a, e, ı, i, o, ö, u, ü]).
voiceless(C) :- member(C, [ç, f, h, k, p, s, ş, t]).
consonant(C) :- member(C, [c, d, k, l, m, n, r, s, ş, z]).

% Nouns

number_suffix(sg, (a_ [])) if true.
number_suffix(pl, (a_ [l, 'A', r])) if true.

number lex_rule (noun_root, lemma:L, harmony:Before) **> (bare, lemma:L, harmony:After, count:N)
  if (number_suffix(N, Pattern), harmonised(Before, Pattern, (a_ Suffix), After))
  morphs Stem becomes (Stem, Suffix).

owner_suffix(nobody, (a_ [])) if true.
owner_suffix((person:first, number:sg), (a_ ['I', m])) if true.
owner_suffix((person:second, number:sg), (a_ ['I', n])) if true.
owner_suffix((person:third, number:sg), (a_ ['I'])) if true.
owner_suffix((person:first, number:pl), (a_ ['I', m, 'I', z])) if true.
owner_suffix((person:second, number:pl), (a_ ['I', n, 'I', z])) if true.
owner_suffix((person:third, number:pl), (a_ [l, 'A', r, 'I'])) if true.

owner lex_rule (bare, lemma:L, harmony:Before, count:N) **> (possessed, lemma:L, harmony:After, count:N, owner:O)
  if (owner_suffix(O, Pattern), harmonised(Before, Pattern, (a_ Suffix), After), plurality(N, (a_ Count)))
  morphs
    Stem becomes (Stem, Vowel) when (Count = pl, Suffix = [l, _, r, Vowel]),
    (Stem, [V]) becomes (Stem, V, s, Suffix) when (vowel(V), Suffix = [_]),
    (Stem, [V]) becomes (Stem, V, Rest) when (vowel(V), Suffix = [First|Rest], vowel(First)),
    (Stem, k) becomes (Stem, ğ, Suffix) when (Suffix = [First|_], vowel(First)),
    Stem becomes (Stem, Suffix).

plurality(sg, (a_ sg)) if true.
plurality(pl, (a_ pl)) if true.

% A case has a suffix, and a buffer that comes after a vowel. After a third person's suffix, most take n.
case_suffix(nom, (a_ []), (a_ []), (a_ [])) if true.
case_suffix(acc, (a_ ['I']), (a_ y), (a_ n)) if true.
case_suffix(gen, (a_ ['I', n]), (a_ n), (a_ n)) if true.
case_suffix(dat, (a_ ['A']), (a_ y), (a_ n)) if true.
case_suffix(loc, (a_ [d, 'A']), (a_ []), (a_ n)) if true.
case_suffix(abl, (a_ [d, 'A', n]), (a_ []), (a_ n)) if true.
case_suffix(ins, (a_ [l, 'A']), (a_ y), (a_ y)) if true.

buffer(person:third, _, Buffer, Buffer) if !.
buffer(_, Buffer, _, Buffer) if true.

case lex_rule (possessed, lemma:L, harmony:Before, count:N, owner:O)
  **> (noun_phrase, lemma:L, harmony:After, count:N, owner:O, case:C)
  if (case_suffix(C, Pattern, Plain, Pronominal),
      buffer(O, Plain, Pronominal, (a_ Buffer)),
      harmonised(Before, Pattern, (a_ Suffix), After))
  morphs
    (Stem, [V]) becomes (Stem, V, Buffer, Suffix) when vowel(V),
    (Stem, [Last]) becomes (Stem, Last, t, Rest) when (Suffix = [d|Rest], voiceless(Last)),
    (Stem, k) becomes (Stem, ğ, Suffix) when (Suffix = [First|_], vowel(First)),
    Stem becomes (Stem, Suffix).

% Verbs

polarity_suffix(positive, (a_ [])) if true.
polarity_suffix(negative, (a_ [m, 'A'])) if true.

polarity lex_rule (verb_root, lemma:L, harmony:Before, objects:Os)
  **> (polar_stem, lemma:L, harmony:After, objects:Os, polarity:P)
  if (polarity_suffix(P, Pattern), harmonised(Before, Pattern, (a_ Suffix), After))
  morphs Stem becomes (Stem, Suffix).

tense_suffix(past, (a_ [d, 'I'])) if true.
tense_suffix(hearsay, (a_ [m, 'I', ş])) if true.
tense_suffix(future, (a_ ['A', c, 'A', k])) if true.
tense_suffix(necessity, (a_ [m, 'A', l, 'I'])) if true.
tense_suffix(conditional, (a_ [s, 'A'])) if true.

tense lex_rule (polar_stem, lemma:L, harmony:Before, objects:Os, polarity:P)
  **> (tensed_stem, lemma:L, harmony:After, objects:Os, polarity:P, tense:T)
  if (tense_suffix(T, Pattern), harmonised(Before, Pattern, (a_ Suffix), After))
  morphs
    (Stem, [V]) becomes (Stem, V, y, Suffix) when (vowel(V), Suffix = [First|_], vowel(First)),
    (Stem, [Last]) becomes (Stem, Last, t, Rest) when (Suffix = [d|Rest], voiceless(Last)),
    Stem becomes (Stem, Suffix).

short macro (past ; conditional).
long macro (hearsay ; future ; necessity).
subject_suffix(@short, (person:first, number:sg), (a_ [m])) if true.
subject_suffix(@short, (person:second, number:sg), (a_ [n])) if true.
subject_suffix(@short, (person:first, number:pl), (a_ [k])) if true.
subject_suffix(@short, (person:second, number:pl), (a_ [n, 'I', z])) if true.
subject_suffix(@long, (person:first, number:sg), (a_ ['I', m])) if true.
subject_suffix(@long, (person:second, number:sg), (a_ [s, 'I', n])) if true.
subject_suffix(@long, (person:first, number:pl), (a_ ['I', z])) if true.
subject_suffix(@long, (person:second, number:pl), (a_ [s, 'I', n, 'I', z])) if true.
subject_suffix(_, (person:third, number:sg), (a_ [])) if true.
subject_suffix(_, (person:third, number:pl), (a_ [l, 'A', r])) if true.

subject lex_rule (tensed_stem, lemma:L, harmony:Before, objects:Os, polarity:P, tense:T)
  **> (clause, lemma:L, harmony:After, objects:Os, polarity:P, tense:T, subject:S)
  if (subject_suffix(T, S, Pattern), harmonised(Before, Pattern, (a_ Suffix), After))
  morphs
    (Stem, [V]) becomes (Stem, V, y, Suffix) when (vowel(V), Suffix = [First|_], vowel(First)),
    (Stem, k) becomes (Stem, ğ, Suffix) when (Suffix = [First|_], vowel(First)),
    Stem becomes (Stem, Suffix).

% Syntax

verb(Lemma, Objects, Subject) := (clause, lemma:Lemma, objects:Objects, subject:Subject).

object rule @verb(L, Rest, S) ===> cat> (noun_phrase, case:C), cat> @verb(L, [C|Rest], S).
adverbial rule @verb(L, [], S) ===> cat> (noun_phrase, case:(loc ; ins)), cat> @verb(L, [], S).
agreement rule @verb(L, [], nobody) ===>
  cat> (noun_phrase, case:nom, count:N), cat> @verb(L, [], (person:third, number:N)).
possessor rule (noun_phrase, lemma:L, count:Count, case:C, owner:nobody) ===>
  cat> (noun_phrase, case:gen, count:N),
  cat> (noun_phrase, lemma:L, count:Count, case:C, owner:(person:third, number:N)).

root_symbol((clause, objects:[])).

:- [lexicon, test_items].
