package org.shearline.api.spi;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;

/** The templates in one folder, and nothing outside it. */
record TemplateFolder(Path folder) implements TemplateProvider {
    private static final int MOST_BYTES = 1 << 20;

    @Override
    public String id() {
        return folder.toString();
    }

    @Override
    public Optional<String> template(String name) {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            if (!folder.toRealPath().equals(file.toRealPath().getParent())) {
                throw refusal(file, "leads outside the folder of templates; copy the file into it");
            }
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                throw refusal(file, "is not a text file of at most 1 MB; check that it is a template");
            }
            return Optional.of(
                    Files.readString(file).replaceFirst("^\uFEFF", "").replace("\r\n", "\n"));
        } catch (CharacterCodingException e) {
            throw refusal(file, "is not UTF-8 text; save it as UTF-8");
        } catch (IOException e) {
            throw refusal(file, "cannot be read; check its permissions");
        }
    }

    private static InputException refusal(Path file, String message) {
        return new InputException(Problem.of(message).in(file.toString()));
    }
}
