package org.shearline.api.spi;

import java.nio.file.Path;
import java.util.Optional;

/** Supplies report templates in place of the built-in ones. */
public interface TemplateProvider extends Provider {
    /** The text of the template with this name, if this provider replaces it. */
    Optional<String> template(String name);

    /** The templates in a folder, as UTF-8 files. None may be a link that leads outside it. */
    static TemplateProvider of(Path folder) {
        return new TemplateFolder(folder);
    }
}
