package org.shearline.api.spi;

import java.util.Optional;

/** Supplies report templates in place of the built-in ones. */
public interface TemplateProvider extends Provider {
    /** The text of the template with this name, if this provider replaces it. */
    Optional<String> template(String name);
}
