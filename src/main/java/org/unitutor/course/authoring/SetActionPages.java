package org.unitutor.course.authoring;

import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Courses;
import org.unitutor.course.Teacher;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** What the editor offers for a set as a whole, and the page that follows a change to questions that have answers. */
@Controller
@RequestMapping("/courses/{course}/sets/{slug}")
class SetActionPages {
    private final ProblemSets sets;
    private final SetDrafts drafts;
    private final SetRemovals removals;
    private final Courses courses;
    private final EditorPage editor;

    SetActionPages(ProblemSets sets, SetDrafts drafts, SetRemovals removals, Courses courses, EditorPage editor) {
        this.sets = sets;
        this.drafts = drafts;
        this.removals = removals;
        this.courses = courses;
        this.editor = editor;
    }

    /** Offers the regrade of the questions with these ids. */
    @GetMapping("/published")
    ModelAndView published(
            Teacher teacher, @PathVariable String slug, @RequestParam(defaultValue = "") List<String> changed) {
        StoredSet set = sets.published(teacher.course(), slug);
        return new ModelAndView("course/published", "set", set)
                .addObject(
                        "changed",
                        sets.questions(set).stream()
                                .filter(question -> changed.contains(question.name()))
                                .toList());
    }

    @GetMapping("/file")
    ResponseEntity<byte[]> export(Teacher teacher, @PathVariable String slug) {
        return drafts.export(teacher, slug);
    }

    @PostMapping("/copy")
    ModelAndView copy(Teacher teacher, @PathVariable String slug, @RequestParam String to) {
        StoredSet copy = drafts.copy(
                teacher,
                slug,
                Courses.teacher(courses.membership(RequestFields.line("to", to, 40), teacher.account())));
        return Pages.seeOther(copy.path() + "/edit?done=copied");
    }

    @PostMapping("/discard")
    ModelAndView discard(Teacher teacher, @PathVariable String slug) {
        return Pages.seeOther(
                removals.discardDraft(teacher, slug)
                        ? EditorPage.editor(teacher, slug) + "?done=discarded"
                        : teacher.course().path() + "?done=deleted");
    }

    @PostMapping("/unpublish")
    ModelAndView unpublish(Teacher teacher, @PathVariable String slug) {
        removals.unpublish(teacher, slug);
        return Pages.seeOther(EditorPage.editor(teacher, slug) + "?done=unpublished");
    }

    @PostMapping("/delete")
    ModelAndView delete(Teacher teacher, @PathVariable String slug) {
        return Pages.attempt(
                () -> {
                    removals.delete(teacher, slug);
                    return Pages.seeOther(teacher.course().path() + "?done=deleted");
                },
                () -> editor.edit(teacher, slug, false, false),
                Map.of());
    }
}
