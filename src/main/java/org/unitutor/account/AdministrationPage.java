package org.unitutor.account;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** The administrator's page: all accounts, and the backup. */
@Controller
@RequestMapping("/accounts")
class AdministrationPage {
    record ListedAccount(
            Account account, Message origin, @Nullable Message warning) {}

    private final Accounts accounts;
    private final PasswordLinks links;
    private final AccountHistory history;
    private final Database db;

    AdministrationPage(Accounts accounts, PasswordLinks links, AccountHistory history, Database db) {
        this.accounts = accounts;
        this.links = links;
        this.history = history;
        this.db = db;
    }

    @GetMapping
    ModelAndView show(@AuthenticationPrincipal Account me, @RequestParam(defaultValue = "") String search) {
        return new ModelAndView(
                "account/all",
                Map.of(
                        "accounts",
                        accounts.search(search).stream()
                                .map(account -> new ListedAccount(
                                        account,
                                        history.origin(account),
                                        history.sharedPassword(account, me).orElse(null)))
                                .toList(),
                        "search",
                        search,
                        "roles",
                        Account.AccountRole.values(),
                        "file",
                        db.isFile()));
    }

    @PostMapping
    ModelAndView act(@AuthenticationPrincipal Account me, @RequestParam Map<String, String> form) {
        Supplier<Account> account = () -> accounts.get(RequestFields.line("account", form.get("account"), 40));
        return Pages.attempt(
                () -> switch (form.getOrDefault("do", "")) {
                    case "create" ->
                        invite(
                                me,
                                accounts.create(
                                        form.get("username"),
                                        form.get("name"),
                                        "",
                                        Account.AccountRole.of(form.get("role")),
                                        null,
                                        AccountMaker.administrator(me)));
                    case "link" -> invite(me, account.get());
                    case "role" -> setRole(me, account.get(), Account.AccountRole.of(form.get("role")));
                    case "delete" -> {
                        if (!account.get()
                                .username()
                                .equalsIgnoreCase(
                                        form.getOrDefault("confirm", "").strip())) {
                            throw RefusalException.badField("confirm", Message.of("credentials.confirm-deletion"));
                        }
                        accounts.delete(account.get().id());
                        yield Pages.seeOther("/accounts?done=deleted");
                    }
                    default -> throw Pages.noSuchAction();
                },
                () -> show(me, ""),
                form);
    }

    private ModelAndView setRole(Account me, Account account, Account.AccountRole role) {
        accounts.setRole(account.id(), role);
        List<Message> warnings = role.compareTo(account.role()) > 0 ? history.afterPromotion(account, me) : List.of();
        return warnings.isEmpty()
                ? Pages.seeOther("/accounts?done=saved")
                : show(me, account.username()).addObject("warnings", warnings);
    }

    private ModelAndView invite(Account me, Account account) {
        return show(me, "").addObject("invitations", List.of(links.issue(account, me, null)));
    }

    @GetMapping("/backup")
    void backup(HttpServletResponse response) throws IOException {
        if (!db.isFile()) {
            throw RefusalException.conflict(Message.of("database.back-up-postgres"));
        }
        Path folder = Files.createTempDirectory("tutor-backup");
        try {
            Path copy = folder.resolve("tutor.db");
            db.copyTo(copy);
            response.setContentType("application/vnd.sqlite3");
            response.setContentLengthLong(Files.size(copy));
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"tutor.db\"");
            Files.copy(copy, response.getOutputStream());
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
