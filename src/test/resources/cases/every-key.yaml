format: 1
title: Week 1
intro: Take *all* of them.
opens: 2020-01-01 09:00
due: 2099-01-17 23:59
late: {credit: 50%, until: 2099-01-20}
attempts: 3
hints: false
reveal: after-attempts
questions:
  - id: cycle
    prompt: Is there a unifier?
    problem: "{X ≡ Y, X ≡ Y+Y}"
    expect: unsolvable
  - id: aliases
    problem: "{X ≡ Y, Y ≡ Z, Z ≡ X}"
    explanation: Any of the three will do.
    points: 2
  - id: table
    kind: derive
    problem: "f(X, X, 2) ≡ f(5, Y, Z)"
    points: 3
  - id: own
    generate: {difficulty: 3}
    points: 2
  - id: words
    kind: text
    model: A secret model answer.
  - id: pick
    kind: choice
    statements:
      - {text: One, holds: true, explanation: A secret reason.}
      - {text: Two, holds: false, explanation: Another secret reason.}
  - {id: rows, kind: derive, typed: true, strict: true, generate: {difficulty: 2, outcome: clash}, expect: unsolvable}
  - {id: flaw, kind: find-error, problem: "p(X, Y) = p(g(Y), a)", points: 1.5}
  - {id: rank, kind: classify, problem: "f(x) = f(y)", substitution: "{y/x}", slash: term/var}
  - {id: holes, kind: construct, problem: "f(_, X) = f(a, _)", substitution: "[X -> 1]", filling: [a, "1"]}
  - {id: app, kind: apply, term: "?x + y", substitution: "?x = true"}
  - {id: comp, kind: compose, first: "[X -> Y]", second: "[Y -> 007]"}
  - {id: "007", kind: compare, of: substitutions, first: "[X -> Y]", second: "[X -> a]", variables: [X]}
  - {id: decl, problem: "p(a) = p(b)", context: "var a", acceptChains: true, prompt: "no"}
  - {id: laws, method: equational, context: "theory + : comm", notation: prolog, problem: "X + Y = a + b"}
  - {id: lambda, method: pattern, problem: '\x. F(x) = \x. g(x)'}
  - {id: query, method: prolog, context: "p(a). p(b).", problem: "p(X)", occursCheck: false}
  - {id: type, method: types, problem: '\x -> x'}
