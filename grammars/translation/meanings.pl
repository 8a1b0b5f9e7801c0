% What german.pl and croatian.pl have in common: the meanings, and how to find a sign's.
% Each declares its own signs below the type `sign`, and its own values below `grammatical`.

bot sub [sign, grammatical, meaning, tense, kind, property, list].

sign intro [sem:meaning].

meaning sub [event, entity].
  event sub [sleep, two_place] intro [tense:tense, agent:entity].
    two_place sub [see, read, love, three_place] intro [theme:entity].
      three_place sub [give, show] intro [recipient:entity].

  % A pronoun means the speaker, the hearer, or a man or a woman who is known already.
  entity sub [anna, ivan, speaker, hearer, he, she, thing].
    thing intro [kind:kind, properties:list].

list sub [e_list, ne_list].
  ne_list intro [hd:bot, tl:list].

tense sub [present, past].
kind sub [man, woman, child, book, letter, house].
property sub [old, new, young, small].

semantics meaning_of.
meaning_of(sem:Meaning, Meaning) if true.
