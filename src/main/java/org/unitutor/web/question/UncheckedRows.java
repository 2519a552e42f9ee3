package org.unitutor.web.question;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.form.FaultExcerpt;

/** The rows of a derivation that are typed without being checked. Any of them can be changed until they are handed in. */
public record UncheckedRows(List<MoveText> moves) {
    private static final Pattern EDIT = Pattern.compile("(copy|remove)-([0-9]{1,4})");

    /**
     * A row on the page.
     *
     * @param reading its parts as they were read; empty if the row is blank or cannot be read
     * @param excerpt the place at which it cannot be read
     */
    public record ShownRow(
            Map<String, String> texts,
            Map<String, Formula> reading,
            @Nullable FaultExcerpt excerpt) {}

    /** Whether a form came from the page with unchecked rows, which may have stayed open after they stopped being so. */
    public static boolean sentBy(StudentResponse fields) {
        return fields.values().containsKey("unchecked");
    }

    /**
     * The rows of a form, after its button {@code copy-N} or {@code remove-N}. Row 0 is the problem. Blank rows are dropped,
     * and a blank substitution is that of the row above.
     */
    public static UncheckedRows of(StudentResponse fields, DerivationTask task, Progress.Desk start) {
        List<String> problems = fields.all("p");
        List<String> substitutions = fields.all("s");
        List<MoveText> rows = new ArrayList<>(List.of(typed(
                start,
                requireNonNull(start.state().get("p")).plain(),
                start.typed().contains("s")
                        ? requireNonNull(start.state().get("s")).plain()
                        : "")));
        // A desk that was open when the rows stopped being checked carries its earlier rows as moves.
        rows.addAll(MoveEncoding.moves(fields));
        for (int i = 0; i < problems.size(); i++) {
            rows.add(typed(start, problems.get(i), i < substitutions.size() ? substitutions.get(i) : ""));
        }
        Matcher edit = EDIT.matcher(fields.text("do"));
        int row = edit.matches() ? Integer.parseInt(edit.group(2)) : rows.size();
        if (row < rows.size() && edit.group(1).equals("copy")) {
            rows.add(row + 1, rows.get(row));
        } else if (row < rows.size() && row > 0) {
            rows.remove(row);
        }
        rows.subList(1, rows.size())
                .removeIf(move -> (DerivationService.text(move, "p") + DerivationService.text(move, "s")).isBlank());
        for (int i = 1; i < rows.size(); i++) {
            MoveText move = rows.get(i);
            if ("".equals(move.s())
                    && task.readRow(move)
                            .done()
                            .filter(parts -> parts.containsKey("s"))
                            .isPresent()) {
                rows.set(i, new MoveText(null, null, move.p(), rows.get(i - 1).s()));
            }
        }
        return new UncheckedRows(List.copyOf(rows.subList(1, rows.size())));
    }

    private static MoveText typed(Progress.Desk start, String p, String s) {
        return new MoveText(null, null, p.strip(), start.typed().contains("s") ? s.strip() : null);
    }

    /** The number of the row to go on with after this form: a copy that was just made, or else the blank row at the end. */
    public int focus(StudentResponse fields) {
        Matcher edit = EDIT.matcher(fields.text("do"));
        return Math.min(
                        moves.size(),
                        edit.matches()
                                ? Integer.parseInt(edit.group(2))
                                        - (edit.group(1).equals("copy") ? 0 : 1)
                                : moves.size())
                + 1;
    }

    /** Each row with its reading, which says nothing about whether it is right. */
    public List<ShownRow> shown(DerivationTask task) {
        return moves.stream()
                .map(move -> {
                    Map<String, String> texts =
                            Map.of("p", DerivationService.text(move, "p"), "s", DerivationService.text(move, "s"));
                    return task.readRow(move)
                            .fold(
                                    parts -> new ShownRow(texts, parts, null),
                                    fault -> new ShownRow(
                                            texts,
                                            Map.of(),
                                            FaultExcerpt.of(
                                                    fault,
                                                    DerivationService.text(
                                                            move,
                                                            fault.inLastPart().field()))));
                })
                .toList();
    }
}
