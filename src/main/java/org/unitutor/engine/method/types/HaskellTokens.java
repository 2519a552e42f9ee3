package org.unitutor.engine.method.types;

import java.util.List;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.notation.token.ProgramTokens.ProgramTokenKind;
import org.unitutor.engine.notation.token.ProgramTokens.Shape;

/** What expressions and types have in common: their tokens. */
final class HaskellTokens {
    private static final String REST = "[\\p{L}\\p{M}\\p{N}_']*+";
    private static final String SIGN = "[-!#$%&*+./<=>?@\\\\^|~:]";
    private static final List<Shape> SHAPES = List.of(
            Shape.of(ProgramTokenKind.SKIPPED, "\\s++|--++(?!" + SIGN + ")[^\n]*+|(?s)\\{-.*?-}"),
            Shape.of(ProgramTokenKind.UNENDED, "\\{-"),
            Shape.of(ProgramTokenKind.PUNCTUATION, "[()\\[\\]{},;`λ→∀⇒]"),
            Shape.of(ProgramTokenKind.CAPITAL, "[\\p{Lu}\\p{Lt}]" + REST),
            Shape.of(ProgramTokenKind.QUOTED, "'(?:[^'\\\\\n]|\\\\[0-9]++|\\\\.)'"),
            // ML's type variables start with a quote.
            Shape.of(ProgramTokenKind.NAME, "[\\p{L}_]" + REST + "|'[\\p{L}_][\\p{L}\\p{N}_]*+(?!')"),
            Shape.of(ProgramTokenKind.NUMBER, "[0-9]++(?:\\.[0-9]++)?"),
            Shape.of(ProgramTokenKind.STRING, "\"(?:[^\"\\\\\n]++|\\\\.)*+\""),
            Shape.of(ProgramTokenKind.UNENDED, "['\"]"),
            Shape.of(ProgramTokenKind.SIGN, "->(?=\\\\)|=(?=\\\\)|" + SIGN + "++"));

    private HaskellTokens() {}

    static ProgramTokens code(String field, String text, TextLimits limits) {
        return new ProgramTokens(field, text, SHAPES, limits);
    }
}
