package org.unitutor.web.view;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.unitutor.drawing.SearchShape;
import org.unitutor.drawing.TraceFigures;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;

/** What templates call, as {@code views}, to lay out a finished trace, to write a link in full, and to find optional wording. */
public record ViewHelpers(TraceFigures figures, Typesetter typeset, MessageSource messages) {
    /** The label to show for a rule's id, such as "occurs check" for {@code check}. */
    public String rule(String id) {
        return typeset.text(Trace.ruleLabel(id));
    }

    /** The result's search tree, with the path to this row picked, or null if there is none to show. */
    public @Nullable SearchTreeView tree(Result result, @Nullable Integer leaf) {
        SearchShape shape = new SearchShape(result.trace());
        return shape.isDrawn() ? SearchTreeView.of(result, shape, leaf, typeset) : null;
    }

    /** The widths that the trace's table asks for. Of a search tree, only the picked path counts. */
    public TableView table(Trace trace, @Nullable SearchTreeView tree) {
        return TableView.of(
                trace,
                trace.rows().stream()
                        .filter(row -> tree == null || tree.path().contains(row.id()))
                        .toList(),
                typeset);
    }

    /** The whole address of a path on this site. */
    public String link(String path) {
        return Pages.link(path);
    }

    /** The wording for a key that need not have any, or null. */
    public @Nullable String optional(String key) {
        return messages.getMessage(key, null, null, Locale.ROOT);
    }
}
