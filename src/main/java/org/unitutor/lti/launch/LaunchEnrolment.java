package org.unitutor.lti.launch;

import java.time.ZoneId;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.account.Accounts;
import org.unitutor.course.Courses;
import org.unitutor.course.Membership;
import org.unitutor.lti.platform.Platform;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;

/** Gives whoever launches an account, a course, and the part in it that the platform says they have. */
@Service
class LaunchEnrolment {
    private final Database db;
    private final Accounts accounts;
    private final Courses courses;

    LaunchEnrolment(Database db, Accounts accounts, Courses courses) {
        this.db = db;
        this.accounts = accounts;
        this.courses = courses;
    }

    Membership membership(LaunchClaims launch) {
        return db.write(() -> {
            // A whole class may arrive at once, on several servers, and must end up in one course.
            db.lock("lti_platform", launch.platform().id());
            Account account = account(launch);
            String course = course(launch);
            Optional<Boolean> taught = db.one(
                    Boolean.class,
                    "SELECT teaches FROM enrolment WHERE course_id = ? AND account_id = ?",
                    course,
                    account.id());
            db.update(
                    "INSERT INTO enrolment (course_id, account_id, teaches, vouched) VALUES (?, ?, ?, ?) ON CONFLICT (course_id, account_id) DO UPDATE SET teaches = excluded.teaches, assists = FALSE",
                    course,
                    account.id(),
                    launch.teaches(),
                    false);
            if (launch.teaches()) {
                db.update("UPDATE account SET role = 'INSTRUCTOR' WHERE id = ? AND role = 'STUDENT'", account.id());
            } else if (taught.orElse(false)) {
                db.update(
                        "UPDATE account SET role = 'STUDENT' WHERE id = ? AND role = 'INSTRUCTOR' AND NOT EXISTS (SELECT 1 FROM enrolment WHERE account_id = account.id AND teaches)",
                        account.id());
            }
            if (!launch.teaches() && taught.orElse(true)) {
                // Any work of theirs may have been regraded while they were no student here.
                courses.scoresChanged(course, account.id());
            }
            return courses.membership(course, accounts.byId(account.id()).orElseThrow());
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
                    Account made =
                            accounts.create("lti-" + RandomKeys.id(), null, "", Account.AccountRole.STUDENT, null);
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
