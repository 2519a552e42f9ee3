package org.unitutor.engine.display;

import java.util.List;
import java.util.stream.Collectors;

/** A number, or a list of them, which programs get as it is and people get as a formula. */
public record Datum(Object value, Formula shown) implements Formula {

    public static Datum of(int number) {
        return new Datum(number, Formula.text(Integer.toString(number)));
    }

    public static Datum tuple(List<Long> numbers) {
        String text = numbers.stream().map(String::valueOf).collect(Collectors.joining(", ", "⟨", "⟩"));
        return new Datum(numbers, Formula.text(text).marked(Mark.MEMBER));
    }

    @Override
    public void write(Pen pen) {
        shown.write(pen);
    }
}
