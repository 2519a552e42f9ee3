package org.unitutor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.core.io.ClassPathResource;

/** Reads the text files of cases: one a line, with │ between the cells and ⏎ for a line break. */
public final class Cases {
    public record Case(int line, List<String> cells) {
        /** The cell, which is empty if the line has fewer. */
        public String get(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        @Override
        public String toString() {
            return line + ": " + String.join(" │ ", cells);
        }
    }

    private Cases() {}

    public static List<Case> read(String name) {
        List<String> lines = resource("cases/" + name + ".txt").lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank() && !lines.get(i).startsWith("#"))
                .mapToObj(i -> new Case(
                        i + 1,
                        Arrays.stream(lines.get(i).split("│", -1))
                                .map(cell -> cell.strip().replace('⏎', '\n'))
                                .toList()))
                .toList();
    }

    /** Like {@link #read}, but an empty first cell repeats the one above. */
    public static List<Case> grouped(String name) {
        List<Case> cases = new ArrayList<>();
        for (Case next : read(name)) {
            List<String> cells = new ArrayList<>(next.cells());
            if (cells.get(0).isEmpty()) {
                cells.set(0, cases.get(cases.size() - 1).get(0));
            }
            cases.add(new Case(next.line(), cells));
        }
        return cases;
    }

    public static String resource(String path) {
        try {
            return new ClassPathResource(path).getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
