package org.sirsim.viewer.internal.window;

/** There is no screen to open a window on. */
public final class NoDisplayException extends RuntimeException {
    NoDisplayException() {
        super(
                "The viewer needs a display, and there is none. Without one, sir run can draw with --plot, --animate or --watch.");
    }
}
