package org.unitutor.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Datum;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Series;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Trace;

/** Writes what the engine says as plain text, as HTML, or as JSON values. */
public final class Typesetter {
    private final MessageLookup messages;

    public Typesetter(MessageLookup messages) {
        this.messages = messages;
    }

    /** Plain text. An equation on its own is {@code s = t}; inside a sentence it is {@code s ≡ t}. */
    public String text(Formula formula) {
        return new TextPen(messages).written(formula);
    }

    public List<String> texts(List<? extends Formula> formulas) {
        return formulas.stream().map(this::text).toList();
    }

    public Map<String, String> texts(Map<String, Formula> formulas) {
        Map<String, String> texts = new LinkedHashMap<>();
        formulas.forEach((id, formula) -> texts.put(id, text(formula)));
        return texts;
    }

    /** Markup in which all text is escaped. */
    public String html(Formula formula) {
        return new HtmlPen(messages).written(formula);
    }

    /** Markup whose lines break between equations and bindings first, and inside a term only at its outermost commas. */
    public String wrapped(Formula formula) {
        return new BreakableHtml(messages).write(breakable(formula, false));
    }

    /** As {@link #wrapped}, with each equation or binding of a set on a line of its own. */
    public String stacked(Formula formula) {
        return new BreakableHtml(messages).write(breakable(formula, true));
    }

    /** The formula as {@link #stacked} or else {@link #wrapped} sets it, to be measured or broken into lines. */
    public BreakableText breakable(Formula formula, boolean stacked) {
        return new BreakingPen(messages, stacked).breakable(formula);
    }

    /** Text for an attribute of a page, where there can be no markup. It has the signs and subscripts that {@link #html} shows. */
    public String unicode(Formula formula) {
        return new UnicodePen(messages).written(formula);
    }

    public Map<String, String> object(Bindings bindings) {
        Map<String, String> object = new LinkedHashMap<>(2 * bindings.members().size());
        bindings.members().forEach(binding -> object.put(text(binding.variable()), text(binding.term())));
        return object;
    }

    public Map<String, String> object(Evidence evidence) {
        Map<String, String> object = new LinkedHashMap<>(Map.of("explanation", text(evidence.explanation())));
        object.putAll(texts(evidence.exhibits()));
        return object;
    }

    /** For media that cannot nest marks. After {@code maxLength} characters, the rest is left out. */
    public List<StyledText> pieces(Formula formula, int maxLength) {
        return new StyledTextPen(messages, maxLength).pieces(formula);
    }

    /** A set or a stack is an array, a substitution is an object, numbers are numbers, and anything else is a string. */
    public Object json(Formula formula) {
        if (formula instanceof Datum datum) {
            return datum.value();
        }
        if (formula instanceof Lines lines) {
            return texts(lines.members());
        }
        if (formula instanceof Series series) {
            return texts(series.members());
        }
        if (formula instanceof FormulaSet set) {
            return texts(set.members());
        }
        return formula instanceof Bindings bindings ? object(bindings) : text(formula);
    }

    /** Markup for the formulas, with commas between them. */
    public String list(List<? extends Formula> formulas) {
        return html(Formula.list(formulas));
    }

    public String id(Enum<?> constant) {
        return Ids.of(constant);
    }

    public List<Map<String, Object>> steps(Trace trace) {
        List<Map<String, Object>> steps = new ArrayList<>();
        for (Trace.Row row : trace.rows()) {
            Map<String, Object> step = new LinkedHashMap<>();
            step.put("id", row.id());
            step.put("parent", row.parent());
            step.put("rule", row.rule());
            row.cells().forEach((column, cell) -> step.put(column, json(cell)));
            if (row.unification() != null) {
                step.put("unification", steps(row.unification()));
            }
            steps.add(step);
        }
        return steps;
    }

    /** Plain text, with a space between the sentences. */
    public String sentences(List<Message> sentences) {
        return String.join(" ", texts(sentences));
    }

    public String number(double value) {
        return Decimals.format(value);
    }
}
