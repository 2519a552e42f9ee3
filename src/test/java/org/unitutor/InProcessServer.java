package org.unitutor;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.web.context.WebApplicationContext;

/** The whole application in the test's own process, with cheap password hashes and with a clock that tests can move. */
public final class InProcessServer extends Server {
    private static InProcessServer shared;

    static {
        // All logging, Tomcat's too, follows logback-test.xml. No server may reset it while another runs.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
    }

    private final GenericApplicationContext context;
    private final String log;

    private InProcessServer(Map<String, String> settings, Clock clock) {
        SpringApplication application = new SpringApplication(TutorApplication.class);
        application.setEnvironment(environment(settings));
        application.addInitializers((GenericApplicationContext beans) ->
                beans.registerBean("testClock", Clock.class, () -> clock, bean -> bean.setPrimary(true)));

        Logger logger = (Logger) LoggerFactory.getLogger("org.unitutor");
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        lines.start();
        logger.addAppender(lines);
        try {
            context = (GenericApplicationContext) application.run();
        } finally {
            logger.detachAppender(lines);
        }
        log = lines.list.stream().map(ILoggingEvent::getFormattedMessage).collect(Collectors.joining("\n"));
    }

    /** The settings have the names of environment variables, as the jar's do. */
    private static StandardEnvironment environment(Map<String, String> settings) {
        Map<String, Object> variables = new HashMap<>(Map.of(
                "SERVER_PORT",
                "0",
                "TUTOR_PASSWORD_COST",
                "4",
                "TUTOR_SCORE_INTERVAL",
                "100ms",
                "TUTOR_HAND_IN_INTERVAL",
                "500ms"));
        try {
            variables.put("TUTOR_DATA_DIR", folder().toString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        variables.putAll(settings);
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        return environment;
    }

    /** One starts at a time, so that each has only its own lines in its log. */
    public static synchronized InProcessServer startOne(Map<String, String> settings, Clock clock) {
        return new InProcessServer(settings, clock);
    }

    static InProcessServer startOne(Map<String, String> settings) {
        return startOne(settings, SkippingClock.CLOCK);
    }

    /** One with the default settings, for the tests that need its clock or its beans. */
    public static synchronized InProcessServer sharedInProcess() {
        if (shared == null) {
            shared = startOne(ADMINISTRATOR);
        }
        return shared;
    }

    public WebApplicationContext context() {
        return (WebApplicationContext) context;
    }

    @Override
    int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** Only what it has logged while it started. */
    @Override
    public String log() {
        return log;
    }

    @Override
    public void close() {
        context.close();
    }
}
