package org.unitutor.export;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.unitutor.engine.report.Ids;
import org.unitutor.web.Fields;
import org.unitutor.web.Pages;
import org.unitutor.web.Typesetter;

/** The formats that a document can be had in. */
public enum Format {
    LATEX("tex", "application/x-tex"),
    MARKDOWN("md", "text/markdown"),
    SVG("svg", "image/svg+xml");

    private final String extension;
    private final String type;

    Format(String extension, String type) {
        this.extension = extension;
        this.type = type;
    }

    public static Format named(String id) {
        return Fields.oneOf("format", id, List.of(values()), Ids::of);
    }

    /** Empty for {@code json}. */
    public static Optional<Format> orJson(String id) {
        List<String> ids = Stream.concat(
                        Stream.of("json"), Arrays.stream(values()).map(Ids::of))
                .toList();
        return Fields.oneOf("format", id, ids, same -> same).equals("json") ? Optional.empty() : Optional.of(named(id));
    }

    public String write(Document document, Typesetter typeset) {
        return switch (this) {
            case LATEX -> new LatexWriter(typeset).write(document);
            case MARKDOWN -> new MarkdownWriter(typeset).write(document);
            case SVG -> new SvgWriter(typeset).write(document);
        };
    }

    public ResponseEntity<byte[]> download(String name, Document document, Typesetter typeset) {
        return Pages.download(
                name + "." + extension,
                type + ";charset=UTF-8",
                write(document, typeset).getBytes(StandardCharsets.UTF_8));
    }
}
