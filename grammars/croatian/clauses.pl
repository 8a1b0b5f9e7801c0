% The verb complex, clauses and sentences.

% ---- The verb complex
%
% A verb, its se and the auxiliaries and modals above it make one phrase, however far apart they stand. The phrase
% has the frame of its lowest verb, so that verb's objects are members of the whole clause. That is all there is to
% clitic climbing and to scrambling out of infinitives.

% Perfect (je čitao), future (će čitati), conditional (bi čitao) and modals (mora čitati), also stacked
% (je morao čitati). One auxiliary can serve several verbs: Ivan je ustao i otišao.
(vc, form:Form, @subject_agr(P, N, G), @in(Link, Pol), reflexive:R, @frame(S, O, Ob, Pr, C, Need, X)) *-->
  [(simple, form:Form, governs:Lower, @subject_agr(P, N, G), @in(Link, Pol), reflexive:without_se),
   (verbal, form:(Lower, non_finite), @subject_agr(P, N, G), reflexive:(R, complete), @frame(S, O, Ob, Pr, C, Need, X)),
   (vp, kind:coordinated, verb:Lower, its_subject:(its_number:N, its_gender:G))*].

% Se belongs to the verb (smije se), or takes the place of its object (pere se, knjiga se čita).
(vc, form:Form, @subject_agr(P, N, G), @in(Link, Pol), reflexive:with_se, @frame(S, O, Ob, Pr, C, Need, X)) *-->
  [(simple, form:Form, @subject_agr(P, N, G), @in(Link, Pol), reflexive:wants_se, @frame(S, O, Ob, Pr, C, Need, X)),
   se].
(vc, form:Form, @subject_agr(P, N, G), @in(Link, Pol), reflexive:with_se, @frame(S, none, Ob, Pr, C, nothing, X)) *-->
  [(simple, form:Form, @subject_agr(P, N, G), @in(Link, Pol), reflexive:without_se, @frame(S, acc, Ob, Pr, C, _, X)),
   se].

% With an intransitive verb it takes the place of the subject: Ovdje se dobro spava.
(vc, form:Form, @subject_agr(third, sg, neut), @in(Link, Pol), reflexive:with_se,
     @frame(none, none, Ob, none, C, nothing, X)) *-->
  [(simple, form:Form, @subject_agr(third, sg, neut), @in(Link, Pol), reflexive:without_se,
            @frame(nom, none, Ob, none, C, (nothing ; an_oblique), X)),
   se, {cost(1)}].

% A reflexive verb above an infinitive: Ivan se boji doći.
(vc, form:Form, @subject_agr(P, N, G), @in(Link, Pol), reflexive:with_se, @frame(S, O, Ob, Pr, C, Need, X)) *-->
  [(simple, form:Form, governs:long, @subject_agr(P, N, G), @in(Link, Pol), reflexive:wants_se),
   (verbal, form:long, reflexive:without_se, @frame(S, O, Ob, Pr, C, Need, X)),
   se].

% After se, je is usually left out: Ivan se smijao. Headlines, which come tagged, leave out any auxiliary.
(vc, form:indicative, @subject_agr(third, N, G), polarity:positive, reflexive:R, @frame(S, O, Ob, Pr, C, Need, X)) *-->
  [(verbal, form:participle, number:N, gender:G, reflexive:R, @frame(S, O, Ob, Pr, C, Need, X),
            (reflexive:with_se, number:sg ; reflexive:complete, stray:case, cost(6))),
   (vp, kind:coordinated, verb:participle, its_subject:(its_number:N, its_gender:G))*].

(negated, form:Form, governs:Lower, @subject_agr(P, N, G), reflexive:R, @frame(S, O, Ob, Pr, C, Need, X)) *-->
  [ne, (affirmative, form:Form, governs:Lower, @subject_agr(P, N, G), reflexive:R, @frame(S, O, Ob, Pr, C, Need, X)),
   {1 << 2}].

% ---- Clauses

% What any verb may have beside it.
circumstance(Kind, Pol) macro
  ( (adverb ; wh_adverb ; degree ; advp ; aside ; focus_adverb, cost(1)), @in(Kind, Pol)
  ; prepositional, link:Kind, leans:(to_verb ; to_either, cost(1) ; to_noun, cost(3))
  ; nominal, link:Kind, case:ins, sort:lifeless, cost(1)                      % piše olovkom
  ; (np ; qp ; split_np), case:(acc ; gen), sort:time, cost(1)                % svaki dan, ove godine
  ; clausal, kind:adverbial ).

% A predicate agrees with the subject; to is the predicate of To su moje knjige.
predicate(Case, N, G) macro
  (case:Case, (adjectival, number:N, gender:G ; (head ; nominal_phrase), number:N, cost(1)
              ; (demonstrative ; wh_pronoun), number:sg, gender:neut, cost(1))).

stray(Case) macro (nominal, case:(Case, (gen, cost(5) ; acc, cost(7) ; nom, cost(7)))).

% One flat rule: the verb complex, at most one of each thing that its frame allows, and any circumstances.
% The subject may be dropped.
(s, kind:K) *-->
  [(verbal, form:finite, @subject_agr(P, N, G), polarity:Pol, reflexive:complete, @frame(S, O, Ob, Pr, C, Need, X)),
   (nominal, case:S, @subject_agr(P, N, G), @in(K, Pol))?,
   (nominal, case:O, @in(K, Pol))?,
   (nominal, case:Ob, @in(K, Pol))?,
   (@predicate(Pr, N, G), @in(K, Pol))?,
   (clausal, kind:C)?,
   @circumstance(K, Pol)*,
   ((introducer ; comma ; li ; question_particle ; focus), link:K)*,
   @stray(X)?,
   (vp, kind:coordinated, verb:indicative, its_subject:its_number:N)*,        % ... koji sjedi i čita
   {compacts(0), 10 matches sub_nf,
    (found(2) ; cost(1)),
    ( met(Need, nothing) ; found(3), met(Need, object) ; found(4), met(Need, oblique)
    ; found(5), met(Need, predicate) ; found(6), met(Need, clause) ; found(7), met(Need, circumstance) )}].

% The same without a subject: infinitives, converbs (čitajući knjigu) and second conjuncts.
(vp, kind:K, verb:Form, its_subject:(its_number:N, its_gender:G)) *-->
  [(verbal, link:K, form:Form, number:N, gender:G, reflexive:complete, @frame(_, O, Ob, Pr, C, Need, X)),
   (nominal, case:O)?,
   (nominal, case:Ob)?,
   @predicate(Pr, N, G)?,
   (clausal, kind:C)?,
   @circumstance(_, _)*,
   (conjunction ; comma ; ne ; focus)*,
   @stray(X)?,
   (vp, kind:coordinated, verb:Form)*,
   {compacts(0), 1 < 9, cost(2),
    ( met(Need, nothing) ; found(2), met(Need, object) ; found(3), met(Need, oblique)
    ; found(4), met(Need, predicate) ; found(5), met(Need, clause) ; found(6), met(Need, circumstance) )}].

met(Need, By) :- get_type(Need, Type), meets(Type, By).

meets(nothing, nothing).
meets(an_object, object).
meets(an_oblique, oblique).
meets(an_object_or_clause, object).   meets(an_object_or_clause, clause).
meets(a_predicate, predicate).        meets(a_predicate, circumstance).      meets(a_predicate, clause).

(subjunction, link:adverbial) *--> [subjunction_part+, (complementiser, link:declarative), {1 < 2, compacts(0)}].

(coordinate_s, kind:K) *-->
  [(s, kind:K), (conjunction ; comma)+, (clausal, kind:K), {1 < 3, compacts(0), cost(1)}].

% ---- Sentences

% Clauses side by side, with vocatives (Ivane, dođi!) and, at a price, other phrases without a verb.
sentence *-->
  [( s, kind:(main ; coordinated) ; interjection ; nominal, case:voc
   ; (nominal, case:nom ; adjectival, case:nom ; prepositional ; vp, verb:long ; s, kind:adverbial), cost(10) )+,
   (conjunction ; comma)*,
   {compacts(0), cost(1)}].

aside *--> [comma, (s, kind:main, cost(3) ; clausal, kind:adverbial), comma, {1 << 2, 2 << 3}].
aside *--> [opening_bracket, (nominal ; adjunct ; comma)+, closing_bracket, {1 < 2, 2 < 3, compacts(0)}].
