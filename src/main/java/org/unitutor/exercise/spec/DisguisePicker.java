package org.unitutor.exercise.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.term.Dice;

/** Picks new names of the kind that a textbook would use in each place, and new orders of arguments. */
final class DisguisePicker {

    private static final String VARIABLES = "uvwxyz";
    private static final String CONSTANTS = "abcde";
    private static final String FUNCTIONS = "fghk";
    private static final String PREDICATES = "pqr";

    /** For when the usual letters have run out. It lacks those that look like digits, and the S and T of the traces. */
    private static final String SPARE = "abcdefghjkmnqruvwxyz";

    /** Their names say what they mean, and in which order. */
    private static final Set<String> MEANINGFUL =
            Set.of("cons", "nil", "null", "empty", "zero", "true", "false", "fail", "pi");

    /** With this many constants, a program's twin has the same ones in other places. */
    private static final int ENOUGH_TO_SHUFFLE = 3;

    private static final Set<String> OPERATORS = Set.of("is", "mod", "rem", "div", "xor");

    private static final Pattern LAW = Pattern.compile("(?m)(?:^|;)\\h*+(?:rule|theory|term)\\b[^;\n]*+");

    private final MethodCard card;
    private final Notation notation;
    private final Set<String> variables = new LinkedHashSet<>();
    private final Set<String> applied = new HashSet<>();
    private final Set<String> renamed = new LinkedHashSet<>();
    private final List<String> shuffled = new ArrayList<>();
    private final Map<String, Set<Integer>> reorderable = new TreeMap<>();

    /** The other words of the question, which no new name may be. */
    private final Set<String> taken;

    /** {@code others} are the question's further texts that a disguise changes. */
    DisguisePicker(MethodCard card, Reading reading, String context, String others) {
        this.card = card;
        notation = Arrays.stream(Notation.values())
                .filter(each -> each.id().equals(reading.notation()))
                .findFirst()
                .orElse(Notation.PROLOG);
        String problem = reading.problem().plain();
        String terms = card.has(Trait.PROGRAMS)
                ? problem + " " + new Lines(reading.context()).plain().replaceAll("sld\\.[a-z-]++", "")
                : problem;
        Map<String, Set<Integer>> calls = Disguise.calls(terms);
        calls.keySet().forEach(name -> applied.addAll(Disguise.stems(name)));
        Pattern.compile("\\((\\p{L}++)\\p{N}*+ ")
                .matcher(notation == Notation.LISP ? terms : "")
                .results()
                .forEach(head -> applied.add(head.group(1)));
        List<String> declared = Disguise.stems(context);
        if (card.has(Trait.TYPES)) {
            Disguise.stems(problem).stream()
                    .filter(name -> name.matches("[a-z]") && !declared.contains(name))
                    .forEach(variables::add);
        } else {
            variables.addAll(Disguise.stems(Formula.list(reading.variables()).plain()));
            renamed.addAll(symbols(terms, context));
        }
        renamed.addAll(variables);
        renamed.removeIf(name -> name.codePointAt(0) > 'z');
        if (card.has(Trait.PROGRAMS)) {
            renamed.stream()
                    .filter(name -> name.length() > 1 && !variables.contains(name))
                    .forEach(shuffled::add);
            if (shuffled.size() < ENOUGH_TO_SHUFFLE) {
                shuffled.clear();
            }
            shuffled.forEach(renamed::remove);
        }
        if (!card.code()) {
            calls.forEach((name, arities) -> {
                if (Disguise.stems(name).stream()
                        .noneMatch(stem -> variables.contains(stem)
                                || MEANINGFUL.contains(stem)
                                || (declared.contains(stem) && !card.has(Trait.SYNTACTIC)))) {
                    reorderable.put(name, arities);
                }
            });
        }
        taken = new HashSet<>(Disguise.stems(String.join(" ", terms, context, others)));
        taken.removeAll(renamed);
    }

    /** The symbols that only stand for something: letters that have no laws, and words that are constants. */
    private List<String> symbols(String terms, String context) {
        boolean program = card.has(Trait.PROGRAMS);
        List<String> withLaws = program
                ? List.of()
                : Disguise.stems(
                        LAW.matcher(context).results().map(MatchResult::group).collect(Collectors.joining(" ")));
        Set<String> bound = new HashSet<>();
        Pattern.compile("\\\\[^.]*+")
                .matcher(card.has(Trait.LAMBDAS) ? terms : "")
                .results()
                .forEach(binder -> bound.addAll(Disguise.stems(binder.group())));

        return Disguise.stems(terms).stream()
                .filter(name -> !withLaws.contains(name)
                        && !bound.contains(name)
                        && !(program && Notation.PROLOG.isVariable(name)))
                .filter(name -> name.length() == 1
                        || (notation != Notation.TYPES
                                && !applied.contains(name)
                                && !MEANINGFUL.contains(name.toLowerCase(Locale.ROOT))
                                && !OPERATORS.contains(name)))
                .toList();
    }

    /**
     * A disguise, unless the letters run out.
     *
     * @param anyLetter also takes letters that are unusual in their places, to have more twins
     */
    Optional<Disguise> pick(Dice dice, boolean reorder, boolean anyLetter) {
        Map<String, String> names = new TreeMap<>();
        for (String name : renamed) {
            Optional<List<String>> free = Stream.of(anyLetter ? SPARE : usual(name), SPARE)
                    .map(letters -> letters.chars()
                            .mapToObj(letter -> Character.toString(
                                    Character.isUpperCase(name.charAt(0)) ? Character.toUpperCase(letter) : letter))
                            .filter(letter -> !letter.equals(name)
                                    && !taken.contains(letter)
                                    && !names.containsValue(letter)
                                    && notation.isVariable(letter) == notation.isVariable(name))
                            .toList())
                    .filter(letters -> !letters.isEmpty())
                    .findFirst();
            if (free.isPresent()) {
                names.put(name, dice.pick(free.get()));
            } else if (names.containsValue(name)) {
                return Optional.empty();
            } else {
                names.put(name, name);
            }
        }
        List<Integer> places = order(dice, shuffled.size());
        IntStream.range(0, places.size()).forEach(i -> names.put(shuffled.get(i), shuffled.get(places.get(i))));
        Map<String, List<Integer>> orders = new TreeMap<>();
        reorderable.forEach((name, arities) -> arities.stream()
                .filter(arity -> reorder && arity > 1)
                .forEach(arity -> orders.put(name + "/" + arity, order(dice, arity))));
        return Optional.of(new Disguise(names, orders));
    }

    private String usual(String name) {
        String letter = name.toLowerCase(Locale.ROOT);
        if (applied.contains(name) || (card.has(Trait.TYPES) && FUNCTIONS.contains(letter))) {
            return "pqrs".contains(letter) ? PREDICATES : FUNCTIONS;
        }
        boolean typeVariable = notation == Notation.TYPES && !card.code() && !VARIABLES.contains(letter);
        return variables.contains(name) && !typeVariable ? VARIABLES : CONSTANTS;
    }

    private static List<Integer> order(Dice dice, int size) {
        List<Integer> order = new ArrayList<>();
        IntStream.range(0, size).forEach(place -> order.add(dice.below(place + 1), place));
        return order;
    }
}
