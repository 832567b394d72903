package org.sirsim.viewer.internal.stage;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.diagram.DiagramLayout;
import org.sirsim.viewer.internal.session.DiseaseEdits;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Widgets;
import org.sirsim.viewer.internal.widgets.WrappingRow;

/** The disease as a diagram, with its equations, and the buttons that edit it. */
final class DiagramTab extends JPanel {
    private static final String NOTHING = "Choose…";
    private static final Stroke AROUND_AN_ARROW = new BasicStroke(16, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    private final DiseaseDialogs dialogs;
    private final Drawing drawing = new Drawing();
    private final JTextArea equations = Widgets.text("Equations");

    /** Nothing, then the compartments, then the flows' tables. */
    private final JComboBox<String> parts =
            Widgets.list("Part", "A compartment or a flow. A click in the diagram chooses one too.", List.of());

    private final JButton edit = Widgets.button("Edit part", "Change it. A double click does too.", this::editPart);
    private final JButton remove = Widgets.button("Remove part", "Remove it. Undo brings it back.", this::removePart);
    private final List<JComponent> tools;
    private final JScrollPane text = Widgets.scrolling(equations);
    private final JCheckBox unfolded =
            Widgets.name(new JCheckBox("Equations"), "Show the equations", "Write the diagram out as equations.");
    private boolean editing = true;
    private boolean presenting;
    private Theme theme = Theme.LIGHT;
    private @Nullable Snapshot snapshot;

    DiagramTab(Session session) {
        super(new MigLayout("insets 2 0 0 0, fill, gap 0 2, wrap 1, hidemode 3", "[fill]"));
        dialogs = new DiseaseDialogs(this, session);
        edit.setText("Edit");
        remove.setText("Remove");
        parts.setPrototypeDisplayValue(NOTHING + " ");
        parts.addActionListener(event -> {
            Stream.of(edit, remove).forEach(button -> button.setEnabled(parts.getSelectedIndex() > 0));
            repaint();
        });
        JButton compartment = Widgets.button("Add compartment", "Add a box.", () -> dialogs.compartment(""));
        JButton flow = Widgets.button("Add flow", "Add an arrow.", () -> dialogs.flow(-1));
        compartment.setText("+ Box");
        flow.setText("+ Flow");
        Stream.of(compartment, flow, edit, remove).forEach(Widgets::flatten);
        tools = List.of(compartment, flow, parts, edit, remove);
        WrappingRow top = new WrappingRow(3);
        top.add(unfolded);
        tools.forEach(top::add);
        equations.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 4));
        text.setVisible(false);
        unfolded.addItemListener(event -> {
            text.setVisible(unfolded.isSelected());
            revalidate();
        });
        add(top, "wmin 0");
        add(drawing, "growy, pushy, wmin 0, hmin 0");
        add(text, "wmin 0, height 0:pref:45%");
    }

    /** Unfolds the equations under the diagram, or folds them away. */
    void showEquations(boolean wanted) {
        unfolded.setSelected(wanted);
    }

    /** Shows or hides the buttons that edit the disease. Without them a click on the diagram does nothing. */
    void showEditing(boolean wanted) {
        editing = wanted;
        tools.forEach(tool -> tool.setVisible(editing && !presenting));
        if (!wanted && parts.getSelectedIndex() > 0) {
            parts.setSelectedIndex(0);
        }
    }

    void show(Snapshot now, Theme chosen, boolean inPresentation) {
        boolean fresh = snapshot == null || !snapshot.scenario().equals(now.scenario());
        snapshot = now;
        theme = chosen;
        presenting = inPresentation;
        showEditing(editing);
        if (fresh) {
            Widgets.setText(
                    equations,
                    Notation.forScreen(Explanation.rules(now.scenario())).replace("\n\n", "\n"));
            List<String> names = new ArrayList<>(List.of(NOTHING));
            names.addAll(now.scenario().compartments());
            DiseaseEdits.flowsOf(now.scenario()).forEach(flow -> names.add(nameOf(flow)));
            Widgets.offer(parts, names.stream());
            parts.setSelectedIndex(0);
            revalidate();
        }
        drawing.repaint();
    }

    private static String nameOf(Map<String, Object> flow) {
        return (flow.getOrDefault("from", "") + " → " + flow.getOrDefault("to", "")).strip()
                + (flow.containsKey("by") ? " by " + flow.get("by") : "");
    }

    private int compartments() {
        return requireNonNull(snapshot).scenario().compartments().size();
    }

    private void editPart() {
        withPart(dialogs::compartment, dialogs::flow);
    }

    private void removePart() {
        withPart(
                name -> dialogs.apply(disease -> disease.removeCompartment(name)),
                index -> dialogs.apply(disease -> disease.removeFlow(index)));
    }

    private void withPart(Consumer<String> ofCompartment, IntConsumer ofFlow) {
        int part = parts.getSelectedIndex() - 1;
        if (part >= compartments()) {
            ofFlow.accept(part - compartments());
        } else if (part >= 0) {
            ofCompartment.accept(Widgets.textOf(parts));
        }
    }

    private final class Drawing extends JPanel {
        private @Nullable DiagramLayout layout;

        /** The scenario and the size that the layout is for. */
        private List<Object> laidOut = List.of();

        Drawing() {
            Widgets.name(this, "Diagram", "");
            addMouseListener(new MouseAdapter() {
                @Override
                public void mouseClicked(MouseEvent event) {
                    if (!parts.isVisible()) {
                        return;
                    }
                    Point2D at = new Point2D.Double(event.getX() / zoom(), event.getY() / zoom());
                    parts.setSelectedIndex(outlines().entrySet().stream()
                            .filter(part -> part.getValue().contains(at))
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse(0));
                    if (event.getClickCount() == 2) {
                        editPart();
                    }
                }
            });
        }

        /** A large window gets a large diagram. */
        private double zoom() {
            return Math.max(Appearance.zoom(), Math.min(getWidth() / 500.0, getHeight() / 320.0));
        }

        private DiagramLayout layoutOf(Snapshot now) {
            List<Object> wanted = List.of(now.scenario(), getSize(), zoom());
            if (layout == null || !wanted.equals(laidOut)) {
                layout = now.diagram().layOut(getWidth() / zoom(), getHeight() / zoom());
                laidOut = wanted;
            }
            return layout;
        }

        /** Returns the area of each part, by its place in the list. */
        private Map<Integer, Path2D> outlines() {
            Snapshot now = requireNonNull(snapshot);
            Map<Integer, Path2D> outlines = new TreeMap<>();
            for (Rectangle2D box : layoutOf(now).boxes()) {
                outlines.put(
                        1 + outlines.size(),
                        new Path2D.Double(new RoundRectangle2D.Double(
                                box.getX() - 5, box.getY() - 5, box.getWidth() + 10, box.getHeight() + 10, 14, 14)));
            }
            for (DiagramLayout.Arrow arrow : layoutOf(now).arrows()) {
                Path2D line = new Path2D.Double();
                line.moveTo(arrow.points().get(0).getX(), arrow.points().get(0).getY());
                arrow.points().forEach(point -> line.lineTo(point.getX(), point.getY()));
                for (int flow : arrow.flows()) {
                    int table = DiseaseEdits.tableOf(
                            now.readings().moved().get(flow).flow(), now.scenario());
                    if (table >= 0) {
                        outlines.computeIfAbsent(1 + compartments() + table, part -> new Path2D.Double())
                                .append(AROUND_AN_ARROW.createStrokedShape(line), false);
                    }
                }
            }
            return outlines;
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = (Graphics2D) graphics.create();
            g.setColor(theme.paper());
            g.fillRect(0, 0, getWidth(), getHeight());
            g.scale(zoom(), zoom());
            if (snapshot != null) {
                if (parts.getSelectedIndex() > 0) {
                    Theme.smooth(g);
                    g.setColor(theme.rule());
                    g.fill(outlines().getOrDefault(parts.getSelectedIndex(), new Path2D.Double()));
                }
                snapshot.diagram().paint(g, layoutOf(snapshot), getWidth() / zoom(), getHeight() / zoom(), theme);
            }
            g.dispose();
        }
    }
}
