package org.unitutor.web;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.report.Limits;

/**
 * The {@code tutor.*} settings. Their defaults are in {@code application.properties}.
 *
 * @param rateLimit requests a minute for one client, or 0 for no limit
 */
@ConfigurationProperties("tutor")
public record Settings(
        int rateLimit,
        String dataDir,
        SolverAudience solverAccess,
        String adminUser,
        String adminPassword,
        SizeLimits limits) {
    /** Who may use the routes that could reveal an answer. */
    public enum SolverAudience {
        ANYONE,
        SIGNED_IN,
        INSTRUCTORS
    }

    /** The {@code tutor.limits.*} settings. */
    public record SizeLimits(
            DataSize requestSize,
            int nesting,
            int names,
            int traceSteps,
            DataSize traceSize,
            Duration searchTime,
            int searches,
            int searchQueue,
            int solutions,
            int batch,
            int questions,
            int rosterRows) {}

    Limits engineLimits() {
        long length = limits.traceSize().toBytes();
        return new Limits(
                new TextLimits(limits.nesting(), limits.names()),
                new Budget(limits.traceSteps(), length, limits.searchTime()),
                length,
                new SearchPool(limits.searches(), limits.searchQueue(), limits.searchTime()));
    }
}
