package org.sirsim.picture.internal.scene;

import java.awt.Dimension;
import java.awt.Graphics2D;
import org.sirsim.picture.internal.colour.Theme;

/** A model's picture on one day. It is immutable, so it can be taken on one thread and painted on another. */
public interface Scene {
    /** Paints the picture as large as fits a box at the origin. */
    void paint(Graphics2D g, double width, double height, Theme theme);

    /** Returns the memory that it holds. */
    long bytes();

    /** Returns a good size for it in a file. */
    default Dimension size() {
        return new Dimension(640, 640);
    }
}
