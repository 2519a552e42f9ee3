package org.unitutor.engine.marking.mistake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.Site;

/**
 * The typical mistakes in a row of a derivation, in the order in which they are looked for: the more specific first.
 *
 * <p>Each can find its mistake, and many can also make it, for a trace with a planted error. A method lists those that are
 * mistakes under its rules.
 */
public enum MistakeDetector {
    MALFORMED_BINDING(RowMistakes::malformed),
    REVERSED_BINDING(RowMistakes::reversed),
    CIRCULAR_BINDING(RowMistakes::circular, BuggyRules::skipOccursCheck),
    NOT_APPLIED_TO_P(RowMistakes::notAppliedToP, BuggyRules::leavePUnchanged),
    NOT_APPLIED_TO_S(RowMistakes::notAppliedToS, BuggyRules::leaveSUnchanged),
    NOT_APPLIED_TO_TERM(RowMistakes::notAppliedToTerm, BuggyRules::leaveOneTermUnchanged),
    DROPPED_EQUATION(RowMistakes::dropped, BuggyRules::dropEquation),
    DROPPED_BINDING(RowMistakes::droppedBinding, BuggyRules::dropBindings),
    MISREAD_TERMS(RowMistakes::misread, BuggyRules::reverseArguments),
    OTHER_SOLUTIONS(RowMistakes::otherSolutions),
    EXTRA_BINDING(RowMistakes::extraBinding),
    BINDING_LEFT_BEHIND(RowMistakes::leftBehind),
    UNRESOLVED_CHAIN(RowMistakes::chain),
    IGNORED_CONFLICT(RowMistakes::ignoredConflict, BuggyRules::ignoreConflict),
    LATE_CLASH(RowMistakes::lateClash),
    FALSE_FAILURE(RowMistakes::falseFailure, BuggyRules::failOccursCheck),
    VARIABLE_AS_CONSTANT(RowMistakes::variableAsConstant, BuggyRules::clashWithVariable);

    @FunctionalInterface
    private interface Finder {
        Optional<Diagnosis> find(RowMistakes mistakes);
    }

    @FunctionalInterface
    private interface Maker {
        <S> List<Step<S, Site>> make(BuggyRules<S> rules, Step<S, Site> right);
    }

    @SuppressWarnings("ImmutableEnumChecker") // Method references hold no state.
    private final Finder finder;

    @SuppressWarnings("ImmutableEnumChecker")
    private final @Nullable Maker maker;

    MistakeDetector(Finder finder) {
        this(finder, null);
    }

    MistakeDetector(Finder finder, @Nullable Maker maker) {
        this.finder = finder;
        this.maker = maker;
    }

    /** The first of these mistakes that explains the row. None is looked for in terms too long to work on by hand. */
    public static Optional<Diagnosis> first(Set<MistakeDetector> detectors, WrongRow row) {
        if (!BindingMistakes.small(row.before().all())
                || !BindingMistakes.small(row.next().all())
                || !BindingMistakes.small(row.chosen())) {
            return Optional.empty();
        }
        RowMistakes mistakes = new RowMistakes(row);
        return Arrays.stream(values())
                .filter(detector -> detectors.contains(detector)
                        && detector.aboutFailure() == row.claim().isPresent())
                .flatMap(detector -> detector.finder.find(mistakes).stream())
                .findFirst();
    }

    /** The wrong steps that this mistake makes of a right one. */
    public <S> List<Step<S, Site>> make(BuggyRules<S> rules, Step<S, Site> right) {
        return maker == null ? List.of() : maker.make(rules, right);
    }

    /** All that are in either. */
    public static Set<MistakeDetector> union(Set<MistakeDetector> some, List<MistakeDetector> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
    }

    private boolean aboutFailure() {
        return this == FALSE_FAILURE || this == VARIABLE_AS_CONSTANT;
    }
}
