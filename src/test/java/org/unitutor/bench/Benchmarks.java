package org.unitutor.bench;

import java.util.List;
import java.util.Map;
import org.unitutor.JarServer;
import org.unitutor.Server;

/** Runs the parts of the benchmark that are named, or all, and prints the tables of the manual's page on performance. */
public final class Benchmarks {
    private static final List<String> PARTS =
            List.of("syntactic", "ac", "check", "deadline", "cold", "cluster", "gradebook", "start");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        for (String part : args.length == 0 ? PARTS : List.of(args)) {
            switch (part) {
                case "syntactic" -> {
                    try (Server server = server(Map.of())) {
                        new Peers(server).syntactic();
                    }
                }
                case "ac" -> {
                    try (Server server = server(Map.of())) {
                        new Peers(server).associativeCommutative();
                    }
                }
                case "check" -> Throughput.measure();
                case "deadline" -> Deadline.onSqlite(Deadline.RISING);
                case "cold" -> Deadline.onSqlite(0);
                case "cluster" -> Deadline.onTwoServers();
                case "gradebook" -> Gradebooks.measure();
                case "start" -> StartUp.measure();
                default -> throw new IllegalArgumentException("The parts are " + String.join(", ", PARTS));
            }
        }
    }

    /** A server with both compilers, as it is run for a class. */
    static JarServer server(Map<String, String> settings) {
        return new JarServer(Server.administered(settings), List.of());
    }
}
