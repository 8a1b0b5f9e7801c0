% The verb complex, the parts of a clause, clauses and sentences.

% ---- The verb complex
%
% A verb, its se and the auxiliaries and modals above it make one phrase, however far apart they stand. The phrase
% has the frame of its lowest verb, so that verb's objects are parts of the whole clause. That is all there is to
% clitic climbing and to scrambling out of infinitives.

inflection(Form, P, N, G, Link, Polarity) macro (form:Form, @subject_agr(P, N, G), @in(Link, Polarity)).

% Perfect (je čitao), future (će čitati) and conditional (bi čitao).
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:R, @frame(S, O, Ob, Need)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), reflexive:without_se,
    (governs:(Lower, participle) ; governs:(Lower, infinitive), needs:a_verb)),
   (verbal, form:(Lower, non_finite), @subject_agr(P, N, G), reflexive:(R, complete), @frame(S, O, Ob, Need)),
   {2:head, 1:(aux ; cop)}].

% Modals (mora čitati), also stacked (je morao čitati). Under one, a copula is a verb like any other.
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:R, @frame(S, O, Ob, Need)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), reflexive:without_se, governs:long, needs:lexical),
   (verbal, form:long, @subject_agr(P, N, G), reflexive:(R, complete), @frame(S, O, Ob, Lower)),
   {1:head, 2:(open(xcomp) ; open(csubj)), under_modal(Lower, Need)}].

under_modal((Need, of_action), Need) if true.
under_modal(always_a_predicate, an_object) if true.
under_modal(rather_a_predicate, nothing) if true.

% Se belongs to the verb (smije se), or takes the place of its object (pere se, knjiga se čita, kaže se da spava).
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:with_se, @frame(S, O, Ob, Need)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), reflexive:wants_se, @frame(S, O, Ob, Need)), se,
   {1:head, 2:(expl ; obj)}].
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:with_se, @frame(argument, none, Ob, nothing)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), reflexive:without_se, object:acc, oblique:Ob), se,
   {1:head, 2:(expl ; obj)}].

% With an intransitive verb it takes the place of the subject: Ovdje se dobro spava.
(vc, @inflection(Form, third, sg, neut, Link, Pol), reflexive:with_se, @frame(none, none, Ob, nothing)) *-->
  [(simple, @inflection(Form, third, sg, neut, Link, Pol), reflexive:without_se, @frame(nom, none, Ob, need)),
   se, {1:head, 2:(expl ; obj), cost(1)}].

% A dative is then the one who feels like it: Spava mi se.
(vc, @inflection(Form, third, sg, neut, Link, Pol), reflexive:with_se, @frame(none, none, recipient, an_oblique)) *-->
  [(simple, @inflection(Form, third, sg, neut, Link, Pol), reflexive:without_se, @frame(nom, none, none, nothing)),
   se, {1:head, 2:(expl ; obj), cost(1)}].

% A reflexive verb above an infinitive: Ivan se boji doći.
(vc, @inflection(Form, P, N, G, Link, Pol), reflexive:with_se, @frame(S, O, Ob, Need)) *-->
  [(simple, @inflection(Form, P, N, G, Link, Pol), governs:long, reflexive:wants_se),
   (verbal, form:long, reflexive:without_se, @frame(S, O, Ob, Need)),
   se, {1:head, 2:open(xcomp), 3:expl}].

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
   {1:head, 2:conj, 1 < 2}].

(negated, form:Form, link:Link, governs:Lower, @subject_agr(P, N, G), reflexive:R, @frame(S, O, Ob, Need)) *-->
  [ne, (affirmative, form:Form, link:Link, governs:Lower, @subject_agr(P, N, G), reflexive:R, @frame(S, O, Ob, Need)),
   {2:head, 1:advmod, 1 << 2}].

% ---- The parts of a clause
%
% These rules say which phrases can play each part. The clause rule then sees only what it needs of them.

(subject, filler:nom, @subject_agr(P, N, G), @in(K, Pol)) *-->
  [(nominal, case:nom, @subject_agr(P, N, G), @in(K, Pol))].
(subject, filler:complement, @subject_agr(third, sg, neut)) *-->              % Kaže se da spava.
  [(clausal, kind:(reported ; infinitival)), {cost(2)}].

(object, filler:acc, shape:Shape, @in(K, Pol)) *-->
  [(Phrase, nominal, @agr(acc, N, G), sort:Sort, @in(K, Pol)), {looks_nominative(Phrase, N, G, Sort) -> unmarked(Shape) ; true}].
(object, filler:gen, @in(K, Pol)) *--> [(nominal, case:gen, @in(K, Pol)), {cost(4)}].
(object, filler:me_or_te) *--> [(clitic, case:acc, sort:being, person:(first ; second), number:sg)].
(object, filler:Kind) *--> [(clausal, kind:(Kind, (declarative ; question ; clitic_infinitive)))].

looks_nominative(_, N, G, _) :- get_type(N, Number), get_type(G, Gender), member(Number-Gender, [_-neut, pl-fem, sg-inanimate]).
looks_nominative(Phrase, _, _, Sort) :- get_type(Phrase, coordinate_np), get_type(Sort, being_or_thing).
unmarked(unmarked) if true.

(oblique, filler:C, @in(K, Pol)) *--> [(nominal, case:(C, (dat ; ins, cost(1) ; gen, cost(5))), @in(K, Pol))].
(oblique, filler:recipient, @in(K, Pol)) *--> [(nominal, case:dat, (sort:(being ; entity) ; place_name), @in(K, Pol))].
(oblique, filler:ins) *--> [((adjective ; ap), case:ins), {cost(2)}].         % Smatram ga pametnim.
(oblique, filler:complement) *--> [(clausal, kind:(reported ; infinitival)), {cost(2)}].   % Pita ga spava li.

% A phrase that fits nowhere else, most often because a tag is wrong. Only an open frame tolerates one.
(oblique, filler:stray, link:K) *--> [(nominal, case:(nom ; acc ; loc ; voc), link:K), {cost(8)}].

% An adjective agrees with the subject in number and gender, a noun for a being in number, and others not at all.
(predicate, filler:agreeing, number:N, gender:G, link:K) *--> [(adjectival, case:nom, number:N, gender:G, link:K)].
(predicate, filler:agreeing, number:N, gender:G) *-->                         % Teško je čitati. Istina je da spava.
  [((adjective ; ap ; n, sort:notion), case:nom, number:N, gender:G), (clausal, kind:(reported ; infinitival)),
   {1:head, 2:(csubj ; xcomp ; ccomp ; acl), cost(2)}].
(predicate, filler:agreeing, number:N, @in(K, Pol)) *-->
  [((n ; proper ; nominal_phrase ; pronoun), case:nom, person:third, number:N, @in(K, Pol)), {cost(1)}].
(predicate, filler:agreeing, @in(K, Pol)) *-->                                % Uvjeti su problem. Lagane je građe.
  [((n, case:nom, number:sg ; np, case:(nom ; gen, cost(1)) ; (qp ; coordinate_np), case:nom),
    sort:(thing ; time), @in(K, Pol)), {cost(4)}].
(predicate, filler:agreeing, @in(K, Pol)) *-->                                % To su djeca. Ivan je u gradu.
  [(((demonstrative ; wh_pronoun ; pronoun, sort:notion), case:nom ; circumstance ; wh_adverb ; advp ; prepositional),
    @in(K, Pol)), {cost(2)}].

(predicate, filler:agreeing, number:sg, gender:neut, @in(K, Pol)) *-->        % Strah me je (mraka).
  [(state, felt_by:C), (nominal, case:C, sort:being, @in(K, Pol)),
   (nominal, case:gen, @in(K, Pol) ; clausal, kind:(reported ; infinitival))?,
   {1:head, 2:iobj, 3:(nominal -> obl ; ccomp)}].

% An open frame also has predicates that should agree, but do not.
(predicate, filler:loose) *--> [((noun ; adjective), case:(nom ; gen)), {cost(5)}].

(adjunct, @in(K, Pol), suits:Need) *-->
  [( (adverb, goes_with:Need ; wh_adverb ; advp ; aside ; (degree ; focus_adverb), cost(1)), @in(K, Pol)
   ; prepositional, @in(K, Pol), leans:(to_verb ; to_either, cost(1) ; to_noun, cost(3))
   ; nominal, @in(K, Pol), case:ins, sort:lifeless, cost(1)                   % piše olovkom
   ; (np ; qp), case:(acc ; gen), sort:time, cost(1)                          % svaki dan, ove godine
   ; clausal, kind:adverbial ; reduced, agrees:its_case:nom, cost(4) )].
(adjunct, suits:thanks) *--> [(adjective, @agr(nom, sg, fem))].               % Hvala lijepa.

% ---- Clauses

% The verb complex, at most one of each part that its frame allows, and any adjuncts, in any order. The subject
% may be dropped. Of two noun phrases that could each be the subject, the first more likely is.
(s, kind:K, subject_is:Presence) *-->
  [(Verb, verbal, form:(Form, finite), @subject_agr(P, N, G), @in(K, Pol), reflexive:complete,
    @frame(S, O, Ob, (Need, (of_action ; rather_a_predicate)))) goal presence(Verb, Form, S, P, Dropped),
   (subject, filler:S, @subject_agr(P, N, G), @in(K, Pol))?,
   ((object, shape:Shape ; (predicate, number:N, gender:G) goal no_copula(Need)), filler:O, @in(K, Pol))?,
   (oblique, filler:Ob, @in(K, Pol))?,
   (@free_part(K, Pol, Need) ; @floating(N, G) ; depictive, describes: @its(nom, N, G))*,
   {1:head, 2: @as_subject, 3: @as_object, 4: @as_oblique, 5: @as_free_part,
    compacts(0), (found(2), 2 < 3 ; cost(0.5)),
    ( does_without(Need) ; found(3), wants_object(Need) ; found(4), wants_oblique(Need)
    ; is_unknown(Need), (found(2) ; 1 < 3 ; is_no_subject(Shape, Form, P)) ),
    (found(2) ; 3 < 1, found(3) ; \+ found(2), Presence = Dropped)}].

% With a copula, the predicate is the head.
(s, kind:K) *-->
  [(verbal, form:finite, @subject_agr(P, N, G), @in(K, Pol), reflexive:complete, @frame(S, O, Ob, (Need, a_predicate))),
   (subject, filler:S, @subject_agr(P, N, G), @in(K, Pol))?,
   (predicate, number:N, gender:G, filler:O, @in(K, Pol)),
   (oblique, filler:Ob, @in(K, Pol))?,
   (@free_part(K, Pol, Need) ; @floating(N, G) ; vp, verb:none, its_subject: @its(nom, N, G))*,
   {3:head, 1:(cop ; aux), 2: @as_subject, 4: @as_oblique, 5: @as_free_part,
    compacts(0), (found(2), 2 < 3 ; cost(0.5))}].

% The same without a subject: infinitives, converbs (čitajući knjigu) and second conjuncts.
(vp, kind:K, verb:Form, its_subject:(its_number:N, its_gender:G)) *-->
  [(verbal, link:K, form:Form, number:N, gender:G, reflexive:complete,
    @frame(_, O, Ob, (Need, (of_action ; rather_a_predicate)))),
   ((object ; (predicate, number:N, gender:G) goal no_copula(Need)), filler:O)?,
   (oblique, filler:Ob)?,
   (adjunct, suits:Need ; conjunction ; comma, link:K ; ne)*,
   {1:head, 2: @as_object, 3: @as_oblique, 4: @as_free_part, compacts(0), cost(2),
    (does_without(Need) ; is_unknown(Need) ; found(2), wants_object(Need) ; found(3), wants_oblique(Need))}].
(vp, kind:K, verb:Form, its_subject:(its_number:N, its_gender:G)) *-->
  [(verbal, link:K, form:Form, number:N, gender:G, reflexive:complete, @frame(_, O, Ob, (Need, a_predicate))),
   (predicate, number:N, gender:G, filler:O),
   (oblique, filler:Ob)?,
   (adjunct, suits:Need ; conjunction ; comma, link:K ; ne)*,
   {2:head, 1:(cop ; aux), 3: @as_oblique, 4: @as_free_part, compacts(0), cost(2)}].

% A second predicate shares the copula: Uhićen je jučer i osuđen na zatvor.
(vp, kind:coordinated, verb:none, its_subject: @its(nom, N, G)) *-->
  [((adjective ; ap), @agr(nom, N, G)), (adjunct ; oblique, filler:dat ; conjunction ; comma)+,
   {1:head, 2: @as_free_part, 1 matches vp_next, compacts(0), cost(3)}].

(depictive, describes: @its(nom, N, G)) *--> [(adjective, @agr(nom, N, G)), {1 matches nf, cost(5)}].   % Došao je umoran.

% Došli su svi. Vozimo sami.
floating(N, G) macro (predeterminer, @agr(nom, N, G), (number:pl ; number:sg, gender:fem), cost(3)).

free_part(K, Pol, Need) macro
  ((adjunct, polarity:Pol, suits:Need ; introducer ; comma ; li ; question_particle ; focus), link:K).

as_subject macro (filler:nom -> nsubj ; csubj).
as_object macro (predicate -> (xcomp ; obl ; obj) ; filler:kind -> (ccomp ; xcomp ; csubj ; advcl) ; (obj ; obl ; iobj ; nsubj)).
as_oblique macro (filler:kind -> (ccomp ; xcomp ; advcl) ; movable(iobj ; obl ; obj ; xcomp ; nsubj ; nmod)).
as_free_part macro ( comma -> punct ; conjunction -> (cc ; discourse ; mark) ; introducer -> (mark ; cc) ; ne -> advmod
                   ; marker -> movable(discourse ; mark ; advmod) ; vp -> conj
                   ; movable(obl ; advmod ; advcl ; discourse ; parataxis ; xcomp ; obj ; mark ; ccomp ; nmod ; acl) ).

no_copula(of_action) if true.
wants_object(an_object) if true.
wants_oblique(an_oblique) if true.
does_without(Need) :- get_type(Need, Type), (Type == nothing ; Type == thanks ; Type == rather_a_predicate, cost(4)).

% Where the frame is unknown, a phrase before the verb that looks like a subject is one: *Sove oklijeva.
is_unknown(Need) :- get_type(Need, unknown).
is_no_subject(marked, _, _) if true.
is_no_subject(unmarked, indicative, (first ; second)) if true.

presence(Verb, Form, Subject, Person, Presence) :-
  ( \+ (get_type(Verb, verb), get_type(Subject, nom)) -> true
  ; get_type(Form, imperative) -> commanded(Presence)
  ; get_type(Person, third) -> understood(Presence)
  ; true ).
understood(understood) if true.
commanded(commanded) if true.

(subjunction, link:circumstantial) *-->
  [subjunction_part+, (complementiser, link:declarative), {1:head, 1:fixed, 2:fixed, 1 < 2, compacts(0)}].

(coordinate_s, kind:K) *-->
  [(s, kind:K), (conjunction ; comma)+, (clausal, kind:K), {1:head, 2: @joining, 3:conj, 1 < 3, compacts(0), cost(1)}].

% ---- Sentences

% Clauses side by side, with vocatives (Ivane, dođi!). Typed sentences address only beings. After a plain i, a verb
% without a subject has that of the clause before, and so is a second verb phrase: *Ivan čita i spavaju.
sentence *-->
  [(s, kind:(First, (main ; coordinated))),
   (s, kind:(main ; coordinated), subject_is:Presence)*,
   (@beside_clauses(Use) ; gapped)*,
   (conjunction, joint:Joint)*,
   (comma, use:Use ; dash)*,
   {1:head, 2:(conj ; parataxis ; advcl), 3: @as_beside, 4: @as_joint, 5:punct, 1 < 2, compacts(0), cost(1),
    (found(5) ; \+ (get_type(Joint, pl), needs_comma(First, Presence)))}].
sentence *--> [comment, (s, kind:declarative), {2:head, 1:(advmod ; discourse), 1 matches verdict, cost(3)}].   % Naravno da spava.
sentence *-->
  [(@beside_clauses(Use))+, (conjunction ; comma, use:Use ; dash)*,
   {1:head, 1: @as_beside, 2:(conjunction -> cc ; punct), compacts(0), cost(1)}].
sentence *-->                                                                 % Jednu kavu, molim.
  [(nominal, case:acc), comma, please, {1:head, 2:punct, 3:discourse, compacts(0), cost(1)}].
sentence *-->                                                                 % Gospodine, vaš račun.
  [(nominal, case:voc, sort:being), comma, (nominal, case:nom), {3:head, 1:vocative, 2:punct, compacts(0), cost(11)}].

beside_clauses(Use) macro
  (interjection ; verbless, beside:Use ; nominal, case:voc, sort:being ; (nominal, case:voc, sort:lifeless) goal tagged(Use)).
as_beside macro (interjection -> discourse ; nominal -> vocative ; gapped -> conj ; (parataxis ; conj ; discourse ; obl ; advmod)).
as_joint macro (cc(2) ; cc ; cc(3) ; mark(2) ; discourse ; discourse(2)).

tagged(lax) if true.
needs_comma(_, Presence) :- get_type(Presence, understood).
needs_comma(First, Presence) :- get_type(Presence, commanded), \+ get_type(First, command).

% A second clause may leave out the verb of the first: Ivan je umoran, a Ana gladna. Ivan čita knjigu, a Ana novine.
gapped *-->
  [comma, contrast, (subject, filler:nom, number:N, gender:G), (adjectival, @agr(nom, N, G)), modifier*,
   {4:head, 1:punct, 2:cc, 3:nsubj, 5:(obl ; advmod), 3 < 4, cost(4)}].
gapped *-->
  [comma, contrast, (nominal ; modifier), (nominal ; modifier)+,
   {3:head, 1:punct, 2:cc, 4:(orphan ; dep), 3 matches remnant, cost(8)}].
gapped *-->                                                                   % Program je kulturni, a ne politički.
  [comma, contrast, ne, (nominal ; adjectival), modifier*,
   {4:head, 1:punct, 2:cc, 3:advmod, 5:(obl ; advmod), 3 matches remnant, cost(5)}].
gapped *--> [comma, contrast, ne, modifier+, {4:head, 1:punct, 2:cc, 3:advmod, 4:(obl ; advmod), 3 matches remnant, cost(5)}].

% Headings and ellipses stand among clauses at a price. Beside a typed comma, a noun phrase must be a greeting, which
% names a time: Dobar dan, kako ste? Laku noć, Ana.
verbless *--> [(modifier ; vp, verb:long ; ap, case:nom), {cost(10)}].
(verbless, beside:lax) *--> [(nominal, case:(nom ; (acc ; gen), cost(2))), {cost(10)}].
(verbless, beside:strict) *--> [(np, case:(nom ; acc), sort:time), {cost(10)}].

aside *-->
  [comma, (s, kind:main, cost(3) ; clausal, kind:adverbial ; modifier, cost(1) ; nominal, case:voc), comma,
   {2:head, 1:punct, 3:punct, 1 << 2, 2 << 3}].
aside *--> [dash, (nominal ; modifier), dash, {2:head, 1:punct, 3:punct, 1 << 2, 2 << 3, cost(2)}].
aside *--> [opening_bracket, (nominal ; modifier ; comma)+, closing_bracket,
            {2:head, 1:punct, 2:(comma -> punct ; dep), 3:punct, 1 < 2, 2 < 3, compacts(0)}].
