package org.unitutor.engine.notation.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;

/** The other conventions that a problem's author may have followed. A problem that keeps to one convention has none. */
public final class OtherConventions {
    private static final Pattern LATE_CAPITAL = Pattern.compile("[U-Z]s?[0-9']*+");
    /** Letters before u that courses also use as variables, and the plurals xs and ys. */
    private static final Pattern MIDDLE = Pattern.compile("(?:[k-np-t]|[u-z]s)[0-9']*+");

    private final NotationGuesser names;
    private final Vocabulary read;
    private final List<Vocabulary> others = new ArrayList<>();

    private OtherConventions(NotationGuesser names, Vocabulary read) {
        this.names = names;
        this.read = read;
    }

    /** Each differs from {@code read} in some name. {@code tails} says that the problem has a list such as {@code [H|T]}. */
    public static List<Vocabulary> about(NotationGuesser names, Vocabulary read, boolean tails) {
        OtherConventions doubts = new OtherConventions(names, read);
        if (read.marksOnly()) {
            doubts.marked();
        } else {
            switch (read.notation()) {
                case PROLOG -> doubts.capitals(tails);
                case MATH ->
                    doubts.offer(
                            Notation.MATH,
                            read.assumed().isEmpty() ? doubts.bare(MIDDLE.asMatchPredicate()) : List.of(),
                            true);
                case LOGIC -> doubts.lowerCase();
                case TYPES -> doubts.types();
                case LISP -> {}
            }
        }
        return doubts.others;
    }

    /** {@code likes(x, Bob)} and {@code Knows(John, X)} are not Prolog's way. */
    private void capitals(boolean tails) {
        List<String> late = bare(LATE_CAPITAL.asMatchPredicate());
        List<String> early = bare(name -> Names.capital(name) && !late.contains(name));
        List<String> lower = bare(name -> Character.isLowerCase(name.codePointAt(0)));
        int lateLower = bare(NotationGuesser::late).size();
        boolean predicates = names.applied().stream().anyMatch(Names::capital);
        if (!tails && (late.isEmpty() ? lateLower > 0 : lateLower > 1 && !early.isEmpty())) {
            offer(Notation.MATH, List.of(), true);
        }
        boolean proper = early.stream().allMatch(name -> Spellings.stem(name).length() > 1)
                && lower.stream().allMatch(MIDDLE.asMatchPredicate());
        if ((predicates || (proper && !tails)) && late.isEmpty() && !lower.isEmpty()) {
            offer(Notation.LOGIC, List.of(), true);
        }
        if (predicates && !late.isEmpty() && lower.isEmpty()) {
            offer(Notation.PROLOG, early, false);
        }
    }

    private void lowerCase() {
        offer(Notation.MATH, List.of(), true);
        if (!bare(LATE_CAPITAL.asMatchPredicate()).isEmpty()) {
            offer(Notation.PROLOG, List.of(), true);
        }
    }

    private void types() {
        if (!bare(name -> read.isVariable(name) && !Names.capital(name)).isEmpty()) {
            offer(Notation.TYPES, bare(name -> read.isVariable(name) && Names.capital(name)), false);
        }
    }

    /** Next to α or {@code 'a}, an x may be a variable as well, or instead. Next to {@code ?x} it is not. */
    private void marked() {
        if (names.bare().stream().anyMatch(name -> name.startsWith("?"))) {
            return;
        }
        if (read.notation() == Notation.TYPES) {
            offer(Notation.TYPES, List.of(), true);
        } else if (!bare(NotationGuesser::late).isEmpty()) {
            offer(Notation.MATH, bare(Notation::loneGreek), false);
            offer(Notation.MATH, List.of(), true);
        } else if (!bare(LATE_CAPITAL.asMatchPredicate()).isEmpty()) {
            offer(Notation.PROLOG, List.of(), true);
        }
    }

    private List<String> bare(Predicate<String> test) {
        return names.bare().stream()
                .filter(name -> !Names.marked(name) && !read.declared().containsKey(name) && test.test(name))
                .toList();
    }

    private void offer(Notation notation, List<String> assumed, boolean variables) {
        Vocabulary other = new Vocabulary(notation, false, read.declared()).assuming(assumed, variables);
        if (Stream.concat(Stream.of(read), others.stream())
                .allMatch(known ->
                        names.bare().stream().anyMatch(name -> known.isVariable(name) != other.isVariable(name)))) {
            others.add(other);
        }
    }
}
