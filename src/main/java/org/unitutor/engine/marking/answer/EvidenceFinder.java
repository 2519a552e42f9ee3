package org.unitutor.engine.marking.answer;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.MguComparison;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Finds the evidence for each verdict on bindings, in the student's own terms. */
final class EvidenceFinder {
    private static final Highlight AT_FAULT = Highlight.all(Mark.FAULT);

    private final Problem problem;
    private final Printer printer;

    EvidenceFinder(Problem problem) {
        this.problem = problem;
        printer = problem.printer().abridged();
    }

    /** Both sides of each equation after a substitution that unifies them. */
    Evidence bothSides(Substitution unifier) {
        return Evidence.of("evidence.both-sides").with("after", unified(unifier));
    }

    Formula unified(Substitution unifier) {
        List<Equation> applied = unifier.apply(problem.equations());
        Substitution anonymous = compare(applied).mgu().orElse(Substitution.EMPTY);
        return printer.equations(anonymous.apply(applied));
    }

    /** The first equation whose sides the answer leaves different, and the place where they differ. */
    Evidence stillDiffers(Answer.Written answer) {
        List<Equation> applied = answer.usable().apply(problem.equations());
        Unification result = compare(applied);
        if (result instanceof Unification.Conflict conflict) {
            Highlight place = Highlight.at(conflict.path());
            Equation after = applied.get(conflict.equation());
            return malformed(answer.bindings())
                    .orElse(Evidence.of(
                            "evidence.differs", printer.term(conflict.left()), printer.term(conflict.right())))
                    .with("equation", printer.equation(problem.equations().get(conflict.equation())))
                    .with("left", printer.term(after.left(), place))
                    .with("right", printer.term(after.right(), place));
        }
        return malformed(answer.bindings())
                .orElseGet(() -> Evidence.of("evidence.never-equal").with("after", printer.equations(applied)));
    }

    /** Only the anonymous variables may still be bound, since an answer need not mention them. */
    private Unification compare(List<Equation> applied) {
        return Unification.of(applied, variable -> !problem.anonymous().contains(variable));
    }

    /** The binding that keeps an answer from being in solved form. */
    Evidence unfinished(List<Equation> bindings) {
        return malformed(bindings).orElseGet(() -> chain(bindings));
    }

    private Optional<Evidence> malformed(List<Equation> bindings) {
        Set<Term> bound = new HashSet<>();
        for (Equation binding : bindings) {
            boolean variable = binding.left() instanceof Var;
            if (!variable || (!binding.trivial() && !bound.add(binding.left()))) {
                String key = variable ? "twice" : binding.right() instanceof Var ? "reversed" : "no-variable";
                return Optional.of(Evidence.of("evidence." + key, printer.term(binding.left()))
                        .with("binding", marked(binding, AT_FAULT, Highlight.NONE)));
            }
        }
        return Optional.empty();
    }

    private Evidence chain(List<Equation> bindings) {
        List<Equation> real =
                bindings.stream().filter(binding -> !binding.trivial()).toList();
        Set<Term> bound = real.stream().map(Equation::left).collect(Collectors.toSet());
        Var link = Terms.variables(real.stream().map(Equation::right).toList()).stream()
                .filter(bound::contains)
                .findFirst()
                .orElseThrow();
        Equation binding = real.stream()
                .filter(b -> Terms.occurs(link, b.right()))
                .findFirst()
                .orElseThrow();
        boolean circle = BindingMistakes.onCircle(link, Answer.Written.of(real).usable());
        return Evidence.of(circle ? "evidence.circle" : "evidence.chain", printer.term(link))
                .with("binding", marked(binding, Highlight.NONE, Highlight.occurrences(link)));
    }

    private Formula marked(Equation binding, Highlight left, Highlight right) {
        return new Bindings.Binding(printer.term(binding.left(), left), printer.term(binding.right(), right), false);
    }

    /** What a unifier commits to without need, the binding that does so, and a unifier that it therefore misses. */
    Evidence needless(MguComparison comparison, Substitution unifier) {
        Equation needless = comparison.needless(unifier).orElse(null);
        if (needless != null) {
            String key = needless.right() instanceof App ? "evidence.fixed" : "evidence.joined";
            Evidence evidence = Evidence.of(key, printer.term(needless.left()), printer.term(needless.right()))
                    .with("witness", witness(comparison, unifier, List.of()));
            return withBinding(evidence, unifier, List.of(needless.right(), needless.left()), Highlight.NONE, AT_FAULT);
        }
        List<Var> strangers = unifier.domain().stream()
                .filter(variable -> !problem.has(variable))
                .toList();
        Var stranger = strangers.isEmpty() ? firstStranger(unifier) : strangers.get(0);
        Evidence evidence = Evidence.of("evidence.stranger", printer.term(stranger))
                .with("witness", witness(comparison, unifier, List.of(stranger)));
        return withBinding(evidence, unifier, List.of(stranger), AT_FAULT, Highlight.NONE);
    }

    /** Adds the binding of the first of these terms that the unifier binds, if there is one. */
    private Evidence withBinding(
            Evidence evidence, Substitution unifier, List<Term> suspects, Highlight left, Highlight right) {
        return suspects.stream()
                .flatMap(suspect -> unifier.equations().stream()
                        .filter(binding -> binding.left().equals(suspect)))
                .findFirst()
                .map(binding -> evidence.with("binding", marked(binding, left, right)))
                .orElse(evidence);
    }

    private Var firstStranger(Substitution unifier) {
        return unifier.range().stream()
                .filter(variable -> !problem.has(variable))
                .findFirst()
                .orElseThrow();
    }

    /** The mgu with a new constant for each free variable. Only an mgu has it as an instance. */
    private Formula witness(MguComparison comparison, Substitution unifier, List<Var> strangers) {
        Iterator<App> fresh =
                problem.freshConstants(Terms.names(unifier.bindings().values()));
        Map<Var, Term> constants = new LinkedHashMap<>();
        Stream.concat(comparison.free().stream(), strangers.stream())
                .forEach(variable -> constants.put(variable, fresh.next()));
        Substitution instance = comparison.mgu().then(new Substitution(constants));
        return printer.substitution(
                instance.restrict(variable -> !problem.anonymous().contains(variable)));
    }
}
