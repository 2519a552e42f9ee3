package org.unitutor.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.unitutor.web.Settings;

/** Opens the database that the settings name, or else a file in the data folder. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
    /** A commit is on the disk before it is acknowledged, and readers never wait for the writer. */
    private static final String SQLITE_OPTIONS =
            "?journal_mode=WAL&synchronous=FULL&foreign_keys=true&secure_delete=true&busy_timeout=30000&transaction_mode=IMMEDIATE";

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(DataSourceProperties given, Settings settings) throws IOException {
        if (given.getUrl() == null || given.getUrl().isBlank()) {
            Path folder = Files.createDirectories(Path.of(settings.dataDir())).toAbsolutePath();
            given.setUrl("jdbc:sqlite:" + folder.resolve("tutor.db").toUri() + SQLITE_OPTIONS);
        }
        HikariDataSource source =
                given.initializeDataSourceBuilder().type(HikariDataSource.class).build();
        if (source.getJdbcUrl().startsWith("jdbc:postgresql:")) {
            // By default the driver waits for ever for a database that has stopped answering.
            source.addDataSourceProperty("socketTimeout", "30");
        }
        return source;
    }
}
