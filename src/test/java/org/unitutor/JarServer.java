package org.unitutor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The packaged jar, started from an empty folder with a 256 MB heap. By default it runs with the quick compiler alone, so
 * that it starts sooner.
 */
public final class JarServer extends Server {
    /** A test class that uses {@link #sharedJar} takes this lock, so that it has the small heap to itself. */
    public static final String SHARED = "the shared jar";

    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";
    /** The small sample also saves on collecting garbage and on hashing passwords. */
    private static final List<String> THRIFTY = List.of(QUICK_COMPILER, "-XX:+UseSerialGC", "-Dtutor.password-cost=4");

    private static JarServer shared;

    private final Process process;
    private final Path log;
    private final int port;

    public JarServer(Map<String, String> environment) {
        this(environment, Sample.isFull() ? List.of(QUICK_COMPILER) : THRIFTY);
    }

    public JarServer(Map<String, String> environment, List<String> options) {
        try {
            Path folder = folder();
            log = folder.resolve("log");
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            List<String> words = new ArrayList<>(List.of(java, "-Xmx256m"));
            words.addAll(options);
            words.addAll(List.of("-jar", System.getProperty("tutor.jar"), "--server.port=0"));
            ProcessBuilder command = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            command.environment().putAll(environment);
            process = command.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            port = awaitPort();
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** One jar with the default settings, for all tests of the heap's limit, of a full disk and of the packaging. */
    public static synchronized JarServer sharedJar() {
        if (shared == null) {
            shared = new JarServer(ADMINISTRATOR);
        }
        return shared;
    }

    private int awaitPort() throws IOException, InterruptedException {
        for (int i = 0; i < 1_200 && !process.waitFor(100, TimeUnit.MILLISECONDS); i++) {
            String output = log();
            Matcher started = STARTED.matcher(output);
            if (started.find() && output.contains("Started TutorApplication")) {
                return Integer.parseInt(started.group(1));
            }
        }
        throw new IllegalStateException("The server did not start:\n" + log());
    }

    @Override
    int port() {
        return port;
    }

    public long pid() {
        return process.pid();
    }

    @Override
    public String log() throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }
}
