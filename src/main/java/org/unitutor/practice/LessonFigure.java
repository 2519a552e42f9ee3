package org.unitutor.practice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Picture;

/**
 * Terms drawn as trees in a lesson.
 *
 * @param between the sign that stands between two trees, or the empty string
 * @param substitution what is applied to the trees, if anything is
 * @param results the trees after that substitution
 * @param caption HTML
 */
record LessonFigure(
        List<Picture> trees, String between, @Nullable Formula substitution, List<Picture> results, String caption) {}
