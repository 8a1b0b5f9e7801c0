% The fields of the clause.
%
%     koord  lv     vf          cf     mf               vc        nf
%     Aber   nein,  das Buch    hat    sie mir nie      gezeigt,  weil ...
%                               dass   sie es mir nie   zeigt
%
% A field belongs to one region, so each kind of clause has its own prefix: sub_mf, wh_mf, inf_mf.
% Commas are words in tagged input, and in a sentence that needs the dictionary (see tagged.pl). Otherwise a word may
% ask for one beside it.

% ---- Main clauses ----

% Sie liest es.
clause topo [{koord}, lv*, vf, {late_vf}, {pause}, cf, weak_mf*, mf*, vc*, nf*, tailf*, {end_nf}].
% Liest sie es? Lies es!
clause topo [{koord}, lv*, first_cf, weak_mf*, mf*, vc*, nf*, tailf*, {end_nf}].
% Wenn es regnet, dann liest sie.
clause topo [{koord}, if_lv, {pause}, then_vf, cf, weak_mf*, mf*, vc*, nf*, tailf*, {end_nf}].
% Regnet es, so liest sie.
clause topo [inverted_lv, so_vf, cf, weak_mf*, mf*, vc*, nf*, tailf*].

% Den Brief, den liest sie.
topicr topo [topic_lv, {topic_pause}, that_vf].
topicr <<-- vf.
((indef, cost(4)) matches that_vf) :- preceded_by(',').

% A fronted verb takes any of its dependents along: [Den Brief gezeigt] hat sie mir nie.
% This region is no sponsor, so the tree is the same as without fronting.
vpr topo [{vp_nomf}, vp_mf*, vp_vc*, last_vc].

% ---- Verb-last clauses ----

% The finite verb ends the cluster, or opens it before two infinitives: dass sie es hat lesen wollen.
subr topo [{sub_open}, {sub_focf}, sub_cf, sub_weak_mf*, sub_mf*, sub_vc*, sub_fin_vc, sub_nf*, sub_tailf*].
subr topo [{sub_open}, {sub_focf}, sub_cf, sub_weak_mf*, sub_mf*, sub_fin_vc, sub_vc, sub_vc+, sub_nf*, sub_tailf*].
% After "als", the finite verb can come first: als wäre sie krank.
subr topo [{sub_open}, as_cf, as_verb_cf, sub_weak_mf*, sub_mf*, sub_vc*, sub_nf*].
% so dass, als ob, ohne dass
subr topo [{sub_open}, pre_cf, innerf].
% Cited without its complementiser, as grammars do: die Katze den Vogel fängt
subr topo [sub_mf, sub_mf+, sub_vc*, cited_vc].
subr topo [sub_weak_mf, sub_mf+, sub_vc*, cited_vc].

% Relative clauses and indirect questions: der es liest; mit wem sie spricht.
whr topo [{wh_open}, wh_cf, wh_weak_mf*, wh_mf*, wh_vc*, wh_fin_vc, wh_nf*, wh_tailf*].
whr topo [{wh_open}, wh_cf, wh_weak_mf*, wh_mf*, wh_fin_vc, wh_vc, wh_vc+, wh_nf*, wh_tailf*].

% Infinitive clauses: (um) das Buch lesen zu können.
infr topo [{inf_open}, {inf_cf}, inf_mf*, inf_vc*, zu_vc, inf_nf*, inf_tailf*].
zur topo [zuf, infinitivef].

% Only an adverbial clause interrupts a middle field: Sie hat, als es regnete, gelesen.
insetr topo [insetf, {inset_pause}].
insetr <<-- (mf; sub_mf; wh_mf; inf_mf; tail_mf).

% ---- What stands where ----

clause <<-- (matrix; inverted_lv; vf; nf; reportf; parenf; firstf; restf; followingf).
subr <<-- (matrix; vf; if_lv; topic_lv; insetf; nf; sub_nf; wh_nf; inf_nf; tail_nf; clausef; fragf; frag_nf;
           correlatedf; innerf; sub_leftf; sub_rightf).
whr <<-- (vf; topic_lv; nf; sub_nf; wh_nf; inf_nf; tail_nf; relf; pp_relf; fragf; sub_leftf; sub_rightf;
          correlatedf; je_lv; asidef).
infr <<-- (matrix; vf; mf; nf; sub_mf; sub_nf; wh_mf; wh_nf; inf_nf; tail_nf; clausef; frag_nf;
           correlatedf).
vpr <<-- (vf; verbalf).
zur <<-- (vf; vc; vp_vc; sub_vc; wh_vc; inf_vc; zu_vc; tail_vc; ext_verbf; ext_headf).

% The verb's field gives a clause its mood. Only a verb-second clause or a quotation is a complement.
((verb, form:verb_second) matches cf) :- \+ tagged.
((verb, form:(verb_first ; command)) matches first_cf) :- \+ may_be_quoted.
((verb, form:initial) matches cf) :- tagged.
((verb, form:(initial ; imp)) matches first_cf) :- may_be_quoted.
(verb, form:(initial ; imp)) matches tail_cf.
((verb, form:topicless) matches first_cf) :- tagged.
((aux, form:topicless, person:first) matches first_cf) :- \+ tagged, sentence_initial.
((verb, form:with_es) matches cf) :- feat(lower, Word), without_es(Word, _).
((verb, form:with_es) matches first_cf) :- feat(lower, Word), without_es(Word, _).
(verb, form:final) matches (sub_fin_vc; wh_fin_vc; tail_fin_vc).
(verb, form:bare_form) matches (vc; vp_vc; last_vc; sub_vc; wh_vc; inf_vc; tail_vc; ext_verbf).
(verb, form:zu_inf) matches (vf; vc; vp_vc; sub_vc; wh_vc; inf_vc; zu_vc; tail_vc).   % anzusehen
(verb, form:(inf ; active)) matches infinitivef.
((verb, form:final) matches cited_vc) :- sentence_final, \+ ends_sentence, \+ tagged.
ptk matches (vc; sub_vc; wh_vc; inf_vc; tail_vc).
zu matches zuf.

ends_sentence :- member(Mark, ['.', '?', '!']), followed_by(Mark).
may_be_quoted :- (tagged ; member(Mark, [':', '„', '"', '»', '«', '“', '‚']), preceded_by(Mark)), !.

(marker ; @word(ob_es) ; @word(wenn_es)) matches sub_cf.
pre_marker matches pre_cf.
(marker matches as_cf) :- feat(lower, als).
(verb, form:initial, cost(3)) matches as_verb_cf.
inf_marker matches inf_cf.
(relpron ; free_relpron ; wh_pron ; wh_adv) matches wh_cf.
(focus, cost(1)) matches sub_focf.                 % nur wenn ..., auch weil ...

(adv ; correlate ; adj, ending:none) matches (vf; mf; sub_mf; wh_mf; inf_mf; tail_mf; vp_mf).

% A subject pronoun opens the middle field: Morgen ruft er mich an. Tagged text is not held to this.
pron matches (vf; tail_mf).
expl matches vf.
(pron, case:non_nom) matches (mf; sub_mf; wh_mf; inf_mf; vp_mf).
(pron, case:nom ; expl) matches (weak_mf; sub_weak_mf; wh_weak_mf).
((pron, case:nom ; expl) matches late_subjectr) :- tagged.
late_subjectr <<-- (mf; sub_mf; wh_mf).

(wh_pron, cost(3)) matches mf.                     % Wer liest was?
neg matches (mf; sub_mf; wh_mf; inf_mf; tail_mf; vp_mf).
(wh_pron ; wh_adv) matches vf.
(filler, cost(3)) matches vf.                      % Es kamen viele Gäste.
(connective, cost(1)) matches late_vf.             % Die Katze aber schläft.
resumptive matches then_vf.
(resumptive matches so_vf) :- \+ tagged.
itj matches lv.
((conj, pair:unpaired) matches koord) :- sentence_initial.

comma matches (pause; topic_pause; inset_pause; sub_open; wh_open; inf_open).
(comma, cost(1)) matches nf.
(comma, cost(2)) matches (mf; sub_mf; wh_mf; inf_mf; tail_mf).

% A subordinate clause has its commas at its own first and last word, so that they move with it
% when `tgc orders` rearranges typed input. Neither is required.
((relpron ; free_relpron ; wh_pron ; wh_adv) matches wh_openerr) :- preceded_by(','), \+ tagged.
(marker matches sub_openerr) :- preceded_by(','), \+ tagged.
((verb, form:final) matches closerr) :- followed_by(','), \+ tagged.
wh_openerr <<-- wh_cf.   sub_openerr <<-- sub_cf.   closerr <<-- (sub_fin_vc; wh_fin_vc).
wh_openerr costs 1.   sub_openerr costs 1.   closerr costs 1.

% What careless or spoken text does besides.
((conj, cost(9)) matches mf) :- tagged.
((conj, cost(9)) matches sub_mf) :- tagged.
((itj, cost(4)) matches mf) :- tagged.
(((adv ; adj, ending:none), cost(8)) matches nf) :- tagged.
((adv, cost(9)) matches lv) :- tagged.
((adv, cost(8)) matches late_vf) :- tagged.

% ---- Loose material, set off by a comma ----

reportr topo [report_pause, reportf].              % Sie sagt, er kommt.
reportr <<-- (nf; sub_nf; wh_nf; inf_nf; tail_nf).
hangr topo [hangf+, hang_pause, {hang_koord}].     % Liebe Anna, ich komme.
asider topo [aside_pause+, asidef+].               % Sie kommt morgen, vielleicht mit dem Zug.
afterr topo [after_pause, afterf+].                % The same when typed, and then only at the end.
parenr topo [paren_open, parenf, paren_close].     % Das, sagt sie, ist neu.
parenr <<-- (late_vf; mf; sub_mf; wh_mf).
sayingr topo [saying_open, saying_cf, saying_mf+, saying_close].
sayingr <<-- (late_vf; mf; sub_mf; wh_mf).
hangr <<-- lv.
((pn, register:strict, link:before_comma) matches hangr) :- followed_by(',').
asider <<-- (late_vf; end_nf).
afterr <<-- (end_nf; fragf).
comma matches (report_pause; hang_pause; paren_close; saying_close).
(comma, written:free) matches paren_open.
(comma, written:strict) matches saying_open.
((verb, form:verb_first, takes:clause:reported) matches saying_cf) :- preceded_by(','), \+ tagged.
((pron, case:nom ; adv) matches saying_mf) :- \+ tagged.
(comma, written:free) matches aside_pause.
(comma, written:strict) matches after_pause.
(conj, cost(2)) matches hang_koord.
((conj, cost(2)) matches asidef) :- tagged, sentence_final.       % ..., oder?
((conj, cost(2)) matches afterf) :- preceded_by(','), \+ tagged.  % ..., aber laut
((conj, pair:unpaired, cost(4)) matches aside_pause) :- tagged.

% Utterances without a finite verb: Alles sehr sauber. Gut gemacht!
fragr topo [{frag_koord}, fragf+].
fragr topo [verbalf, frag_nf*].
fragr <<-- matrix.
((conj, pair:unpaired) matches frag_koord) :- sentence_initial.
(pron ; wh_pron ; adv ; neg ; itj ; adj, ending:none) matches (fragf; hangf; asidef).
((pron ; adv ; neg ; itj ; adj, ending:none) matches afterf) :- \+ tagged.
(joiner, pair:unpaired, cost(1)) matches fragf.
(adv ; wh_adv ; wh_pron ; itj ; adj, ending:none) matches matrix.

% ---- Ranking ----

% Fewer and larger constituents are better, and the middle field is their usual place.
mf costs 2.   sub_mf costs 2.   wh_mf costs 2.   inf_mf costs 2.   tail_mf costs 2.   vp_mf costs 2.
weak_mf costs 2.   sub_weak_mf costs 2.   wh_weak_mf costs 2.
vp_nomf costs 4.
nf costs 1.   sub_nf costs 1.   wh_nf costs 1.   inf_nf costs 1.   tail_nf costs 1.
fragf costs 3.   hangf costs 3.   asidef costs 3.   afterf costs 3.
late_vf:asider costs 6.   parenr costs 6.   sayingr costs 6.
lv costs 1.   end_nf costs 4.   vpr costs 3.   fragr costs 3.
nf:ppr costs 3.   sub_nf:ppr costs 3.   wh_nf:ppr costs 3.   inf_nf:ppr costs 3.   tail_nf:ppr costs 3.
inverted_lv costs 5.   nf:clause costs 8.   vf:clause costs 2.
insetr costs 2.   mf:infr costs 4.   sub_mf:infr costs 2.   wh_mf:infr costs 2.
nf:infr costs 1.
