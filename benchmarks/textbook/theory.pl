/* An HPSG of German in the style of the TRALE teaching grammars, written to be hard on a parser.

   A rule lists its daughters and no more: disjunctive principles say which is the head. Signs keep their daughters,
   so no two edges are packed. The trace of a fronted verb leaves its valence open, arguments come in any order,
   auxiliaries attract the arguments of their verbs, and every list is joined by a delayed goal. */

signature(signature).

:- [relations, macros, principles, rules, lexicon, lexical_rules, test_items].

hidden_feat(dtrs).
hidden_feat(head_dtr).
hidden_feat(non_head_dtrs).

root_symbol(@utterance).
decl_symbol(@clause(verb_second)).
que_symbol(@clause(verb_first)).
