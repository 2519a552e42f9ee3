package org.unitutor.engine.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The syntactic rules, on either side of an equation. A method adds its own, and says which symbols they can change. */
public abstract class GoalRules implements Calculus<Goal, Site> {
    protected static final String EXHAUSTED = "exhausted";

    /** What the punctuation and the action add to a row's terms. */
    private static final int ROW_OVERHEAD = 200;

    protected final Rule<Goal, Site> delete = new Rule<>("delete", this::delete);
    protected final Rule<Goal, Site> eliminate = new Rule<>("eliminate", (goal, at) -> eliminate(goal, at.facing()));
    protected final Rule<Goal, Site> swap = new Rule<>("swap", this::swap);
    protected final Rule<Goal, Site> decompose = new Rule<>("decompose", this::decompose);
    protected final Rule<Goal, Site> conflict = new Rule<>("conflict", this::conflict);
    protected final Rule<Goal, Site> check = new Rule<>("check", (goal, at) -> check(at.facing()));

    public final Problem problem;
    public final Printer printer;
    public final Printer brief;
    protected final Normaliser terms;
    public final Allowance allowance;

    protected GoalRules(Problem problem, Normaliser terms, Allowance allowance) {
        this.problem = problem;
        this.terms = terms;
        this.allowance = allowance;
        printer = problem.printer();
        brief = printer.abridged();
    }

    /** Whether every instance of the term keeps its outermost symbol, whatever the method's laws do. */
    protected boolean rigid(App term) {
        return true;
    }

    /** Whether the variable stands in the term in a place from which no law can take it. */
    protected boolean buried(Var variable, Term term) {
        return Terms.occurs(variable, term);
    }

    /** {t ≡ t} ∪ P′ ⟹ P′. */
    private Effect<Goal> delete(Goal goal, Site at) {
        return same(at.equation())
                ? follow(goal, at, Branch.to(List.of()), because("delete", at))
                : refused("sides-differ", at);
    }

    /** {X ≡ t} ∪ P′; S ⟹ P′σ; Sσ ∪ σ, where σ = [X ↦ t], if X is not in t. */
    protected Effect<Goal> eliminate(Goal goal, Site at) {
        if (!(at.left() instanceof Var x)) {
            return refused("no-variable", at);
        }
        if (Terms.occurs(x, at.right())) {
            return refused(at.equation().trivial() ? "same-variable" : "occurs", at);
        }
        return follow(goal, at, bind(goal, x, at.right()), because("eliminate", at));
    }

    protected Branch bind(Goal goal, Var variable, Term term) {
        return Branch.binding(variable, term);
    }

    /** {t ≡ X} ∪ P′ ⟹ {X ≡ t} ∪ P′. The solver never needs it. */
    private Effect<Goal> swap(Goal goal, Site at) {
        Site standing = Site.of(goal, at.index());
        if (standing.left() instanceof Var || standing.right() instanceof App) {
            return refused(standing.left() instanceof Var ? "variable-left" : "no-variable", standing);
        }
        return follow(goal, at, Branch.to(List.of(standing.equation().flipped())), because("swap", standing));
    }

    /** {f(s₁…sₙ) ≡ f(t₁…tₙ)} ∪ P′ ⟹ {s₁ ≡ t₁, …, sₙ ≡ tₙ} ∪ P′. */
    protected Effect<Goal> decompose(Goal goal, Site at) {
        if (!(at.left() instanceof App s && at.right() instanceof App t)) {
            return refused("variable-side", at);
        }
        if (!s.sameHead(t)) {
            return Effect.refused(
                    "refused.heads-differ", Failures.conflict(s, t, printer).message());
        }
        return follow(
                goal,
                at,
                Branch.to(Equation.ofArguments(s, t)),
                because(rigid(s) ? "decompose" : "decompose-kept", at));
    }

    /** f(s₁…sₘ) ≡ g(t₁…tₙ) fails, if the heads differ and neither can change. */
    protected Effect<Goal> conflict(Goal goal, Site at) {
        boolean fixed = !(at.left() instanceof App s && at.right() instanceof App t) || (rigid(s) && rigid(t));
        return fixed ? Failures.conflictRule(at.equation(), printer) : refused("may-change", at);
    }

    /** X ≡ t fails, if X is buried in t. */
    private Effect<Goal> check(Site at) {
        boolean escapes =
                at.left() instanceof Var x && at.right() instanceof App t && Terms.occurs(x, t) && !buried(x, t);
        return escapes ? refused("may-escape", at) : Failures.checkRule(at.equation(), printer);
    }

    /** The one syntactic rule for this equation, where no law has a say in it. */
    protected Optional<Move<Goal, Site>> forced(Goal goal, Site given) {
        Site at = given.facing();
        if (same(at.equation())) {
            return Optional.of(new Move<>(delete, given));
        }
        if (at.left() instanceof Var x) {
            if (Terms.occurs(x, at.right())) {
                return buried(x, at.right()) ? Optional.of(new Move<>(check, at)) : Optional.empty();
            }
            boolean turn = at.right() instanceof Var y && bindsSecond(goal, x, y);
            return Optional.of(new Move<>(eliminate, turn ? at.flipped() : at));
        }
        App s = (App) at.left();
        App t = (App) at.right();
        return rigid(s) && rigid(t)
                ? Optional.of(new Move<>(s.sameHead(t) ? decompose : conflict, at))
                : Optional.empty();
    }

    /** A new variable gives way to one that the reader knows. */
    protected boolean bindsSecond(Goal goal, Var first, Var second) {
        return problem.variables().contains(first) && !problem.variables().contains(second);
    }

    /** A move that fails, wherever it is in P, or else the first that does not branch. */
    protected final Optional<Move<Goal, Site>> forced(Goal goal) {
        Optional<Move<Goal, Site>> first = Optional.empty();
        for (int i = 0; i < goal.p().size(); i++) {
            allowance.spend(4 + goal.p().get(i).length() / 8);
            Optional<Move<Goal, Site>> move = forced(goal, Site.of(goal, i));
            if (move.filter(found ->
                            found.rule().equals(conflict) || found.rule().equals(check))
                    .isPresent()) {
                return move;
            }
            first = first.isPresent() ? first : move;
        }
        return first;
    }

    protected final Effect<Goal> follow(Goal goal, Site at, Branch branch, Message reason) {
        return new Effect.Next<>(List.of(successor(goal, at, branch, reason)));
    }

    protected final Effect.Successor<Goal> successor(Goal goal, Site at, Branch branch, Message reason) {
        allowance.spend(16L + goal.p().size() + goal.images().size());
        return new Effect.Successor<>(goal.follow(at.index(), branch, terms), action(branch), reason);
    }

    /** Most actions are never read, so their parts are made on demand. */
    protected final Message action(Branch branch) {
        List<Supplier<Formula>> parts = new ArrayList<>(3);
        branch.label().ifPresent(label -> parts.add(() -> label));
        if (!branch.equations().isEmpty()) {
            parts.add(() -> Message.of("action.replace", show(branch.equations())));
        }
        if (!branch.bindings().isEmpty()) {
            parts.add(() -> Message.of("action.apply", printer.substitution(new Substitution(branch.bindings()))));
        }
        return parts.isEmpty()
                ? Message.of("action.drop-it")
                : new Message(
                        "action.lines",
                        List.of(new Lines(
                                Lazy.list(parts.size(), i -> parts.get(i).get()))));
    }

    public Goal start(List<Equation> equations) {
        return Goal.of(equations, problem.variables());
    }

    @Override
    public boolean solved(Goal goal) {
        return goal.p().isEmpty();
    }

    @Override
    public final long length(Step<Goal, Site> step) {
        return step.before().length() + step.after().map(Goal::length).orElse(0L) + ROW_OVERHEAD;
    }

    /** Whether no solution that this step's move gives at once can be an instance of another. */
    public boolean independent(Step<Goal, Site> step) {
        return false;
    }

    /** The kind of failure of a whole search, from those of its branches. */
    public String failureKind(Set<String> kinds, int branches) {
        return kinds.size() == 1 ? kinds.iterator().next() : EXHAUSTED;
    }

    /** Whether a rule can do another thing with an equation between these two terms when it is turned round. */
    public boolean sided(App left, App right) {
        return false;
    }

    /** How many numbered alternatives a student can choose from under this rule. */
    public int alternatives(String rule, Goal goal) {
        return 0;
    }

    /** One spelling for all the terms that a student's row may have in place of this one. */
    public Term canonical(Term term) {
        return term;
    }

    private boolean same(Equation equation) {
        return equation.map(this::canonical).trivial();
    }

    public Formula show(Equation equation) {
        return printer.equation(equation);
    }

    public final FormulaSet show(List<Equation> equations) {
        return new FormulaSet(equations.stream().map(this::show).toList());
    }

    protected final Message because(String rule, Site at) {
        return Message.of("because." + rule, brief.term(at.left()), brief.term(at.right()));
    }

    protected final Effect<Goal> refused(String condition, Site at) {
        return Failures.refused(condition, at.equation(), printer);
    }
}
