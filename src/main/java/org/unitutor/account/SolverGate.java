package org.unitutor.account;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;

/** Decides who may use the routes that could reveal an answer. */
final class SolverGate implements AuthorizationManager<RequestAuthorizationContext> {
    private static final String CLOSURE = SolverClosure.class.getName();

    private final IdentityFilter identity;
    private final SolverAccess access;
    private final Enrolments enrolments;
    private final List<SolverClosure> closures;
    private final Database db;

    SolverGate(
            IdentityFilter identity,
            SolverAccess access,
            Enrolments enrolments,
            List<SolverClosure> closures,
            Database db) {
        this.identity = identity;
        this.access = access;
        this.enrolments = enrolments;
        this.closures = closures;
        this.db = db;
    }

    /** The reason, if a {@link SolverClosure} has refused this request. */
    static Optional<Message> closure(HttpServletRequest request) {
        return Optional.ofNullable((Message) request.getAttribute(CLOSURE));
    }

    @Override
    public AuthorizationDecision authorize(
            Supplier<? extends @Nullable Authentication> caller, RequestAuthorizationContext context) {
        HttpServletRequest request = context.getRequest();
        Optional<Account> me = IdentityFilter.found(request);
        Optional<Message> closed =
                me.flatMap(this::closedTo).or(() -> identity.bystander(request).flatMap(this::closedTo));
        closed.ifPresent(reason -> request.setAttribute(CLOSURE, reason));
        return new AuthorizationDecision(closed.isEmpty() && inAudience(me));
    }

    private Optional<Message> closedTo(Account account) {
        return db.unlessUnreachable(() -> closures.stream()
                .flatMap(closure -> closure.reason(account).stream())
                .findFirst());
    }

    private boolean inAudience(Optional<Account> me) {
        return switch (access.current()) {
            case ANYONE -> true;
            case SIGNED_IN -> me.isPresent();
            case INSTRUCTORS ->
                me.filter(account -> account.mayTeach() || enrolments.isOnlyStaff(account.id()))
                        .isPresent();
        };
    }
}
