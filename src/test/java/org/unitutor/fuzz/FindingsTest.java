package org.unitutor.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Server;

class FindingsTest {
    static Stream<String> findings() {
        return Cases.resource("cases/findings.txt").lines().filter(line -> !line.startsWith("#"));
    }

    /** The reader asserts that there is a reply, or a refusal with a place. */
    @ParameterizedTest
    @MethodSource("findings")
    void whatTheFuzzerFoundStaysMended(String line) {
        String[] parts = line.split(" ", 2);
        byte[] input = Server.JSON.readTree(parts[1]).asString().getBytes(StandardCharsets.UTF_8);
        assertThatCode(() -> Target.valueOf(parts[0].toUpperCase(Locale.ROOT)).read(input))
                .doesNotThrowAnyException();
    }
}
