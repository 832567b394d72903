package org.sirsim.viewer.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.toml;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.geom.Point2D;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.sirsim.picture.internal.scene.LatticeScene;
import org.sirsim.picture.internal.scene.SceneFactory;

class ViewportTest {
    @Property(tries = 200, seed = "13")
    void zoomingKeepsTheCellUnderThePointer(
            @ForAll @IntRange(max = 499) int x,
            @ForAll @IntRange(max = 399) int y,
            @ForAll @DoubleRange(min = 1, max = 20) double zoom) {
        LatticeScene scene = (LatticeScene)
                new SceneFactory(toml("model='grid';width=50;height=40").start()).take();
        Dimension panel = new Dimension(500, 400);
        Viewport viewport = new Viewport();
        viewport.zoomBy(zoom, new Point2D.Double(x + 0.5, y + 0.5), panel);
        assertThat(viewport.cellAt(new Point(x, y), scene, panel)).isEqualTo(new Point(x / 10, y / 10));
    }
}
