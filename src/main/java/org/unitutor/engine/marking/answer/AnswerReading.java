package org.unitutor.engine.marking.answer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Var;

/** How a text is read. It depends on the problem's notation and names, and never on its solution. */
public record AnswerReading(Formula readAs, List<Message> notes) {
    private static final int MOST_SHOWN = 3;

    public static AnswerReading of(Formula readAs) {
        return new AnswerReading(readAs, List.of());
    }

    public static AnswerReading of(Answer answer, Printer printer) {
        if (answer instanceof Answer.Written written) {
            return new AnswerReading(printer.bindings(written.bindings()), written.notes());
        }
        Answer.NoUnifier claim = (Answer.NoUnifier) answer;
        List<Reason> reasons = claim.reasons();
        return new AnswerReading(
                reasons.isEmpty()
                        ? Message.of("read-as.no-unifier")
                        : Message.of("read-as.no-unifier-because", named(reasons)),
                claim.notes());
    }

    /** Bindings that are not judged, with the sorts that they give their variables. */
    public static AnswerReading of(Answer.Written written, Map<Var, App> sorts, Printer printer) {
        Formula bindings = asTyped(written, printer).readAs;
        return new AnswerReading(
                sorts.isEmpty() || !written.factors().isEmpty()
                        ? bindings
                        : withSorts(printer.bindings(written.bindings()), sorts, printer),
                written.notes());
    }

    public static Formula withSorts(Bindings bindings, Map<Var, App> sorts, Printer printer) {
        List<Solution.Sorted> sorted = sorts.entrySet().stream()
                .map(sort -> new Solution.Sorted(printer.term(sort.getKey()), Printer.sort(sort.getValue())))
                .toList();
        return new Solution(bindings, Solution.Form.SOLVED, sorted, List.of(), 0);
    }

    /** A composition is shown by its factors. Worked out, it would answer any question that asks to compose or to apply. */
    private static AnswerReading asTyped(Answer answer, Printer printer) {
        return answer instanceof Answer.Written written && !written.factors().isEmpty()
                ? new AnswerReading(
                        Formula.of(written.factors().stream()
                                .flatMap(factor -> Stream.of(" • ", printer.substitution(factor)))
                                .skip(1)
                                .toArray()),
                        written.notes())
                : of(answer, printer);
    }

    public static Formula named(List<Reason> reasons) {
        return Formula.list(reasons.stream()
                .map(reason -> Message.of("reason." + reason.id()))
                .toList());
    }

    /** The readings that a text allows. To pick the one that will count would be to judge them, so all are shown. */
    public static AnswerReading ofAll(List<? extends Answer> answers, Printer printer) {
        return anyOf(answers.stream().map(answer -> asTyped(answer, printer)).toList());
    }

    public static AnswerReading anyOf(List<AnswerReading> readings) {
        Map<Object, Formula> distinct = new LinkedHashMap<>();
        for (AnswerReading reading : readings) {
            distinct.putIfAbsent(
                    reading.readAs instanceof Message ? reading.readAs : reading.readAs.plain(), reading.readAs);
        }
        return distinct.size() == 1
                ? readings.get(0)
                : new AnswerReading(
                        distinct.values().stream()
                                .limit(MOST_SHOWN)
                                .reduce((first, second) ->
                                        Formula.of(first, Formula.BREAK, Message.of("read-as.or-else", second)))
                                .orElseThrow(),
                        List.of(Message.of("note.better-reading")));
    }

    /** The reply to a check that is {@link Marking#readOnly}. */
    public Judgement unjudged() {
        Message unjudged = Message.of("verdict.unjudged");
        return new Judgement(
                Verdict.UNDECIDED, unjudged, readAs, notes, new Evidence(unjudged, Map.of()), Optional.empty());
    }
}
