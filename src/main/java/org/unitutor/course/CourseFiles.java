package org.unitutor.course;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.unitutor.exercise.file.FileFault;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.TextDecoder;
import org.unitutor.render.Decimals;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;
import org.unitutor.web.error.AlternativeReply;
import org.unitutor.web.error.ErrorDocument;
import org.unitutor.web.error.RefusalException;

/** Files on their way in and out. */
@Component
public final class CourseFiles {
    private static final int FAULTS_LISTED = 500;

    private final Typesetter typeset;

    CourseFiles(Typesetter typeset) {
        this.typeset = typeset;
    }

    /** Works on the body as text, whatever type it claims to be. A faulty file is a 422 that lists its faults. */
    public <T> T body(HttpServletRequest request, Function<String, T> work) throws IOException {
        try {
            return work.apply(TextDecoder.decode(request.getInputStream().readAllBytes()));
        } catch (InvalidFileException faulty) {
            throw RefusalException.faultyFile(items(faulty.faults()));
        }
    }

    public List<ErrorDocument.FileFaultReply> items(List<FileFault> faults) {
        return faults.stream()
                .limit(FAULTS_LISTED)
                .map(fault -> new ErrorDocument.FileFaultReply(
                        fault.line(),
                        fault.question(),
                        fault.key(),
                        typeset.text(fault.message()),
                        AlternativeReply.ifAny(fault.alternatives(), typeset)))
                .toList();
    }

    /** A CSV file that Excel opens as UTF-8, and in which no text is taken for a formula. */
    public static ResponseEntity<byte[]> csv(String name, List<? extends List<?>> rows) {
        String text = rows.stream()
                .map(row -> CSVFormat.EXCEL.format(
                                row.stream().map(CourseFiles::cell).toArray()) + "\r\n")
                .collect(Collectors.joining("", "\uFEFF", ""));
        return Pages.download(name, "text/csv;charset=UTF-8", text.getBytes(StandardCharsets.UTF_8));
    }

    /** Some spreadsheets split at semicolons, so a formula's sign is also disarmed after one. */
    private static Object cell(Object value) {
        if (value instanceof Double number) {
            return Decimals.format(number);
        }
        return value.toString().replaceAll("(^|;)(?=[\\s\"]*+[=+\\-@＝＋－＠])", "$1'");
    }
}
