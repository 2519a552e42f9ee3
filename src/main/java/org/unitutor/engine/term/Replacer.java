package org.unitutor.engine.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Replaces variables in terms, all at once. It remembers each subterm, so what was shared stays shared. */
public final class Replacer implements UnaryOperator<Term> {
    private final Function<Var, Term> image;
    private final boolean again;
    private final IdentityHashMap<Term, Term> done = new IdentityHashMap<>(4);

    public Replacer(Function<Var, Term> image) {
        this(image, false);
    }

    /** If {@code again}, the variables inside an image are replaced too. No image may then lead back to its variable. */
    public Replacer(Function<Var, Term> image, boolean again) {
        this.image = image;
        this.again = again;
    }

    /** How many compound terms it has been through. */
    public int visited() {
        return done.size();
    }

    @Override
    public Term apply(Term root) {
        Deque<App> todo = new ArrayDeque<>();
        enter(root, todo);
        while (!todo.isEmpty()) {
            App app = todo.element();
            int waiting = todo.size();
            for (Term arg : app.args()) {
                enter(arg, todo);
            }
            if (todo.size() == waiting && pending(todo.pop())) {
                done.put(app, app.with(app.args().stream().map(this::known).toList()));
            }
        }
        return known(root);
    }

    private void enter(Term term, Deque<App> todo) {
        Term value = again && term instanceof Var variable ? image.apply(variable) : term;
        if (pending(value)) {
            todo.push((App) value);
        }
    }

    private boolean pending(Term term) {
        return term instanceof App && !term.ground() && !done.containsKey(term);
    }

    private Term known(Term term) {
        Term value = term instanceof Var variable ? image.apply(variable) : term;
        return again || term instanceof App ? done.getOrDefault(value, value) : value;
    }
}
