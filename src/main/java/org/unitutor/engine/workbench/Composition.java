package org.unitutor.engine.workbench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.LooseTexts;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * σ • τ, which applies σ first.
 *
 * @param slash the direction that an answer's {@code x/t} must have, or null if either will do
 */
public record Composition(
        Problem setting,
        Substitution sigma,
        Substitution tau,
        Substitution value,
        List<Message> notes,
        @Nullable Slash slash)
        implements Calculation {
    public Composition(Problem setting, Substitution sigma, Substitution tau, Substitution value, List<Message> notes) {
        this(setting, sigma, tau, value, notes, null);
    }

    public static Composition read(String first, String second, Setting how) {
        Setting.Reader reader =
                how.reader(new LooseTexts().substitution("first", first).substitution("second", second));

        Substitution sigma = reader.substitution("first", first);
        Substitution tau = reader.substitution("second", second);
        Substitution value = Substitution.compose(List.of(sigma, tau));
        how.printable("second", value.length());
        return new Composition(reader.setting(), sigma, tau, value, reader.notes(), how.slash());
    }

    @Override
    public Notation notation() {
        return setting.notation();
    }

    @Override
    public Map<String, Formula> givens() {
        return Formula.named(
                "sigma",
                setting.printer().substitution(sigma),
                "tau",
                setting.printer().substitution(tau));
    }

    public Bindings result() {
        return setting.printer().substitution(value, sigma);
    }

    @Override
    public Evidence worked() {
        return Evidence.of("working.compose").with("composed", result());
    }

    @Override
    public AnswerReading reading(String field, String answer) {
        List<Answer.Written> readings = readings(field, answer);
        // To show a composition as it is read would be to work it out.
        readings.forEach(written -> requireComposed(field, written));
        return AnswerReading.ofAll(readings, setting.printer().abridged());
    }

    private List<Answer.Written> readings(String field, String answer) {
        return new PartReader(setting)
                .bindings(
                        field, Calculation.unlabelled(answer), new Convention(Convention.Purpose.SUBSTITUTION, slash));
    }

    private static void requireComposed(String field, Answer.Written written) {
        if (!written.factors().isEmpty()) {
            throw Unreadable.of(field, "not-composed");
        }
    }

    @Override
    public Checked check(String field, String answer) {
        List<Answer.Written> readings = readings(field, answer);
        Optional<Answer.Written> right = readings.stream()
                .filter(r -> r.substitution().filter(value::equals).isPresent())
                .findFirst();
        Answer.Written written = right.orElse(readings.get(0));
        requireComposed(field, written);
        Formula readAs = setting.printer().abridged().bindings(written.bindings());
        if (right.isPresent()) {
            return new Checked(readAs, true, Optional.empty());
        }
        Optional<Diagnosis> diagnosis = diagnose(written, readAs);
        List<Equation> wrong = written.bindings().stream()
                .filter(binding ->
                        !(binding.left() instanceof Var x && value.image(x).equals(binding.right())))
                .toList();
        // A named mistake may account for several bindings. The flaw is about the first.
        List<Equation> marked =
                diagnosis.isPresent() ? wrong : wrong.stream().limit(1).toList();
        return new Checked(marking(written, marked), false, diagnosis, Optional.of(flaw(written, wrong)));
    }

    private Bindings marking(Answer.Written written, List<Equation> wrong) {
        Printer printer = setting.printer().abridged();
        Set<Equation> marked = Set.copyOf(wrong);
        return new Bindings(written.bindings().stream()
                .map(binding -> new Bindings.Binding(
                        printer.term(binding.left()),
                        printer.term(
                                binding.right(), marked.contains(binding) ? Highlight.all(Mark.FAULT) : Highlight.NONE),
                        false))
                .toList());
    }

    /** The first wrong binding, or else the first that is missing, and where the right one comes from. */
    private Message flaw(Answer.Written written, List<Equation> wrong) {
        Printer printer = setting.printer().abridged();
        if (!wrong.isEmpty()) {
            Term left = wrong.get(0).left();
            return left instanceof Var x ? origin(x, printer) : Message.of("evidence.no-variable", printer.term(left));
        }
        Set<Var> bound = written.usable().domain();
        return value.domain().stream()
                .filter(x -> !bound.contains(x))
                .findFirst()
                .map(x -> Message.of("flaw.missing", printer.term(x), origin(x, printer)))
                .orElse(Message.of("flaw.repeated"));
    }

    private Message origin(Var x, Printer printer) {
        if (sigma.domain().contains(x)) {
            return Message.of("flaw.from-sigma", printer.term(x), printer.term(sigma.image(x)));
        }
        return Message.of(tau.domain().contains(x) ? "flaw.from-tau" : "flaw.from-neither", printer.term(x));
    }

    private Optional<Diagnosis> diagnose(Answer.Written written, Formula readAs) {
        Printer printer = setting.printer().abridged();
        Substitution meant = written.usable();
        for (Equation binding : written.bindings()) {
            if (binding.left() instanceof Var x
                    && !binding.trivial()
                    && !meant.image(x).equals(binding.right())) {
                return Mistake.BOUND_TWICE.in(
                        printer.term(x), printer.term(meant.image(x)), printer.term(binding.right()));
            }
        }
        if (meant.equals(tau.then(sigma))) {
            return Mistake.COMPOSITION_ORDER.in(readAs);
        }
        if (Application.oneByOne(tau)
                .map(sigma::then)
                .anyMatch(wrong ->
                        wrong.restrict(sigma.domain()::contains).equals(meant.restrict(sigma.domain()::contains))
                                && !wrong.restrict(sigma.domain()::contains)
                                        .equals(value.restrict(sigma.domain()::contains)))) {
            return Mistake.SEQUENTIAL_APPLICATION.in(readAs);
        }
        for (Equation binding : sigma.equations()) {
            Var x = (Var) binding.left();
            if (meant.image(x).equals(binding.right()) && !value.image(x).equals(binding.right())) {
                Var link = Terms.variables(List.of(binding.right())).stream()
                        .filter(tau.domain()::contains)
                        .findFirst()
                        .orElseThrow();
                return Optional.of(new Diagnosis(
                        Mistake.UNRESOLVED_CHAIN,
                        Message.of("mistake.unapplied-composition", printer.binding(binding), printer.term(link))));
            }
        }
        return Optional.empty();
    }
}
