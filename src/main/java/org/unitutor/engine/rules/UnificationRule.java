package org.unitutor.engine.rules;

import java.util.List;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The six rules of syntactic unification (Herbrand 1930; Martelli and Montanari, An Efficient Unification Algorithm,
 * 1982).
 *
 * <p>A rule looks at one equation s ≡ t. In the comments, P′ is the rest of the problem, and S is the substitution found
 * so far. No rule changes the set of unifiers. {@link LectureAlgorithm} is the loop that applies them.
 */
public enum UnificationRule {
    /** {t ≡ t} ∪ P′; S ⟹ P′; S. */
    DELETE {
        @Override
        public Conclusion apply(Term s, Term t) {
            return s.equals(t) ? new Replace(List.of()) : DoesNotApply.SIDES_DIFFER;
        }
    },

    /** {X ≡ t} ∪ P′; S ⟹ P′σ; Sσ ∪ {σ}, where σ = [X ↦ t], if X does not occur in t. */
    ELIMINATE {
        @Override
        public Conclusion apply(Term s, Term t) {
            if (!(s instanceof Var x)) {
                return DoesNotApply.NO_VARIABLE;
            }
            if (x.equals(t)) {
                return DoesNotApply.SAME_VARIABLE;
            }
            return Terms.occurs(x, t) ? DoesNotApply.OCCURS : new Bind(x, t);
        }
    },

    /** {s ≡ X} ∪ P′; S ⟹ {X ≡ s} ∪ P′; S, if s is not a variable. */
    SWAP {
        @Override
        public Conclusion apply(Term s, Term t) {
            if (s instanceof Var) {
                return DoesNotApply.VARIABLE_LEFT;
            }
            return t instanceof Var x ? new Replace(List.of(new Equation(x, s))) : DoesNotApply.NO_VARIABLE;
        }
    },

    /** {f(s₁…sₙ) ≡ f(t₁…tₙ)} ∪ P′; S ⟹ {s₁ ≡ t₁, …, sₙ ≡ tₙ} ∪ P′; S. */
    DECOMPOSE {
        @Override
        public Conclusion apply(Term s, Term t) {
            if (!(s instanceof App f && t instanceof App g)) {
                return DoesNotApply.VARIABLE_SIDE;
            }
            return f.sameHead(g) ? new Replace(Equation.ofArguments(f, g)) : DoesNotApply.HEADS_DIFFER;
        }
    },

    /** {f(s₁…sₘ) ≡ g(t₁…tₙ)} ∪ P′; S ⟹ fail, if f is not g or m is not n. */
    CONFLICT {
        @Override
        public Conclusion apply(Term s, Term t) {
            if (!(s instanceof App f && t instanceof App g)) {
                return DoesNotApply.VARIABLE_SIDE;
            }
            return f.sameHead(g) ? DoesNotApply.SAME_HEAD : Fail.DIFFERENT_HEADS;
        }
    },

    /** {X ≡ t} ∪ P′; S ⟹ fail, if X occurs in t and is not t. This is the occurs check. */
    CHECK {
        @Override
        public Conclusion apply(Term s, Term t) {
            if (!(s instanceof Var x)) {
                return DoesNotApply.NO_VARIABLE;
            }
            if (x.equals(t)) {
                return DoesNotApply.SAME_VARIABLE;
            }
            return Terms.occurs(x, t) ? Fail.CYCLE : DoesNotApply.NOT_INSIDE;
        }
    };

    /** What the rule makes of s ≡ t. */
    public abstract Conclusion apply(Term s, Term t);

    /** One of four things, which each method carries out on its own kind of state. */
    public sealed interface Conclusion permits Replace, Bind, Fail, DoesNotApply {}

    /** These equations take the place of s ≡ t. */
    public record Replace(List<Equation> equations) implements Conclusion {}

    /** The term takes the place of the variable everywhere. */
    public record Bind(Var variable, Term term) implements Conclusion {}

    /** There is no unifier. */
    public enum Fail implements Conclusion {
        DIFFERENT_HEADS,
        CYCLE
    }

    /** The equation does not meet the rule's side condition, for this reason. */
    public enum DoesNotApply implements Conclusion {
        SIDES_DIFFER,
        NO_VARIABLE,
        SAME_VARIABLE,
        OCCURS,
        NOT_INSIDE,
        VARIABLE_LEFT,
        VARIABLE_SIDE,
        HEADS_DIFFER,
        SAME_HEAD
    }
}
