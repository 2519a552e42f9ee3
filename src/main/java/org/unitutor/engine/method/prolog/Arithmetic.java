package org.unitutor.engine.method.prolog;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;

/** Works out what stands on the right of {@code is}, or beside a comparison. */
record Arithmetic(Printer printer) {

    /** Works out an expression, or throws a {@link PrologError}. */
    Number value(Term expression) {
        return Terms.fold(expression, (term, operands) -> {
            if (!(term instanceof App app)) {
                throw prologError("unbound", term);
            }
            try {
                Number value = PrologNumbers.is(app) ? PrologNumbers.value(app) : apply(app, operands);
                if (!PrologNumbers.fits(value)) {
                    throw prologError("undefined", app);
                }
                return value;
            } catch (ArithmeticException undefined) {
                throw prologError("undefined", app);
            }
        });
    }

    private Number apply(App app, List<Number> operands) {
        if (operands.isEmpty()) {
            return switch (app.symbol().name()) {
                case "pi" -> Math.PI;
                case "e" -> Math.E;
                default -> throw prologError("no-number", app);
            };
        }
        Number x = operands.get(0);
        Number y = operands.get(operands.size() - 1);
        return switch (Program.key(app)) {
            case "+/1" -> x;
            case "-/1" -> mixed(x, x, (a, b) -> a.negate(), (a, b) -> -a);
            case "abs/1" -> mixed(x, x, (a, b) -> a.abs(), (a, b) -> Math.abs(a));
            case "sign/1" -> mixed(x, x, (a, b) -> BigInteger.valueOf(a.signum()), (a, b) -> Math.signum(a));
            case "sqrt/1" -> Math.sqrt(x.doubleValue());
            case "sin/1" -> Math.sin(x.doubleValue());
            case "cos/1" -> Math.cos(x.doubleValue());
            case "exp/1" -> Math.exp(x.doubleValue());
            case "log/1" -> Math.log(x.doubleValue());
            case "float/1" -> x.doubleValue();
            case "truncate/1" -> rounded(x, RoundingMode.DOWN);
            case "floor/1" -> rounded(x, RoundingMode.FLOOR);
            case "ceiling/1" -> rounded(x, RoundingMode.CEILING);
            case "round/1", "integer/1" -> rounded(x, RoundingMode.HALF_UP);
            case "+/2" -> mixed(x, y, BigInteger::add, Double::sum);
            case "-/2" -> mixed(x, y, BigInteger::subtract, (a, b) -> a - b);
            case "*/2" -> mixed(x, y, BigInteger::multiply, (a, b) -> a * b);
            case "//2" -> quotient(x, y);
            case "min/2" -> extreme(x, y, -1);
            case "max/2" -> extreme(x, y, 1);
            case "**/2", "^/2" -> power(app, x, y);
            case "///2" -> whole(app, x, y, BigInteger::divide);
            case "rem/2" -> whole(app, x, y, BigInteger::remainder);
            case "mod/2" -> whole(app, x, y, Arithmetic::modulus);
            case "div/2" -> whole(app, x, y, (a, b) -> a.subtract(modulus(a, b)).divide(b));
            case "gcd/2" -> whole(app, x, y, BigInteger::gcd);
            default -> throw prologError("no-number", app);
        };
    }

    private static Number mixed(Number x, Number y, BinaryOperator<BigInteger> integers, DoubleBinaryOperator floats) {
        return x instanceof BigInteger a && y instanceof BigInteger b
                ? integers.apply(a, b)
                : Double.valueOf(floats.applyAsDouble(x.doubleValue(), y.doubleValue()));
    }

    private Number whole(App app, Number x, Number y, BinaryOperator<BigInteger> integers) {
        if (x instanceof BigInteger a && y instanceof BigInteger b) {
            return integers.apply(a, b);
        }
        throw prologError("no-integer", app);
    }

    /** The one that lies further this way. Of an integer and an equal float, it is the float. */
    private static Number extreme(Number x, Number y, int way) {
        int order = way * PrologNumbers.compare(x, y);
        return order > 0 || (order == 0 && x instanceof Double) ? x : y;
    }

    private static BigInteger rounded(Number x, RoundingMode mode) {
        return PrologNumbers.exact(x).setScale(0, mode).toBigInteger();
    }

    /** It has the divisor's sign. */
    private static BigInteger modulus(BigInteger a, BigInteger b) {
        return a.remainder(b).add(b).remainder(b);
    }

    /** Integers give an integer only if the division comes out even. */
    private static Number quotient(Number x, Number y) {
        return x instanceof BigInteger a
                        && y instanceof BigInteger b
                        && a.remainder(b).signum() == 0
                ? a.divide(b)
                : Double.valueOf(x.doubleValue() / y.doubleValue());
    }

    private Number power(App app, Number x, Number y) {
        if (x instanceof BigInteger base && y instanceof BigInteger exponent) {
            if (base.abs().equals(BigInteger.ONE)) {
                return exponent.testBit(0) ? base : BigInteger.ONE;
            }
            if (exponent.signum() >= 0) {
                if ((base.abs().bitLength() - 1L) * exponent.intValueExact() > PrologNumbers.MOST_BITS) {
                    throw prologError("undefined", app);
                }
                return base.pow(exponent.intValueExact());
            }
        }
        return Math.pow(x.doubleValue(), y.doubleValue());
    }

    private PrologError prologError(String why, Term term) {
        return new PrologError(Message.of("halt." + why, printer.term(term)));
    }
}
