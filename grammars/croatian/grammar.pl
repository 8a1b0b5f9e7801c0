% Croatian: a topological grammar for typed sentences and for text with Universal Dependencies tags.
%
% The order of a clause's constituents is free, but its clitics stand together, in a fixed order, after the first
% phrase or the first word:
%
%     Moja sestra  mu ga je  dala.            my sister   him it has   given
%     Moja         mu ga je  sestra dala.     my          him it has   sister given
%
% So the tecto-rules say who agrees with and governs whom, and say little about order. The fields say where
% things stand, and know nothing of agreement.

:- [signature].        % categories and features
:- [fields].           % word order
:- [clauses].          % the verb complex, clauses and sentences
:- [phrases].          % noun, numeral, adjective and preposition phrases, whole or split
:- [paradigms].        % declension and conjugation
:- [pronouns].         % pronouns, determiners and numerals
:- [particles].        % prepositions, conjunctions, particles, adverbs and punctuation
:- [verbs].
:- [nouns].
:- [adjectives].
:- [text].             % abbreviations, ordinals and signs
:- [guessing].         % unlisted words, by their endings
:- [dictionary].       % the words of published lists
:- [tags].             % tagged input
:- [wording].          % how failures are explained
