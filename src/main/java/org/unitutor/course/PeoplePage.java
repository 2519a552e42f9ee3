package org.unitutor.course;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.account.Invitation;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.RosterFile;
import org.unitutor.exercise.file.TextDecoder;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** The instructors' page for a course's members and settings. */
@Controller
@RequestMapping("/courses/{course}/people")
class PeoplePage {
    private final Courses courses;
    private final Members members;
    private final MemberRoles roles;
    private final Rosters rosters;
    private final StudentLinks links;
    private final CourseFiles courseFiles;

    PeoplePage(
            Courses courses,
            Members members,
            MemberRoles roles,
            Rosters rosters,
            StudentLinks links,
            CourseFiles courseFiles) {
        this.courses = courses;
        this.members = members;
        this.roles = roles;
        this.rosters = rosters;
        this.links = links;
        this.courseFiles = courseFiles;
    }

    @GetMapping
    ModelAndView show(
            Teacher teacher,
            @RequestParam(defaultValue = "") String search,
            @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView(
                        "course/people", "memberPage", MemberPage.of(members.of(teacher.course()), search, page))
                .addObject("roles", CourseRole.values())
                .addObject(
                        "withoutPassword",
                        links.withoutPassword(teacher.course()).size());
    }

    private ModelAndView show(Teacher teacher) {
        return show(teacher, "", 1);
    }

    @PostMapping
    ModelAndView act(Teacher teacher, @RequestParam Map<String, String> form) {
        Supplier<String> account = () -> RequestFields.line("account", form.get("account"), 40);
        return Pages.attempt(
                () -> switch (form.getOrDefault("do", "")) {
                    case "link" -> show(teacher).addObject("invitations", List.of(links.issue(teacher, account.get())));
                    case "links" -> show(teacher).addObject("invitations", links.issueMissing(teacher));
                    case "instructor" -> appointed(teacher, roles.addInstructor(teacher, form.get("username")));
                    case "assistant" -> appointed(teacher, roles.addAssistant(teacher, form.get("username")));
                    case "role" ->
                        appointed(teacher, roles.change(teacher, account.get(), CourseRole.of(form.get("role"))));
                    case "remove" -> {
                        roles.remove(teacher, account.get());
                        yield saved(teacher);
                    }
                    case "settings" -> {
                        courses.change(
                                teacher, form.get("title"), form.get("timeZone"), form.containsKey("newJoinCode"));
                        yield saved(teacher);
                    }
                    default -> throw Pages.noSuchAction();
                },
                () -> show(teacher),
                form);
    }

    private ModelAndView appointed(Teacher teacher, MemberRoles.Appointment made) {
        return made.warnings().isEmpty() ? saved(teacher) : show(teacher).addObject("warnings", made.warnings());
    }

    /** Someone who has just stepped down can no longer see this page. */
    private ModelAndView saved(Teacher teacher) {
        boolean teaches = courses.find(teacher.course().id(), teacher.account())
                .filter(Membership::teaches)
                .isPresent();
        return Pages.seeOther((teaches ? teacher.course().path() + "/people" : "/courses") + "?done=saved");
    }

    /**
     * A refused roster comes back as text, to be corrected there. One that names existing accounts comes back with a
     * question, whose form has the ids of the accounts that it {@code asked} about and of those to {@code enrol}.
     */
    @PostMapping("/roster")
    ModelAndView roster(
            Teacher teacher,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "") String text,
            @RequestParam(defaultValue = "") Set<String> asked,
            @RequestParam(defaultValue = "") Set<String> enrol,
            @RequestParam(defaultValue = "false") boolean back)
            throws IOException {
        if (back) {
            return show(teacher).addObject("roster", text);
        }
        String roster = text;
        try {
            roster = file == null || file.isEmpty() ? TextDecoder.tidy(text) : TextDecoder.decode(file.getBytes());
            Collection<RosterFile.RosterEntry> people = rosters.read(roster);
            List<Rosters.ExistingAccount> existing = rosters.existing(teacher.course(), people);
            List<String> ids =
                    existing.stream().map(each -> each.account().id()).toList();
            if (!asked.containsAll(ids)) {
                return new ModelAndView(
                        "course/roster",
                        Map.of(
                                "roster",
                                roster,
                                "existing",
                                existing,
                                "asked",
                                String.join(",", ids),
                                "declined",
                                asked.stream().filter(id -> !enrol.contains(id)).collect(Collectors.toSet()),
                                "others",
                                people.size() - existing.size()));
            }
            Rosters.RosterImport imported = rosters.enrol(teacher, people, account -> enrol.contains(account.id()));
            return show(teacher).addObject("imported", imported).addObject("invitations", imported.invitations());
        } catch (InvalidFileException faulty) {
            ModelAndView again = show(teacher)
                    .addObject("faults", courseFiles.items(faulty.faults()))
                    .addObject("roster", roster);
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        }
    }

    @PostMapping("/password-links.csv")
    ResponseEntity<byte[]> download(Teacher teacher, @RequestParam(defaultValue = "") String codes) {
        List<Invitation> invitations = links.shown(teacher.course(), codes);
        if (invitations.isEmpty()) {
            throw RefusalException.notFound(Message.of("members.links-spent"));
        }
        return StudentLinks.file(invitations);
    }
}
