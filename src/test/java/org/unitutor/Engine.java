package org.unitutor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.render.MessageLookup;
import org.unitutor.render.Typesetter;
import org.unitutor.web.form.ProblemForm;

/** The engine with its real messages, for tests that write terms as text. */
public final class Engine {
    public static final Tutor TUTOR = new Tutor(Limits.DEFAULT);
    public static final Typesetter TYPESET = new Typesetter(messages());

    private Engine() {}

    public static String text(Formula formula) {
        return TYPESET.text(formula);
    }

    public static <T> T done(Reply<T> reply) {
        return reply.orThrow(fault -> new IllegalStateException(
                "Refused at %d:%d: %s".formatted(fault.line(), fault.column(), text(fault.message()))));
    }

    public static Query query(String problem, String notation, String context) {
        return new ProblemForm(problem, null, notation, context).query();
    }

    public static Query prolog(String problem) {
        return query(problem, "prolog", "");
    }

    public static Result solve(Query query) {
        return done(TUTOR.solve(query, true, 1));
    }

    /** The bindings, or the kind of failure. */
    public static String outcome(Result result) {
        return result.failure()
                .map(Failure::kind)
                .orElseGet(() -> text(result.solutions().get(0).bindings()));
    }

    public static Judgement check(Query query, String answer) {
        return done(TUTOR.check(query, answer, Marking.DEFAULT));
    }

    public static List<String> bundles() {
        return Cases.resource("application.properties")
                .lines()
                .filter(line -> line.startsWith("spring.messages.basename="))
                .flatMap(line ->
                        Arrays.stream(line.substring(line.indexOf('=') + 1).split(",", -1)))
                .toList();
    }

    private static MessageLookup messages() {
        ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
        messages.setDefaultEncoding("UTF-8");
        messages.setBasenames(bundles().toArray(String[]::new));
        return key -> messages.getMessage(key, null, Locale.ROOT);
    }

    /** The mistake's id, or the empty string. */
    public static String mistake(Optional<Diagnosis> diagnosis) {
        return diagnosis.map(found -> Ids.of(found.mistake())).orElse("");
    }

    public static Query under(String method, String context, String problem) {
        return new ProblemForm(problem, method, null, context).query();
    }

    /** The method, the lines of the context, and the problem. */
    public static Query described(String lines) {
        int first = lines.indexOf('\n');
        int last = lines.lastIndexOf('\n');
        return under(
                lines.substring(0, first), lines.substring(Math.min(first + 1, last), last), lines.substring(last + 1));
    }

    /** The solutions as a student would give them. */
    public static String answer(Result result) {
        return result.solutions().isEmpty()
                ? "fail"
                        + result.failure().map(failure -> ": " + failure.kind()).orElse("")
                : String.join(" or ", TYPESET.texts(result.solutions()));
    }
}
