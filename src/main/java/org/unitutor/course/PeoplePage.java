package org.unitutor.course;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.TextDecoder;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** The instructors' page for a course's members and settings. */
@Controller
@RequestMapping("/courses/{course}/people")
class PeoplePage {
    private final Courses courses;
    private final Members members;
    private final CourseFiles courseFiles;

    PeoplePage(Courses courses, Members members, CourseFiles courseFiles) {
        this.courses = courses;
        this.members = members;
        this.courseFiles = courseFiles;
    }

    @GetMapping
    ModelAndView show(
            Teacher teacher,
            @RequestParam(defaultValue = "") String search,
            @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView(
                "course/people", "memberPage", MemberPage.of(members.of(teacher.course()), search, page));
    }

    private ModelAndView show(Teacher teacher) {
        return show(teacher, "", 1);
    }

    @PostMapping
    ModelAndView act(Teacher teacher, @RequestParam Map<String, String> form) {
        return Pages.attempt(
                () -> {
                    switch (form.getOrDefault("do", "")) {
                        case "link" -> {
                            return show(teacher)
                                    .addObject(
                                            "invitations",
                                            List.of(members.passwordLink(
                                                    teacher, RequestFields.line("account", form.get("account"), 40))));
                        }
                        case "remove" ->
                            members.remove(teacher, RequestFields.line("account", form.get("account"), 40));
                        case "instructor" -> members.addInstructor(teacher, form.get("username"));
                        case "settings" ->
                            courses.change(
                                    teacher, form.get("title"), form.get("timeZone"), form.containsKey("newJoinCode"));
                        default -> throw Pages.noSuchAction();
                    }
                    return Pages.seeOther(teacher.course().path() + "/people?done=saved");
                },
                () -> show(teacher),
                form);
    }

    /** A refused roster comes back as text, to be corrected there. */
    @PostMapping("/roster")
    ModelAndView roster(
            Teacher teacher,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "") String text)
            throws IOException {
        String roster = text;
        try {
            roster = file == null || file.isEmpty() ? TextDecoder.tidy(text) : TextDecoder.decode(file.getBytes());
            Members.RosterImport imported = members.importRoster(teacher, roster);
            return show(teacher).addObject("imported", imported).addObject("invitations", imported.invitations());
        } catch (InvalidFileException faulty) {
            ModelAndView again = show(teacher)
                    .addObject("faults", courseFiles.items(faulty.faults()))
                    .addObject("roster", roster);
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        }
    }
}
