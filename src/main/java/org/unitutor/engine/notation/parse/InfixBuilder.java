package org.unitutor.engine.notation.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.unitutor.engine.notation.token.Operator;
import org.unitutor.engine.notation.variables.Scope;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/** Builds a term from operands and infix operators as they arrive, by their precedence. */
final class InfixBuilder {
    private final Deque<Term> operands = new ArrayDeque<>();
    private final Deque<String> waiting = new ArrayDeque<>();
    private final Scope scope;
    private final boolean types;

    InfixBuilder(Term first, Scope scope, boolean types) {
        this.scope = scope;
        this.types = types;
        operands.push(first);
    }

    void add(String sign, Term operand) {
        int loosest = Operator.of(sign).left();
        while (!waiting.isEmpty()
                && Operator.of(waiting.element()).level() >= loosest
                && !(product(sign) && product(waiting.element()))) {
            reduce();
        }
        waiting.push(sign);
        operands.push(operand);
    }

    Term term() {
        while (!waiting.isEmpty()) {
            reduce();
        }
        return operands.element();
    }

    private void reduce() {
        String sign = waiting.pop();
        Deque<Term> args = new ArrayDeque<>(2);
        args.push(operands.pop());
        args.push(operands.pop());
        while (product(sign) && !waiting.isEmpty() && product(waiting.element())) {
            waiting.pop();
            args.push(operands.pop());
        }
        operands.push(new App(product(sign) ? Symbol.TUPLE : scope.symbol(sign), List.copyOf(args)));
    }

    /** As in ML, the type {@code a * b * c} is one triple. */
    private boolean product(String sign) {
        return types && sign.equals("*");
    }
}
