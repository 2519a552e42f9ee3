package org.unitutor.web.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.StaticMessageSource;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;

class StrictTemplateMessagesTest {
    @Test
    void anUnknownKeyIsAnErrorInATemplate() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("known", Locale.ENGLISH, "Hello, {0}");
        SpringTemplateEngine templates = new SpringTemplateEngine();
        new StrictTemplateMessages(templates, messages);
        Context context = new Context(Locale.ENGLISH, Map.of("name", "<b>"));

        assertThat(templates.process("[[#{known(${name})}]]", context)).isEqualTo("Hello, &lt;b&gt;");
        assertThatThrownBy(() -> templates.process("[[#{no.such}]]", context))
                .hasStackTraceContaining("No message has the key no.such");
    }
}
