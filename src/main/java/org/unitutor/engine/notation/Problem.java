package org.unitutor.engine.notation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** A first-order problem, with all that is needed to print its terms and to read answers as it was read. */
public final class Problem {
    private final List<Equation> equations;
    private final Set<Var> anonymous;
    private final Set<Var> variables;
    private final Set<String> names;
    private final Dialect dialect;
    private final List<Message> notes;

    Problem(List<Equation> equations, Scope scope, Dialect dialect, List<Message> notes) {
        this.equations = List.copyOf(equations);
        this.dialect = dialect;
        this.notes = List.copyOf(notes);
        anonymous = Collections.unmodifiableSet(scope.anonymous());
        names = scope.names();
        Set<Var> named = Terms.variables(Equation.sides(equations));
        named.removeIf(anonymous::contains);
        variables = Collections.unmodifiableSet(named);
    }

    public List<Equation> equations() {
        return equations;
    }

    /** The named variables, in order of first occurrence. */
    public Set<Var> variables() {
        return variables;
    }

    /** The variables that were written {@code _}. */
    public Set<Var> anonymous() {
        return anonymous;
    }

    public boolean has(Var variable) {
        return variables.contains(variable) || anonymous.contains(variable);
    }

    public Notation notation() {
        return dialect.vocabulary().notation();
    }

    /** What the reader should know about how the text was read. */
    public List<Message> notes() {
        return notes;
    }

    public Printer printer() {
        return new Printer(new Layout(dialect), Long.MAX_VALUE);
    }

    /** Whether the problem's text has this name. */
    public boolean mentions(String name) {
        return names.contains(name);
    }

    Dialect dialect() {
        return dialect;
    }

    /** A scope in which to read another text about this problem. */
    Scope scope(Tokens tokens) {
        return new Scope(dialect.vocabulary(), names, tokens);
    }
}
