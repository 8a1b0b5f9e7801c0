% Phonology and semantics are collected from the daughters.
phrase *> (dtrs:Dtrs, phon:phon_of(Dtrs), rels:rels_of(Dtrs)).

phrase *> (synsem:gap:overt, dtrs:[(word ; phrase)|_]).

% The Head Feature Principle. Only the clause type may differ, so a filler phrase has a principle of its own.
(head_argument_phrase ; head_specifier_phrase ; head_adjunct_phrase) *>
  (@head(Head),
   head_dtr: @head(Head),
   @slash((append(HeadSlash, OtherSlash), ([] ; [_]))),
   head_dtr: @slash(HeadSlash),
   non_head_dtrs:[@slash(OtherSlash)]).

headed_phrase *>
  (synsem:loc:cont:Cont,
   head_dtr:((word ; phrase), synsem:(loc:cont:Cont, gap:(overt ; verb_gap))),
   non_head_dtrs:[((word ; phrase), synsem:gap:no_verb_gap)]).

% Valence
head_argument_phrase *>
  (@cat((spr:Spr, subcat:without(Argument, Subcat))),
   head_dtr: @cat((spr:Spr, subcat:Subcat)),
   non_head_dtrs:[(synsem:Argument, @cat(@saturated))]).

head_non_argument_phrase *> (@cat(subcat:Subcat), head_dtr: @cat(subcat:Subcat)).

head_specifier_phrase *>
  (@cat(@saturated),
   head_dtr: @cat((head:noun, spr:[Specifier])),
   non_head_dtrs:[synsem:(Specifier, gap:overt)]).

head_adjunct_phrase *>
  (@cat(spr:Spr),
   head_dtr:(synsem:Modified, @cat(spr:Spr)),
   non_head_dtrs:[@cat((head:mod:[Modified], @saturated))]).

% Nothing leaves a noun phrase, a prepositional phrase or a clause with a complementiser.
(headed_phrase, @head((noun ; preposition ; complementiser))) *> @slash([]).

% Only verbs take adjuncts that have been extracted, and such an adjunct is attached lowest.
(head_adjunct_phrase, non_head_dtrs:[extraction_trace]) *> (head_dtr:word, @head(verb)).

% An extracted argument is taken first.
(head_argument_phrase, non_head_dtrs:[extraction_trace]) *> (head_dtr:word, @head((verb, initial:minus))).

% A verb in first place selects a clause that is headed by its trace.
verb_first_phrase *>
  (@cat((head:(verb, vform:fin, initial:plus, clause:verb_first, dsl:none, mod:[]),
         spr:[],
         subcat:[loc:(cat:(head:(verb, initial:minus, dsl:Verb), @saturated), cont:Cont)])),
   synsem:loc:cont:Cont,
   @slash([]),
   dtrs:[(overt_word, synsem:loc:(Verb, cat:head:(verb, vform:fin)))]).

head_filler_phrase *>
  (@cat((head:(verb, vform:fin, initial:plus, clause:verb_second, dsl:none, mod:[]), @saturated)),
   @slash([]),
   head_dtr:(@head(clause:verb_first), @slash([Filler])),
   non_head_dtrs:[(synsem:(loc:Filler, gap:overt), @slash([]))]).

(word, @head(verb)) *> @head(clause:verb_final).
