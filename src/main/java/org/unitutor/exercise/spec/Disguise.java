package org.unitutor.exercise.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What turns a problem into its twin. It works on the text, so that the author's notation stays, and so that a context, a
 * substitution and a quotation in a prompt change in the same way.
 *
 * @param names the new name for each {@linkplain #stem stem}
 * @param orders for a symbol such as {@code f/2}, the old place of each new argument
 */
record Disguise(Map<String, String> names, Map<String, List<Integer>> orders) {

    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}_])\\p{L}[\\p{L}\\p{N}_]*+");
    private static final Pattern INDEXED = Pattern.compile("\\p{L}(?:\\p{N}*+|_.*+)");
    private static final Pattern QUOTATION = Pattern.compile("(?s)(`++)([^`]++)\\1");
    private static final Pattern CALL = Pattern.compile("(" + WORD.pattern() + "'*+)\\(");

    /** The part of a word that is renamed. In {@code x1} and {@code x_i} it is the letter, so that they stay a family. */
    static String stem(String word) {
        return INDEXED.matcher(word).matches() ? word.substring(0, word.offsetByCodePoints(0, 1)) : word;
    }

    /** The stems of the text's words, in order. */
    static List<String> stems(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> stem(word.group()))
                .distinct()
                .toList();
    }

    /** What the prose has between backticks. */
    static String quotations(String prose) {
        return QUOTATION.matcher(prose).results().map(quoted -> quoted.group(2)).collect(Collectors.joining(" "));
    }

    /** The symbols that the text applies to arguments in round brackets, each with the numbers of arguments that it has. */
    static Map<String, Set<Integer>> calls(String text) {
        Map<String, Set<Integer>> calls = new TreeMap<>();
        CALL.matcher(text)
                .results()
                .forEach(call -> calls.computeIfAbsent(call.group(1), any -> new TreeSet<>())
                        .add(ends(text, call.end()).size()));
        return calls;
    }

    String of(String text) {
        return WORD.matcher(reordered(text)).replaceAll(word -> {
            String stem = stem(word.group());
            return names.getOrDefault(stem, stem) + word.group().substring(stem.length());
        });
    }

    /** Only what stands between backticks changes. */
    String ofProse(String prose) {
        return QUOTATION
                .matcher(prose)
                .replaceAll(
                        quoted -> Matcher.quoteReplacement(quoted.group(1) + of(quoted.group(2)) + quoted.group(1)));
    }

    /** The last call is done first. Reordering keeps a call's length, so the places of the earlier ones stay right. */
    private String reordered(String text) {
        StringBuilder result = new StringBuilder(text);
        List<MatchResult> calls =
                orders.isEmpty() ? List.of() : CALL.matcher(text).results().toList();
        for (int i = calls.size() - 1; i >= 0; i--) {
            int start = calls.get(i).end();
            List<Integer> ends = ends(result, start);
            List<Integer> order = orders.get(calls.get(i).group(1) + "/" + ends.size());
            if (order != null) {
                IntFunction<String> argument =
                        place -> result.substring(place == 0 ? start : ends.get(place - 1) + 1, ends.get(place));
                String arguments = IntStream.range(0, order.size())
                        .mapToObj(place -> inSpacesOf(
                                argument.apply(place),
                                argument.apply(order.get(place)).strip()))
                        .collect(Collectors.joining(","));
                result.replace(start, ends.get(ends.size() - 1), arguments);
            }
        }
        return result.toString();
    }

    private static String inSpacesOf(String old, String argument) {
        int start = old.length() - old.stripLeading().length();
        return old.substring(0, start)
                + argument
                + old.substring(start + old.strip().length());
    }

    /** Where each of the arguments that start here ends. There are none if their bracket is not closed. */
    private static List<Integer> ends(CharSequence text, int start) {
        List<Integer> ends = new ArrayList<>();
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            char sign = text.charAt(i);
            depth += "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0;
            if (depth < 0 || (depth == 0 && sign == ',')) {
                ends.add(i);
            }
            if (depth < 0) {
                return ends;
            }
        }
        return List.of();
    }
}
