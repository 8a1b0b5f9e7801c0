% Parts of a sign

cat(Cat) := synsem:loc:cat:Cat.
head(Head) := @cat(head:Head).
slash(Slash) := synsem:nonloc:slash:Slash.

% Arguments

saturated := (spr:[], subcat:[]).
xp(Head, Ind) := loc:(cat:(head:Head, @saturated), cont:ind:Ind).
np(Case-case, Ind-index) := @xp((noun, case:Case), Ind).
pp(Form-pform, Ind-index) := @xp((preposition, pform:Form, mod:[]), Ind).
nbar(Case-case, Ind-index) := loc:(cat:(head:(noun, case:Case), spr:[_], subcat:[]), cont:ind:Ind).
verbal(Ind) := loc:(cat:head:(verb, initial:minus), cont:ind:Ind).

% Roots

utterance := (@cat((head:(complementiser ; noun ; verb, initial:plus), @saturated)), @slash([])).
clause(Type-clause) := (@utterance, @head(clause:Type)).

% Word classes

entry(Head, Spr, Subcat, Ind, Key) :=
  (synsem:(loc:(cat:(head:Head, spr:Spr, subcat:Subcat), cont:(ind:Ind, key:Key)),
           nonloc:slash:[],
           gap:overt)).

content(Head, Spr, Subcat, Rel) := (@entry(Head, Spr, Subcat, Ind, (Rel, arg0:Ind)), rels:[Rel]).

noun(Case-case, Num-number, Gen-gender, Rel-noun_rel) :=
  (overt_word,
   @content((noun, case:Case, mod:[]), [@xp((determiner, case:Case), Ind)], [],
            (Rel, arg0:(Ind, per:third, num:Num, gen:Gen)))).

name(Gen-gender, Name) :=
  (overt_word,
   @content((noun, case:(nom_or_acc ; dat), mod:[]), [], [], (name:Name, arg0:(per:third, num:sg, gen:Gen)))).

pronoun(Case-case, Ind-index) :=
  (overt_word, @content((noun, case:Case, mod:[]), [], [], (pronoun_rel, arg0:Ind))).

det(Case-case, Ind-index, Rel-quantifier_rel) :=
  (overt_word, @content((determiner, case:Case, mod:[]), [], [], (Rel, arg0:Ind))).

adjective(Rel-property_rel) :=
  (stem, @content((attributive, initial:minus, case:Case, mod:[@nbar(Case, Ind)]), [], [], (Rel, arg1:Ind))).

adverb(Rel-manner_rel) :=
  (overt_word, @content((adverb, initial:minus, mod:[@verbal(Event)]), [], [], (Rel, arg1:Event))).

spatial(Rel-spatial_rel) :=
  (overt_word,
   @content((preposition, (initial:plus, mod:[(@nbar(_, Ind) ; @verbal(Ind))])), [], [@np(dat, Ground)],
            (Rel, arg1:Ind, arg2:Ground))).

marker(Head, Argument) :=
  (overt_word, rels:[], @entry((Head, initial:plus, mod:[]), [], [(Argument, loc:cont:(ind:Ind, key:Key))], Ind, Key)).

verb(Rel, Objects) :=
  (stem, @content((verb, initial:minus, mod:[], dsl:none), [], [@np(nom, Ind)|Objects], (Rel, arg1:Ind))).

intransitive(Rel-intransitive_rel) := @verb(Rel, []).
transitive(Case, Rel-transitive_rel) := @verb((Rel, arg2:Ind), [@np(Case, Ind)]).
prepositional(Form, Rel-transitive_rel) := @verb((Rel, arg2:Ind), [@pp(Form, Ind)]).
attitude(Rel-attitude_rel) := @verb((Rel, arg2:Event), [@xp(complementiser, Event)]).
ditransitive(Rel-transfer_rel) := @verb((Rel, arg2:Goal, arg3:Theme), [@np(dat, Goal), @np(acc, Theme)]).
