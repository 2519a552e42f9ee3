format: 1
title: The lecture’s activity
intro: |
  These problems come from the activity in Lecture 16 of CS 440 (Spring 2020), *Unifiers and a Unification Algorithm*.
  Names that start with a capital are variables.

  Write bindings in the way you know, such as `[X -> a, Y -> f(Z)]` or `{X/a}`, or write `no unifier`.
  Your answer is judged by what it means, so any most general unifier is right.
questions:
  - id: 3a
    notation: prolog
    problem: "{X ≡ Y, X ≡ Y+Y}"
    explanation: |
      The lecture’s pseudo-code has no occurs check, and this problem shows why one is needed: without it, the algorithm
      would bind `Y` to a term that contains `Y`.
  - id: 3b
    notation: prolog
    problem: "{f(a,b,Y) ≡ g(X,b)}"
    explanation: |
      Two reasons hold at once, and either is right: the symbols differ (`clash`), and so do the numbers of arguments (`arity`).
  - id: 3c
    notation: prolog
    problem: "{f(X,Y,Z) ≡ f(X,X,Z), f(X,Y,Z) ≡ f(Y,Z,Z), f(A,B,B) ≡ f(1,2,B)}"
    explanation: |
      **The lecture’s answer key is wrong here.** It says that there is no solution, and there is one.
      The first two equations only ask that `X`, `Y` and `Z` be equal. The third shares no variable with them, and asks
      for `A ≡ 1`, `B ≡ 2` and `B ≡ B`. Once `B` is `2`, the last of these is `2 ≡ 2`, so nothing clashes.
  - id: 4a
    notation: prolog
    problem: "{X ≡ Y, Y ≡ Z, Z ≡ X}"
    explanation: |
      The equations go round in a circle, but no variable has to contain itself. Any one of the three can be the variable
      that the other two are bound to.
  - id: 4b
    notation: prolog
    problem: "{f(X,Y,Z) ≡ f(X,X,Z), f(X,Y,Z) ≡ f(Y,Z,Z), f(A,B,B) ≡ f(x,x,x)}"
    explanation: |
      The lower-case `x` is a constant, and has nothing to do with the variable `X`.
  - id: 4c
    notation: prolog
    problem: "{T0 ≡ n(a,T1,T2), n(a,T1,T2) ≡ n(a,n(b,c,Z),n(d,T3,T4)), n(d,T3,n(g,h,Z)) ≡ n(d,n(e,Z,f),T4)}"
    explanation: |
      Each new binding also changes the earlier ones, so `T0` ends as the whole tree. Only `Z` stays free.
