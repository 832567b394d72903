package org.sirsim.viewer.internal.stage;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import javax.swing.Icon;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.picture.internal.scene.Marker;

/** A compartment's person as the picture draws them, so that a count can serve as the picture's key. */
final class PersonIcon extends FlatAbstractIcon {
    private static final int SIZE = 13;

    private final Marker marker;

    private PersonIcon(Marker marker, Color colour) {
        super(SIZE, SIZE, colour);
        this.marker = marker;
    }

    static Icon of(Compartments compartments, int compartment, Color colour) {
        return new PersonIcon(Marker.of(compartments, compartment), colour);
    }

    @Override
    protected void paintIcon(Component owner, Graphics2D g) {
        g.fill(marker.at(SIZE / 2.0, SIZE / 2.0, SIZE));
    }
}
