package org.unitutor.exercise.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unitutor.engine.display.Message;

/** Turns a file's bytes into text with plain line ends. */
public final class TextDecoder {
    private static final Map<String, String> MARKS = Map.of("fffe0000", "UTF-32LE", "0000feff", "UTF-32BE");

    private static final Pattern DAMAGED = Pattern.compile("\uFFFD");
    /** Western text has few accents in a row. Cyrillic, Greek or Chinese that is read as Western has little else. */
    private static final Pattern OTHER_CODE_PAGE = Pattern.compile("\uFFFD|[^\\x00-\\x7F\u00A0]{4}");

    private TextDecoder() {}

    public static String decode(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (List.of("504b0304", "d0cf11e0", "25504446", "7b5c7274").contains(start)) {
            throw InvalidFileException.at(1, Message.of("file.workbook"));
        }
        Charset charset = charset(start, bytes);
        try {
            return tidy(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notUnicode) {
            String lossy = tidy(new String(bytes, charset));
            // One Unicode letter shows that the rest was meant as Unicode too, and was damaged.
            boolean unicode = !charset.equals(StandardCharsets.UTF_8)
                    || lossy.chars().anyMatch(c -> c > 0x7f && c != 0xfffd)
                    || start.startsWith("efbbbf");
            String text = unicode ? lossy : tidy(new String(bytes, Charset.forName("windows-1252")));
            Matcher garbled = (unicode ? DAMAGED : OTHER_CODE_PAGE).matcher(text);
            if (garbled.find()) {
                throw InvalidFileException.at(lineOf(text, garbled.start()), Message.of("file.encoding"));
            }
            return text;
        }
    }

    /** UTF-16 without a mark shows in its zero bytes. */
    private static Charset charset(String start, byte[] bytes) {
        int[] zeros = IntStream.range(0, Math.min(bytes.length, 200))
                .filter(i -> bytes[i] == 0)
                .toArray();
        if (MARKS.containsKey(start)) {
            return Charset.forName(MARKS.get(start));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        return zeros.length < 3
                ? StandardCharsets.UTF_8
                : zeros[0] % 2 == 1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** For text that is decoded already, as from a form. */
    public static String tidy(String text) {
        String plain = text.replaceAll("\r*\n|\r", "\n").replaceAll("\uFEFF|\u001A\\s*+$", "");
        if (plain.indexOf('\0') >= 0) {
            throw InvalidFileException.at(lineOf(plain, plain.indexOf('\0')), Message.of("file.binary"));
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    static int lineOf(String text, int index) {
        return 1 + (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
    }

    /** Without the spaces round it, of any kind. */
    static String trim(String text) {
        return text.replace('\u00A0', ' ').replace("\u200B", "").strip();
    }
}
