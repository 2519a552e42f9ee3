package org.unitutor.engine.method.types;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.unitutor.engine.notation.Stretch;

/** A node of a syntax tree. Each is equal only to itself. */
final class Expression {
    /** What a node is, and what its parts are. */
    enum Construct {
        /** A variable, a constructor or an operator. */
        NAME,
        INTEGER,
        CHARACTER,
        STRING,
        /** A name where a lambda or a definition binds it. */
        BINDER,
        /** Binders, then the body. */
        LAMBDA,
        /** The function, then its argument. */
        APPLICATION,
        /** An operand, the operator, and the other operand. */
        OPERATION,
        /** The operator, then its right operand, as in {@code (+ 1)}. */
        SECTION,
        /** The left operand, then the operator, as in {@code (1 +)}. */
        LEFT_SECTION,
        NEGATION,
        IF,
        TUPLE,
        LIST,
        /** Definitions, then the body. */
        LET,
        /** The binders of its parameters, then its value. Its label is the name that it defines. */
        DEFINITION
    }

    private static final int DEEPEST = 1_000;

    final Construct kind;
    final String label;
    final Stretch place;

    /** The keyword or name that it starts with, if it has one, and otherwise all of it. */
    final Stretch head;

    final List<Expression> parts;
    private final int depth;

    /** {@code label} is the name if there is one, and otherwise a sign for pictures. */
    Expression(Construct kind, String label, Stretch place, Stretch head, List<Expression> parts) {
        this.head = head;
        this.kind = kind;
        this.label = label;
        this.place = place;
        this.parts = parts;
        depth = 1 + parts.stream().mapToInt(part -> part.depth).max().orElse(0);
        if (depth > DEEPEST) {
            throw place.fault("code-nesting", String.format(Locale.ROOT, "%,d", DEEPEST));
        }
    }

    Expression last() {
        return parts.get(parts.size() - 1);
    }

    List<Expression> allButLast() {
        return parts.subList(0, parts.size() - 1);
    }

    /** Hands over each name in it that it does not bind itself. {@code bound} counts the binders above, by name. */
    void freeNames(Map<String, Integer> bound, Consumer<Expression> found) {
        if (kind == Construct.NAME && bound.getOrDefault(label, 0) == 0) {
            found.accept(this);
        }
        List<Expression> binders = kind == Construct.LAMBDA || kind == Construct.LET || kind == Construct.DEFINITION
                ? allButLast()
                : List.of();
        binders.forEach(binder -> bound.merge(binder.label, 1, Integer::sum));
        for (Expression part : parts) {
            part.freeNames(bound, found);
        }
        binders.forEach(binder -> bound.merge(binder.label, -1, Integer::sum));
    }
}
