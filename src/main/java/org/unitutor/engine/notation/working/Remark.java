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
 * @param binding the binding that they quote, as in "eliminate X := a"
 */
public record Remark(List<String> rules, boolean binds, Optional<String> unknown, Optional<Passage> binding) {

    public static final Remark NONE = new Remark(List.of(), false, Optional.empty(), Optional.empty());

    public boolean silent() {
        return rules.isEmpty() && !binds;
    }

    Remark and(Remark other) {
        return new Remark(
                Stream.concat(rules.stream(), other.rules.stream()).distinct().toList(),
                binds || other.binds,
                unknown.or(other::unknown),
                binding.or(other::binding));
    }

    static Remark quoting(Passage binding) {
        return new Remark(List.of(), true, Optional.empty(), Optional.of(binding));
    }

    /** Only the rules that fail, or only those that do not. */
    Remark keeping(boolean failing) {
        return new Remark(
                rules.stream()
                        .filter(rule -> RuleNames.failing(rule) == failing)
                        .toList(),
                binds && !failing,
                unknown.filter(any -> !failing),
                binding.filter(any -> !failing));
    }
}
