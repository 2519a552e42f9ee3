package org.unitutor.engine.marking.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.marking.answer.Finding;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.SetAnswer;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.search.CandidateUnifier;
import org.unitutor.engine.search.MinimalSolutions;
import org.unitutor.engine.search.SearchSetup;
import org.unitutor.engine.search.SetSearch;
import org.unitutor.engine.term.Equation;

/** Judges a set of unifiers: each member first, then whether they cover all unifiers, then whether one is spare. */
public final class SetChecker {
    /** A search that finds this many more solutions than the answer has members shows enough. */
    private static final int SPARE_SOLUTIONS = 50;

    private final SearchSetup setup;
    private final Problem problem;
    private final Printer printer;
    private final Marking marking;
    private final MemberChecker members;
    private final Map<Integer, SetSearch> searches = new HashMap<>();
    private int wanted = SPARE_SOLUTIONS;

    public SetChecker(SearchSetup setup, Problem problem, Marking marking) {
        this.setup = setup;
        this.problem = problem;
        this.marking = marking;
        printer = problem.printer().abridged();
        members = new MemberChecker(setup, problem, marking, this::solutions);
    }

    /** Where the text can be read in several ways, the student gets the best of their verdicts. */
    public Judgement check(List<SetAnswer> readings, List<Message> notes) {

        if (marking.needsReason()
                && readings.size() > 1
                && readings.stream().anyMatch(answer -> answer.claim().isPresent())) {
            throw Unreadable.of("answer", "empty-or-none");
        }
        readings.forEach(answer -> answer.claim().ifPresent(claim -> marking.admit(claim.reasons())));
        if (marking.readOnly()) {
            return AnswerReading.anyOf(readings.stream().map(this::reading).toList())
                    .unjudged();
        }
        wanted += readings.stream()
                .mapToInt(reading -> reading.members().size())
                .max()
                .orElse(0);
        return readings.stream()
                .map(answer -> judge(answer, notes))
                .min(Comparator.comparing(Judgement::verdict))
                .orElseThrow();
    }

    private AnswerReading reading(SetAnswer answer) {
        if (answer.claim().isPresent()) {
            return AnswerReading.of(answer.claim().get(), printer);
        }
        List<Formula> shown = new ArrayList<>();
        Set<Message> notes = new LinkedHashSet<>();
        for (SetAnswer.Member member : answer.members()) {
            Answer.Written likeliest = member.readings().get(0);
            members.admit(member);
            shown.add(AnswerReading.of(likeliest, member.sorts(), printer).readAs());
            notes.addAll(likeliest.notes());
        }
        return new AnswerReading(either(shown), List.copyOf(notes));
    }

    private Judgement judge(SetAnswer answer, List<Message> notes) {
        List<JudgedMember> judged = new ArrayList<>();
        Finding finding;
        try {
            answer.members().forEach(member -> judged.add(members.judge(member)));
            finding = answer.claim().map(this::noUnifier).orElseGet(() -> set(judged));
        } catch (BudgetExceededException outOfBudget) {
            finding = undecided();
        }
        List<Formula> shown = new ArrayList<>(
                judged.stream().map(member -> member.shown(printer)).toList());
        answer.members().stream()
                .skip(judged.size())
                .forEach(member ->
                        shown.add(printer.bindings(member.readings().get(0).bindings())));
        Verdict verdict = finding.verdict();
        return new Judgement(
                verdict,
                finding.message(),
                answer.claim()
                        .map(claim -> AnswerReading.of(claim, printer).readAs())
                        .orElseGet(() -> either(shown)),
                Stream.of(
                                notes.stream(),
                                answer.claim().stream().flatMap(claim -> claim.notes().stream()),
                                judged.stream().flatMap(SetChecker::notes))
                        .flatMap(part -> part)
                        .distinct()
                        .toList(),
                finding.evidence(),
                judged.stream()
                        .filter(member -> member.verdict() == verdict)
                        .findFirst()
                        .flatMap(JudgedMember::diagnosis));
    }

    private static Stream<Message> notes(JudgedMember member) {
        boolean idleSorts = !member.sorts().isEmpty()
                && member.meaning()
                        .filter(meaning -> meaning.typings().isEmpty())
                        .isPresent();
        return Stream.concat(
                member.written().notes().stream(),
                idleSorts ? Stream.of(Message.of("note.idle-sorts")) : Stream.empty());
    }

    private static Formula either(List<Formula> members) {
        return Formula.of(members.stream()
                .flatMap(member -> Stream.of(" or ", member))
                .skip(1)
                .toArray());
    }

    private Finding noUnifier(Answer.NoUnifier claim) {
        SetSearch search = search(1);
        if (!search.solutions().isEmpty()) {
            return new Finding(
                    Verdict.HAS_UNIFIER,
                    Evidence.of(problem.lambdas() ? "evidence.nudge-functions" : "evidence.nudge-laws"));
        }
        Failure failure = search.failure().orElseThrow(() -> BudgetExceededException.BRANCH);
        Set<String> holding = new HashSet<>(search.failureKinds());
        holding.add(failure.kind());
        setup.equivalence().obstacles(problem.equations()).forEach(obstacle -> holding.add(obstacle.id()));
        for (Reason reason : claim.reasons()) {
            // Sorts that do not meet are fairly called a clash.
            if (holding.stream().noneMatch(reason::covers) && !(reason.covers("clash") && holding.contains("sort"))) {
                return new Finding(Verdict.WRONG_REASON, Evidence.of("evidence.no-branch-so"));
            }
        }
        return new Finding(Verdict.CORRECT, "correct-failure", Evidence.of("evidence.failure", failure.message()));
    }

    private Finding set(List<JudgedMember> judged) {
        for (JudgedMember member : judged) {
            if (member.meaning().isEmpty()) {
                Finding own = member.objection().orElseThrow();
                return about(
                        member, unsolvable() ? new Finding(Verdict.NO_UNIFIER_EXISTS, own.evidence()) : own, judged);
            }
        }
        // An instance of a good member is no worse than a repeat of it, so it waits for the last test.
        List<JudgedMember> good =
                judged.stream().filter(member -> member.objection().isEmpty()).toList();
        for (JudgedMember member : judged) {
            boolean spare = member.verdict() == Verdict.NOT_MOST_GENERAL
                    && member.diagnosis().isEmpty()
                    && above(member, good).isPresent();
            if (member.objection().isPresent() && !spare) {
                return about(member, member.objection().orElseThrow(), judged);
            }
        }
        if (first(
                        solutions(),
                        solution -> first(good, member -> covers(member, solution), setup.allowance())
                                .isEmpty(),
                        setup.allowance())
                .isPresent()) {
            return new Finding(Verdict.INCOMPLETE_SET, Evidence.of("evidence.incomplete"));
        }
        for (JudgedMember member : judged) {
            Optional<JudgedMember> above = above(member, good);
            if (above.isPresent()) {
                return new Finding(
                        Verdict.REDUNDANT_SET,
                        Evidence.of(
                                "evidence.redundant",
                                member.shown(printer),
                                above.get().shown(printer)));
            }
        }
        if (search(wanted).shortfall().isPresent()) {
            return new Finding(Verdict.UNDECIDED, Evidence.of("evidence.all-unify"));
        }
        List<Equation> left = judged.stream()
                .flatMap(member -> member.meaning().orElseThrow().constraints().stream())
                .toList();
        return !left.isEmpty()
                ? new Finding(
                        Verdict.CORRECT,
                        "correct-pre-unifiers",
                        Evidence.of("evidence.constraints", printer.equations(left)))
                : new Finding(
                        Verdict.CORRECT,
                        judged.size() == 1 ? "correct" : "correct-set",
                        Evidence.of("evidence.complete"));
    }

    /** A short search is enough, since the answer is wrong either way. */
    private boolean unsolvable() {
        return setup.allowance()
                .within(
                        Allowance.CHEAP,
                        () -> SetSearch.untraced(setup, problem, problem.equations(), 1)
                                .failure()
                                .isPresent())
                .orElse(false);
    }

    @SuppressWarnings("ReferenceEquality")
    private Optional<JudgedMember> above(JudgedMember member, List<JudgedMember> others) {
        return first(
                others,
                other -> other != member && covers(other, member.meaning().orElseThrow()),
                setup.allowance());
    }

    private boolean covers(JudgedMember member, CandidateUnifier special) {
        return setup.equivalence().covers(member.meaning().orElseThrow(), special);
    }

    /** An objection to a member, which names the member if there are several. */
    private Finding about(JudgedMember member, Finding own, List<JudgedMember> all) {
        return all.size() == 1
                ? own
                : new Finding(
                        own.verdict(),
                        Message.of("verdict.member", member.shown(printer), own.message()),
                        own.evidence());
    }

    private static Finding undecided() {
        return new Finding(Verdict.UNDECIDED, Evidence.of("evidence.out-of-budget"));
    }

    private SetSearch search(int count) {
        return searches.computeIfAbsent(
                count,
                most -> setup.allowance()
                        .withHalfTheTime(() -> SetSearch.untraced(setup, problem, problem.equations(), most)));
    }

    private List<CandidateUnifier> solutions() {
        return search(wanted).solutions().stream()
                .map(MinimalSolutions.KeptSolution::candidate)
                .toList();
    }

    /**
     * The first item that passes the test.
     *
     * @throws BudgetExceededException if none does, and some test could not be settled
     */
    static <T> Optional<T> first(List<T> items, Predicate<T> test, Allowance allowance) {
        boolean unsettled = false;
        for (T item : items) {
            allowance.spend(1);
            Optional<Boolean> passes = allowance.within(Long.MAX_VALUE, () -> test.test(item));
            if (passes.orElse(false)) {
                return Optional.of(item);
            }
            unsettled |= passes.isEmpty();
        }
        if (unsettled) {
            throw BudgetExceededException.BRANCH;
        }
        return Optional.empty();
    }
}
