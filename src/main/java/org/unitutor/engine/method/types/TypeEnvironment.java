package org.unitutor.engine.method.types;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;

/** The names that an expression may use without binding them: the Prelude's, and those that the context declares. */
final class TypeEnvironment {
    private static final Map<String, Term> PRELUDE = read("""
            True, False, otherwise :: Bool
            (+), (-), (*), div, mod :: Int -> Int -> Int
            negate, abs :: Int -> Int
            even, odd :: Int -> Bool
            (==), (/=), (<), (<=), (>), (>=) :: a -> a -> Bool
            (&&), (||) :: Bool -> Bool -> Bool
            not :: Bool -> Bool
            id :: a -> a
            const :: a -> b -> a
            undefined :: a
            flip :: (a -> b -> c) -> b -> a -> c
            (.) :: (b -> c) -> (a -> b) -> a -> c
            ($) :: (a -> b) -> a -> b
            fst :: (a, b) -> a
            snd :: (a, b) -> b
            curry :: ((a, b) -> c) -> a -> b -> c
            uncurry :: (a -> b -> c) -> (a, b) -> c
            (,) :: a -> b -> (a, b)
            (:) :: a -> [a] -> [a]
            (++) :: [a] -> [a] -> [a]
            head, last :: [a] -> a
            tail, init, reverse :: [a] -> [a]
            null :: [a] -> Bool
            length :: [a] -> Int
            take, drop :: Int -> [a] -> [a]
            elem :: a -> [a] -> Bool
            sum, product :: [Int] -> Int
            concat :: [[a]] -> [a]
            map :: (a -> b) -> [a] -> [b]
            filter :: (a -> Bool) -> [a] -> [a]
            all, any :: (a -> Bool) -> [a] -> Bool
            foldr :: (a -> b -> b) -> b -> [a] -> b
            foldl :: (b -> a -> b) -> b -> [a] -> b
            zip :: [a] -> [b] -> [(a, b)]
            zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
            """, TextLimits.DEFAULT);

    private final Map<String, Term> declared;

    TypeEnvironment(String context, TextLimits limits) {
        declared = read(context, limits);
    }

    private static Map<String, Term> read(String text, TextLimits limits) {
        ProgramTokens code = HaskellTokens.code("context", text, limits);
        Map<String, Term> types = new LinkedHashMap<>();
        while (!code.at(ProgramTokens.ProgramTokenKind.END)) {
            List<ProgramTokens.Token> names = code.commas(() -> name(code));
            code.expect("::", ":");
            Term type = new TypeParser(code).scheme();
            for (ProgramTokens.Token name : names) {
                if (types.put(name.text(), type) != null) {
                    throw code.fault(name, "haskell-twice", name.text());
                }
            }
            if (!code.take(";") && !code.peek().startsLine() && !code.at(ProgramTokens.ProgramTokenKind.END)) {
                throw code.expected(Message.of("expected.line"));
            }
        }
        return types;
    }

    private static ProgramTokens.Token name(ProgramTokens code) {
        boolean operator = code.take("(");
        if (operator
                ? !code.at(ProgramTokens.ProgramTokenKind.SIGN) && !code.at(",")
                : !code.at(ProgramTokens.ProgramTokenKind.NAME) && !code.at(ProgramTokens.ProgramTokenKind.CAPITAL)) {
            throw code.expected(Message.of("expected.name"));
        }
        ProgramTokens.Token name = code.next();
        if (operator) {
            code.expect(")");
        }
        return name;
    }

    /** A type whose variables are all quantified. */
    Optional<Term> of(String name) {
        return Optional.ofNullable(declared.getOrDefault(name, PRELUDE.get(name)));
    }

    /** The names of the type constructors, such as {@code Int}. */
    Set<String> constructors() {
        Set<String> names = new TreeSet<>(List.of("Int", "Bool", "Char"));
        Terms.names(declared.values()).stream()
                .filter(name -> Character.isUpperCase(name.codePointAt(0)))
                .forEach(names::add);
        return names;
    }

    /** The context's lines, and those of the Prelude that are {@code used}. */
    List<Formula> shown(Set<String> used, Printer printer) {
        return Stream.concat(
                        declared.keySet().stream(),
                        used.stream()
                                .filter(name -> !declared.containsKey(name)
                                        && !Set.of("True", "False").contains(name)))
                .map(name -> Formula.of(written(name), " :: ", printer.term(of(name).orElseThrow())))
                .toList();
    }

    /** An operator stands in brackets. */
    static String written(String name) {
        return name.matches("[\\p{L}_'].*") ? name : "(" + name + ")";
    }
}
