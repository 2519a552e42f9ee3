package org.unitutor.account;

import org.unitutor.web.Pages;

/** A password link, and whom to hand it to. It cannot be shown a second time. */
public record Invitation(String username, String name, String link) {
    public static Invitation of(Account account, PasswordLinks links) {
        return new Invitation(account.username(), account.name(), Pages.link(links.issue(account)));
    }
}
