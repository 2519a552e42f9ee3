package org.unitutor.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;

/**
 * What a response says, apart from how it is written. It serves to group a class's answers, and never to mark one.
 *
 * @param key equal for two responses to one question only if they say the same
 * @param shown the response as it was understood
 */
public record AnswerMeaning(String key, Formula shown) {
    /** The meaning of each of the question's inputs in turn. Every variable keeps its name. */
    static AnswerMeaning of(Question question, StudentResponse response) {
        List<InputField> inputs = question.content().inputs();
        List<AnswerMeaning> parts =
                inputs.stream().map(input -> of(question, input, response)).toList();
        return parts.size() == 1
                ? parts.get(0)
                : new AnswerMeaning(
                        parts.stream().map(AnswerMeaning::key).collect(Collectors.joining("\n")),
                        Lines.of(IntStream.range(0, parts.size())
                                .mapToObj(i -> Formula.of(inputs.get(i).label(), ": ", parts.get(i).shown))));
    }

    private static AnswerMeaning of(Question question, InputField input, StudentResponse response) {
        String text = response.text(input.name());
        if (input.options().isEmpty()) {
            return question.reading(input.name(), text)
                    .map(reading -> read(text, reading.readAs(), name -> true))
                    .orElseGet(() -> unread(text));
        }
        List<InputField.InputOption> picked = input.options().stream()
                .filter(option -> response.all(input.name()).contains(option.value()))
                .toList();
        return new AnswerMeaning(
                picked.stream().map(InputField.InputOption::value).collect(Collectors.joining(" ")),
                Lines.of(picked.stream().map(InputField.InputOption::label)));
    }

    /** A text by its reading. The order of its bindings does not matter, nor the names of the variables that are not {@code fixed}. */
    public static AnswerMeaning read(String text, Formula readAs, Predicate<String> fixed) {
        String key = MeaningPen.key(readAs, fixed);
        // A long answer is shown cut short, and two of them may differ after the cut.
        return new AnswerMeaning(key.contains("…") ? unread(text).key : key, readAs);
    }

    /** A text that has no reading is the same only as itself. */
    public static AnswerMeaning unread(String text) {
        return new AnswerMeaning("text " + WrittenText.spaced(text), Formula.text(text.strip()));
    }

    /** Sentences, whose spacing and capitals matter only where they may belong to a formula. */
    public static AnswerMeaning written(String text, String model) {
        return new AnswerMeaning(WrittenText.folded(text, model), Formula.text(text.strip()));
    }

    /** A derivation's accepted rows, and the row that was refused after them. */
    public static AnswerMeaning derived(Progress progress, List<MoveText> moves) {
        List<Formula> lines = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (Trace.Row row : progress.trace().rows()) {
            row.cells().values().forEach(cell -> keys.add(MeaningPen.key(cell, name -> true)));
            keys.add(row.rule());
        }
        int accepted = progress.accepted();
        if (!progress.trace().rows().isEmpty()) {
            lines.add(Message.of(
                    "meaning.rows",
                    Formula.list(progress.trace().rows().stream()
                            .map(row -> Trace.ruleLabel(row.rule()))
                            .toList())));
        }
        if (accepted < progress.moves().size()) {
            MoveText move = moves.get(accepted);
            String typed = Stream.of(move.rule(), move.equation(), move.p(), move.s())
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("; "));
            keys.add(WrittenText.spaced(typed));
            lines.add(Message.of("meaning.row", accepted + 1, typed));
        }
        return new AnswerMeaning(String.join("\n", keys), new Lines(lines));
    }

    /** The names of the variables that a question shows. */
    public static Set<String> variables(QuestionContent content) {
        return MeaningPen.variables(content.givens().values());
    }

    /** For a question whose right answers all say the same, however they are put. */
    public AnswerMeaning sharedIf(boolean right) {
        return right ? new AnswerMeaning("right", shown) : this;
    }
}
