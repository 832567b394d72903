package org.sirsim.viewer.internal.window;

import java.awt.event.InputEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Release;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.Address;
import org.sirsim.viewer.internal.experiments.Experiments;
import org.sirsim.viewer.internal.experiments.Host;
import org.sirsim.viewer.internal.files.Exports;
import org.sirsim.viewer.internal.files.FileActions;
import org.sirsim.viewer.internal.files.Gallery;
import org.sirsim.viewer.internal.files.Manual;
import org.sirsim.viewer.internal.lesson.LessonPlayer;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.stage.Stage;
import org.sirsim.viewer.internal.widgets.EditDialog;
import org.sirsim.viewer.internal.widgets.Widgets;

/** The menu bar, and with it every shortcut. */
final class Menus extends JMenuBar {
    private final ViewerWindow window;
    private final Session session;
    private final Stage stage;

    private final JCheckBoxMenuItem band = new JCheckBoxMenuItem("Band of " + Overlays.BAND_RUNS + " runs");
    /** The Lesson menu's items, each with the pages on which it can be chosen. */
    private final Map<JMenuItem, Predicate<LessonPlayer.Page>> lessonItems = new HashMap<>();

    private JMenuItem undo = new JMenuItem();
    private JMenuItem redo = new JMenuItem();

    Menus(ViewerWindow window) {
        this.window = window;
        session = window.session;
        stage = window.stage;

        fileMenu(menu("File", 'F'));
        editMenu(menu("Edit", 'E'));
        runMenu(menu("Run", 'R'));
        viewMenu(menu("View", 'V'));
        examplesMenu(menu("Examples", 'X'));
        lessonMenu(menu("Lesson", 'L'));
        helpMenu(menu("Help", 'H'));
    }

    private void examplesMenu(JMenu menu) {
        item(menu, "Gallery…", "menu E", this::showGallery);
        menu.addSeparator();
        Examples.bySubject().forEach((subject, names) -> {
            JMenu part = new JMenu(subject);
            menu.add(part);
            names.forEach(name -> item(part, Examples.title(name), "", () -> window.files.openExample(name))
                    .setName("Examples: " + name));
        });
    }

    private void showGallery() {
        new Gallery(window.frame, window.appearance.theme(), window.jobs, window.files::openExample).setVisible(true);
    }

    private void lessonMenu(JMenu menu) {
        LessonPlayer lessons = window.lessons;
        item(menu, "Start the lesson", "", window.files::openBundledLesson);
        menu.addSeparator();
        lessonItems.put(item(menu, "Next step", "alt RIGHT", lessons::next), page -> true);
        lessonItems.put(item(menu, "Previous step", "alt LEFT", lessons::back), page -> page.index() > 0);
        JMenu guesses = new JMenu("Guess");
        lessonItems.put(menu.add(guesses), page -> page.choices() > 0);
        for (int i = 0; i < LessonReader.MOST_CHOICES; i++) {
            int choice = i;
            lessonItems.put(
                    item(guesses, "Choice " + (i + 1), "alt " + (i + 1), () -> lessons.guess(choice)),
                    page -> choice < page.choices());
        }
        lessonItems.put(item(menu, "Close the lesson", "", lessons::close), page -> true);
    }

    private void helpMenu(JMenu menu) {
        Manual.pages()
                .forEach((title, file) -> item(
                        menu,
                        title,
                        file.equals("viewer.md") ? "F1" : "",
                        () -> new Manual(window.frame, title).setVisible(true)));
        menu.addSeparator();
        item(
                menu,
                "About",
                "",
                () -> JOptionPane.showMessageDialog(
                        window.frame,
                        Release.name() + ", an epidemic simulator.",
                        "About",
                        JOptionPane.INFORMATION_MESSAGE));
    }

    private void describe() {
        JTextField title =
                Widgets.field("Title", session.scenario().get(Model.TITLE).orElse(""), "");
        JTextArea notes =
                Widgets.name(new JTextArea(session.scenario().get(Model.NOTES).orElse(""), 10, 0), "Notes", "");
        notes.setLineWrap(true);
        notes.setWrapStyleWord(true);
        new EditDialog(
                        window.frame,
                        "Title and notes",
                        session,
                        Session.Edit.INTERVENTIONS,
                        List.of(title, notes),
                        () -> {
                            Map<ParameterKey<String>, String> texts =
                                    Map.of(Model.TITLE, Widgets.textOf(title), Model.NOTES, Widgets.textOf(notes));
                            return builder -> texts.forEach(
                                    (key, text) -> new Address.OfModel(key).setOrClear(builder, text, Origin.NOWHERE));
                        })
                .setVisible(true);
    }

    /** Brings the items into line with the scenario. */
    void refresh() {
        lessonItems.forEach((item, applies) ->
                item.setEnabled(window.lessons.page().filter(applies).isPresent()));
        undo.setEnabled(session.canUndo());
        redo.setEnabled(session.canRedo());
        band.setEnabled(session.scenario().seed().isPresent());
        band.setSelected(window.overlays.isBandWanted());
    }

    private void fileMenu(JMenu menu) {
        FileActions files = window.files;
        item(menu, "New", "menu N", files::startAfresh);
        item(menu, "Open\u2026", "menu O", files::chooseAndOpen);
        item(menu, "Save", "menu S", () -> files.save(false, () -> {}));
        item(menu, "Save as\u2026", "menu shift S", () -> files.save(true, () -> {}));
        menu.addSeparator();
        item(menu, "Overlay data\u2026", "menu D", window::chooseData);
        menu.addSeparator();
        for (String format : List.of("png", "svg")) {
            export(
                    menu,
                    "chart",
                    format,
                    snapshot -> Exports.chart(
                            session.title(), snapshot, stage.chartOptions(snapshot), window.overlays.chartOverlays()));
        }
        export(menu, "picture", "png", snapshot -> Exports.picture(snapshot, stage.scene(snapshot)));
        export(menu, "animation", "gif", snapshot -> Exports.animation(snapshot.scenario(), window.millisForADay()));
        export(menu, "table", "csv", snapshot -> Exports.table(snapshot.scenario()));
        menu.addSeparator();
        item(menu, "Quit", "menu Q", window::quit);
    }

    private void export(JMenu menu, String what, String extension, Function<Snapshot, FileActions.Export> export) {
        item(
                menu,
                "Export " + what + " as " + extension.toUpperCase(Locale.ROOT) + "\u2026",
                "",
                () -> window.playback
                        .snapshot()
                        .ifPresent(snapshot -> window.files.export(what, extension, export.apply(snapshot))));
    }

    private void editMenu(JMenu menu) {
        undo = item(menu, "Undo", "menu Z", session::undo);
        redo = item(menu, "Redo", "menu shift Z", session::redo);
        menu.addSeparator();
        item(menu, "Title and notes…", "", this::describe);
        item(menu, "Back to a random start", "", window.actions::scatter);
        item(menu, "Copy table", "menu shift C", stage::copyTable);
    }

    private void runMenu(JMenu menu) {
        item(menu, "Play or pause", "SPACE", window.actions::toggle);
        item(menu, "Step", "menu PERIOD", () -> window.playback.step(1));
        item(menu, "Step back", "menu COMMA", () -> window.playback.step(-1));
        item(menu, "Reset", "menu R", () -> window.playback.pauseAt(0));
        item(menu, "New seed", "menu shift R", window.actions::reseed);
        item(menu, "Faster", "menu UP", () -> window.controls.changeSpeed(1));
        item(menu, "Slower", "menu DOWN", () -> window.controls.changeSpeed(-1));
        menu.addSeparator();
        int number = 1;
        for (Intervention.Type type : RunActions.WHAT_IFS) {
            item(menu, RunActions.verb(type), "menu " + number++, () -> window.actions.branch(type));
        }
        item(menu, "Pin", "menu P", window.actions::pin);
        menu.addSeparator();
        Experiments experiments = new Experiments(new Host(
                window.frame, session, window.jobs, window.files, window.appearance::theme, window::chooseData));
        item(menu, "Fit to data…", "menu F", experiments::fit);
        item(menu, "Forecast…", "menu shift F", experiments::forecast);
        item(menu, "Sweep…", "", experiments::sweep);
    }

    private void viewMenu(JMenu menu) {
        JCheckBoxMenuItem allSettings = new JCheckBoxMenuItem("All settings");
        allSettings.setModel(window.allSettings);
        add(menu, allSettings, "F4", () -> {});
        item(menu, "People or diagram", "F6", () -> stage.showDiagram(!stage.showsDiagram()));
        JCheckBoxMenuItem dark =
                new JCheckBoxMenuItem("Dark theme", window.appearance.theme().isDark());
        add(menu, dark, "menu T", () -> window.useTheme(dark.isSelected() ? Theme.DARK : Theme.LIGHT));
        JCheckBoxMenuItem presentation = new JCheckBoxMenuItem("Presentation");
        add(menu, presentation, "F5", () -> window.present(presentation.isSelected()));
        JCheckBoxMenuItem notes = new JCheckBoxMenuItem("Notes");
        notes.setModel(stage.notes().wanted());
        add(menu, notes, "", () -> {});
        JCheckBoxMenuItem logScale = new JCheckBoxMenuItem("Log scale");
        logScale.setModel(stage.logScale());
        add(menu, logScale, "menu L", () -> {});
        add(menu, band, "menu B", () -> window.overlays.showBand(band.isSelected(), session.scenario()));
        item(menu, "Clear pins and data", "menu K", window.overlays::clear);
        menu.addSeparator();
        item(menu, "Zoom in", "menu EQUALS", () -> stage.picture().zoomBy(1.5));
        item(menu, "Zoom out", "menu MINUS", () -> stage.picture().zoomBy(1 / 1.5));
        item(menu, "Show all", "menu 0", stage::resetZoom);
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
