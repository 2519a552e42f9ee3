package org.unitutor.account;

import java.util.Optional;
import org.unitutor.engine.display.Message;

/** Something that closes the solver and practice to one person for a time, whatever the server's setting is. */
public interface SolverClosure {
    /** Why they are closed to this account now, if they are. */
    Optional<Message> reason(Account account);
}
