package org.unitutor.engine.marking.step;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.AnswerReader;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.term.Equation;

/** Reads the parts of a move. Faults are reported in the fields {@code <field>.equation}, {@code <field>.p} and so on. */
public record TypedMove(String field, MoveText text) {

    private static final Pattern BLANK = Pattern.compile("(?<![\\p{L}\\p{N}_])_(?![\\p{L}\\p{N}_])");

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
