package org.unitutor.web.view;

import org.jspecify.annotations.Nullable;
import org.unitutor.drawing.TraceFigures;
import org.unitutor.engine.report.Trace;
import org.unitutor.web.Pages;

/** What templates call, as {@code views}, to lay out a finished trace and to write a link in full. */
public record ViewHelpers(TraceFigures figures) {
    /** The trace as a tree to fold, or null if it has only one branch. */
    public @Nullable SearchTreeView tree(Trace trace, @Nullable Integer leaf) {
        return trace.branches() ? SearchTreeView.of(trace, leaf) : null;
    }

    /** The whole address of a path on this site. */
    public String link(String path) {
        return Pages.link(path);
    }
}
