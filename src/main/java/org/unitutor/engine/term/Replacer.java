package org.unitutor.engine.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Replaces variables in terms, all at once. It remembers each subterm, so what was shared stays shared. */
public final class Replacer implements UnaryOperator<Term> {
    private final Function<Var, Term> image;
    private final IdentityHashMap<Term, Term> done = new IdentityHashMap<>();

    public Replacer(Function<Var, Term> image) {
        this.image = image;
    }

    @Override
    public Term apply(Term root) {
        Deque<App> todo = new ArrayDeque<>();
        if (pending(root)) {
            todo.push((App) root);
        }
        while (!todo.isEmpty()) {
            App app = todo.element();
            int waiting = todo.size();
            for (Term arg : app.args()) {
                if (pending(arg)) {
                    todo.push((App) arg);
                }
            }
            if (todo.size() == waiting && pending(todo.pop())) {
                done.put(app, app.with(app.args().stream().map(this::known).toList()));
            }
        }
        return known(root);
    }

    private boolean pending(Term term) {
        return term instanceof App && !term.ground() && !done.containsKey(term);
    }

    private Term known(Term term) {
        return term instanceof Var variable ? image.apply(variable) : done.getOrDefault(term, term);
    }
}
