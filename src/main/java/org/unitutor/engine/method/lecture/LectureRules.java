package org.unitutor.engine.method.lecture;

import java.util.List;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.method.syntactic.Failures;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The six rules, and the solver's way of choosing among them. */
final class LectureRules implements Calculus<State, Choice> {
    static final List<String> NAMES = List.of("delete", "eliminate", "swap", "decompose", "conflict", "check");

    /** What the punctuation and the action add to a row's terms. */
    private static final int ROW_OVERHEAD = 200;

    final Rule<State, Choice> delete = new Rule<>("delete", this::delete);
    final Rule<State, Choice> eliminate = new Rule<>("eliminate", this::eliminate);
    final Rule<State, Choice> swap = new Rule<>("swap", this::swap);
    final Rule<State, Choice> decompose = new Rule<>("decompose", this::decompose);
    final Rule<State, Choice> conflict = new Rule<>("conflict", this::conflict);
    final Rule<State, Choice> check = new Rule<>("check", this::check);

    private final Printer printer;
    private final Printer brief;

    LectureRules(Printer printer) {
        this.printer = printer;
        brief = printer.abridged();
    }

    /** {t ≡ t} ∪ P′; S ⟹ P′; S. */
    private Effect<State> delete(State state, Choice at) {
        if (!at.equation().trivial()) {
            return refused("sides-differ", at);
        }
        return Effect.next(state.replace(at, List.of()), Message.of("action.delete"), because("delete", at));
    }

    /** {X ≡ t} ∪ P′; S ⟹ P′σ; Sσ ∪ {σ}, where σ = [X ↦ t], if X is not in t. */
    private Effect<State> eliminate(State state, Choice at) {
        if (!(at.left() instanceof Var x)) {
            return refused("no-variable", at);
        }
        if (Terms.occurs(x, at.right())) {
            return refused(at.equation().trivial() ? "same-variable" : "occurs", at);
        }
        Substitution sigma = Substitution.of(x, at.right());
        return Effect.next(
                new State(sigma.apply(state.rest(at)), state.s().then(sigma)),
                Message.of(
                        "action.eliminate",
                        Message.of("action.substitute").marked(Mark.MEMBER),
                        Message.of("action.where", printer.substitution(sigma)).marked(Mark.MEMBER)),
                because("eliminate", at));
    }

    /** {t ≡ X} ∪ P′; S ⟹ {X ≡ t} ∪ P′; S, if t is no variable. */
    private Effect<State> swap(State state, Choice at) {
        if (at.left() instanceof Var || at.right() instanceof App) {
            return refused(at.left() instanceof Var ? "variable-left" : "no-variable", at);
        }
        return add(state, at, List.of(at.equation().flipped()), "swap");
    }

    /** {f(s₁…sₙ) ≡ f(t₁…tₙ)} ∪ P′; S ⟹ {s₁ ≡ t₁, …, sₙ ≡ tₙ} ∪ P′; S. */
    private Effect<State> decompose(State state, Choice at) {
        if (!(at.left() instanceof App s && at.right() instanceof App t)) {
            return refused("variable-side", at);
        }
        if (!s.sameHead(t)) {
            return Effect.refused(
                    "refused.heads-differ", Failures.conflict(s, t, printer).message());
        }
        return add(state, at, Equation.ofArguments(s, t), "decompose");
    }

    /** {f(s₁…sₘ) ≡ g(t₁…tₙ)} ∪ P′; S ⟹ fail, if f is not g or m is not n. */
    private Effect<State> conflict(State state, Choice at) {
        if (!(at.left() instanceof App s && at.right() instanceof App t)) {
            return refused("variable-side", at);
        }
        return s.sameHead(t) ? refused("same-head", at) : fail(Failures.conflict(s, t, printer));
    }

    /** {X ≡ t} ∪ P′; S ⟹ fail, if X is inside t. */
    private Effect<State> check(State state, Choice at) {
        if (!(at.left() instanceof Var x)) {
            return refused("no-variable", at);
        }
        if (at.equation().trivial() || !Terms.occurs(x, at.right())) {
            return refused(at.equation().trivial() ? "same-variable" : "not-inside", at);
        }
        return fail(Failures.occurs(x, at.right(), printer));
    }

    @Override
    public List<Rule<State, Choice>> rules() {
        return List.of(delete, eliminate, swap, decompose, conflict, check);
    }

    @Override
    public boolean solved(State state) {
        return state.p().isEmpty();
    }

    /** The first equation, and the one rule for its shape. Equal compound terms are taken apart, as in the lecture. */
    @Override
    public List<Move<State, Choice>> strategy(State state) {
        Choice first = new Choice(0, state.p().get(0));
        return List.of(new Move<>(ruleFor(first.equation()), first));
    }

    Rule<State, Choice> ruleFor(Equation equation) {
        if (equation.left() instanceof Var x) {
            return equation.trivial() ? delete : Terms.occurs(x, equation.right()) ? check : eliminate;
        }
        if (!(equation.right() instanceof App right)) {
            return swap;
        }
        return !right.sameHead((App) equation.left()) ? conflict : right.arity() == 0 ? delete : decompose;
    }

    /** P is shown twice, once whole and once in two parts, and the action repeats the equation. */
    @Override
    public long length(Step<State, Choice> step) {
        return 2 * Lengths.sum(step.before().p(), Equation::length)
                + step.focus().equation().length()
                + step.after().orElse(step.before()).s().length()
                + ROW_OVERHEAD;
    }

    private Effect<State> add(State state, Choice at, List<Equation> added, String rule) {
        return Effect.next(
                state.replace(at, added), Message.of("action.add", printer.equations(added)), because(rule, at));
    }

    private static Effect<State> fail(Failure failure) {
        return new Effect.Failed<>(failure, Message.of("action.fail", failure.message()));
    }

    private Message because(String rule, Choice at) {
        return Message.of("because." + rule, brief.term(at.left()), brief.term(at.right()));
    }

    private Effect<State> refused(String condition, Choice at) {
        return Effect.refused("refused." + condition, brief.term(at.left()), brief.term(at.right()));
    }
}
