package org.unitutor.exercise;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.sentence.FailureClaim;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;

/** The way to say that there is no unifier without typing: a button, and the reasons that make sense under the method. */
public record NoUnifierButton(Message label, List<Reason> reasons) {
    private static final String PRESSED = "noUnifier";
    private static final String REASON = "reason";

    public static NoUnifierButton of(MethodCard card) {
        if (card.has(Trait.PROGRAMS)) {
            // A query fails on many branches, so no reason is the right one.
            return new NoUnifierButton(Message.of("question.query-fails"), List.of());
        }
        if (card.has(Trait.TYPES)) {
            return new NoUnifierButton(Message.of("question.no-type"), List.of(Reason.CLASH, Reason.OCCURS));
        }
        return new NoUnifierButton(Message.of("question.no-unifier"), reasons(card));
    }

    private static List<Reason> reasons(MethodCard card) {
        if (card.has(Trait.LAMBDAS)) {
            return List.of(Reason.CLASH, Reason.OCCURS, Reason.SCOPE);
        }
        if (card.has(Trait.SORTS)) {
            return List.of(Reason.CLASH, Reason.ARITY, Reason.OCCURS, Reason.SORT);
        }
        boolean finiteTerms = card.has(Trait.SYNTACTIC) || card.has(Trait.SETS);
        return finiteTerms ? List.of(Reason.CLASH, Reason.ARITY, Reason.OCCURS) : List.of(Reason.CLASH, Reason.ARITY);
    }

    public List<InputField.InputOption> options() {
        return reasons.stream()
                .map(reason -> new InputField.InputOption(reason.id(), option(reason)))
                .toList();
    }

    private static Message option(Reason reason) {
        return Message.of(
                switch (reason) {
                    case CLASH, NAMES, CONFLICT -> "reason-option.clash";
                    case ARITY -> "reason-option.arity";
                    case OCCURS -> "reason-option.occurs";
                    case SORT -> "reason-option.sort";
                    case SCOPE -> "reason-option.scope";
                });
    }

    /**
     * The answer that a form gives: the claim if the button was pressed, and otherwise what was typed. A reason that is
     * chosen also goes with an empty box, and with a text that {@code lacksReason}.
     */
    public String answer(StudentResponse form, Predicate<String> lacksReason) {
        String typed = form.text(InputField.ANSWER);
        Optional<Reason> reason = reasons.stream()
                .filter(offered -> offered.id().equals(form.text(REASON)))
                .findFirst();
        boolean claims =
                !form.text(PRESSED).isEmpty() || (reason.isPresent() && (typed.isBlank() || lacksReason.test(typed)));
        return claims ? FailureClaim.standardText(reason) : typed;
    }
}
