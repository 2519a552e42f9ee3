package org.unitutor.account;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** One's own account: password, tokens, signing out and leaving. */
@Controller
@RequestMapping("/account")
class AccountPage {
    private final Accounts accounts;
    private final Passwords passwords;
    private final ApiTokens tokens;

    AccountPage(Accounts accounts, Passwords passwords, ApiTokens tokens) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    @GetMapping
    ModelAndView show(@AuthenticationPrincipal Account me) {
        return new ModelAndView("account/own", "tokens", tokens.of(me));
    }

    @PostMapping
    ModelAndView act(
            @AuthenticationPrincipal Account me, @RequestParam Map<String, String> form, HttpServletRequest request) {
        Runnable confirm =
                () -> passwords.verify(me.username(), form.getOrDefault("current", ""), request.getRemoteAddr());
        return Pages.attempt(
                () -> switch (form.getOrDefault("do", "")) {
                    case "token" -> {
                        ApiTokens.NewToken token = tokens.issue(me, form.get("label"));
                        yield show(me).addObject("secret", token.token());
                    }
                    case "revoke" -> {
                        tokens.revoke(me, RequestFields.line("token", form.get("token"), 40));
                        yield Pages.seeOther("/account?done=revoked");
                    }
                    case "password" -> {
                        confirm.run();
                        passwords.set(me, passwords.hash(form.get("password")));
                        SignInSessions.signIn(me, request);
                        yield Pages.seeOther("/account?done=password");
                    }
                    case "delete" -> {
                        confirm.run();
                        accounts.delete(me.id());
                        SignInSessions.signOut(request);
                        yield Pages.seeOther("/sign-in?done=deleted");
                    }
                    case "sign-out" -> {
                        SignInSessions.signOut(request);
                        yield Pages.seeOther("/sign-in?done=signed-out");
                    }
                    default -> throw Pages.noSuchAction();
                },
                () -> show(me),
                form);
    }
}
