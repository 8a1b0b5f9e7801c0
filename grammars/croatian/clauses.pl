% The verb complex, the parts of a clause, clauses and sentences.

% ---- The verb complex
%
% A verb, its se and the auxiliaries and modals above it make one phrase, however far apart they stand. The phrase
% has the frame of its lowest verb, so that verb's objects are parts of the whole clause. That is all there is to
% clitic climbing and to scrambling out of infinitives.

inflection(Form, P, N, G, Link, Polarity) macro (form:Form, @subject_agr(P, N, G), @in(Link, Polarity)).

% Perfect (je čitao), future (će čitati), conditional (bi čitao) and modals (mora čitati), also stacked
% (je morao čitati).
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:R, @frame(S, O, Ob, Need)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), governs:(Lower, non_finite), reflexive:without_se),
   (verbal, form:(Lower, non_finite), @subject_agr(P, N, G), reflexive:(R, complete), @frame(S, O, Ob, Need))].

% Se belongs to the verb (smije se), or takes the place of its object (pere se, knjiga se čita, kaže se da spava).
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:with_se, @frame(S, O, Ob, Need)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), reflexive:wants_se, @frame(S, O, Ob, Need)), se].
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:with_se, @frame(argument, none, Ob, nothing)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), reflexive:without_se, object:acc, oblique:Ob), se].

% With an intransitive verb it takes the place of the subject: Ovdje se dobro spava.
(vc, @inflection(Form, third, sg, neut, Link, Pol), reflexive:with_se, @frame(none, none, Ob, nothing)) *-->
  [(simple, @inflection(Form, third, sg, neut, Link, Pol), reflexive:without_se, @frame(nom, none, Ob, need)),
   se, {cost(1)}].

% A dative is then the one who feels like it: Spava mi se.
(vc, @inflection(Form, third, sg, neut, Link, Pol), reflexive:with_se, @frame(none, none, recipient, an_oblique)) *-->
  [(simple, @inflection(Form, third, sg, neut, Link, Pol), reflexive:without_se, @frame(nom, none, none, nothing)),
   se, {cost(1)}].

% A reflexive verb above an infinitive: Ivan se boji doći.
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:with_se, @frame(S, O, Ob, Need)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), governs:long, reflexive:wants_se),
   (verbal, form:long, reflexive:without_se, @frame(S, O, Ob, Need)),
   se].

% After se, je is usually left out: Ivan se smijao.
(vc, @inflection(indicative, third, sg, G, kind, positive), reflexive:with_se, @frame(S, O, Ob, Need)) *-->
  [(vc, form:participle, number:sg, gender:G, reflexive:with_se, @frame(S, O, Ob, Need))].

% So it may be after me and te: Pitao me.
(vc, @inflection(indicative, third, sg, G, kind, positive), reflexive:without_se,
     @frame(S, me_or_te, Ob, an_object)) *-->
  [(verbal, form:participle, number:sg, gender:G, reflexive:without_se, @frame(S, acc, Ob, of_action))].

% Headlines leave out any auxiliary. Only tagged verbs, whose frames are open, can do so.
(vc, @inflection(indicative, third, N, G, kind, positive), reflexive:R, @frame(S, O, argument, Need)) *-->
  [(verbal, form:participle, number:N, gender:G, reflexive:R, @frame(S, O, stray, Need)), {cost(6)}].

% A second verb phrase shares the subject and the auxiliaries of the first: Ivan je ustao i otvorio prozor.
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:R, @frame(S, O, Ob, Need)) *-->
  [(verbal, @inflection(Form, P, N, G, Link, Pol), reflexive:(R, complete), @frame(S, O, Ob, Need)),
   (vp, kind:coordinated, verb:Form, its_subject:(its_number:N, its_gender:G)),
   {1 < 2}].

(negated, form:Form, link:Link, governs:Lower, @subject_agr(P, N, G), reflexive:R, @frame(S, O, Ob, Need)) *-->
  [ne, (affirmative, form:Form, link:Link, governs:Lower, @subject_agr(P, N, G), reflexive:R, @frame(S, O, Ob, Need)),
   {1 << 2}].

% ---- The parts of a clause
%
% These rules say which phrases can play each part. The clause rule then sees only what it needs of them.

(subject, filler:nom, @subject_agr(P, N, G), @in(K, Pol)) *-->
  [(nominal, case:nom, @subject_agr(P, N, G), @in(K, Pol))].
(subject, filler:complement, @subject_agr(third, sg, neut)) *-->              % Kaže se da spava.
  [(clausal, kind:(reported ; infinitival)), {cost(2)}].

(object, filler:C, @in(K, Pol)) *--> [(nominal, case:(C, (acc ; gen, cost(4))), @in(K, Pol))].
(object, filler:me_or_te) *--> [(clitic, case:acc, sort:being, person:(first ; second), number:sg)].
(object, filler:Kind) *--> [(clausal, kind:(Kind, (declarative ; question ; clitic_infinitive)))].

(oblique, filler:C, @in(K, Pol)) *--> [(nominal, case:(C, (dat ; ins, cost(1) ; gen, cost(5))), @in(K, Pol))].
(oblique, filler:recipient, @in(K, Pol)) *--> [(nominal, case:dat, sort:being, @in(K, Pol))].
(oblique, filler:ins) *--> [(adjective, case:ins), {cost(2)}].                % Smatram ga pametnim.
(oblique, filler:complement) *--> [(clausal, kind:(reported ; infinitival)), {cost(2)}].   % Pita ga spava li.

% A phrase that fits nowhere else, most often because a tag is wrong. Only an open frame tolerates one.
(oblique, filler:stray, link:K) *--> [(nominal, case:(nom ; acc ; loc ; voc), link:K), {cost(8)}].

% An adjective agrees with the subject in number and gender, a noun in number, and a pronoun not at all.
(predicate, filler:agreeing, number:N, gender:G, link:K) *--> [(adjectival, case:nom, number:N, gender:G, link:K)].
(predicate, filler:agreeing, number:N, gender:G) *-->                         % Teško je čitati. Istina je da spava.
  [((adjective ; ap ; n, sort:notion), case:nom, number:N, gender:G), (clausal, kind:(reported ; infinitival)),
   {cost(2)}].
(predicate, filler:agreeing, number:N, @in(K, Pol)) *-->
  [((noun ; proper ; nominal_phrase), case:nom, number:N, @in(K, Pol)), {cost(1)}].
(predicate, filler:agreeing, @in(K, Pol)) *-->                                % To su djeca. Ivan je u gradu.
  [((pronominal, case:nom ; circumstance ; wh_adverb ; advp ; prepositional), @in(K, Pol)), {cost(2)}].

(predicate, filler:agreeing, number:sg, gender:neut, @in(K, Pol)) *-->        % Strah me je (mraka).
  [(state, felt_by:C), (nominal, case:C, sort:being, @in(K, Pol)),
   (nominal, case:gen, @in(K, Pol) ; clausal, kind:(reported ; infinitival))?].

% An open frame also has predicates that do not agree: Uvjeti su problem. Lagane je građe.
(predicate, filler:loose) *--> [((noun ; np ; adjective), case:(nom ; gen)), {cost(5)}].

(adjunct, @in(K, Pol), suits:Need) *-->
  [( (adverb, goes_with:Need ; wh_adverb ; advp ; aside ; (degree ; focus_adverb), cost(1)), @in(K, Pol)
   ; prepositional, @in(K, Pol), leans:(to_verb ; to_either, cost(1) ; to_noun, cost(3))
   ; nominal, @in(K, Pol), case:ins, sort:lifeless, cost(1)                   % piše olovkom
   ; (np ; qp), case:(acc ; gen), sort:time, cost(1)                          % svaki dan, ove godine
   ; clausal, kind:adverbial )].
(adjunct, suits:thanks) *--> [(adjective, @agr(nom, sg, fem))].               % Hvala lijepa.

% ---- Clauses

% The verb complex, at most one of each part that its frame allows, and any adjuncts, in any order. The subject
% may be dropped. Of two noun phrases that could each be the subject, the first more likely is.
(s, kind:K) *-->
  [(verbal, form:finite, @subject_agr(P, N, G), @in(K, Pol), reflexive:complete, @frame(S, O, Ob, Need)),
   (subject, filler:S, @subject_agr(P, N, G), @in(K, Pol))?,
   ((object ; predicate, number:N, gender:G), filler:O, @in(K, Pol))?,
   (oblique, filler:Ob, @in(K, Pol))?,
   ((adjunct, polarity:Pol, suits:Need ; introducer ; comma ; li ; question_particle ; focus), link:K)*,
   {compacts(0), (found(2), 2 < 3 ; cost(0.5)),
    (does_without(Need) ; found(3), wants_object(Need) ; found(4), wants_oblique(Need))}].

% The same without a subject: infinitives, converbs (čitajući knjigu) and second conjuncts.
(vp, kind:K, verb:Form, its_subject:(its_number:N, its_gender:G)) *-->
  [(verbal, link:K, form:Form, number:N, gender:G, reflexive:complete, @frame(_, O, Ob, Need)),
   ((object ; predicate, number:N, gender:G), filler:O)?,
   (oblique, filler:Ob)?,
   (adjunct, suits:Need ; conjunction ; comma, link:K ; ne)*,
   {compacts(0), cost(2),
    (does_without(Need) ; found(2), wants_object(Need) ; found(3), wants_oblique(Need))}].

wants_object((an_object ; a_predicate)) if true.
wants_oblique(an_oblique) if true.
does_without(Need) :- get_type(Need, Type), (Type == nothing ; Type == thanks ; Type == rather_a_predicate, cost(4)).

(subjunction, link:circumstantial) *--> [subjunction_part+, (complementiser, link:declarative), {1 < 2, compacts(0)}].

(coordinate_s, kind:K) *-->
  [(s, kind:K), (conjunction ; comma)+, (clausal, kind:K), {1 < 3, compacts(0), cost(1)}].

% ---- Sentences

% Clauses side by side, with vocatives (Ivane, dođi!). Typed sentences address only beings.
sentence *-->
  [( s, kind:(main ; coordinated) ; interjection ; verbless, beside:Use
   ; nominal, case:voc, sort:being ; (nominal, case:voc, sort:lifeless) goal tagged(Use) )+,
   (conjunction ; comma, use:Use ; dash)*,
   {compacts(0), cost(1)}].
sentence *--> [(nominal, case:acc), comma, please, {compacts(0), cost(1)}].   % Jednu kavu, molim.
sentence *-->                                                                 % Gospodine, vaš račun.
  [(nominal, case:voc, sort:being), comma, (nominal, case:nom), {compacts(0), cost(11)}].

tagged(lax) if true.

% Headings and ellipses stand among clauses at a price. Beside a typed comma, a noun phrase must be a greeting, which
% names a time: Dobar dan, kako ste? Laku noć, Ana.
verbless *--> [(modifier ; vp, verb:long), {cost(10)}].
(verbless, beside:lax) *--> [(nominal, case:nom), {cost(10)}].
(verbless, beside:strict) *--> [(np, case:(nom ; acc), sort:time), {cost(10)}].

aside *-->
  [comma, (s, kind:main, cost(3) ; clausal, kind:adverbial ; modifier, cost(1) ; nominal, case:voc), comma,
   {1 << 2, 2 << 3}].
aside *--> [opening_bracket, (nominal ; modifier ; comma)+, closing_bracket, {1 < 2, 2 < 3, compacts(0)}].
