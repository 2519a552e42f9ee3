package org.unitutor.course.results;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Marker;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.WorkReader;
import org.unitutor.web.Pages;

/** All of one student's work on a set, in one form with its marks, its overrides and the extension. */
@Controller
@RequestMapping("/courses/{course}/sets/{slug}/students/{account}")
class StudentWorkPage {
    private final ProblemSets sets;
    private final Members members;
    private final WorkReader works;
    private final CourseResults results;
    private final MarkingFormSaver saver;

    StudentWorkPage(
            ProblemSets sets, Members members, WorkReader works, CourseResults results, MarkingFormSaver saver) {
        this.sets = sets;
        this.members = members;
        this.works = works;
        this.results = results;
        this.saver = saver;
    }

    @GetMapping
    ModelAndView show(Marker marker, @PathVariable String slug, @PathVariable String account) {
        return page(
                marker,
                sets.published(marker.course(), slug),
                members.get(marker.course(), account),
                MarkingForm.blank());
    }

    private ModelAndView page(Marker marker, StoredSet set, Members.CourseMember student, MarkingForm form) {
        String id = student.id();
        SetWork setWork = works.ofSet(set, List.of(id));
        List<CourseResults.QuestionHistory> histories = results.work(set, setWork, id);
        List<StoredQuestion> questions =
                histories.stream().map(CourseResults.QuestionHistory::question).toList();
        return new ModelAndView(
                        "course/student", Map.of("set", set, "student", student, "form", form, "works", histories))
                .addObject("deadline", setWork.deadline(id))
                .addObject("total", setWork.total(questions, id))
                .addObject("points", StoredQuestion.points(questions))
                .addObject("editable", !marker.membership().account().id().equals(id))
                .addObject(
                        "extension",
                        MarkingFormSaver.fields(set, setWork.extension(id).orElse(Extensions.none(id))));
    }

    @PostMapping
    ModelAndView save(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String account,
            @RequestParam Map<String, String> sent) {
        StoredSet set = sets.published(marker.course(), slug);
        Members.CourseMember student = members.get(marker.course(), account);
        MarkingForm form = new MarkingForm(sent);
        if (!List.of("save", "extend", "override", "mark").contains(form.get("do"))) {
            throw Pages.noSuchAction();
        }
        saver.extension(marker, set, student.id(), form);
        saver.marks(marker, set, null, form);
        saver.overrides(marker, set, student.id(), form);
        return form.refused(() -> page(marker, set, student, form))
                .orElseGet(() -> Pages.seeOther(set.path() + "/students/" + student.id() + "?done=saved"));
    }
}
