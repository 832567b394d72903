package org.sirsim.internal.tablereader;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.text.Words;

/** An Excel workbook. Its sheets read as the tables that saving them as CSV would give, with dates as 2020-03-01. */
public final class Workbook {
    /** The text of a cell whose formula has never been worked out. It is not empty, so that it cannot pass for a gap. */
    public static final String UNSAVED_FORMULA = "formula with no saved value";

    private static final String REPAIR = " Open it in a spreadsheet and save it again.";

    private interface Reading<T> {
        T of(WorkbookArchive archive) throws IOException;
    }

    private final InputFile input;
    private final WorkbookContents contents;

    /** The sheets in the order of their tabs, and then the hidden ones. */
    private final List<Sheet> all;

    public Workbook(InputFile input) {
        this.input = input;
        contents = open(true, WorkbookContents::new);
        all = open(
                false,
                archive -> contents.tabs().stream()
                        .sorted(Comparator.comparing(WorkbookContents.Tab::hidden))
                        .map(tab -> new Sheet(archive, tab))
                        .toList());
        if (all.stream().allMatch(Sheet::isEmpty)) {
            throw new InputException(input.name() + " is empty.");
        }
    }

    /** Returns the sheets that have anything in them. Hidden ones are left out, unless there are no others. */
    public List<String> sheets() {
        List<String> shown = sheetsInUse(false);
        return shown.isEmpty() ? sheetsInUse(true) : shown;
    }

    private List<String> sheetsInUse(boolean hidden) {
        return all.stream()
                .filter(sheet -> !sheet.isEmpty() && sheet.tab.hidden() == hidden)
                .map(sheet -> sheet.tab.name())
                .toList();
    }

    /** Finds a sheet by its name or by the number of its tab from 1, or else the only one of {@link #sheets}. */
    public String choose(String wanted) {
        if (wanted.isEmpty()) {
            if (sheets().size() > 1) {
                throw refusal(" has several sheets. Name one with `sheet`.");
            }
            return sheets().get(0);
        }
        int index = Words.indexOf(wanted, names());
        index = index < 0 && wanted.matches("[1-9]\\d{0,3}") ? Integer.parseInt(wanted) - 1 : index;
        if (index < 0 || index >= all.size()) {
            throw refusal(" has no sheet " + Words.quote(wanted) + ".");
        }
        if (all.get(index).isEmpty()) {
            throw refusal(" has nothing in the sheet " + Words.quote(names().get(index)) + ".");
        }
        return names().get(index);
    }

    private List<String> names() {
        return all.stream().map(sheet -> sheet.tab.name()).toList();
    }

    private InputException refusal(String fault) {
        List<String> choices = all.stream()
                .filter(sheet -> !sheet.isEmpty())
                .map(sheet -> Words.quote(sheet.tab.name()) + (sheet.tab.hidden() ? " (hidden)" : ""))
                .toList();
        return new InputException(input.name() + fault + " Choose from " + Words.either(choices) + ".");
    }

    Lines linesOf(String sheet) {
        return all.get(names().indexOf(sheet));
    }

    /** One sheet. If it is damaged, that is said only when it is used, so that the others can still be read. */
    private final class Sheet implements Lines {
        private final WorkbookContents.Tab tab;
        private final List<Line> sample = new ArrayList<>();
        private @Nullable WorkbookSheet rows;

        Sheet(WorkbookArchive archive, WorkbookContents.Tab tab) {
            this.tab = tab;
            long[] cells = {0};
            try {
                WorkbookSheet found = new WorkbookSheet(archive, contents, tab.part());
                found.read(
                        archive,
                        line -> sample.add(line)
                                && sample.size() < TableFile.SAMPLE_LINES
                                && (cells[0] += line.cells().size()) < TableFile.SAMPLE_CHARACTERS / 8);
                rows = found;
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
                rows = null;
            }
        }

        boolean isEmpty() {
            return rows != null && sample.isEmpty();
        }

        private WorkbookSheet undamaged() {
            if (rows == null) {
                throw new InputException(
                        input.name() + " has a damaged sheet, " + Words.quote(tab.name()) + "." + REPAIR);
            }
            return rows;
        }

        @Override
        public String name() {
            boolean several = all.stream().filter(sheet -> !sheet.isEmpty()).count() > 1;
            return input.name() + (several ? "[" + tab.name() + "]" : "");
        }

        @Override
        public char separator() {
            return ',';
        }

        @Override
        public List<Line> sample() {
            undamaged();
            return sample;
        }

        @Override
        public void read(Predicate<Line> taker) {
            open(false, archive -> undamaged().read(archive, taker));
        }

        @Override
        public int dateOffset() {
            return contents.dateOffset();
        }

        @Override
        public long most() {
            long[] count = {0};
            read(line -> ++count[0] > 0);
            return count[0];
        }
    }

    /** Returns the date of a spreadsheet's serial number. Its count is one too high from March 1900, after a leap day that never was. */
    public static LocalDate dateOf(double serial) {
        return LocalDate.of(1899, 12, serial < 61 ? 31 : 30).plusDays((long) Math.floor(serial + 1e-8));
    }

    /** A zip is read from its end, so one that came as a stream is put on disk for the while. */
    private <T> T open(boolean check, Reading<T> reading) {
        try {
            Path path = input.path().isPresent() ? input.path().get() : Files.createTempFile("sir", ".xlsx");
            try {
                if (input.path().isEmpty()) {
                    try (InputStream in = input.open();
                            OutputStream out = Files.newOutputStream(path)) {
                        in.transferTo(out);
                    }
                }
                if (check) {
                    WorkbookGuard.check(input.name(), path.toFile());
                }
                try (WorkbookArchive archive = new WorkbookArchive(path.toFile())) {
                    return reading.of(archive);
                }
            } finally {
                if (input.path().isEmpty()) {
                    Files.delete(path);
                }
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // A damaged file fails in many ways, and none of their messages would help a user.
            throw new InputException(input.name() + " is a damaged workbook, or one that is cut short." + REPAIR);
        }
    }
}
