package org.unitutor.engine.method.higher;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.FrozenVariables;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.lambda.BetaNormaliser;
import org.unitutor.engine.lambda.EtaForms;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.lambda.SimpleTypeInference;
import org.unitutor.engine.lambda.SimpleTypes;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.answer.SetAnswer;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.search.CandidateUnifier;
import org.unitutor.engine.search.Equivalence;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Equality up to α, β and η, and modulo any laws and rules. A pre-unifier stands for all its instances that are unifiers.
 *
 * @param preUnifiers an answer may leave pairs of flexible terms unsolved
 */
record LambdaEquivalence(TypedProblem typed, boolean preUnifiers, boolean trusted, Allowance allowance)
        implements Equivalence {
    private static final int MATCHING_STEPS = 200;

    @Override
    public Term normal(Term term) {
        Term reduced = new BetaNormaliser(allowance).normal(term);
        return typed.rules().isEmpty() ? reduced : new RewriteSystem(typed.rules(), allowance).normal(reduced);
    }

    private Term canonical(Term term) {
        return EtaForms.canonical(term, typed.commutative());
    }

    /** The images are typed with the problem's types. Ill-typed ones stay as they are, for {@link #flaw} to find. */
    @Override
    public CandidateUnifier read(List<Term> images, SetAnswer.Member written) {
        SimpleTypeInference inference = infer(images);
        if (inference.mismatch().isPresent()) {
            return new CandidateUnifier(images, Typings.NONE);
        }
        Typings types = inference.types();
        Iterator<Var> variables = typed.problem().variables().iterator();
        List<Term> expanded = images.stream()
                .map(image -> normal(EtaForms.expand(
                        new BetaNormaliser(allowance).normal(image), types.of(variables.next()), types)))
                .toList();
        List<Equation> left = new ArrayList<>();
        applied(expanded).forEach(equation -> leftOver(equation).ifPresent(left::addAll));
        return new CandidateUnifier(expanded, types, left);
    }

    private SimpleTypeInference infer(List<Term> images) {
        SimpleTypeInference inference = new SimpleTypeInference(typed.types(), allowance);
        Iterator<Term> each = images.iterator();
        typed.problem()
                .variables()
                .forEach(
                        variable -> inference.require(each.next(), typed.types().of(variable)));
        return inference;
    }

    @Override
    public Optional<Evidence> flaw(CandidateUnifier candidate) {
        return infer(candidate.images())
                .mismatch()
                .map(wrong -> Evidence.of(
                        "evidence.ill-typed",
                        typed.problem().printer().abridged().term(wrong.subterm()),
                        SimpleTypes.shown(wrong.found()),
                        SimpleTypes.shown(wrong.needed())));
    }

    @Override
    public Optional<Evidence> difference(CandidateUnifier candidate, Supplier<Optional<Evidence>> firstOrder) {
        Printer printer = typed.problem().printer().abridged();
        List<Equation> applied = applied(candidate.images());
        for (int i = 0; i < applied.size(); i++) {
            if (leftOver(applied.get(i))
                    .filter(pairs -> pairs.isEmpty() || (preUnifiers && mayRemain(pairs, candidate)))
                    .isEmpty()) {
                if (!trusted) {
                    throw BudgetExceededException.BRANCH;
                }
                return Optional.of(
                        Equivalence.differing(typed.problem().equations().get(i), applied.get(i), printer));
            }
        }
        return Optional.empty();
    }

    /** A pair that the search would still work on, such as {@code X ≡ Y}, is no constraint. */
    private boolean mayRemain(List<Equation> pairs, CandidateUnifier candidate) {
        return new HuetRules(typed, allowance).solved(Goal.of(pairs, List.of()).typed(types(candidate)));
    }

    @Override
    public Set<Obstacle> obstacles(List<Equation> equations) {
        return LambdaObstacles.of(equations);
    }

    private List<Equation> applied(List<Term> images) {
        Map<Var, Term> bindings = new HashMap<>();
        typed.problem().variables().forEach(variable -> bindings.put(variable, images.get(bindings.size())));
        return new Substitution(bindings)
                .apply(typed.problem().equations()).stream()
                        .map(equation -> equation.map(this::normal))
                        .toList();
    }

    /** The pairs of flexible terms that an equation comes down to, unless its sides differ elsewhere. */
    private Optional<List<Equation>> leftOver(Equation equation) {
        allowance.spend(equation.length() / 4);
        Lambdas.Prefix prefix = Lambdas.Prefix.of(equation.left());
        Term s = prefix.body();
        Term t = Lambdas.Prefix.of(equation.right()).body();
        if (equation.map(this::canonical).trivial()) {
            return Optional.of(List.of());
        }
        if (Lambdas.flexible(s) || Lambdas.flexible(t) || !((App) s).sameHead((App) t)) {
            return Lambdas.flexible(s) && Lambdas.flexible(t) ? Optional.of(List.of(equation)) : Optional.empty();
        }
        App other = (App) t;
        Optional<List<Equation>> straight = leftOver(prefix, (App) s, other);
        return straight.isEmpty() && typed.commutative().contains(other.symbol())
                ? leftOver(prefix, (App) s, App.of(other.symbol(), other.arg(1), other.arg(0)))
                : straight;
    }

    private Optional<List<Equation>> leftOver(Lambdas.Prefix prefix, App s, App t) {
        List<Equation> all = new ArrayList<>();
        for (Equation pair : Equation.ofArguments(s, t)) {
            Optional<List<Equation>> own = leftOver(pair.map(prefix::around));
            if (own.isEmpty()) {
                return own;
            }
            all.addAll(own.get());
        }
        return Optional.of(all);
    }

    @Override
    public boolean covers(CandidateUnifier general, CandidateUnifier special) {
        CandidateUnifier pattern = refined(general);
        CandidateUnifier subject = refined(special);
        if (matches(pattern, subject)) {
            return true;
        }
        // The constraints may force just what the other substitution has, and there is no telling.
        if (!subject.constraints().isEmpty() && matches(subject, pattern)) {
            throw BudgetExceededException.BRANCH;
        }
        return false;
    }

    /** The same set of unifiers, with all images η-long and the constraints solved that are patterns. */
    private CandidateUnifier refined(CandidateUnifier given) {
        Typings types = types(given);
        Iterator<Var> variables = typed.problem().variables().iterator();
        CandidateUnifier candidate = new CandidateUnifier(
                given.images().stream()
                        .map(image -> EtaForms.expand(image, types.of(variables.next()), types))
                        .toList(),
                given.typings(),
                given.constraints());
        Map<Boolean, List<Equation>> patterns = candidate.constraints().stream()
                .collect(Collectors.partitioningBy(pair -> Stream.of(pair.left(), pair.right())
                        .allMatch(side -> PatternFragment.outside(side).isEmpty())));
        List<Equation> solvable = requireNonNull(patterns.get(true));
        if (solvable.isEmpty()) {
            return candidate;
        }
        List<Term> carried = Stream.concat(
                        candidate.images().stream(), Equation.sides(requireNonNull(patterns.get(false))).stream())
                .toList();
        Goal start = new Goal(solvable, carried, FreshVariables.besides(carried).past(Equation.sides(solvable)), types);
        Derivation<Goal, Site> solving = Search.run(new PatternRules(typed, allowance), start, budget(start), 1);
        // With a commutative +, λx y. x + y solves F(x, y) ≡ F(y, x), which Miller's rule does not foresee.
        if (!typed.commutative().isEmpty()
                && solving.nodes().stream().anyMatch(node -> node.step().rule().equals("flex-same"))) {
            return candidate;
        }
        Goal end = solving.end().orElseThrow(() -> BudgetExceededException.BRANCH);
        int size = candidate.images().size();
        List<Equation> rest = IntStream.range(0, (carried.size() - size) / 2)
                .mapToObj(i -> new Equation(
                        end.images().get(size + 2 * i), end.images().get(size + 2 * i + 1)))
                .toList();
        return new CandidateUnifier(end.images().subList(0, size), end.typings(), rest);
    }

    /** Matching is Huet's search, with constants for the subject's variables. */
    private boolean matches(CandidateUnifier pattern, CandidateUnifier subject) {
        allowance.spend(Lengths.sum(pattern.images(), Term::length) / 4);
        boolean same = pattern.images().stream()
                .map(this::canonical)
                .toList()
                .equals(subject.images().stream().map(this::canonical).toList());
        if (same || (trusted && pattern.images().stream().allMatch(Term::ground))) {
            return same;
        }
        Typings known = types(subject);
        Map<Symbol, App> frozen = new HashMap<>();
        Terms.variables(subject.images())
                .forEach(variable -> frozen.put(((App) FrozenVariables.of(variable)).symbol(), known.of(variable)));
        Typings types = known.and(new Typings(Map.of(), frozen)).and(pattern.typings());
        BetaNormaliser beta = new BetaNormaliser(allowance);
        Goal start = Goal.of(
                        FrozenVariables.matching(pattern.images(), subject.images()).stream()
                                .map(pair -> pair.map(beta::normal))
                                .toList(),
                        List.of())
                .typed(types);
        HuetRules rules = new HuetRules(typed, allowance);
        Derivation<Goal, Site> search = Search.run(rules, start, budget(start), 1);
        boolean found = search.nodes().stream()
                .anyMatch(node -> node.step().after().filter(rules::solved).isPresent());
        if (!found && (!trusted || search.stop() != Derivation.Stop.FINISHED)) {
            throw BudgetExceededException.BRANCH;
        }
        return found;
    }

    private Typings types(CandidateUnifier candidate) {
        return typed.types().and(candidate.typings());
    }

    private static Budget budget(Goal start) {
        return new Budget(MATCHING_STEPS + (int) start.length(), 4L << 20, Duration.ofDays(1));
    }
}
