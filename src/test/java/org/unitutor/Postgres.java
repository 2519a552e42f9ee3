package org.unitutor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The installed PostgreSQL, with its default settings and a new data folder, on a free loopback port. */
public final class Postgres implements AutoCloseable {
    private final Path control = Programs.require("pg_ctl");
    private final Path folder = Server.folder();
    private final int port = Programs.freePort();

    public Postgres() throws IOException {
        control("initdb", "-o", "--auth=trust --username=postgres --encoding=UTF8 --no-locale --no-sync");
        start();
    }

    public void start() throws IOException {
        control("start", "--log", folder + "/log", "-o", "-h 127.0.0.1 -k '' -p " + port);
    }

    /** As a crash would. */
    public void stop() throws IOException {
        control("stop", "--mode=immediate");
    }

    private void control(String... arguments) throws IOException {
        // It refuses to run as root, and in a user namespace of its own it is not.
        List<String> command =
                new ArrayList<>(System.getProperty("user.name").equals("root") ? List.of("unshare", "-U") : List.of());
        command.addAll(List.of(control.toString(), "-D", folder + "/data"));
        command.addAll(List.of(arguments));
        try {
            Programs.run(command, List.of(), folder);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IOException(stopping);
        }
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres";
    }

    /** The settings of a server that uses it. */
    public Map<String, String> settings() {
        return Server.administered(Map.of("SPRING_DATASOURCE_URL", url()));
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            stop();
        }
    }
}
