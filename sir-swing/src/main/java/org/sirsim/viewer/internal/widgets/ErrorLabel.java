package org.sirsim.viewer.internal.widgets;

import javax.swing.JLabel;

/** Wrapping text in the colour of errors, which is hidden while it has nothing to say. */
public final class ErrorLabel extends JLabel {
    private final int wrapAt;

    public ErrorLabel(String name, int wrapAt) {
        this.wrapAt = wrapAt;
        setName(name);
        Widgets.style(this, "[light]foreground: #b3261e; [dark]foreground: #ff9c94");
        setVisible(false);
    }

    /** Shows a message. The empty one hides the label. */
    public void say(String message) {
        setText(message.isEmpty() ? "" : Widgets.html(message, wrapAt));
        setVisible(!message.isEmpty());
    }
}
