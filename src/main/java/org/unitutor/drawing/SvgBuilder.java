package org.unitutor.drawing;

/** Writes SVG elements. Every text and attribute value is escaped. */
public final class SvgBuilder {

    public static final String INK = "#1e2126";
    public static final String SOFT = "#585d66";
    public static final String ACCENT = "#1f4e8c";
    public static final String GOOD = "#17633a";
    public static final String BAD = "#a3271a";
    public static final String FONT = "Cambria, 'Times New Roman', 'DejaVu Serif', serif";

    private final StringBuilder out = new StringBuilder();

    /** The attributes come as names and values in turn. One whose value is the empty string is left out. */
    public SvgBuilder open(String name, Object... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double number ? number(number) : attributes[i + 1].toString();
            if (!value.isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                text(value);
                out.append('"');
            }
        }
        out.append('>');
        return this;
    }

    public SvgBuilder close(String name) {
        out.append("</").append(name).append('>');
        return this;
    }

    public SvgBuilder shape(String name, Object... attributes) {
        open(name, attributes);
        out.insert(out.length() - 1, '/');
        return this;
    }

    /** A character that XML does not allow becomes U+FFFD. */
    public SvgBuilder text(String text) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default ->
                    out.appendCodePoint(
                            c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
            }
        });
        return this;
    }

    public SvgBuilder include(SvgBuilder other) {
        out.append(other.out);
        return this;
    }

    static String number(double value) {
        return Math.rint(value) == value ? Long.toString((long) value) : Double.toString(Math.round(value * 10) / 10.0);
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
