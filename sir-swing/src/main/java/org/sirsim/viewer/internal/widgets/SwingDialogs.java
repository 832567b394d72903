package org.sirsim.viewer.internal.widgets;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The viewer's questions as real dialogs. */
public final class SwingDialogs implements Dialogs {
    private static final int TEXT_WIDTH = 380;

    private final Component owner;
    private File folder = new File("").getAbsoluteFile();

    public SwingDialogs(Component owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseToOpen(String title, String extension) {
        JFileChooser chooser = chooser(title, extension);
        return answer(chooser, chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseToSave(String title, String suggestedName) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
        JFileChooser chooser = chooser(title, extension);
        chooser.setSelectedFile(new File(folder, suggestedName));
        return answer(chooser, chooser.showSaveDialog(owner))
                .map(path -> path.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)
                        ? path
                        : Path.of(path + "." + extension));
    }

    private JFileChooser chooser(String title, String extension) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        if (!extension.isEmpty()) {
            chooser.setFileFilter(
                    new FileNameExtensionFilter(extension.toUpperCase(Locale.ROOT) + " files", extension));
        }
        return chooser;
    }

    private Optional<Path> answer(JFileChooser chooser, int choice) {
        if (choice != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getCurrentDirectory();
        return Optional.of(chooser.getSelectedFile().toPath());
    }

    @Override
    public boolean confirmOverwrite(Path file) {
        return ask(file.getFileName() + " already exists. Replace it?", "Replace", "Cancel") == 0;
    }

    @Override
    public Unsaved askAboutUnsaved(String title) {
        int choice = ask(title + " has edits that are not saved.", "Save", "Discard", "Cancel");
        return choice == 0 ? Unsaved.SAVE : choice == 1 ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    private int ask(String question, String... answers) {
        return JOptionPane.showOptionDialog(
                owner,
                Widgets.html(question, 0),
                "sir",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[answers.length - 1]);
    }

    @Override
    public void error(String message) {
        JOptionPane.showMessageDialog(owner, Widgets.html(message, TEXT_WIDTH), "sir", JOptionPane.ERROR_MESSAGE);
    }
}
