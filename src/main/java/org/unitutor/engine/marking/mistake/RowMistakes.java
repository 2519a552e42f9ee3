package org.unitutor.engine.marking.mistake;

import static org.unitutor.engine.marking.mistake.WrittenState.unordered;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.marking.mistake.WrongRow.LegalStep;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** How each {@link MistakeDetector} recognises its mistake in a row. */
final class RowMistakes {
    private final WrongRow row;
    private final State before;
    private final WrittenState next;
    private final Substitution written;
    private final Printer printer;
    private final BindingMistakes bindings;

    RowMistakes(WrongRow row) {
        this.row = row;
        before = row.before();
        next = row.next();
        written = next.s().usable();
        printer = row.problem().printer().abridged();
        bindings = new BindingMistakes(row.problem());
    }

    Optional<Diagnosis> malformed() {
        return bindings.malformed(next.s().bindings());
    }

    Optional<Diagnosis> reversed() {
        return bindings.reversed(next.s().bindings());
    }

    Optional<Diagnosis> circular() {
        return bindings.circular(next.s().bindings());
    }

    Optional<Diagnosis> extraBinding() {
        return bindings.stranger(next.s().bindings());
    }

    Optional<Diagnosis> chain() {
        return next.s().substitution().flatMap(bindings::chain);
    }

    Optional<Diagnosis> notAppliedToP() {
        return halfApplied() ? boundInP() : Optional.empty();
    }

    Optional<Diagnosis> notAppliedToS() {
        return halfApplied() ? bindings.chain(written) : Optional.empty();
    }

    /** Whether the row binds what some step binds, and applying that binding again would put it right. */
    private boolean halfApplied() {
        return row.steps().stream().filter(LegalStep::binds).anyMatch(step -> {
            Substitution sigma = sigma(step);
            return written.domain().containsAll(sigma.domain())
                    && written.then(sigma).equals(step.after().s())
                    && unordered(sigma.apply(next.p()))
                            .equals(unordered(step.after().p()));
        });
    }

    /** A bound variable that still stands in P. */
    private Optional<Diagnosis> boundInP() {
        return first(
                written.equations(),
                binding -> first(
                        besides(binding),
                        equation -> Terms.variables(equation.terms()).contains(binding.left())
                                ? notSubstituted(binding, printer.equation(equation))
                                : Optional.empty()));
    }

    /** The same where the state is a set of terms, or where the binding stays among the equations. */
    Optional<Diagnosis> notAppliedToTerm() {
        return first(row.steps().stream().filter(LegalStep::binds).toList(), step -> {
            Equation binding = step.at().equation();
            return first(
                            row.terms(),
                            term -> Terms.occurs((Var) binding.left(), term)
                                    ? notSubstituted(binding, printer.term(term))
                                    : Optional.empty())
                    .or(() -> step.after().s().domain().isEmpty() ? leftInSet(step) : Optional.empty());
        });
    }

    private Optional<Diagnosis> leftInSet(LegalStep step) {
        Equation binding = step.at().equation();
        Substitution sigma = sigma(step);
        List<Equation> corrected = Stream.concat(Stream.of(binding), sigma.apply(besides(binding)).stream())
                .toList();
        return besides(binding).stream()
                .filter(equation -> !equation.map(sigma::apply).equals(equation))
                .findFirst()
                .filter(any ->
                        unordered(corrected).equals(unordered(step.after().p())))
                .flatMap(equation -> notSubstituted(binding, printer.equation(equation)));
    }

    private Optional<Diagnosis> notSubstituted(Equation binding, Formula where) {
        return Mistake.NOT_SUBSTITUTED.in(printer.binding(binding), where, printer.term(binding.left()));
    }

    Optional<Diagnosis> dropped() {
        return first(row.steps(), step -> missingFrom(step.after())).or(() -> missingFrom(before));
    }

    private Optional<Diagnosis> missingFrom(State right) {
        Set<Set<Term>> kept = unordered(next.p());
        if (!right.s().equals(written) || !unordered(right.p()).containsAll(kept)) {
            return Optional.empty();
        }
        return right.p().stream()
                .filter(equation -> !equation.trivial() && !kept.contains(unordered(equation)))
                .findFirst()
                .flatMap(bindings::dropped);
    }

    Optional<Diagnosis> droppedBinding() {
        return before.s().equations().stream()
                .filter(binding -> !written.domain().contains(binding.left()))
                .findFirst()
                .map(binding -> new Diagnosis(
                        Mistake.MISSING_BINDING, Message.of("mistake.dropped-binding", printer.binding(binding))));
    }

    /** What the row puts in an equation's place solves it only if its terms are read loosely. */
    Optional<Diagnosis> misread() {
        Set<Set<Term>> old = unordered(before.all());
        List<Equation> added = next.all().stream()
                .filter(each -> !old.contains(unordered(each)))
                .toList();
        return first(
                row.chosen(),
                equation -> unordered(next.p()).contains(unordered(equation))
                        ? Optional.empty()
                        : Unification.of(added)
                                .mgu()
                                .flatMap(meant -> bindings.blurred(List.of(equation), meant))
                                .or(() -> shuffled(equation, added)));
    }

    /** The new equations have the right arguments, in the wrong pairs. */
    private Optional<Diagnosis> shuffled(Equation equation, List<Equation> added) {
        if (!(equation.left() instanceof App s && equation.right() instanceof App t && s.sameHead(t))
                || added.size() != s.arity()) {
            return Optional.empty();
        }
        List<Term> lefts = added.stream().map(Equation::left).toList();
        List<Term> rights = added.stream().map(Equation::right).toList();
        boolean same = Set.copyOf(lefts).equals(Set.copyOf(s.args()))
                && Set.copyOf(rights).equals(Set.copyOf(t.args()));
        return same && !unordered(added).equals(unordered(Equation.ofArguments(s, t)))
                ? Mistake.REORDERED_ARGUMENTS.in(printer.term(s), printer.term(t))
                : Optional.empty();
    }

    /** The row's mgu solves the last row only if terms are read loosely, or is too special. */
    Optional<Diagnosis> otherSolutions() {
        return Unification.of(next.all())
                .mgu()
                .flatMap(meant -> bindings.blurred(before.p(), meant)
                        .or(() -> Unification.of(before.all())
                                .mgu()
                                .flatMap(mgu -> bindings.overSpecialised(mgu, meant))));
    }

    /** The row has the right solutions and more bindings than the last, but has not applied them all. */
    Optional<Diagnosis> leftBehind() {
        return Unification.of(before.all()) instanceof Unifier
                        && row.sameSolutions()
                        && written.domain().size() > before.s().domain().size()
                ? boundInP().or(() -> bindings.chain(written))
                : Optional.empty();
    }

    Optional<Diagnosis> ignoredConflict() {
        return first(row.places(), at -> {
            if (!Decomposition.conflict(at.equation())) {
                return Optional.empty();
            }
            List<Equation> arguments = Equation.ofArguments((App) at.left(), (App) at.right());
            State taken = before.after(at.index(), new UnificationRule.Replace(arguments))
                    .orElseThrow();
            List<Equation> needed =
                    taken.p().stream().filter(each -> !each.trivial()).toList();
            return next.is(taken) || next.is(new State(needed, before.s()))
                    ? bindings.ignored(at.equation())
                    : Optional.empty();
        });
    }

    /** The row is right but for an equation that a step's substitution has turned into a conflict. */
    Optional<Diagnosis> lateClash() {
        Set<Set<Term>> kept = unordered(next.p());
        return first(row.steps(), step -> {
            if (!step.binds() || !step.after().s().equals(written)) {
                return Optional.empty();
            }
            List<Equation> lost = before.p().stream()
                    .filter(old -> !unordered(old).equals(unordered(step.at().equation()))
                            && !kept.contains(unordered(old.map(written::apply))))
                    .toList();
            return lost.size() == 1
                            && !Decomposition.conflict(lost.get(0))
                            && Decomposition.conflict(lost.get(0).map(written::apply))
                            && next.p().stream().noneMatch(Decomposition::conflict)
                    ? Mistake.LATE_CLASH.in(
                            printer.equation(lost.get(0)),
                            printer.equation(lost.get(0).map(written::apply)))
                    : Optional.empty();
        });
    }

    Optional<Diagnosis> falseFailure() {
        return bindings.gaveUp(row.chosen(), row.claim().orElseThrow());
    }

    Optional<Diagnosis> variableAsConstant() {
        return row.chosen().stream()
                .map(Decomposition::asBinding)
                .filter(pair -> pair.left() instanceof Var
                        && pair.right().ground()
                        && row.claim().orElseThrow().contains(Reason.CLASH))
                .findFirst()
                .flatMap(
                        pair -> Mistake.VARIABLE_AS_CONSTANT.in(printer.term(pair.left()), printer.term(pair.right())));
    }

    /** The row's equations, without this one. */
    private List<Equation> besides(Equation binding) {
        return next.p().stream()
                .filter(equation -> !unordered(equation).equals(unordered(binding)))
                .toList();
    }

    private static Substitution sigma(LegalStep step) {
        return Substitution.of((Var) step.at().left(), step.at().right());
    }

    private static <T> Optional<Diagnosis> first(List<T> items, Function<T, Optional<Diagnosis>> test) {
        return items.stream().map(test).flatMap(Optional::stream).findFirst();
    }
}
