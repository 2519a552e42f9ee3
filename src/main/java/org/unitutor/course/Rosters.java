package org.unitutor.course;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.account.AccountHistory;
import org.unitutor.account.AccountMaker;
import org.unitutor.account.Accounts;
import org.unitutor.account.Invitation;
import org.unitutor.account.PasswordLinks;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.file.FileFault;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.RosterFile;
import org.unitutor.storage.Database;
import org.unitutor.web.Settings;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Enrols the people on a class list, and makes the accounts that they lack. */
@Service
final class Rosters {
    /** An account that a roster names, which exists already and is not in the course. It may be someone else's. */
    record ExistingAccount(Account account, String rosterName, Message origin) {
        Message warning() {
            return Message.of("roster.existed", account.username(), origin);
        }
    }

    /** {@code invitations} are for the accounts that the roster made. */
    record RosterImport(
            int enrolled,
            int already,
            List<Invitation> invitations,
            List<ExistingAccount> existing,
            List<String> leftOut) {}

    private final Database db;
    private final Courses courses;
    private final StoredEnrolments enrolments;
    private final Accounts accounts;
    private final AccountHistory history;
    private final PasswordLinks links;
    private final int mostRows;

    Rosters(
            Database db,
            Courses courses,
            StoredEnrolments enrolments,
            Accounts accounts,
            AccountHistory history,
            PasswordLinks links,
            Settings settings) {
        this.db = db;
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
        this.history = history;
        this.links = links;
        mostRows = settings.limits().rosterRows();
    }

    Collection<RosterFile.RosterEntry> read(String text) {
        return checked(RosterFile.read(text, mostRows));
    }

    List<ExistingAccount> existing(Course course, Collection<RosterFile.RosterEntry> people) {
        return people.stream()
                .flatMap(person -> accounts
                        .byUsername(person.username())
                        .filter(account -> !isMember(course, account))
                        .map(account -> describe(account, person))
                        .stream())
                .toList();
    }

    private boolean isMember(Course course, Account account) {
        return enrolments.role(course.id(), account.id()).isPresent();
    }

    private ExistingAccount describe(Account account, RosterFile.RosterEntry person) {
        return new ExistingAccount(account, person.name(), history.origin(account));
    }

    /** Enrols everyone but the existing accounts that are not {@code wanted}. If that fails, nobody is enrolled. */
    RosterImport enrol(Teacher teacher, Collection<RosterFile.RosterEntry> people, Predicate<Account> wanted) {
        Course course = teacher.course();
        return db.write(() -> {
            List<Invitation> invitations = new ArrayList<>();
            List<ExistingAccount> existing = new ArrayList<>();
            List<String> leftOut = new ArrayList<>();
            for (RosterFile.RosterEntry person : people) {
                Account known = accounts.byUsername(person.username()).orElse(null);
                if (known == null) {
                    invitations.add(invite(teacher, person));
                } else if (!wanted.test(known) && !isMember(course, known)) {
                    leftOut.add(known.username());
                } else if (courses.enrol(course, known, false, false)) {
                    existing.add(describe(known, person));
                }
            }
            int enrolled = invitations.size() + existing.size();
            return new RosterImport(
                    enrolled, people.size() - enrolled - leftOut.size(), invitations, existing, leftOut);
        });
    }

    private Invitation invite(Teacher teacher, RosterFile.RosterEntry person) {
        Account account = accounts.create(
                person.username(),
                person.name(),
                person.email(),
                Account.AccountRole.STUDENT,
                null,
                AccountMaker.roster(teacher.account()));
        courses.enrol(teacher.course(), account, false, true);
        return links.issue(account, teacher.account(), teacher.course().id());
    }

    private static Collection<RosterFile.RosterEntry> checked(List<RosterFile.RosterEntry> rows) {
        Map<String, RosterFile.RosterEntry> people = new LinkedHashMap<>();
        List<FileFault> faults = new ArrayList<>();
        for (RosterFile.RosterEntry person : rows) {
            try {
                RosterFile.RosterEntry earlier = people.putIfAbsent(Accounts.username(person.username()), person);
                Map.of("name", person.name(), "email", person.email())
                        .forEach((field, text) -> RequestFields.line(field, text.isEmpty() ? field : text, 200));
                if (!person.email().isEmpty() && !person.email().contains("@")) {
                    faults.add(FileFault.at(person.line(), Message.of("members.bad-email", person.email())));
                }
                if (earlier != null && !earlier.name().equals(person.name())) {
                    faults.add(FileFault.at(person.line(), Message.of("members.same-username", earlier.line())));
                }
            } catch (RefusalException refusal) {
                faults.add(FileFault.at(person.line(), refusal.reason()));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidFileException(faults);
        }
        return people.values();
    }
}
