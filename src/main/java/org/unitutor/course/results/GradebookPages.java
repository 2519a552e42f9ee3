package org.unitutor.course.results;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Marker;
import org.unitutor.course.MemberPage;
import org.unitutor.course.Members;

/** The gradebook's page, and its files. */
@Controller
@RequestMapping("/courses/{course}")
class GradebookPages {
    private final CourseResults results;

    GradebookPages(CourseResults results) {
        this.results = results;
    }

    /** A column a set, or for one set a column a question. The order and the averages are those of the whole class. */
    @GetMapping("/gradebook")
    ModelAndView gradebook(
            Marker marker,
            @RequestParam(required = false) @Nullable String set,
            @RequestParam(defaultValue = "username") String sort,
            @RequestParam(defaultValue = "") String search,
            @RequestParam(defaultValue = "1") int page) {
        Gradebook book = results.gradebook(marker.course()).sorted(sort);
        Map<String, Members.CourseMember> students = results.students(marker.course()).stream()
                .collect(Collectors.toMap(Members.CourseMember::id, student -> student));
        MemberPage memberPage = MemberPage.of(
                book.students().stream()
                        .flatMap(row -> Stream.ofNullable(students.get(row.id())))
                        .toList(),
                search,
                page);
        Set<String> shown =
                memberPage.shown().stream().map(Members.CourseMember::id).collect(Collectors.toSet());
        return new ModelAndView("course/gradebook", Map.of("book", book, "memberPage", memberPage, "sort", sort))
                .addObject(
                        "rows",
                        book.students().stream()
                                .filter(row -> shown.contains(row.id()))
                                .toList())
                .addObject(
                        "only",
                        book.sets().stream()
                                .filter(column -> column.slug().equals(set))
                                .findFirst()
                                .orElse(null));
    }

    @GetMapping("/gradebook.csv")
    ResponseEntity<byte[]> csv(Marker marker, @RequestParam(defaultValue = "csv") String format) {
        return GradebookFile.named(format).of(results.gradebook(marker.course()));
    }
}
