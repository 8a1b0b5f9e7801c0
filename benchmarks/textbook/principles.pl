% Phonology and semantics are collected from the daughters.
phrase *> (dtrs:Dtrs, phon:Phon, rels:Rels, hcons:Hcons, synsem:trace:overt) goal collect(Dtrs, Phon, Rels, Hcons).

% Either daughter may be the head. A verb's trace is always a head, and an extraction trace never is.
headed_phrase *>
  (head_dtr:(Head, synsem:trace:not_extracted),
   non_head_dtrs:[(Other, synsem:trace:no_moved_verb)],
   (dtrs:[Head, Other] ; dtrs:[Other, Head])).

headed_phrase *> (head_dtr:(word ; phrase), non_head_dtrs:[(word ; phrase)]).

% Order
head_complement_phrase *>
  (head_dtr:Head, (dtrs:[Head, _], @head(initial:plus) ; dtrs:[_, Head], @head((verb, initial:minus)))).

head_adjunct_phrase *>
  (non_head_dtrs:[Adjunct],
   (dtrs:[(Adjunct, @head(pre_modifier:plus)), _] ; dtrs:[_, (Adjunct, @head(pre_modifier:minus))])).

(head_specifier_phrase ; head_cluster_phrase ; head_filler_phrase) *> (head_dtr:Head, dtrs:[_, Head]).

% Head features and nonlocal features. At most one constituent is extracted, and one pronoun is relative.
head_non_filler_phrase *> (@head(Head), head_dtr: @head(Head)).

head_non_filler_phrase *>
  (synsem:nonloc:(slash:(append(Slash1, Slash2), ([] ; [_])), rel:(append(Rel1, Rel2), ([] ; [_]))),
   head_dtr:synsem:nonloc:(slash:Slash1, rel:Rel1),
   non_head_dtrs:[synsem:nonloc:(slash:Slash2, rel:Rel2)]).

(headed_phrase, @head((noun ; preposition ; complementiser))) *> @slash([]).
(headed_phrase, @head(verb)) *> @rel([]).

% Semantics
(head_complement_phrase ; head_cluster_phrase ; head_specifier_phrase ; head_filler_phrase) *>
  (@cont(Cont), head_dtr: @cont(Cont)).

head_adjunct_phrase *>
  (@cont((ltop:Top, ind:Ind, key:Key)), head_dtr: @cont((ind:Ind, key:Key)), non_head_dtrs:[@cont(ltop:Top)]).

% Valence
head_complement_phrase *>
  (synsem:lex:minus,
   @cat((spr:Spr, comps:(Rest, delete(Argument, Comps)))),
   head_dtr: @cat((spr:Spr, comps:Comps)),
   non_head_dtrs:[(synsem:(Argument, lex:minus), @cat(@saturated),
                   @head((mod:[], (noun ; preposition ; complementiser ; verb, vform:fin, initial:minus))))])
  goal phrasal(Rest).

(head_complement_phrase, @head((verb, initial:minus))) *>
  (@head(vform:fin), non_head_dtrs:[@head((noun ; preposition ; complementiser))]).

head_cluster_phrase *>
  (@cat((head:(verb, initial:minus), spr:[], comps:Comps)),
   head_dtr:(word, @cat(comps:append(Comps, [Verb]))),
   non_head_dtrs:[synsem:(Verb, lex:plus, trace:overt, loc:cat:head:(verb, vform:non_fin))])
  goal phrasal(Comps).

head_specifier_phrase *>
  (synsem:lex:minus, @cat(@saturated),
   head_dtr: @cat((head:noun, spr:[Specifier], comps:[])),
   non_head_dtrs:[synsem:(Specifier, trace:overt)]).

head_adjunct_phrase *>
  (synsem:lex:minus, @cat((spr:Spr, comps:Comps)),
   head_dtr:(synsem:Modified, @cat((spr:Spr, comps:Comps))),
   non_head_dtrs:[(@cat((head:mod:[Modified], @saturated)), @rel([]))])
  goal phrasal(Comps).

(head_adjunct_phrase, @head(verb)) *> @head(vform:fin).

% An extracted constituent is the first to join the verbal complex.
((head_complement_phrase ; head_adjunct_phrase), non_head_dtrs:[extraction_trace]) *>
  (@head((verb, initial:minus)), head_dtr:(word ; head_cluster_phrase)).

(head_adjunct_phrase, non_head_dtrs:[extraction_trace]) *> non_head_dtrs:[@head(pre_modifier:plus)].

% A verb in first place selects a clause that is headed by its trace.
verb_initial_phrase *>
  (@cat((head:(verb, vform:fin, initial:plus, clause:verb_first, dsl:none, mod:[]),
         spr:[],
         comps:[loc:(cat:(head:(verb, initial:minus, dsl:Verb), @saturated), cont:Cont)])),
   @cont(Cont), @slash([]), @rel([]),
   dtrs:[(overt_word, synsem:loc:(Verb, cat:head:(verb, vform:fin)))]).

filler_phrase *>
  (@cat(@saturated), @slash([]), @rel([]), synsem:lex:minus,
   dtrs:[(synsem:(loc:Filler, trace:overt), @slash([])),
         (phrase, @cat((head:(verb, vform:fin), @saturated)), @slash([Filler]))]).

head_filler_phrase *>
  (@head((verb, vform:fin, initial:plus, clause:verb_second, dsl:none, mod:[])),
   head_dtr: @head(clause:verb_first),
   non_head_dtrs:[@rel([])]).

relative_clause *>
  (@head((relativiser, pre_modifier:minus, mod:[@nbar(_, Ind, Top)])), @cont((ind:Ind, ltop:Top)),
   dtrs:[@rel([Ind]), (@head((initial:minus, dsl:none)), @cont(ltop:Top))]).
