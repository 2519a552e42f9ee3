package org.unitutor.web.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A button that applies a rule.
 *
 * @param rule as a move names it, such as "decompose" or "mutate 2"
 * @param key the letter that presses it, or the empty string once the letters have run out
 */
public record RuleButton(String rule, String key) {
    /** The page keeps h for a hint, t for turning an equation round, and z for undo. */
    private static final String LETTERS = "abcdefgijklmnopqrsuvwyxABCDEFGIJKLMNOPQRSUVWXY";

    /** These leave their initials to decompose and conflict. */
    private static final Map<String, String> USUAL = Map.of("delete", "x", "check", "o", "recurse", "d");

    /** A rule gets the first free letter of its name. Its further alternatives come last, so that they move no rule's key. */
    static List<RuleButton> of(List<String> rules) {
        Map<String, String> firstOfName = new HashMap<>();
        Stream<String> firsts =
                rules.stream().filter(rule -> firstOfName.putIfAbsent(name(rule), rule) == null).toList().stream();
        Map<String, String> keys = new HashMap<>();
        Stream.concat(firsts, rules.stream())
                .distinct()
                .forEach(rule -> keys.put(
                        rule,
                        (USUAL.getOrDefault(rule, "") + rule + LETTERS)
                                .chars()
                                .mapToObj(Character::toString)
                                .filter(letter -> LETTERS.contains(letter) && !keys.containsValue(letter))
                                .findFirst()
                                .orElse("")));
        return rules.stream()
                .map(rule -> new RuleButton(rule, keys.getOrDefault(rule, "")))
                .toList();
    }

    /** The rule without the number of its alternative. */
    public String name() {
        return name(rule);
    }

    private static String name(String rule) {
        return rule.split(" ", 2)[0];
    }

    public boolean shifted() {
        return !key.isEmpty() && Character.isUpperCase(key.charAt(0));
    }
}
