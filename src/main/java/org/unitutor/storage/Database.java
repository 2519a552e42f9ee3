package org.unitutor.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs SQL that is the same on both databases. Any call may throw an {@link DatabaseOutageException}. */
@Component
public final class Database {
    private final JdbcClient client;
    private final TransactionTemplate transactions;
    private final boolean sqlite;
    private final CircuitBreaker breaker = new CircuitBreaker();
    /** SQLite has one writer at a time. Left to itself it makes the others poll, and some then wait for seconds. */
    private final ReentrantLock writers = new ReentrantLock(true);

    Database(HikariDataSource source, JdbcClient client, PlatformTransactionManager manager) {
        this.client = client;
        transactions = new TransactionTemplate(manager);
        sqlite = source.getJdbcUrl().startsWith("jdbc:sqlite:");
    }

    /** The rows of a query, as records whose components are named like its columns, or as single values. */
    public <T> List<T> list(Class<T> type, String sql, @Nullable Object... args) {
        return read(() -> client.sql(sql).params(args).query(type).list()).stream()
                .map(Objects::requireNonNull)
                .toList();
    }

    /** For a table of which a request may read so many rows that matching columns by name would take most of its time. */
    public <T> List<T> list(RowMapper<T> mapper, String sql, @Nullable Object... args) {
        return read(() -> client.sql(sql).params(args).query(mapper).list());
    }

    public <T> Optional<T> one(Class<T> type, String sql, @Nullable Object... args) {
        return list(type, sql, args).stream().findFirst();
    }

    /** The number of rows changed. */
    public int update(String sql, @Nullable Object... args) {
        return write(() -> client.sql(sql).params(args).update());
    }

    /** Does all of the work or none of it. When this returns, it is on the disk. */
    public <T> T write(Supplier<T> work) {
        if (sqlite) {
            writers.lock();
        }
        try {
            return breaker.call(() -> Objects.requireNonNull(transactions.execute(status -> work.get())));
        } finally {
            if (sqlite) {
                writers.unlock();
            }
        }
    }

    /** For a library that reads from the database by itself. */
    public <T> T read(Supplier<T> work) {
        return breaker.call(work);
    }

    /** What a lookup finds, or nothing while the database is out of reach. */
    public <T> Optional<T> unlessUnreachable(Supplier<Optional<T>> lookup) {
        try {
            return read(lookup);
        } catch (DatabaseOutageException outage) {
            if (outage.unreachable()) {
                return Optional.empty();
            }
            throw outage;
        }
    }

    public void change(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Inside {@link #write}, makes every other server wait before it locks the same row. */
    public void lock(String table, String id) {
        update("UPDATE " + table + " SET id = id WHERE id = ?", id);
    }

    /** Throws an {@link DatabaseOutageException} if the database was out of reach when it was last tried. */
    public void requireReachable() {
        if (breaker.unreachable()) {
            throw DatabaseOutageException.stillUnreachable();
        }
    }

    public boolean isFile() {
        return sqlite;
    }

    /** Writes a whole and consistent copy of the SQLite file, while the server goes on. */
    public void copyTo(Path file) {
        read(() -> client.sql("VACUUM INTO ?").param(file.toString()).update());
    }
}
