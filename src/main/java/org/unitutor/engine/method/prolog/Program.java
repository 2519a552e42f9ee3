package org.unitutor.engine.method.prolog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * A program and a query, as they were read.
 *
 * @param predicates the clauses of each, by its {@link #key}
 * @param variables the query's named ones
 */
record Program(List<Clause> clauses, Map<String, List<Clause>> predicates, List<Term> query, List<Var> variables) {

    /** A predicate's name with its arity, as in {@code app/3}. */
    static String key(App goal) {
        return goal.symbol().name() + "/" + goal.arity();
    }

    /** Reads both texts, or throws {@link Unreadable}. */
    static Program read(ProblemText text, TextLimits limits) {
        PrologParser program = new PrologParser("context", text.context(), limits);
        List<Clause> clauses = new ArrayList<>();
        Map<String, List<Clause>> predicates = new HashMap<>();
        while (!program.code.at(ProgramTokens.ProgramTokenKind.END)) {
            Term sentence = program.sentence();
            end(program.code);
            if (sentence instanceof App app && Set.of(":-/1", "?-/1").contains(key(app))) {
                declared(program, app).forEach(key -> predicates.putIfAbsent(key, new ArrayList<>()));
            } else {
                Clause clause = clause(program, sentence, clauses.size() + 1);
                clauses.add(clause);
                predicates
                        .computeIfAbsent(key(clause.head()), any -> new ArrayList<>())
                        .add(clause);
            }
        }
        clauses.forEach(clause -> requireCallable(program, clause.body(), predicates.keySet(), false));

        PrologParser asked = new PrologParser("problem", text.problem(), limits);
        asked.code.take("?-");
        List<Term> query = conjuncts(asked.sentence());
        asked.code.take(".");
        if (!asked.code.at(ProgramTokens.ProgramTokenKind.END)) {
            throw asked.code.fault(
                    asked.code.peek(), "prolog-one-query", asked.code.peek().text());
        }
        requireCallable(asked, query, predicates.keySet(), true);
        return new Program(
                clauses,
                predicates,
                query,
                Terms.variables(query).stream()
                        .filter(variable -> !asked.isAnonymous(variable))
                        .toList());
    }

    /** A clause that runs on into the next line most likely lacks its full stop. */
    private static void end(ProgramTokens code) {
        if (!code.at(".") && (code.peek().startsLine() || code.at(ProgramTokens.ProgramTokenKind.END))) {
            throw code.stretch(code.peek(-1).to(), code.peek(-1).to()).fault("prolog-full-stop");
        }
        code.expect(".");
    }

    private static Clause clause(PrologParser parser, Term sentence, int number) {
        App rule = sentence instanceof App app && key(app).equals(":-/2") ? app : null;
        Term head = rule == null ? sentence : rule.arg(0);
        if (!(head instanceof App app) || PrologNumbers.is(head) || app.is(Symbol.CONS, 2)) {
            throw parser.fault(head, "prolog-no-goal", plain(head));
        }
        if (key(app).equals("-->/2")) {
            throw parser.fault(head, "prolog-absent", key(app));
        }
        if (BuiltIns.has(key(app))) {
            throw parser.fault(head, "prolog-redefined", key(app));
        }
        return new Clause(number, app, rule == null ? List.of() : conjuncts(rule.arg(1)));
    }

    /** The predicates that a directive says may have no clauses. */
    private static List<String> declared(PrologParser parser, App directive) {
        if (!(directive.arg(0) instanceof App app)
                || !Set.of("dynamic", "discontiguous").contains(app.symbol().name())) {
            throw parser.fault(directive, "prolog-directive", plain(directive.arg(0)));
        }
        List<String> keys = new ArrayList<>();
        Terms.visit(
                app.args(),
                term -> !(term instanceof App part
                        && key(part).equals("//2")
                        && part.arg(0) instanceof App name
                        && keys.add(name.symbol().name() + "/" + plain(part.arg(1)))));
        return keys;
    }

    /** The goals of {@code (a, b, c)}. */
    static List<Term> conjuncts(Term goal) {
        List<Term> goals = new ArrayList<>();
        Term rest = goal;
        for (; rest instanceof App pair && pair.is(Symbol.TUPLE, 2); rest = pair.arg(1)) {
            goals.add(pair.arg(0));
        }
        goals.add(rest);
        return goals;
    }

    /** A clause may call an unknown predicate so long as the search never comes to it. A query may not. */
    private static void requireCallable(PrologParser parser, List<Term> goals, Set<String> defined, boolean query) {
        Terms.visit(goals, goal -> {
            if (!(goal instanceof App app)) {
                return false;
            }
            String key = key(app);
            if (PrologNumbers.is(app) || app.is(Symbol.CONS, 2)) {
                throw parser.fault(goal, "prolog-no-goal", plain(goal));
            }
            if (query && key.equals(":-/2")) {
                throw parser.fault(goal, "prolog-one-query", ":-");
            }
            if (!defined.contains(key) && !BuiltIns.has(key) && (query || BuiltIns.absent(app))) {
                throw parser.fault(goal, BuiltIns.absent(app) ? "prolog-absent" : "prolog-unknown", key);
            }
            return BuiltIns.CONTROL.contains(key);
        });
    }

    private static String plain(Term term) {
        return Problem.ofProgram().printer().abridged().term(term).plain();
    }
}
