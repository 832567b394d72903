package org.sirsim.viewer.internal.experiments;

import java.awt.Window;
import java.util.function.Supplier;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.viewer.internal.files.FileActions;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Session;

/**
 * What an experiment's dialog uses of the main window.
 *
 * @param chooseCounts lets the user choose a case file, and makes it the scenario's counts
 */
public record Host(
        Window window, Session session, Jobs jobs, FileActions files, Supplier<Theme> theme, Runnable chooseCounts) {}
