package org.unitutor.engine.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Tries to prove that rewriting always ends, with a recursive path order (Dershowitz, Orderings for Term-Rewriting
 * Systems, 1982). A symbol is above those that its rules call. Symbols that call each other are level, and compare
 * their arguments in whichever way suits their rules.
 */
final class PathOrder {
    private enum Status {
        FROM_THE_LEFT,
        FROM_THE_RIGHT,
        AS_A_MULTISET
    }

    private final List<Context.Rewrite> rules;
    private final Allowance allowance;
    private final Map<String, Set<String>> calls = new HashMap<>();
    private final Map<String, Status> statuses = new HashMap<>();

    private PathOrder(List<Context.Rewrite> rules, Allowance allowance) {
        this.rules = rules;
        this.allowance = allowance;
        for (Context.Rewrite rule : rules) {
            Set<String> called = calls.computeIfAbsent(head(rule.left()), any -> new HashSet<>());
            Subterm.in(rule.right(), List.of(), any -> true, allowance)
                    .forEach(subterm -> called.add(head(subterm.term())));
        }
        calls.forEach((middle, further) -> calls.values().stream()
                .filter(called -> called.contains(middle))
                .forEach(called -> {
                    allowance.spend(further.size());
                    called.addAll(List.copyOf(further));
                }));
    }

    static boolean terminates(List<Context.Rewrite> rules, Allowance allowance) {
        return rules.stream().allMatch(PathOrder::shrinks) || new PathOrder(rules, allowance).orients();
    }

    /** The simplest proof: the rule leaves fewer symbols, and copies no variable. */
    private static boolean shrinks(Context.Rewrite rule) {
        return Terms.count(rule.right(), any -> true) < Terms.count(rule.left(), any -> true)
                && Terms.variables(List.of(rule.right())).stream()
                        .allMatch(variable -> Terms.count(rule.right(), variable::equals)
                                <= Terms.count(rule.left(), variable::equals));
    }

    private boolean orients() {
        for (String symbol : new TreeSet<>(calls.keySet())) {
            List<Context.Rewrite> own = rules.stream()
                    .filter(rule -> level(head(rule.left()), symbol))
                    .toList();
            for (Status status : Status.values()) {
                own.forEach(rule -> statuses.put(head(rule.left()), status));
                if (decrease(own)) {
                    break;
                }
            }
        }
        return decrease(rules);
    }

    private boolean decrease(List<Context.Rewrite> some) {
        return some.stream().allMatch(rule -> greater(rule.left(), rule.right()));
    }

    private boolean greater(Term first, Term second) {
        allowance.spend(1);
        if (!(first instanceof App s)) {
            return false;
        }
        if (!(second instanceof App t)) {
            return Terms.occurs((Var) second, s);
        }
        if (s.args().stream().anyMatch(arg -> arg.equals(t) || greater(arg, t))) {
            return true;
        }
        boolean headFalls = level(head(s), head(t)) ? argumentsFall(s, t) : calls(head(s), head(t));
        return headFalls && t.args().stream().allMatch(arg -> greater(s, arg));
    }

    private boolean argumentsFall(App s, App t) {
        Status status = statuses.getOrDefault(head(s), Status.FROM_THE_LEFT);
        List<Term> before = new ArrayList<>(s.args());
        List<Term> after = new ArrayList<>(t.args());
        if (status == Status.AS_A_MULTISET) {
            after.removeIf(before::remove);
            return !before.isEmpty()
                    && after.stream().allMatch(arg -> before.stream().anyMatch(old -> greater(old, arg)));
        }
        if (status == Status.FROM_THE_RIGHT) {
            Collections.reverse(before);
            Collections.reverse(after);
        }
        for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
            if (!before.get(i).equals(after.get(i))) {
                return greater(before.get(i), after.get(i));
            }
        }
        return before.size() > after.size();
    }

    private boolean calls(String caller, String called) {
        return calls.getOrDefault(caller, Set.of()).contains(called);
    }

    private boolean level(String first, String second) {
        return first.equals(second) || (calls(first, second) && calls(second, first));
    }

    private static String head(App term) {
        return term.symbol().numeric() + " " + term;
    }
}
