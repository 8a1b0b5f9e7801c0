% Categories and their features.

bot sub [sign, government, number, gender, person, verb_form, polarity, sort, need, reflexivity, leaning,
         strictness, comma_role, counting, marking, presence].

% ---- Values

% What a word asks of a dependent: a case, a kind of clause or a predicate, or `none` if it takes no such dependent.
government sub [none, selected].
  selected sub [argument, predicative].
  argument sub [case, kind, recipient, me_or_te, stray].   % recipient: a dative that denotes a being
  predicative sub [agreeing, loose].
  case sub [direct, dat, loc, ins, voc, paucal].   % paucal: the form after 2, 3 and 4 (dva velika grada)
  direct sub [nom, acc, gen].                      % the cases that an undeclined numeral can stand for

number sub [sg, pl].
person sub [first, second, third].
gender sub [natural, non_fem].
  natural sub [masc, fem].                         % of whoever speaks or is spoken to
  non_fem sub [masc, neut].
  masc sub [animate, inanimate].                   % vidim novog studenta, but vidim novi stol
polarity sub [positive, negative].

% What a noun denotes, as far as syntax cares: things can be instruments (piše olovkom), times are adverbials
% (svaki dan), and notions take clauses (vijest da dolazi).
sort sub [being_or_thing, lifeless].
  being_or_thing sub [being, thing].               % what a noun from the dictionary denotes
  lifeless sub [thing, time, language, entity].    % entity: what a tagged name or pronoun denotes
  thing sub [concrete, notion].

verb_form sub [none, form].
  form sub [finite, non_finite].
  finite sub [indicative, imperative].
  non_finite sub [infinitive, participle, converb].
  infinitive sub [long, clipped].                  % čitati, čitat (ću)

% The kinds of clause and verb phrase, and the sets of them that verbs select.
kind sub [main, coordinated, adverbial, relative, complement].
  adverbial sub [purpose, circumstantial].
  main sub [command, polar_question].
  relative intro [of_number:number, of_gender:gender].
  complement sub [object_clause, infinitival].
  object_clause sub [reported, wanted].
  infinitival sub [plain_infinitive, clitic_infinitive].
  reported sub [declarative, question].
  wanted sub [declarative, clitic_infinitive].     % an infinitive that keeps its clitics: želi vidjeti ga

% What a verb cannot do without.
need sub [of_action, a_predicate].
  of_action sub [a_verb, lexical].
  lexical sub [nothing, an_object, an_oblique, thanks, unknown].   % thanks: nothing, but it may have an epithet
  a_predicate sub [always_a_predicate, rather_a_predicate].
reflexivity sub [wants_se, complete].
  complete sub [without_se, with_se, never_se].

% Whether a preposition's phrase more often modifies a noun or a verb.
leaning sub [to_noun, to_either, to_verb].

% Typed commas are held to the standard's rules; those of tagged text are not.
strictness sub [strict, lax].
comma_role sub [apposing, separating].

% Whether an object's form shows that it is no subject: ženu, but žene and stol.
marking sub [marked, unmarked].

% A dropped subject may be that of the clause before (... i spava), or whoever is commanded (... i spavaj).
presence sub [understood, commanded].

% Whether a numeral's noun is there: pet žena, but Došlo ih je pet.
counting sub [noun_expressed, noun_understood].

% ---- Categories

sign sub [member, clausal, sentence, verbless, gapped, apposition, reduced, counted, subjunction_part, label,
          magnitude, depictive].

% A member of a clause shares two things with it: its kind, which the relative pronoun or conjunction sets, and its
% polarity, which words like nitko need to be negative.
member sub [inflected, part, modifier, marker, se] intro [link:kind, polarity:polarity].
hidden_feat(link).   hidden_feat(polarity).

inflected sub [declined, personal, agreeing_part] intro [number:number, gender:gender].
declined sub [nominal, adjectival, quantifier] intro [case:case].
personal sub [nominal, verbal, subject] intro [person:person].

nominal sub [head, nominal_phrase, clitic_pronoun, relative_pronoun] intro [sort:sort].
  head sub [noun, proper, pronominal] intro [adnominal:government].
    noun sub [n, substantivised] intro [person:third, adnominal:gen].
    proper sub [name, full_name] intro [person:third].
    name sub [given_name, surname, place_name, language_name].
    pronominal sub [pronoun, demonstrative, wh_pronoun] intro [adnominal:none].
  nominal_phrase sub [np, qp, coordinate_np].
  clitic_pronoun sub [clitic, clitic_her].
hidden_feat(adnominal).

adjectival sub [adjectival_word, ap, attribute].      % attribute: an undeclined word before a noun (web stranica)
  adjectival_word sub [adjective, determiner, predeterminer, possessive, wh_determiner].

% A quantifier's own features are those of its phrase; `counts` has those of the noun.
quantifier sub [numeral, quantity, wh_quantity] intro [counts:counted, its_noun:counting].
hidden_feat(its_noun).
counted intro [its_case:case, its_number:number, its_gender:gender].

% A verb's frame says what fills its subject, its object (or predicate) and its oblique object, and which it needs.
verbal sub [simple, vc]
       intro [form:form, subject:government, object:government, oblique:government, needs:need, reflexive:reflexivity].
  simple sub [affirmative, negative_verb, negated] intro [governs:verb_form].
    affirmative sub [verb, paired_verb, clitic_verb, verbal_particle] intro [polarity:positive].
    % A paired verb has a negative form of its own (jesam, nisam; hoću, neću; imam, nemam), and so takes no ne.
    clitic_verb sub [auxiliary, conditional, je].
    negative_verb intro [polarity:negative].
    negated intro [polarity:negative].

part sub [governed, adjunct].
  adjunct intro [suits:need].
  governed sub [agreeing_part, object, oblique] intro [filler:selected].
  object intro [shape:marking].
  agreeing_part sub [subject, predicate].
  predicate intro [filler:predicative].

modifier sub [adverbial_word, advp, prepositional, aside].
  adverbial_word sub [adverb, focus_adverb, degree, wh_adverb].
  adverb sub [manner, circumstance, comment] intro [goes_with:need].
  manner intro [goes_with:of_action].
  focus_adverb sub [restrictor, approximator].
hidden_feat(shape).   hidden_feat(suits).   hidden_feat(goes_with).
  prepositional sub [pp, coordinate_pp] intro [leans:leaning, modifies:sort].
hidden_feat(leans).   hidden_feat(modifies).

marker sub [preposition, introducer, comma, dash, bracket, li, question_particle, ne, focus, interjection, please,
            state, contrast].
  comma intro [use:strictness, role:comma_role].
  state intro [felt_by:case].
  preposition sub [p, comparison] intro [takes:case, tends:leaning, fits:sort].
  introducer sub [conjunction, complementiser, subjunction].
  conjunction sub [weak_conjunction, strong_conjunction, clause_conjunction] intro [joint:number].
  bracket sub [opening_bracket, closing_bracket].
hidden_feat(tends).   hidden_feat(fits).   hidden_feat(joint).   hidden_feat(use).   hidden_feat(role).

clausal sub [s, vp, coordinate_s] intro [kind:kind].
  s intro [subject_is:presence].
  vp intro [verb:verb_form, its_subject:counted].
verbless intro [beside:strictness].
hidden_feat(beside).   hidden_feat(subject_is).
apposition intro [apposed:case].
reduced intro [agrees:counted].
depictive intro [describes:counted].

% ---- Abbreviations

agr(C, N, G) macro (case:C, number:N, gender:G).
its(C, N, G) macro (its_case:C, its_number:N, its_gender:G).
subject_agr(P, N, G) macro (person:P, number:N, gender:G).
in(Kind, Polarity) macro (link:Kind, polarity:Polarity).
frame(Subject, Object, Oblique, Need) macro (subject:Subject, object:Object, oblique:Oblique, needs:Need).
