package org.sirsim.viewer.internal.files;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Opens a file that is dropped on the window. */
public final class FileDrop extends TransferHandler {
    private final Consumer<Path> onDrop;

    public FileDrop(Consumer<Path> onDrop) {
        this.onDrop = onDrop;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            if (drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && !files.isEmpty()
                    && files.get(0) instanceof File file) {
                onDrop.accept(file.toPath());
                return true;
            }
        } catch (UnsupportedFlavorException | IOException notAFile) {
            // The drop is declined, and the system shows that.
        }
        return false;
    }
}
