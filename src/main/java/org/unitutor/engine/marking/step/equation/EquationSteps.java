package org.unitutor.engine.marking.step.equation;

import static java.util.Objects.requireNonNull;
import static org.unitutor.engine.marking.mistake.WrittenState.unordered;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.BuggyRules;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.mistake.WrongRow;
import org.unitutor.engine.marking.step.Attempt;
import org.unitutor.engine.marking.step.FailureRow;
import org.unitutor.engine.marking.step.NamedRule;
import org.unitutor.engine.marking.step.PlantingDomain;
import org.unitutor.engine.marking.step.RowPolicy;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.marking.step.TypedRow;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * A student's steps on a set of equations, in any order.
 *
 * @param detectors the typical mistakes to look for
 */
public record EquationSteps(EquationRules rules, Set<MistakeDetector> detectors) implements PlantingDomain<State> {
    /** The mistakes in a row that has finite terms and fully applied bindings. */
    public static final Set<MistakeDetector> USUAL_MISTAKES = Set.copyOf(EnumSet.complementOf(EnumSet.of(
            MistakeDetector.DROPPED_BINDING, MistakeDetector.UNRESOLVED_CHAIN, MistakeDetector.VARIABLE_AS_CONSTANT)));

    /** The rules that take an equation as it stands. The others look for a variable on either side. */
    private static final Set<String> UNTURNED = Set.of("delete", "swap", "decompose", "conflict");

    @Override
    public Attempt<State, Site> read(TypedMove move, State state) {
        Optional<Equation> named = move.equation(rules.problem);
        Optional<NamedRule<Site>> rule = move.rule(rules);
        List<TypedRow<State, Site>> rows = move.rows(rules.problem, claim -> failure(state, claim), p -> {
            List<Equation> next = nextP(move, p);
            return s -> new EquationRow(this, state, written(next, s));
        });
        Optional<Site> place = named.flatMap(equation -> find(equation, state.p(), rules.problem));
        return named.isPresent() && place.isEmpty()
                ? Attempt.nowhere(Message.of(
                        "move.no-such-equation",
                        rules.brief.equation(named.get()),
                        rules.brief.equations(state.p()),
                        setName()))
                : new Attempt<>(place, rule, rows);
    }

    @Override
    public Map<String, Formula> parts(TypedMove move) {
        Map<String, Formula> parts = move.parts(rules, p -> rules.brief.equations(nextP(move, p)));
        String s = move.text().s();
        return rules.keepsSolved() && parts.containsKey("s") && (s == null || s.isBlank())
                ? Map.of("p", requireNonNull(parts.get("p")))
                : parts;
    }

    private List<Equation> nextP(TypedMove move, String typed) {
        if (!rules.keepsSolved()) {
            move.requireSubstitution();
        }
        return new PartReader(rules.problem).equations(move.field() + ".p", typed);
    }

    /** Where there is no S, any bindings that are given apart are solved equations. */
    private WrittenState written(List<Equation> p, Answer.Written s) {
        WrittenState typed = new WrittenState(p, s, rules.problem.anonymous());
        return rules.keepsSolved()
                ? new WrittenState(
                        typed.all().stream().distinct().toList(), Answer.Written.of(List.of()), typed.anonymous())
                : typed;
    }

    /** The equation in P, in the direction in which it was typed. A typed {@code _} fits any anonymous variable. */
    public static Optional<Site> find(Equation typed, List<Equation> p, Problem problem) {
        UnaryOperator<Term> blank = new Replacer(v ->
                problem.anonymous().contains(v) || (!problem.has(v) && v.name().startsWith("_")) ? new Var("_") : v);
        for (UnaryOperator<Term> view : List.of(UnaryOperator.<Term>identity(), blank)) {
            List<Equation> seen = p.stream().map(equation -> equation.map(view)).toList();
            int same = seen.indexOf(typed.map(view));
            int index = same >= 0 ? same : seen.indexOf(typed.map(view).flipped());
            if (index >= 0) {
                return Optional.of(
                        Site.of(index, same >= 0 ? p.get(index) : p.get(index).flipped()));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<Site> places(State state) {
        return Site.all(state.p());
    }

    /** P is a set, so a repeated equation may also go all at once. */
    @Override
    public Stream<Step<State, Site>> stepsAt(State state, Site place) {
        int index = place.index();
        Equation equation = state.p().get(index);
        Set<Term> chosen = unordered(equation);
        List<Equation> once = IntStream.range(0, state.p().size())
                .filter(i -> i == index || !unordered(state.p().get(i)).equals(chosen))
                .mapToObj(state.p()::get)
                .toList();
        Stream<Step<State, Site>> single = exactly(state, Site.of(index, equation));
        if (once.size() == state.p().size()) {
            return single;
        }
        return Stream.concat(
                single,
                exactly(new State(once, state.s()), Site.of(once.indexOf(equation), equation))
                        .map(step -> new Step<>(
                                state,
                                new Move<>(
                                        step.move().rule(),
                                        Site.of(index, step.focus().equation())),
                                step.action(),
                                step.reason(),
                                step.after(),
                                step.failure())));
    }

    /** A swap needs the equation as it stands. The other rules take it either way round. */
    private Stream<Step<State, Site>> exactly(State state, Site at) {
        boolean turns = at.right() instanceof Var && !at.equation().trivial();
        return rules.rules().stream()
                .flatMap(rule -> (turns && !rule.name().equals("swap") ? Stream.of(at, at.flipped()) : Stream.of(at))
                        .map(site -> new Move<>(rule, site)))
                .flatMap(move -> rules.inEveryVariant(state, move));
    }

    @Override
    public List<Move<State, Site>> moves(State state, Site place, NamedRule<Site> rule) {
        return List.of(new Move<>(
                rules.named(rule.name()), UNTURNED.contains(rule.name()) ? standing(state, place) : place.facing()));
    }

    @Override
    public Optional<Diagnosis> misapplied(State state, Site place, String rule) {
        return new BindingMistakes(rules.problem)
                .wrongRule(standing(state, place).equation(), rule)
                .filter(found -> !rules.allowsCycles() || found.mistake() != Mistake.MISSED_OCCURS_CHECK);
    }

    static Site standing(State state, Site place) {
        return Site.of(place.index(), state.p().get(place.index()));
    }

    @Override
    public boolean silent(Step<State, Site> step) {
        return step.rule().equals("swap") || step.rule().equals("delete");
    }

    @Override
    public Object key(State state) {
        return List.of(unordered(state.p()), state.s());
    }

    @Override
    public long length(State state) {
        return state.length();
    }

    @Override
    public RowPolicy policy() {
        return RowPolicy.TABLE;
    }

    String setName() {
        return rules.keepsSolved() ? "G" : "P";
    }

    @Override
    public TypedRow<State, Site> row(State before, State after) {
        return new EquationRow(this, before, WrittenState.of(after));
    }

    @Override
    public TypedRow<State, Site> failure(State before, Answer.NoUnifier claim) {
        return new FailureRow<>(
                rules,
                claim,
                Optional.of(before.all()),
                (places, rule) -> MistakeDetector.first(
                        detectors,
                        WrongRow.failing(
                                rules.problem,
                                before,
                                places.stream().map(at -> standing(before, at)).toList(),
                                rule.equals(Optional.of("check")) ? List.of(Reason.OCCURS) : claim.reasons())));
    }

    @Override
    public BuggyRules<State> buggyRules() {
        return new BuggyRules<>(
                rules,
                state -> Equation.sides(state.p()),
                State::s,
                (sides, s) -> new State(
                        IntStream.range(0, sides.size() / 2)
                                .mapToObj(i -> new Equation(sides.get(2 * i), sides.get(2 * i + 1)))
                                .toList(),
                        s));
    }

    /** It binds a variable a second time, or to a term with a bound variable. */
    @Override
    public boolean looksWrong(Step<State, Site> step) {
        return step.rule().equals("eliminate")
                && !Collections.disjoint(
                        step.before().s().domain(),
                        Terms.variables(step.focus().equation().terms()));
    }
}
