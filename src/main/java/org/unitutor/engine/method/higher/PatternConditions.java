package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The side conditions of Miller's rules. Each takes an equation whose flexible side, if it has one, is on the left, and
 * gives the sentence for the condition that it does not meet.
 */
record PatternConditions(UnaryOperator<Term> canonical, Printer brief) {
    Optional<Message> abstraction(Site at) {
        return unless(Lambdas.isLambda(at.left()), "refused.not-abstractions", at);
    }

    Optional<Message> rigidRigid(Site at) {
        return opened(at).or(() -> unless(!Lambdas.flexible(at.left()), "refused.flexible", at));
    }

    Optional<Message> occurs(Site at) {
        return flexRigid(at).or(() -> unless(circular(at), "refused.head-not-inside", headOf(at), at.right()));
    }

    Optional<Message> scope(Site at) {
        return flexRigid(at).or(() -> unless(stray(at, false).isPresent(), "refused.all-in-scope", at));
    }

    Optional<Message> prune(Site at) {
        return flexibleAgainstOther(at).or(() -> unless(stray(at, true).isPresent(), "refused.nothing-to-prune", at));
    }

    Optional<Message> invert(Site at) {
        return flexibleAgainstOther(at)
                .or(() -> unless(!circular(at), "refused.occurs", headOf(at), at.right()))
                .or(() -> stray(at, false).map(part -> sentence("refused.out-of-scope", Lambdas.head(part), at.left())))
                .or(() -> stray(at, true).map(part -> sentence("refused.prune-first", part, at.left())));
    }

    Optional<Message> flexSame(Site at) {
        return flexFlex(at)
                .or(() -> unless(sameHead(at), "refused.different-variables", at))
                .or(() -> unless(!at.equation().map(canonical).trivial(), "refused.same-sides", at));
    }

    Optional<Message> flexDifferent(Site at) {
        return flexFlex(at).or(() -> unless(!sameHead(at), "refused.same-free-variable", at));
    }

    private Optional<Message> opened(Site at) {
        return unless(!Lambdas.isLambda(at.left()), "refused.abstract-first", at);
    }

    private Optional<Message> flexRigid(Site at) {
        return opened(at)
                .or(() -> unless(
                        Lambdas.flexible(at.left()) && !Lambdas.flexible(at.right()), "refused.not-flex-rigid", at));
    }

    private Optional<Message> flexibleAgainstOther(Site at) {
        return opened(at)
                .or(() -> unless(Lambdas.flexible(at.left()), "refused.no-flexible-side", at))
                .or(() -> unless(!sameHead(at), "refused.same-free-variable", at));
    }

    private Optional<Message> flexFlex(Site at) {
        return opened(at).or(() -> unless(Lambdas.flexible(at.right()), "refused.not-flex-flex", at));
    }

    private static Var headOf(Site at) {
        return LambdaRules.flex(at.left());
    }

    private static boolean sameHead(Site at) {
        return Lambdas.head(at.left()).equals(Lambdas.head(at.right()));
    }

    private static boolean circular(Site at) {
        return Terms.occurs(headOf(at), at.right());
    }

    /** The bound variables that a flexible term is applied to. */
    List<Term> arguments(Term flexible) {
        return Lambdas.arguments(flexible).stream().map(canonical).toList();
    }

    Optional<Term> stray(Site at, boolean flexible) {
        return strays(at, flexible).stream().findFirst();
    }

    /** The flexible, or else the rigid, parts of the right side that have a local which the left side lacks. */
    List<Term> strays(Site at, boolean flexible) {
        List<Term> allowed = arguments(at.left());
        Predicate<Term> foreign = head -> Lambdas.isLocal(head) && !allowed.contains(head);
        List<Term> found = new ArrayList<>();
        Terms.visit(List.of(at.right()), part -> {
            boolean flex = Lambdas.flexible(part);
            if (flex == flexible
                    && (flex ? arguments(part).stream().anyMatch(foreign) : foreign.test(Lambdas.head(part)))) {
                found.add(part);
            }
            return !flex;
        });
        return found;
    }

    private Optional<Message> unless(boolean condition, String key, Site at) {
        return unless(condition, key, at.left(), at.right());
    }

    private Optional<Message> unless(boolean condition, String key, Term first, Term second) {
        return condition ? Optional.empty() : Optional.of(sentence(key, first, second));
    }

    private Message sentence(String key, Term first, Term second) {
        return Message.of(key, brief.term(first), brief.term(second));
    }
}
