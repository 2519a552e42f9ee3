package org.unitutor.account;

import org.jspecify.annotations.Nullable;

/** How an account came to be. {@code id} is the account of whoever made it for someone else. */
public record AccountMaker(AccountOrigin origin, @Nullable String id) {
    public static final AccountMaker SELF = new AccountMaker(AccountOrigin.SELF, null);
    public static final AccountMaker PLATFORM = new AccountMaker(AccountOrigin.PLATFORM, null);
    static final AccountMaker SETUP = new AccountMaker(AccountOrigin.SETUP, null);

    /** The names are stored. */
    public enum AccountOrigin {
        SELF,
        ROSTER,
        ADMINISTRATOR,
        PLATFORM,
        SETUP,
        UNKNOWN
    }

    public static AccountMaker roster(Account instructor) {
        return new AccountMaker(AccountOrigin.ROSTER, instructor.id());
    }

    static AccountMaker administrator(Account administrator) {
        return new AccountMaker(AccountOrigin.ADMINISTRATOR, administrator.id());
    }
}
