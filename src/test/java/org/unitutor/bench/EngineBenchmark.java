package org.unitutor.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.unitutor.Engine;
import org.unitutor.engine.graph.TermGraph;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.solver.SolveReply;

/** The engine alone, under JMH. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 10, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class EngineBenchmark {

    static final int CLASSROOM_PROBLEMS = 1_000;

    /** A problem that has been read into a graph. */
    @State(Scope.Benchmark)
    public static class Read {
        @Param
        public Family family;

        private final TermGraph graph = new TermGraph();
        private int[] sides;

        @Setup
        public void read() {
            Problem problem = ProblemReader.read(ProblemText.of(family.problem(Peers.SIZE)), TextLimits.DEFAULT);
            sides = graph.add(Equation.sides(problem.equations()), variable -> false);
        }
    }

    /** A problem as text, at two sizes. */
    @State(Scope.Benchmark)
    public static class Written {
        @Param
        public Family family;

        @Param({"" + Peers.SIZE, "" + 10 * Peers.SIZE})
        public int n;

        private Query query;

        @Setup
        public void write() {
            query = Query.of(family.problem(n));
        }
    }

    @State(Scope.Benchmark)
    public static class Classroom {
        private final List<Query> queries = classroom(CLASSROOM_PROBLEMS);
    }

    static List<Query> classroom(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> Tutor.generate("lecture", new Recipe(seed, 1 + seed % Recipe.HARDEST, null)))
                .toList();
    }

    /** With the test for a cycle. */
    @Benchmark
    public Unifier unify(Read read) {
        return (Unifier) Unification.of(read.graph, read.sides);
    }

    @Benchmark
    public SolveReply textToAnswer(Written written) {
        return answer(written.query);
    }

    @Benchmark
    public List<SolveReply> classroom(Classroom classroom) {
        return classroom.queries.stream().map(EngineBenchmark::answer).toList();
    }

    private static SolveReply answer(Query query) {
        return SolveReply.of(Engine.done(Engine.TUTOR.solve(query, false, 1)), Engine.TYPESET);
    }
}
