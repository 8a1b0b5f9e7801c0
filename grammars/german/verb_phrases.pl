% Verb phrases. A vbar is all the verbs of a clause, wherever they stand: "hat ... lesen wollen".
% Each auxiliary hands on, or changes, the frame of the verb it governs, so the objects of the
% whole cluster scramble freely. A vp is a vbar with those objects.

% ---- Objects ----

% What a phrase takes from its head, and the part of the head's frame that it fills.
phrase(F, G, K, S, P, N, L) macro (@predicate(F, S, P, N, L), governed:G, class:K).
head(F, G, K, S, P, N, Rest) macro (vbar, @like(F, P, N), governed:G, class:K, takes:(subj:S, Rest)).
objects(Acc, Dat, Comp, U) macro (acc:Acc, dat:Dat, comp:Comp, clause:U).
object(C, L) macro (np, case:C, link:L).
clause(U) macro (clausal, use:U, mood:embeddable).

% An object that may be "sich", and then needs a subject of the third person.
object(C, L, P) macro (@object(C, L), binder:P).

% schläft; glaubt, dass es regnet; versucht, sich zu freuen
(@phrase(F, G, K, S, P, N, _), takes_aim:A) *-->
    [@head(F, G, K, S, P, N, (@objects(zero, zero, nothing, U), aim:A)), (@clause(U), binder:P)?,
     {1:head, 2: @as_clause}].

% schämt sich; freue mich, dass es regnet. The pronoun repeats the subject's person and number.
@phrase(F, G, K, S, P, N, _) *-->
    [@head(F, G, K, S, P, N, @objects(reflexive, zero, nothing, U)),
     (np, case:acc, person:P, number:N, register:reflexive_form), (@clause(U), binder:P)?,
     {1:head, 2: @as_object, 3: @as_clause}].

% fährt Auto; spielt Klavier
@phrase(F, G, K, S, P, N, _) *-->
    [@head(F, G, K, S, P, N, @objects(zero, zero, of_sort:Sort, _)), (bare_np, case:acc, number:sg, sort:Sort),
     {1:head, 2:obj}].

% liest den Brief; zwingt ihn zu gehen
@phrase(F, G, K, S, P, N, L) *-->
    [@head(F, G, K, S, P, N, @objects(one, zero, nothing, U)), @object(acc, L, P), @clause(U)?,
     {1:head, 2: @as_object, 3: @as_clause}].

% hilft dem Kind
@phrase(F, G, K, S, P, N, L) *-->
    [@head(F, G, K, S, P, N, @objects(zero, one, nothing, U)), (@object(dat, L, P), cost(1)), @clause(U)?,
     {1:head, 2: @as_dative, 3: @as_clause}].

% zeigt dem Kind den Brief
@phrase(F, G, K, S, P, N, L) *-->
    [@head(F, G, K, S, P, N, @objects(one, one, nothing, _)), @object(acc, L, P), (@object(dat, L, P), cost(1)),
     {1:head, 2: @as_object, 3: @as_dative}].

% lässt das Kind den Brief lesen
@phrase(F, G, K, S, P, N, L) *-->
    [@head(F, G, K, S, P, N, @objects(two, D, nothing, _)), @object(acc, L), @object(acc, L), @object(dat, L)?,
     {found(4), filled(D) ; \+ found(4), unfilled(D)}, {1:head, 2:obj, 3:obj, 4: @as_dative}].

% gedenkt des Freundes; beschuldigt ihn des Mordes
@phrase(F, G, K, S, P, N, L) *-->
    [@head(F, G, K, S, P, N, @objects(A, zero, genitive, _)), @object(gen, L), @object(acc, L, P)?,
     {found(3), filled(A) ; \+ found(3), unfilled(A)}, {1:head, 2:(obl:arg ; obj), 3: @as_object}].

filled(one) if true.
unfilled(zero) if true.

% ---- Predicates ----

% "sein" depends on its predicate. Other verbs keep the head, so each construction has two rules.
copula(F, G, K, S, P, N, Rest) macro (@head(F, G, K, S, P, N, (Rest, copula:Is)) goal is_copula(Is)).
linking(F, G, K, S, P, N, Rest) macro @head(F, G, K, S, P, N, (Rest, copula:no)).
is_copula(Is) :- get_type(Is, yes).

% ist (ihm) treu; ist froh, dass es regnet; bleibt ruhig
@phrase(F, G, K, S, P, N, L) *-->
    [@copula(F, G, K, S, P, N, @objects(zero, _, quality, U)), (adjectival, ending:none, link:L),
     (@object(dat, L, P), cost(1))?, @clause(U)?, {2:head, 1:(cop ; aux), 3: @as_dative, 4: @as_clause}].
@phrase(F, G, K, S, P, N, L) *-->
    [@linking(F, G, K, S, P, N, @objects(zero, _, quality, U)), (adjectival, ending:none, link:L),
     (@object(dat, L, P), cost(1))?, @clause(U)?, {1:head, 2:(xcomp ; advmod), 3: @as_dative, 4: @as_clause}].

% (mir) ist kalt
@phrase(F, G, K, S, P, N, L) *-->
    [@head(F, G, K, S, P, N, @objects(zero, one, feeling, _)), (adjectival, ending:none, governs:experiencer, link:L),
     @object(dat, L), {2:head, 1:cop, 3: @as_dative}].

% ist ein Dichter; wird Ärztin
predicate_noun(L) macro (@object(nom, L) ; nominative ; bare_np, case:nom, number:sg, sort:human).
@phrase(F, G, K, S, P, N, L) *-->
    [@copula(F, G, K, S, P, N, @objects(zero, _, quality, _)), @predicate_noun(L), {2:head, 1:cop}].
@phrase(F, G, K, S, P, N, L) *-->
    [@linking(F, G, K, S, P, N, @objects(zero, _, quality, _)), @predicate_noun(L), {1:head, 2:(xcomp ; obj)}].

% ist im Garten; bleibt hier
location(L, P) macro ((pp ; adverbial), link:L, binder:P, cost(1)).
@phrase(F, G, K, S, P, N, L) *-->
    [@copula(F, G, K, S, P, N, @objects(zero, _, place, _)), @location(L, P), {2:head, 1:cop}].
@phrase(F, G, K, S, P, N, L) *-->
    [@linking(F, G, K, S, P, N, @objects(zero, _, place, _)), @location(L, P), {1:head, 2: @as_adjunct}].

% ist der Ansicht, dass es regnet
@phrase(F, G, K, entity, P, N, _) *-->
    [@copula(F, G, K, entity, P, N, @objects(zero, zero, quality, _)), (np, @agr(gen, fem, sg), register:R),
     @clause(finite), {get_type(R, with_clause), 2 < 3, cost(3)}, {2:head, 1:cop, 3:ccomp}].

% (Es) ist ein Fehler zu gehen.
@phrase(F, G, K, S, P, N, L) *-->
    [@head(F, G, K, S, P, N, @objects(zero, _, quality, U)),
     (@object(nom, L), register:free), @clause(U), {2:head, 1:cop, 3: @as_clause}].

% ---- One verb ----

like(F, P, N) macro (form:F, person:P, number:N).
simple(F, P, N, K, T) macro (vbar, @like(F, P, N), governed:no_form, class:K, takes:T).

@simple(F, P, N, K, T) *--> [(head_verb, @like(F, P, N), class:K, takes:T, particle:no_particle)].

% fängt ... an
@simple(F, P, N, K, T) *-->
    [(head_verb, @like(F, P, N), class:K, takes:T, particle:X), (ptk, names:X), {1:head, 2:(compound:prt ; advmod)}].

% zu lesen; (das) zu lesende (Buch)
zur matched_by zu_verb.
zu_verb matches zur.
(zu_verb, form:F, class:K, takes:T, role:R, particle:X) *-->
    [zu, (verb, form:Bare, class:K, takes:T, role:R, particle:X), {1 << 2, with_zu(Bare, F)}, {2:head, 1:mark}].

with_zu(inf, zu_inf) if true.
with_zu((active, suffix:E), (potential, suffix:E)) if true.

% ---- The cluster ----

% A verb follows the one it governs (lesen können wird), unless it is in the left bracket.
left_bracket((left ; with_es)) if true.

cluster(F, P, N, G, K, T) macro (vbar, @like(F, P, N), governed:G, class:K, takes:T).
governor(R, F, P, N) macro (head_verb, role:R, @like(F, P, N), particle:no_particle).

% Modals and the future: will lesen, wird lesen.
@cluster(F, P, N, inf, state, T) *-->
    [@governor(modal, F, P, N), (vbar, form:inf, person:P, takes:T), {2 < 1 ; left_bracket(F)}, {2:head, 1:aux}].

% geht schwimmen; bleibt stehen; lernt lesen. These keep their own perfect: ist schwimmen gegangen.
@cluster(F, P, N, no_form, K, T) *-->
    [(@governor(going, F, P, N), class:K), (vbar, form:inf, class:agentive, takes:T), {2 < 1 ; left_bracket(F)},
     {1:head, 2:open(xcomp)}].

% The perfect: hat gelesen, ist gekommen.
@cluster(F, P, N, pastp, state, T) *-->
    [@governor(have_perfect, F, P, N), (vbar, form:pastp, class:with_haben, person:P, takes:T),
     {2 < 1 ; left_bracket(F)}, {2:head, 1:aux}].
@cluster(F, P, N, pastp, change, T) *-->
    [@governor(be_perfect, F, P, N), (vbar, form:pastp, class:with_sein, takes:T), {2 < 1 ; left_bracket(F)},
     {2:head, 1:aux}].

% Two infinitives can stand for a participle, and their governor comes first: hat lesen wollen.
@cluster(F, P, N, inf, state, T) *-->
    [@governor((have_perfect ; modal), F, P, N), (vbar, form:inf, governed:inf, person:P, takes:T),
     {\+ get_type(F, command), (1 < 2 ; left_bracket(F))}, {2:head, 1:aux}].

% The auxiliary has swallowed the object: hab's gesehen; kann's sehen.
@cluster(F, P, N, G, state, (subj:S, @objects(zero, D, C, U))) *-->
    [@governor(R, F, P, N), (vbar, form:G, takes:(subj:S, @objects(one, D, C, U))), {es_form(R, G)}, {2:head, 1:aux}].

es_form(perfect_with_es, pastp) if true.
es_form(modal_with_es, inf) if true.

% Raising keeps the frame: scheint zu schlafen; hat zu gehorchen.
@cluster(F, P, N, zu_inf, state, T) *-->
    [@governor(raising, F, P, N), (vbar, form:zu_inf, takes:T), {2 < 1 ; left_bracket(F)}, {1:head, 2:open(xcomp)}].

% Control verbs may join the cluster too: dass ihn niemand zu lesen versucht. The result has a passive
% of its own, the long passive: dass der Brief zu lesen versucht wurde.
@cluster(F, P, N, zu_inf, action, T) *-->
    [(@governor(control, F, P, N), cost(2)), (vbar, form:zu_inf, takes:(T, subj:entity)),
     {2 < 1 ; left_bracket(F)}, {1:head, 2:open(xcomp)}].
@cluster(F, P, N, zu_inf, action, (subj:entity, @objects(A, one, C, U))) *-->
    [(@governor(dative_control, F, P, N), cost(2)),
     (vbar, form:zu_inf, takes:(subj:entity, @objects(A, zero, C, U))), {2 < 1 ; left_bracket(F)},
     {1:head, 2:open(xcomp)}].

% The lower subject becomes an accusative: sieht ihn schlafen; lässt ihn den Brief lesen.
@cluster(F, P, N, inf, state, (subj:S, @objects(More, D, C, U))) *-->
    [(@governor(aci, F, P, N), takes:subj:S), (vbar, form:inf, takes:(subj:entity, @objects(A, D, C, U))),
     {one_more(A, More), (2 < 1 ; left_bracket(F))}, {1:head, 2:open(xcomp)}].

one_more(zero, one) if true.
one_more((one ; reflexive), two) if true.

% ---- Passives ----

% The accusative becomes the subject. A verb without one has no subject left: Hier wird getanzt.
promoted(one, S, S) if true.
promoted(zero, entity, (absent, cost(2))) if true.

% wird gelesen, ist gelesen; ist zu lesen
@cluster(F, P, N, G, change, (subj:New, @objects(zero, D, C, U))) *-->
    [@governor(R, F, P, N), (vbar, form:G, class:agentive, takes:(subj:S, @objects(A, D, C, U))),
     {passive_form(R, G), promoted(A, S, New), (2 < 1 ; left_bracket(F))},
     {2:head, 1:(2:form:pastp -> (aux:pass ; cop) ; aux ; cop)}].

passive_form(passive, pastp) if true.
passive_form(modal_passive, zu_inf) if true.

% The dative becomes the subject: Sie bekommt den Brief gezeigt.
@cluster(F, P, N, pastp, state, (subj:S, @objects(A, zero, C, U))) *-->
    [@governor(recipient_passive, F, P, N),
     (vbar, form:pastp, class:agentive, takes:(subj:S, @objects(A, one, C, U))), {2 < 1 ; left_bracket(F)},
     {2:head, 1:aux:pass}].

% The agent goes unsaid: Sie lässt das Dach reparieren.
@cluster(F, P, N, inf, state, T) *-->
    [@governor(causative, F, P, N), (vbar, form:inf, class:agentive, takes:T), {2 < 1 ; left_bracket(F)},
     {1:head, 2:open(xcomp)}].
