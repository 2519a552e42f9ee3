package org.unitutor.web.question;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;

/** The moves of a derivation, which travel with its form, and whether the next one is typed. */
public record MoveForm(boolean typed, List<MoveText> moves) {
    public static MoveForm of(StudentResponse fields) {
        return new MoveForm(fields.text("typed").equals("true"), MoveEncoding.decode(fields.all(MoveEncoding.INPUT)));
    }

    /** The form after the button that was pressed. Without an action, that is a new move. */
    public MoveForm after(StudentResponse fields) {
        if (!fields.text("do").isEmpty()) {
            return fields.text("do").equals("undo")
                    ? first(moves.size() - 1)
                    : new MoveForm(typed != fields.text("do").equals("switch"), moves);
        }
        MoveText move = typed
                ? new MoveText(fields.text("equation"), null, fields.text("p"), fields.text("s"))
                : MoveText.of(fields.text("equation"), fields.text("rule"));
        return new MoveForm(
                typed,
                MoveEncoding.decode(Stream.concat(encoded().stream(), Stream.of(MoveEncoding.encode(move)))
                        .toList()));
    }

    MoveForm first(int count) {
        return new MoveForm(typed, moves.subList(0, Math.max(0, count)));
    }

    public List<String> encoded() {
        return moves.stream().map(MoveEncoding::encode).toList();
    }

    public List<Map.Entry<String, String>> fields() {
        Stream<Map.Entry<String, String>> mode = typed ? Stream.of(Map.entry("typed", "true")) : Stream.empty();
        return Stream.concat(mode, encoded().stream().map(move -> Map.entry(MoveEncoding.INPUT, move)))
                .toList();
    }
}
