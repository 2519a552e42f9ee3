package org.unitutor.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.bench.Tables.whole;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.unitutor.Programs;
import org.unitutor.Server;

/** The installed nginx with {@code deploy/nginx.conf}, on loopback and with a certificate made for the occasion. */
final class Nginx implements AutoCloseable {
    private final Path folder = Server.folder();
    private final int port = Programs.freePort();
    private final Process process;

    Nginx(Server first, Server second) throws IOException, InterruptedException {
        Programs.run(
                List.of(
                        Programs.require("openssl").toString(),
                        "req",
                        "-x509",
                        "-newkey",
                        "rsa:2048",
                        "-nodes",
                        "-subj",
                        "/CN=localhost",
                        "-addext",
                        "subjectAltName=IP:127.0.0.1",
                        "-keyout",
                        folder + "/privkey.pem",
                        "-out",
                        folder + "/fullchain.pem"),
                List.of(),
                folder);
        String site = Files.readString(Path.of("deploy/nginx.conf"))
                .replace("tutor1:8080", URI.create(first.url("")).getAuthority())
                .replace("tutor2:8080", URI.create(second.url("")).getAuthority())
                .replace("listen 443", "listen 127.0.0.1:" + port)
                .replace("listen 80", "listen 127.0.0.1:" + Programs.freePort())
                .replace("/etc/nginx/tls", folder.toString());
        String temporary = List.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi").stream()
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Path whole = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; pid pid; events { worker_connections 8192; } http { access_log off; %s %s }"
                        .formatted(temporary, site));
        process = new ProcessBuilder(
                        Programs.require("nginx").toString(),
                        "-p",
                        folder.toString(),
                        "-e",
                        "errors",
                        "-c",
                        whole.toString())
                .inheritIO()
                .start();
        assertThat(process.waitFor(2, TimeUnit.SECONDS)).as("nginx has stopped").isFalse();
    }

    String url() {
        return "https://127.0.0.1:" + port;
    }

    /** A client that trusts the certificate. */
    HttpClient.Builder client() throws IOException, GeneralSecurityException {
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null, null);
        try (var certificate = Files.newInputStream(folder.resolve("fullchain.pem"))) {
            trusted.setCertificateEntry(
                    "nginx", CertificateFactory.getInstance("X.509").generateCertificate(certificate));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(tls);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
