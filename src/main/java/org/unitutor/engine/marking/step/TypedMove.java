package org.unitutor.engine.marking.step;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.AnswerReader;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.term.Equation;

/** Reads the parts of a move. Faults are reported in the fields {@code <field>.equation}, {@code <field>.p} and so on. */
public record TypedMove(String field, MoveText text) {

    private static final Pattern BLANK = Pattern.compile("(?<![\\p{L}\\p{N}_])_(?![\\p{L}\\p{N}_])");

    /** Runs a reader on the move that has this index in its derivation. A fault has that index. */
    static <T> T at(int index, MoveText text, Function<TypedMove, T> reader) {
        try {
            return reader.apply(new TypedMove("moves[" + index + "]", text));
        } catch (Unreadable unreadable) {
            throw new Unreadable(unreadable.fault().inMove(index));
        }
    }

    /** This move, if there is enough to judge. */
    TypedMove whole() {
        if (!text.whole()) {
            throw incomplete();
        }
        return this;
    }

    public Optional<Equation> equation(Problem problem) {
        return Optional.ofNullable(text.equation())
                .map(typed -> new PartReader(problem).equation(field + ".equation", typed));
    }

    public <F> Optional<NamedRule<F>> rule(Calculus<?, F> calculus) {
        List<String> names = calculus.rules().stream().map(Rule::name).toList();
        Optional<String> rule =
                Optional.ofNullable(text.rule()).map(name -> name.strip().toLowerCase(Locale.ROOT));
        if (rule.isPresent() && !names.contains(rule.get())) {
            throw Unreadable.of(field + ".rule", "rule", rule.get(), String.join(", ", names));
        }
        return rule.map(NamedRule::of);
    }

    /** The claim that the derivation fails here, if that is what stands in place of the next state. */
    public Optional<Answer.NoUnifier> failure(Problem problem) {
        return Optional.ofNullable(text.p()).flatMap(typed -> new PartReader(problem).failure(field + ".p", typed));
    }

    /** The readings of the next substitution, which is empty if it is left out. */
    public List<Answer> substitution(Problem problem) {
        String s = requireNonNullElse(text.s(), "");
        boolean inP = BLANK.matcher(requireNonNullElse(text.p(), "")).find();
        if (!problem.anonymous().isEmpty() && (inP || BLANK.matcher(s).find())) {
            throw Unreadable.of(field + (inP ? ".p" : ".s"), "anonymous");
        }
        return AnswerReader.read(
                field + ".s", s.isBlank() ? "[]" : s, problem, new Convention(Convention.Purpose.ROW, null));
    }

    /**
     * The readings of the typed row: none if there is no row, a failure if its P or its S says so, and otherwise one for
     * each reading of its S. {@code next} reads P, and gives what makes a row of that and an S.
     */
    public <R> List<R> rows(
            Problem problem, Function<Answer.NoUnifier, R> failed, Function<String, Function<Answer.Written, R>> next) {
        String p = text.p();
        if (p == null) {
            return List.of();
        }
        Optional<Answer.NoUnifier> claim = failure(problem);
        if (claim.isPresent()) {
            return List.of(failed.apply(claim.get()));
        }
        Function<Answer.Written, R> row = next.apply(p);
        return substitution(problem).stream()
                .map(s -> s instanceof Answer.Written written ? row.apply(written) : failed.apply((Answer.NoUnifier) s))
                .toList();
    }

    /** The parts of the move as they are read, where {@code next} reads the text of P. */
    public Map<String, Formula> parts(SyntacticCalculus<?> rules, Function<String, Formula> next) {
        equation(rules.problem);
        rule(rules);
        String p = text.p();
        return p == null ? picked() : failureParts(rules.problem).orElseGet(() -> parts(rules.problem, next.apply(p)));
    }

    /** The parts of a row that has this P. */
    public Map<String, Formula> parts(Problem problem, Formula p) {
        return Formula.named(
                "p",
                p,
                "s",
                AnswerReading.ofAll(substitution(problem), problem.printer().abridged())
                        .readAs());
    }

    /** The one part of a row that says "fail". */
    public Optional<Map<String, Formula>> failureParts(Problem problem) {
        return failure(problem)
                .map(claim -> Map.of(
                        "p",
                        claim.reasons().isEmpty()
                                ? Message.of("read-as.fail")
                                : Message.of("read-as.fail-because", AnswerReading.named(claim.reasons()))));
    }

    /** The parts of a move that picks a rule, and types no row. */
    public Map<String, Formula> picked() {
        return Formula.named(
                "equation",
                Formula.text(requireNonNull(text.equation())),
                "rule",
                Formula.text(requireNonNull(text.rule())));
    }

    /** Refuses a move that has no S. */
    public void requireSubstitution() {
        if (text.s() == null) {
            throw incomplete();
        }
    }

    public Unreadable incomplete() {
        return Unreadable.of(field, "move");
    }
}
