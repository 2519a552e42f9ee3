package org.unitutor.exercise.file;

import java.util.Comparator;
import java.util.List;
import org.unitutor.engine.display.Message;

/** A file that is refused, with every fault that was found. */
public final class InvalidFileException extends RuntimeException {
    private final List<FileFault> faults;

    public InvalidFileException(List<FileFault> faults) {
        super(faults.get(0).line() + ": " + faults.get(0).message().plain(), null, false, false);
        this.faults =
                faults.stream().sorted(Comparator.comparing(FileFault::line)).toList();
    }

    static InvalidFileException at(int line, Message message) {
        return new InvalidFileException(List.of(FileFault.at(line, message)));
    }

    public List<FileFault> faults() {
        return faults;
    }
}
