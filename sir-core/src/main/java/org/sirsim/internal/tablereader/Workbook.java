package org.sirsim.internal.tablereader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** An Excel workbook. Its sheets read as the tables that saving them as CSV would give, with dates as 2020-03-01. */
public final class Workbook {
    /** Excel's own formats that show a date, in Western and East Asian settings. */
    private static final Pattern DATE_FORMAT_IDS = Pattern.compile("1[4-7]|2[27-9]|3[0146]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private interface Reading<T> {
        T of(ReadableWorkbook workbook) throws IOException;
    }

    private final InputFile input;
    private final Map<String, Boolean> showsDate = new HashMap<>();

    /** The first lines of each sheet that has any. */
    private final Map<String, List<Line>> samples = new LinkedHashMap<>();

    public Workbook(InputFile input) {
        this.input = input;
        open(true, workbook -> {
            for (Sheet sheet : workbook.getSheets().toList()) {
                List<Line> sample = new ArrayList<>();
                long[] cells = {0};
                read(
                        workbook,
                        sheet,
                        line -> sample.add(line)
                                && sample.size() < TableFile.SAMPLE_LINES
                                && (cells[0] += line.cells().size()) < TableFile.SAMPLE_CHARACTERS / 8);
                if (!sample.isEmpty()) {
                    samples.put(sheet.getName(), sample);
                }
            }
            return samples;
        });
        if (samples.isEmpty()) {
            throw new InputException(input.name() + " is empty.");
        }
    }

    /** Returns the sheets that have anything in them. */
    public List<String> sheets() {
        return List.copyOf(samples.keySet());
    }

    /** Finds a sheet by its name or its number from 1, or else the only one. */
    public String choose(String wanted) {
        List<String> sheets = sheets();
        int index = wanted.isEmpty() && sheets.size() == 1 ? 0 : Words.indexOf(wanted, sheets);
        index = index < 0 && wanted.matches("[1-9]\\d{0,3}") ? Integer.parseInt(wanted) - 1 : index;
        if (index < 0 || index >= sheets.size()) {
            throw new InputException(input.name()
                    + (wanted.isEmpty()
                            ? " has several sheets. Name one with `sheet`."
                            : " has no sheet " + Words.quote(wanted) + ".")
                    + " Choose from "
                    + Words.either(sheets.stream().map(Words::quote).toList()) + ".");
        }
        return sheets.get(index);
    }

    Lines linesOf(String sheet) {
        return new Lines() {
            @Override
            public String name() {
                return input.name() + (samples.size() > 1 ? "[" + sheet + "]" : "");
            }

            @Override
            public char separator() {
                return ',';
            }

            @Override
            public List<Line> sample() {
                return requireNonNull(samples.get(sheet));
            }

            @Override
            public void read(Predicate<Line> taker) {
                open(
                        false,
                        workbook -> Workbook.this.read(
                                workbook, workbook.findSheet(sheet).orElseThrow(), taker));
            }

            @Override
            public long most() {
                long[] count = {0};
                read(line -> ++count[0] > 0);
                return count[0];
            }
        };
    }

    private boolean read(ReadableWorkbook workbook, Sheet sheet, Predicate<Line> taker) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.map(row -> new Line(
                            row.getRowNum(),
                            row.stream().map(cell -> textOf(cell, workbook)).toList()))
                    .filter(line -> !line.filled().isEmpty() && !line.cell(0).startsWith("# "))
                    .allMatch(taker);
        }
    }

    private String textOf(@Nullable Cell cell, ReadableWorkbook workbook) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Words.plainSpaces(cell.getText()).strip();
        }
        double value = number.doubleValue();
        boolean date = showsDate.computeIfAbsent(
                cell.getDataFormatId() + " " + cell.getDataFormatString(), format -> isDateFormat(cell));
        return date && value >= 1 && value < 3e6
                ? dateOf(value + (workbook.isDate1904() ? 1462 : 0)).toString()
                : Numbers.full(value);
    }

    private static boolean isDateFormat(Cell cell) {
        return DATE_FORMAT_IDS.matcher(String.valueOf(cell.getDataFormatId())).matches()
                || (cell.getDataFormatString() != null
                        && LITERALS.matcher(cell.getDataFormatString())
                                .replaceAll("")
                                .matches("(?is).*[dy].*"));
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
                try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
                    return reading.of(workbook);
                }
            } finally {
                if (input.path().isEmpty()) {
                    Files.delete(path);
                }
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library fails in many ways on a damaged file, and none of its messages would help a user.
            throw new InputException(input.name()
                    + " is a damaged workbook, or one that is cut short. Open it in a spreadsheet and save it again.");
        }
    }
}
