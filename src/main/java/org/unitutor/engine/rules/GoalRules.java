package org.unitutor.engine.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.UnificationRule.Bind;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The six rules on the goals of a search, on either side of an equation. A method adds rules of its own, and says which
 * symbols those can change.
 */
public abstract class GoalRules extends SyntacticCalculus<Goal> implements StudentChoices {
    protected static final String EXHAUSTED = "exhausted";

    public final Allowance allowance;
    protected final Normaliser terms;

    protected GoalRules(Problem problem, Normaliser terms, Allowance allowance) {
        super(problem);
        this.terms = terms;
        this.allowance = allowance;
    }

    /** Whether every instance of the term keeps its outermost symbol, whatever the method's laws do. */
    protected boolean rigid(App term) {
        return true;
    }

    /** Whether the variable stands in the term in a place from which no law can take it. */
    protected boolean buried(Var variable, Term term) {
        return Terms.occurs(variable, term);
    }

    /** One spelling for all the terms that count as this one. */
    public Term canonical(Term term) {
        return term;
    }

    /** A conflict or a cycle is a failure only where no law can remove it. */
    @Override
    protected Effect<Goal> apply(UnificationRule rule, Goal goal, Site at) {
        return switch (rule) {
            case DELETE -> carryOut(rule.apply(canonical(at.left()), canonical(at.right())), goal, at, "delete");
            case ELIMINATE -> super.apply(rule, goal, at.facing());
            case SWAP -> super.apply(rule, goal, Site.of(goal, at.index()));
            case DECOMPOSE ->
                carryOut(
                        rule.apply(at.left(), at.right()),
                        goal,
                        at,
                        mayChange(at.left()) ? "decompose-kept" : "decompose");
            case CONFLICT ->
                at.left() instanceof App && at.right() instanceof App && (mayChange(at.left()) || mayChange(at.right()))
                        ? refused("may-change", at)
                        : super.apply(rule, goal, at);
            case CHECK ->
                mayEscape(at.facing()) ? refused("may-escape", at.facing()) : super.apply(rule, goal, at.facing());
        };
    }

    private boolean mayChange(Term term) {
        return term instanceof App app && !rigid(app);
    }

    private boolean mayEscape(Site at) {
        return at.left() instanceof Var x && at.right() instanceof App t && Terms.occurs(x, t) && !buried(x, t);
    }

    @Override
    public final Effect<Goal> replace(Goal goal, Site at, List<Equation> equations, Message reason) {
        return follow(goal, at, Branch.to(equations), reason);
    }

    @Override
    public Effect<Goal> bind(Goal goal, Site at, Bind binding) {
        return follow(goal, at, Branch.binding(binding.variable(), binding.term()), because("eliminate", at));
    }

    /**
     * The rule as a student gets it: it refuses where its side condition gives a sentence. A strategy that has looked at
     * the condition already takes the bare rule, and so does not pay for it twice.
     */
    protected static Rule<Goal, Site> guarded(
            Rule<Goal, Site> rule, BiFunction<Goal, Site, Optional<Message>> unmetCondition) {
        return new Rule<>(
                rule.name(),
                (goal, at) -> unmetCondition
                        .apply(goal, at)
                        .<Effect<Goal>>map(Effect.Refused::new)
                        .orElseGet(() -> rule.apply(goal, at)));
    }

    /** The one syntactic rule for this equation, where no law has a say in it. */
    protected Optional<Move<Goal, Site>> forced(Goal goal, Site given) {
        Site at = given.facing();
        if (at.equation().map(this::canonical).trivial()) {
            return Optional.of(new Move<>(delete, given));
        }
        if (at.left() instanceof Var x) {
            if (Terms.occurs(x, at.right())) {
                return buried(x, at.right()) ? Optional.of(new Move<>(check, at)) : Optional.empty();
            }
            boolean turn = at.right() instanceof Var y && bindsSecond(goal, x, y);
            return Optional.of(new Move<>(eliminate, turn ? at.flipped() : at));
        }
        return mayChange(at.left()) || mayChange(at.right())
                ? Optional.empty()
                : Optional.of(new Move<>(rule(LectureAlgorithm.ruleFor(at.equation())), at));
    }

    /** A new variable gives way to one that the reader knows. */
    protected boolean bindsSecond(Goal goal, Var first, Var second) {
        return problem.variables().contains(first) && !problem.variables().contains(second);
    }

    /** A move that fails, wherever it is in P, or else the first that does not branch. */
    protected final Optional<Move<Goal, Site>> forced(Goal goal) {
        Optional<Move<Goal, Site>> first = Optional.empty();
        for (int i = 0; i < goal.constraints().size(); i++) {
            Site at = Site.of(goal, i);
            allowance.spend(4 + at.constraint().length() / 8);
            Optional<Move<Goal, Site>> move = at.atEquation() ? forced(goal, at) : Optional.empty();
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
        allowance.spend(16L + goal.constraints().size() + goal.images().size());
        return new Effect.Successor<>(goal.follow(at.index(), branch, terms), action(branch), reason);
    }

    /** Most actions are never read, so their parts are made on demand. */
    protected final Message action(Branch branch) {
        List<Supplier<Formula>> parts = new ArrayList<>(3);
        branch.label().ifPresent(label -> parts.add(() -> label));
        if (!branch.added().isEmpty()) {
            parts.add(() -> Message.of("action.replace", printer.constraints(branch.added())));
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
        return goal.constraints().isEmpty();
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
}
