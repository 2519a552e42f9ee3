package org.unitutor.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.Programs;
import org.unitutor.engine.tutor.Query;

/** Asks Maude for irredundant unifiers, and whether two sets of them are the same. */
final class Maude {
    /** A problem, with the declarations that Maude needs for it. Its variables are in the order of the tutor's. */
    record Posed(Query query, String module, List<String> variables) {}

    /** The images of the variables, in Maude's notation. */
    record Unifier(List<String> images) {}

    private static final Pattern NEW_VARIABLE = Pattern.compile("[#%@]([0-9]+):(\\w+)");
    private static final String MARK = "reduce next .";

    private Maude() {}

    static List<List<Unifier>> unify(List<Posed> problems, Path folder) throws IOException, InterruptedException {
        List<List<Unifier>> all = new ArrayList<>();
        List<String> replies = ask(
                problems,
                i -> "irredundant unify "
                        + problems.get(i)
                                .query
                                .text()
                                .problem()
                                .replace("=", "=?")
                                .replace(";", "/\\") + " .",
                folder);
        for (String reply : replies) {
            List<String> variables = problems.get(all.size()).variables;
            all.add(Arrays.stream(reply.split("Unifier [0-9]+\n", -1))
                    .skip(1)
                    .map(block -> new Unifier(variables.stream()
                            .map(variable -> block.lines()
                                    .filter(line -> line.startsWith(variable + " --> "))
                                    .findFirst()
                                    .orElseThrow())
                            .map(line -> NEW_VARIABLE
                                    .matcher(line.substring(line.indexOf('>') + 2))
                                    .replaceAll("N$1:$2"))
                            .toList()))
                    .toList());
        }
        return all;
    }

    /**
     * For each problem, how many members of either set are more general than no member of the other. If that is 0 and the
     * sets are equally large, then they are the same, since Maude's is minimal.
     */
    static List<Long> unmatched(List<Posed> problems, List<List<Unifier>> ours, List<List<Unifier>> theirs, Path folder)
            throws IOException, InterruptedException {
        List<String> replies =
                ask(problems, i -> matches(ours.get(i), theirs.get(i)) + matches(theirs.get(i), ours.get(i)), folder);
        return IntStream.range(0, replies.size())
                .mapToObj(i -> ours.get(i).size()
                        + theirs.get(i).size()
                        - replies.get(i)
                                .lines()
                                .filter(line -> line.matches("(Matcher|Solution) 1"))
                                .count())
                .toList();
    }

    private static String matches(List<Unifier> patterns, List<Unifier> subjects) {
        String set = subjects.stream().map(subject -> tuple(subject) + " | ").collect(Collectors.joining()) + "next";
        return patterns.stream()
                .map(pattern -> "match [1] " + tuple(pattern) + " | Rest:Set <=? " + set + " .\n")
                .collect(Collectors.joining());
    }

    private static String tuple(Unifier unifier) {
        return unifier.images.stream().map(image -> "cons(" + image + ", ").collect(Collectors.joining()) + "next"
                + ")".repeat(unifier.images.size());
    }

    private static List<String> ask(List<Posed> problems, IntFunction<String> commands, Path folder)
            throws IOException, InterruptedException {
        List<String> script = new ArrayList<>(List.of(
                "set show timing off .",
                "set show command off .",
                "set show advisories off .",
                "set print with parentheses on ."));
        for (int i = 0; i < problems.size(); i++) {
            script.add("fmod M is sorts Top Set . " + problems.get(i).module
                    + " op next : -> Set . op cons : Top Set -> Set . op _|_ : Set Set -> Set [assoc comm] . endfm");
            script.add(commands.apply(i));
            script.add(MARK);
        }
        String output = String.join(
                "\n",
                Programs.run(
                        List.of(
                                Programs.require("timeout").toString(),
                                "120",
                                Programs.require("maude").toString(),
                                "-no-banner",
                                "-no-wrap",
                                "-no-prelude",
                                "-batch"),
                        script,
                        folder));
        assertThat(output.lines().filter(line -> line.contains("Warning"))).isEmpty();
        List<String> replies = List.of(output.split("result Set: next", -1));
        assertThat(replies).hasSize(problems.size() + 1);
        return replies.subList(0, problems.size());
    }
}
