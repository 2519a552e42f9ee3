package org.unitutor.engine.method.prolog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.RationalUnifier;
import org.unitutor.engine.marking.answer.Finding;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Judges a query's answers as a set, up to renaming. An answer may be given as often as Prolog finds it. */
final class QueryAnswerChecker {
    private final List<Var> variables;
    private final SldSearch search;
    private final Allowance allowance;
    private final Printer printer = Problem.ofProgram().printer().abridged();

    QueryAnswerChecker(List<Var> variables, SldSearch search, Allowance allowance) {
        this.variables = variables;
        this.search = search;
        this.allowance = allowance;
    }

    Judgement judge(List<List<Equation>> given, List<Message> notes) {
        Finding finding;
        try {
            finding = given.isEmpty() ? none() : some(given);
        } catch (BudgetExceededException outOfTime) {
            finding = new Finding(Verdict.UNDECIDED, Evidence.of("evidence.out-of-budget"));
        }
        return new Judgement(
                finding.verdict(), finding.message(), readAs(given), notes, finding.evidence(), Optional.empty());
    }

    static Formula readAs(List<List<Equation>> given) {
        Printer printer = Problem.ofProgram().printer().abridged();
        return given.isEmpty()
                ? Formula.text("false")
                : Formula.of(given.stream()
                        .limit(100)
                        .flatMap(answer -> Stream.of(" ; ", QueryAnswer.shown(answer, printer)))
                        .skip(1)
                        .toArray());
    }

    private Finding none() {
        return search.answers().isEmpty()
                ? settled(new Finding(Verdict.CORRECT, "answers-none", Evidence.of("sld.exhausted")))
                : new Finding(Verdict.HAS_UNIFIER, "answers-exist", Evidence.of("evidence.answers-nudge"));
    }

    private Finding some(List<List<Equation>> given) {
        // Many Prologs do not print a variable that starts with an underscore, so a student need not.
        Set<Var> mentioned = Terms.variables(
                Equation.sides(given.stream().flatMap(List::stream).toList()));
        List<Var> judged = variables.stream()
                .filter(variable -> !variable.name().startsWith("_") || mentioned.contains(variable))
                .toList();
        List<QueryAnswer> found =
                search.answers().stream().map(SldSearch.FoundAnswer::binding).toList();
        Set<Integer> covered = new HashSet<>();
        Set<Integer> places = new LinkedHashSet<>();
        Optional<Formula> repeated = Optional.empty();
        for (List<Equation> written : given) {
            Optional<QueryAnswer> meaning = meaning(written);
            List<Integer> above = IntStream.range(0, found.size())
                    .filter(i -> meaning.filter(own -> found.get(i).covers(own, judged, allowance))
                            .isPresent())
                    .boxed()
                    .toList();
            List<Integer> same = above.stream()
                    .filter(i -> meaning.orElseThrow().covers(found.get(i), judged, allowance))
                    .toList();
            if (same.isEmpty()) {
                return settled(noAnswer(written, !above.isEmpty()));
            }
            covered.addAll(same);
            if (same.stream().noneMatch(places::add)) {
                repeated = Optional.of(QueryAnswer.shown(written, printer));
            }
        }
        if (covered.size() < found.size()) {
            return new Finding(Verdict.INCOMPLETE_SET, "answers-missing", Evidence.of("evidence.answers-nudge"));
        }
        if (repeated.isPresent()) {
            return settled(new Finding(
                    Verdict.REDUNDANT_SET,
                    "answers-repeated",
                    Evidence.of("evidence.answer-repeated", repeated.get())));
        }
        boolean ordered = List.copyOf(places).equals(List.copyOf(new TreeSet<>(places)));
        return settled(new Finding(
                Verdict.CORRECT,
                "answers",
                Evidence.of(
                        places.size() < found.size()
                                ? "evidence.answers-again"
                                : ordered ? "evidence.answers-in-order" : "evidence.answers-other-order")));
    }

    /** Prolog itself prints {@code X = Y, Y = a}, so bindings are read as equations. None may bind a name that the query's variables do not lead to. */
    private Optional<QueryAnswer> meaning(List<Equation> written) {
        RationalUnifier solved = RationalUnifier.of(written);
        return solved.conflict().isPresent() || stranger(written).isPresent()
                ? Optional.empty()
                : Optional.of(new QueryAnswer(solved.bindings(any -> true, false)));
    }

    private Optional<Term> stranger(List<Equation> written) {
        Set<Var> known = new HashSet<>(variables);
        Map<Term, Term> values = new HashMap<>();
        written.forEach(binding -> values.put(binding.left(), binding.right()));
        Deque<Var> todo = new ArrayDeque<>(variables);
        while (!todo.isEmpty()) {
            Var next = todo.pop();
            Terms.variables(List.of(values.getOrDefault(next, next))).stream()
                    .filter(known::add)
                    .forEach(todo::push);
        }
        return written.stream()
                .map(Equation::left)
                .filter(variable -> !known.contains(variable))
                .findFirst();
    }

    private Finding noAnswer(List<Equation> written, boolean instance) {
        Formula shown = QueryAnswer.shown(written, printer);
        if (instance) {
            return new Finding(
                    Verdict.NOT_MOST_GENERAL,
                    Message.of("verdict.answer-special", shown),
                    Evidence.of("evidence.answer-special"));
        }
        return new Finding(
                search.answers().isEmpty() ? Verdict.NO_UNIFIER_EXISTS : Verdict.NOT_A_UNIFIER,
                Message.of("verdict.no-answer", shown),
                stranger(written)
                        .map(variable -> Evidence.of("evidence.answer-stranger", printer.term(variable)))
                        .orElse(Evidence.of(
                                written.isEmpty() && !search.answers().isEmpty()
                                        ? "evidence.answer-values"
                                        : "evidence.no-branch")));
    }

    /** The finding, if the search came to its end. */
    private Finding settled(Finding finding) {
        return search.caveat()
                .map(why -> new Finding(Verdict.UNDECIDED, new Evidence(why, Map.of())))
                .orElse(finding);
    }
}
