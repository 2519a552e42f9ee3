package org.unitutor.account;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.error.ErrorResponder;
import org.unitutor.web.error.RefusalException;

/** Who may reach which address. Roles within a course are checked where its {@code Membership} is found. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    /** Everything that could reveal an answer. */
    private static final String[] SOLVER = {
        "/",
        "/reading",
        "/answer",
        "/working",
        "/side-by-side",
        "/export",
        "/derive",
        "/workbench",
        "/embed/**",
        "/practice/**",
        "/activity/**",
        "/lessons/**",
        "/api/v1/solve",
        "/api/v1/peel",
        "/api/v1/check/**",
        "/api/v1/derive",
        "/api/v1/generate",
        "/api/v1/substitutions/*",
        "/api/v1/terms/*",
        "/api/v1/problem-sets/validate"
    };

    private static final String[] OPEN_FORMS = {"/sign-in", "/join/**", "/setup/*", "/password/*"};
    private static final String[] PRIVATE_PAGES = {"/courses/**", "/account/**", "/accounts/**"};

    private final IdentityFilter identity;
    private final SolverGate solverGate;
    private final Database db;
    private final List<String> administratorOnly;

    SecurityConfiguration(
            Accounts accounts,
            ApiTokens tokens,
            SolverAccess access,
            Enrolments enrolments,
            Database db,
            List<AdministratorRoutes> routes,
            List<SolverClosure> closures) {
        administratorOnly = routes.stream()
                .flatMap(some -> some.administratorOnly().stream())
                .toList();
        identity = new IdentityFilter(accounts, tokens);
        this.db = db;
        solverGate = new SolverGate(identity, access, enrolments, closures, db);
    }

    /** The CSRF token is in a cookie, so a form that has been open for hours still works after a new sign-in. */
    @Bean
    @Order(1)
    SecurityFilterChain forms(HttpSecurity http) {
        CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
        tokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return common(http)
                .securityMatchers(paths -> paths.requestMatchers(OPEN_FORMS).requestMatchers(PRIVATE_PAGES))
                .csrf(csrf -> csrf.csrfTokenRepository(tokens).ignoringRequestMatchers(SignInSessions::vouchedFor))
                .authorizeHttpRequests(rules -> rules.requestMatchers(OPEN_FORMS)
                        .permitAll()
                        .requestMatchers("/accounts/**")
                        .hasAuthority(Account.AccountRole.ADMINISTRATOR.name())
                        .anyRequest()
                        .authenticated())
                .build();
    }

    /** Nothing here changes anything on the server on the strength of a cookie, so there is no request to forge. */
    @Bean
    @Order(2)
    SecurityFilterChain everythingElse(HttpSecurity http) {
        return common(http)
                .csrf(AbstractHttpConfigurer::disable)
                .authorizeHttpRequests(rules -> rules.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(SOLVER)
                        .access(solverGate)
                        .requestMatchers(HttpMethod.POST, "/api/v1/tokens")
                        .permitAll()
                        .requestMatchers(administratorOnly.stream()
                                .map(name -> "/api/v1/" + name + "/**")
                                .toArray(String[]::new))
                        .hasAuthority(Account.AccountRole.ADMINISTRATOR.name())
                        .requestMatchers("/api/v1/courses/**", "/api/v1/tokens/**", "/api/v1/me/**")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .build();
    }

    /** Requests are timed as a whole. Timing each of their security filters too costs more than the filters do. */
    @Bean
    static SecurityObservationSettings unobserved() {
        return SecurityObservationSettings.noObservations();
    }

    private HttpSecurity common(HttpSecurity http) {
        return http.headers(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .addFilterBefore(identity, AnonymousAuthenticationFilter.class)
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(
                                (request, response, cause) -> askWho(request, response))
                        .accessDeniedHandler((request, response, cause) -> ErrorResponder.send(
                                RefusalException.forbidden(why(cause, request)), request, response)));
    }

    private Message why(Exception cause, HttpServletRequest request) {
        if (cause instanceof CsrfException) {
            return Message.of("access.stale-form");
        }
        return request.getServletPath().matches("(/api/v1)?/(" + String.join("|", administratorOnly) + ").*")
                ? Message.of("access.administrators")
                : SolverGate.closure(request).orElse(Message.of("access.solver-closed"));
    }

    private void askWho(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        db.requireReachable();
        Optional<Message> closure = SolverGate.closure(request);
        if (closure.isPresent()) {
            ErrorResponder.send(RefusalException.forbidden(closure.get()), request, response);
        } else if (IdentityFilter.isApi(request)) {
            ErrorResponder.send(
                    RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("access.send-token"))
                            .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer"),
                    request,
                    response);
        } else if (request.getAttribute("framed") != null) {
            ErrorResponder.send(
                    RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("access.sign-in-needed")),
                    request,
                    response);
        } else if (request.getMethod().equals("GET")) {
            SignInPages.ask(request, response);
        } else {
            ErrorResponder.send(
                    RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("access.signed-out")), request, response);
        }
    }
}
