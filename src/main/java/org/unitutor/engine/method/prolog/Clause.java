package org.unitutor.engine.method.prolog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Pen;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** A rule, or a fact if its body is empty. Clauses are numbered from 1 in the order of the program. */
record Clause(int number, App head, List<Term> body) {

    /** A copy whose variables have this subscript. No text can name such a variable, so they are new. */
    Clause renamed(int subscript) {
        String suffix = Pen.subscript(subscript);
        Map<Var, Term> names = new HashMap<>();
        Replacer renaming = new Replacer(own -> names.computeIfAbsent(own, any -> new Var(own.name() + suffix)));
        return new Clause(
                number, (App) renaming.apply(head), body.stream().map(renaming).toList());
    }

    long length() {
        return head.length() + Lengths.sum(body, Term::length);
    }

    Formula shown(Printer printer) {
        return Formula.of(
                printer.term(head),
                body.isEmpty() ? "" : " :- ",
                Formula.list(body.stream().map(printer::term).toList()),
                ".");
    }
}
