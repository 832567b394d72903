package org.sirsim.picture.internal.export;

import java.util.Optional;
import org.sirsim.internal.io.OutputFile;

/** The file that a chart goes to, and its size if one was asked for. It loads no AWT. */
public record PlotFile(OutputFile file, Optional<Size> size) {
    /** A width and a height, in pixels. */
    public record Size(int width, int height) {}
}
