package org.unitutor.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.engine.tutor.Tutor;

/** The types in each release's {@code types.txt} keep their names, packages and public members. They may gain members. */
class ReleasedTypesTest {
    private static final String LIBRARY = """
            package org.unitutor.example;
            import java.util.*;
            public class Library implements Cloneable {
                public static final int MOST = 1;
                public Library(int size) {}
                public List<String> names(Set<Integer> ids) { return null; }
                public static <T extends Number> void add(T item, int... more) {}
                public enum Colour { RED, GREEN }
                public record Span(int from, int to) {}
                public interface Pen { void draw(); default void lift() {} }
                private void hidden() {}
            }
            """;

    private static Surface released;

    @TempDir
    Path folder;

    @BeforeAll
    static void releaseTheLibrary(@TempDir Path first) throws IOException {
        try (URLClassLoader loader = compile(LIBRARY, first)) {
            Surface.of(List.of("org.unitutor.example.Library"), loader).write(first.resolve("types.txt"));
        }
        released = Surface.read(first.resolve("types.txt"));
    }

    @ParameterizedTest
    @MethodSource("org.unitutor.release.ReleaseIT#releases")
    void theReleasedTypesHaveLostNothing(Path release) throws IOException {
        Surface surface = Surface.read(release.resolve("types.txt"));
        assertThat(surface.types()).containsKey(Tutor.class.getName());
        assertThat(surface.breaksIn(Tutor.class.getClassLoader())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unitutor.example      | unitutor.moved              | Library is gone
            public class          | class                       | lost: is public class
            public class          | public final class          | lost: open to subtypes
            implements Cloneable  | ''                          | lost: extends java.lang.Cloneable
            int MOST              | long MOST                   | lost: public static final int MOST
            (int size)            | ()                          | lost: public new(int)
            (int size)            | (int size) throws Exception | lost: public new(int)
            public List           | List                        | names(
            public List           | public final List           | names(
            names(                | titles(                     | names(
            List<String>          | List<Object>                | java.util.List<java.lang.String> names(
            Set<Integer>          | Set<Long>                   | names(java.util.Set<java.lang.Integer>)
            static <T             | <T                          | lost: public static void add
            T extends Number      | T extends Number & Runnable | add<T extends java.lang.Number>
            int...                | int[]                       | (T, int...)
            RED, GREEN            | RED                         | Library$Colour GREEN
            record Span           | record Range                | Library$Span is gone
            int from, int to      | int to, int from            | new(int, int) of from, to
            void draw();          | void draw(); void erase();  | now says: subtypes must implement erase()
            default void lift() {} | void lift();               | now says: subtypes must implement lift()
            interface Pen         | interface Pen extends Runnable | now says: subtypes must implement run()
            """)
    void eachKindOfBreakIsNoticed(String before, String after, String complaint) throws IOException {
        assertThat(breaksIn(LIBRARY.replace(before, after))).anyMatch(found -> found.contains(complaint));
    }

    @Test
    void anAdditionIsNoBreak() throws IOException {
        assertThat(breaksIn(LIBRARY.replace("private void hidden() {}", "public class More {} public void more() {}")
                        .replace("Cloneable", "Cloneable, RandomAccess")
                        .replace("RED, GREEN", "RED, GREEN, BLUE")
                        .replace("void draw();", "default void draw() {} default void erase() {}")
                        .replace(
                                "int to) {}",
                                "int to, int by) { public Span(int from, int to) { this(from, to, 1); } }")))
                .isEmpty();
    }

    private List<String> breaksIn(String source) throws IOException {
        try (URLClassLoader loader = compile(source, folder)) {
            return released.breaksIn(loader);
        }
    }

    private static URLClassLoader compile(String source, Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("Library.java"), source).toString();
        String classes = folder.toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-parameters", "-proc:none", "-cp", classes, "-d", classes, file))
                .as(source)
                .isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    }
}
