package org.unitutor.account;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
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
    private final Accounts accounts;
    private final PasswordLinks links;
    private final Database db;

    AdministrationPage(Accounts accounts, PasswordLinks links, Database db) {
        this.accounts = accounts;
        this.links = links;
        this.db = db;
    }

    @GetMapping
    ModelAndView show(@RequestParam(defaultValue = "") String search) {
        return new ModelAndView(
                "account/all",
                Map.of(
                        "accounts",
                        accounts.search(search),
                        "search",
                        search,
                        "roles",
                        Account.AccountRole.values(),
                        "file",
                        db.isFile()));
    }

    @PostMapping
    ModelAndView act(@RequestParam Map<String, String> form) {
        Supplier<Account> account = () -> accounts.get(RequestFields.line("account", form.get("account"), 40));
        return Pages.attempt(
                () -> switch (form.getOrDefault("do", "")) {
                    case "create" ->
                        invite(accounts.create(
                                form.get("username"),
                                form.get("name"),
                                "",
                                Account.AccountRole.of(form.get("role")),
                                null));
                    case "link" -> invite(account.get());
                    case "role" -> {
                        accounts.setRole(account.get().id(), Account.AccountRole.of(form.get("role")));
                        yield Pages.seeOther("/accounts?done=saved");
                    }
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
                () -> show(""),
                form);
    }

    private ModelAndView invite(Account account) {
        return show("").addObject("invitations", List.of(Invitation.of(account, links)));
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
