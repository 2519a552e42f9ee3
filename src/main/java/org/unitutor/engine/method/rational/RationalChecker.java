package org.unitutor.engine.method.rational;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.graph.RationalUnifier;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.marking.answer.AnswerChecker;
import org.unitutor.engine.marking.answer.Finding;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.AnswerReader;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Judges answers over infinite trees. Bindings are equations to be unfolded, and two answers are the same when their unfoldings are. */
final class RationalChecker {

    private static final Set<Mistake> ABOUT_OCCURS = Set.of(Mistake.MISSED_OCCURS_CHECK, Mistake.FALSE_OCCURS_CHECK);

    private final Problem problem;
    private final Marking marking;
    private final Printer printer;
    private final RationalUnifier truth;
    private final AnswerChecker finite;

    RationalChecker(Problem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        printer = problem.printer().abridged();
        truth = RationalUnifier.of(problem.equations());
        finite = new AnswerChecker(problem);
    }

    Judgement check(String text) {
        if (marking.readOnly()) {
            return finite.check(text, marking);
        }
        return AnswerReader.readFinal(text, problem, marking.slash()).stream()
                .map(this::judge)
                .min(Comparator.comparing(Judgement::verdict))
                .orElseThrow();
    }

    /** Where neither the problem nor the answer has a cycle, the verdict is that for finite terms. */
    private Judgement judge(Answer answer) {
        Judgement usual = finite.judge(answer, marking);
        Optional<Diagnosis> diagnosis = usual.diagnosis().filter(found -> !ABOUT_OCCURS.contains(found.mistake()));
        Finding finding = new Finding(usual.verdict(), usual.message(), usual.evidence());
        if (answer instanceof Answer.Written written) {
            RationalUnifier solved = RationalUnifier.of(written.bindings());
            if (!truth.infinite().isEmpty() || !solved.infinite().isEmpty()) {
                Finding unfolded = bindings(written, solved);
                finding = usual.verdict() == Verdict.NO_UNIFIER_EXISTS
                                || unfolded.verdict().compareTo(usual.verdict()) <= 0
                        ? unfolded
                        : finding;
                diagnosis = Optional.empty();
            }
        } else {
            finding = noUnifier((Answer.NoUnifier) answer);
        }
        return new Judgement(
                finding.verdict(),
                finding.message(),
                usual.readAs(),
                usual.notes(),
                finding.evidence(),
                finding.verdict() == usual.verdict() ? diagnosis : Optional.empty());
    }

    private Finding noUnifier(Answer.NoUnifier claim) {
        boolean occurs = claim.reasons().contains(Reason.OCCURS);
        Optional<Failure> failure = truth.conflict().flatMap(met -> Failures.of(met, printer));
        if (failure.isEmpty()) {
            return new Finding(
                    Verdict.HAS_UNIFIER,
                    Evidence.of(occurs || !truth.infinite().isEmpty() ? "evidence.no-check" : "evidence.nudge"));
        }
        return occurs
                ? new Finding(Verdict.WRONG_REASON, Evidence.of("evidence.no-check"))
                : finite.failing(claim.reasons(), failure.get());
    }

    private Finding bindings(Answer.Written answer, RationalUnifier solved) {
        Verdict wrong = truth.conflict().isPresent() ? Verdict.NO_UNIFIER_EXISTS : Verdict.NOT_A_UNIFIER;
        if (solved.conflict().isPresent()) {
            Unification.Conflict met = solved.conflict().get();
            return new Finding(
                    wrong, Evidence.of("evidence.contradiction", printer.term(met.left()), printer.term(met.right())));
        }
        Substitution theirs = solved.bindings(variable -> true, false);
        List<Var> variables = Stream.concat(
                        problem.variables().stream(),
                        answer.usable().domain().stream().filter(problem.anonymous()::contains))
                .toList();
        if (truth.conflict().isPresent()) {
            return new Finding(wrong, differs(theirs));
        }
        Substitution mgu = truth.bindings(variable -> true, false);
        if (mismatch(mgu, theirs, variables).isPresent()) {
            return new Finding(wrong, differs(theirs));
        }
        if (mismatch(theirs, mgu, variables).isPresent()) {
            return new Finding(Verdict.NOT_MOST_GENERAL, Evidence.of("evidence.commits"));
        }
        Set<Var> infinite = solved.infinite();
        Set<Var> used = reachable(variables, answer.usable());
        return answer.usable().domain().stream()
                .filter(variable -> !problem.has(variable) && !(infinite.contains(variable) && used.contains(variable)))
                .findFirst()
                .map(stranger ->
                        new Finding(Verdict.NOT_MOST_GENERAL, Evidence.of("evidence.stranger", printer.term(stranger))))
                .orElseGet(() -> form(answer, infinite));
    }

    /** A binding with an infinite value may mention bound variables. One with a finite value may not. */
    private Finding form(Answer.Written answer, Set<Var> infinite) {
        Optional<Substitution> written = answer.substitution();
        if (written.isEmpty()) {
            return finite.unfinished(answer.bindings());
        }
        Substitution plain = written.get().restrict(variable -> !infinite.contains(variable));
        return plain.solvedForm() || (marking.acceptChains() && AnswerChecker.loopFree(plain))
                ? new Finding(Verdict.CORRECT, Evidence.of("evidence.same-unfolding"))
                : finite.unfinished(plain.equations());
    }

    /** What keeps {@code special} from being an instance of {@code general} on these variables. */
    private static Optional<Unification.Conflict> mismatch(
            Substitution general, Substitution special, List<Var> variables) {
        // No name that is read starts with a space.
        Replacer apart = new Replacer(variable -> new Var(" " + variable.name()));
        List<Equation> equations = Stream.of(
                        special.equations().stream(),
                        general.equations().stream().map(binding -> binding.map(apart)),
                        variables.stream().map(variable -> new Equation(apart.apply(variable), variable)))
                .flatMap(part -> part)
                .toList();
        return new RationalUnifier(
                        equations,
                        variable -> !variable.name().startsWith(" ")
                                && !special.domain().contains(variable))
                .conflict();
    }

    /** The first equation whose sides unfold differently, and the place where they do. */
    private Evidence differs(Substitution theirs) {
        List<Equation> all = Stream.concat(theirs.equations().stream(), problem.equations().stream())
                .toList();
        return new RationalUnifier(
                        all,
                        variable -> !theirs.domain().contains(variable)
                                && !problem.anonymous().contains(variable))
                .conflict()
                .map(met -> Evidence.of(
                                "evidence.unfolds-differently", printer.term(met.left()), printer.term(met.right()))
                        .with("equation", printer.equation(all.get(met.equation()))))
                .orElseGet(() -> Evidence.of("evidence.never-equal"));
    }

    private static Set<Var> reachable(List<Var> from, Substitution bindings) {
        Set<Var> reached = new HashSet<>(from);
        Deque<Var> todo = new ArrayDeque<>(from);
        while (!todo.isEmpty()) {
            Terms.variables(List.of(bindings.image(todo.pop()))).stream()
                    .filter(reached::add)
                    .forEach(todo::push);
        }
        return reached;
    }
}
