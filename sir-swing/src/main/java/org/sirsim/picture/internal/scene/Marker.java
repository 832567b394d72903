package org.sirsim.picture.internal.scene;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.sirsim.disease.internal.Compartments;

/** The shape that stands for a person, so that colour is not the only way to tell people apart. */
public enum Marker {
    DISC,
    /** The quarantined: a person shut in a box. */
    BOXED,
    /** The vaccinated. */
    SHIELD,
    /** The dead. */
    CROSS;

    public static Marker of(Compartments compartments, int compartment) {
        return compartments
                .roleOf(compartment)
                .map(role -> switch (role) {
                    case QUARANTINED -> BOXED;
                    case VACCINATED -> SHIELD;
                    case DEAD -> CROSS;
                    default -> DISC;
                })
                .orElse(DISC);
    }

    /** Returns the shape to fill, {@code size} across, with its centre at (x, y). */
    public Shape at(double x, double y, double size) {
        Shape unit = switch (this) {
            case DISC -> new Ellipse2D.Double(-0.5, -0.5, 1, 1);
            case BOXED -> boxed();
            case SHIELD -> shield();
            case CROSS -> cross();
        };
        return new AffineTransform(size, 0, 0, size, x, y).createTransformedShape(unit);
    }

    private static Shape boxed() {
        Path2D box = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        box.append(new Rectangle2D.Double(-0.5, -0.5, 1, 1), false);
        box.append(new Rectangle2D.Double(-0.35, -0.35, 0.7, 0.7), false);
        box.append(new Ellipse2D.Double(-0.24, -0.24, 0.48, 0.48), false);
        return box;
    }

    private static Shape shield() {
        Path2D shield = new Path2D.Double();
        shield.moveTo(-0.46, -0.46);
        shield.lineTo(0.46, -0.46);
        shield.quadTo(0.46, 0.15, 0, 0.5);
        shield.quadTo(-0.46, 0.15, -0.46, -0.46);
        shield.closePath();
        return shield;
    }

    private static Shape cross() {
        Path2D lines = new Path2D.Double();
        lines.moveTo(-0.36, -0.36);
        lines.lineTo(0.36, 0.36);
        lines.moveTo(-0.36, 0.36);
        lines.lineTo(0.36, -0.36);
        return new BasicStroke(0.24f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER).createStrokedShape(lines);
    }
}
