package org.unitutor.messages;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;

/** Java files as the compiler sees them. */
record JavaSource(Trees trees, List<CompilationUnitTree> files) {
    /** All of {@code src/main/java}. To {@code resolve} its names takes several times as long as to parse it. */
    static JavaSource main(boolean resolve) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("src/main/java"))) {
            return read(paths.filter(path -> path.toString().endsWith(".java")).toList(), resolve);
        }
    }

    /** One class with these members, which can use {@code Message} and {@code Ids}. */
    static JavaSource sample(Path folder, String members) throws IOException {
        String imports = Stream.of(Message.class, Ids.class)
                .map(type -> "import " + type.getName() + ";")
                .collect(Collectors.joining());
        Path message = Path.of("src/main/java", Message.class.getName().replace('.', '/') + ".java");
        return read(
                List.of(
                        message,
                        Files.writeString(folder.resolve("Sample.java"), imports + "class Sample {" + members + "}")),
                true);
    }

    private static JavaSource read(List<Path> paths, boolean resolve) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavacTask task = (JavacTask) compiler.getTask(
                null,
                null,
                null,
                List.of("-proc:none", "-nowarn", "-XDshould-stop.ifNoError=ATTR"),
                null,
                compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)
                        .getJavaFileObjectsFromPaths(paths));
        List<CompilationUnitTree> files = new ArrayList<>();
        task.parse().forEach(files::add);
        if (resolve) {
            task.analyze();
        }
        return new JavaSource(Trees.instance(task), files);
    }

    /** Visits every node of every file. */
    void forEach(Consumer<TreePath> visitor) {
        TreePathScanner<Void, Void> scanner = new TreePathScanner<>() {
            @Override
            public Void scan(Tree node, Void unused) {
                if (node != null) {
                    visitor.accept(new TreePath(getCurrentPath(), node));
                }
                return super.scan(node, null);
            }
        };
        files.forEach(file -> scanner.scan(new TreePath(file), null));
    }

    /** Visits every string literal, with its text. */
    void forEachString(BiConsumer<TreePath, String> visitor) {
        forEach(path -> {
            if (path.getLeaf() instanceof LiteralTree literal && literal.getValue() instanceof String text) {
                visitor.accept(path, text);
            }
        });
    }
}
