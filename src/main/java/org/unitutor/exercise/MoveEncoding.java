package org.unitutor.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.MoveText;

/** Writes each move as one string, so that a derivation fits in a form or an address. */
public final class MoveEncoding {
    public static final String INPUT = "move";

    private static final String BETWEEN = "\t";

    private MoveEncoding() {}

    /** The equation, the rule, P and S, with tabs between them. Those that were not given are left off the end. */
    public static String encode(MoveText move) {
        return Stream.of(move.equation(), move.rule(), move.p(), move.s())
                .limit(move.p() == null ? 2 : move.s() == null ? 3 : 4)
                .map(part -> part == null ? "" : part.replace(BETWEEN, " "))
                .collect(Collectors.joining(BETWEEN));
    }

    /** The response that consists of these moves. */
    public static StudentResponse response(List<MoveText> moves) {
        return new StudentResponse(
                Map.of(INPUT, moves.stream().map(MoveEncoding::encode).toList()));
    }

    public static List<MoveText> moves(StudentResponse response) {
        return decode(response.all(INPUT));
    }

    public static List<MoveText> decode(List<String> moves) {
        return moves.stream()
                .map(move -> Arrays.copyOf(move.split(BETWEEN, 4), 4))
                .map(parts -> new MoveText(filled(parts[0]), filled(parts[1]), parts[2], parts[3]))
                .toList();
    }

    private static @Nullable String filled(@Nullable String part) {
        return part == null || part.isBlank() ? null : part;
    }
}
