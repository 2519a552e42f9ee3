package org.unitutor.engine.marking.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unitutor.engine.marking.working.PaperDerivation.Row;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/** One student's way of writing a derivation out. Each pattern is a format for the number, the state and the rule. */
record Handwriting(
        Solved solved,
        String number,
        String arrow,
        String pair,
        String equalsSign,
        String binding,
        String rule,
        boolean braces,
        boolean synonyms,
        boolean repeatsProblem,
        String gap,
        String fail) {

    /** Where the solved equations go. */
    enum Solved {
        IN_S,
        IN_S_WHEN_IT_CHANGES,
        IN_THE_SET
    }

    private static final Map<String, String> SYNONYMS = Map.of(
            "decompose",
            "Decomposition",
            "eliminate",
            "Variable Elimination",
            "swap",
            "Orient",
            "delete",
            "Trivial",
            "conflict",
            "Clash",
            "check",
            "Occurs Check");

    static Handwriting of(Dice dice) {
        return new Handwriting(
                dice.pick(List.of(Solved.values())),
                dice.pick(List.of("", "", "%d. ", "(%d) ", "%d) ", "Step %d: ", "%d\t")),
                dice.pick(List.of("", "=> ", "⇒ ", "-> ", "⟹ ", "\\Rightarrow ", "==> ", "~> ")),
                dice.pick(List.of(
                        "%s, [%s]", "%s ; {%s}", "P = %s, S = [%s]", "⟨%s, {%s}⟩", "%s | [%s]", "%s    σ = {%s}")),
                dice.pick(List.of(" = ", " ≡ ", "=", " ≐ ", " =? ")),
                dice.pick(List.of(" -> ", " ↦ ", "/", " := ")),
                dice.pick(List.of(
                        "%s", "%s   %s", "%s (%s)", "%s  [%s]", "%s by %s", "%2$s: %1$s", "%s  %% %s", "%s\t%s")),
                dice.chance(75),
                dice.chance(30),
                dice.chance(60),
                dice.pick(List.of("\n", "\n", "\r\n", "\n\n")),
                dice.pick(List.of("fail", "⊥", "FAIL", "no unifier")));
    }

    /** A line for each row, or null for one that is left out. */
    List<String> lines(List<Row> rows) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String state = row.fails()
                    ? fail
                    : state(row, i == 0 || row.s().equals(rows.get(i - 1).s()));
            String name = synonyms ? SYNONYMS.get(row.rule()) : row.rule();
            boolean same = i > 0
                    && !row.fails()
                    && solved == Solved.IN_THE_SET
                    && row.all().size() == rows.get(i - 1).all().size()
                    && row.all().containsAll(rows.get(i - 1).all());
            lines.add(
                    (i == 0 && !repeatsProblem) || (same && braces)
                            ? null
                            : number.formatted(i + 1) + (i == 0 ? state : arrow + rule.formatted(state, name)));
        }
        return lines;
    }

    private String state(Row row, boolean sameS) {
        if (solved == Solved.IN_THE_SET) {
            return set(row.all());
        }
        return sameS && solved == Solved.IN_S_WHEN_IT_CHANGES
                ? set(row.p())
                : pair.formatted(set(row.p()), join(row.s().equations(), binding));
    }

    private String set(List<Equation> equations) {
        return braces || equations.isEmpty() ? "{" + join(equations, equalsSign) + "}" : join(equations, equalsSign);
    }

    static String join(List<Equation> equations, String sign) {
        return equations.stream()
                .map(each -> text(each.left()) + sign + text(each.right()))
                .collect(Collectors.joining(", "));
    }

    private static String text(Term term) {
        return Printer.prolog().term(term).plain();
    }
}
