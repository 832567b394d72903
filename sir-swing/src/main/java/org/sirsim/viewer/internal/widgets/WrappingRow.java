package org.sirsim.viewer.internal.widgets;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import javax.swing.JPanel;

/** A row of components that goes on in further rows where it is too long. */
public final class WrappingRow extends JPanel {
    public WrappingRow(int gap) {
        super(new FlowLayout(FlowLayout.LEADING, gap, 0));
        Widgets.revalidateOnResize(this, this);
    }

    @Override
    public Dimension getPreferredSize() {
        int gap = ((FlowLayout) getLayout()).getHgap();
        int room = getWidth() > 0 ? getWidth() - 2 * gap : Integer.MAX_VALUE;
        int rows = 1;
        int x = 0;
        for (Component part : getComponents()) {
            int width = part.isVisible() ? part.getPreferredSize().width : 0;
            rows += x > 0 && x + width > room ? 1 : 0;
            x = (x + width > room ? 0 : x) + width + gap;
        }
        return new Dimension(0, rows * super.getPreferredSize().height);
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }
}
