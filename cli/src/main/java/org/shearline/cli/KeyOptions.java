package org.shearline.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.report.SignOptions;
import org.shearline.api.report.Signer;
import picocli.CommandLine.Option;

/** The options that sign. There is none for the password, which would show in the list of processes. */
final class KeyOptions {
    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description = "Sign with the key in a PKCS #12 file. The password comes from a prompt or "
                    + Terminal.PASSWORD + ".")
    @Nullable
    Path keystore;

    @Option(names = "--key-alias", paramLabel = "NAME", description = "Which key, if the keystore has several.")
    @Nullable
    String alias;

    @Option(names = "--timestamp-url", paramLabel = "URL", description = "Add a timestamp from this RFC 3161 server.")
    @Nullable
    URI timestampUrl;

    /** How to sign, if a keystore was given. */
    Optional<SignOptions> options(Terminal terminal) {
        if (keystore == null) {
            if (alias != null || timestampUrl != null) {
                throw new InputException(
                        Problem.of("shearline: --key-alias and --timestamp-url are for signing; give --keystore too"));
            }
            return Optional.empty();
        }
        byte[] bytes = Disk.readSmall(keystore);
        Path file = keystore;
        char[] password = terminal.password(file)
                .orElseThrow(() ->
                        Disk.refusal(file, "needs its password; run this in a terminal, or set " + Terminal.PASSWORD));
        try {
            SignOptions.Builder options =
                    SignOptions.builder().signer(signer(file, bytes, password)).warnings(terminal::warn);
            Optional.ofNullable(timestampUrl).ifPresent(options::timestampUrl);
            return Optional.of(options.build());
        } finally {
            Arrays.fill(password, '\0');
        }
    }

    private Signer signer(Path file, byte[] bytes, char[] password) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), password);
            List<String> keys = new ArrayList<>();
            for (String name : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(name, KeyStore.PrivateKeyEntry.class)
                        && store.getCertificateChain(name) != null) {
                    keys.add(name);
                }
            }
            String chosen = choose(file, keys);
            return Signer.of(
                    (PrivateKey) store.getKey(chosen, password),
                    Arrays.stream(store.getCertificateChain(chosen))
                            .map(X509Certificate.class::cast)
                            .toList());
        } catch (IOException | GeneralSecurityException e) {
            boolean locked =
                    e instanceof UnrecoverableKeyException || e.getCause() instanceof UnrecoverableKeyException;
            throw Disk.refusal(
                    file,
                    locked
                            ? "the password is wrong; type it again, or check " + Terminal.PASSWORD
                            : "is damaged, or is not a PKCS #12 keystore; export the key again as .p12 or .pfx");
        }
    }

    private String choose(Path file, List<String> keys) {
        if (keys.isEmpty()) {
            throw Disk.refusal(file, "holds no private key with a certificate; export the two together");
        }
        List<String> matching = keys.stream()
                .filter(name -> alias == null || name.equalsIgnoreCase(alias))
                .toList();
        if (matching.size() != 1) {
            throw Disk.refusal(file, "give --key-alias with one of its keys: " + String.join(", ", keys));
        }
        return matching.get(0);
    }
}
