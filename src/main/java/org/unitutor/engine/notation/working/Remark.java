package org.unitutor.engine.notation.working;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the words beside a state say about its step.
 *
 * @param rules the rules that they name
 * @param binds they say that a variable is bound
 * @param unknown a word that stands where a rule's name would, and is none
 */
public record Remark(List<String> rules, boolean binds, Optional<String> unknown) {

    public static final Remark NONE = new Remark(List.of(), false, Optional.empty());

    public boolean silent() {
        return rules.isEmpty() && !binds;
    }

    Remark and(Remark other) {
        return new Remark(
                Stream.concat(rules.stream(), other.rules.stream()).distinct().toList(),
                binds || other.binds,
                unknown.or(other::unknown));
    }

    /** Only the rules that fail, or only those that do not. */
    Remark keeping(boolean failing) {
        return new Remark(
                rules.stream()
                        .filter(rule -> RuleNames.failing(rule) == failing)
                        .toList(),
                binds && !failing,
                unknown.filter(any -> !failing));
    }
}
