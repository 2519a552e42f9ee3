package org.unitutor.engine.method.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.notation.token.ProgramTokens.ProgramTokenKind;
import org.unitutor.engine.notation.token.ProgramTokens.Token;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Reads types as Haskell writes them. ML's {@code 'a list}, {@code int} and {@code a * b} are taken too. */
record TypeParser(ProgramTokens code) {
    static final Map<String, String> SYNONYMS = Map.of("int", "Int", "bool", "Bool", "char", "Char");

    /** No one means these as variables. */
    private static final Set<String> OTHER_TYPES = Set.of(
            "float",
            "double",
            "real",
            "nat",
            "num",
            "number",
            "integer",
            "boolean",
            "character",
            "str",
            "unit",
            "void",
            "list");

    /** A type, after any quantifiers. All its variables are quantified anyway. */
    Term scheme() {
        while (code.take("forall", "∀")) {
            while (code.at(ProgramTokenKind.NAME) || code.at(",", "{", "}")) {
                code.next();
            }
            code.expect(".");
        }
        Term type = type();
        if (code.at("=>", "⇒")) {
            throw code.fault(code.peek(), "type-class");
        }
        return type;
    }

    private Term type() {
        List<Term> parts = new ArrayList<>();
        do {
            List<Term> factors = new ArrayList<>();
            do {
                factors.add(applied());
            } while (code.take("*"));
            parts.add(TypeConstructors.tuple(factors));
        } while (code.take("->", "→"));
        return TypeConstructors.function(parts);
    }

    private Term applied() {
        boolean constructor = code.at(ProgramTokenKind.CAPITAL) && !code.at("String");
        Term type = atom();
        List<Term> arguments = new ArrayList<>();
        while (constructor
                && !code.peek().startsLine()
                && !code.at("list")
                && (code.at(ProgramTokenKind.NAME) || code.at(ProgramTokenKind.CAPITAL) || code.at("(", "["))) {
            arguments.add(atom());
        }
        type = constructor ? ((App) type).with(arguments) : type;
        while (code.take("list")) {
            type = TypeConstructors.list(type);
        }
        return type;
    }

    private Term atom() {
        if (code.take("[")) {
            Term element = code.nested(this::type);
            code.expect("]");
            return TypeConstructors.list(element);
        }
        if (code.take("(")) {
            List<Term> items = code.at(")") ? List.of() : code.commas(this::type);
            code.expect(")");
            return TypeConstructors.tuple(items);
        }
        if (!code.at(ProgramTokenKind.NAME) && !code.at(ProgramTokenKind.CAPITAL)) {
            throw code.expected(Message.of("expected.type"));
        }
        Token name = code.next();
        if (OTHER_TYPES.contains(name.text())) {
            throw code.fault(name, "type-lower-case", name.text());
        }
        if (name.text().equalsIgnoreCase("String")) {
            return TypeConstructors.list(TypeConstructors.base("Char"));
        }
        return name.kind() == ProgramTokenKind.CAPITAL || SYNONYMS.containsKey(name.text())
                ? TypeConstructors.base(SYNONYMS.getOrDefault(name.text(), name.text()))
                : new Var(name.text());
    }
}
