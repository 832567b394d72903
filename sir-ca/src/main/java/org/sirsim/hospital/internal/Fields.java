package org.sirsim.hospital.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringTokenizer;
import org.sirsim.InputException;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Plain;

/** The words of one line of a hospital file, read in turn. A fault names the line and the person. */
final class Fields {
    private static final int LONGEST_SURNAME = 15;

    private final TextFile file;
    private final int line;
    private final StringTokenizer words;
    private String owner = "";

    Fields(TextFile file, int line, String text) {
        this.file = file;
        this.line = line;
        words = new StringTokenizer(text);
    }

    int left() {
        return words.countTokens();
    }

    String word(String what) {
        if (!words.hasMoreTokens()) {
            throw fault("the line ends before " + what + ".");
        }
        return words.nextToken();
    }

    /** Reads the surname of the person whom the line is about. */
    String ownSurname() {
        String surname = Words.composed(word("the surname"));
        if (surname.codePointCount(0, surname.length()) > LONGEST_SURNAME
                || !Words.printable(surname).equals(surname)) {
            throw fault("the surname is " + Words.quote(surname) + ", but it must be one word of at most "
                    + LONGEST_SURNAME + " printable characters.");
        }
        owner = surname + ": ";
        return surname;
    }

    int whole(String what, int least, int most) {
        String text = word(what);
        try {
            int value = Integer.parseInt(text);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException notWhole) {
            // Refused below, like a number out of range.
        }
        throw fault(what + " is " + Plain.shown(text) + ", but it must be a whole number from " + least + " to "
                + Numbers.grouped(most) + ".");
    }

    /** Reads a number from 0 to 1, exactly, in units of 10⁻¹⁸. Either mark is a decimal one here. */
    long share(String what) {
        String text = word(what);
        try {
            BigDecimal value = new BigDecimal(NumberText.plain(text.replace(',', '.'), NumberText.Mark.POINT));
            if (value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0) {
                return value.setScale(Resident.PLACES, RoundingMode.UNNECESSARY)
                        .unscaledValue()
                        .longValue();
            }
        } catch (ArithmeticException tooFine) {
            throw fault(
                    what + " is " + Words.quote(text) + ", but the limit is " + Resident.PLACES + " decimal places.");
        } catch (InvalidValue notANumber) {
            // Refused below, like a number out of range.
        }
        throw fault(what + " is " + Plain.shown(text) + ", but it must be a number from 0 to 1.");
    }

    InputException fault(String message) {
        return file.error(line, owner + message);
    }
}
