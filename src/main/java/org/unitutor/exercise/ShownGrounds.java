package org.unitutor.exercise;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Mistake;

/**
 * What a page shows under a verdict: one explanation, and one piece of evidence for it. The API gives all that was found.
 *
 * @param explanation absent if a named mistake explains the verdict
 */
public record ShownGrounds(Optional<Message> explanation, Map<String, Formula> exhibits, List<Message> notes) {
    private static final String BINDING = "binding";

    /** These are in how a binding is written, and not in what the bindings do to the problem. */
    private static final Set<Mistake> IN_ONE_BINDING = EnumSet.of(
            Mistake.BOUND_CONSTANT,
            Mistake.BOUND_TWICE,
            Mistake.MISSPELT_NAME,
            Mistake.REVERSED_BINDING,
            Mistake.UNFINISHED,
            Mistake.WRONG_CASE);

    static ShownGrounds of(Feedback feedback) {
        Optional<Mistake> mistake = feedback.diagnosis().map(Diagnosis::mistake);
        Map<String, Formula> exhibits =
                new LinkedHashMap<>(feedback.evidence().map(Evidence::exhibits).orElse(Map.of()));
        if (feedback.grade() == Feedback.Grade.RIGHT) {
            exhibits.keySet().removeAll(Set.of(BINDING, "witness"));
        } else if (exhibits.containsKey("equation")
                && mistake.filter(named -> !IN_ONE_BINDING.contains(named)).isPresent()) {
            exhibits.remove(BINDING);
        } else if (exhibits.containsKey(BINDING)) {
            exhibits.keySet().retainAll(Set.of(BINDING));
        }
        boolean caseIsNamed = mistake.equals(Optional.of(Mistake.WRONG_CASE));
        return new ShownGrounds(
                feedback.evidence().filter(any -> mistake.isEmpty()).map(Evidence::explanation),
                exhibits,
                feedback.notes().stream()
                        .filter(note -> !(caseIsNamed && note.key().equals("note.case")))
                        .toList());
    }
}
