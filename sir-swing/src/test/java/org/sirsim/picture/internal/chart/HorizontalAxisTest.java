package org.sirsim.picture.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.time.LocalDate;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.sirsim.picture.internal.colour.Theme;

class HorizontalAxisTest {
    private static List<String> labels(NumberAxis axis) {
        List<?> ticks = axis.refreshTicks(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
                new AxisState(),
                new Rectangle2D.Double(0, 0, 1200, 400),
                RectangleEdge.BOTTOM);
        return ticks.stream().map(tick -> ((Tick) tick).getText()).toList();
    }

    @Test
    void aLastLabelIsShownWholeOrNotAtAll() {
        NumberAxis axis = Charts.dayAxis(Theme.LIGHT);
        axis.setRange(0, 100);
        assertThat(labels(axis)).endsWith("100");
        axis.setRange(0, 56);
        Charts.labelWithDates(axis, LocalDate.of(2026, 11, 1));
        assertThat(labels(axis)).startsWith("2026-11-01").endsWith("2026-12-20");
    }
}
