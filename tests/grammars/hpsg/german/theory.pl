/* A small HPSG of German, kept the way TRALE grammars are kept.

   The finite verb is last in its clause. Where it comes first, a trace stands in the last place and DSL links
   the two. A verb-second clause is a verb-first clause with one constituent extracted through SLASH. */

:- multifile '*>'/2.
:- discontiguous '*>'/2.
:- multifile (if)/2, (fun)/1, (:=)/2.

:- [setup].

signature(signature).

:- ['../common/relations'].
:- [macros, principles, rules].
:- [lexicon].
:- [lexical_rules].
:- [test_items].
