package org.unitutor.engine.display;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** An author's words, with mathematics between backticks. In there, a lone capital is shown as a variable. */
public record Prose(String text) implements Formula {
    private static final Pattern VARIABLE = Pattern.compile("\\b[A-Z][0-9]*+\\b");

    @Override
    public void write(Pen pen) {
        String[] parts = text.split("`", -1);
        for (int i = 0; i < parts.length; i++) {
            (i % 2 == 0 ? Formula.text(parts[i]) : mathematics(parts[i])).write(pen);
        }
    }

    public static Formula mathematics(String text) {
        Formula formula = pen -> {
            int done = 0;
            for (MatchResult name : VARIABLE.matcher(text).results().toList()) {
                pen.text(text.substring(done, name.start()));
                pen.variable(name.group());
                done = name.end();
            }
            pen.text(text.substring(done));
        };
        return formula.marked(Mark.FORMULA);
    }
}
