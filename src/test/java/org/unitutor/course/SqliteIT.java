package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;

class SqliteIT extends StorageContract {
    private Path data;

    @Override
    Map<String, String> database() throws IOException {
        data = data == null ? Server.folder().resolve("my data #1") : data;
        return Map.of("TUTOR_DATA_DIR", data.toString());
    }

    @Override
    public List<Server> racers() {
        return List.of(server);
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    void aBackupTakenWhileRunningRestoresTheClass() throws IOException {
        Classroom room = new Classroom(server, Classroom.one(""));
        Person student = room.student();
        room.answer(student, "q", "X = a");
        Path restored = Server.folder();
        room.teacher.signIn().download("/accounts/backup", restored.resolve("tutor.db"));
        assertThat(data.resolve("tutor.db")).exists();
        try (Server other = Server.start(Map.of("TUTOR_DATA_DIR", restored.toString()))) {
            room.teacher.at(other);
            assertThat(room.total(student)).isEqualTo(2);
        }
    }
}
