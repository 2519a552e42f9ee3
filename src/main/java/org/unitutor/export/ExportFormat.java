package org.unitutor.export;

import org.unitutor.render.Typesetter;

/** The formats that a document can be had in. */
public enum ExportFormat {
    LATEX("tex", "application/x-tex"),
    MARKDOWN("md", "text/markdown"),
    SVG("svg", "image/svg+xml");

    private final String extension;
    private final String type;

    ExportFormat(String extension, String type) {
        this.extension = extension;
        this.type = type;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return type;
    }

    public String write(Document document, Typesetter typeset) {
        return switch (this) {
            case LATEX -> new LatexWriter(typeset).write(document);
            case MARKDOWN -> new MarkdownWriter(typeset).write(document);
            case SVG -> new SvgWriter(typeset).write(document);
        };
    }
}
