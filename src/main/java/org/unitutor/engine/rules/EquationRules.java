package org.unitutor.engine.rules;

import java.util.List;
import java.util.Map;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.UnificationRule.Bind;
import org.unitutor.engine.rules.UnificationRule.Conclusion;
import org.unitutor.engine.rules.UnificationRule.Replace;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;

/** The six rules on a problem P and a substitution S. Some methods change what is done with a binding. */
public abstract class EquationRules extends SyntacticCalculus<State> {
    protected EquationRules(Problem problem) {
        super(problem);
    }

    @Override
    public Effect<State> replace(State state, Site at, List<Equation> equations, Message reason) {
        Replace replace = new Replace(equations);
        return Effect.next(state.after(at.index(), replace).orElseThrow(), action(replace), reason);
    }

    @Override
    public Effect<State> bind(State state, Site at, Bind binding) {
        return Effect.next(state.after(at.index(), binding).orElseThrow(), action(binding), because("eliminate", at));
    }

    /** What the table's action column says about a conclusion that replaces or binds. */
    protected final Message action(Conclusion conclusion) {
        if (conclusion instanceof Bind binding) {
            Formula sigma = printer.substitution(Substitution.of(binding.variable(), binding.term()));
            return Message.of(
                    "action.eliminate",
                    Message.of("action.substitute").marked(Mark.MEMBER),
                    Message.of("action.where", sigma).marked(Mark.MEMBER));
        }
        List<Equation> added = ((Replace) conclusion).equations();
        return added.isEmpty() ? Message.of("action.delete") : Message.of("action.add", printer.equations(added));
    }

    @Override
    public List<Rule<State, Site>> rules() {
        return List.of(delete, eliminate, swap, decompose, conflict, check);
    }

    @Override
    public boolean solved(State state) {
        return state.p().isEmpty();
    }

    @Override
    public List<Move<State, Site>> strategy(State state) {
        Equation first = state.p().get(0);
        return List.of(new Move<>(rule(LectureAlgorithm.ruleFor(first)), Site.of(0, first)));
    }

    /** P is shown twice, once whole and once in two parts, and the action repeats the equation. */
    @Override
    public long length(Step<State, Site> step) {
        return 2 * Lengths.sum(step.before().p(), Equation::length)
                + step.focus().equation().length()
                + step.after().orElse(step.before()).s().length()
                + ROW_OVERHEAD;
    }

    public State start() {
        return new State(problem.equations(), Substitution.EMPTY);
    }

    /** Whether a binding stays among the equations, so that there is no S. */
    public boolean keepsSolved() {
        return false;
    }

    /** Whether a variable may be bound to a term that contains it. */
    public boolean allowsCycles() {
        return false;
    }

    /** The bindings that have been applied to the state's equations. */
    public Substitution known(State state) {
        return state.s();
    }

    /** What there is to show of a state besides its equations and bindings, by id. */
    public Map<String, Formula> extraParts(State state) {
        return Map.of();
    }

    /** The state to go on from when a student has written {@code written} for what the rules give as {@code given}. */
    public State adopt(State before, State given, State written) {
        return written;
    }
}
