package org.unitutor.engine.method.prolog;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/** Prolog's numbers: integers of any practical size, and floats. Each value has one spelling, so equal numbers unify. */
final class PrologNumbers {
    static final int MOST_BITS = 10_000;

    private PrologNumbers() {}

    /** Empty if the number is too large. */
    static Optional<App> read(String digits) {
        if (digits.length() > MOST_BITS / 3) {
            return Optional.empty();
        }
        return Optional.of(parse(digits)).filter(PrologNumbers::fits).map(PrologNumbers::term);
    }

    static boolean fits(Number number) {
        return number instanceof BigInteger integer
                ? integer.bitLength() <= MOST_BITS
                : Double.isFinite(number.doubleValue());
    }

    static boolean is(Term term) {
        return term instanceof App app && app.symbol().numeric();
    }

    static Number value(Term term) {
        return parse(((App) term).symbol().name());
    }

    private static Number parse(String digits) {
        return digits.contains(".") || digits.contains("e") || digits.contains("E")
                ? (Number) Double.valueOf(digits)
                : new BigInteger(digits);
    }

    static App term(Number number) {
        String digits = number.toString();
        double size = Math.abs(number.doubleValue());
        if (digits.contains("E") && size >= 1e-4 && size < 1e15) {
            digits = new BigDecimal(digits).stripTrailingZeros().toPlainString();
            digits += digits.contains(".") ? "" : ".0";
        }
        return App.of(Symbol.number(digits.replace('E', 'e')));
    }

    static int compare(Number first, Number second) {
        return exact(first).compareTo(exact(second));
    }

    static BigDecimal exact(Number number) {
        return number instanceof BigInteger integer ? new BigDecimal(integer) : new BigDecimal(number.doubleValue());
    }
}
