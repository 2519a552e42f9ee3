package org.unitutor.exercise.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Trace;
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

    /** The correction is read whichever row is picked. */
    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        return Reply.of(() ->
                        Integer.parseInt(response.picked(rowInput()).iterator().next()))
                .then(row -> {
                    List<String> parts = typedParts();
                    if (parts.stream().map(response::text).allMatch(String::isBlank)) {
                        return new Reply.Done<>(Feedback.stored(AnswerReading.of(Message.of("read-as.row", row))));
                    }
                    return task.readRow(new MoveText(
                                    null, null, response.text("p"), parts.contains("s") ? response.text("s") : null))
                            .map(read -> Feedback.stored(AnswerReading.of(DeriveQuestion.numbered(row, read))));
                });
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() -> response.picked(rowInput()).iterator().next()).then(picked -> {
            int row = Integer.parseInt(picked);
            boolean whereItShows = row == flaw.row() + 1 && showsInNextRow();
            if (row != flaw.row() && !whereItShows) {
                return new Reply.Done<>(Feedback.of(
                        Feedback.Grade.WRONG,
                        Message.of("feedback.other-row", row),
                        List.of(Message.of(
                                row < flaw.row() ? "feedback.error-is-below" : "feedback.error-is-above", row))));
            }
            List<String> parts = typedParts();
            if (parts.stream().map(response::text).allMatch(String::isBlank)) {
                Message found =
                        Message.of(whereItShows ? "feedback.found-result" : "feedback.found-step", flaw.row(), row);
                return new Reply.Done<>(Feedback.of(
                                Feedback.Grade.OPEN,
                                Message.of(namesPAndS() ? "feedback.now-write-p-and-s" : "feedback.now-correct", found),
                                List.of())
                        .earning("unfinished", FOUND));
            }
            String s = parts.contains("s") ? response.text("s") : null;
            Reply<MoveReport> report = replay(response.text("p"), s);
            if (whereItShows
                    && s != null
                    && report.done().filter(MoveReport::accepted).isEmpty()
                    && isNextRowsS(s)) {
                report = replay(response.text("p"), soundS(flaw.row()).orElseThrow());
            }
            boolean lacksS = s != null
                    && s.isBlank()
                    && soundS(flaw.row())
                            .filter(sound -> replay(response.text("p"), sound)
                                    .done()
                                    .filter(MoveReport::accepted)
                                    .isPresent())
                            .isPresent();
            return report.map(verdict -> lacksS && !verdict.accepted()
                    ? Feedback.of(Feedback.Grade.OPEN, Message.of("feedback.now-write-s"), List.of())
                            .earning("unfinished", FOUND)
                    : markCorrection(verdict));
        });
    }

    /** A step gives the next row's first column. Whoever points at a wrong one has found the error too. */
    private boolean showsInNextRow() {
        String state = flaw.trace().columns().get(0);
        int next = flaw.row() + 1;
        return !cell(flaw.trace(), next, state)
                .map(FindErrorQuestion::members)
                .equals(cell(soundTrace(), next, state).map(FindErrorQuestion::members));
    }

    /** To correct the row in which the error shows is to write that row's S, which is one step further on. */
    private boolean isNextRowsS(String typed) {
        PartReader reader = new PartReader(problem());
        return soundS(flaw.row() + 1)
                .flatMap(sound -> Unreadable.unless(() -> reader.substitutions("s", typed, ROW_BINDINGS)
                        .containsAll(reader.substitutions("s", sound, ROW_BINDINGS))))
                .orElse(false);
    }

    private Optional<String> soundS(int row) {
        List<String> columns = flaw.trace().columns();
        return cell(soundTrace(), row, columns.get(columns.size() - 1)).map(Formula::plain);
    }

    private Trace soundTrace() {
        return task.progress(flaw.before())
                .orThrow(InvalidQuestionException::new)
                .finish()
                .get()
                .trace();
    }

    private static Optional<Formula> cell(Trace trace, int row, String column) {
        return trace.rows().stream()
                .skip(row - 1L)
                .findFirst()
                .map(found -> found.cells().get(column));
    }

    private static Set<String> members(Formula cell) {
        List<? extends Formula> members = cell instanceof FormulaSet set ? set.members() : List.of(cell);
        return members.stream().map(Formula::plain).collect(Collectors.toSet());
    }

    /** The verdict on this row in place of the wrong one. */
    private Reply<MoveReport> replay(String p, @Nullable String s) {
        List<MoveText> moves = new ArrayList<>(flaw.before());
        moves.add(new MoveText(flaw.equation(), null, p, s));
        return task.progress(moves)
                .fold(
                        progress -> new Reply.Done<>(progress.moves().get(flaw.row() - 1)),
                        fault -> new Reply.Refused<>(fault.inLastPart()));
    }

    private Feedback markCorrection(MoveReport report) {
        return report.accepted()
                ? Feedback.of(
                        true,
                        List.of(Message.of(
                                "feedback.corrected",
                                flaw.row(),
                                flaw.diagnosis().message())))
                : Feedback.of(Feedback.Grade.WRONG, Message.of("feedback.row-found", flaw.row()), List.of())
                        .with(Optional.empty(), report.diagnosis())
                        .with(new Evidence(report.message(), Map.of()))
                        .earning("incorrect", FOUND);
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(
                List.of(Message.of("worked.flaw", flaw.row(), flaw.diagnosis().message(), flaw.mended())));
    }
}
