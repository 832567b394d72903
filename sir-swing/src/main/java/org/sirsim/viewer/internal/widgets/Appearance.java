package org.sirsim.viewer.internal.widgets;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import javax.swing.UIManager;
import org.sirsim.picture.internal.colour.Theme;

/** The light or dark theme, and the memory of which was chosen. */
public final class Appearance {
    private static final String KEY = "theme";
    private final Choices choices;
    private static final float LARGER = 1.4f;
    private Theme theme;
    private boolean presenting;

    public Appearance(Choices choices) {
        this.choices = choices;
        theme = choices.get(KEY).equals("DARK") ? Theme.DARK : Theme.LIGHT;
    }

    /** Returns all that the user has chosen, of which the theme is one thing. */
    public Choices choices() {
        return choices;
    }

    public Theme theme() {
        return theme;
    }

    public void install() {
        UIManager.put("Component.arc", 8);
        UIManager.put("Button.arc", 8);
        UIManager.put("TextComponent.selectAllOnFocusPolicy", "always");
        UIManager.put("TextComponent.selectAllOnMouseClick", true);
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
        choices.set(KEY, chosen.isDark() ? "DARK" : "LIGHT");
        install();
        FlatLaf.updateUI();
    }
}
