% Prepositional, adjective and adverb phrases.

% ---- Prepositional phrases ----

ppr topo [pp_focf*, pf, objf, {closef}].                 % (nur) mit dem Hund; von Anfang an
ppr topo [pp_focf*, fusedf, fused_objf, {closef}, {pp_relf}].   % im Garten
ppr topo [post_objf, postpf].                             % der Zeitung zufolge
ppr topo [pp_focf*, linkerf, linkedf, {closef}].         % seit gestern; bis zum Abend; wie neu

ppr <<-- (matrix; vf; mf; nf; sub_mf; sub_nf; wh_mf; wh_nf; inf_mf; inf_nf; tail_mf; tail_nf; vp_mf;
          fragf; hangf; asidef; afterf; postf; late_postf; linkedf; ext_argf; pp_leftf; pp_rightf; adv_rightf; placef).
ppr matched_by pp.

(focus ; pre_p ; neg, cost(3)) matches pp_focf.
p matches pf.
(pron ; wh_pron) matches (objf; post_objf).
pdet matches fusedf.
postp matches postpf.
closer matches closef.
linker matches linkerf.
(adv ; adj, ending:none) matches linkedf.

% mit dem; für dessen Hund; über wen
whppr topo [{wh_linkerf}, wh_pf, wh_objf].
whppr <<-- wh_cf.
whppr matched_by pp.
p matches wh_pf.
linker matches wh_linkerf.
(relpron ; wh_pron) matches wh_objf.

% The phrase remembers its noun's gender and number for a relative clause further on.
pp(K, G, N) macro (pp, leans:K, object:(of_gender:G, of_number:N)).

(@pp(K, G, N), link:L, binder:B, aimed:A) *-->
    [(p, assigns:C, makes:K, aims:A), (np, @agr(C, G, N), link:L, binder:B), closer?, {1 << 2, 2 << 3, compacts(0)},
     {2:head, 1:case, 3:case}].
(@pp(K, G, sg), aimed:A) *-->
    [(pdet, assigns:C, article:G, makes:K, aims:A), @nbar(C, G, sg, weak, _, _), closer?,
     {1 << 2, 2 << 3, compacts(0)}, {2:head, 1:case, 3:case}].
@pp(K, G, N) *--> [(np, @agr(C, G, N)), (postp, assigns:C, makes:K), {1 << 2}, {1:head, 2:case}].
(pp, leans:to_verb, object:no_link, link:L) *-->
    [linker, (pp, link:L ; adverbial ; adjectival, ending:none), closer?, {1 << 2, 2 << 3, compacts(0)},
     {2:head, 1:case, 3:case}].
(pp, leans:K, object:X) *--> [(focus ; focusp ; pre_p ; neg), (pp, leans:K, object:X), {1 << 2, 1 matches pp_focf},
                              {2:head, 1:(focusp -> (obl ; nmod ; advmod) ; advmod)}].

% nach acht
(num, register:strict, cost(2)) matches objf.
(pp, leans:K, object:no_link) *-->
    [(p, assigns:C, makes:K), num, {1 << 2, 2 matches objf, get_type(C, dat)}, {2:head, 1:case}].

% als Lehrer; ohne Auto; zu Fuß
(pp, leans:to_verb, object:no_link) *-->
    [@word(als), (bare_np, case:nom_acc, number:sg, sort:human), {1 << 2}, {2:head, 1:case}].
(pp, leans:to_noun, object:no_link) *-->
    [@word(ohne), (bare_np, case:acc, number:sg, sort:countable), {1 << 2}, {2:head, 1:case}].
(pp, leans:to_verb, object:no_link) *-->
    [@word(zu), (bare_np, case:dat, number:sg, sort:after_zu), {1 << 2}, {2:head, 1:case}].

% Any preposition can do without the article, though less readily: auf Seite 12; in vollem Umfang.
(pp, leans:K, object:no_link) *-->
    [(p, assigns:C, makes:K), (bare_np, case:C, number:sg, sort:countable), {1 << 2, cost(4)}, {2:head, 1:case}].

% zum verweilen: an infinitive whose capital was forgotten
((verb, form:inf, cost(6)) matches fused_objf) :- \+ capitalised, \+ tagged.
(pp, leans:to_verb, object:no_link) *-->
    [(pdet, assigns:dat, article:neut), (verb, form:inf), {1 << 2, 2 matches fused_objf}, {2:head, 1:case}].

% vor kurzem; seit langem; ohne weiteres
(adj, ending:(em ; es), cost(4)) matches objf.
(pp, leans:to_verb, object:no_link) *-->
    [(p, assigns:C), (adj, ending:E), {1 << 2, 2 matches objf, declines(E, strong, C, neut, sg)}, {2:head, 1:case}].

% von hier aus; von Anfang an
(pp, leans:to_verb, object:no_link) *-->
    [@word(von), (np, case:dat ; adv ; bare_np, case:dat, number:sg, sort:countable), @word(an), {1 << 2, 2 << 3},
     {2:head, 1:case, 3:case}].
(@word(als) ; @word(ohne) ; @word(zu)) matches pf.
@word(von) matches (pf; linkerf).
@word(an) matches closef.

% A clause cannot follow a preposition, so a word with da- stands in: Sie hat darauf gewartet, dass er kommt.
correlater topo [correlatef, correlatedf].
correlater <<-- vf.
correlater matched_by pp.
correlate matches correlatef.
(pp, leans:to_verb, object:no_link) *-->
    [correlate, (clausal, use:introduced), {1 < 2}, {1:head, 2:(ccomp ; acl ; advcl ; xcomp)}].

% Sie hat mit dem Mann gesprochen, der dort wohnt.
(pp, leans:K, object:no_link) *--> [(pp, leans:K, object:X), (rp, link:X), {1 < 2, cost(1)}, {1:head, 2:acl}].

% ---- Adverbs, and adjectives without an ending ----

advr topo [degf+, gradedf].                               % sehr oft; viel zu teuer; am schönsten
advr <<-- (matrix; vf; mf; sub_mf; wh_mf; inf_mf; tail_mf; vp_mf; fragf; hangf; asidef; afterf; linkedf;
           ext_argf; adv_leftf; adv_rightf; openingf).
advr matched_by (advp ; ap, ending:none).

(degree ; am ; wh_degree, link:question ; focus, cost(1)) matches degf.
(adv ; adj, ending:(none ; after_am)) matches gradedf.
(@state_reached, cost(3)) matches (gradedf; adv_rightf).
state_reached macro (verb, form:pastp, role:(main ; raising), takes:acc:(one ; reflexive)).

% wie alt (er ist)
whadvr topo [wh_degf, wh_gradedf].
whadvr <<-- wh_cf.
whadvr matched_by (advp ; ap, ending:none).
wh_degree matches wh_degf.
(adv ; adj, ending:none) matches wh_gradedf.

grade(L) macro (degree ; focus ; wh_degree, link:L).

(advp, link:L) *--> [@grade(L)+, adv, {1 < 2}, {2:head, 1:movable(advmod)}].
(ap, ending:none, link:L, governs:C, register:R) *-->
    [@grade(L)+, (adj, ending:none, governs:C, register:R), {1 < 2}, {2:head, 1:movable(advmod)}].
(ap, ending:none, register:strict) *-->
    [degree+, @state_reached, {1 < 2, 2 matches gradedf}, {2:head, 1:movable(advmod)}].   % sehr gepflegt
(ap, ending:none, register:strict) *--> [am, (adj, ending:after_am), {1 << 2}, {2:head, 1:(case ; advmod)}].

% [Je mehr er isst, desto dicker] wird er.
proportionr topo [je_lv, destof, comparedf].
proportionr <<-- vf.
proportionr matched_by (advp ; ap, ending:none).
@word(desto) matches destof.
(adv ; adj, ending:none) matches comparedf.
advp *--> [(cp, use:proportion), @word(desto), adv, {1 << 2, 2 << 3}, {3:head, 1:advcl, 2:advmod}].
(ap, ending:none) *-->
    [(cp, use:proportion), @word(desto), (adj, ending:none), {1 << 2, 2 << 3}, {3:head, 1:advcl, 2:advmod}].

% Two adverbials of one kind fill the first field together: hier im Garten; heute früh.
framer topo [framef, placef].
framer topo [measuref, laterf].                           % zwei Tage später
framer <<-- vf.
framer matched_by advp.
((adv ; adj, ending:none), cost(3)) matches framef.
adv matches placef.
measuref matched_by advp.
(adv ; adj, ending:none) matches laterf.
laterf costs 3.
advp *--> [advp, (adv ; adj, ending:none), {1 << 2, 1 matches measuref}, {2:head, 1:(obl ; nmod)}].
advp *--> [(adv ; adj, ending:none), (adv ; pp), {1 << 2, 1 matches framef}, {2:head, 1:movable(advmod)}].

% drei Jahre alt; zwei Euro teurer
amountr topo [amountf, measuredf].
amountr <<-- (vf; mf; sub_mf; wh_mf; inf_mf; tail_mf).
amountr matched_by (ap, ending:none).
amountr costs 2.
(adv ; adj, ending:none) matches measuredf.
(ap, ending:none, register:strict) *-->
    [(bare_np, case:acc, number:pl, sort:measure), (adv ; adj, ending:none), {1 << 2, 1 matches amountf},
     {2:head, 1:(obl ; nmod)}].

% heute Abend
dayr topo [dayf, day_partf].
dayr <<-- (matrix; vf; mf; sub_mf; wh_mf; inf_mf; tail_mf; fragf; linkedf).
dayr matched_by advp.
@word(heute) matches dayf.
(n, sort:period, case:acc, number:sg) matches day_partf.
advp *--> [@word(heute), n, {1 << 2, 1 matches dayf}, {2:head, 1:movable(advmod)}].

% ---- Attributes ----

apr topo [ap_degf+, ap_headf].                            % sehr alte; frisch gestrichene
apr <<-- (adjf; ap_leftf; ap_rightf).
apr matched_by (ap, ending:attributive).
(degree ; wh_degree, link:question ; neg, cost(2) ; adj, ending:none, cost(1)) matches ap_degf.
((part, cost(1)) matches ap_degf) :- followed_by('-').                   % deutsch - französische
(adj, ending:attributive ; num ; verb, form:participial) matches ap_headf.
(verb, form:participial) matches apr.

% After a determiner, an attribute can be a small verb-last clause: die [gestern von uns gelobte] Ärztin.
extr topo [ext_argf*, ext_verbf*, ext_headf].
extr <<-- extf.
extr matched_by (ap, ending:attributive).
(pron ; adv ; neg ; degree ; adj, ending:none) matches ext_argf.
(adj, ending:attributive ; verb, form:participial) matches ext_headf.
ext_argf costs 1.   extr costs 2.

% These stand inside the attribute. The rules say so, or every row of postnominal phrases would begin one.
before(K) macro (adverbial ; neg ; degree ; wh_degree ; part ; adjectival, ending:none ; pp, leans:K).

% der [seinem Herrn stets treue] Hund
(ap, ending:(E, attributive)) *-->
    [(adj, ending:E, governs:C), (np, case:C)?, @before(_)*,
     {2 < 1, 3 < 1, (found(2) ; found(3)), 3 matches (ext_argf ; ap_degf)},
     {1:head, 2:(obl:arg ; obj), 3: @as_modifier}].
(ap, ending:invariant, number:N) *--> [degree+, (num, number:N), {1 < 2}, {2:head, 1:movable(advmod)}].

% über hundert; mehr als hundert; bis zu hundert
((@word(about) ; @word(mehr) ; @word(als) ; @word(bis) ; @word(zu)), cost(1)) matches ap_degf.
(ap, ending:invariant, number:N) *--> [@word(about), (num, number:N), {1 << 2}, {2:head, 1:movable(advmod)}].
(ap, ending:invariant, number:N) *-->
    [@word(mehr), @word(als), (num, number:N), {1 << 2, 2 << 3}, {3:head, 1:advmod, 2:(case ; fixed(1))}].
(ap, ending:invariant, number:N) *-->
    [@word(bis), @word(zu), (num, number:N), {1 << 2, 2 << 3}, {3:head, 1:(case ; advmod), 2:case}].

% The noun is the subject of a present participle: das [einen Brief lesende] Kind.
(ap, ending:E) *--> [(vp, form:(active, suffix:E), needs:entity), @before(_)*, {2 matches (ext_argf ; ap_degf)},
                     {1:head, 2: @as_modifier}].

% Its object may go unsaid: der [begleitende] Arzt.
(ap, ending:E) *--> [(verb, form:(active, suffix:E), takes:(acc:T, dat:zero, comp:nothing)), {get_type(T, one), cost(5)}].

% It is the object of a past participle, of "zu" with a participle, or of an adjective in -bar ...
(ap, ending:E) *-->
    [(head_verb, form:((perfective ; potential), suffix:E), class:agentive, takes:(acc:one, dat:D)),
     (np, case:dat)?, @before(_)*, {3 matches (ext_argf ; ap_degf), (found(2), filled(D) ; \+ found(2))},
     {1:head, 2: @as_dative, 3: @as_modifier}].

% ... or the subject of a verb of change, which has no agent: der [ihr gelungene] Kuchen.
(ap, ending:E) *-->
    [(verb, form:(perfective, suffix:E), class:with_sein, takes:(acc:zero, dat:D, comp:nothing)),
     (np, case:dat)?, @before(not_von)*, {3 matches (ext_argf ; ap_degf), (found(2), filled(D) ; \+ found(2))},
     {1:head, 2: @as_dative, 3: @as_modifier}].
