package org.unitutor.account;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds who is asking: by token on the API, which never looks at a cookie, and by sign-in on the pages. */
final class IdentityFilter extends OncePerRequestFilter {
    /** The name under which templates find the account. */
    private static final String ME = "me";

    private static final String BEARER = "Bearer ";

    private final Accounts accounts;
    private final ApiTokens tokens;

    IdentityFilter(Accounts accounts, ApiTokens tokens) {
        this.accounts = accounts;
        this.tokens = tokens;
    }

    static boolean isApi(HttpServletRequest request) {
        return request.getServletPath().startsWith("/api/");
    }

    /** Who this filter has found to be asking. */
    static Optional<Account> found(HttpServletRequest request) {
        return Optional.ofNullable((Account) request.getAttribute(ME));
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return Stream.of("/assets/", "/webjars/", "/actuator/").anyMatch(request.getServletPath()::startsWith);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        caller(request).ifPresent(me -> {
            request.setAttribute(ME, me);
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            SecurityContextHolder.setContext(new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(
                    me, null, AuthorityUtils.createAuthorityList(me.role().name()))));
        });
        chain.doFilter(request, response);
    }

    private Optional<Account> caller(HttpServletRequest request) {
        return isApi(request) ? byToken(request) : bySignIn(request);
    }

    /** The account of a cookie on the API, or of a token on a page. It may be a reason to refuse, but never to admit. */
    Optional<Account> bystander(HttpServletRequest request) {
        return isApi(request) ? bySignIn(request) : byToken(request);
    }

    private Optional<Account> byToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .flatMap(header ->
                        tokens.bearer(header.substring(BEARER.length()).strip()));
    }

    private Optional<Account> bySignIn(HttpServletRequest request) {
        return SignInSessions.accountId(request).flatMap(accounts::byId);
    }
}
