package org.unitutor.engine.workbench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.LooseTexts;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** tσ. */
public record Application(Problem setting, Term term, Substitution sigma, Term value, List<Message> notes)
        implements Calculation {
    public static Application read(String term, String substitution, Setting how) {
        Setting.Reader reader =
                how.reader(new LooseTexts().term("term", term).substitution("substitution", substitution));
        Term t = reader.term("term", term);
        Substitution sigma = reader.substitution("substitution", substitution);
        Term value = sigma.apply(t);
        how.printable("substitution", value.length());
        return new Application(reader.setting(), t, sigma, value, reader.notes());
    }

    @Override
    public Notation notation() {
        return setting.notation();
    }

    @Override
    public Map<String, Formula> givens() {
        return Formula.named(
                "term", setting.printer().term(term), "sigma", setting.printer().substitution(sigma));
    }

    public Formula result() {
        return setting.printer().term(value, Highlight.changedFrom(term));
    }

    @Override
    public Evidence worked() {
        return Evidence.of("working.apply").with("applied", result());
    }

    @Override
    public AnswerReading reading(String field, String answer) {
        return AnswerReading.of(setting.printer().abridged().term(written(field, answer)));
    }

    private Term written(String field, String answer) {
        return new PartReader(setting).term(field, Calculation.unlabelled(answer));
    }

    @Override
    public Checked check(String field, String answer) {
        Term written = written(field, answer);
        return written.equals(value)
                ? new Checked(setting.printer().abridged().term(written), true, Optional.empty())
                : wrong(written);
    }

    /** Marks the first place in t at which the student has written something else than σ gives. */
    private Checked wrong(Term written) {
        List<Integer> path = new ArrayList<>();
        Term given = term;
        Term expected = value;
        Term own = written;
        while (given instanceof App app && own instanceof App theirs && app.sameHead(theirs)) {
            int place = 0;
            while (theirs.arg(place).equals(((App) expected).arg(place))) {
                place++;
            }
            path.add(place);
            given = app.arg(place);
            expected = ((App) expected).arg(place);
            own = theirs.arg(place);
        }
        Printer printer = setting.printer().abridged();
        String key = given instanceof App
                ? "flaw.symbol-changed"
                : given.equals(expected) ? "flaw.not-bound" : "flaw.other-value";
        return new Checked(
                printer.term(written, Highlight.at(path)),
                false,
                diagnose(written),
                Optional.of(Message.of(key, printer.term(given))));
    }

    private Optional<Diagnosis> diagnose(Term written) {
        Printer printer = setting.printer().abridged();
        if (oneByOne(sigma).anyMatch(wrong -> wrong.apply(term).equals(written))) {
            return Mistake.SEQUENTIAL_APPLICATION.in(printer.term(written));
        }
        Deque<Equation> pairs = new ArrayDeque<>(List.of(new Equation(term, written)));
        Var missed = null;
        while (!pairs.isEmpty()) {
            Equation pair = pairs.pop();
            if (pair.left() instanceof App s && pair.right() instanceof App t && s.sameHead(t)) {
                pairs.addAll(Equation.ofArguments(s, t));
            } else if (!(pair.left() instanceof Var x
                    && (pair.trivial() || sigma.image(x).equals(pair.right())))) {
                return Optional.empty();
            } else if (pair.trivial() && sigma.domain().contains(x)) {
                missed = x;
            }
        }
        Equation binding = new Equation(requireNonNull(missed), sigma.image(missed));
        return Mistake.NOT_SUBSTITUTED.in(printer.binding(binding), printer.term(term), printer.term(missed));
    }

    /** What a substitution turns into when it is not applied all at once: forwards, backwards, twice, or to the end. */
    static Stream<Substitution> oneByOne(Substitution sigma) {
        List<Substitution> forwards = sigma.domain().stream()
                .map(x -> Substitution.of(x, sigma.image(x)))
                .toList();
        List<Substitution> backwards = new ArrayList<>(forwards);
        Collections.reverse(backwards);
        return Stream.concat(
                Stream.of(forwards, backwards, List.of(sigma, sigma)).map(Substitution::compose),
                Unification.of(sigma.equations()).mgu().stream());
    }
}
