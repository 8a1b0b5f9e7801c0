% Clauses. Each is flat: a subject, a verb phrase, and any number of adjuncts, in whatever order
% the fields allow. The verb phrase is discontinuous whenever the subject or an adjunct splits it.

matrix matched_by (s, use:reported ; np, cost(2) ; cp, cost(2) ; pp, cost(3) ; adverbial, cost(3) ; itj ;
                   adjectival, ending:none, cost(3) ; bare_np, case:nom_acc, number:sg, sort:countable, cost(5) ;
                   infp, cost(8) ; fragment).
clause matched_by s.
subr matched_by (cp ; gapped_cp).
whr matched_by (rp ; cp).
infr matched_by infp.
hangr matched_by aside.
asider matched_by aside.
afterr matched_by aside.
parenr matched_by aside.
sayingr matched_by aside.
fragr matched_by fragment.
topicr matched_by np.
if_lv matched_by (cp, use:adverbial_use).
insetf matched_by (cp, use:adverbial_use).

s matches (clause; sentencesr; openingr).
cp matches (subr; whr; subsr).
rp matches (whr; subsr).
gapped_cp matches subr.
infp matches infr.
aside matches (hangr; asider; afterr; parenr; sayingr).
fragment matches fragr.
nominative matches vp_nomf.

% ---- The parts of a clause ----

% A nominative, the "es" of "es regnet", or a clause: Dass du kommst, freut mich.
subject(S, P, N, L) macro
    ( (np, case:nom, person:P, number:N, link:L) goal nominal_subject(S)
    ; expl goal weather_subject(S, P, N)
    ; (cp, use:finite, cost(3)) goal clausal_subject(S, P, N) ).

nominal_subject(entity) if true.
weather_subject(weather, third, sg) if true.
clausal_subject(fact, third, sg) if true.

predicate(F, S, P, N, L) macro (vp, form:F, needs:S, person:P, number:N, link:L).

% Mir graut. Hier wird getanzt. Any tagged verb might be one that needs no subject.
subjectless(F, L) macro (vp, form:F, link:L, person:third, number:sg, needs:(absent ; dropped, cost(7))).

aimed_adjunct(L, A) macro
    (adjunct, link:L, aimed:A ; adjectival, ending:none, link:L, cost(1) ; clausal, use:adverbial_use).
adjunct(L) macro @aimed_adjunct(L, _).

% A reflexive in an adjunct agrees with the subject too: Sie denkt an sich.
adjunct(L, P) macro (@adjunct(L), binder:P).

% "an" with the accusative needs a verb that can aim at something: Ich klopfe an die Tür. *Ich warte an den Bus.
adjunct(L, P, A) macro (@aimed_adjunct(L, A), binder:P).

% ---- Main clauses ----

main(Mood) macro (s, use:reported, mood:Mood).

% Heute liest die Frau den Brief.
@main(F) *--> [@subject(S, P, N, _), (@predicate((F, initial), S, P, N, _), governed:G, takes_aim:A),
               @adjunct(_, P, A)*, @further(initial, G, P, N)*,
               {2:head, 1: @as_subject, 3: @as_adjunct, 4:movable(conj)}].

% Wie geht's dir? The verb has its subject with it.
@main(initial) *--> [@predicate(with_es, (weather ; entity), third, sg, _), @adjunct(_)*, {1:head, 2: @as_adjunct}].

% Heute wird gelesen. Lies den Brief! And with tagged verbs: Habe lange gewartet.
@main(F) *--> [(@subjectless((F, initial), _), governed:G), @adjunct(_)*, @further(initial, G, third, sg)*,
               {1:head, 2: @as_adjunct, 3:movable(conj)}].
@main(F) *--> [(vp, form:(F, imp), needs:entity, number:N, governed:(G, (no_form ; inf))), @adjunct(_, second)*,
               @further(imp, G, second, N)*, {1:head, 2: @as_adjunct, 3:movable(conj)}].
@main(initial) *-->
    [(@predicate(topicless, dropped, P, N, _), governed:G, cost(6)), @adjunct(_)*, @further(initial, G, P, N)*,
     {1:head, 2: @as_adjunct, 3:movable(conj)}].

% Diaries and reviews leave out "ich" and "wir" before an auxiliary, if there is more to the clause than a predicate:
% Habe lange gewartet. War mit dem Hund dort.
@main(initial) *-->
    [(@predicate(topicless, entity, first, N, _), governed:G, cost(7)), @adjunct(_)*, (pp ; cp, use:adverbial_use)?,
     @further(initial, G, first, N)*, {\+ found(3), \+ get_type(G, no_form) ; found(3), get_type(G, no_form)},
     {1:head, 2: @as_adjunct, 3: @as_adjunct, 4:movable(conj)}].

% Den Brief zu lesen ist leicht.
@main(initial) *-->
    [(infp, use:infinitive), @predicate(initial, fact, third, sg, _), @adjunct(_)*, {1 matches vf, cost(3)},
     {2:head, 1:csubj, 3: @as_adjunct}].

% A subject is fronted with its verb only if it is an object at heart: [Ein Brief gelesen] wurde nicht.
vp_mf matched_by (np, case:non_nom ; adjunct ; adjectival).
vp_nomf matched_by nominative.
(nominative, number:N) *--> [(np, case:nom, person:third, number:N)].
@main(initial) *--> [(nominative, number:N), (@predicate(initial, entity, third, N, _), class:change), @adjunct(_)*,
                     {2:head, 1:nsubj, 3: @as_adjunct}].

% A main clause can state a condition: [Regnet es], so liest sie.
advp *--> [(s, mood:verb_first), {1 matches inverted_lv}].

% ---- Verb-last clauses ----

% dass die Frau heute den Brief liest; dass heute gelesen wird
(cp, use:U) *--> [focus?, (marker, opens:U), @subject(S, P, N, _), (@predicate(final, S, P, N, _), takes_aim:A),
                  @adjunct(_, P, A)*, {4:head, 1:advmod, 2:mark, 3: @as_subject, 5: @as_adjunct}].
(cp, use:U) *-->
    [focus?, (marker, opens:U), @subjectless(final, _), @adjunct(_)*, {3:head, 1:advmod, 2:mark, 4: @as_adjunct}].

% ob's regnet; wenn's geht
(cp, use:finite) *-->
    [@word(ob_es), @predicate(final, (weather ; entity), third, sg, _), @adjunct(_)*, {2:head, 1:mark, 3: @as_adjunct}].
(cp, use:adverbial_use) *--> [@word(wenn_es), @predicate(final, (weather ; entity), third, sg, _), @adjunct(_)*,
                              {2:head, 1:mark, 3: @as_adjunct}].

% so dass sie lacht
(cp, use:adverbial_use) *-->
    [comma?, pre_marker, (cp, use:finite), {1 << 2, 2 << 3, 3 matches innerf}, {3:head, 2:(mark ; advmod)}].

% als wäre sie krank
(cp, use:adverbial_use) *--> [marker, @subject(S, P, N, _), @predicate(initial, S, P, N, _), @adjunct(_)*,
                              {3:head, 1:mark, 2: @as_subject, 4: @as_adjunct}].

% An object can leave a dass-clause for the first field of a verb of saying: Wen glaubst du, dass sie sucht?
(gapped_cp, lacks:acc) *-->
    [@dass, (np, case:nom, person:P, number:N), @head(final, _, _, entity, P, N, @gap(one, D)),
     (np, case:dat)?, @adjunct(_)*, {found(4), filled(D) ; \+ found(4), unfilled(D)},
     {3:head, 1:mark, 2:nsubj, 4: @as_dative, 5: @as_adjunct}].
(gapped_cp, lacks:dat) *-->
    [@dass, (np, case:nom, person:P, number:N), @head(final, _, _, entity, P, N, @gap(A, one)),
     (np, case:acc)?, @adjunct(_)*, {found(4), filled(A) ; \+ found(4), unfilled(A)},
     {3:head, 1:mark, 2:nsubj, 4:obj, 5: @as_adjunct}].
dass macro (marker, opens:finite, link:no_link).
gap(Acc, Dat) macro @objects(Acc, Dat, nothing, _).
@main(initial) *-->
    [(np, case:C), (np, case:nom, person:P, number:N),
     (@governor(bridge, initial, P, N), takes:(acc:zero, dat:zero)), (gapped_cp, lacks:C), @adjunct(_)*,
     {1 matches vf, 4 matches nf, 1 < 2, 1 < 3, cost(6)},
     {3:head, 1:(case:acc -> obj(4) ; obl:arg(4)), 2:nsubj, 4:ccomp, 5: @as_adjunct}].

% den die Frau heute liest. All daughters share one link, which only the relative word fills.
(rp, link:(L, relating)) *-->
    [@subject(S, P, N, L), (@predicate(final, S, P, N, L), takes_aim:A), @adjunct(L, P, A)*,
     {2:head, 1: @as_subject, 3: @as_adjunct}].
(rp, link:(L, relating)) *--> [@subjectless(final, L), @adjunct(L)*, {1:head, 2: @as_adjunct}].

% A relative clause without a noun has the case of its pronoun: [Wer schläft], arbeitet nicht.
@third(C, _, sg, other_form) *--> [(rp, link:L), {get_type(L, headless), headless_case(L, C), cost(4)}].
headless_case(of_case:C, C) if true.

% (Ich weiß,) wer ihn liest. (Sie kam,) was mich freute.
(cp, use:U) *--> [@subject(S, P, N, (L, question)), @predicate(final, S, P, N, L), @adjunct(L, P)*, {wh_use(L, U)},
                  {2:head, 1: @as_subject, 3: @as_adjunct}].
(cp, use:U) *--> [@subjectless(final, (L, question)), @adjunct(L)*, {wh_use(L, U)}, {1:head, 2: @as_adjunct}].

wh_use(asking, finite) if true.
wh_use(commenting, (adverbial_use, cost(2))) if true.

% je mehr er isst
(cp, use:proportion) *-->
    [@subject(S, P, N, L), @predicate(final, S, P, N, L), @adjunct(L, P)*, {get_type(L, proportional)},
     {2:head, 1: @as_subject, 3: @as_adjunct}].

% ---- Infinitive clauses ----

% den Brief heute zu lesen; (es fängt an) zu regnen; um ihn zu lesen
(infp, use:infinitive, binder:P) *-->
    [(vp, form:zu_inf, needs:entity, person:P), @adjunct(_, P)*, {1:head, 2: @as_adjunct}].
(infp, use:weather_infinitive) *--> [(vp, form:zu_inf, needs:weather), @adjunct(_)*, {1:head, 2: @as_adjunct}].
(infp, use:adverbial_use, binder:P) *-->
    [inf_marker, (vp, form:zu_inf, needs:entity, person:P), @adjunct(_, P)*, {2:head, 1:mark, 3: @as_adjunct}].

% ---- Loose material ----

loose macro (np ; adjunct ; adjectival, ending:none ; cp ; rp, cost(3)).

aside *--> [(comma, written:free), @loose+, {1 matches hang_pause ; 1 matches aside_pause}, {2:head, 2:movable(dep)}].
aside *--> [(comma, written:free), s, comma, {1 << 2, 2 << 3, 2 matches parenf}, {2:head}].
% In typed text, only a verb of saying interrupts.
aside *--> [comma, (verb, @like(initial, P, N), particle:no_particle, takes:clause:reported),
            (np, case:nom, person:P, number:N), adv*, comma,
            {1 << 2, 2 << 3, 3 < 4, 4 < 5, 3 < 5, 2 matches saying_cf}, {2:head, 3:nsubj, 4: @as_adjunct}].
aside *--> [(pn, case:nom)].                                                % Anna, komm!
aside *--> [conj, (np, register:free), @loose+, {1 matches aside_pause}, {2:head, 1:cc, 3:movable(dep)}].   % ... und das Essen gut.

fragment *--> [((np ; adjectival, ending:none), register:free), @loose*, {1:head, 2:movable(dep)}].
fragment *--> [(vp, form:nonfinite, needs:dropped), (np, case:nom)?, @adjunct(_)*, {1:head, 2:nsubj, 3: @as_adjunct}].
fragment *--> [itj, @loose, {1 < 2}, {2:head, 1:discourse}].

% Typed text keeps to one noun phrase between commas, with what is said of it: Schönes Hotel, leider sehr laut.
named_thing macro (np, case:non_gen, (register:strict ; register:other_form, extended:no) ;
                   bare_np, case:nom_acc, number:sg, sort:countable).
remark macro (adverbial ; neg ; itj ; adjectival, ending:none).

aside *--> [(comma, written:strict), (bare_np, case:nom ; np, person:second)?, (@remark ; pp)*,
            {1 matches hang_pause, 2 < 3, (found(2) ; found(3))}].                     % Kinder, ...; Na gut, ...
aside *--> [(comma, written:strict), @named_thing?, (@remark ; joiner)*, pp*,
            {1 matches after_pause, 2 < 4, (found(3) ; found(4))}].
aside *--> [(comma, written:strict), (@named_thing, np), {1 matches after_pause}, {2:head}].
fragment *--> [@named_thing?, @remark*, pp*, aside*,
               {1 < 3, 1 < 4, 2 < 4, 3 < 4, (found(2) ; found(3) ; found(4)), cost(4)}].
% Sehr zu empfehlen. Gut gemacht!
fragment *--> [(vbar, form:(zu_inf ; pastp), governed:no_form, takes:acc:one), (@remark ; pp)+, {cost(5)},
               {1:head, 2: @as_adjunct}].
