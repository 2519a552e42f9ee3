package org.unitutor.account;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** The routes for tokens and accounts. */
@ApiController
@Tag(name = "Accounts")
@SecurityRequirement(name = "token")
class AccountApi implements AdministratorRoutes {
    @Schema(example = "api.new-account.example")
    record NewAccount(
            @Nullable String username,
            @Nullable String name,
            @Nullable String role,

            @Schema(description = "api.new-account.password") @Nullable String password) {}

    @Schema(example = """
            {"role": "instructor"}""")
    record RoleChange(@Nullable String role) {}

    @Schema(example = "api.password-change.example")
    record PasswordChange(
            @Nullable String current, @Nullable String password) {}

    @Schema(name = "Redemption", example = "api.password-link-request.example")
    record PasswordLinkRequest(
            @Nullable String code,
            @Nullable String password,

            @Schema(description = "api.password-link-request.username") @Nullable String username,

            @Nullable String name) {}

    record AccountHistoryReply(String origin, List<String> warnings) {}

    private final Accounts accounts;
    private final Passwords passwords;
    private final PasswordLinks links;
    private final ApiTokens tokens;
    private final AccountHistory history;
    private final Typesetter typeset;

    AccountApi(
            Accounts accounts,
            Passwords passwords,
            PasswordLinks links,
            ApiTokens tokens,
            AccountHistory history,
            Typesetter typeset) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.links = links;
        this.tokens = tokens;
        this.history = history;
        this.typeset = typeset;
    }

    @Override
    public List<String> administratorOnly() {
        return List.of("accounts");
    }

    @Operation(summary = "api.route.account.token", security = @SecurityRequirement(name = "password"))
    @PostMapping("/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    ApiTokens.NewToken token(@RequestParam(required = false) @Nullable String label, HttpServletRequest request) {
        String[] credentials = basic(request);
        return tokens.issue(passwords.verify(credentials[0], credentials[1], request.getRemoteAddr()), label);
    }

    private static String[] basic(HttpServletRequest request) {
        Matcher header = Pattern.compile(
                        "(?i)Basic +((?:[A-Z0-9+/]{4}){0,200}(?:[A-Z0-9+/]{2}(?:==)?|[A-Z0-9+/]{3}=?)?)")
                .matcher(String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)));
        String pair =
                header.matches() ? new String(Base64.getDecoder().decode(header.group(1)), StandardCharsets.UTF_8) : "";
        if (!pair.contains(":")) {
            throw RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("credentials.basic"))
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Unification Tutor\", charset=\"UTF-8\"");
        }
        return pair.split(":", 2);
    }

    @Operation(summary = "api.route.account.tokens")
    @GetMapping("/tokens")
    List<ApiTokens.ApiToken> tokens(@AuthenticationPrincipal Account me) {
        return tokens.of(me);
    }

    @Operation(summary = "api.route.account.revoke")
    @DeleteMapping("/tokens/{token}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(@AuthenticationPrincipal Account me, @PathVariable String token) {
        tokens.revoke(me, token);
    }

    @Operation(summary = "api.route.account.me")
    @GetMapping("/me")
    Account me(@AuthenticationPrincipal Account me) {
        return me;
    }

    @Operation(summary = "api.route.account.password")
    @PutMapping("/me/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void password(@AuthenticationPrincipal Account me, @RequestBody PasswordChange change, HttpServletRequest request) {
        passwords.set(
                passwords.verify(
                        me.username(), RequestFields.required("current", change.current()), request.getRemoteAddr()),
                passwords.hash(change.password()));
    }

    @Operation(summary = "api.route.account.leave")
    @DeleteMapping("/me")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void leave(@AuthenticationPrincipal Account me) {
        accounts.delete(me.id());
    }

    @Operation(summary = "api.route.account.redeem")
    @SecurityRequirements
    @PostMapping("/passwords")
    Account redeem(@RequestBody PasswordLinkRequest given) {
        return links.redeem(
                RequestFields.required("code", given.code()), given.password(), given.username(), given.name());
    }

    @Operation(summary = "api.route.account.search")
    @GetMapping("/accounts")
    List<Account> search(@RequestParam(defaultValue = "") String search) {
        return accounts.search(search);
    }

    @Operation(summary = "api.route.account.create")
    @PostMapping("/accounts")
    @ResponseStatus(HttpStatus.CREATED)
    Account create(@AuthenticationPrincipal Account me, @RequestBody NewAccount given) {
        return accounts.create(
                given.username(),
                given.name(),
                "",
                Account.AccountRole.of(given.role()),
                given.password() == null ? null : passwords.hash(given.password()),
                AccountMaker.administrator(me));
    }

    @Operation(summary = "api.route.account.history")
    @GetMapping("/accounts/{account}/history")
    AccountHistoryReply accountHistory(@AuthenticationPrincipal Account me, @PathVariable String account) {
        Account found = accounts.get(account);
        return new AccountHistoryReply(
                typeset.text(history.origin(found)),
                typeset.texts(history.sharedPassword(found, me).stream().toList()));
    }

    @Operation(summary = "api.route.account.role")
    @PutMapping("/accounts/{account}/role")
    Account role(@PathVariable String account, @RequestBody RoleChange change) {
        return accounts.setRole(account, Account.AccountRole.of(change.role()));
    }

    @Operation(summary = "api.route.account.link")
    @PostMapping("/accounts/{account}/password-link")
    Invitation link(@AuthenticationPrincipal Account me, @PathVariable String account) {
        return links.issue(accounts.get(account), me, null);
    }

    @Operation(summary = "api.route.account.delete")
    @DeleteMapping("/accounts/{account}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String account) {
        accounts.delete(account);
    }
}
