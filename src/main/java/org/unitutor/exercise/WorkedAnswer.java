package org.unitutor.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.workbench.Comparison;

/** The answer to a question: sentences, formulas by their ids, and the trace that leads to it if there is one. */
public record WorkedAnswer(List<Message> sentences, Map<String, Formula> exhibits, Optional<Result> result) {
    public static WorkedAnswer of(Result result) {
        return new WorkedAnswer(List.of(), Map.of(), Optional.of(result));
    }

    public static WorkedAnswer of(List<Message> sentences) {
        return new WorkedAnswer(sentences, Map.of(), Optional.empty());
    }

    public static WorkedAnswer of(Evidence evidence, Message... before) {
        return new WorkedAnswer(
                Stream.concat(Stream.of(before), Stream.of(evidence.explanation()))
                        .toList(),
                evidence.exhibits(),
                Optional.empty());
    }

    public static WorkedAnswer of(Comparison comparison) {
        return of(Stream.concat(
                        Stream.of(comparison.relation().message(), comparison.reason()), comparison.notes().stream())
                .toList());
    }
}
