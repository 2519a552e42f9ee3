package org.unitutor.solver;

import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.export.Document;
import org.unitutor.export.DocumentBuilder;
import org.unitutor.export.ExportFormat;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.form.RequestFields;

/** A trace as a file, for the pages' download buttons. */
@Controller
class ExportPages {

    private final Tutor tutor;
    private final Typesetter typeset;

    ExportPages(Tutor tutor, Typesetter typeset) {
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
        this.typeset = typeset;
    }

    /** With moves, the trace is the student's own. */
    @RequestMapping(
            path = "/export",
            method = {RequestMethod.GET, RequestMethod.POST})
    ResponseEntity<byte[]> export(ProblemForm form, @RequestParam MultiValueMap<String, String> given) {
        StudentResponse fields = new StudentResponse(given);
        ExportFormat format =
                RequestFields.oneOf("format", fields.text("format"), List.of(ExportFormat.values()), Ids::of);
        Query query = form.query();
        List<MoveText> moves = MoveEncoding.moves(fields);
        Reply<Document> document = moves.isEmpty()
                ? tutor.solve(query, true, SolveApi.DEFAULT_LIMIT)
                        .map(result -> DocumentBuilder.trace(
                                result,
                                tutor.prove(query, fields.text("unifier")).done()))
                : tutor.derive(query, moves, false).map(DocumentBuilder::trace);
        return Pages.download("trace", document.orThrow(RefusalException::unreadable), format, typeset);
    }
}
