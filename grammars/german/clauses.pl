% Clauses. Each is flat: a subject, a verb phrase, and any number of adjuncts, in whatever order
% the fields allow. The verb phrase is discontinuous whenever the subject or an adjunct splits it.

matrix matched_by (s, use:reported ; np, cost(2) ; cp, cost(2) ; pp, cost(3) ; adverbial, cost(3) ; itj ;
                   adjectival, ending:none, cost(3) ; infp, cost(8) ; fragment).
clause matched_by s.
subr matched_by cp.
whr matched_by (rp ; cp).
infr matched_by infp.
hangr matched_by aside.
asider matched_by aside.
fragr matched_by fragment.

s matches (clause; sentencesr).
cp matches (subr; whr; subsr).
rp matches (whr; subsr).
infp matches infr.
aside matches (hangr; asider).
fragment matches fragr.

% ---- The parts of a clause ----

% A nominative, the "es" of "es regnet", or a clause: Dass du kommst, freut mich.
subject(S, P, N, L) macro
    ( (np, case:nom, person:P, number:N, link:L) goal nominal_subject(S)
    ; expl goal weather_subject(S, P, N)
    ; (cp, use:finite, cost(3)) goal clausal_subject(S, P, N) ).

nominal_subject(entity) if true.
weather_subject(weather, third, sg) if true.
clausal_subject(fact, third, sg) if true.

% Mir graut. Hier wird getanzt. Only tagged verbs may drop a subject: Habe lange gewartet.
subjectless(absent, fin, third, sg) if true.
subjectless(entity, imp, _, _) if true.
subjectless((dropped, cost(6)), fin, _, _) if true.

adjunct(L) macro (adjunct, link:L ; adjectival, ending:none, link:L, cost(1) ; clausal, use:adverbial_use).

% The verb phrase, and further ones that share its subject or its auxiliary (see coordination.pl).
predicate(F, G, S, P, N, L) macro (vp, form:F, governed:G, needs:S, person:P, number:N, link:L).
further(F, G, P, N) macro (conjunct, (form:F, person:P, number:N ; form:G)).

% ---- Clauses ----

% Heute liest die Frau den Brief.
(s, use:reported) *-->
    [@subject(S, P, N, _)?, @predicate((F, left), G, S, P, N, _), @adjunct(_)*, @further(F, G, P, N)*,
     {found(1), finite(F) ; \+ found(1), subjectless(S, F, P, N)}].

finite(fin) if true.

% Den Brief zu lesen ist leicht.
(s, use:reported) *-->
    [(infp, use:infinitive), @predicate(initial, _, fact, third, sg, _), @adjunct(_)*, {1 matches vf, cost(3)}].

% dass die Frau heute den Brief liest
(cp, use:U) *-->
    [focus?, (marker, opens:U), @subject(S, P, N, _)?, @predicate((F, final), G, S, P, N, _),
     @adjunct(_)*, @further(F, G, P, N)*,
     {found(3) ; \+ found(3), subjectless(S, F, P, N)}].

% den die Frau heute liest. All daughters share one link, which only the relative word fills.
(rp, link:(L, antecedent)) *-->
    [@subject(S, P, N, L)?, @predicate((F, final), G, S, P, N, L), @adjunct(L)*, @further(F, G, P, N)*,
     {found(1) ; \+ found(1), subjectless(S, F, P, N)}].

% (Ich weiß,) wer ihn liest. (Sie kam,) was mich freute.
(cp, use:U) *-->
    [@subject(S, P, N, L)?, @predicate((F, final), G, S, P, N, L), @adjunct(L)*, @further(F, G, P, N)*,
     {wh_use(L, U), (found(1) ; \+ found(1), subjectless(S, F, P, N))}].

wh_use(asking, finite) if true.
wh_use(commenting, (adverbial_use, cost(2))) if true.

% den Brief heute zu lesen; um ihn zu lesen
(infp, use:infinitive) *-->
    [(vp, form:zu_inf, needs:entity), @adjunct(_)*, (conjunct, form:zu_inf)*].
(infp, use:adverbial_use) *-->
    [inf_marker, (vp, form:zu_inf, needs:entity), @adjunct(_)*, (conjunct, form:zu_inf)*].

% ---- Loose material ----

loose macro (np ; adjunct ; adjectival, ending:none ; cp).

aside *--> [comma, @loose+].
aside *--> [conj, (np, register:free), @loose+].                        % ... und das Essen gut.

fragment *--> [((np ; adjectival, ending:none), register:free), @loose*].
fragment *--> [(vp, form:nonfinite, needs:dropped), (np, case:nom)?, @adjunct(_)*].
fragment *--> [itj, @loose+].
