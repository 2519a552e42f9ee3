package org.unitutor.lti.launch;

import java.time.ZoneId;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.account.AccountMaker;
import org.unitutor.account.Accounts;
import org.unitutor.course.Courses;
import org.unitutor.course.MemberRoles;
import org.unitutor.course.Membership;
import org.unitutor.lti.platform.Platform;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;

/** Gives whoever launches an account, a course, and the role in that course that the platform says they have. */
@Service
class LaunchEnrolment {
    private final Database db;
    private final Accounts accounts;
    private final Courses courses;
    private final MemberRoles roles;

    LaunchEnrolment(Database db, Accounts accounts, Courses courses, MemberRoles roles) {
        this.db = db;
        this.accounts = accounts;
        this.courses = courses;
        this.roles = roles;
    }

    Membership membership(LaunchClaims launch) {
        return db.write(() -> {
            // A whole class may arrive at once, on several servers, and must end up in one course.
            db.lock("lti_platform", launch.platform().id());
            Account account = account(launch);
            String course = course(launch);
            roles.followPlatform(course, account, launch.role());
            return courses.membership(course, account);
        });
    }

    /** A person is an issuer and a subject. A name or an e-mail address never finds an account. */
    private Account account(LaunchClaims launch) {
        String issuer = launch.platform().issuer();
        String id = db.one(
                        String.class,
                        "SELECT account_id FROM lti_user WHERE issuer = ? AND subject = ?",
                        issuer,
                        launch.subject())
                .orElseGet(() -> {
                    Account made = accounts.create(
                            "lti-" + RandomKeys.id(),
                            null,
                            "",
                            Account.AccountRole.STUDENT,
                            null,
                            AccountMaker.PLATFORM);
                    db.update(
                            "INSERT INTO lti_user (issuer, subject, account_id) VALUES (?, ?, ?)",
                            issuer,
                            launch.subject(),
                            made.id());
                    return made.id();
                });
        db.update(
                "UPDATE account SET name = coalesce(nullif(?, ''), name), email = coalesce(nullif(?, ''), email) WHERE id = ?",
                launch.name(),
                launch.email(),
                id);
        return accounts.byId(id).orElseThrow();
    }

    private String course(LaunchClaims launch) {
        Platform platform = launch.platform();
        return db.one(
                        String.class,
                        "SELECT course_id FROM lti_context WHERE issuer = ? AND client_id = ? AND deployment = ? AND context = ?",
                        platform.issuer(),
                        platform.clientId(),
                        launch.deployment(),
                        launch.context())
                .orElseGet(() -> {
                    String zone = launch.custom("timezone");
                    String id = courses.create(
                                    launch.courseTitle(),
                                    ZoneId.getAvailableZoneIds().contains(zone) ? zone : null)
                            .id();
                    db.update(
                            "INSERT INTO lti_context (course_id, issuer, client_id, deployment, context) VALUES (?, ?, ?, ?, ?)",
                            id,
                            platform.issuer(),
                            platform.clientId(),
                            launch.deployment(),
                            launch.context());
                    return id;
                });
    }
}
