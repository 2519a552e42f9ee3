package org.unitutor.engine.marking.answer;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.MguComparison;
import org.unitutor.engine.marking.mistake.NameMistakes;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Looks for the mistake that explains a final answer. The more specific explanations are tried first. */
final class AnswerMistakes {
    private final Problem problem;
    private final List<Equation> equations;
    private final Optional<Substitution> mgu;
    private final Printer printer;
    private final BindingMistakes bindingMistakes;

    private AnswerMistakes(Problem problem, Unification truth) {
        this.problem = problem;
        equations = problem.equations();
        mgu = truth.mgu();
        printer = problem.printer().abridged();
        bindingMistakes = new BindingMistakes(problem);
    }

    static Optional<Diagnosis> of(Problem problem, Unification truth, Answer answer, Verdict verdict) {
        if (verdict == Verdict.CORRECT || !BindingMistakes.small(problem.equations())) {
            return Optional.empty();
        }
        if (answer instanceof Answer.Written written) {
            return BindingMistakes.small(written.bindings())
                    ? new AnswerMistakes(problem, truth).in(written, verdict)
                    : Optional.empty();
        }
        List<Reason> reasons = ((Answer.NoUnifier) answer).reasons();
        AnswerMistakes mistakes = new AnswerMistakes(problem, truth);
        return mistakes.misread(reasons)
                .or(() -> mistakes.bindingMistakes.gaveUp(problem.equations(), reasons))
                .or(() -> mistakes.clashWithVariable(reasons));
    }

    /** What in a solvable problem looks like a clash: {@code Tea} against {@code tea}, or two ways to write a list. */
    private Optional<Diagnosis> misread(List<Reason> reasons) {
        if (mgu.isEmpty() || reasons.contains(Reason.OCCURS)) {
            return Optional.empty();
        }
        return asConstant((variable, term) -> term.arity() == 0
                        && variable.name().equalsIgnoreCase(term.symbol().name()))
                .or(this::listNotation)
                .or(() -> asConstant(
                        (variable, term) -> Spellings.stem(variable.name()).length() > 2
                                && !Names.marked(variable.name())
                                && !reasons.contains(Reason.ARITY)));
    }

    private Optional<Diagnosis> clashWithVariable(List<Reason> reasons) {
        return mgu.isPresent() && reasons.stream().anyMatch(reason -> reason.covers(Obstacle.CLASH.id()))
                ? asConstant((variable, term) -> true)
                : Optional.empty();
    }

    private Optional<Diagnosis> asConstant(BiPredicate<Var, App> misleading) {
        return Decomposition.of(equations).open().stream()
                .map(Decomposition::asBinding)
                .filter(pair -> pair.right() instanceof App term && misleading.test((Var) pair.left(), term))
                .findFirst()
                .flatMap(
                        pair -> Mistake.VARIABLE_AS_CONSTANT.in(printer.term(pair.left()), printer.term(pair.right())));
    }

    private Optional<Diagnosis> listNotation() {
        Style style = problem.dialect().style();
        return equations.stream()
                .flatMap(AnswerMistakes::lists)
                .findFirst()
                .filter(lists -> style.tails())
                .map(lists -> new Diagnosis(
                        Mistake.LIST_NOTATION,
                        Message.of(
                                style.lisp() || !style.brackets() ? "mistake.dot-notation" : "mistake.list-notation",
                                printer.term(lists.left()),
                                printer.term(lists.right()))));
    }

    /** The outermost places at which two lists meet. */
    private static Stream<Equation> lists(Equation pair) {
        if (!(pair.left() instanceof App s && pair.right() instanceof App t)) {
            return Stream.empty();
        }
        return s.is(Symbol.CONS, 2)
                ? Stream.of(pair)
                : Equation.ofArguments(s, t).stream().flatMap(AnswerMistakes::lists);
    }

    private Optional<Diagnosis> in(Answer.Written answer, Verdict verdict) {
        List<Equation> bindings = answer.bindings();
        Optional<Substitution> solved = Unification.of(bindings).mgu();
        Substitution meant = solved.orElseGet(answer::usable);
        Optional<Diagnosis> form = NameMistakes.in(
                        bindings,
                        problem,
                        corrected -> Unification.of(corrected)
                                .mgu()
                                .filter(own -> isMgu(own, mgu))
                                .isPresent())
                .or(() -> compositionOrder(answer))
                .or(() -> bindingMistakes.malformed(bindings));
        return form.or(() -> switch (verdict) {
            case NOT_SOLVED_FORM -> bindingMistakes.reversed(bindings).or(() -> chain(answer));
            case NOT_MOST_GENERAL ->
                bindingMistakes.overSpecialised(mgu.orElseThrow(), meant).or(() -> bindingMistakes.stranger(bindings));
            default -> bindingMistakes.circular(bindings).or(() -> wrong(meant));
        });
    }

    private Optional<Diagnosis> compositionOrder(Answer.Written answer) {
        return answer.otherOrder()
                .filter(other -> other.solvedForm() && isMgu(other, mgu))
                .flatMap(other -> Mistake.COMPOSITION_ORDER.in(printer.bindings(answer.bindings())));
    }

    /** Bindings that loop, as {@code [X ↦ Y, Y ↦ X]} does, are no chain that was left unfinished. */
    private Optional<Diagnosis> chain(Answer.Written answer) {
        return answer.substitution().filter(AnswerChecker::loopFree).flatMap(bindingMistakes::chain);
    }

    private Optional<Diagnosis> wrong(Substitution meant) {
        if (!BindingMistakes.small(meant.apply(equations))) {
            return Optional.empty();
        }
        Optional<Diagnosis> blurred = bindingMistakes.blurred(equations, meant);
        if (mgu.isPresent()) {
            // What can still be completed to a unifier has left something out, and has misread nothing.
            return blurred.filter(found ->
                            Unification.of(meant.apply(equations)).mgu().isEmpty())
                    .or(() -> dropped(meant))
                    .or(() -> oneSided(meant))
                    .or(() -> missing(meant));
        }
        return blurred.or(() -> conflict(meant)).or(() -> cycleLeft(meant)).or(() -> dropped(meant));
    }

    /** More bindings would make the answer an mgu. */
    private Optional<Diagnosis> missing(Substitution meant) {
        return Unification.of(meant.apply(equations))
                .mgu()
                .filter(rest -> isMgu(meant.then(rest), mgu))
                .flatMap(rest -> rest.equations().stream()
                        .filter(binding -> problem.variables().contains(binding.left()))
                        .findFirst())
                .flatMap(binding -> meant.domain().isEmpty()
                        ? BindingMistakes.noBindings()
                        : Mistake.MISSING_BINDING.in(printer.equation(binding), printer.term(binding.left())));
    }

    /** The answer is an mgu of all the equations but one. */
    private Optional<Diagnosis> dropped(Substitution meant) {
        List<Equation> unsolved = unsolved(equations, meant);
        List<Equation> kept = equations.stream()
                .filter(equation -> !unsolved.contains(equation))
                .toList();
        return unsolved.size() == 1
                        && !meant.domain().isEmpty()
                        && isMgu(meant, Unification.of(kept).mgu())
                ? Mistake.DROPPED_EQUATION.in(printer.equation(unsolved.get(0)))
                : Optional.empty();
    }

    /** The answer deals with the variables of one side, and with none of the other. */
    private Optional<Diagnosis> oneSided(Substitution meant) {
        List<Equation> open = Decomposition.of(equations).open();
        List<Equation> unsolved = unsolved(open, meant);
        for (Function<Equation, Term> side : List.<Function<Equation, Term>>of(Equation::left, Equation::right)) {
            List<Equation> handled = open.stream()
                    .filter(pair -> side.apply(pair) instanceof Var)
                    .toList();
            boolean shows = handled.stream()
                    .anyMatch(pair -> Decomposition.asBinding(pair).right() instanceof App);
            if (shows
                    && !unsolved.isEmpty()
                    && isMgu(meant, Unification.of(handled).mgu())) {
                return bindingMistakes.oneSided(unsolved.get(0));
            }
        }
        return Optional.empty();
    }

    /** The answer is what is left if conflicts are passed over. */
    private Optional<Diagnosis> conflict(Substitution meant) {
        Decomposition before = Decomposition.of(equations);
        List<Equation> unsolved = unsolved(before.open(), meant);
        boolean ownTerms =
                Terms.names(Equation.sides(equations)).containsAll(Terms.names(Equation.sides(meant.equations())));
        boolean onlyConflicts =
                unsolved.stream().allMatch(pair -> !conflicts(pair, meant).isEmpty());
        if (!ownTerms || !onlyConflicts) {
            return Optional.empty();
        }
        if (!before.conflicts().isEmpty()) {
            return bindingMistakes.ignored(before.conflicts().get(0));
        }
        return unsolved.size() == before.open().size()
                ? Optional.empty()
                : unsolved.stream()
                        .findFirst()
                        .flatMap(pair -> Mistake.LATE_CLASH.in(
                                printer.equation(pair),
                                printer.equation(conflicts(pair, meant).get(0))));
    }

    /** All that the answer leaves undone is a variable against a term that contains it. */
    private Optional<Diagnosis> cycleLeft(Substitution meant) {
        Decomposition after = Decomposition.of(meant.apply(equations));
        List<Equation> left = unsolved(after.open(), Substitution.EMPTY);
        return after.conflicts().isEmpty() && left.stream().allMatch(Decomposition::circular)
                ? bindingMistakes.circular(left)
                : Optional.empty();
    }

    private static List<Equation> conflicts(Equation pair, Substitution meant) {
        return Decomposition.of(meant.apply(List.of(pair))).conflicts();
    }

    private static List<Equation> unsolved(List<Equation> all, Substitution meant) {
        return all.stream()
                .filter(equation -> !equation.map(meant::apply).trivial())
                .distinct()
                .toList();
    }

    private boolean isMgu(Substitution candidate, Optional<Substitution> general) {
        return general.filter(g -> MguComparison.of(problem, g, List.of()).mostGeneral(candidate))
                .isPresent();
    }
}
