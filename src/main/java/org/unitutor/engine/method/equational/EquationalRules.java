package org.unitutor.engine.method.equational;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.TheoryStep;
import org.unitutor.engine.theory.mixed.Laws;

/** The syntactic rules for free symbols, and each theory's own step for the rest. */
final class EquationalRules extends GoalRules {
    private final Rule<Goal, Site> normalise = new Rule<>("normalise", this::normalise);
    private final Rule<Goal, Site> collapse = new Rule<>("collapse", this::collapse);
    private final Rule<Goal, Site> basis = new Rule<>("basis", this::basis);
    private final Laws laws;

    /** Under commutativity alone, terms stay as they are written, so that a student can follow each step by hand. */
    private final boolean asWritten;

    EquationalRules(Problem problem, Laws laws, Allowance allowance) {
        super(problem, laws.justCommutative() ? new Normaliser(allowance) : laws, allowance);
        this.laws = laws;
        asWritten = laws.justCommutative();
    }

    /** Those that a student can use. The others are made as the theories ask for them. */
    @Override
    public List<Rule<Goal, Site>> rules() {
        return List.of(delete, eliminate, swap, decompose, conflict, check);
    }

    @Override
    public int alternatives(String rule, Goal goal) {
        return rule.equals("decompose") && !laws.theories().isEmpty() ? 2 : 0;
    }

    @Override
    public Term canonical(Term term) {
        return asWritten ? laws.normal(term) : term;
    }

    @Override
    protected boolean rigid(App term) {
        return laws.of(term) == null;
    }

    @Override
    protected boolean buried(Var variable, Term term) {
        return laws.buried(variable, term);
    }

    /** Every term gives way to its normal form. */
    private Effect<Goal> normalise(Goal goal, Site at) {
        Goal normal = goal.with(normal(goal.p()));
        return Effect.next(
                normal, Message.of("action.normalise", printer.equations(normal.p())), Message.of("because.normalise"));
    }

    private List<Equation> normal(List<Equation> equations) {
        return equations.stream().map(equation -> equation.map(laws::normal)).toList();
    }

    /** A term becomes one of its own operands, if the others are the unit or the same. */
    private Effect<Goal> collapse(Goal goal, Site at) {
        return new Effect.Next<>(Lazy.map(laws.collapses(at.equation()), way -> {
            Formula part = brief.term(way.part());
            Formula remainder = brief.term(way.way().remainder());
            Branch branch = laws.collapse(at.equation(), way).labelled(Message.of("branch.collapse", part, remainder));
            return successor(
                    goal,
                    at,
                    branch,
                    Message.of(
                            "because.collapse",
                            part,
                            remainder,
                            brief.equations(way.way().conditions())));
        }));
    }

    private Effect<Goal> basis(Goal goal, Site at) {
        return Effect.next(
                goal.prepare(at.index()), theoryStep(goal, at).groundwork().orElseThrow(), Message.of("because.basis"));
    }

    private TheoryStep theoryStep(Goal goal, Site at) {
        return laws.solver(at.equation()).orElseThrow().solve(at.equation(), goal.fresh());
    }

    private Effect<Goal> branches(Goal goal, Site at, TheoryStep theoryStep) {
        if (!theoryStep.branches().iterator().hasNext()) {
            Message why = theoryStep.groundwork().isPresent()
                    ? Message.of("failure.no-subset", brief.equation(at.equation()))
                    : theoryStep.reason();
            return Failures.fail(new Failure(Obstacle.CLASH.id(), why));
        }
        return new Effect.Next<>(
                Lazy.map(theoryStep.branches(), branch -> successor(goal, at, branch, theoryStep.reason())));
    }

    @Override
    protected Effect<Goal> apply(UnificationRule rule, Goal goal, Site at) {
        return switch (rule) {
            case DECOMPOSE -> decompose(goal, at);
            case CONFLICT -> conflict(goal, at);
            default -> super.apply(rule, goal, at);
        };
    }

    /** Alternative 1 is straight and 2 is crosswise. They are the same if a side has one argument twice. */
    private Effect<Goal> decompose(Goal goal, Site at) {
        if (laws.solver(at.equation()).isEmpty()) {
            boolean crosswise =
                    at.branch() == 2 && at.left() instanceof App s && at.right() instanceof App t && s.sameHead(t);
            return crosswise ? refused("not-commutative", at) : super.apply(UnificationRule.DECOMPOSE, goal, at);
        }
        TheoryStep theoryStep = theoryStep(goal, at);
        List<Branch> all = new ArrayList<>();
        theoryStep.branches().forEach(all::add);
        return follow(goal, at, all.get(Math.min(at.branch(), all.size()) - 1), theoryStep.reason());
    }

    /** It is used only where the theories have nothing to offer. */
    private Effect<Goal> conflict(Goal goal, Site at) {
        if (asWritten || (rigid(at.left()) && rigid(at.right()))) {
            return carryOut(UnificationRule.CONFLICT.apply(at.left(), at.right()), goal, at, "conflict");
        }
        boolean cycle = at.left() instanceof Var || at.right() instanceof Var;
        return Failures.fail(new Failure(
                (cycle ? Obstacle.OCCURS : Obstacle.CLASH).id(),
                Message.of("failure.no-law", brief.term(at.left()), brief.term(at.right()))));
    }

    private boolean rigid(Term term) {
        return term instanceof App app && rigid(app);
    }

    @Override
    protected Optional<Move<Goal, Site>> forced(Goal goal, Site at) {
        return super.forced(goal, at).or(() -> {
            boolean settled = !asWritten && at.left().ground() && at.right().ground();
            boolean stuck = settled
                    || (laws.solver(at.equation()).isEmpty()
                            && laws.collapses(at.equation()).isEmpty());
            return stuck ? Optional.of(new Move<>(conflict, at)) : Optional.empty();
        });
    }

    @Override
    public List<Move<Goal, Site>> strategy(Goal goal) {
        Site first = Site.of(goal, 0);
        if (goal.prepared()) {
            return List.of(move(first, theoryStep(goal, first)));
        }
        if (!asWritten && goal.p().equals(problem.equations()) && !goal.p().equals(normal(goal.p()))) {
            return List.of(new Move<>(normalise, first));
        }
        return forced(goal).map(List::of).orElseGet(() -> branching(goal, first));
    }

    private List<Move<Goal, Site>> branching(Goal goal, Site at) {
        List<Move<Goal, Site>> moves = new ArrayList<>();
        if (laws.solver(at.equation()).isPresent()) {
            TheoryStep theoryStep = theoryStep(goal, at);
            if (theoryStep.rule().equals("decompose")) {
                theoryStep
                        .branches()
                        .forEach(branch -> moves.add(new Move<>(decompose, at.numbered(moves.size() + 1))));
            } else {
                moves.add(theoryStep.groundwork().isPresent() ? new Move<>(basis, at) : move(at, theoryStep));
            }
        }
        if (!laws.collapses(at.equation()).isEmpty()) {
            moves.add(new Move<>(collapse, at));
        }
        return moves;
    }

    private Move<Goal, Site> move(Site at, TheoryStep theoryStep) {
        return new Move<>(new Rule<>(theoryStep.rule(), (goal, site) -> branches(goal, site, theoryStep)), at);
    }

    /** The equation must be the last, and its variables the problem's own, or later steps could blur the difference. */
    @Override
    public boolean independent(Step<Goal, Site> step) {
        Goal goal = step.before();
        return goal.prepared()
                && goal.p().size() == 1
                && new HashSet<>(goal.images()).containsAll(Terms.variables(Equation.sides(goal.p())))
                && theoryStep(goal, step.focus()).independent();
    }

    @Override
    public Goal start(List<Equation> equations) {
        return super.start(asWritten || equations.equals(problem.equations()) ? equations : normal(equations));
    }
}
