package org.wallcheck.bimserver.internal.revision;

/**
 * What a revision is checked with.
 *
 * @param source where the settings come from, such as "installed settings"
 */
public record Basis(History building, Parameters parameters, String source) {
    public static final String INSTALLED = "installed settings";

    /** Returns the source and the fingerprint of the settings. */
    public String settings() {
        return source + " " + parameters.fingerprint();
    }
}
