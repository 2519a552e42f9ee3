package org.unitutor.exercise.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Find the wrong step in a trace, and correct it. Any legal step on that row's equation is a correction. */
public record FindErrorQuestion(DerivationTask task, FlawedTrace flaw) implements Question {
    private static final String ROW = "row";
    private static final Convention ROW_BINDINGS = new Convention(Convention.Purpose.ROW, null);
    /** The credit for the right row without the right correction. */
    private static final double FOUND = 0.5;

    @Override
    public QuestionContent content() {
        Stream<InputField> correction = typedParts().stream()
                .map(part -> InputField.formula(
                        part, Message.of("derive." + task.query().method() + ".typed." + part)));
        return QuestionContent.of(
                        namesPAndS() ? "find-error" : "find-error-in-any-trace",
                        Map.of(),
                        Stream.concat(Stream.of(rowInput()), correction).toArray(InputField[]::new))
                .about(flaw.trace());
    }

    private InputField rowInput() {
        List<InputField.InputOption> numbers = flaw.trace().rows().stream()
                .map(row -> new InputField.InputOption(
                        Integer.toString(row.id()), Formula.text(Integer.toString(row.id()))))
                .toList();
        return new InputField(ROW, Message.of("input.row"), InputField.InputType.ONE, numbers);
    }

    /** The parts that make up a typed row under this method: {@code p}, and perhaps {@code s}. */
    private List<String> typedParts() {
        return task.progress(List.of())
                .orThrow(InvalidQuestionException::new)
                .desk()
                .typed();
    }

    /** Whether the sentences can speak of the trace's columns P and S. */
    private boolean namesPAndS() {
        return flaw.trace().columns().containsAll(List.of("p", "s"));
    }

    @Override
    public Optional<AnswerReading> reading(String input, String text) {
        Problem problem = problem();
        Printer printer = problem.printer().abridged();
        PartReader reader = new PartReader(problem);
        return Unreadable.unless(() -> reader.failure(input, text)
                .map(claim -> AnswerReading.of(claim, printer))
                .orElseGet(() -> {
                    if (input.equals("s")) {
                        return AnswerReading.ofAll(reader.bindings(input, text, ROW_BINDINGS), printer);
                    }
                    return AnswerReading.of(
                            flaw.trace().columns().contains("equation")
                                    ? printer.equations(reader.equations(input, text))
                                    : new FormulaSet(reader.terms(input, text).stream()
                                            .map(printer::term)
                                            .toList()));
                }));
    }

    private Problem problem() {
        return ProblemReader.read(task.query().text(), task.tutor().limits().text());
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() -> response.picked(rowInput()).iterator().next()).then(row -> {
            if (Integer.parseInt(row) != flaw.row()) {
                return new Reply.Done<>(Feedback.of(
                        Feedback.Grade.WRONG,
                        Message.of(namesPAndS() ? "feedback.row-is-sound" : "feedback.step-is-sound", row),
                        List.of()));
            }
            List<String> parts = typedParts();
            if (parts.stream().map(response::text).allMatch(String::isBlank)) {
                return new Reply.Done<>(Feedback.of(
                                Feedback.Grade.OPEN,
                                Message.of(namesPAndS() ? "feedback.now-write-p-and-s" : "feedback.now-correct", row),
                                List.of())
                        .earning("unfinished", FOUND));
            }
            List<MoveText> moves = new ArrayList<>(flaw.before());
            moves.add(new MoveText(
                    flaw.equation(), null, response.text("p"), parts.contains("s") ? response.text("s") : null));
            return task.progress(moves)
                    .fold(
                            progress -> new Reply.Done<>(
                                    markCorrection(progress.moves().get(flaw.row() - 1))),
                            fault -> new Reply.Refused<>(fault.inLastPart()));
        });
    }

    private Feedback markCorrection(MoveReport report) {
        return report.accepted()
                ? Feedback.of(true, List.of(flaw.diagnosis().message()))
                : Feedback.of(
                                Feedback.Grade.WRONG,
                                Message.of("feedback.row-found", flaw.row(), report.message()),
                                List.of())
                        .with(Optional.empty(), report.diagnosis())
                        .earning("incorrect", FOUND);
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(
                List.of(Message.of("worked.flaw", flaw.row(), flaw.diagnosis().message(), flaw.mended())));
    }
}
