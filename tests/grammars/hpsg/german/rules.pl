% The rules give the order of the daughters. The principles say the rest.

head_argument rule (head_argument_phrase, dtrs:[Head, Argument], head_dtr:Head, non_head_dtrs:[Argument])
  ===>
  cat> (Head, @cat((head:initial:plus, subcat:ne_list))),
  cat> Argument.

argument_head rule (head_argument_phrase, dtrs:[Argument, Head], head_dtr:Head, non_head_dtrs:[Argument])
  ===>
  cat> (Argument, @cat((head:((noun ; preposition ; complementiser), mod:[]), @saturated))),
  cat> (Head, @head((verb, initial:minus))).

specifier_head rule (head_specifier_phrase, dtrs:[Specifier, Head], head_dtr:Head, non_head_dtrs:[Specifier])
  ===>
  cat> (Specifier, @head(determiner)),
  cat> Head.

adjunct_head rule (head_adjunct_phrase, dtrs:[Adjunct, Head], head_dtr:Head, non_head_dtrs:[Adjunct])
  ===>
  cat> (Adjunct, @cat((head:(attributive, mod:[_] ; (adverb ; preposition), mod:[@verbal(_)]), @saturated))),
  cat> Head.

head_adjunct rule (head_adjunct_phrase, dtrs:[Head, Adjunct], head_dtr:Head, non_head_dtrs:[Adjunct])
  ===>
  cat> (Head, @head(noun)),
  cat> (Adjunct, @head(preposition)).

filler_head rule (head_filler_phrase, dtrs:[Filler, Head], head_dtr:Head, non_head_dtrs:[Filler])
  ===>
  cat> (Filler, @cat((head:non_verb, @saturated)), @slash([])),
  cat> (Head, @head(clause:verb_first)).

verb_movement rule (verb_first_phrase, dtrs:[Verb])
  ===>
  cat> (Verb, overt_word).

% The trace of a verb has the valence and the meaning of the verb that DSL names.
empty (verb_trace, phon:[], rels:[], @slash([]),
       synsem:(gap:verb_gap,
               loc:(cat:(head:(verb, vform:fin, initial:minus, mod:[],
                               dsl:(cat:subcat:Subcat, cont:Cont)),
                         spr:[],
                         subcat:Subcat),
                    cont:Cont))).

empty (extraction_trace, phon:[], rels:[], synsem:(gap:extracted, loc:Local, nonloc:slash:[Local])).
