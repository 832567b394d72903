package org.sirsim.viewer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JTable;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.Test;

class MatrixTypingTest extends WindowRig {
    private void click(JTable matrix, int row, int column, int times) {
        Rectangle cell = matrix.getCellRect(row, column, true);
        robot.click(
                matrix, new Point((int) cell.getCenterX(), (int) cell.getCenterY()), MouseButton.LEFT_BUTTON, times);
    }

    @Test
    void typingReplacesAnEntryAndIsKeptHoweverItIsLeft() {
        example("schools");
        frame.tabbedPane("Pictures").selectTab("Matrix");
        JTable matrix = part("Matrix", JTable.class);
        assertThat(text("R₀ of the matrix")).isEqualTo("R₀ 2");

        click(matrix, 0, 1, 1);
        robot.enterText("0.5");
        robot.pressAndReleaseKey(KeyEvent.VK_TAB);
        robot.enterText("1");
        robot.pressAndReleaseKey(KeyEvent.VK_ENTER);
        await(snapshot ->
                matrix.getValueAt(0, 1).equals("0.5") && matrix.getValueAt(0, 2).equals("1"));

        click(matrix, 1, 1, 2);
        robot.enterText("0.3");
        robot.click(part("Matrix caption", Component.class));
        await(snapshot -> matrix.getValueAt(1, 1).equals("0.3"));
        assertThat(text("R₀ of the matrix")).matches("R₀ 2 → 1\\.\\d+");

        for (int edit = 0; edit < 3; edit++) {
            menu("Edit: Undo");
        }
        await(snapshot -> matrix.getValueAt(0, 1).equals("1.5"));
        assertThat(text("R₀ of the matrix")).isEqualTo("R₀ 2");
    }

    @Test
    void typingInAClickedFieldOfADialogReplacesItsText() {
        example("schools");
        fill("Part", "E → I");
        press("Edit part");
        awaitShown("OK", true);
        for (String field : List.of("Formula", "To")) {
            robot.click(part(field, Component.class));
            robot.enterText("7");
            assertThat(text(field)).isEqualTo("7");
        }
        press("Cancel");
    }
}
