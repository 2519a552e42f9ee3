package org.unitutor.engine.method.prolog;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Series;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.sentence.FailureClaim;
import org.unitutor.engine.notation.sentence.Sentence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.task.Task;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;

/** One query to one program. */
record PrologTask(Program program, boolean occursCheck, Limits limits) implements Task {
    private static final Budget UNTRACED = new Budget(0, 0, Duration.ZERO);

    /** A check looks at this many answers more than the student gives, since Prolog may repeat itself. */
    private static final int SPARE_ANSWERS = 2_000;

    @Override
    public Reading reading() {
        Printer printer = Problem.ofProgram().printer();
        List<Formula> goals = program.query().stream().map(printer::term).toList();
        List<Formula> lines = new ArrayList<>(program.clauses().stream()
                .map(clause -> Formula.of(Message.of("sld.number", clause.number()), " ", clause.shown(printer)))
                .toList());
        if (!occursCheck) {
            lines.add(Message.of("sld.no-occurs-check"));
        }
        return Reading.ofCode(
                PrologMethod.ID,
                program.variables().stream().map(printer::term).toList(),
                goals,
                Formula.of("?- ", new Series(goals), "."),
                lines,
                List.of());
    }

    @Override
    public Result solve(boolean traced, int wanted) {
        SldSearch search = limits.spending(
                Lane.Work.SOLVING,
                allowance -> new SldSearch(
                        program,
                        occursCheck,
                        wanted,
                        traced ? limits.trace() : UNTRACED,
                        limits.solutionLength(),
                        allowance));
        Printer printer = Problem.ofProgram().printer();
        List<SldSearch.FoundAnswer> found = search.answers();
        Result result = new Result(
                reading(),
                Lazy.list(found.size(), i -> solution(found.get(i), printer)),
                search.shortfall(),
                search.failure(),
                traced ? search.trace() : Trace.none());
        String heading = found.isEmpty()
                ? Ids.of(result.outcome())
                : (found.size() == 1 ? "one" : "several") + (result.complete() ? "" : "-so-far");
        return result.worded(
                Message.of("sld.result." + heading, String.format(Locale.ROOT, "%,d", found.size())), search.caveat());
    }

    private static Solution solution(SldSearch.FoundAnswer found, Printer printer) {
        Substitution values = found.binding().values();
        return new Solution(
                printer.substitution(values),
                values.solvedForm() ? Solution.Form.SOLVED : Solution.Form.CYCLIC,
                List.of(),
                List.of(),
                found.row(),
                Optional.of(QueryAnswer.shown(values.equations(), printer)));
    }

    @Override
    public Judgement check(String answer, Marking marking) {
        Sentence sentence = QueryAnswerReader.sentence(answer, program.variables());
        Optional<FailureClaim> claim = sentence.failure();
        String text = sentence.mathematics().text();
        Optional<Equation> value = claim.isPresent()
                        || Unreadable.unless(() -> QueryAnswerReader.read(text, limits.text()))
                                .isPresent()
                ? Optional.empty()
                : QueryAnswerReader.value(text, program, limits.text());
        List<List<List<Equation>>> readings = claim.isPresent()
                ? List.of(List.of())
                : value.map(binding -> List.of(List.of(List.of(binding))))
                        .orElseGet(() -> QueryAnswerReader.read(text, limits.text()));
        // A query fails on many branches, so no reason is the right one.
        List<Message> notes = claim.map(said -> new FailureClaim(
                                List.of(), said.unjudged() || !said.reasons().isEmpty())
                        .notes())
                .or(() -> value.map(binding -> List.of(Message.of("note.value-only", ((Var) binding.left()).name()))))
                .orElse(List.of());
        if (marking.readOnly()) {
            return AnswerReading.anyOf(readings.stream()
                            .map(given -> new AnswerReading(QueryAnswerChecker.readAs(given), notes))
                            .toList())
                    .unjudged();
        }
        int wanted = readings.get(0).isEmpty() ? 1 : readings.get(0).size() + SPARE_ANSWERS;
        return limits.spending(Lane.Work.CHECKING, allowance -> {
            // The search gets most of the time, so that whatever the solver can finish can be marked.
            SldSearch search =
                    new SldSearch(program, occursCheck, wanted, UNTRACED, limits.solutionLength(), allowance);
            QueryAnswerChecker checker = new QueryAnswerChecker(
                    program.variables(),
                    search,
                    new Allowance(limits.trace().time().dividedBy(5), Lane.OPEN, Lane.Work.CHECKING));
            return readings.stream()
                    .map(given -> checker.judge(given, notes))
                    .min(Comparator.comparing(Judgement::verdict))
                    .orElseThrow();
        });
    }
}
