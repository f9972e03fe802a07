package org.shearline.api.spi;

/** A provider is missing, is there twice, or failed. The input is not at fault. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** For a fault in how providers are installed. */
    public ProviderException(String message) {
        super(message);
    }

    /** For a provider that failed. */
    public ProviderException(String message, Throwable cause) {
        super(message, cause);
    }
}
