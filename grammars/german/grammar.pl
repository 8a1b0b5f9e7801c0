% A sketch of German: topological fields for word order, typed feature structures for the rest.
%
% Each file of syntax has both halves of its topic: first the regions and fields that say where things
% stand, then the rules that say what belongs together. Costs only rank analyses; they exclude none.

:- [signature].

% Syntax.
:- [relations].         % the dependency relations that rules share
:- [fields].            % the fields of main and embedded clauses
:- [clauses].           % subjects, adjuncts, and what can be an utterance
:- [verb_phrases].      % objects, the verb cluster, passives, particles
:- [noun_phrases].      % determiners, attributes, genitives, names, relative clauses
:- [modifiers].         % prepositional, adjective and adverb phrases
:- [coordination].

% Words.
:- [spelling].          % stem changes that the paradigms call
:- [inflection].        % the paradigms
:- [function_words].
:- [verbs].
:- [particle_verbs].
:- [frames].            % further frames of listed verbs
:- [nouns].
:- [adjectives].
:- [text].              % abbreviations, figures, signs and other spellings
:- [guessing].          % compounds, and words that are not listed
:- [dictionary].        % all other words
:- [tagged].            % tokens with STTS tags

:- [wording].           % how failures are explained
