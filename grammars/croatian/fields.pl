% Word order: the regions, their fields, and what may stand in each.

% ---- The clitic cluster
%
% Auxiliary, dative, accusative, genitive, se, and last the auxiliary je: Dao sam mu ga. Dao mu ga je.
% The question clitic li comes before them all; it has a field in the clause, because it chooses its host.

cluster topo [{auxf}, {datf}, {accf}, {genf}, {sef}, {jef}].
cluster topo [{auxf}, {datf}, herf, {genf}, {sef}].            % je 'her' gives way to ju before je: Vidio ju je.
cluster <<-- (cl; sub_cl; vp_cl).

(auxiliary; conditional) matches auxf.
(clitic, case:dat) matches datf.
(clitic, case:acc) matches accf.
(clitic, case:gen) matches genf.
clitic_her matches herf.
se matches sef.
je matches jef.

% ---- Main clauses
%
% The cluster (cl) follows one word or phrase (vf). The rest is free (mf), with clauses last (nf). The count starts
% again after a pause, and may pass over a phrase of several words (topic): that is delayed placement.

clause topo [preface*, {topic}, vf, cl, mf*, nf*].             % Ivan ga je vidio. Moj stariji brat vidio ga je.
clause topo [preface*, scene, topic, vf, cl, mf*, nf*].        % Prije rata moj brat radio je ovdje.
clause topo [preface*, {topic}, qf, lif, {cl}, mf*, nf*].      % Vidiš li ga? Da li ga vidiš?
clause topo [preface*, {lead}, mf+, nf*].                      % no clitics: Mariju vidi Ivan.
clause topo [preface*, left, gap, mf+, nf*].                   % a split without clitics: Lijepu imaš kuću.
clause <<-- (matrix; part; next; inserted).
clause matched_by (s, kind:main).

topic costs 2.
scene costs 3.
left costs 4.

% A typed comma sets off a clause or an adverbial, never a subject or an object: *Ivan, čita knjigu. In running text
% it sets off anything.
set_off topo [setting+, setting_pause].                        % (Kad je došao,) Ivan ga je vidio.
set_off topo [pre+, pause].
set_off <<-- preface.

% The first words of a phrase, which the cluster cuts off from the rest: (U veliku) je sobu ušao.
opening topo [{start_p}, start_spec+, start*].
opening topo [{start_p}, start+].
opening topo [{start_p}, start_numeral].
opening <<-- (vf; left).
opening covered_by (np; qp; pp).                               % one phrase only: *Novu moja je kupila knjigu sestra.

% ---- Subordinate clauses
%
% The conjunction or wh-phrase (cf) is the host: Znam da ga je Ivan vidio.

subordinate topo [{sub_comma}, {sub_focus}, cf, sub_cl, sub_mf*, sub_nf*].
subordinate topo [{sub_comma}, {sub_focus}, cf, sub_mf+, sub_nf*].
subordinate topo [{sub_comma}, {sub_p}, sub_start, sub_cl, sub_mf+, sub_nf*].   % ... u kojoj je sobi spavao
subordinate topo [{sub_comma}, sub_qf, sub_lif, {sub_cl}, sub_mf*, sub_nf*].    % Pitam vidiš li ga.
subordinate <<-- (matrix; part; further; setting; pre; topic; lead; nf; sub_nf; vp_nf; adnf; postf; enclosed_f;
                  inserted; one; other; shared).
subordinate matched_by s.

subjr topo [subj_first+, subj_last].                           % nakon što, prije nego što
subjr <<-- cf.
subjunction <==> subjr.

wh_npr topo [wh_spec, wh_rest].                                % čiju knjigu
wh_npr <<-- (cf; wh_object).
wh_npr matched_by (np ; qp).

wh_ppr topo [wh_p, wh_object].                                 % o kojoj, u čijoj kući
wh_ppr <<-- cf.
wh_ppr matched_by pp.

% ---- Verb phrases that stand apart
%
% An infinitive usually joins the clause above it, and its clitics climb to that clause's cluster: Ivan ga želi
% vidjeti. If it keeps them it is their host: Ivan želi vidjeti ga.

vpr topo [{vp_comma}, vp_pre*, vp_verb, vp_mf*, vp_nf*].
vpr topo [{vp_comma}, vp_pre*, vp_host, vp_cl, vp_mf*, vp_nf*].
vpr topo [vp_join+, vp_pre*, {vp_lead}, vp_next, {vp_cl}, vp_mf*, vp_nf*].   % Ivan je ustao (i otvorio prozor).
vpr <<-- (matrix; bare; setting; pre; topic; lead; vf; nf; sub_nf; vp_nf; adnf; postf; inserted).
vp <==> vpr.

negr topo [nef, neg_verb].                                     % ne leans on its verb: Ne vidim ga.
negr <<-- (vf; qf; mf; gap; sub_qf; sub_mf).
negated <==> negr.

% ---- Sentences

sentencer topo [opener+, part, further*].                      % A Ivan spava.
sentencer topo [part, further+].                               % Ivan spava, a Marija čita.
sentencer topo [opener+, bare].
sentencer topo [verdict, part].                                % Naravno da spava.
sentencer <<-- matrix.
sentence <==> sentencer.

continuation topo [join+, next].
continuation topo [bare_comma, {bare_join}, bare_next].        % Dođi(, Ivane)!
continuation <<-- further.

gappedr topo [gap_comma, gap_join, remnant, remnant_rest+].    % Ivan je umoran(, a Ana gladna).
gappedr <<-- further.
gapped <==> gappedr.

heading topo [bare_first, heading_comma].                      % (Ivane,) dođi!
heading <<-- opener.

matrix matched_by ((s, kind:(main ; coordinated)) ; sentence ; (s, kind:adverbial, cost(8))
                  ; ((nominal ; adjectival ; reduced, agrees:its_case:nom ; modifier ; interjection ; vp, verb:long),
                     cost(10))).

% ---- Asides

asider topo [aside_open, inserted, aside_close].               % Ivan je, kažu, otišao.
asider <<-- (pre; mf; sub_mf; vp_mf).
asider matched_by aside.

bracketr topo [bracket_open, bracketed+, bracket_close].      % Ivan (moj brat) spava.
bracketr <<-- (pre; mf; sub_mf; vp_mf; adnf; postf).
bracketr matched_by aside.

dashr topo [dash_open, dashed, dash_close].                    % Ivan - moj brat - spava.
dashr <<-- (mf; sub_mf; adnf; postf).
dashr matched_by aside.

% ---- Phrases
%
% A lone noun, pronoun or adjective needs no region, so these regions have several words and count as heavy.

npr topo [specf+, attrf*, nof, {adnf}, postf*].                % ta nova knjiga moga brata o ratu
npr topo [attrf+, nof, {adnf}, postf*].
npr topo [nof, adnf, postf*].
npr topo [specf+, pronf, {adnf}].                              % samo on
npr topo [pronf, adnf].                                        % ono što znam
npr topo [pronf, pron_attr].                                   % nešto slatko, mi Hrvati
npr topo [conjoined, shared].                                  % Ivan i Ana koji spavaju
npr <<-- (matrix; bare; bare_first; bare_next; pre; topic; vf; mf; sub_mf; vp_mf; adnf; objf; countf; one; other;
          apposf; wh_rest; reduced_rest; bracketed; postf; middle; remnant; remnant_rest; dashed; vp_lead).
npr matched_by np.
postf costs 1.                                                 % a modifier more likely belongs to the nearest noun

namer topo [name_first, name_rest+].                           % Ivan Horvat
namer <<-- (matrix; bare; bare_first; bare_next; pre; topic; vf; mf; sub_mf; vp_mf; nof; adnf; postf; objf; one;
            other; apposf; reduced_rest; bracketed; middle; remnant; remnant_rest; dashed).
namer matched_by full_name.

qpr topo [q_spec*, numf+, {countf}].                           % ovih pet knjiga
qpr <<-- (matrix; bare; bare_first; bare_next; pre; vf; mf; sub_mf; vp_mf; topic; adnf; objf; one; other; apposf;
          reduced_rest; bracketed; remnant; remnant_rest).
qpr matched_by qp.

numr topo [num_one, num_join, num_other].                      % pet ili šest
numr topo [multiplier, multiplied].                            % pet milijuna
numr <<-- (numf; start_numeral; multiplier).
numr matched_by numeral.

apr topo [degf+, adjf].                                        % vrlo lijep
apr topo [adj_one, adj_join, adj_other].                       % mlad i lijep
apr <<-- (matrix; bare; bare_next; pre; vf; mf; sub_mf; vp_mf; attrf; start; adj_one; adj_other; objf; remnant_rest; vp_next; reduced_head).
ap <==> apr.

advr topo [adv_degree, advf].                                  % vrlo brzo
advr topo [spanf, laterf].                                     % godinu ranije
advr <<-- (matrix; bare; bare_next; setting; reduced_adv; vp_pre; pre; topic; vf; mf; sub_mf; vp_mf; inserted).
advr matched_by advp.

ppr topo [p_focus*, pf, objf].                                 % a preposition is never a host: *U je sobi.
ppr <<-- (matrix; scene; bare; bare_first; bare_next; setting; pre; topic; vf; mf; sub_mf; vp_pre; vp_mf; adnf; postf; objf;
          countf; one; other; inserted; reduced_rest; bracketed; remnant; remnant_rest; dashed).
ppr matched_by pp.

apposr topo [appos_comma, apposf].                             % Ivan(, moj brat)
apposr <<-- (adnf; postf; enclosed_f).
apposition <==> apposr.

reducedr topo [{reduced_comma}, reduced_adv*, reduced_head, reduced_rest+].   % knjiga (napisana u zatvoru)
reducedr topo [{reduced_comma}, reduced_adv+, reduced_head].                  % knjiga (davno napisana)
reducedr <<-- (matrix; setting; adnf; postf; enclosed_f).
reduced <==> reducedr.

enclosed topo [enclosed_f, closing_comma].                     % Ivan(, moj brat,) spava.
enclosed <<-- (adnf; postf).
enclosed costs 1.

coordr topo [{both}, one, {and_comma}, andf, other].           % (i) Ivan i Marija
coordr topo [one, list_comma, others].                         % Ivan, Petar i Marija
coordr topo [one, list_comma, middle, and_comma, other].       % Ivan, Petar, Marija
coordr <<-- (matrix; bare; bare_first; bare_next; pre; topic; vf; mf; nf; sub_mf; vp_mf; adnf; postf; objf; countf;
             others; apposf; reduced_rest; bracketed; conjoined; inserted).
coordr matched_by (coordinate_np; coordinate_pp; coordinate_s; advp).

% These phrases are never split, and are built only in their own regions.
aside matches (asider; bracketr; dashr).
s matches (clause; subordinate).
advp matches (advr; coordr).
(coordinate_np; coordinate_pp; coordinate_s) matches coordr.

% ---- Where words stand

% Verbs. The clipped infinitive needs a clitic after it: Čitat ću.
((verb; paired_verb; negative_verb), form:(finite ; long ; participle)) matches (vf; mf; sub_mf).
(verb, form:clipped) matches vf.
((verb; paired_verb; negative_verb), form:finite) matches gap.
((verb; paired_verb; negative_verb), form:indicative) matches (qf; sub_qf).
(conditional; je; question_particle) matches (qf; sub_qf).     % stressed before li: Je li došao?
((verb; conditional), form:finite) matches neg_verb.
(verb, form:long) matches vp_mf.
(verb, (form:long, link:plain_infinitive ; form:converb, link:circumstantial)) matches vp_verb.
(verb, (form:long, link:clitic_infinitive ; form:converb, link:circumstantial)) matches vp_host.
((verb; paired_verb; negative_verb), form:(indicative ; long ; participle), link:coordinated) matches vp_next.
(li, link:polar_question) matches lif.
(li, link:question) matches sub_lif.
ne matches (nef; vp_pre; remnant).
verbal_particle matches (vf; mf).
state matches (vf; mf; sub_mf; vp_mf).

% Nouns and pronouns.
(noun; name; pronominal) matches
  (matrix; bare; bare_first; bare_next; pre; vf; gap; mf; sub_mf; vp_mf; objf; one; other; reduced_rest; bracketed;
   remnant; remnant_rest; vp_lead).
(noun; name) matches (nof; apposf; middle).
(n, case:(dat ; ins)) matches (adnf; postf).
(n, sort:being, number:pl) matches pron_attr.
(n, case:(nom ; acc)) matches adnf :- is_tagged.
label matches (adnf; postf; name_rest).
noun matches wh_rest.
((noun; pronominal), case:(direct ; paucal)) matches countf.
((noun; demonstrative), case:gen) matches adnf.
name matches (name_first; name_rest; adnf; postf).
pronominal matches pronf.

% Adjectives, determiners and numerals.
adjectival_word matches (matrix; vf; mf; sub_mf; vp_mf).
(determiner; predeterminer; possessive; wh_determiner) matches (specf; start_spec).
(adjective; possessive) matches (attrf; start).
(adjective; determiner; predeterminer; possessive) matches (q_spec; adj_one; adj_other).
adjective matches (adjf; reduced_head; objf; pre).
adjective matches remnant_rest.
(adjective, case:nom) matches vp_next.
attribute matches attrf.
(adjective, case:nom) matches nf :-                            % a state, which adjectives in -ski do not name
  sentence_final, feat(lower, Word), \+ (member(Suffix, [sk, čk, šk]), sub_atom(Word, _, 2, 1, Suffix)).
(predeterminer, case:(gen ; dat ; acc ; loc ; ins)) matches pron_attr.
((adjective, number:sg, gender:neut) matches pron_attr) :- \+ is_tagged.
quantifier matches (numf; start_numeral; num_one; num_other; multiplier).
magnitude matches multiplied.

% Adverbs and particles.
(adverb; restrictor; wh_adverb) matches (matrix; pre; vf; mf; sub_mf; vp_mf; bracketed).
(adverb; restrictor) matches (vp_pre; reduced_adv; advf).
comment matches verdict.
(n, case:acc, number:sg, sort:time) matches spanf.
(adverb matches laterf) :- feat(lower, Word), member(Word, [ranije, kasnije, prije, poslije]).
((wh_adverb; wh_pronoun) matches vp_pre) :- sentence_initial.  % Što učiniti?
adverb matches (setting; objf; one; other; bare_first; bare_next; inserted; remnant; remnant_rest).
((n; name), case:voc) matches inserted.
(adverb; restrictor; degree) matches degf.
(restrictor; degree; focus) matches adv_degree.
degree matches vf.                                             % Vrlo je lijepa.
(restrictor; focus) matches (specf; p_focus).
(focus_adverb; focus) matches q_spec.
(focus, cost(3)) matches sub_focus.                            % Kaže i da spava.
interjection matches (matrix; bare; bare_first; bare_next).
please matches (bare; bare_first).
preposition matches pf.
p matches (start_p; sub_p; wh_p).

% Words that open a subordinate clause say what kind it is.
complementiser matches (cf; subj_last).
subjunction_part matches subj_first.
(strong_conjunction, link:coordinated) matches cf.             % ... ali ga nije vidio; not *... i ga nije vidio
relative_pronoun matches (cf; wh_object).
(wh_pronoun, link:(question ; relative)) matches (cf; wh_object).
(wh_pronoun, gender:neut, link:circumstantial, cost(3)) matches (cf; wh_object).   % Spava, što me čudi.
(wh_adverb, link:(question, cost(0.5) ; circumstantial ; relative, cost(1))) matches cf.
((wh_determiner; wh_quantity), link:(question ; relative, cost(1))) matches (wh_spec; sub_start).
(wh_determiner, case:nom, link:question) matches cf.

% Writers also delay the cluster past a single word. Typed sentences are held to the stricter rule.
((noun; name; adverb), cost(3)) matches topic :- is_tagged.

% Conjunctions and punctuation.
conjunction matches (opener; join; bare_join).
(weak_conjunction; strong_conjunction) matches (andf; adj_join; vp_join; num_join).
strong_conjunction matches bare_first.                         % No, Ivan spava.
contrast matches gap_join.
weak_conjunction matches both.
(comma, role:separating) matches
  (join; vp_join; aside_open; aside_close; reduced_comma; and_comma; list_comma; adj_join; bare_comma; heading_comma;
   gap_comma).
(comma, role:apposing) matches appos_comma.
dash matches (join; bare_comma; heading_comma; dash_open; dash_close).

% Running text has commas between any two parts of a clause, which covers those that close a modifier.
(comma, use:lax) matches (pause; sub_comma; vp_comma; mf; sub_mf; vp_mf; opener; bracketed).

% No typed comma comes between a verb and its complement: *Znam, da spava. *Želim, spavati.
strict_comma macro (comma, use:strict, role:separating).
(@strict_comma) matches (setting_pause; closing_comma).
(@strict_comma, link:(adverbial ; relative ; coordinated)) matches sub_comma.
(@strict_comma, link:adverbial) matches vp_comma.
opening_bracket matches bracket_open.
closing_bracket matches bracket_close.
