package org.unitutor.account;

import org.unitutor.web.Pages;

/** A password link, and whom to hand it to. It cannot be shown a second time. */
public record Invitation(String username, String name, String email, String link) {
    static Invitation of(Account account, String code) {
        return new Invitation(account.username(), account.name(), account.email(), Pages.link("/password/" + code));
    }

    /** The secret at the end of the link. */
    public String code() {
        return link.substring(link.lastIndexOf('/') + 1);
    }
}
