package org.sirsim.internal.text;

import java.util.Objects;

/** Which release of sir this is. */
public final class Release {
    private Release() {}

    public static String name() {
        return "sir "
                + Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
