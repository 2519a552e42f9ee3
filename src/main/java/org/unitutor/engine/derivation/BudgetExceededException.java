package org.unitutor.engine.derivation;

/** Unwinds a piece of work that has run out of budget. Whoever set the budget turns it back into a value. */
@SuppressWarnings("StaticAssignmentOfThrowable")
public final class BudgetExceededException extends RuntimeException {
    /** Nothing more can be done. */
    public static final BudgetExceededException TIME = new BudgetExceededException(true);

    /** This branch is given up, and others may go on. */
    public static final BudgetExceededException BRANCH = new BudgetExceededException(false);

    private final boolean total;

    private BudgetExceededException(boolean total) {
        super(null, null, false, false);
        this.total = total;
    }

    public boolean total() {
        return total;
    }
}
