package org.unitutor.engine.rules;

import java.util.List;
import java.util.Map;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The six rules on a set of equations, as the lecture has them. Other methods change what is done with a binding. */
public class EquationRules implements Calculus<State, Choice> {

    public static final List<String> NAMES = List.of("delete", "eliminate", "swap", "decompose", "conflict", "check");

    /** What the punctuation and the action add to a row's terms. */
    private static final int ROW_OVERHEAD = 200;

    protected final Rule<State, Choice> delete = new Rule<>("delete", this::delete);
    protected final Rule<State, Choice> eliminate = new Rule<>("eliminate", this::eliminate);
    protected final Rule<State, Choice> swap = new Rule<>("swap", this::swap);
    public final Rule<State, Choice> decompose = new Rule<>("decompose", this::decompose);
    protected final Rule<State, Choice> conflict = new Rule<>("conflict", this::conflict);
    protected final Rule<State, Choice> check = new Rule<>("check", this::check);

    protected final Printer printer;
    protected final Printer brief;

    public EquationRules(Printer printer) {
        this.printer = printer;
        brief = printer.abridged();
    }

    /** {t ≡ t} ∪ P′; S ⟹ P′; S. */
    private Effect<State> delete(State state, Choice at) {
        return at.equation().trivial()
                ? replace(state, at, List.of(), because("delete", at))
                : refused("sides-differ", at);
    }

    /** Binds X to t in X ≡ t, if X is not in t. */
    private Effect<State> eliminate(State state, Choice at) {
        if (!(at.left() instanceof Var x)) {
            return refused("no-variable", at);
        }
        if (Terms.occurs(x, at.right())) {
            return refused(at.equation().trivial() ? "same-variable" : "occurs", at);
        }
        return bind(state, at, Substitution.of(x, at.right()));
    }

    /** {t ≡ X} ∪ P′; S ⟹ {X ≡ t} ∪ P′; S, if t is no variable. */
    private Effect<State> swap(State state, Choice at) {
        if (at.left() instanceof Var || at.right() instanceof App) {
            return refused(at.left() instanceof Var ? "variable-left" : "no-variable", at);
        }
        return replace(state, at, List.of(at.equation().flipped()), because("swap", at));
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
        return replace(state, at, Equation.ofArguments(s, t), because("decompose", at));
    }

    /** {f(s₁…sₘ) ≡ g(t₁…tₙ)} ∪ P′; S ⟹ fail, if f is not g or m is not n. */
    private Effect<State> conflict(State state, Choice at) {
        return Failures.conflictRule(at.equation(), printer);
    }

    /** {X ≡ t} ∪ P′; S ⟹ fail, if X is inside t. */
    private Effect<State> check(State state, Choice at) {
        return Failures.checkRule(at.equation(), printer);
    }

    /** {X ≡ t} ∪ P′; S ⟹ P′σ; Sσ ∪ {σ}, where σ = [X ↦ t]. */
    protected Effect<State> bind(State state, Choice at, Substitution sigma) {
        return Effect.next(
                new State(sigma.apply(state.rest(at)), state.s().then(sigma)),
                Message.of(
                        "action.eliminate",
                        Message.of("action.substitute").marked(Mark.MEMBER),
                        Message.of("action.where", printer.substitution(sigma)).marked(Mark.MEMBER)),
                because("eliminate", at));
    }

    /** The chosen equation gives way to these. */
    protected Effect<State> replace(State state, Choice at, List<Equation> added, Message reason) {
        Message action =
                added.isEmpty() ? Message.of("action.delete") : Message.of("action.add", printer.equations(added));
        return Effect.next(state.replace(at, added), action, reason);
    }

    @Override
    public List<Rule<State, Choice>> rules() {
        return List.of(delete, eliminate, swap, decompose, conflict, check);
    }

    @Override
    public boolean solved(State state) {
        return state.p().isEmpty();
    }

    /** The first equation, and the one rule for its shape. */
    @Override
    public List<Move<State, Choice>> strategy(State state) {
        Choice first = new Choice(0, state.p().get(0));
        return List.of(new Move<>(ruleFor(first.equation()), first));
    }

    /** Equal compound terms are taken apart, as in the lecture. */
    protected Rule<State, Choice> ruleFor(Equation equation) {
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

    /** Whether a binding stays among the equations, so that there is no S. */
    public boolean keepsSolved() {
        return false;
    }

    /** The bindings that have been applied to the state's equations. */
    public Substitution known(State state) {
        return state.s();
    }

    /** What there is to show of a state besides its equations and bindings, by id. */
    public Map<String, Formula> gauges(State state) {
        return Map.of();
    }

    /** The state to go on from when a student has written {@code written} for what the rules give as {@code given}. */
    public State adopt(State before, State given, State written) {
        return written;
    }

    protected final Message because(String rule, Choice at) {
        return Message.of("because." + rule, brief.term(at.left()), brief.term(at.right()));
    }

    protected final Effect<State> refused(String condition, Choice at) {
        return Failures.refused(condition, at.equation(), printer);
    }
}
