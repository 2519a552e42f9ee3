package org.unitutor.engine.marking.step.goal;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.lambda.EtaForms;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.mistake.WrongRow;
import org.unitutor.engine.marking.step.NamedRule;
import org.unitutor.engine.marking.step.TypedRow;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The next P and S of a search, with new variables of the student's own naming. */
final class GoalRow implements TypedRow<Goal, Site> {
    private static final Set<MistakeDetector> UNDER_ANY_LAWS =
            Set.of(MistakeDetector.REVERSED_BINDING, MistakeDetector.UNRESOLVED_CHAIN);

    private final GoalRules rules;
    private final WrittenGoal typed;
    private final Optional<NamedRule<Site>> rule;
    private final String field;
    private final boolean wellFormed;
    private final Set<Var> fixed;

    /** The sorts that the row or the context gives the row's variables. */
    private final Map<Var, App> declared;

    private final Goal before;
    private final Goal written;

    /** A binding of a new variable may be left out of S. If it is there, and the variable was still in the goal, it must be right. */
    GoalRow(GoalRules rules, Goal goal, WrittenGoal typed, Optional<NamedRule<Site>> rule, String field) {
        this.rules = rules;
        this.typed = typed;
        this.rule = rule;
        this.field = field;
        Optional<Substitution> bindings = typed.s().flatMap(Answer.Written::substitution);
        wellFormed = bindings.isPresent();
        Substitution s = bindings.orElse(Substitution.EMPTY);
        s.bindings().values().forEach(Normaliser::bounded);
        Set<Var> own = rules.problem.variables();
        Set<Var> old = goal.variables();
        List<Var> helpers = s.domain().stream()
                .filter(variable -> old.contains(variable) && !own.contains(variable))
                .toList();
        old.addAll(own);

        List<Term> images =
                Stream.concat(own.stream(), helpers.stream()).map(s::image).toList();
        before = new Goal(
                goal.constraints(),
                Stream.concat(goal.images().stream(), helpers.stream()).toList(),
                goal.fresh(),
                goal.typings());
        written = new Goal(
                typed.p(),
                images,
                goal.fresh().past(Constraint.terms(typed.p())).past(images),
                goal.typings());
        // A variable that the row binds cannot also be one of its new variables.
        Set<Var> bound = s.restrict(
                        variable -> !rules.canonical(s.image(variable)).equals(variable))
                .domain();
        fixed = rules.anyMgu() && Collections.disjoint(bound, written.variables()) ? Set.of() : old;
        declared = new HashMap<>(typed.sorts());
        written.variables().stream()
                .filter(variable -> !old.contains(variable))
                .forEach(variable ->
                        rules.declaredSort(variable).ifPresent(sort -> declared.putIfAbsent(variable, sort)));
    }

    /** It also keeps track of the new variables that the row binds. */
    @Override
    public Goal start(Goal goal) {
        return before;
    }

    /** A row that changes nothing but a direction is a step only if the move does not name another. */
    @Override
    public boolean follows(Step<Goal, Site> step) {
        return step.after().flatMap(this::renaming).isPresent()
                && (!step.rule().equals("swap")
                        || typed.p()
                                .contains(step.before()
                                        .p()
                                        .get(step.focus().index())
                                        .flipped()))
                && (rule.stream().allMatch(named -> named.made(step)) || !unchanged());
    }

    @Override
    public boolean mayPassThrough(Step<Goal, Site> step) {
        return wellFormed;
    }

    @Override
    public boolean unchanged() {
        return renaming(before).isPresent();
    }

    /** Any sorts that the row gives must be the goal's. */
    private Optional<Map<Term, Term>> renaming(Goal given) {
        return wellFormed
                ? GoalMatcher.renaming(rules, given, written, fixed)
                        .filter(names -> declared.isEmpty()
                                || sorts(given, names).entrySet().containsAll(declared.entrySet()))
                : Optional.empty();
    }

    /** The sorts or types of a goal's variables, by the student's names. */
    private static Map<Var, App> sorts(Goal given, Map<Term, Term> names) {
        Map<Var, App> sorts = new HashMap<>(given.typings().variables());
        names.forEach((ours, theirs) -> sorts.put((Var) theirs, given.typings().of(ours)));
        return sorts;
    }

    /** Two branches may differ only in the sort of a new variable, so a row that takes one must give that sort. */
    @Override
    public void confirm(List<Step<Goal, Site>> path) {
        boolean numbered = path.size() == 1
                && rule.filter(named -> !named.label().equals(named.name())).isPresent();
        if (rules.hasSortConstraints()
                && !numbered
                && path.stream().anyMatch(step -> rules.alternatives(step.rule(), step.before()) > 0)) {
            for (Var variable : written.variables()) {
                if (!fixed.contains(variable) && !declared.containsKey(variable)) {
                    throw Unreadable.of(field + ".s", "needs-where", variable.name());
                }
            }
        }
    }

    /** Where terms have sorts or types, only the student's names are taken. Lambda terms must stay η-long, for one. */
    @Override
    public Goal adopt(Goal given) {
        int size = rules.problem.variables().size();
        if (given.typings().isEmpty() && !rules.problem.lambdas()) {
            return new Goal(written.constraints(), written.images().subList(0, size), written.fresh(), Typings.NONE);
        }
        Map<Term, Term> names = renaming(given).orElseThrow();
        Replacer rename = new Replacer(variable -> names.getOrDefault(variable, variable));
        Typings typings = new Typings(sorts(given, names), given.typings().constants());
        Iterator<Term> images = given.images().iterator();
        return new Goal(
                given.constraints().stream().map(each -> each.map(rename)).toList(),
                rules.problem.variables().stream()
                        .map(variable -> shown(variable, rename.apply(images.next()), typings))
                        .toList(),
                given.fresh().past(names.values()),
                typings);
    }

    /** A renaming can make a lambda term's image the variable itself, or a bare variable that is not η-long. */
    private Term shown(Var variable, Term image, Typings typings) {
        if (!rules.problem.lambdas()) {
            return image;
        }
        if (rules.canonical(image).equals(variable)) {
            return variable;
        }
        return image instanceof Var ? EtaForms.expand(image, typings.of(image), typings) : image;
    }

    @Override
    public Optional<Diagnosis> mistake(List<Site> places, Optional<String> name) {
        State nothing = new State(List.of(), Substitution.EMPTY);
        return typed.s()
                .flatMap(s -> MistakeDetector.first(
                        UNDER_ANY_LAWS,
                        WrongRow.of(
                                rules.problem,
                                nothing,
                                List.of(),
                                List.of(),
                                new WrittenState(List.of(), s, Set.of()))));
    }

    @Override
    public Message objection() {
        if (!wellFormed) {
            return Message.of("move.no-substitution");
        }
        refuseNewConstants();
        return unchanged() ? Message.of("move.unchanged", setName()) : rules.noStep();
    }

    /** A constant that the problem lacks is probably meant as a new variable, so the student is asked. */
    private void refuseNewConstants() {
        Terms.visit(Constraint.terms(typed.p()), term -> {
            if (term instanceof App app
                    && app.arity() == 0
                    && Character.isLetter(app.symbol().name().concat(" ").charAt(0))
                    && !rules.problem.mentions(app.symbol().name())
                    && rules.mayBeNewVariable(app.symbol().name(), before)) {
                throw Unreadable.of(
                        field + ".p",
                        "new-constant",
                        app.symbol().name(),
                        rules.problem.freshVariable().name());
            }
            return true;
        });
    }
}
