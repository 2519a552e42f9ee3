package org.unitutor.engine.method.rewriting;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rewrite.Subterm;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/** The side conditions of the narrowing rules. Each gives the sentence for what a site does not meet. */
record NarrowingConditions(RewriteSystem system, Printer printer) {
    Optional<Message> narrow(Goal goal, Site at) {
        if (system.rules().isEmpty()) {
            return Optional.of(Message.of("refused.no-rules"));
        }
        if (at.position().isEmpty()) {
            return Optional.of(
                    at.branch() == 0
                            ? Message.of(
                                    "refused.no-call-inside", printer.abridged().equation(at.equation()))
                            : Message.of(
                                    "refused.no-subterm-for-rule",
                                    at.branch(),
                                    printer.abridged()
                                            .head(system.rules()
                                                    .get(at.branch() - 1)
                                                    .left()),
                                    printer.abridged().equation(at.equation())));
        }
        Term subterm =
                Subterm.find(NarrowingRules.sides(goal, at), at.position()).orElse(null);
        if (!(subterm instanceof App)) {
            return Optional.of(
                    subterm == null
                            ? Message.of(
                                    "refused.no-such-position",
                                    printer.abridged().equation(at.equation()))
                            : Message.of(
                                    "refused.narrows-no-variable",
                                    printer.abridged().term(subterm)));
        }
        if (at.branch() == 0) {
            return Optional.of(Message.of("refused.no-call", printer.abridged().term(subterm)));
        }
        App left = RewriteSystem.copy(system.rules().get(at.branch() - 1), goal.fresh())
                .left();
        return Failures.of(Unification.of(List.of(new Equation(left, subterm))), printer)
                .map(why -> Message.of(
                        "refused.rule-does-not-unify", printer.abridged().term(subterm), at.branch(), why.message()));
    }

    Optional<Message> unify(Goal goal, Site at) {
        return Failures.of(Unification.of(goal.p()), printer)
                .map(why -> Message.of("refused.sides-do-not-unify", why.message()));
    }

    /** Why a goal does not fail, when the solver goes on from it. */
    Message alive(Goal goal, Site at) {
        return unify(goal, at).isEmpty() ? Message.of("refused.sides-unify") : Message.of("refused.may-narrow");
    }
}
