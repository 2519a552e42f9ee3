package org.unitutor.engine.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.ObstacleFinder;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.rules.UnificationRule.Bind;
import org.unitutor.engine.rules.UnificationRule.Conclusion;
import org.unitutor.engine.rules.UnificationRule.DoesNotApply;
import org.unitutor.engine.rules.UnificationRule.Replace;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Var;

/**
 * The six rules as rules on a method's own state, with the words for why they apply, fail or refuse. The method says what
 * it means to replace an equation, and to bind a variable.
 */
public abstract class SyntacticCalculus<S> implements Calculus<S, Site> {
    /** The names of the six rules. */
    public static final List<String> SIX =
            Arrays.stream(UnificationRule.values()).map(Ids::of).toList();

    /** What the punctuation and the action add to a row's terms. */
    protected static final int ROW_OVERHEAD = 200;

    protected final Rule<S, Site> delete = lifted(UnificationRule.DELETE);
    protected final Rule<S, Site> eliminate = lifted(UnificationRule.ELIMINATE);
    protected final Rule<S, Site> swap = lifted(UnificationRule.SWAP);
    protected final Rule<S, Site> decompose = lifted(UnificationRule.DECOMPOSE);
    protected final Rule<S, Site> conflict = lifted(UnificationRule.CONFLICT);
    protected final Rule<S, Site> check = lifted(UnificationRule.CHECK);

    public final Problem problem;
    public final Printer printer;

    /** The printer for sentences, which cuts long terms short. */
    public final Printer brief;

    protected SyntacticCalculus(Problem problem) {
        this.problem = problem;
        printer = problem.printer();
        brief = printer.abridged();
    }

    /** The step in which these equations take the place of the chosen one. */
    public abstract Effect<S> replace(S state, Site at, List<Equation> equations, Message reason);

    /** The step in which the chosen equation binds its variable. */
    public abstract Effect<S> bind(S state, Site at, Bind binding);

    /** Applies one of the six rules. A method overrides this to add side conditions of its own. */
    protected Effect<S> apply(UnificationRule rule, S state, Site at) {
        return carryOut(rule.apply(at.left(), at.right()), state, at, Ids.of(rule));
    }

    /** {@code reason} names the sentence that says why equations may be replaced. */
    protected final Effect<S> carryOut(Conclusion conclusion, S state, Site at, String reason) {
        if (conclusion instanceof Replace replace) {
            return replace(state, at, replace.equations(), because(reason, at));
        }
        if (conclusion instanceof Bind binding) {
            return bind(state, at, binding);
        }
        if (conclusion == DoesNotApply.HEADS_DIFFER) {
            return Effect.refused("refused.heads-differ", failure(at).message());
        }
        return conclusion instanceof DoesNotApply condition
                ? refused(Ids.of(condition), at)
                : Failures.fail(failure(at));
    }

    /** Why an equation fails that has a conflict or a cycle. */
    protected final Failure failure(Site at) {
        return at.left() instanceof Var x
                ? Failures.occurs(x, at.right(), printer)
                : Failures.conflict((App) at.left(), (App) at.right(), printer);
    }

    private Rule<S, Site> lifted(UnificationRule rule) {
        return new Rule<>(Ids.of(rule), (state, at) -> apply(rule, state, at));
    }

    protected final Rule<S, Site> rule(UnificationRule rule) {
        return switch (rule) {
            case DELETE -> delete;
            case ELIMINATE -> eliminate;
            case SWAP -> swap;
            case DECOMPOSE -> decompose;
            case CONFLICT -> conflict;
            case CHECK -> check;
        };
    }

    /** The reasons for failure that a student may rightly see in these equations. */
    public Set<Obstacle> obstacles(List<Equation> equations) {
        return ObstacleFinder.of(equations);
    }

    /**
     * The numbers of the other ways, as good as the solver's, in which a student may write the result of this move. A rule
     * finds the number in {@link Site#branch}.
     */
    protected IntStream variants(S state, Move<S, Site> move) {
        return IntStream.empty();
    }

    /** The move's step, in each way that a student may write it. */
    public final Stream<Step<S, Site>> inEveryVariant(S state, Move<S, Site> move) {
        return move.first(state).stream()
                .flatMap(usual -> Stream.concat(
                        Stream.of(usual),
                        variants(state, move)
                                .mapToObj(number ->
                                        new Move<>(move.rule(), move.focus().numbered(number)))
                                .flatMap(variant -> variant.first(state).stream())));
    }

    protected final Message because(String rule, Site at) {
        return Message.of("because." + rule, brief.term(at.left()), brief.term(at.right()));
    }

    /** The side condition {@code refused.<condition>}, about the two sides of the equation. */
    protected final Effect<S> refused(String condition, Site at) {
        return Effect.refused("refused." + condition, brief.term(at.left()), brief.term(at.right()));
    }
}
