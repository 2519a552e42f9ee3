package org.unitutor.engine.marking.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Matching;
import org.unitutor.engine.graph.ObstacleFinder;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.marking.mistake.MguComparison;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.AnswerReader;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Judges final answers by their meaning. */
public final class AnswerChecker {
    private static final Symbol LINK = Symbol.named("link");

    private final Problem problem;
    private final Printer printer;
    private final Unification truth;
    private final EvidenceFinder evidenceFinder;

    public AnswerChecker(Problem problem) {
        this.problem = problem;
        printer = problem.printer().abridged();
        truth = Unification.of(problem.equations());
        evidenceFinder = new EvidenceFinder(problem);
    }

    /** Where the text can be read in several ways, the student gets the best of their verdicts. */
    public Judgement check(String text, Marking marking) {
        List<Answer> readings = AnswerReader.readFinal(text, problem, marking.slash());
        for (Answer answer : readings) {
            if (answer instanceof Answer.NoUnifier claim) {
                marking.admit(claim.reasons());
            }
        }
        return marking.readOnly()
                ? AnswerReading.ofAll(readings, printer).unjudged()
                : readings.stream()
                        .map(answer -> judge(answer, marking))
                        .min(Comparator.comparing(Judgement::verdict))
                        .orElseThrow();
    }

    public Judgement judge(Answer answer, Marking marking) {
        AnswerReading reading = AnswerReading.of(answer, printer);
        List<Message> notes = new ArrayList<>(problem.notes());
        notes.addAll(reading.notes());
        Finding finding;
        if (answer instanceof Answer.Written written) {
            miscased(written).ifPresent(notes::add);
            finding = bindings(written, marking);
        } else {
            List<Reason> reasons = ((Answer.NoUnifier) answer).reasons();
            marking.admit(reasons);
            finding = noUnifier(reasons);
        }
        Optional<Diagnosis> diagnosis = AnswerMistakes.of(problem, truth, answer, finding.verdict());
        return new Judgement(
                finding.verdict(), finding.message(), reading.readAs(), notes, finding.evidence(), diagnosis);
    }

    /** Takes a substitution strictly as one, applied once. The verdict is correct, not most general, or not a unifier. */
    public Judgement rank(Substitution candidate) {
        Answer.Written written = Answer.Written.of(candidate.equations());
        Optional<MguComparison> comparison = truth.mgu()
                .map(mgu -> MguComparison.of(problem, mgu, written.bindings()))
                .filter(s -> s.unifies(candidate));
        Finding finding;
        if (comparison.isEmpty()) {
            finding = new Finding(Verdict.NOT_A_UNIFIER, evidenceFinder.stillDiffers(written));
        } else if (comparison.get().mostGeneral(candidate)
                && candidate.domain().stream().allMatch(problem::has)) {
            finding = new Finding(Verdict.CORRECT, evidenceFinder.bothSides(candidate));
        } else {
            finding = new Finding(Verdict.NOT_MOST_GENERAL, evidenceFinder.needless(comparison.get(), candidate));
        }
        return new Judgement(
                finding.verdict(),
                Message.of("rank." + Ids.of(finding.verdict())),
                printer.substitution(candidate),
                List.of(),
                finding.evidence(),
                Optional.empty());
    }

    /** The problem after a unifier has been applied to it. */
    public Formula unified(Substitution unifier) {
        return evidenceFinder.unified(unifier);
    }

    private Finding noUnifier(List<Reason> reasons) {
        return Failures.of(truth, printer)
                .map(failure -> failing(reasons, failure))
                .orElseGet(() -> new Finding(Verdict.HAS_UNIFIER, Evidence.of("evidence.nudge")));
    }

    /** The verdict on the reasons given for a problem that does fail. */
    public Finding failing(List<Reason> reasons, Failure failure) {
        Set<Obstacle> holding = reasons.isEmpty() ? Set.of() : ObstacleFinder.of(problem.equations());
        for (Reason reason : reasons) {
            if (!reason.holds(holding)) {
                return new Finding(Verdict.WRONG_REASON, Evidence.of("evidence.no-" + reason.id()));
            }
        }
        boolean another = reasons.stream().noneMatch(reason -> reason.covers(failure.kind()));
        String key = !reasons.isEmpty() && another ? "evidence.another-failure" : "evidence.failure";
        return new Finding(Verdict.CORRECT, "correct-failure", Evidence.of(key, failure.message()));
    }

    /** The answer is read twice: as a substitution applied once, and as equations still to be solved. */
    private Finding bindings(Answer.Written answer, Marking marking) {
        List<Equation> bindings = answer.bindings();
        Optional<Substitution> mgu = truth.mgu();
        if (mgu.isEmpty()) {
            return new Finding(Verdict.NO_UNIFIER_EXISTS, evidenceFinder.stillDiffers(answer));
        }
        MguComparison comparison = MguComparison.of(problem, mgu.get(), bindings);
        Optional<Substitution> once = answer.substitution();
        boolean ownVariables =
                bindings.stream().noneMatch(b -> b.left() instanceof Var v && !problem.has(v) && !b.trivial());
        boolean onceIsMgu = ownVariables && once.filter(comparison::mostGeneral).isPresent();
        if (onceIsMgu && once.orElseThrow().solvedForm()) {
            return new Finding(Verdict.CORRECT, evidenceFinder.bothSides(once.orElseThrow()));
        }
        Optional<Substitution> solved = Unification.of(bindings).mgu();
        List<Var> strangers = Terms.variables(Equation.sides(bindings)).stream()
                .filter(variable -> !problem.has(variable))
                .toList();
        boolean solvedIsMgu = ownVariables
                && solved.filter(s -> comparison.mostGeneral(s) && Matching.variants(strangers, s.images(strangers)))
                        .isPresent();
        if (solvedIsMgu
                && marking.acceptChains()
                && once.filter(AnswerChecker::loopFree).isPresent()) {
            return new Finding(Verdict.CORRECT, "correct-chain", evidenceFinder.bothSides(solved.orElseThrow()));
        }
        if (onceIsMgu || solvedIsMgu) {
            return unfinished(bindings);
        }
        return once.filter(comparison::unifies)
                .or(() -> solved.filter(comparison::unifies))
                .map(unifier -> new Finding(Verdict.NOT_MOST_GENERAL, evidenceFinder.needless(comparison, unifier)))
                .orElseGet(() -> new Finding(Verdict.NOT_A_UNIFIER, evidenceFinder.stillDiffers(answer)));
    }

    /** The verdict on bindings that have the right information, and are no substitution in solved form. */
    public Finding unfinished(List<Equation> bindings) {
        return new Finding(Verdict.NOT_SOLVED_FORM, evidenceFinder.unfinished(bindings));
    }

    /** With a symbol round each right side, even {@code [X ↦ Y, Y ↦ X]} fails the occurs check. */
    public static boolean loopFree(Substitution chain) {
        return Unification.of(chain.equations().stream()
                        .map(binding -> new Equation(binding.left(), App.of(LINK, binding.right())))
                        .toList())
                instanceof Unifier;
    }

    /** A note on the first name that the problem has only in the other case, as {@code x} for its {@code X}. */
    private Optional<Message> miscased(Answer.Written answer) {
        for (String name : Terms.names(Equation.sides(answer.bindings()))) {
            for (String other : List.of(name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))) {
                if (!problem.mentions(name) && problem.mentions(other)) {
                    return Optional.of(Message.of("note.case", name, other));
                }
            }
        }
        return Optional.empty();
    }
}
