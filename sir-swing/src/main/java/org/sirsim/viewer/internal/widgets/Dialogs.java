package org.sirsim.viewer.internal.widgets;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that the viewer asks. Tests answer them without a window. */
public interface Dialogs {
    /** The answers to "save your edits?". */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** Asks for a file to read, with an extension such as "toml", or any if that is empty. */
    Optional<Path> chooseToOpen(String title, String extension);

    /** Asks for a file to write. The answer ends as the suggested name does. */
    Optional<Path> chooseToSave(String title, String suggestedName);

    boolean confirmOverwrite(Path file);

    Unsaved askAboutUnsaved(String title);

    void error(String message);
}
