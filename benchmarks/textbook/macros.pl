% Parts of a sign

cat(Cat) := synsem:loc:cat:Cat.
head(Head) := @cat(head:Head).
cont(Cont) := synsem:loc:cont:Cont.
slash(Slash) := synsem:nonloc:slash:Slash.
rel(Rel) := synsem:nonloc:rel:Rel.

% Arguments

saturated := (spr:[], comps:[]).
xp(Head, Ind) := (lex:minus, loc:(cat:(head:Head, @saturated), cont:ind:Ind)).
np(Case-case, Ind-index) := @xp((noun, case:Case), Ind).
nbar(Case-case, Ind-index, Top) := loc:(cat:(head:(noun, case:Case), spr:[_], comps:[]), cont:(ind:Ind, ltop:Top)).
verbal(Ind, Top) := loc:(cat:head:(verb, initial:minus), cont:(ind:Ind, ltop:Top)).

% Roots

utterance := (@cat((head:(complementiser ; noun ; verb, initial:plus), @saturated)), @slash([]), @rel([])).
clause(Type-clause) := (@utterance, @head(clause:Type)).

% Word classes

entry(Head, Spr, Comps, Cont) :=
  synsem:(loc:(cat:(head:Head, spr:Spr, comps:Comps), cont:Cont), nonloc:slash:[], trace:overt).

content(Head, Spr, Comps, Rel) :=
  (@entry(Head, Spr, Comps, (ind:Ind, ltop:Top, key:(Rel, arg0:Ind, lbl:Top))), rels:[Rel], @rel([])).

noun(Case-case, Num-number, Gen-gender, Rel-noun_rel) :=
  (overt_word, hcons:[],
   @content((noun, case:Case, mod:[]), [(@xp((determiner, case:Case), Ind), loc:cont:ltop:Top)], [],
            (Rel, lbl:Top, arg0:(Ind, per:third, num:Num, gen:Gen)))).

name(Gen-gender, Name) :=
  (overt_word, hcons:[],
   @content((noun, case:not_gen, mod:[]), [], [], (name:Name, arg0:(per:third, num:sg, gen:Gen)))).

pronoun(Case-case, Ind-index) :=
  (overt_word, hcons:[], @content((noun, case:Case, mod:[]), [], [], (pronoun_rel, arg0:(Ind, per:third)))).

relative_pronoun(Case-case, Ind-index) :=
  (overt_word, rels:[], hcons:[], @rel([Ind]), @entry((noun, case:Case, mod:[]), [], [], ind:(Ind, per:third))).

determiner(Case-case, Ind-index, Rel-quantifier_rel) :=
  (overt_word, @rel([]), rels:[(Rel, arg0:Ind, rstr:Restriction)], hcons:[(harg:Restriction, larg:Top)],
   @entry((determiner, case:Case, mod:[]), [], [], (ind:Ind, ltop:Top, key:Rel))).

modifier(Head, Comps, Ind, Top, Rel) :=
  (hcons:[], rels:[(Rel, lbl:Top, arg1:Ind)], @rel([]), @entry(Head, [], Comps, (ind:Ind, ltop:Top, key:Rel))).

adjective(Rel-property_rel) :=
  (stem, @modifier((adjective, pre_modifier:plus, case:Case, mod:[@nbar(Case, Ind, Top)]), [], Ind, Top, Rel)).

adverb(Rel-circumstance_rel) :=
  (overt_word, @modifier((adverb, pre_modifier:plus, mod:[@verbal(Event, Top)]), [], Event, Top, Rel)).

scopal_adverb(Rel-scopal_rel) :=
  (overt_word, @rel([]), rels:[(Rel, lbl:Top, arg1:Scope)], hcons:[(harg:Scope, larg:Below)],
   @entry((adverb, pre_modifier:plus, mod:[@verbal(Event, Below)]), [], [], (ind:Event, ltop:Top, key:Rel))).

spatial(Rel-spatial_rel) :=
  (overt_word,
   @modifier((preposition, pform:no_form, initial:plus,
              (pre_modifier:minus, mod:[@nbar(_, Ind, Top)] ; pre_modifier:plus, mod:[@verbal(Ind, Top)])),
             [@np(dat, Ground)], Ind, Top, (Rel, arg2:Ground))).

marker(Head, Argument) :=
  (overt_word, rels:[], hcons:[], @rel([]),
   @entry((Head, initial:plus, mod:[]), [], [(Argument, loc:cont:Cont)], Cont)).

verb_head(Subject, Aux) := (verb, initial:minus, mod:[], dsl:none, clause:verb_final, subj:Subject, aux:Aux).

verb(Rel, Objects) :=
  (stem, hcons:[], @content(@verb_head([@np(nom, Ind)], minus), [], Objects, (Rel, arg0:event, arg1:Ind))).

intransitive(Rel-intransitive_rel) := @verb(Rel, []).
transitive(Case, Rel-transitive_rel) := @verb((Rel, arg2:Ind), [@np(Case, Ind)]).
prepositional(Form, Rel-transitive_rel) := @verb((Rel, arg2:Ind), [@xp((preposition, pform:Form), Ind)]).
attitude(Rel-transitive_rel) := @verb((Rel, arg2:Event), [@xp(complementiser, Event)]).
ditransitive(Rel-transfer_rel) := @verb((Rel, arg2:Goal, arg3:Theme), [@np(dat, Goal), @np(acc, Theme)]).

% Argument composition: the subject and the complements of the embedded verb are the auxiliary's own.
auxiliary(Form-vform, Rel-scopal_rel) :=
  (stem, hcons:[(harg:Scope, larg:Below)],
   @content(@verb_head((Subject, [_]), plus), [],
            append(Comps, [(lex:plus,
                            loc:(cat:(head:(verb, vform:Form, dsl:none, subj:Subject), comps:Comps),
                                 cont:ltop:Below))]),
            (Rel, arg0:event, arg1:Scope))).
