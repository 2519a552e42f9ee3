format: 1
title: The activity of CS 440, Lecture 16
intro: |
  These questions follow the activity in Lecture 16 of CS 440 (Spring 2020), *Unifiers and a Unification Algorithm*.
  Names that start with a capital are variables.

  Write bindings in the way you know, such as `[X -> a, Y -> f(Z)]` or `{X/a}`. If there is no unifier, press **No unifier**.
  Your answer is judged by what it means, so any most general unifier is right.
questions:
  - id: 1a
    kind: choice
    prompt: What are an equation and a problem? Pick every statement that is true.
    statements:
      - text: An equation `s ≡ t` is a pair of terms that we would like to make identical.
        holds: true
        explanation: It is a request, and it may or may not be possible to meet it.
      - text: An equation `s ≡ t` says that `s` and `t` have the same value.
        holds: false
        explanation: Terms are never evaluated. Only their shape counts.
      - text: A problem is a set of equations, and a variable means the same thing in all of them.
        holds: true
        explanation: That is how one equation can constrain another.
      - text: The order of the equations decides whether a problem can be solved.
        holds: false
        explanation: A problem is a set. The order changes only the trace.
  - id: 1b
    kind: choice
    prompt: What are a solution and a unifier? Pick every statement that is true.
    statements:
      - text: A solution may use a different substitution for each equation.
        holds: false
        explanation: One substitution must serve all the equations at once.
      - text: A unifier of `s` and `t` is a substitution σ for which `sσ` and `tσ` are the same term.
        holds: true
        explanation: It is applied once, to both sides.
      - text: A unifier must give every variable a term without variables.
        holds: false
        explanation: It may leave variables alone, or bind one variable to another.
      - text: A solution of a problem is one substitution that unifies each of its equations.
        holds: true
        explanation: So a solution is also called a unifier of the problem.
  - id: 2a
    kind: witness
    want: less-general
    notation: prolog
    prompt: How does a most general unifier differ from the other unifiers? Show it by giving a unifier that is *not* most general.
    problem: "{f(X) ≡ f(Y)}"
  - id: 2b
    kind: witness
    want: another-mgu
    notation: prolog
    prompt: Why do we say *an* mgu, and not *the* mgu? σ is one for this problem. Give a different one.
    problem: "{f(X) ≡ f(Y)}"
  - id: 2c
    kind: text
    prompt: Now say it in your own words. What sets an mgu apart, and in what sense is there only one?
    model: >-
      An mgu makes the two sides equal and commits to nothing more, so every other unifier is that mgu followed by a
      further substitution. A problem can have several, because two variables can be bound either way round. But any two
      of them differ only in the names of variables.
  - id: 3a
    notation: prolog
    needsReason: true
    problem: "{X ≡ Y, X ≡ Y+Y}"
    explanation: |
      The pseudo-code of Lecture 16 has no occurs check, and this problem shows why one is needed: without it, the algorithm
      would bind `Y` to a term that contains `Y`.
  - id: 3b
    notation: prolog
    needsReason: true
    problem: "{f(a,b,Y) ≡ g(X,b)}"
    explanation: |
      When a problem fails for two reasons, either reason is a full answer.
  - id: 3c
    notation: prolog
    prompt: Find a most general unifier, or say why there is none.
    problem: "{f(X,Y,Z) ≡ f(X,X,Z), f(X,Y,Z) ≡ f(Y,Z,Z), f(A,B,B) ≡ f(1,2,B)}"
    ifNoUnifier: >-
      The answer key of CS 440’s Lecture 16 says “no solution” too, but the key is wrong.
      The first two equations only ask that `X`, `Y` and `Z` be equal. The third has none of these variables, and it
      does not clash: `1` meets `A` and `2` meets `B`, so the two numbers never meet. Try again, one equation at a time.
    explanation: |
      **The answer key of CS 440’s Lecture 16 is wrong here.** It says that there is no solution, and there is one.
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
