package org.sirsim.picture.internal.scene;

import java.awt.Graphics2D;
import org.sirsim.picture.internal.colour.Theme;

/** A picture that can also show how its day came about: who was infected, and who walked where. */
public interface MovingScene extends Scene {
    /** Tells whether anything would be seen to move in a box of this size. */
    boolean movesIn(double width, double height);

    /** Paints the picture when a share of its day has gone: at 0 people stand where they did the day before. */
    void paint(Graphics2D g, double width, double height, Theme theme, double gone);

    @Override
    default void paint(Graphics2D g, double width, double height, Theme theme) {
        paint(g, width, height, theme, 1);
    }
}
