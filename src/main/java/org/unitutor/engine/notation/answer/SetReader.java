package org.unitutor.engine.notation.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Place;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.parse.Binders;
import org.unitutor.engine.notation.parse.SortParser;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Reads answers that are sets of substitutions. */
public final class SetReader {
    private static final Set<String> WHERE = Spellings.words("where Where WHERE");
    static final Set<String> HAS_SORT = Spellings.words(": ∈");
    private static final SetAnswer EMPTY_SET = noUnifier(new Answer.NoUnifier(List.of(), List.of()));

    private final Tokens tokens;
    private final AnswerReader answers;

    private SetReader(Tokens tokens, Problem problem, @Nullable Slash slash) {
        this.tokens = tokens;
        answers = new AnswerReader(tokens, problem, new Convention(Convention.Purpose.UNIFIER, slash));
    }

    /**
     * The readings that the text allows, the likeliest first. There are several where a semicolon, a line break or
     * brackets may part either bindings or members.
     *
     * @throws Unreadable with the place and the likely mend
     */
    public static List<SetAnswer> read(String field, String text, Problem problem, @Nullable Slash slash) {
        return AnswerText.read(field, text, problem, answer -> {
            answer.refuseWordOrValue();
            return answer.failure()
                    .map(claim -> List.of(noUnifier(claim)))
                    .orElseGet(() -> new SetReader(answer.tokens(), problem, slash).readings());
        });
    }

    private static SetAnswer noUnifier(Answer.NoUnifier claim) {
        return new SetAnswer(Optional.of(claim), List.of());
    }

    static boolean isWhere(Tokens tokens, int i) {
        return tokens.isIn(i, WHERE) || (tokens.is(i, "(") && tokens.isIn(i + 1, WHERE));
    }

    private List<SetAnswer> readings() {
        SetShape shape = new SetShape(tokens);
        Span all = tokens.all();
        Span body = shape.enclosed(bindings(all)) ? bindings(all) : all;
        // Sorts that are given once, at the end, serve every member.
        List<SetAnswer> readings = Unreadable.readable(
                shape.cuts(body),
                members -> set(members, sorts(body.equals(all) ? members.get(members.size() - 1) : all)));
        if (all.size() == 1 && tokens.is(0, "∅")) {
            readings.add(EMPTY_SET);
        }
        return readings;
    }

    private SetAnswer set(List<Span> spans, Map<Var, App> shared) {
        List<SetAnswer.Member> members = new ArrayList<>();
        for (Span span : spans) {
            List<Answer.Written> readings = answers.readings(bindings(span)).stream()
                    .map(written -> defined(written, answers.problem()))
                    .toList();
            Map<Var, App> sorts = sorts(span);
            if (sorts.isEmpty()) {
                Set<Var> used = Terms.variables(
                        readings.get(0).bindings().stream().map(Equation::right).toList());
                used.stream()
                        .filter(shared::containsKey)
                        .forEach(variable -> sorts.put(variable, requireNonNull(shared.get(variable))));
            }
            members.add(new SetAnswer.Member(
                    readings,
                    sorts,
                    new Place(tokens, span.from()),
                    span.size() == 1 && tokens.is(span.from(), "yes")));
        }
        return new SetAnswer(Optional.empty(), members);
    }

    /** The bindings, with each {@code F(x) ↦ t} taken as {@code F ↦ λx. t} if the problem has lambda terms. */
    public static Answer.Written defined(Answer.Written written, Problem problem) {
        if (!problem.lambdas()) {
            return written;
        }
        Set<String> free = Terms.names(Equation.sides(problem.equations()));
        return new Answer.Written(
                written.bindings().stream()
                        .map(binding -> Binders.defining(binding, free))
                        .toList(),
                written.notes(),
                written.factors());
    }

    private int where(Span member) {
        return tokens.find(member, i -> isWhere(tokens, i)).stream().findFirst().orElse(member.to());
    }

    private Span bindings(Span member) {
        int end = where(member);
        while (end > member.from() && (tokens.is(end - 1, ",") || tokens.is(end - 1, Tokens.TokenKind.FULL_STOP))) {
            end--;
        }
        return new Span(member.from(), end);
    }

    /** What follows {@code where}, as in {@code W : dog, U V : pet}. */
    private Map<Var, App> sorts(Span member) {
        Span written = new Span(where(member), member.to());
        Span clause = (tokens.isGroup(written) ? written.inside() : written).skip(1);
        Map<Var, App> sorts = new LinkedHashMap<>();
        List<Var> waiting = new ArrayList<>();
        int i = clause.from();
        while (i < clause.to()) {
            if (tokens.isIn(i, HAS_SORT) && !waiting.isEmpty() && i + 1 < clause.to()) {
                int end = i + 2 < clause.to() && tokens.is(i + 2, "(") ? tokens.after(i + 2) : i + 2;
                App sort = new SortParser(tokens).one(new Span(i + 1, end));
                for (Var variable : waiting) {
                    if (!sorts.computeIfAbsent(variable, any -> sort).equals(sort)) {
                        throw tokens.fault(i, "two-sorts", variable.name());
                    }
                }
                waiting.clear();
                i = end;
            } else if (answers.isVariable(i)) {
                waiting.add(new Var(tokens.text(i++)));
            } else if (tokens.is(i, ",")
                    || tokens.is(i, ";")
                    || tokens.is(i, "and")
                    || tokens.is(i, Tokens.TokenKind.FULL_STOP)) {
                i++;
            } else {
                throw tokens.fault(i, "where");
            }
        }
        if (!waiting.isEmpty() || (sorts.isEmpty() && !written.isEmpty())) {
            throw tokens.fault(clause.to() - 1, "where");
        }
        return sorts;
    }
}
