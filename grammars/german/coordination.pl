% Coordination. Each region joins one conjunct to the rest, so a long list branches to the right.

comma matches (pausef; sub_joinf; tail_koord; np_joinf; pp_joinf; adv_joinf; ap_joinf).
(conj, pair:unpaired) matches (co_koord; sub_koord; tail_koord; ap_joinf; fin_joinf).
conj matches (verb_joinf; np_joinf; pp_joinf; adv_joinf).
preconj matches (np_pref; pp_pref; adv_pref; verb_pref).  % weder, entweder, sowohl

first(X) macro (preconj, starts:X).
unpaired(unpaired) if true.

% ---- Clauses ----

% Sie liest, und er kocht. Sie liest; er kocht.
(';' ---> semicolon) :- \+ sentence_initial, \+ sentence_final, \+ tagged.
semicolon matches pausef.
sentencesr topo [firstf, {pausef}, co_koord, restf].
sentencesr topo [firstf, pausef, restf].
sentencesr <<-- (matrix; restf; followingf; vf).
sentencesr matched_by s.
sentencesr costs 3.
% A command is joined only to another command, though a statement may follow one: Komm, und ich helfe dir.
@main(M) *--> [(s, mood:M), (comma ; semicolon)?, conj, (s, mood:Next),
               {1 < 2, 2 << 3, 1 < 3, 3 << 4, 3 matches co_koord, (\+ get_type(Next, command) ; is_command(M))},
               {1:head, 3:cc(4), 4:movable(conj ; parataxis)}].
is_command(imp) if true.
@main(_) *-->
    [s, (comma ; semicolon), s, {1 << 2, 2 << 3, 2 matches pausef}, {1:head, 3:movable(conj ; parataxis ; ccomp ; advcl)}].

% Tagged text also joins a clause to a phrase: Nettes Personal, und das Essen schmeckt.
openingr topo [openingf, opening_koord+, followingf].
(joiner, pair:unpaired) matches opening_koord.
openingr <<-- matrix.
openingr matched_by s.
openingr costs 6.
((adj, ending:none) matches openingf) :- tagged, sentence_initial.
@main(_) *--> [((np, case:nom ; adjectival, ending:none), register:free), joiner+, s,
               {1 < 2, 2 < 3, 1 matches openingf}, {1:head, 2:cc(3), 3:movable(conj ; parataxis)}].

% dass sie liest und dass er kocht
subsr topo [sub_leftf, {sub_joinf}, sub_koord, sub_rightf].
subsr <<-- (matrix; vf; nf; sub_nf; relf).
subsr matched_by (cp ; rp).
(cp, use:U) *--> [(cp, use:U), comma?, conj, (cp, use:U), {1 < 2, 2 << 3, 1 < 3, 3 << 4, 3 matches sub_koord},
                  {1:head, 3:cc(4), 4:movable(conj)}].
(rp, link:L) *-->
    [(rp, link:L), comma?, conj, (rp, link:L), {1 < 2, 2 << 3, 1 < 3, 3 << 4, 3 matches sub_koord},
     {1:head, 3:cc(4), 4:movable(conj)}].

% ---- Verb phrases ----

% A conjunct can share the subject of the clause before it, even from that clause's middle field
% (Dann kam sie [und las den Brief]), or share its auxiliary too (Sie hat gekocht [und gelesen]).
tailr topo [tail_koord+, tail_cf, tail_mf*, tail_vc*, tail_nf*].
tailr topo [tail_koord+, tail_mf*, tail_vc+, tail_nf*].
tailr topo [tail_koord+, tail_mf*, tail_vc*, tail_fin_vc, tail_nf*].
tailr <<-- (tailf; sub_tailf; wh_tailf; inf_tailf).
tailr matched_by conjunct.
conjunct matches tailr.
tailr costs 3.

% A main clause takes such conjuncts itself (see clauses.pl). In a verb-last clause they join the verb phrase.
further(F, G, P, N) macro (conjunct, (@like(F, P, N) ; form:G, person:P)).
@phrase(F, G, K, S, P, N, L) *-->
    [@phrase((F, (final ; zu_inf)), G, K, (S, (droppable ; absent)), P, N, L), (@further(F, G, P, N), link:before_comma)*,
     (@further(F, G, P, N), link:no_link), {1 < 2, 1 < 3, 2 < 3}, {1:head, 2:movable(conj), 3:movable(conj)}].

% There, one that only a typed comma joins cannot be the last: *die Frau, die schläft, lachen.
(conjunct, @like(F, P, N), link:L) *-->
    [(conj ; comma, written:free)*, (vp, @like(F, P, N), needs:entity), @adjunct(_, P)*, (comma, written:strict)?,
     {1 matches tail_koord, 4 matches tail_koord, (found(1), closes(L) ; \+ found(1), found(4), goes_on(L))},
     {2:head, 1:cc, 3: @as_adjunct, 4:cc}].

closes(no_link) if true.
goes_on(before_comma) if true.

% ... weil sie liest [und er kocht]
(conjunct, form:final, link:no_link) *-->
    [(conj ; comma, written:free)+, (np, case:nom, person:P, number:N), (vp, @like(final, P, N), needs:entity),
     @adjunct(_)*, (comma, written:strict)?, {1 matches tail_koord, 5 matches tail_koord},
     {3:head, 1:cc, 2: @as_subject, 4: @as_adjunct}].

% Verbs with one frame share their objects: Sie kennt und liebt das Buch.
finitesr topo [fin_leftf, fin_joinf, fin_rightf].
finitesr <<-- (cf; first_cf; sub_fin_vc; wh_fin_vc; cited_vc).
finitesr matched_by verbs.
verbsr topo [{verb_pref}, verb_leftf, verb_joinf, verb_rightf].
verbsr <<-- (vc; last_vc; sub_vc; wh_vc; inf_vc).
verbsr matched_by verbs.
verbs matches (finitesr; verbsr).
(verb, form:fin) matches (fin_leftf; fin_rightf).
(verb, form:bare_form) matches (verb_leftf; verb_rightf).

same(F, P, N, K, T, R) macro (@like(F, P, N), class:K, takes:T, role:R, particle:no_particle).
(verbs, @same(F, P, N, K, T, R)) *-->
    [(verb, @same(F, P, N, K, T, R)), (conj, pair:X), (verb, @same(F, P, N, K, T, R)), @first(X)?,
     {1 << 2, 2 << 3, 4 << 1, (found(4) ; \+ found(4), unpaired(X))}, {1:head, 2:cc(3), 3:movable(conj), 4:cc}].

% ---- Noun phrases ----

npsr topo [{np_pref}, np_leftf, np_joinf+, np_midf*, np_rightf].
npsr <<-- (matrix; vf; mf; sub_mf; wh_mf; inf_mf; tail_mf; vp_mf; fragf; afterf; objf; genf; listf;
           np_rightf).
npsr matched_by np.
pron matches (np_leftf; np_rightf).
((adv, cost(5)) matches np_midf) :- tagged.
((adv, cost(5)) matches np_midf) :- \+ tagged, feat(lower, Word), member(Word, [auch, damit, somit, vielleicht, dann]).
np_leftf costs 1.

% A conjunct needs no article: Preis und Leistung.
conjoined(C) macro (case:C, (np ; bare_np, case:non_gen, number:sg, sort:countable, register:strict, cost(3))).

% "und" makes a plural; "oder" leaves the number open.
(np, person:third, case:C, number:N, register:R) *-->
    [@first(X)?, @conjoined(C), comma?, (conj, yields:N, pair:X), adv*, (@conjoined(C), register:R),
     {1 << 2, 2 < 3, 3 << 4, 2 < 4, 4 < 5, 5 < 6, 4 < 6, 4 matches np_joinf, compacts(0),
      (found(1) ; \+ found(1), unpaired(X))}, {2:head, 1:cc, 4:cc(6), 5:advmod(6), 6:movable(conj)}].

listed_or_apposed(C) macro
    (@conjoined(C), (register:strict ; register:nounless, (number:pl ; person:(first ; second)))).

% A list, or an apposition: Anna Weber, die Ärztin.
(np, person:third, case:C, gender:G, number:N, register:R) *-->
    [(np, case:C, register:R, (gender:G, number:N ; cost(1))), (comma, written:free), (np, (case:C ; cost(3))),
     {1 << 2, 2 << 3, 2 matches np_joinf, cost(1)}, {1:head, 3:movable(conj ; appos)}].
@third(C, G, N, strict) *-->
    [(@listed_or_apposed(C), (gender:G, number:N ; number:sg, cost(1))), (comma, written:strict),
     (@listed_or_apposed(C), number:N),
     {1 << 2, 2 << 3, 2 matches np_joinf, cost(1)}, {1:head, 3:movable(conj ; appos)}].

% ---- Other phrases ----

ppsr topo [{pp_pref}, pp_leftf, pp_joinf+, pp_rightf].    % in Bonn oder bei Köln
ppsr <<-- (matrix; vf; mf; nf; sub_mf; sub_nf; wh_mf; inf_mf; tail_mf; vp_mf; fragf; postf; pp_rightf).
ppsr matched_by pp.
ppsr costs 1.   nf:ppsr costs 3.   sub_nf:ppsr costs 3.
(pp, leans:K, object:no_link) *-->
    [@first(X)?, (pp, leans:K), (joiner, pair:X)+, pp,
     {1 << 2, 2 < 3, 3 < 4, 3 matches pp_joinf, compacts(0), (found(1) ; \+ found(1), unpaired(X))},
     {2:head, 1:cc, 3:cc(4), 4:movable(conj ; appos)}].

advsr topo [{adv_pref}, adv_leftf, adv_joinf+, adv_rightf].   % klein, aber fein; hier und dort
advsr <<-- (matrix; vf; mf; sub_mf; wh_mf; inf_mf; tail_mf; vp_mf; fragf; afterf; adv_rightf).
advsr matched_by (ap, ending:none ; advp).
advsr costs 1.   adv_rightf:ppr costs 2.
(adv ; adj, ending:none) matches (adv_leftf; adv_rightf).
(adv ; neg) matches adv_midf.
advsr topo [{adv_pref}, adv_leftf, adv_joinf+, adv_midf+, adv_rightf].   % gut, aber leider nicht billig
adv_midf costs 2.

(ap, ending:none, register:R) *-->
    [@first(X)?, (adjectival, ending:none, register:R), (joiner, pair:X)+, (adv ; neg)*,
     (adjectival, ending:none ; pp ; @state_reached),
     {1 << 2, 2 < 3, 3 < 5, 3 < 4, 4 < 5, 3 matches adv_joinf, (found(1) ; \+ found(1), unpaired(X))},
     {2:head, 1:cc, 3:cc(5), 4:advmod(5), 5:movable(conj)}].
advp *--> [@first(X)?, adverbial, (joiner, pair:X)+, (adverbial ; adjectival, ending:none ; pp),
           {1 << 2, 2 < 3, 3 < 4, 3 matches adv_joinf, (found(1) ; \+ found(1), unpaired(X))},
           {2:head, 1:cc, 3:cc(4), 4:movable(conj)}].

apsr topo [ap_leftf, ap_joinf+, ap_rightf].               % alte und neue (Bücher)
apsr <<-- (adjf; ap_rightf).
apsr matched_by (ap, ending:attributive).
(adj, ending:attributive ; num) matches (ap_leftf; ap_rightf).
(ap, ending:(E, attributive)) *-->
    [(adjectival, ending:E), joiner+, (adjectival, ending:E), {1 < 2, 2 < 3, 2 matches ap_joinf},
     {1:head, 2:cc(3), 3:movable(conj)}].
