package org.unitutor.account;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Settings;
import org.unitutor.web.error.RefusalException;

/** There is no default password. The first administrator comes from the settings, or from a link in the log. */
@Component
@DependsOnDatabaseInitialization
class FirstAdministratorSetup {
    private static final Logger LOG = LoggerFactory.getLogger(FirstAdministratorSetup.class);

    private final Accounts accounts;
    private final PasswordLinks links;

    FirstAdministratorSetup(
            Accounts accounts, Passwords passwords, PasswordLinks links, Settings settings, Typesetter typeset) {
        this.accounts = accounts;
        this.links = links;
        if (settings.adminUser().isBlank() != settings.adminPassword().isEmpty()) {
            throw new IllegalArgumentException(typeset.text(Message.of("credentials.half-an-administrator")));
        }
        if (!settings.adminUser().isBlank() && isNew(settings.adminUser(), typeset)) {
            try {
                accounts.create(
                        settings.adminUser(),
                        null,
                        "",
                        Account.AccountRole.ADMINISTRATOR,
                        passwords.encode(settings.adminPassword()),
                        AccountMaker.SETUP);
            } catch (RefusalException taken) {
                LOG.info("Another server has just made the first administrator");
            }
        }
    }

    private boolean isNew(String username, Typesetter typeset) {
        try {
            return accounts.byUsername(username).isEmpty();
        } catch (RefusalException malformed) {
            throw new IllegalArgumentException(typeset.text(malformed.reason()), malformed);
        }
    }

    @EventListener
    void announce(WebServerInitializedEvent started) {
        if (accounts.administrators().isEmpty()) {
            LOG.warn(
                    "\n\n  To run courses, make the first administrator at\n  http://localhost:{}{}\n",
                    started.getWebServer().getPort(),
                    links.issueForSetup());
        }
    }
}
