package org.unitutor.engine.marking.step.goal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.SetReader;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Var;

/**
 * One reading of the next P and S of a search, as a student has typed them.
 *
 * @param s the bindings, or nothing if "fail" stands in their place
 * @param sorts those that the row gives its variables
 */
record WrittenGoal(List<? extends Constraint> p, Optional<Answer.Written> s, Map<Var, App> sorts) {
    private static final Pattern WHERE = Pattern.compile("(?i)\\bwhere\\b");

    static List<WrittenGoal> readings(TypedMove move, List<? extends Constraint> p, GoalRules rules, Goal goal) {
        Problem problem = rules.problem;
        List<WrittenGoal> readings = new ArrayList<>(withSorts(move, p, rules));
        if (readings.isEmpty()) {
            for (Answer answer : move.substitution(problem)) {
                Optional<Answer.Written> bindings = answer instanceof Answer.Written written
                        ? Optional.of(SetReader.defined(written, problem))
                        : Optional.empty();
                readings.add(new WrittenGoal(p, bindings, Map.of()));
            }
        }
        return readings.stream()
                .flatMap(reading -> Stream.of(reading, reading.declaringInP(goal, problem)))
                .distinct()
                .toList();
    }

    /** The readings of an S that gives sorts after "where". There are none if it gives no sorts. */
    static List<WrittenGoal> withSorts(TypedMove move, List<? extends Constraint> p, GoalRules rules) {
        String s = requireNonNullElse(move.text().s(), "");
        List<WrittenGoal> readings = new ArrayList<>();
        if (rules.hasSortConstraints() && WHERE.matcher(s).find()) {
            SetReader.read(move.field() + ".s", s, rules.problem, null).stream()
                    .filter(set -> set.members().size() == 1)
                    .map(set -> set.members().get(0))
                    .forEach(member -> member.readings()
                            .forEach(bindings ->
                                    readings.add(new WrittenGoal(p, Optional.of(bindings), member.sorts()))));
        }
        return readings;
    }

    /** How its S is read. */
    AnswerReading shown(Printer printer) {
        return AnswerReading.of(s.orElseThrow(), sorts, printer);
    }

    /** The reading in which W : s in P gives the new variable W its sort, and is no constraint. */
    private WrittenGoal declaringInP(Goal goal, Problem problem) {
        Set<Var> old = goal.variables();
        Map<Var, App> declared = new LinkedHashMap<>(sorts);
        List<Constraint> rest = new ArrayList<>();
        for (Constraint constraint : p) {
            if (!(constraint instanceof SortConstraint sorted
                    && sorted.term() instanceof Var variable
                    && !old.contains(variable)
                    && !problem.has(variable)
                    && declared.putIfAbsent(variable, sorted.sort()) == null)) {
                rest.add(constraint);
            }
        }
        return new WrittenGoal(rest, s, declared);
    }
}
