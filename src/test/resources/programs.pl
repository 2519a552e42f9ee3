% Lists
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
mem(X, [X|_]).
mem(X, [_|T]) :- mem(X, T).
rev([], []).
rev([H|T], R) :- rev(T, S), app(S, [H], R).
sel(X, [X|T], T).
sel(X, [H|T], [H|R]) :- sel(X, T, R).
perm([], []).
perm(L, [H|P]) :- sel(H, L, R), perm(R, P).
len([], 0).
len([_|T], N) :- len(T, M), N is M + 1.
upto(N, N, [N]) :- !.
upto(I, N, [I|T]) :- I < N, J is I + 1, upto(J, N, T).
flat(X, [X|T] - T) :- X \= [], X \= [_|_], !.
flat([], T - T).
flat([H|T], A - C) :- flat(H, A - B), flat(T, B - C).
split(_, [], [], []).
split(P, [H|T], [H|L], G) :- H =< P, !, split(P, T, L, G).
split(P, [H|T], L, [H|G]) :- split(P, T, L, G).
qsort([], []).
qsort([H|T], S) :- split(H, T, L, G), qsort(L, A), qsort(G, B), app(A, [H|B], S).

/* Arithmetic */
fact(0, 1).
fact(N, F) :- N > 0, M is N - 1, fact(M, G), F is N * G.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y.
add(0, N, N).
add(s(M), N, s(K)) :- add(M, N, K).
queens(N, Qs) :- upto(1, N, Ns), place(Ns, [], Qs).
place([], Qs, Qs).
place(Ns, Done, Qs) :- sel(Q, Ns, Rest), \+ attacks(Q, 1, Done), place(Rest, [Q|Done], Qs).
attacks(Q, D, [P|_]) :- abs(Q - P) =:= D.
attacks(Q, D, [_|Ps]) :- E is D + 1, attacks(Q, E, Ps).
d(x, 1) :- !.
d(U + V, A + B) :- !, d(U, A), d(V, B).
d(U * V, A * V + U * B) :- !, d(U, A), d(V, B).
d(-U, -A) :- !, d(U, A).
d(_, 0).

% Cut and negation
:- dynamic absent/1.
max(X, Y, X) :- X >= Y, !.
max(_, Y, Y).
first(X, L) :- mem(X, L), !.
neg(G) :- G, !, fail.
neg(_).
opaque(X) :- G = (mem(X, [1, 2]), !), G.
opaque(3).
sign(X, S) :- ( X > 0 -> S = pos ; X < 0 -> S = neg ; S = zero ).

% A family
parent(zeus, ares).
parent(hera, ares).
parent(zeus, hermes).
parent(maia, hermes).
parent(hermes, pan).
parent(ares, 'Harmonia of Thebes').
parent(cronus, zeus).
sibling(X, Y) :- parent(P, X), parent(P, Y), X \== Y.
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).
childless(X) :- parent(_, X), \+ parent(X, _).
