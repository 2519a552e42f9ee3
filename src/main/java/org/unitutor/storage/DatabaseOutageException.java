package org.unitutor.storage;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionSystemException;
import org.unitutor.engine.display.Message;

/** The database cannot be reached, or cannot be written to. Neither the request nor the program is at fault, and it may pass. */
public final class DatabaseOutageException extends RuntimeException {
    /** Busy, read-only, I/O error, full, and cannot open. */
    private static final Set<Integer> SQLITE_CANNOT_WRITE = Set.of(5, 8, 10, 13, 14);

    /** Disk full, system error, and a read-only standby. */
    private static final List<String> POSTGRES_CANNOT_WRITE = List.of("53100", "58", "25006");

    /** Connection lost, out of resources, and shutting down. */
    private static final List<String> POSTGRES_UNREACHABLE = List.of("08", "53", "57P");

    private final boolean unreachable;

    private DatabaseOutageException(boolean unreachable, @Nullable Throwable cause) {
        super(null, cause, false, false);
        this.unreachable = unreachable;
    }

    static DatabaseOutageException stillUnreachable() {
        return new DatabaseOutageException(true, null);
    }

    Message reason() {
        return Message.of(unreachable ? "database.unreachable" : "database.full");
    }

    /** Whether reading fails too. */
    boolean unreachable() {
        return unreachable;
    }

    /** The outage behind a failure, if there is one. */
    static Optional<DatabaseOutageException> behind(Throwable failure) {
        // SQLite rolls back by itself when the disk is full, and our own rollback then fails and hides the cause.
        Throwable first =
                failure instanceof TransactionSystemException rollback && rollback.getApplicationException() != null
                        ? rollback.getApplicationException()
                        : failure;
        return Stream.of(first, failure)
                .flatMap(thrown -> Stream.<Throwable>iterate(thrown, cause -> cause != null, Throwable::getCause))
                .flatMap(cause -> of(cause).stream())
                .findFirst();
    }

    private static Optional<DatabaseOutageException> of(Throwable cause) {
        if (!(cause instanceof SQLException sql)) {
            return cause instanceof DatabaseOutageException outage ? Optional.of(outage) : Optional.empty();
        }
        String state = sql.getSQLState();
        if (state == null
                ? SQLITE_CANNOT_WRITE.contains(sql.getErrorCode())
                : POSTGRES_CANNOT_WRITE.stream().anyMatch(state::startsWith)) {
            return Optional.of(new DatabaseOutageException(false, sql));
        }
        return sql instanceof SQLTransientConnectionException
                        || (state != null && POSTGRES_UNREACHABLE.stream().anyMatch(state::startsWith))
                ? Optional.of(new DatabaseOutageException(true, sql))
                : Optional.empty();
    }
}
