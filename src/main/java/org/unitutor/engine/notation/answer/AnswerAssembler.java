package org.unitutor.engine.notation.answer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Scope;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Puts an answer's bindings together, and refuses those that surely mean something other than they say. */
record AnswerAssembler(Tokens tokens, Problem problem, Scope scope, Convention convention) {
    /** A student's composition in which a binding vanishes is more likely a list of alternatives, so it is refused. */
    List<Answer.Written> compose(
            Span body, List<List<Span>> factors, Function<Span, List<Equation>> read, List<Message> notes) {
        List<Answer.Written> parts = factors.stream()
                .map(factor -> factor.stream()
                        .flatMap(clause -> read.apply(clause).stream().map(binding -> undisguised(binding, clause)))
                        .toList())
                .map(Answer.Written::of)
                .toList();
        if (convention.purpose() == Convention.Purpose.UNIFIER) {
            refuseCheck(parts.stream().flatMap(part -> part.bindings().stream()).toList(), body);
        }
        Answer.Written whole = CompositionFactors.compose(parts, notes);
        Optional<Var> lost = convention.purpose() == Convention.Purpose.GIVEN || parts.size() < 2
                ? Optional.empty()
                : CompositionFactors.vanishing(parts, whole.usable());
        if (lost.isPresent()) {
            throw tokens.fault(body.from(), "vanishing", lost.get().name());
        }
        if (problem.anonymous().isEmpty()) {
            return List.of(whole);
        }
        if (convention.purpose() == Convention.Purpose.GIVEN) {
            List<Equation> named = whole.bindings().stream()
                    .filter(binding -> !scope.anonymous().contains(binding.left()))
                    .toList();
            return List.of(new Answer.Written(named, notes, whole.factors()));
        }
        List<Answer.Written> readings = AnonymousBindings.readings(whole, scope.anonymous(), problem);
        if (readings.isEmpty()) {
            throw tokens.fault(body.from(), "anonymous");
        }
        return readings;
    }

    /** After {@code X = a} for {@code f(X) = f(a)}, the line {@code f(a) = f(a)} more likely checks the answer than belongs to it. */
    private void refuseCheck(List<Equation> written, Span body) {
        List<Equation> asked = problem.equations();
        boolean checks = asked.size() == 1
                && asked.get(0).left() instanceof App side
                && written.stream().anyMatch(line -> line.left() instanceof Var)
                && written.stream()
                        .anyMatch(line -> line.trivial()
                                && line.left() instanceof App both
                                && both.is(side.symbol(), side.arity()));
        if (checks) {
            throw tokens.fault(body.from(), "check");
        }
    }

    /** {@code σ(X)}, {@code "X"} and {@code 'X} on the left surely mean the problem's X, and must not be marked wrong. */
    private Equation undisguised(Equation binding, Span clause) {
        Term left = binding.left();
        String name = left instanceof App app ? app.symbol().name() : ((Var) left).name();
        Term meant = left instanceof App app && app.arity() == 1 && Spellings.usualLabel(name)
                ? app.arg(0)
                : new Var(left instanceof Var ? name.replaceAll("^'|[σθ]$", "") : name);
        boolean disguise = (left instanceof App app && app.arity() == 0)
                ? !(binding.right() instanceof Var)
                : !problem.mentions(name);
        if (disguise && meant instanceof Var variable && problem.has(variable)) {
            throw tokens.fault(clause.from(), "disguised", variable.name());
        }
        return binding;
    }
}
