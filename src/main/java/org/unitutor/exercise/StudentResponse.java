package org.unitutor.exercise;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Unreadable;

/** What a student has filled in: the values of each input, by its name. */
public record StudentResponse(Map<String, List<String>> values) {
    public static StudentResponse of(Map<String, String> texts) {
        return new StudentResponse(texts.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, text -> List.of(text.getValue()))));
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    public boolean isBlank() {
        return values.values().stream().flatMap(List::stream).allMatch(String::isBlank);
    }

    /** The input's text, which is empty if it was left out. */
    public String text(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0);
    }

    /** The labels of the options that were picked, each on a line. */
    public AnswerReading reading(InputField input) {
        Set<String> picked = picked(input);
        return AnswerReading.of(Lines.of(input.options().stream()
                .filter(option -> picked.contains(option.value()))
                .map(InputField.InputOption::label)));
    }

    /** The options that were picked. It is a fault to pick none, or several where one is wanted. */
    public Set<String> picked(InputField input) {
        Set<String> picked = input.options().stream()
                .map(InputField.InputOption::value)
                .filter(all(input.name())::contains)
                .collect(Collectors.toSet());
        if (picked.isEmpty() || (picked.size() > 1 && input.type() == InputField.InputType.ONE)) {
            throw Unreadable.of(input.name(), "no-pick");
        }
        return picked;
    }
}
