package org.unitutor.engine.method.robinson;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.step.CheckedMove;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Judges a typed row: the next Tσ, which may be left blank, and the next σ; or a failure. */
record TypedStage(
        Problem problem, RobinsonRules rules, RobinsonState stage, Optional<Equation> named, Optional<String> rule) {

    private static final int MOST_STEPS = 6;
    private static final int MOST_MEMBERS = 40;
    private static final long MOST_WORK = 2_000_000;

    CheckedMove<RobinsonState, Equation> check(TypedMove move, TermsToUnify packing, boolean strict) {
        Optional<Answer.NoUnifier> failure = move.failure(problem);
        if (failure.isPresent()) {
            return failure(failure.get(), strict);
        }
        if (move.text().s() == null) {
            throw move.incomplete();
        }
        List<Term> terms = new PartReader(problem)
                .terms(move.field() + ".p", requireNonNull(move.text().p())).stream()
                        .map(packing::repacked)
                        .toList();
        return CheckedMove.best(move.substitution(problem).stream()
                .map(answer -> answer instanceof Answer.Written written
                        ? row(terms, written, strict)
                        : failure((Answer.NoUnifier) answer, strict)));
    }

    private CheckedMove<RobinsonState, Equation> failure(Answer.NoUnifier claim, boolean strict) {
        return path(step -> step.failure().isPresent() && claim.holdsFor(List.of(step.focus())))
                .map(path -> accept(path, strict))
                .orElseGet(() -> CheckedMove.wrong(
                        Message.of(Failures.prematurely(claim, problem.equations())),
                        new BindingMistakes(problem)
                                .gaveUp(
                                        List.of(named.orElseGet(() -> Disagreement.first(stage.terms())
                                                .least())),
                                        claim.reasons())));
    }

    private CheckedMove<RobinsonState, Equation> row(List<Term> terms, Answer.Written sigma, boolean strict) {
        Optional<List<Step<RobinsonState, Equation>>> path = path(step -> step.after()
                .filter(next -> sigma.is(next.sigma(), problem.anonymous()))
                .isPresent());
        if (path.isEmpty()) {
            boolean same = sigma.is(stage.sigma(), problem.anonymous());
            return CheckedMove.wrong(
                    Message.of(same ? "move.unchanged" : "move.not-extension", "σ"),
                    same ? Optional.empty() : mistake(sigma));
        }
        Step<RobinsonState, Equation> last = path.get().get(path.get().size() - 1);
        RobinsonState right = last.after().orElseThrow();
        if (terms.isEmpty() || Set.copyOf(terms).equals(Set.copyOf(right.terms()))) {
            return accept(path.get(), strict);
        }
        Printer brief = problem.printer().abridged();
        return CheckedMove.wrong(
                Message.of("move.wrong-terms"),
                terms.stream()
                        .filter(term -> Terms.occurs((Var) last.focus().left(), term)
                                && right.terms().contains(right.sigma().apply(term)))
                        .findFirst()
                        .flatMap(term -> Mistake.NOT_SUBSTITUTED.in(
                                brief.binding(last.focus()),
                                brief.term(term),
                                brief.term(last.focus().left()))));
    }

    private Optional<Diagnosis> mistake(Answer.Written sigma) {
        BindingMistakes slips = new BindingMistakes(problem);
        List<Equation> bindings = sigma.bindings();
        if (!BindingMistakes.small(bindings)) {
            return Optional.empty();
        }
        boolean stale = steps(stage, named)
                .anyMatch(step -> step.after().isPresent()
                        && sigma.usable().domain().contains(step.focus().left())
                        && sigma.usable()
                                .then(Substitution.of(
                                        (Var) step.focus().left(), step.focus().right()))
                                .equals(step.after().get().sigma()));
        return slips.malformed(bindings)
                .or(() -> slips.reversed(bindings))
                .or(() -> slips.circular(bindings))
                .or(() -> stale ? slips.chain(sigma.usable()) : slips.stranger(bindings));
    }

    private CheckedMove<RobinsonState, Equation> accept(List<Step<RobinsonState, Equation>> path, boolean strict) {
        if (rule.isPresent() && path.stream().noneMatch(step -> step.rule().equals(rule.get()))) {
            return CheckedMove.wrongRule(rule.get(), path);
        }
        Step<RobinsonState, Equation> first = path.get(0);
        Step<RobinsonState, Equation> last = path.get(path.size() - 1);
        return path.size() == 1
                ? CheckedMove.ok(first)
                : CheckedMove.several(
                        CheckedMove.names(path),
                        new Step<>(stage, first.move(), first.action(), first.reason(), last.after(), last.failure()),
                        strict);
    }

    /** The shortest few legal steps that end in such a step. */
    private Optional<List<Step<RobinsonState, Equation>>> path(Predicate<Step<RobinsonState, Equation>> arrives) {
        Queue<List<Step<RobinsonState, Equation>>> paths = new ArrayDeque<>(List.of(List.of()));
        long work = 0;
        while (!paths.isEmpty()) {
            List<Step<RobinsonState, Equation>> path = paths.remove();
            RobinsonState from =
                    path.isEmpty() ? stage : path.get(path.size() - 1).after().orElseThrow();
            for (Iterator<Step<RobinsonState, Equation>> next = steps(from, path.isEmpty() ? named : Optional.empty())
                            .iterator();
                    next.hasNext() && work < MOST_WORK; ) {
                Step<RobinsonState, Equation> step = next.next();
                List<Step<RobinsonState, Equation>> longer =
                        Stream.concat(path.stream(), Stream.of(step)).toList();
                if (arrives.test(step)) {
                    return Optional.of(longer);
                }
                work += step.after().orElse(from).length();
                if (longer.size() < MOST_STEPS
                        && step.after().filter(after -> !rules.solved(after)).isPresent()) {
                    paths.add(longer);
                }
            }
        }
        return Optional.empty();
    }

    private Stream<Step<RobinsonState, Equation>> steps(RobinsonState from, Optional<Equation> only) {
        return only.map(pair -> Stream.of(pair, pair.flipped()))
                .orElseGet(() -> Disagreement.first(from.terms()).pairs(MOST_MEMBERS))
                .flatMap(pair -> rules.rules().stream().flatMap(each -> new Move<>(each, pair).first(from).stream()));
    }
}
