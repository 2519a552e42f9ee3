package org.unitutor.web.view;

import static java.util.Objects.requireNonNull;

import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.stereotype.Component;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Makes a key that has no wording an error in a template, as it is in Java. Thymeleaf would print {@code ??key??} and go on. */
@Component
class StrictTemplateMessages {
    StrictTemplateMessages(SpringTemplateEngine templates, MessageSource messages) {
        templates.setTemplateEngineMessageSource(new AbstractMessageSource() {
            @Override
            protected String getMessageInternal(
                    @Nullable String key, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
                try {
                    return messages.getMessage(requireNonNull(key), args, locale);
                } catch (NoSuchMessageException unknown) {
                    throw new IllegalStateException("No message has the key " + key, unknown);
                }
            }

            @Override
            protected @Nullable MessageFormat resolveCode(String key, Locale locale) {
                return null;
            }
        });
    }
}
