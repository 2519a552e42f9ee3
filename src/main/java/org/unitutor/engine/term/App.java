package org.unitutor.engine.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A symbol applied to arguments. A constant has none. */
public final class App implements Term {
    private static final int TINY = 48;

    private final Symbol symbol;
    private final List<Term> args;
    private final int hash;
    private final long length;
    private final boolean ground;
    private final int depth;

    public App(Symbol symbol, List<? extends Term> args) {
        this.symbol = symbol;
        this.args = List.copyOf(args);
        int mixed = symbol.hashCode();
        long total = ownLength();
        boolean closed = true;
        int deepest = 0;
        for (Term arg : this.args) {
            mixed = Integer.rotateLeft(mixed, 5) * 0x9E3779B1 + arg.hashCode();
            total = Lengths.add(total, arg.length());
            closed &= arg.ground();
            deepest = Math.max(deepest, arg.depth() + 1);
        }
        hash = mixed;
        length = total;
        ground = closed;
        depth = deepest;
    }

    public static App of(Symbol symbol, Term... args) {
        return new App(symbol, List.of(args));
    }

    public Symbol symbol() {
        return symbol;
    }

    public List<Term> args() {
        return args;
    }

    public Term arg(int index) {
        return args.get(index);
    }

    public int arity() {
        return args.size();
    }

    /** Whether it is cheaper to walk this term again than to remember having walked it. */
    public boolean tiny() {
        return length < TINY;
    }

    /** What the symbol adds to the lengths of the arguments. */
    public long ownLength() {
        return (long) symbol.name().length() + Lengths.PUNCTUATION;
    }

    /** A head is a name together with its number of arguments. */
    public boolean sameHead(App other) {
        return is(other.symbol, other.arity());
    }

    public boolean is(Symbol name, int arity) {
        return arity() == arity && symbol.equals(name);
    }

    /** This symbol with other arguments: this very term if they are the very same, so that sharing is kept. */
    @SuppressWarnings("ReferenceEquality")
    public App with(List<Term> others) {
        boolean same = others.size() == arity();
        for (int i = 0; same && i < arity(); i++) {
            same = others.get(i) == arg(i);
        }
        return same ? this : new App(symbol, others);
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public boolean ground() {
        return ground;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof App that && hash == that.hash && length == that.length && Terms.equal(this, that));
    }

    @Override
    public String toString() {
        return symbol.name() + "/" + arity();
    }
}
