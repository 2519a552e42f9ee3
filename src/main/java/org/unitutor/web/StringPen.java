package org.unitutor.web;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.context.MessageSource;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Pen;

/** A pen that builds a string, and takes its sentences from the message files. */
abstract class StringPen implements Pen {
    private static final Pattern PLACE = Pattern.compile("\\{([0-9])}");

    final StringBuilder out = new StringBuilder();
    private final MessageSource messages;

    StringPen(MessageSource messages) {
        this.messages = messages;
    }

    final String written(Formula formula) {
        formula.write(this);
        return out.toString();
    }

    /** Braces and apostrophes are everywhere in this subject, so the sentences do not go through MessageFormat. */
    @Override
    public void sentence(Message message) {
        String pattern = messages.getMessage(message.key(), null, Locale.ROOT);
        Matcher place = PLACE.matcher(pattern);
        int done = 0;
        while (place.find()) {
            int index = Integer.parseInt(place.group(1));
            if (index < message.args().size()) {
                text(pattern.substring(done, place.start()));
                argument(message.args().get(index));
                done = place.end();
            }
        }
        text(pattern.substring(done));
    }

    void argument(Formula formula) {
        formula.write(this);
    }
}
