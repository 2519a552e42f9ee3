package org.unitutor.course.exam;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.SetViews;
import org.unitutor.web.Pages;

/** The forms that start a set and release its marks. */
@Controller
@RequestMapping("/courses/{course}/sets/{slug}")
class ExamPages {
    private final ProblemSets sets;
    private final SetStarts starts;
    private final EarlyRelease release;
    private final SetViews views;

    ExamPages(ProblemSets sets, SetStarts starts, EarlyRelease release, SetViews views) {
        this.sets = sets;
        this.starts = starts;
        this.release = release;
        this.views = views;
    }

    @PostMapping("/start")
    ModelAndView start(Membership membership, @PathVariable String slug, @RequestParam(defaultValue = "") String code) {
        StoredSet set = sets.published(membership.course(), slug);
        return Pages.attempt(
                () -> {
                    starts.start(membership, set, code);
                    return Pages.seeOther(set.path());
                },
                () -> views.page(membership, set),
                Map.of("code", code));
    }

    @PostMapping("/release")
    ModelAndView release(
            Teacher teacher, @PathVariable String slug, @RequestParam(defaultValue = "true") boolean released) {
        StoredSet set = sets.published(teacher.course(), slug);
        release.set(set, released);
        return Pages.seeOther(set.path() + "?done=saved");
    }
}
