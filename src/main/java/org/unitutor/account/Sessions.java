package org.unitutor.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import org.springframework.session.FindByIndexNameSessionRepository;

/** A sign-in holds just an account's id. So it outlives an upgrade, and a change of role takes effect at once. */
public final class Sessions {
    private static final String ACCOUNT = FindByIndexNameSessionRepository.PRINCIPAL_NAME_INDEX_NAME;

    private Sessions() {}

    public static void signIn(Account account, HttpServletRequest request) {
        signOut(request);
        request.getSession().setAttribute(ACCOUNT, account.id());
    }

    static void signOut(HttpServletRequest request) {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    static Optional<String> accountId(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false)).map(session -> (String) session.getAttribute(ACCOUNT));
    }
}
