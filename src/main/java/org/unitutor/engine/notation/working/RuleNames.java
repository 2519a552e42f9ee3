package org.unitutor.engine.notation.working;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.notation.text.Spellings;

/** The names that textbooks give to a method's rules. */
final class RuleNames {

    /** Each rule, with its other names. A name stands for the first of its rules that the method has. */
    private static final Map<String, Set<String>> SYNONYMS = table(
            "decompose", "decomposition decomposing decomposed decomp dec decomposes",
            "eliminate", "elimination eliminating eliminated elim bind binding coalesce",
            "swap", "orient orientation switch flip swapping swapped commute turn",
            "delete", "deletion deleting deleted del trivial triv",
            "conflict", "clash mismatch",
            "check", "occurs occur occurscheck occurs_check cycle",
            "occurs", "check occur cycle",
            "rigid-rigid", "rigid",
            "flex-same", "same",
            "flex-different", "different",
            "mutate", "mutation",
            "imitate", "imitation",
            "project", "projection",
            "narrow", "narrowing");

    /** These say that a variable is bound, but are no rule's name in most books, so they are never the wrong rule. */
    private static final Set<String> BINDING = Spellings.words(
            "eliminate elimination eliminating eliminated elim bind binding coalesce substitute substitution"
                    + " substituting subst sub replace replacement solve apply applying instantiate");

    /** These start a remark, but do not say which rule is meant. */
    private static final Set<String> VAGUE = Spellings.words(
            "to get gives giving yields we first again now next pick choose take let i.e on by using use via rule since because as from after then so simplify reduce reduction remove drop erase"
                    + " variable term symbol given start initial done solved success qed ✓ ✔ ∎ □");

    private static final Set<String> FAILING = Spellings.words("conflict check occurs scope");

    /** In "occurs check passes", no rule has failed. */
    private static final Set<String> DENIALS =
            Spellings.words("no not neither nor never ok okay pass passes passed fine without ✓ ✔");

    private final List<String> rules;

    RuleNames(List<String> rules) {
        this.rules = rules;
    }

    static boolean failing(String rule) {
        return FAILING.contains(rule);
    }

    /** Whether a remark about a step may start with this word. */
    boolean startsRemark(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        return rules.contains(name)
                || BINDING.contains(name)
                || VAGUE.contains(name)
                || SYNONYMS.entrySet().stream()
                        .anyMatch(rule ->
                                rule.getKey().equals(name) || rule.getValue().contains(name));
    }

    /** What these words say about a step. */
    Remark read(List<String> words) {
        List<String> names =
                words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        boolean denied =
                names.stream().anyMatch(DENIALS::contains) && !FailureWords.deniesUnifier(String.join(" ", names));
        List<String> named = names.stream()
                .flatMap(name -> rule(name).stream())
                .filter(rule -> !(denied && failing(rule)))
                .distinct()
                .toList();
        Optional<String> unknown = words.stream()
                .filter(word -> word.length() > 2 && word.chars().allMatch(Character::isLetter))
                .findFirst()
                .filter(any -> names.stream().noneMatch(this::startsRemark));
        return new Remark(named, names.stream().anyMatch(BINDING::contains), unknown, Optional.empty());
    }

    private Optional<String> rule(String name) {
        if (rules.contains(name) && !name.equals("fail") && !VAGUE.contains(name)) {
            return Optional.of(name);
        }
        return SYNONYMS.entrySet().stream()
                .filter(rule -> rule.getValue().contains(name) && rules.contains(rule.getKey()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Map<String, Set<String>> table(String... cells) {
        Map<String, Set<String>> table = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            table.put(cells[i], Spellings.words(cells[i + 1]));
        }
        return table;
    }
}
