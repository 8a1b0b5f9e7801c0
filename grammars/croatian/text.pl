% Croatian as it is written: where its words and sentences end, and what its figures and signs are.

% ---- Full stops

:- abbreviations([
  'itd.', 'sl.', 'dr.', 'g.', 'god.', 'st.', 'str.', 'br.', 'mil.', 'mln.', 'mlrd.', 'tis.', 'min.', 'sek.', 'tel.',
  'ul.', 'čl.', 'd.d.', 'd.o.o.', 'o.g.', 'pr.Kr.', 'Kr.', 'ml.', 'Corp.', 'Inc.', 'Ltd.', 'Co.', 'Jr.']).
% Something always follows these.
:- leading_abbreviations([
  'npr.', 'tj.', 'tzv.', 'odn.', 'usp.', 'cca.', 'prof.', 'doc.', 'mr.', 'mag.', 'sc.', 'dipl.', 'ing.', 'gosp.', 'sv.',
  'vlč.', 'mons.', 'gđa.', 'pok.', 'engl.', 'eng.', 'lat.', 'njem.', 'franc.', 'grč.', 'hrv.', 'pr.', 'vs.']).

% 5. svibnja 1990. godine: years are ordinals too.
:- ordinals(4).
:- number_marks(['-', '–', ' ']).

% No name starts with these, so with a capital they open a sentence even after a heading that has no full stop.
:- openers_after_headings([
  u, na, za, od, iz, po, uz, pri, kod, prije, nakon, tijekom, prema, osim, zbog, unatoč, usprkos, među, kroz, protiv,
  ako, ukoliko, iako, premda, dok, kad, kada, kako, kao, budući, čim, no, međutim, ipak, također, naime, stoga, zato,
  tako, danas, jučer, još, već, samo, ovaj, ova, ovo, ove, ovi, ovu, ovom, ovim, taj, to, svi, sve, svim, svaki,
  mnogi, neki, nekoliko, jedan, jedna, oni, ona, njegov, njegova, tko, što, zašto, gdje, je, nije, bila, bilo]).

% ---- Other spellings

:- respellings([
  ('g.' ; 'god.') ---> (godine ; godina ; godini ; godinu), 'st.' ---> (stoljeće ; stoljeća ; stoljeću),
  'str.' ---> (stranica ; stranice ; stranici), 'br.' ---> (broj ; broja ; broju), 'ul.' ---> (ulica ; ulice ; ulici),
  ('mil.' ; 'mln.') ---> (milijun ; milijuna), 'mlrd.' ---> (milijarda ; milijarde ; milijardi), 'tis.' ---> tisuća,
  'min.' ---> (minuta ; minute), kn ---> (kuna ; kune), ('€' ; 'EUR') ---> (euro ; eura), '$' ---> (dolar ; dolara),
  '%' ---> posto, '&' ---> i, ('tj.' ; 'odn.') ---> odnosno,
  _+('/ica' ; '/-ica' ; '(ica)' ; '/ice' ; '/-ice' ; '/kinja' ; '/la' ; '(la)' ; '/a' ; '(a)' ; '/na') ---> _,
  _+'\'' ---> (_+i ; _+o ; _), 'l\'' ---> li, ('k\'o' ; 'ko\'') ---> kao]).

('npr.' ; 'itd.' ; 'sl.' ; 'cca.') ---> adverb.
('tzv.' ; 'sv.' ; 'dr.' ; 'prof.' ; 'doc.' ; 'mr.' ; 'mag.' ; 'sc.' ; 'dipl.' ; 'ing.' ; 'gosp.' ; 'pok.')
  ---> adjective.

% ---- Ordinals and initials

% A last figure leaves its full stop to the sentence, and may be either kind of number.
Figures ---> (adjective ; substantivised, sort:time, cost(2)) :- ordinal(Figures).
ordinal(Word) :-
  sub_atom(Word, _, 1, 0, '.'), !, sub_atom(Word, 0, 1, _, First), sub_atom('0123456789IVX', _, 1, _, First), !.
ordinal(Word) :- figures(Word, _, _), followed_by('.').

Initial ---> (name, sort:being, adnominal:none) :-
  atom_length(Initial, 2), sub_atom(Initial, 1, 1, 0, '.'), capitalised.
