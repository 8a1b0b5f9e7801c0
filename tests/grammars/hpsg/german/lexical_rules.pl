:- lex_rule_depth(1).

inflected(Synsem, Rels) := (synsem:Synsem, rels:Rels).
finite(Num) := (@cat((head:vform:fin, subcat:hd: @np(nom, (per:third, num:Num)))), synsem:loc:cont:ind:tense:present).

third_singular lex_rule
  (stem, @head(verb), @inflected(Synsem, Rels))
  **> (overt_word, @inflected(Synsem, Rels), @finite(sg))
  morphs
    geb becomes gibt,
    seh becomes sieht,
    helf becomes hilft,
    schlaf becomes schläft,
    (Stem, [Last]) becomes (Stem, [Last], et) when dental(Last),
    Stem becomes (Stem, t).

third_plural lex_rule
  (stem, @head(verb), @inflected(Synsem, Rels))
  **> (overt_word, @inflected(Synsem, Rels), @finite(pl))
  morphs Stem becomes (Stem, en).

dental(d).
dental(t).

weak_e lex_rule
  (stem, @head((attributive, mod:[@nbar(Case, Ind)])), @inflected(Synsem, Rels))
  **> (overt_word, @inflected(Synsem, Rels))
  if takes_e(Case, Ind)
  morphs Stem becomes (Stem, e).

weak_en lex_rule
  (stem, @head((attributive, mod:[@nbar(Case, Ind)])), @inflected(Synsem, Rels))
  **> (overt_word, @inflected(Synsem, Rels))
  if takes_en(Case, Ind)
  morphs Stem becomes (Stem, en).

takes_e(nom, num:sg) if true.
takes_e(acc, (num:sg, gen:(fem ; neut))) if true.

takes_en(_, num:pl) if true.
takes_en(gen_or_dat, num:sg) if true.
takes_en(acc, (num:sg, gen:masc)) if true.

% Every word is pronounced as it is spelt.
spelling forall Word ---> Sign do (Sign = phon:[(a_ Word)]).
