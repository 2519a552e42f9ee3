package org.unitutor.engine.method.lecture;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Answer;
import org.unitutor.engine.notation.AnswerReader;
import org.unitutor.engine.notation.PartReader;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.term.Equation;

/**
 * A move, read and placed in P.
 *
 * @param named the equation that the student named, as typed
 * @param rows the readings of the typed P and S; none if the student only named a rule
 */
record Attempt(Optional<Equation> named, Optional<String> rule, List<Row> rows) {
    private static final Pattern BLANK = Pattern.compile("(?<![\\p{L}\\p{N}_])_(?![\\p{L}\\p{N}_])");

    /** Faults are reported in the fields {@code <field>.equation}, {@code <field>.p} and so on. */
    static Attempt read(String field, MoveText move, Problem problem) {
        PartReader reader = new PartReader(problem);
        Optional<Equation> named =
                Optional.ofNullable(move.equation()).map(text -> reader.equation(field + ".equation", text));
        Optional<String> rule =
                Optional.ofNullable(move.rule()).map(name -> name.strip().toLowerCase(Locale.ROOT));
        if (rule.isPresent() && !LectureRules.NAMES.contains(rule.get())) {
            throw Unreadable.of(field + ".rule", "rule", rule.get(), String.join(", ", LectureRules.NAMES));
        }
        if (!move.whole()) {
            throw Unreadable.of(field, "move");
        }
        return new Attempt(named, rule, move.p() == null ? List.of() : rows(field, move.p(), move.s(), problem));
    }

    private static List<Row> rows(String field, String p, @Nullable String s, Problem problem) {
        PartReader reader = new PartReader(problem);
        Optional<Answer.NoUnifier> failure = reader.failure(field + ".p", p);
        if (failure.isPresent()) {
            return List.of(new Row.Failed(failure.get().reasons()));
        }
        if (s == null) {
            throw Unreadable.of(field, "move");
        }
        List<Equation> next = reader.equations(field + ".p", p);
        if (!problem.anonymous().isEmpty() && BLANK.matcher(p + " " + s).find()) {
            throw Unreadable.of(field + (BLANK.matcher(p).find() ? ".p" : ".s"), "anonymous");
        }
        return AnswerReader.read(field + ".s", s.isBlank() ? "[]" : s, problem, null).stream()
                .<Row>map(answer -> answer instanceof Answer.Written written
                        ? new Row.Next(next, written, problem.anonymous())
                        : new Row.Failed(((Answer.NoUnifier) answer).reasons()))
                .toList();
    }
}
