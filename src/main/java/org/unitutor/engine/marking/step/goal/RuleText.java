package org.unitutor.engine.marking.step.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unitutor.engine.marking.step.NamedRule;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.rewrite.Subterm;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;

/**
 * A rule as a student names it in a search: "eliminate", "mutate 2", or "narrow 2 at left 1.2".
 *
 * @param number the alternative, or 0 if none is named
 * @param position the side, 0 or 1, and then the arguments on the way down. It is empty if none is named
 */
record RuleText(Optional<String> name, int number, List<Integer> position) {
    private static final Pattern NUMBERED = Pattern.compile("(\\p{Alpha}++)[^0-9]*+([0-9]{1,4})\\)?");

    private static final Pattern POSITION = Pattern.compile(
            "(?i)(?:\\b(?:at|on)\\s++(?:the\\s++)?)?\\b(left|right)[\\s,]*+(?:(?:at\\s++)?(?:[εϵe]|root|([1-9][0-9]{0,3}(?:\\.[1-9][0-9]{0,3})*+)))?$");

    /** What is left of a position that does not say which side it is in. */
    private static final Pattern SIDELESS =
            Pattern.compile("(?i)\\b(?:at|on|position|root)\\b|[εϵ@]|[0-9][\\s.,]++[0-9]");

    /**
     * Reads the move's rule. {@code alternatives} gives the number of alternatives that a rule has.
     *
     * @throws Unreadable if the method has no such rule, or the rule no such alternative
     */
    static RuleText read(TypedMove move, GoalRules rules, ToIntFunction<String> alternatives) {
        String typed = move.text().rule();
        if (typed == null) {
            return new RuleText(Optional.empty(), 0, List.of());
        }
        String rest = typed.strip();
        // Miller's rules have the occurs check under the name "occurs".
        if (rest.equals("check")
                && rules.rules().stream().anyMatch(rule -> rule.name().equals("occurs"))) {
            rest = "occurs";
        }
        List<Integer> position = new ArrayList<>();
        Matcher placed = POSITION.matcher(rest);
        if (rules.worksInsideTerms() && placed.find()) {
            position.add(placed.group(1).equalsIgnoreCase("left") ? 0 : 1);
            Stream.ofNullable(placed.group(2))
                    .flatMap(path -> Arrays.stream(path.split("\\.", -1)))
                    .forEach(argument -> position.add(Integer.parseInt(argument) - 1));
            rest = rest.substring(0, placed.start()).replace(',', ' ').strip();
        }
        if (rules.worksInsideTerms() && SIDELESS.matcher(rest).find()) {
            throw Unreadable.of(move.field() + ".rule", "position", typed.strip());
        }
        Matcher numbered = NUMBERED.matcher(rest);
        boolean hasNumber = numbered.matches();
        String name = new TypedMove(move.field(), MoveText.of("", hasNumber ? numbered.group(1) : rest))
                .rule(rules)
                .orElseThrow()
                .name();
        int number = hasNumber ? Integer.parseInt(numbered.group(2)) : 0;
        if (hasNumber && (number < 1 || number > alternatives.applyAsInt(name))) {
            throw Unreadable.of(move.field() + ".rule", "no-such-branch", name, numbered.group(2));
        }
        return new RuleText(Optional.of(name), number, position);
    }

    /** If the move has {@code turned} its equation round, its left is the goal's right. */
    Optional<NamedRule<Site>> named(boolean turned) {
        List<Integer> path = new ArrayList<>(position);
        if (turned && !path.isEmpty()) {
            path.set(0, 1 - path.get(0));
        }
        return name.map(rule -> new NamedRule<>(
                rule,
                label(rule, number, position),
                at -> (number == 0 || number == at.branch()) && (path.isEmpty() || path.equals(at.position())),
                at -> at.numbered(number).inside(path)));
    }

    /** The text that reads back to this rule at this site. */
    static String label(String rule, Site at, boolean numbered) {
        return label(rule, numbered ? at.branch() : 0, at.position());
    }

    private static String label(String rule, int number, List<Integer> position) {
        String named = number == 0 ? rule : rule + " " + number;
        return position.isEmpty()
                ? named
                : named
                        + (position.get(0) == 0 ? " at left " : " at right ")
                        + Subterm.dotted(position.subList(1, position.size()));
    }
}
