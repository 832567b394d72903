package org.sirsim.viewer.internal.window;

import java.awt.event.InputEvent;
import java.util.Locale;
import java.util.function.Function;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.KeyStroke;
import org.sirsim.file.internal.Examples;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.Theme;
import org.sirsim.text.internal.Release;
import org.sirsim.viewer.internal.files.Exports;
import org.sirsim.viewer.internal.files.FileActions;
import org.sirsim.viewer.internal.session.Moment;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The menu bar, and with it every shortcut. */
final class Menus extends JMenuBar {
    private final ViewerWindow window;
    private final JCheckBoxMenuItem band = new JCheckBoxMenuItem("Band of " + Overlays.BAND_RUNS + " runs");
    private JMenuItem undo = new JMenuItem();

    Menus(ViewerWindow window) {
        this.window = window;
        fileMenu(menu("File", 'F'));
        editMenu(menu("Edit", 'E'));
        runMenu(menu("Run", 'R'));
        viewMenu(menu("View", 'V'));
        JMenu examples = menu("Examples", 'X');
        Examples.names()
                .forEach(name -> item(examples, name, "", () -> window.files().openExample(name))
                        .setToolTipText(Examples.title(name)));
        item(
                menu("Help", 'H'),
                "About",
                "F1",
                () -> JOptionPane.showMessageDialog(
                        window.frame(),
                        Widgets.html(
                                Release.name() + ". Press Space to play. Before the start, paint on the grid."
                                        + " Drag the timeline back and ask what if. Scroll to zoom the picture or the chart, and double-click the chart to see all of it.",
                                340),
                        "About",
                        JOptionPane.INFORMATION_MESSAGE));
    }

    /** Brings the items into line with the scenario. */
    void refresh() {
        undo.setEnabled(window.session().canUndo());
        band.setEnabled(window.session().scenario().seed().isPresent());
        band.setSelected(window.overlays().isBandWanted());
    }

    private void fileMenu(JMenu menu) {
        FileActions files = window.files();
        item(menu, "New", "menu N", files::startAfresh);
        item(menu, "Open\u2026", "menu O", files::chooseAndOpen);
        item(menu, "Save", "menu S", () -> files.save(false, () -> {}));
        item(menu, "Save as\u2026", "menu shift S", () -> files.save(true, () -> {}));
        menu.addSeparator();
        item(menu, "Overlay data\u2026", "menu D", window::chooseData);
        menu.addSeparator();
        export(
                menu,
                "chart",
                "png",
                moment -> Exports.chart(
                        window.session().title(),
                        moment,
                        window.stage().shown(moment),
                        window.overlays().extras(),
                        window.stage().logScale().isSelected()));
        export(menu, "picture", "png", Exports::picture);
        export(menu, "animation", "gif", moment -> Exports.animation(moment.scenario(), window.millisForADay()));
        export(menu, "table", "csv", moment -> Exports.table(moment.scenario()));
        menu.addSeparator();
        item(menu, "Quit", "menu Q", window::quit);
    }

    private void export(JMenu menu, String what, String extension, Function<Moment, FileActions.Export> export) {
        item(
                menu,
                "Export " + what + " as " + extension.toUpperCase(Locale.ROOT) + "\u2026",
                "",
                () -> window.playback()
                        .moment()
                        .ifPresent(moment -> window.files().export(what, extension, export.apply(moment))));
    }

    private void editMenu(JMenu menu) {
        undo = item(menu, "Undo", "menu Z", window.session()::undo);
        item(menu, "Back to a random start", "", window.actions()::scatter);
        item(menu, "Copy table", "menu shift C", window.stage()::copyTable);
    }

    private void runMenu(JMenu menu) {
        item(menu, "Play or pause", "SPACE", window.actions()::toggle);
        item(menu, "Step", "menu PERIOD", () -> window.playback().step(1));
        item(menu, "Step back", "menu COMMA", () -> window.playback().step(-1));
        item(menu, "Reset", "menu R", () -> window.playback().pauseAt(0));
        item(menu, "New seed", "menu shift R", window.actions()::reseed);
        item(menu, "Faster", "menu UP", () -> window.controls().changeSpeed(1));
        item(menu, "Slower", "menu DOWN", () -> window.controls().changeSpeed(-1));
        menu.addSeparator();
        int number = 1;
        for (Intervention.Type type : RunActions.WHAT_IFS) {
            item(
                    menu,
                    RunActions.verb(type),
                    "menu " + number++,
                    () -> window.actions().branch(type));
        }
        item(menu, "Pin", "menu P", window.actions()::pin);
    }

    private void viewMenu(JMenu menu) {
        JCheckBoxMenuItem dark =
                new JCheckBoxMenuItem("Dark theme", window.appearance().theme() == Theme.DARK);
        add(menu, dark, "menu T", () -> window.useTheme(dark.isSelected() ? Theme.DARK : Theme.LIGHT));
        JCheckBoxMenuItem logScale = new JCheckBoxMenuItem("Log scale");
        logScale.setModel(window.stage().logScale());
        add(menu, logScale, "menu L", () -> {});
        add(
                menu,
                band,
                "menu B",
                () -> window.overlays()
                        .showBand(band.isSelected(), window.session().scenario()));
        item(menu, "Clear pins, old future and data", "menu K", window.overlays()::clear);
        menu.addSeparator();
        item(menu, "Zoom in", "menu EQUALS", () -> window.stage().picture().zoomBy(1.5));
        item(menu, "Zoom out", "menu MINUS", () -> window.stage().picture().zoomBy(1 / 1.5));
        item(menu, "Show all", "menu 0", window.stage()::resetZoom);
    }

    private JMenu menu(String name, char mnemonic) {
        JMenu menu = new JMenu(name);
        menu.setMnemonic(mnemonic);
        return add(menu);
    }

    private JMenuItem item(JMenu menu, String name, String shortcut, Runnable action) {
        return add(menu, new JMenuItem(name), shortcut, action);
    }

    /** Adds an item. In a shortcut, "menu" is Command on a Mac and Ctrl elsewhere. */
    private JMenuItem add(JMenu menu, JMenuItem item, String shortcut, Runnable action) {
        String modifier = getToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK ? "meta" : "ctrl";
        item.setAccelerator(KeyStroke.getKeyStroke(shortcut.replace("menu", modifier)));
        item.setName(menu.getText() + ": " + item.getText());
        item.addActionListener(event -> {
            window.commitTyping();
            action.run();
        });
        return menu.add(item);
    }
}
