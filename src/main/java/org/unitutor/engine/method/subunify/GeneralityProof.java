package org.unitutor.engine.method.subunify;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Datum;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.marking.answer.AnswerChecker;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.TraceRecorder;

/** Shows that a unifier φ is θ • σ for some σ, by peeling the bindings of θ off it one at a time. */
record GeneralityProof(Problem problem, List<Equation> bindings, Budget budget) {

    private static final List<String> COLUMNS = List.of("stage", "action", "theta-i", "sigma-i", "composed");

    /** If the text is blank, φ is θ with a new constant for each variable that θ leaves free. */
    Proof of(String text, Substitution theta) {
        List<Substitution> readings = text.isBlank()
                ? List.of(sample(theta))
                : new PartReader(problem).substitutions("unifier", text, Convention.given(null));
        AnswerChecker checker = new AnswerChecker(problem);
        for (Substitution phi : readings) {
            Optional<Substitution> whole = withAnonymous(phi);
            if (whole.isPresent()) {
                return new Proof(
                        text.isBlank() ? problem.printer().substitution(whole.get()) : typed(whole.get()),
                        Optional.empty(),
                        rows(whole.get()));
            }
        }
        return new Proof(typed(readings.get(0)), Optional.of(checker.rank(readings.get(0))), Trace.none());
    }

    /** A unifier may be typed as a composition, and so be far longer than its text. */
    private Bindings typed(Substitution phi) {
        if (phi.length() > budget.length()) {
            throw Unreadable.of("unifier", "too-large");
        }
        return problem.printer().substitution(phi);
    }

    private Substitution sample(Substitution theta) {
        Iterator<App> fresh = problem.freshConstants(Set.of());
        Map<Var, Term> constants = new LinkedHashMap<>();
        Terms.variables(theta.images(problem.variables())).forEach(variable -> constants.put(variable, fresh.next()));
        return theta.then(new Substitution(constants));
    }

    /** φ with what it leaves unsaid about the anonymous variables, if that makes it a unifier. */
    private Optional<Substitution> withAnonymous(Substitution phi) {
        return Unification.of(
                        phi.apply(problem.equations()),
                        variable -> !problem.anonymous().contains(variable))
                .mgu()
                .map(phi::then);
    }

    /** σᵢ unifies s and t, so σᵢ = {s → t} • σᵢ₊₁, and φ = θᵢ • σᵢ = θᵢ₊₁ • σᵢ₊₁. */
    private Trace rows(Substitution phi) {
        Printer printer = problem.printer();
        TraceRecorder recorder = new TraceRecorder(COLUMNS, budget);
        Substitution theta = Substitution.EMPTY;
        Substitution sigma = phi;
        for (int i = 0; i <= bindings.size() && !recorder.truncated(); i++) {
            Substitution before = theta;
            Message action = Message.of("action.peel-start");
            if (i > 0) {
                Equation binding = bindings.get(i - 1);
                action = Message.of(
                        "action.peel",
                        printer.binding(binding),
                        printer.term(binding.left()),
                        printer.term(binding.right()),
                        printer.abridged().term(sigma.apply(binding.right())));
                theta = theta.then(Substitution.of((Var) binding.left(), binding.right()));
                sigma = sigma.restrict(variable -> !variable.equals(binding.left()));
            }
            Substitution composed = inOrderOf(phi, theta.then(sigma));
            if (recorder.fits(2 * theta.length() + sigma.length() + composed.length())) {
                List<Formula> cells = List.of(
                        Datum.of(i),
                        action,
                        printer.substitution(theta, before),
                        printer.substitution(sigma),
                        printer.substitution(composed));
                recorder.add(i == 0 ? "start" : "peel", action, false, cells, List::of);
            }
        }
        Trace trace = recorder.trace();
        return trace.with(Aids.NONE.ending(
                trace.truncated() ? List.of() : List.of(Message.of("closing.peeled", printer.substitution(sigma)))));
    }

    private static Substitution inOrderOf(Substitution model, Substitution bindings) {
        Map<Var, Term> ordered = new LinkedHashMap<>();
        model.domain().forEach(variable -> ordered.put(variable, bindings.image(variable)));
        ordered.putAll(bindings.bindings());
        return new Substitution(ordered);
    }
}
