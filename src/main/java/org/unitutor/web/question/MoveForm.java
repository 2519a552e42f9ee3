package org.unitutor.web.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.Pages;

/**
 * The moves of a derivation, which travel with its form, and how the next one is made.
 *
 * @param pending a move that joins the others once its places are rightly marked
 * @param marks the places that were last marked for that move, once the student has tried
 */
public record MoveForm(
        DerivationLevel level, List<MoveText> moves, Optional<MoveText> pending, Optional<Set<Integer>> marks) {
    private static final String PENDING = "pending";

    public MoveForm(boolean typed, List<MoveText> moves) {
        this(typed ? DerivationLevel.TYPED : DerivationLevel.RULES, moves, Optional.empty(), Optional.empty());
    }

    public static MoveForm of(StudentResponse fields) {
        MoveForm form = new MoveForm(fields.text("typed").equals("true"), MoveEncoding.moves(fields));
        if (form.typed() || !fields.text("marking").equals("true")) {
            return form;
        }
        Set<Integer> places = fields.all("place").stream()
                .filter(place -> place.matches("[0-9]{1,4}"))
                .map(Integer::valueOf)
                .collect(Collectors.toSet());
        return new MoveForm(
                DerivationLevel.MARKING,
                form.moves,
                MoveEncoding.decode(fields.all(PENDING)).stream().findFirst(),
                fields.text("do").equals("mark") ? Optional.of(places) : Optional.empty());
    }

    public boolean typed() {
        return level == DerivationLevel.TYPED;
    }

    /** The form for a question, which may require typed rows whatever the student asks for. */
    public MoveForm typedIf(boolean required) {
        return required ? at(DerivationLevel.TYPED) : this;
    }

    /** What a course saves of it: the moves, and one that is pending. */
    public StudentResponse saved() {
        return new StudentResponse(Map.of(
                MoveEncoding.INPUT,
                encoded(),
                PENDING,
                pending.stream().map(MoveEncoding::encode).toList()));
    }

    /** The form with the moves that a course has saved, in place of its own. */
    public MoveForm withSaved(StudentResponse saved) {
        Optional<MoveText> waiting = MoveEncoding.decode(saved.all(PENDING)).stream()
                .findFirst()
                .filter(move -> level == DerivationLevel.MARKING);
        return new MoveForm(level, MoveEncoding.moves(saved), waiting, marks.filter(any -> waiting.isPresent()));
    }

    public MoveForm withMoves(List<MoveText> kept) {
        return new MoveForm(level, kept, pending, marks);
    }

    /** The form after the button that was pressed. Without an action, that is a new move. */
    MoveForm after(StudentResponse fields) {
        return switch (fields.text("do")) {
            case "" -> withNew(fields);
            case "undo" -> first(pending.isPresent() ? moves.size() : moves.size() - 1);
            case "switch" -> at(typed() ? DerivationLevel.RULES : DerivationLevel.TYPED);
            case "rules" -> at(DerivationLevel.RULES);
            case "marking" -> at(DerivationLevel.MARKING);
            case "typed" -> at(DerivationLevel.TYPED);
            default -> this;
        };
    }

    private MoveForm withNew(StudentResponse fields) {
        MoveText written = typed()
                ? new MoveText(fields.text("equation"), null, fields.text("p"), fields.text("s"))
                : MoveText.of(fields.text("equation"), fields.text("rule"));
        MoveText move =
                MoveEncoding.decode(List.of(MoveEncoding.encode(written))).get(0);
        MoveForm waiting = new MoveForm(level, moves, Optional.of(move), Optional.empty());
        return level == DerivationLevel.MARKING ? waiting : waiting.settled();
    }

    /** With the pending move among the others. */
    MoveForm settled() {
        return new MoveForm(
                level, Stream.concat(moves.stream(), pending.stream()).toList(), Optional.empty(), Optional.empty());
    }

    private MoveForm at(DerivationLevel other) {
        return other == level ? this : new MoveForm(other, moves, Optional.empty(), Optional.empty());
    }

    MoveForm first(int count) {
        return new MoveForm(level, moves.subList(0, Math.max(0, count)), Optional.empty(), Optional.empty());
    }

    public List<String> encoded() {
        return moves.stream().map(MoveEncoding::encode).toList();
    }

    /** The hidden fields of its page. */
    public List<Map.Entry<String, String>> fields() {
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        if (level != DerivationLevel.RULES) {
            fields.add(Map.entry(typed() ? "typed" : "marking", "true"));
        }
        encoded().forEach(move -> fields.add(Map.entry(MoveEncoding.INPUT, move)));
        pending.ifPresent(move -> fields.add(Map.entry(PENDING, MoveEncoding.encode(move))));
        return fields;
    }

    /** The query string that brings this form back, after the fields that set up its problem. */
    public String parameters(List<Map.Entry<String, String>> setUp) {
        List<Map.Entry<String, String>> all = new ArrayList<>(setUp);
        all.addAll(fields());
        marks.ifPresent(places -> {
            all.add(Map.entry("do", "mark"));
            places.stream().sorted().forEach(place -> all.add(Map.entry("place", place.toString())));
        });
        return all.isEmpty()
                ? ""
                : all.stream()
                        .map(field -> field.getKey() + "=" + Pages.encode(field.getValue()))
                        .collect(Collectors.joining("&", "?", ""));
    }
}
