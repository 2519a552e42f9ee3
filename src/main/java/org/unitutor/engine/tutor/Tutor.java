package org.unitutor.engine.tutor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.generate.FairGenerator;
import org.unitutor.engine.marking.answer.AnswerChecker;
import org.unitutor.engine.marking.working.CheckedWorking;
import org.unitutor.engine.marking.working.WorkingChecker;
import org.unitutor.engine.method.dag.DagMethods;
import org.unitutor.engine.method.equational.EquationalMethod;
import org.unitutor.engine.method.higher.HigherOrderMethods;
import org.unitutor.engine.method.lecture.LectureMethod;
import org.unitutor.engine.method.martelli.MartelliMethod;
import org.unitutor.engine.method.prolog.PrologMethod;
import org.unitutor.engine.method.rational.RationalMethod;
import org.unitutor.engine.method.rewriting.RewritingMethods;
import org.unitutor.engine.method.robinson.RobinsonMethod;
import org.unitutor.engine.method.sorted.SortedMethod;
import org.unitutor.engine.method.subunify.SubUnifyMethod;
import org.unitutor.engine.method.types.TypesMethod;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.choice.Repairs;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.Task;
import org.unitutor.engine.term.Substitution;

/** Reads, solves and checks, with any method. It keeps no state, so one tutor serves every thread. */
public final class Tutor {
    private static final Map<String, Method> METHODS = register(
            LectureMethod.METHOD,
            MartelliMethod.METHOD,
            RobinsonMethod.METHOD,
            SubUnifyMethod.METHOD,
            DagMethods.UNION_FIND,
            DagMethods.PATERSON_WEGMAN,
            RationalMethod.METHOD,
            SortedMethod.METHOD,
            EquationalMethod.METHOD,
            RewritingMethods.PARAMODULATION,
            RewritingMethods.NARROWING,
            HigherOrderMethods.PATTERN,
            HigherOrderMethods.HUET,
            new PrologMethod(),
            new TypesMethod());

    private final Limits limits;

    public Tutor(Limits limits) {
        this.limits = limits;
    }

    public Limits limits() {
        return limits;
    }

    /** A tutor for the many problems of one request, whose costly searches share one time limit from now on. */
    public Tutor forMany() {
        return new Tutor(limits.shared());
    }

    public static List<String> methodIds() {
        return List.copyOf(METHODS.keySet());
    }

    public static MethodCard card(String method) {
        return method(method).card();
    }

    public Reply<Reading> read(Query query) {
        return on(query, Task::reading);
    }

    /** Finds up to {@code wanted} solutions, and if {@code traced} the steps that lead to them. */
    public Reply<Result> solve(Query query, boolean traced, int wanted) {
        return on(query, task -> task.solve(traced, wanted));
    }

    public Reply<Judgement> check(Query query, String answer, Marking marking) {
        return on(query, task -> task.check(answer, marking));
    }

    /** Replays a student's moves. Unless {@code strict}, a move may take a few steps at once. */
    public Reply<Progress> derive(Query query, List<MoveText> moves, boolean strict) {
        return on(query, task -> task.derive((replay, problem) -> replay.play(moves, strict)));
    }

    /** The same for a derivation that earns marks, in which "fail" is accepted only where one step fails. */
    public Reply<Progress> deriveGraded(Query query, List<MoveText> moves, boolean strict) {
        return on(
                query, task -> task.derive((replay, problem) -> replay.graded().play(moves, strict)));
    }

    /** Reads each move by itself, without checking it, and gives its parts by their ids. */
    public Reply<List<Map<String, Formula>>> readMoves(Query query, List<MoveText> moves) {
        return on(query, task -> {
            if (moves.size() > limits.trace().steps()) {
                throw Unreadable.of("moves", "too-long");
            }
            return task.readMoves(moves);
        });
    }

    /** Finds the first line of a pasted derivation that does not follow. Unless {@code strict}, one may take a few steps. */
    public Reply<CheckedWorking> checkWorking(Query query, String working, boolean strict) {
        WorkingChecker checker = new WorkingChecker(
                working, query.text().problem(), card(query.method()).rules(), strict);
        return on(query, task -> checker.result(task.derive(checker), answer -> task.check(answer, Marking.DEFAULT)));
    }

    /** The trace with one typical mistake planted in it, if it has room for one. */
    public Reply<Optional<FlawedTrace>> flawed(Query query, long seed) {
        return on(query, task -> task.flawed(seed));
    }

    /** Why the solver's unifier is at least as general as this one. If the text is blank, a unifier is made up. */
    public Reply<Proof> prove(Query query, String unifier) {
        return on(query, task -> task.prove(unifier));
    }

    public static Query generate(String method, Recipe recipe) {
        return new Query(method, method(method).generate(recipe));
    }

    /** A problem like the recipe's, which takes as many rows as that of any other seed, or one more or fewer. */
    public static Query generateFair(String method, Recipe recipe) {
        return new Query(method, generator(method).generate(recipe));
    }

    static FairGenerator generator(String id) {
        Method method = method(id);
        return new FairGenerator(
                method.card(),
                method::candidates,
                (text, limits, wanted) -> Optional.of(method.read(text, limits).solve(true, wanted)));
    }

    /** Whether a substitution, applied once, is an mgu of a first-order problem, a unifier, or neither. */
    public static Judgement rank(Problem problem, Substitution candidate) {
        return new AnswerChecker(problem).rank(candidate);
    }

    private <T> Reply<T> on(Query query, Function<Task, T> work) {
        Method method = method(query.method());
        return Reply.of(() -> method.read(query.text(), limits))
                .<Reply<T>>fold(
                        task -> Reply.of(() -> work.apply(task)),
                        fault -> new Reply.Refused<>(fault.offering(repairs(method, query.text(), fault))));
    }

    /** The repairs of a refused problem that the method can read, each described by its reading. */
    private List<Alternative> repairs(Method method, ProblemText text, Fault fault) {
        if (method.card().code() || !fault.field().equals("problem")) {
            return List.of();
        }
        Map<String, Alternative> byReading = new LinkedHashMap<>();
        for (ProblemText repair : Repairs.of(text)) {
            Unreadable.unless(() -> method.read(repair, limits).reading())
                    .ifPresent(reading -> byReading.putIfAbsent(
                            reading.problem().plain(),
                            new Alternative(Message.of("alternative.repaired", reading.problem()), repair)));
        }
        return byReading.values().stream().limit(Alternative.MOST).toList();
    }

    private static Method method(String id) {
        Method method = METHODS.get(id);
        if (method == null) {
            throw new IllegalArgumentException("No method is called " + id);
        }
        return method;
    }

    private static Map<String, Method> register(Method... methods) {
        Map<String, Method> byId = new LinkedHashMap<>();
        Arrays.stream(methods).forEach(method -> byId.put(method.card().id(), method));
        return byId;
    }
}
