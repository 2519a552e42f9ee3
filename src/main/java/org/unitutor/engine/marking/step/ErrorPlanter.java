package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.EquationTable;

/** Typical mistakes as rules, which the solver never sees. They plant one wrong step in a trace. */
public final class ErrorPlanter {
    private final Problem problem;
    private final EquationRules rules;
    private final Printer printer;

    public ErrorPlanter(Problem problem, EquationRules rules) {
        this.problem = problem;
        this.rules = rules;
        printer = problem.printer();
    }

    /** Empty if no step of this trace can go wrong in a way that the checker would name. */
    public Optional<FlawedTrace> plant(Derivation<State, Choice> sound, Budget budget, Dice dice) {
        List<Step<State, Choice>> steps =
                sound.nodes().stream().map(Derivation.Node::step).toList();
        Map<Mistake, List<FlawedTrace>> found = new EnumMap<>(Mistake.class);
        for (int i = 0;
                i < steps.size() && BindingMistakes.small(steps.get(i).before().all());
                i++) {
            Step<State, Choice> right = steps.get(i);
            List<MoveText> before = steps.subList(0, i).stream()
                    .map(step -> MoveText.of(equation(step), step.rule()))
                    .toList();
            for (Step<State, Choice> wrong : wrongSteps(right)) {
                State after = wrong.after().orElseThrow();
                EquationRow row = new EquationRow.Next(
                        after.p(), Answer.Written.of(after.s().equations()), Set.of());
                Attempt attempt = new Attempt(Optional.of(right.focus().equation()), Optional.empty(), List.of(row));
                Optional<Diagnosis> diagnosis = new StepChecker(problem, rules, right.before())
                        .check(attempt, false)
                        .report()
                        .diagnosis();
                Derivation<State, Choice> rest = Search.run(rules, after, budget, 1);
                if (diagnosis.isPresent() && rest.nodes().stream().noneMatch(node -> rebinds(node.step()))) {
                    List<Step<State, Choice>> head = Stream.concat(
                                    steps.stream().limit(i), Stream.of(wrong))
                            .toList();
                    Trace trace = new EquationTable(problem, rules)
                            .unmarked(Derivation.branch(sound.start(), head).then(rest));
                    found.computeIfAbsent(diagnosis.get().mistake(), mistake -> new ArrayList<>())
                            .add(new FlawedTrace(
                                    trace,
                                    before,
                                    equation(right),
                                    diagnosis.get(),
                                    EquationSteps.outcome(right, rules, printer)));
                }
            }
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(dice.pick(dice.pick(List.copyOf(found.values()))));
    }

    private List<Step<State, Choice>> wrongSteps(Step<State, Choice> right) {
        State state = right.before();
        Choice at = right.focus();
        List<Step<State, Choice>> wrong = new ArrayList<>();
        if (at.left() instanceof App s && at.right() instanceof App t && s.arity() > 0 && t.arity() > 0) {
            List<Term> reversed = new ArrayList<>(t.args());
            Collections.reverse(reversed);
            List<Equation> added = Equation.ofArguments(s, s.sameHead(t) ? t.with(reversed) : t);
            wrong.add(step(
                    right,
                    rules.decompose,
                    Message.of("action.add", printer.equations(added)),
                    state.replace(at, added)));
        }
        right.after().ifPresent(after -> {
            List<State> results = new ArrayList<>();
            if (right.rule().equals("eliminate")) {
                Map<Var, Term> stale = new LinkedHashMap<>(after.s().bindings());
                stale.putAll(state.s().bindings());
                results.add(new State(state.rest(at), after.s()));
                results.add(new State(after.p(), new Substitution(stale)));
            }
            if (!state.rest(at).isEmpty()) {
                results.add(new State(after.p().subList(0, after.p().size() - 1), after.s()));
            }
            results.forEach(result -> wrong.add(step(right, right.move().rule(), right.action(), result)));
        });
        return wrong;
    }

    /** A later step that binds a variable a second time would be a second fault. */
    private static boolean rebinds(Step<State, Choice> step) {
        return step.rule().equals("eliminate")
                && !Collections.disjoint(
                        step.before().s().domain(),
                        Terms.variables(Equation.sides(List.of(step.focus().equation()))));
    }

    private static Step<State, Choice> step(
            Step<State, Choice> right, Rule<State, Choice> rule, Message action, State after) {
        return new Step<>(
                right.before(), new Move<>(rule, right.focus()), action, action, Optional.of(after), Optional.empty());
    }

    private String equation(Step<State, Choice> step) {
        return printer.equation(step.focus().equation()).plain();
    }
}
