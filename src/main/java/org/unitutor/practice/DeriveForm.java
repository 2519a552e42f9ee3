package org.unitutor.practice;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.question.DerivationLinks;
import org.unitutor.web.question.DerivationView;
import org.unitutor.web.question.MoveForm;

/**
 * A derivation as its address holds it, so that a reload, a bookmark and the Back button all work.
 *
 * @param action the path of its page
 * @param from the path of the question that led here, or the empty string
 */
record DeriveForm(String action, ProblemForm problem, boolean strict, String from, MoveForm moves) {
    static final String OWN_PAGE = "/derive";
    static final String EMBEDDED = "/embed/derive";

    private static final Pattern QUESTION = Pattern.compile("/(activity|lessons|practice)[\\w/-]{1,200}");

    static DeriveForm of(String action, StudentResponse fields, MoveForm moves) {
        return new DeriveForm(
                action,
                new ProblemForm(
                        fields.text("problem"),
                        fields.text("method"),
                        fields.text("notation"),
                        fields.text("context"),
                        !fields.text("occursCheck").equals("false")),
                fields.text("strict").equals("true"),
                QUESTION.matcher(fields.text("from")).matches() ? fields.text("from") : "",
                moves);
    }

    static DeriveForm of(DerivationTask question, String from) {
        return new DeriveForm(
                OWN_PAGE,
                ProblemForm.of(question.query()),
                question.strict(),
                from,
                new MoveForm(question.typed(), List.of()));
    }

    private List<Map.Entry<String, String>> setUp() {
        return Stream.of(
                        Map.entry("problem", problem.problem()),
                        Map.entry("method", problem.method()),
                        Map.entry("notation", problem.notation()),
                        Map.entry("context", problem.context()),
                        Map.entry("occursCheck", problem.occursCheck() ? "" : "false"),
                        Map.entry("strict", strict ? "true" : ""),
                        Map.entry("from", from))
                .filter(field ->
                        field.getKey().equals("problem") || !field.getValue().isEmpty())
                .toList();
    }

    String address() {
        return action + moves.parameters(setUp());
    }

    DerivationTask task(Tutor tutor) {
        return new DerivationTask(tutor, problem.query(), false, strict);
    }

    DeriveForm with(MoveForm others) {
        return new DeriveForm(action, problem, strict, from, others);
    }

    DerivationView view(DerivationLinks links) {
        return new DerivationView(action, setUp(), problem.parameters(), links, true, true, null);
    }
}
