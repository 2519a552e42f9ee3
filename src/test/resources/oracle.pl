% Reads case(Equations, Variables, Answer) terms, and prints a verdict for each. An answer is none, or a list of bindings.

:- initialization(main, main).

main :- read(Case), ( Case == end_of_file -> true ; verdict(Case, Verdict), writeln(Verdict), main ).

solve(Equations) :- maplist([S = T]>>unify_with_occurs_check(S, T), Equations).

% What the variables become when the equations are solved, in variables of its own.
image(Equations, Variables, Image) :- copy_term(Equations-Variables, Copy-Image), solve(Copy).

among(List, Variable) :- member(Other, List), Other == Variable, !.

replace(Bindings, Term, Image) :- var(Term), !, ( member(V = T, Bindings), V == Term -> Image = T ; Image = Term ).
replace(Bindings, Term, Image) :- Term =.. [Name|Args], maplist(replace(Bindings), Args, New), Image =.. [Name|New].

lefts(Bindings, Lefts) :- maplist([L = _, L]>>true, Bindings, Lefts).

substitution(Bindings) :- lefts(Bindings, Lefts), term_variables(Lefts, Distinct), Distinct == Lefts.

solved_form(Bindings) :-
    lefts(Bindings, Lefts), maplist([_ = R, R]>>true, Bindings, Rights), term_variables(Rights, Used),
    \+ ( member(V, Used), among(Lefts, V) ).

% The answer applied once, or solved as equations. Either way it must really make the sides identical.
reading(once, case(Equations, Variables, Bindings), Image) :-
    substitution(Bindings), replace(Bindings, Equations-Variables, Applied-Image),
    forall(member(S = T, Applied), S == T).
reading(solved, case(Equations, Variables, Bindings), Image) :-
    image(Bindings, Equations-Variables, Applied-Image),
    forall(member(S = T, Applied), S == T).

most_general(How, Case) :-
    Case = case(Equations, Variables, Bindings),
    reading(How, Case, Image), image(Equations, Variables, Mgu), subsumes_term(Image, Mgu),
    \+ ( member(L = _, Bindings), var(L), \+ among(Variables, L) ),
    term_variables(Bindings, Mentioned), exclude(among(Variables), Mentioned, Strangers),
    ( How == once -> true ; image(Bindings, Strangers, Values), subsumes_term(Values, Strangers) ).

verdict(case(Equations, Variables, Written), Verdict) :-
    ( Written == none -> Bindings = none ; exclude([L = R]>>(var(L), L == R), Written, Bindings) ),
    Case = case(Equations, Variables, Bindings),
    (   \+ image(Equations, Variables, _) -> ( Bindings == none -> Verdict = correct ; Verdict = 'no-unifier-exists' )
    ;   Bindings == none -> Verdict = 'has-unifier'
    ;   most_general(once, Case), solved_form(Bindings) -> Verdict = correct
    ;   most_general(_, Case) -> Verdict = 'not-solved-form'
    ;   reading(_, Case, _) -> Verdict = 'not-most-general'
    ;   Verdict = 'not-a-unifier'
    ).
