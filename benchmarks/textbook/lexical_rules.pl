:- lex_rule_depth(1).

meaning(Cont, Rels, Hcons) := (@cont(Cont), rels:Rels, hcons:Hcons, @rel([])).

% A finite verb takes its subject as one more complement.
finite lex_rule
  (stem, @meaning(Cont, Rels, Hcons), @cat((head:(subj:[Subject], aux:Aux), comps:Comps)))
  **> (overt_word, @meaning(Cont, Rels, Hcons),
       @entry((@verb_head([], Aux), vform:fin), [], [Subject|Comps], ind:tense:present))
  if agrees(Subject, (a_ Number))
  morphs
    hab becomes hat when (Number = sg),
    werd becomes wird when (Number = sg),
    könn becomes kann when (Number = sg),
    müss becomes muss when (Number = sg),
    woll becomes will when (Number = sg),
    (Stem, t) becomes (Stem, tet) when (Number = sg),
    Stem becomes (Stem, t) when (Number = sg),
    Stem becomes (Stem, en).

agrees(@np(nom, (per:third, num:sg)), (a_ sg)) if true.
agrees(@np(nom, (per:third, num:pl)), (a_ pl)) if true.

non_finite(Form, Synsem, Rels, Hcons) := (synsem:Synsem, rels:Rels, hcons:Hcons, @head(vform:Form)).

infinitive lex_rule
  (stem, @non_finite(bse, Synsem, Rels, Hcons)) **> (overt_word, @non_finite(bse, Synsem, Rels, Hcons))
  morphs Stem becomes (Stem, en).

participle lex_rule
  (stem, @head(aux:minus), @non_finite(ppp, Synsem, Rels, Hcons))
  **> (overt_word, @non_finite(ppp, Synsem, Rels, Hcons))
  morphs
    denk becomes gedacht,
    (Stem, t) becomes (ge, Stem, tet),
    Stem becomes (ge, Stem, t).

weak_adjective lex_rule
  (stem, synsem:Synsem, rels:Rels, @head((adjective, mod:[@nbar(Case, Ind, _)])))
  **> (overt_word, synsem:Synsem, rels:Rels, hcons:[])
  if weak_ending(Case, Ind, (a_ Ending))
  morphs Stem becomes (Stem, Ending).

weak_ending(nom, num:sg, (a_ e)) if true.
weak_ending(acc, (num:sg, gen:(fem ; neut)), (a_ e)) if true.
weak_ending(acc, (num:sg, gen:masc), (a_ en)) if true.
weak_ending(gen_or_dat, num:sg, (a_ en)) if true.
weak_ending(_, num:pl, (a_ en)) if true.

spelling forall Word ---> Sign do (Sign = phon:[(a_ Word)]).
