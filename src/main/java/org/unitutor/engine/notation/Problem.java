package org.unitutor.engine.notation;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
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

    Problem(
            List<Equation> equations,
            Collection<Var> all,
            Set<Var> anonymous,
            Set<String> names,
            Dialect dialect,
            List<Message> notes) {
        this.equations = List.copyOf(equations);
        this.anonymous = Collections.unmodifiableSet(anonymous);
        this.names = names;
        this.dialect = dialect;
        this.notes = List.copyOf(notes);
        Set<Var> named = new LinkedHashSet<>(all);
        named.removeIf(anonymous::contains);
        variables = Collections.unmodifiableSet(named);
    }

    /** Other equations in this problem's notation. */
    public Problem with(List<Equation> others) {
        List<Term> sides = Equation.sides(others);
        return new Problem(others, Terms.variables(sides), Set.of(), Terms.names(sides), dialect, notes);
    }

    /** This problem, with the names in these terms taken, so that no later {@code _} gets one of them. */
    public Problem besides(Collection<Term> terms) {
        Set<String> taken = new HashSet<>(names);
        taken.addAll(Terms.names(terms));
        return new Problem(equations, variables, anonymous, taken, dialect, notes);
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

    /** What must be declared for {@link #notation()} to read the problem as it was read when its notation was guessed. */
    public String declarations() {
        Vocabulary read = dialect.vocabulary();
        String constants = names.stream()
                .filter(name -> Names.plain(name) && !read.isVariable(name) && read.looksVariable(name))
                .sorted()
                .collect(Collectors.joining(" "));
        return constants.isEmpty() ? "" : "const " + constants;
    }

    /** Constants that are neither in the problem nor among the names {@code used}. */
    public Iterator<App> freshConstants(Set<String> used) {
        String stem = switch (notation()) {
            case PROLOG, MATH -> "c";
            case LOGIC -> "C";
            case TYPES -> "Type";
        };
        return fresh(stem)
                .filter(name -> !used.contains(name))
                .map(name -> App.of(Symbol.named(name)))
                .iterator();
    }

    public Var freshVariable() {
        String stem = Stream.of("W", "w", "_")
                .filter(name -> dialect.vocabulary().isVariable(name + 1))
                .findFirst()
                .orElse("_");
        return new Var(fresh(stem).findFirst().orElseThrow());
    }

    private Stream<String> fresh(String stem) {
        return Stream.iterate(1, n -> n + 1).map(n -> stem + n).filter(name -> !mentions(name));
    }

    Dialect dialect() {
        return dialect;
    }

    /** A scope in which to read another text about this problem. */
    Scope scope(Tokens tokens) {
        return new Scope(dialect.vocabulary(), names, tokens);
    }
}
