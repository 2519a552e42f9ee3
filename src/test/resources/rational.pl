% Reads case(Equations, Variables, Bindings) terms, and prints how the bindings stand to the problem over infinite trees.

:- initialization(main, main).

main :- read(Case), ( Case == end_of_file -> true ; verdict(Case, Verdict), writeln(Verdict), main ).

image(Equations, Variables, Image) :- copy_term(Equations-Variables, Copy-Image), maplist(call, Copy).

verdict(case(Equations, Variables, Bindings), Verdict) :-
    (   \+ image(Equations, Variables, _) -> Verdict = 'no-unifier-exists'
    ;   image(Equations, Variables, Mgu), image(Bindings, Variables, Theirs), subsumes_term(Mgu, Theirs)
    ->  ( subsumes_term(Theirs, Mgu) -> Verdict = correct ; Verdict = 'not-most-general' )
    ;   Verdict = 'not-a-unifier'
    ).
