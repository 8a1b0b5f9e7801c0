% Types and features. A form that serves two cases or persons gets one type that covers both,
% so "das" is one reading, nom_acc, until its context decides.

bot sub [cat, government, gender, number, person, declension, ending, sort, register, link, form, role, class,
         frame, subject, count, complement, use, particle, leaning, pairing, boolean].

% Bookkeeping, left out of displays.
hidden_feat(link).   hidden_feat(extended).   hidden_feat(register).   hidden_feat(governed).
hidden_feat(binder).   hidden_feat(mood).   hidden_feat(written).   hidden_feat(copula).
hidden_feat(aim).   hidden_feat(aims).   hidden_feat(aimed).   hidden_feat(takes_aim).

% ---- Categories ----

% The binder is the person that a reflexive inside asks of the subject. Without one it stays open.
cat sub [inflected, adjunct, clausal, rp, gapped_cp, fragment, function_word] intro [link:link, binder:person].

inflected sub [declined, verbal, nominative] intro [person:person, number:number].
  declined sub [nominal, adjectival] intro [register:register].
    nominal sub [determiner, pronoun, np, nounlike] intro [case:case, gender:gender].
      determiner sub [det, wh_det, detp] intro [demands:declension].
      np intro [extended:boolean].                                 % has it a relative clause yet?
      pronoun sub [pron, indef, wh_pron, relpron, free_relpron].
      nounlike sub [noun, nbar, bare_np] intro [decl:declension, sort:sort].
        noun sub [n, pn].
    adjectival sub [adj, num, ap] intro [ending:ending, governs:government].
  verbal sub [predicate, vp, conjunct] intro [form:form, governed:form, class:class].
    predicate sub [head_verb, vbar] intro [takes:frame].
      head_verb sub [verb, zu_verb, verbs] intro [role:role, particle:particle].
        verb sub [iv, tv, dv, aux, v] intro [prefix:particle].     % v: valence unknown
    vp intro [needs:subject, takes_aim:boolean].

adjunct sub [adverbial, pp, aside, neg, itj, filler, joiner, resumptive, connective]
        intro [aimed:boolean].                                     % yes: "an" with the accusative
  adverbial sub [adv, wh_adv, advp].
  pp intro [leans:leaning, object:link].
  joiner sub [conj, comma] intro [pair:pairing].
    conj intro [yields:number].
    comma intro [written:register].                                % strict: a typed comma; free: any other

clausal sub [s, cp, infp] intro [use:use, mood:form].
gapped_cp intro [lacks:case].

function_word sub [adposition, linker, marker, inf_marker, zu, ptk, expl, focus, focusp, degree, wh_degree,
                   am, preconj, closer, part, locator, semicolon, pre_marker, predet, pre_p, correlate,
                   piece, ill_formed].
  piece intro [spelt:(a_ _)].                                      % part of a fixed expression
  adposition sub [p, pdet, postp] intro [assigns:case, makes:leaning, aims:boolean].
    pdet intro [article:gender].
  preconj intro [starts:pairing].
  marker intro [opens:use].
  ptk intro [names:particle].

% ---- Noun phrases ----

government sub [case, no_case, experiencer].
  case sub [non_gen, non_nom].
    non_gen sub [nom_acc, acc_dat].   non_nom sub [acc_dat, dat_gen].
    nom_acc sub [nom, acc].   acc_dat sub [acc, dat].   dat_gen sub [dat, gen].
gender sub [masc_neut, masc_fem].   masc_neut sub [masc, neut].   masc_fem sub [masc, fem].
number sub [sg, pl].
person sub [non_second, second].   non_second sub [first, third].
boolean sub [yes, no].
declension sub [strong, weak].
ending sub [attributive, none, after_am].   attributive sub [e, en, er, es, em, invariant].

% Which nouns may go without an article, and which may take a name after them.
sort sub [countable, bare].   bare sub [mass, name].
  countable sub [thing, human, time, measure, vehicle, instrument, medium, after_zu, stretch].
  human sub [title, calling].
  time sub [period, calendar].                         % calendar: Montag, Mai, Sommer

% Typed words are strict. Tagged words are free: their text is not being judged, so more is allowed.
% Phrases without a noun are told apart too, since they make no appositions.
register sub [strict, free, nounless].
  strict sub [ordinary, with_clause].                  % with_clause: die Lust zu arbeiten
  nounless sub [reflexive_form, other_form].           % reflexive_form: mich, uns, sich

% What a relative or interrogative word tells its clause. All other words leave it open.
link sub [relating, question, proportional, no_link, before_comma].
  relating sub [antecedent, headless].
  headless intro [of_case:case].
  antecedent intro [of_gender:gender, of_number:number].
  question sub [asking, commenting].

% Whether a prepositional phrase would rather go with a noun or a verb; "von" also marks agents.
leaning sub [von, not_von].   not_von sub [to_noun, to_verb].

% weder ... noch, sowohl ... als; "oder" can do with or without "entweder".
pairing sub [neither, both, disjunctive].   disjunctive sub [either, unpaired].

% ---- Verbs ----

form sub [fin, left, with_es, nonfinite, participial, no_form].       % with_es: geht's
  fin sub [left_fin, final].             % a finite verb in the left bracket, or in the right
  left sub [left_fin, imp, embeddable].
  left_fin sub [initial, topicless].     % topicless: first, with its subject left out
  initial sub [verb_second, verb_first].   imp sub [command, quoted_imp].
  embeddable sub [verb_second, quoted_imp].
  nonfinite sub [bare_form, zu_inf].   bare_form sub [inf, pastp].
  participial sub [active, perfective, potential] intro [suffix:ending].   % lesende, gelesene, lesbare

% What a verb does with another verb. The upper types are the auxiliaries that have several uses.
role sub [haben, sein, werden, lassen, recipient_passive, control, dative_control, bridge, going, main, with_object].
  with_object sub [perfect_with_es, modal_with_es].              % hab's, kann's
  haben sub [have_perfect, raising].
  sein sub [be_perfect, passive, modal_passive].
  werden sub [passive, modal].
  lassen sub [aci, causative].

% The class decides the perfect auxiliary, and whether there is a passive.
class sub [with_haben, with_sein, agentive].
  with_haben sub [action, state].   with_sein sub [motion, change].   agentive sub [action, motion].

frame intro [subj:subject, acc:count, dat:count, comp:complement, clause:use, copula:boolean, aim:boolean].
  subject sub [droppable, weather, absent].   droppable sub [present, dropped].   present sub [entity, fact].
  count sub [optional, two, reflexive].   optional sub [zero, one].
  complement sub [maybe_pred, pred, genitive, feeling, bare_object].
    bare_object intro [of_sort:sort].
    pred sub [quality, place].   maybe_pred sub [quality, nothing].

use sub [argument, adverbial_use, proportion, weather_infinitive, no_clause].
  argument sub [proposition, introduced].
  proposition sub [reported, finite].   introduced sub [finite, infinitive].

particle sub [separable, no_particle].
  separable sub [ab, an, auf, aus, bei, ein, fern, fest, her, herum, hin, los, mit, nach, statt, teil, um, vor,
                 weg, weiter, zu_ptk, zurück, zusammen, durch, kennen, leid, weh, wieder, dar,
                 other_particle].
