package org.shearline.api.spi;

/** What every service has. */
public interface Provider {
    /** A name that no other provider of the same service has, such as {@code pdf} or {@code acme.checks}. */
    String id();
}
