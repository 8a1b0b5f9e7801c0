% A starter grammar: German main clauses, with the finite verb second and the rest in any order.
%
%     tgc rec . "Den Hund jagt die Katze."       parse a sentence
%     tgc explain . "Den Hund schläft."          see why one fails
%     tgc test .                                 run suite.txt
%     tgc shell .                                try things while you edit
%
% A sentence gets two trees. Fields say where words stand; rules say what belongs together.

:- [lexicon].

% ---- Types and features ----

bot sub [cat, case, gender, form].
  case sub [nom, acc].
  gender sub [masc, fem].
  form sub [fin, inf].
  cat sub [nominal, verbal, adv, s].
    nominal sub [det, n, np] intro [case:case, gender:gender].
    verbal sub [verb, vp] intro [form:form].
      verb sub [iv, tv, modal].

% ---- Fields ----

% A region is a row of fields. {f} is optional, and f* may be repeated.
clause topo [vf, cf, mf*, {vc}].      % front field, finite verb, middle fields, final verb
npr topo [detf, nounf].

% A field holds one region or one word. matrix holds the whole sentence.
clause <<-- matrix.
npr <<-- (vf ; mf).

det matches detf.
n matches nounf.
adv matches (vf ; mf).
(verb, form:fin) matches cf.
(verb, form:inf) matches vc.

% ---- Rules ----

% Daughters may come in any order, and other words may stand between them. Variables share values.
s *--> [(np, case:nom), (vp, form:fin), adv*].
(vp, form:F) *--> [(iv, form:F)].
(vp, form:F) *--> [(tv, form:F), (np, case:acc)].
(vp, form:F) *--> [(modal, form:F), (vp, form:inf)].

% Conditions restrict the order: 1 << 2 puts the first daughter directly before the second.
(np, case:C, gender:G) *--> [(det, case:C, gender:G), (n, case:C, gender:G), {1 << 2}].

% ---- Between the two trees ----

matrix matched_by s.                  % the words of the sentence form an s
npr matched_by np.                    % and those of each npr an np
