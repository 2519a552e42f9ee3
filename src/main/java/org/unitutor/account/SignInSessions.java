package org.unitutor.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import org.springframework.session.FindByIndexNameSessionRepository;

/** A sign-in holds just an account's id. So it outlives an upgrade, and a change of role takes effect at once. */
public final class SignInSessions {
    private static final String ACCOUNT = FindByIndexNameSessionRepository.PRINCIPAL_NAME_INDEX_NAME;

    private SignInSessions() {}

    public static void signIn(Account account, HttpServletRequest request) {
        signOut(request);
        request.getSession().setAttribute(ACCOUNT, account.id());
    }

    /** For this one request, someone else has made sure who is asking, and that no other site has forged it. */
    public static void vouchFor(String account, HttpServletRequest request) {
        request.setAttribute(ACCOUNT, account);
    }

    public static boolean vouchedFor(HttpServletRequest request) {
        return request.getAttribute(ACCOUNT) != null;
    }

    static void signOut(HttpServletRequest request) {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    static Optional<String> accountId(HttpServletRequest request) {
        return Optional.ofNullable((String) request.getAttribute(ACCOUNT))
                .or(() -> Optional.ofNullable(request.getSession(false))
                        .map(session -> (String) session.getAttribute(ACCOUNT)));
    }
}
