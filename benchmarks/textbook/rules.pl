complement rule (head_complement_phrase, dtrs:[A, B]) ===> cat> A, cat> B.
cluster rule (head_cluster_phrase, dtrs:[A, B]) ===> cat> A, cat> B.
specifier rule (head_specifier_phrase, dtrs:[A, B]) ===> cat> A, cat> B.
adjunct rule (head_adjunct_phrase, dtrs:[A, B]) ===> cat> A, cat> B.
filler rule (head_filler_phrase, dtrs:[A, B]) ===> cat> A, cat> B.
relative rule (relative_clause, dtrs:[A, B]) ===> cat> A, cat> B.
verb_initial rule (verb_initial_phrase, dtrs:[A]) ===> cat> A.

% The trace of a verb has whatever valence and meaning the verb in DSL has.
empty (verb_trace, phon:[], rels:[], hcons:[], @slash([]), @rel([]),
       synsem:(trace:moved_verb,
               loc:(cat:(head:(verb, vform:fin, initial:minus, clause:verb_final, mod:[],
                               dsl:(cat:comps:Comps, cont:Cont)),
                         spr:[],
                         comps:Comps),
                    cont:Cont))).

empty (extraction_trace, phon:[], rels:[], hcons:[],
       synsem:(trace:extracted, loc:Local, nonloc:(slash:[Local], rel:[]))).
