fun other_than(+,-).
other_than(a_ Name, Sign) if when(Sign = Name, prolog(fail)) :- type(Name).
not(Name) macro other_than(a_ Name).
