package org.unitutor.engine.theory.distributive;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/** One distributive law. {@code over} is the argument of the product at which the sum stands. */
public record DistributiveLaw(Symbol times, Symbol plus, int over) {
    boolean product(Term term) {
        return term instanceof App app && app.is(times, 2);
    }

    boolean sum(Term term) {
        return term instanceof App app && app.is(plus, 2);
    }

    App product(Term factor, Term summand) {
        return over == 1 ? App.of(times, factor, summand) : App.of(times, summand, factor);
    }

    App sum(Term first, Term second) {
        return App.of(plus, first, second);
    }

    /** u∗(v+w) → u∗v + u∗w, at the root. */
    Optional<App> expand(App term) {
        if (!product(term) || !sum(term.arg(over))) {
            return Optional.empty();
        }
        App sum = (App) term.arg(over);
        return Optional.of(sum(product(term.arg(1 - over), sum.arg(0)), product(term.arg(1 - over), sum.arg(1))));
    }

    /** u∗v + u∗w → u∗(v+w), at the root. */
    Optional<App> factor(App term) {
        if (!sum(term) || !product(term.arg(0)) || !product(term.arg(1))) {
            return Optional.empty();
        }
        App first = (App) term.arg(0);
        App second = (App) term.arg(1);
        return first.arg(1 - over).equals(second.arg(1 - over))
                ? Optional.of(product(first.arg(1 - over), sum(first.arg(over), second.arg(over))))
                : Optional.empty();
    }

    /** u∗v ≡ s+t ⟹ v ≡ w₁+w₂, u∗w₁ ≡ s, u∗w₂ ≡ t. */
    Branch split(App product, App sum, FreshVariables fresh) {
        Term factor = product.arg(1 - over);
        return Branch.to(List.of(
                        new Equation(product.arg(over), sum(fresh.get(0), fresh.get(1))),
                        new Equation(product(factor, fresh.get(0)), sum.arg(0)),
                        new Equation(product(factor, fresh.get(1)), sum.arg(1))))
                .using(2)
                .labelled(Message.of(over == 1 ? "branch.from-left" : "branch.from-right"));
    }
}
