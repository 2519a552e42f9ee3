package org.unitutor.engine.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/**
 * Finds what stands against a system's being convergent. With no warning, it ends and all its critical pairs join
 * (Knuth and Bendix, Simple Word Problems in Universal Algebras, 1970).
 */
public final class ConvergenceCheck {
    private static final long MOST_OPERATIONS = 3_000_000;
    private static final long LOOP_OPERATIONS = 20_000;

    /** The path order recurses through both sides of a rule at once. */
    private static final int DEEPEST_RULE = 50;

    /** A term that rule {@code outer} rewrites at its root and rule {@code inner} at or below it, to these two. */
    private record Overlap(int outer, int inner, Term peak, Equation pair) {}

    private final RewriteSystem system;
    private final Printer printer;
    private final Allowance allowance;

    public ConvergenceCheck(RewriteSystem system, Printer printer, Allowance allowance) {
        this.system = system;
        this.printer = printer.abridged();
        this.allowance = allowance;
    }

    public List<Message> warnings() {
        boolean ends = system.rules().stream()
                        .allMatch(rule ->
                                Math.max(rule.left().depth(), rule.right().depth()) <= DEEPEST_RULE)
                && allowance
                        .within(MOST_OPERATIONS, () -> PathOrder.terminates(system.rules(), allowance))
                        .orElse(false);
        Optional<Message> loop = ends
                ? Optional.empty()
                : allowance.within(MOST_OPERATIONS, this::loop).flatMap(found -> found);
        if (loop.isPresent()) {
            return List.of(loop.get());
        }
        Optional<Message> fork = allowance
                .within(MOST_OPERATIONS, this::fork)
                .orElseGet(() -> Optional.of(Message.of("note.pairs-unchecked")));
        return Stream.concat(fork.stream(), ends ? Stream.empty() : Stream.of(Message.of("note.termination-unproved")))
                .toList();
    }

    /** Tries each left side, and its instances on which a second rule can follow the first. */
    private Optional<Message> loop() {
        for (Context.Rewrite rule : system.rules()) {
            List<Term> starts = new ArrayList<>(List.of(rule.left()));
            overlaps(rule, rule.right()).forEach(overlap -> starts.add(overlap.peak));
            for (Term start : starts) {
                allowance.spend(1);
                if (allowance
                        .within(LOOP_OPERATIONS, () -> system.normal(start))
                        .isEmpty()) {
                    allowance.spend(1);
                    return Optional.of(Message.of("note.loops", printer.term(start), rule.number()));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Message> fork() {
        for (Context.Rewrite rule : system.rules()) {
            for (Overlap overlap : overlaps(rule, rule.left())) {
                Equation ends = overlap.pair.map(system::normal);
                if (!ends.trivial()) {
                    return Optional.of(Message.of(
                            "note.critical-pair",
                            overlap.outer,
                            overlap.inner,
                            printer.term(overlap.peak),
                            printer.term(ends.left()),
                            printer.term(ends.right())));
                }
            }
        }
        return Optional.empty();
    }

    /** Where the left side of any rule unifies with a part of this side of a rule. */
    private List<Overlap> overlaps(Context.Rewrite outer, Term side) {
        List<Overlap> overlaps = new ArrayList<>();
        FreshVariables fresh = FreshVariables.besides(List.of(outer.left()));
        for (Subterm subterm : Subterm.in(side, List.of(), system::defined, allowance)) {
            for (Context.Rewrite rule : system.rules(subterm.term())) {
                RewriteSystem.Copy inner = RewriteSystem.copy(rule, fresh);
                allowance.spend(20 + inner.left().length() + side.length());
                Unification.of(List.of(new Equation(inner.left(), subterm.term())))
                        .mgu()
                        .ifPresent(sigma -> {
                            Equation pair =
                                    new Equation(outer.right(), Subterm.replace(side, subterm.path(), inner.right()));
                            overlaps.add(new Overlap(
                                    outer.number(), inner.number(), sigma.apply(outer.left()), pair.map(sigma::apply)));
                        });
            }
        }
        return overlaps;
    }
}
