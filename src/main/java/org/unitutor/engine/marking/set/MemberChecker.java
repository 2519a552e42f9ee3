package org.unitutor.engine.marking.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.goal.FrozenVariables;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.graph.Matching;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.marking.answer.AnswerChecker;
import org.unitutor.engine.marking.answer.Finding;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.NameMistakes;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.SetAnswer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.search.CandidateUnifier;
import org.unitutor.engine.search.Equivalence;
import org.unitutor.engine.search.SearchSetup;
import org.unitutor.engine.search.SetSearch;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.GoalColumns;

/** Judges one substitution modulo a theory. It is read twice: applied once, and as equations still to be solved. */
final class MemberChecker {
    private final SearchSetup setup;
    private final Equivalence equivalence;
    private final Problem problem;
    private final Printer printer;
    private final BindingMistakes bindingMistakes;
    private final Marking marking;
    private final Supplier<List<CandidateUnifier>> solutions;

    /** {@code solutions} is asked only once a member is known to unify. */
    MemberChecker(SearchSetup setup, Problem problem, Marking marking, Supplier<List<CandidateUnifier>> solutions) {
        this.setup = setup;
        this.problem = problem;
        this.marking = marking;
        this.solutions = solutions;
        equivalence = setup.equivalence();
        printer = problem.printer().abridged();
        bindingMistakes = new BindingMistakes(problem);
    }

    /**
     * Lets a member pass that can be judged later.
     *
     * @throws Unreadable if it lacks a sort, or uses a sign that the theory does not have
     */
    void admit(SetAnswer.Member member) {
        for (Answer.Written written : member.readings()) {
            Substitution sigma = written.usable();
            if (!problem.lambdas() && sigma.bindings().values().stream().allMatch(Normaliser::fits)) {
                setup.allowance()
                        .within(Allowance.CHEAP, () -> equivalence.read(sigma.images(problem.variables()), member));
            }
        }
    }

    JudgedMember judge(SetAnswer.Member member) {
        List<JudgedMember> readings = new ArrayList<>();
        for (Answer.Written written : member.readings()) {
            Optional<Substitution> once = written.substitution();
            readings.add(judge(member, written, once.orElseGet(written::usable), once.isPresent()));
            if (once.filter(Substitution::solvedForm).isEmpty()) {
                Unification.of(written.bindings())
                        .mgu()
                        .ifPresent(solved -> readings.add(judge(member, written, solved, true)));
            }
        }
        return Collections.min(readings, Comparator.comparing(JudgedMember::verdict));
    }

    /** Unless {@code whole}, the substitution is only that part of the bindings which is one. */
    private JudgedMember judge(SetAnswer.Member member, Answer.Written written, Substitution sigma, boolean whole) {
        sigma.bindings().values().forEach(Normaliser::bounded);
        CandidateUnifier meaning = equivalence.read(sigma.images(problem.variables()), member);
        Optional<Evidence> flaw =
                equivalence.flaw(meaning).or(() -> equivalence.difference(meaning, () -> difference(sigma)));
        if (flaw.isPresent() || !whole) {
            Evidence evidence = flaw.orElseGet(() ->
                    new AnswerChecker(problem).unfinished(written.bindings()).evidence());
            return new JudgedMember(
                    written,
                    member.sorts(),
                    Optional.empty(),
                    Optional.of(new Finding(Verdict.NOT_A_UNIFIER, evidence)),
                    member.onlyYes() && !problem.variables().isEmpty()
                            ? BindingMistakes.noBindings()
                            : misnamed(written).or(() -> bindingMistakes.reversed(written.bindings())));
        }
        Optional<Var> stranger = sigma.domain().stream()
                .filter(variable ->
                        !problem.has(variable) && written.usable().domain().contains(variable))
                .findFirst();
        Optional<Finding> objection = stranger.map(variable ->
                        new Finding(Verdict.NOT_MOST_GENERAL, Evidence.of("evidence.stranger", printer.term(variable))))
                .or(() -> tooSpecial(meaning))
                .or(() -> unfinished(written));
        Optional<Diagnosis> diagnosis = stranger.flatMap(variable -> Mistake.EXTRA_BINDING.in(printer.term(variable)))
                .or(() -> objection
                        .filter(finding -> finding.verdict() == Verdict.NOT_SOLVED_FORM)
                        .flatMap(any -> bindingMistakes
                                .chain(written.usable())
                                .or(() -> bindingMistakes.reversed(written.bindings()))));
        return new JudgedMember(written, member.sorts(), Optional.of(meaning), objection, diagnosis);
    }

    private Optional<Diagnosis> misnamed(Answer.Written written) {
        return problem.lambdas()
                ? Optional.empty()
                : NameMistakes.in(
                        written.bindings(),
                        problem,
                        corrected -> setup.allowance()
                                .within(
                                        Allowance.CHEAP,
                                        () -> difference(Answer.Written.of(corrected)
                                                        .usable())
                                                .isEmpty())
                                .orElse(false));
    }

    /** The first equation whose sides stay different. The anonymous variables may still be bound. */
    private Optional<Evidence> difference(Substitution sigma) {
        List<Equation> applied = sigma.apply(problem.equations());
        if (!problem.anonymous().isEmpty()) {
            SetSearch search = SetSearch.untraced(
                    setup,
                    problem,
                    applied.stream()
                            .map(pair -> pair.map(side -> FrozenVariables.except(problem.anonymous(), side)))
                            .toList(),
                    1);
            if (!search.solutions().isEmpty()) {
                return Optional.empty();
            }
            if (search.failure().isEmpty()) {
                throw BudgetExceededException.BRANCH;
            }
            return Optional.of(Evidence.of("evidence.never-equal").with("after", printer.equations(applied)));
        }
        for (int i = 0; i < applied.size(); i++) {
            Equation normal = applied.get(i).map(equivalence::normal);
            if (!applied.get(i).trivial() && !normal.trivial()) {
                if (!equivalence.trusted()) {
                    throw BudgetExceededException.BRANCH;
                }
                return Optional.of(Equivalence.differing(problem.equations().get(i), normal, printer));
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> tooSpecial(CandidateUnifier meaning) {
        return SetChecker.first(solutions.get(), solution -> equivalence.covers(solution, meaning), setup.allowance())
                .filter(solution -> !equivalence.covers(meaning, solution))
                .map(solution -> new Finding(Verdict.NOT_MOST_GENERAL, needless(solution, meaning)));
    }

    /** The witness is the more general solution with a new constant for each variable. New constants have no sorts. */
    private Evidence needless(CandidateUnifier general, CandidateUnifier meaning) {
        if (!general.typings().isEmpty()) {
            return Evidence.of(
                    !problem.lambdas() && Matching.variants(general.images(), meaning.images())
                            ? "evidence.small-sort"
                            : "evidence.too-special");
        }
        Iterator<App> constants = problem.freshConstants(Terms.names(meaning.images()));
        Map<Var, Term> values = new HashMap<>();
        Terms.variables(general.images()).forEach(variable -> values.put(variable, constants.next()));
        List<Term> images =
                general.images().stream().map(new Substitution(values)::apply).toList();
        return needlessValue(general, meaning)
                .orElse(Evidence.of("evidence.too-special"))
                .with("witness", new GoalColumns(problem).abridged(images));
    }

    /** A variable that could stay free, and is given a term with no variables. Under laws, any other term might only rename it. */
    private Optional<Evidence> needlessValue(CandidateUnifier general, CandidateUnifier meaning) {
        List<Var> variables = List.copyOf(problem.variables());
        return IntStream.range(0, variables.size())
                .filter(i -> general.images().get(i) instanceof Var
                        && meaning.images().get(i).ground())
                .mapToObj(i -> new Equation(variables.get(i), meaning.images().get(i)))
                .findFirst()
                .map(binding -> Evidence.of(
                                "evidence.fixed", printer.term(binding.left()), printer.term(binding.right()))
                        .with(
                                "binding",
                                new Bindings.Binding(
                                        printer.term(binding.left()),
                                        printer.term(binding.right(), Highlight.all(Mark.FAULT)),
                                        false)));
    }

    private Optional<Finding> unfinished(Answer.Written written) {
        boolean finished = written.substitution()
                .filter(once -> once.solvedForm() || (marking.acceptChains() && AnswerChecker.loopFree(once)))
                .isPresent();
        return finished ? Optional.empty() : Optional.of(new AnswerChecker(problem).unfinished(written.bindings()));
    }
}
