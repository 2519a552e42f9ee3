package org.unitutor.engine.method.types;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Stretch;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Syntax;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.task.Task;
import org.unitutor.engine.term.Term;

/**
 * One expression, whose principal type is sought.
 *
 * @param used the names that it takes from the signatures
 */
record TypesTask(String text, Expression whole, TypeEnvironment signatures, Set<String> used, Limits limits)
        implements Task {
    /** How many definitions are listed when the whole has no type to show. */
    private static final int MOST_FOUND = 6;

    /** Reads the texts, or throws {@link Unreadable}, also for a name that has no type. */
    static TypesTask read(ProblemText text, Limits limits) {
        TypeEnvironment signatures = new TypeEnvironment(text.context(), limits.text());
        ProgramTokens code = HaskellTokens.code("problem", text.problem(), limits.text());
        Expression whole = ExpressionParser.read(code);
        Set<String> used = new LinkedHashSet<>();
        whole.freeNames(new HashMap<>(), name -> {
            if (signatures.of(name.label).isEmpty()) {
                throw name.place.fault("haskell-unknown", TypeEnvironment.written(name.label));
            }
            used.add(name.label);
        });
        return new TypesTask(code.text(), whole, signatures, used, limits);
    }

    @Override
    public Reading reading() {
        Formula source = Formula.text(text.strip());
        return Reading.ofCode(
                TypesMethod.ID,
                List.of(),
                List.of(source),
                source.marked(Mark.CODE),
                signatures.shown(used, notation().printer()),
                List.of());
    }

    private Problem notation() {
        return Problem.ofTypes(signatures.constructors());
    }

    private TypeInference infer(Lane.Work work) {
        return limits.spending(work, allowance -> new TypeInference(whole, signatures, allowance, false));
    }

    @Override
    public Result solve(boolean traced, int wanted) {
        TypeInference inference = infer(Lane.Work.SOLVING);
        Printer brief = notation().printer().abridged();
        TypeTrace shown = new TypeTrace(inference, notation(), limits.trace());
        BiFunction<List<Stretch>, List<Message>, Trace> trace = (faults, closing) -> traced
                ? shown.trace(text, faults, closing)
                : Trace.none().with(Aids.NONE.explaining(new Syntax(text, List.of(), faults)));
        if (inference.end == TypeInference.End.ILL_TYPED) {
            TypeErrorReport errorReport = TypeErrorReport.of(inference.demands, brief);
            return new Result(
                            reading(),
                            List.of(),
                            Optional.empty(),
                            Optional.of(errorReport.failure()),
                            trace.apply(errorReport.places(), List.of()))
                    .worded(Message.of("types.result.unsolvable"), Optional.empty());
        }
        Term type = TypeConstructors.lettered(inference.type(whole));
        if (inference.end == TypeInference.End.TYPED && type.length() <= limits.solutionLength()) {
            Solution solution = new Solution(
                    new Bindings(List.of()),
                    Solution.Form.SOLVED,
                    List.of(),
                    List.of(),
                    0,
                    Optional.of(notation().printer().term(type)));
            Message closing = Message.of(
                    "types.closing",
                    brief.term(inference.of(whole)),
                    brief.term(inference.type(whole)),
                    brief.term(type));
            return new Result(
                            reading(),
                            List.of(solution),
                            Optional.empty(),
                            Optional.empty(),
                            trace.apply(List.of(), List.of(closing)))
                    .worded(Message.of("types.result.solved"), Optional.empty());
        }
        List<Message> found = inference.rounds.stream()
                .filter(round -> !round.generalised().isEmpty())
                .map(round -> Message.of("types.found", shown.schemes(round)))
                .toList();
        boolean typed = inference.end == TypeInference.End.TYPED;
        return new Result(
                        reading(),
                        List.of(),
                        Optional.of(Result.Shortfall.SPACE),
                        Optional.empty(),
                        trace.apply(List.of(), found.stream().limit(MOST_FOUND).toList()))
                .worded(
                        Message.of(typed ? "types.result.too-long" : "result.unknown"),
                        Optional.of(
                                typed
                                        ? Message.of("types.begins", brief.term(type))
                                        : Message.of(
                                                "types.out-of-budget",
                                                found.isEmpty()
                                                        ? ""
                                                        : Message.of("types.got-as-far", found.size(), found.get(0)))));
    }

    @Override
    public Judgement check(String answer, Marking marking) {
        return new TypeAnswerChecker(
                        text,
                        whole,
                        infer(Lane.Work.CHECKING),
                        () -> limits.spending(
                                Lane.Work.CHECKING, allowance -> new TypeInference(whole, signatures, allowance, true)),
                        signatures,
                        limits.text())
                .check(answer, marking);
    }
}
