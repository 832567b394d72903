package org.sirsim.viewer.internal.widgets;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.Preferences;
import javax.swing.UIManager;
import org.sirsim.picture.internal.colour.Theme;

/** The light or dark theme, and the memory of which was chosen. */
public final class Appearance {
    private static final String KEY = "theme";
    /** Java would announce on standard error that it made its preferences folder. A logger's level lasts only while it is held. */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    private final Consumer<Theme> memory;
    private static final float LARGER = 1.4f;
    private Theme theme;
    private boolean presenting;

    public Appearance(Theme theme, Consumer<Theme> memory) {
        this.theme = theme;
        this.memory = memory;
    }

    public static Appearance remembered() {
        PREFERENCES_LOG.setLevel(Level.SEVERE);
        Preferences preferences = Preferences.userRoot().node("org/sirsim/viewer");
        return new Appearance(
                preferences.get(KEY, "").equals("DARK") ? Theme.DARK : Theme.LIGHT,
                chosen -> preferences.put(KEY, chosen.isDark() ? "DARK" : "LIGHT"));
    }

    public Theme theme() {
        return theme;
    }

    public void install() {
        UIManager.put("Component.arc", 8);
        UIManager.put("Button.arc", 8);
        UIManager.put("TextComponent.selectAllOnFocusPolicy", "always");
        UIManager.put("defaultFont", null);
        FlatLaf.setup(theme.isDark() ? new FlatDarkLaf() : new FlatLightLaf());
        if (presenting) {
            Font usual = UIManager.getFont("defaultFont");
            UIManager.put("defaultFont", usual.deriveFont(usual.getSize2D() * LARGER));
        }
    }

    /** Makes everything larger for the back of a room, or not. */
    public void present(boolean wanted) {
        presenting = wanted;
        install();
        FlatLaf.updateUI();
    }

    public boolean isPresenting() {
        return presenting;
    }

    /** Returns the factor on the lines and text of charts and diagrams. */
    public static double zoom() {
        return UIScale.getUserScaleFactor();
    }

    public void choose(Theme chosen) {
        theme = chosen;
        memory.accept(chosen);
        install();
        FlatLaf.updateUI();
    }
}
