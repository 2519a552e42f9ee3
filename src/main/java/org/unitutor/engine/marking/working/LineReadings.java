package org.unitutor.engine.marking.working;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.notation.working.Remark;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.notation.working.WorkingState.Cue;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The rows that one line of a pasted derivation may mean, the likeliest first.
 *
 * <p>After {X = a, Y = X}, students write the same step as "{Y = a}, [X ↦ a]", as "{X = a, Y = a}" and as "{Y = a}". The last
 * looks like a lost equation, so it counts only if something else shows that X was bound.
 */
final class LineReadings {

    /** Where a row has its bindings. */
    enum BindingPlace {
        /** There are none, or no new one. */
        UNCHANGED,
        WRITTEN,
        IN_THE_SET,
        /** The new binding is not written, but a later S has it. */
        WRITTEN_LATER,
        /** The new binding is not written, but the line names its rule or has applied it. */
        UNWRITTEN,
        /** The new binding is not written, or else its equation has been lost. */
        PERHAPS_LOST;

        /** Whether no line shows the binding. */
        boolean unconfirmed() {
            return this == UNWRITTEN || this == PERHAPS_LOST;
        }
    }

    record RowReading(String p, @Nullable String s, BindingPlace bindings) {}

    /**
     * What the rest of the derivation shows about its writer's habits.
     *
     * @param used where the accepted lines have had their bindings
     * @param stepBindings each S has only the bindings of its own step
     * @param later the variables that the next S binds, if a later line has one
     * @param trusted an equation that vanishes without a sign may have been eliminated
     */
    record Habits(Set<BindingPlace> used, boolean stepBindings, Optional<Set<Var>> later, boolean trusted) {

        /** Books give Robinson's algorithm with only the new binding at each step. */
        Habits withStepBindings() {
            return new Habits(used, true, later, trusted);
        }
    }

    private static final int MOST = 24;

    private final StateTexts texts;
    private final WorkingState line;
    private final String p;
    private final List<Equation> before;
    private final Substitution known;
    private final Habits habits;

    /** {@code before} and {@code known} are the P and S that the line goes on from. */
    LineReadings(StateTexts texts, WorkingState line, List<Equation> before, Substitution known, Habits habits) {
        this.texts = texts;
        this.line = line;
        this.before = before;
        this.known = known;
        this.habits = habits;
        p = line.pText();
    }

    List<RowReading> rows() {
        Optional<List<Equation>> set = texts.equations(p);
        Stream<RowReading> rows = line.s().isPresent() ? withS(line.s().get().text(), set) : withoutS(set);
        return rows.distinct().limit(MOST).toList();
    }

    /** A binding that was kept in the set until now, and that this line has lost. */
    Optional<Equation> lost() {
        return texts.equations(p)
                .filter(any -> line.s().isEmpty() && keeps())
                .flatMap(set -> known.equations().stream()
                        .filter(binding -> SolvedEquations.bindings(set)
                                .noneMatch(equation -> equation.left().equals(binding.left())))
                        .findFirst());
    }

    private boolean keeps() {
        return habits.used.contains(BindingPlace.IN_THE_SET) && !habits.used.contains(BindingPlace.WRITTEN);
    }

    private Stream<RowReading> withS(String s, Optional<List<Equation>> set) {
        List<Substitution> given = texts.substitutions(s);
        boolean empty = known.domain().isEmpty() && given.contains(Substitution.EMPTY);
        List<RowReading> rows =
                new ArrayList<>(List.of(new RowReading(p, s, empty ? BindingPlace.UNCHANGED : BindingPlace.WRITTEN)));
        boolean ofStep = habits.stepBindings || line.has(Cue.STEP_BINDING) || line.has(Cue.APPLIED);
        for (Substitution sigma : given) {
            Substitution composed = known.then(sigma);
            if (ofStep && Collections.disjoint(known.domain(), sigma.domain())) {
                rows.add(0, new RowReading(p, texts.of(composed.equations()), rows.get(0).bindings));
            }
            for (Substitution all : ofStep ? List.of(sigma, composed) : List.of(sigma)) {
                set.map(equations -> SolvedEquations.without(equations, all.equations()))
                        .filter(rest -> rest.size() < set.get().size())
                        .ifPresent(rest -> rows.add(row(rest, all.equations(), BindingPlace.WRITTEN)));
            }
            if (line.has(Cue.APPLIED)) {
                set.ifPresent(equations -> rows.add(row(
                        sigma.apply(SolvedEquations.without(equations, sigma.equations())),
                        composed.equations(),
                        equations.containsAll(sigma.equations()) ? BindingPlace.IN_THE_SET : BindingPlace.WRITTEN)));
            }
        }
        texts.inOtherOrder(s)
                .forEach(other -> rows.add(new RowReading(p, texts.of(other.equations()), BindingPlace.WRITTEN)));
        Optional<List<Equation>> more = line.has(Cue.LOOSE) ? texts.equations(s) : Optional.empty();
        Stream<RowReading> asOneSet = set
                .flatMap(first -> more.map(second -> concat(first, second)))
                .filter(all ->
                        !WrittenState.unordered(all).equals(WrittenState.unordered(concat(before, known.equations()))))
                .stream()
                .flatMap(this::inTheSet);
        return Stream.concat(rows.stream(), asOneSet);
    }

    private Stream<RowReading> withoutS(Optional<List<Equation>> set) {
        Stream<RowReading> same = Stream.of(new RowReading(p, texts.of(known.equations()), BindingPlace.UNCHANGED));
        if (set.isEmpty() || !BindingMistakes.small(set.get())) {
            return same;
        }
        if (keeps()) {
            return inTheSet(set.get());
        }
        return line.remark().binds()
                ? Stream.of(
                                inTheSet(set.get()).filter(row -> row.bindings != BindingPlace.UNCHANGED),
                                unwritten(set.get()),
                                same)
                        .flatMap(rows -> rows)
                : Stream.of(same, inTheSet(set.get()), unwritten(set.get())).flatMap(rows -> rows);
    }

    /** The earlier bindings are found in the set, and with them no more, one more, or all that are solved. */
    private Stream<RowReading> inTheSet(List<Equation> set) {
        List<Equation> old = SolvedEquations.standingFor(known, set);
        List<Equation> rest = SolvedEquations.without(set, old);
        if (old.size() < known.domain().size() && !keeps()) {
            return Stream.empty();
        }
        List<Equation> solved = SolvedEquations.bindings(rest)
                .filter(binding -> SolvedEquations.solved(binding, set))
                .toList();
        List<Equation> newly = solved.stream()
                .filter(binding -> SolvedEquations.bindings(before)
                        .noneMatch(was -> was.left().equals(binding.left()) && SolvedEquations.solved(was, before)))
                .toList();
        List<List<Equation>> choices = new ArrayList<>(List.of(List.of()));
        boolean unchanged = WrittenState.unordered(rest).equals(WrittenState.unordered(before));
        if (!unchanged || line.remark().binds() || line.remark().rules().isEmpty()) {
            newly.stream().limit(2).forEach(binding -> choices.add(List.of(binding)));
            SolvedEquations.bindings(rest)
                    .filter(binding -> wasInP(binding) && !solved.contains(binding))
                    .sorted(Comparator.comparing(binding ->
                            !unchanged && !substitutes(Substitution.of((Var) binding.left(), binding.right()), set)))
                    .limit(1)
                    .forEach(binding -> choices.add(List.of(binding)));
            choices.add(newly.stream().filter(rest::contains).toList());
            choices.add(solved.stream().filter(rest::contains).toList());
            Stream.of(
                            newly.stream(),
                            solved.stream(),
                            SolvedEquations.bindings(rest).filter(this::wasInP))
                    .flatMap(some -> some)
                    .forEach(binding -> choices.add(List.of(binding)));
        }
        return choices.stream()
                .map(added -> row(
                        SolvedEquations.without(rest, added),
                        concat(added, old),
                        added.isEmpty() && old.isEmpty() ? BindingPlace.UNCHANGED : BindingPlace.IN_THE_SET));
    }

    private boolean wasInP(Equation equation) {
        return before.contains(equation) || before.contains(equation.flipped());
    }

    private Stream<RowReading> unwritten(List<Equation> set) {
        Remark remark = line.remark();
        if (!remark.binds() && !remark.rules().isEmpty()) {
            return Stream.empty();
        }
        Stream<Substitution> single = SolvedEquations.bindings(SolvedEquations.without(before, set))
                .map(binding -> Substitution.of((Var) binding.left(), binding.right()));
        Set<Var> gone = Terms.variables(Equation.sides(before));
        gone.removeAll(Terms.variables(Equation.sides(set)));
        Stream<Substitution> several = Stream.of(
                        gone,
                        gone.stream()
                                .filter(habits.later.orElse(gone)::contains)
                                .collect(Collectors.toSet()))
                .map(variables -> SolvedEquations.eliminating(variables, before))
                .filter(sigma -> !sigma.domain().isEmpty() && (remark.binds() || habits.later.isPresent()));
        return Stream.concat(single, several)
                .flatMap(sigma ->
                        shown(sigma, set)
                                .map(how -> new RowReading(
                                        p, texts.of(known.then(sigma).equations()), how))
                                .stream());
    }

    /** A later S says whether the variables were bound. Without one, the line itself must show it. */
    private Optional<BindingPlace> shown(Substitution sigma, List<Equation> set) {
        if (habits.later.isPresent() && !habits.stepBindings) {
            return Optional.of(BindingPlace.WRITTEN_LATER)
                    .filter(any -> habits.later.get().containsAll(sigma.domain()));
        }
        return line.remark().binds() || substitutes(sigma, set)
                ? Optional.of(BindingPlace.UNWRITTEN)
                : Optional.of(BindingPlace.PERHAPS_LOST).filter(any -> habits.trusted);
    }

    /** Whether the set has an equation that only this substitution explains. */
    private boolean substitutes(Substitution sigma, List<Equation> set) {
        List<Equation> changed =
                SolvedEquations.without(sigma.apply(SolvedEquations.without(before, sigma.equations())), before);
        return SolvedEquations.without(changed, set).size() < changed.size();
    }

    private RowReading row(List<Equation> set, List<Equation> bindings, BindingPlace where) {
        return new RowReading(texts.ofSet(set), texts.of(bindings), where);
    }

    private static List<Equation> concat(List<Equation> first, List<Equation> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
