package org.unitutor.render;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.PlainPen;
import org.unitutor.engine.display.Prose;

/** Plain text, with its sentences taken from the message files. */
class TextPen extends PlainPen {
    private static final Pattern PLACE = Pattern.compile("\\{([0-9])}");

    private final MessageLookup messages;
    private int sentences;

    TextPen(MessageLookup messages) {
        this.messages = messages;
    }

    @Override
    public void equalsSign() {
        text(sentences > 0 ? " ≡ " : " = ");
    }

    /** Braces and apostrophes are everywhere in this subject, so the sentences do not go through MessageFormat. */
    @Override
    public void sentence(Message message) {
        String pattern = messages.pattern(message.key());
        Matcher place = PLACE.matcher(pattern);
        int done = 0;
        sentences++;
        while (place.find()) {
            int index = Integer.parseInt(place.group(1));
            if (index < message.args().size()) {
                text(pattern.substring(done, place.start()));
                argument(message.args().get(index));
                done = place.end();
            }
        }
        text(pattern.substring(done));
        sentences--;
    }

    static boolean isWords(Formula formula) {
        return formula instanceof Message || formula instanceof Formula.Words || formula instanceof Prose;
    }

    void argument(Formula formula) {
        formula.write(this);
    }
}
