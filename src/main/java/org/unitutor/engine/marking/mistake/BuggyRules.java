package org.unitutor.engine.marking.mistake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Typical mistakes as rules, which the solver never sees. Each takes a right step, and gives the wrong steps that someone
 * with that habit takes instead. The idea is Brown and Burton's (Diagnostic Models for Procedural Bugs, 1978).
 *
 * @param terms a state's terms: the members of its set, or both sides of each equation
 * @param bindings a state's substitution
 * @param state the state with these terms and this substitution
 */
public record BuggyRules<S>(
        SyntacticCalculus<S> rules,
        Function<S, List<Term>> terms,
        Function<S, Substitution> bindings,
        BiFunction<List<Term>, Substitution, S> state) {
    /** f(s₁…sₙ) ≡ f(t₁…tₙ) ⟹ s₁ ≡ tₙ, …, sₙ ≡ t₁. */
    List<Step<S, Site>> reverseArguments(Step<S, Site> right) {
        if (!(right.focus().left() instanceof App s && right.focus().right() instanceof App t && s.sameHead(t))) {
            return List.of();
        }
        List<Term> reversed = new ArrayList<>(t.args());
        Collections.reverse(reversed);
        return decomposing(right, s, t.with(reversed));
    }

    /** f(s₁…sₘ) ≡ g(t₁…tₙ) ⟹ s₁ ≡ t₁, …, as far as both have arguments. */
    List<Step<S, Site>> ignoreConflict(Step<S, Site> right) {
        Site at = right.focus();
        return Decomposition.conflict(at.equation())
                ? decomposing(right, (App) at.left(), (App) at.right())
                : List.of();
    }

    private List<Step<S, Site>> decomposing(Step<S, Site> right, App s, App t) {
        return s.arity() == 0 || t.arity() == 0
                ? List.of()
                : under(
                        "decompose",
                        right,
                        rules.replace(right.before(), right.focus(), Equation.ofArguments(s, t), right.reason()));
    }

    /** X ≡ t binds X, though it occurs in t. */
    List<Step<S, Site>> skipOccursCheck(Step<S, Site> right) {
        Site at = right.focus();
        return right.rule().equals("check")
                ? under(
                        "eliminate",
                        right,
                        rules.bind(right.before(), at, new UnificationRule.Bind((Var) at.left(), at.right())))
                : List.of();
    }

    /** The binding goes into S, and is not applied to P′. */
    List<Step<S, Site>> leavePUnchanged(Step<S, Site> right) {
        return rebinding(right, after -> {
            List<Term> rest = new ArrayList<>(terms.apply(right.before()));
            rest.subList(2 * right.focus().index(), 2 * right.focus().index() + 2)
                    .clear();
            return List.of(state.apply(rest, bindings.apply(after)));
        });
    }

    /** The binding goes into S, and is not applied to the bindings that are there. */
    List<Step<S, Site>> leaveSUnchanged(Step<S, Site> right) {
        return rebinding(right, after -> {
            Map<Var, Term> stale = new LinkedHashMap<>(bindings.apply(after).bindings());
            stale.putAll(bindings.apply(right.before()).bindings());
            return List.of(state.apply(terms.apply(after), new Substitution(stale)));
        });
    }

    /** The binding is applied to every term but one. */
    List<Step<S, Site>> leaveOneTermUnchanged(Step<S, Site> right) {
        return rebinding(right, after -> {
            Site at = right.focus();
            List<Term> old = terms.apply(right.before());
            List<Term> applied =
                    new ArrayList<>(old.stream().map(sigma(at)::apply).toList());
            if (terms.apply(after).contains(at.left())) {
                // The equation stays, as X ≡ t.
                applied.set(2 * at.index(), at.left());
            }
            return IntStream.range(0, old.size())
                    .filter(i -> !applied.get(i).equals(old.get(i)))
                    .mapToObj(i -> {
                        List<Term> missed = new ArrayList<>(applied);
                        missed.set(i, old.get(i));
                        return state.apply(missed, bindings.apply(after));
                    })
                    .toList();
        });
    }

    /** The new binding takes the place of the earlier ones. */
    List<Step<S, Site>> dropBindings(Step<S, Site> right) {
        return rebinding(right, after -> List.of(state.apply(terms.apply(after), sigma(right.focus()))));
    }

    /** The last equation is not copied into the next row. */
    List<Step<S, Site>> dropEquation(Step<S, Site> right) {
        return right.after().filter(any -> terms.apply(right.before()).size() > 2).stream()
                .map(after -> {
                    List<Term> sides = terms.apply(after);
                    return giving(right, state.apply(sides.subList(0, sides.size() - 2), bindings.apply(after)));
                })
                .toList();
    }

    /** X ≡ t fails the occurs check, because t has some other variable. */
    List<Step<S, Site>> failOccursCheck(Step<S, Site> right) {
        Site at = right.focus();
        return right.rule().equals("eliminate") && !at.right().ground()
                ? under("check", right, Failures.fail(Failures.occurs((Var) at.left(), at.right(), rules.printer)))
                : List.of();
    }

    /** X ≡ t is a conflict, because the two look different. */
    List<Step<S, Site>> clashWithVariable(Step<S, Site> right) {
        Site at = right.focus();
        Message why = Message.of("failure.differ", rules.brief.term(at.left()), rules.brief.term(at.right()));
        return right.rule().equals("eliminate")
                ? under("conflict", right, Failures.fail(new Failure(Obstacle.CLASH.id(), why)))
                : List.of();
    }

    /** If the step binds a variable, the steps that say the same and give these other states. */
    private List<Step<S, Site>> rebinding(Step<S, Site> right, Function<S, List<S>> others) {
        return right.after().filter(any -> right.rule().equals("eliminate")).stream()
                .flatMap(after -> others.apply(after).stream())
                .map(after -> giving(right, after))
                .toList();
    }

    private Step<S, Site> giving(Step<S, Site> right, S after) {
        return new Step<>(
                right.before(), right.move(), right.action(), right.action(), Optional.of(after), Optional.empty());
    }

    /** The step with this effect, under the name of a sound rule. Its reason only repeats its action. */
    private List<Step<S, Site>> under(String name, Step<S, Site> right, Effect<S> effect) {
        return new Move<>(new Rule<S, Site>(name, (before, at) -> effect), right.focus())
                .first(right.before()).stream()
                        .map(step -> new Step<>(
                                step.before(), step.move(), step.action(), step.action(), step.after(), step.failure()))
                        .toList();
    }

    private static Substitution sigma(Site at) {
        return Substitution.of((Var) at.left(), at.right());
    }
}
