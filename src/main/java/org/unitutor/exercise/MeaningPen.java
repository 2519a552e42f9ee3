package org.unitutor.exercise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Pen;

/** Writes a formula so that the order of its bindings, of its equations and of its alternatives leaves no trace. */
final class MeaningPen implements Pen {
    /** What stands between the unifiers of a set. */
    private static final String OR = " or ";

    private static final String MAPS_TO = " ↦ ";

    private record Glyphs(String text, boolean variable) {}

    /** Each alternative has the text outside its sets first, and then their members. */
    private final List<List<List<Glyphs>>> alternatives = new ArrayList<>();

    private List<Glyphs> outside = new ArrayList<>();
    private List<Glyphs> member = new ArrayList<>();
    private int depth;

    private MeaningPen() {
        beginAlternative();
    }

    /** Variables that are not {@code fixed} are numbered in the order in which they come. */
    static String key(Formula formula, Predicate<String> fixed) {
        MeaningPen pen = new MeaningPen();
        formula.write(pen);
        return pen.alternatives.stream()
                .map(members -> key(members, fixed))
                .sorted()
                .collect(Collectors.joining(OR));
    }

    private static String key(List<List<Glyphs>> members, Predicate<String> fixed) {
        Map<String, String> numbers = new HashMap<>();
        UnaryOperator<String> blanked = name -> fixed.test(name) ? name : "";
        UnaryOperator<String> numbered =
                name -> fixed.test(name) ? name : numbers.computeIfAbsent(name, unused -> "#" + numbers.size());
        List<List<Glyphs>> sorted = new ArrayList<>(members);
        sorted.removeIf(List::isEmpty);
        sorted.sort(Comparator.comparing(glyphs -> text(glyphs, blanked)));
        List<String> texts = new ArrayList<>();
        sorted.forEach(glyphs -> texts.add(text(glyphs, numbered)));
        return String.join(", ", texts);
    }

    private static String text(List<Glyphs> all, UnaryOperator<String> naming) {
        StringBuilder text = new StringBuilder();
        all.forEach(glyphs -> text.append(glyphs.variable ? "‹" + naming.apply(glyphs.text) + "›" : glyphs.text));
        return text.toString();
    }

    static Set<String> variables(Collection<Formula> formulas) {
        MeaningPen pen = new MeaningPen();
        formulas.forEach(formula -> formula.write(pen));
        return pen.alternatives.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(Glyphs::variable)
                .map(Glyphs::text)
                .collect(Collectors.toSet());
    }

    private void beginAlternative() {
        outside = new ArrayList<>();
        alternatives.add(new ArrayList<>(List.of(outside)));
    }

    private void add(String text, boolean variable) {
        (depth == 0 ? outside : member).add(new Glyphs(text, variable));
    }

    @Override
    public void variable(String name) {
        add(name, true);
    }

    @Override
    public void symbol(String name) {
        add(name, false);
    }

    @Override
    public void text(String text) {
        if (depth == 0 && text.equals(OR)) {
            beginAlternative();
        } else if (depth > 0 || !text.isBlank()) {
            add(text, false);
        }
    }

    @Override
    public void equalsSign() {
        text(" = ");
    }

    @Override
    public void sentence(Message message) {
        add(message.key(), false);
        message.args().forEach(argument -> argument.write(this));
    }

    @Override
    public void begin(Mark mark) {
        if (mark == Mark.MEMBER && depth++ == 0) {
            member = new ArrayList<>();
        }
    }

    /** A member of a set comes between a bracket or nothing, and a bracket or a comma. {@code X ↦ X} says nothing. */
    @Override
    public void end(Mark mark) {
        if (mark != Mark.MEMBER || --depth > 0) {
            return;
        }
        boolean enclosed = member.size() > 2 && List.of("", "[", "{").contains(member.get(0).text);
        List<Glyphs> inner = enclosed ? member.subList(1, member.size() - 1) : member;
        if (!(inner.size() == 3
                && inner.get(1).text.equals(MAPS_TO)
                && inner.get(0).equals(inner.get(2)))) {
            alternatives.get(alternatives.size() - 1).add(inner);
        }
    }
}
