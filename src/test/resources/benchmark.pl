% Reads time(Way, Times, Texts), and prints the milliseconds that each of that many runs over the texts takes.

:- initialization(main, main).

main :- read(time(Way, Times, Texts)), forall(between(1, Times, _), run(Way, Texts)).

run(text, Texts) :- !, timed(forall(member(Text, Texts), answer(Text))).
run(Way, [Text]) :- term_string(S = T, Text), timed(unify(Way, S, T)).

unify(checked, S, T) :- unify_with_occurs_check(S, T).
unify(afterwards, S, T) :- S = T, acyclic_term(S).

answer(Text) :-
    term_string(Goal, Text, [variable_names(Names)]), comma_list(Goal, Equations),
    ( maplist(solve, Equations) -> format(string(_), "~q", [Names]) ; true ).

solve(S = T) :- unify_with_occurs_check(S, T).

timed(Goal) :- garbage_collect, get_time(Start), once(Goal), get_time(End), Millis is 1000 * (End - Start), writeln(Millis).
