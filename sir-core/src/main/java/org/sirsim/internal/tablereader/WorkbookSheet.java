package org.sirsim.internal.tablereader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** Reads the rows of one sheet as lines of text. */
final class WorkbookSheet {
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T.*)?");

    /** About the number of the last day of the year 9999. */
    private static final double LAST_DATE = 3e6;

    private final WorkbookContents contents;
    private final String part;
    private final Map<Integer, List<WorkbookMerges.Range>> mergedRanges;

    WorkbookSheet(WorkbookArchive archive, WorkbookContents contents, String part) throws IOException {
        this.contents = contents;
        this.part = part;
        mergedRanges = WorkbookMerges.rangesOf(archive, part);
    }

    /** Hands over the rows that have anything in them, and returns false if the taker stopped it by returning false. */
    boolean read(WorkbookArchive archive, Predicate<Line> taker) throws IOException {
        WorkbookMerges merges = new WorkbookMerges(mergedRanges);
        try (WorkbookXml xml = archive.open(part)) {
            int row = 0;
            while (xml.next()) {
                if (!xml.is("row")) {
                    continue;
                }
                row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
                List<WorkbookCell> cells = readRow(xml);
                if (cells.stream().allMatch(WorkbookCell::isEmpty)) {
                    continue;
                }
                merges.fill(row, cells);
                Line line = new Line(row, cells.stream().map(WorkbookCell::text).toList());
                if (!line.cell(0).startsWith("# ") && !taker.test(line)) {
                    return false;
                }
            }
            return true;
        }
    }

    private List<WorkbookCell> readRow(WorkbookXml xml) throws IOException {
        List<WorkbookCell> cells = new ArrayList<>();
        int row = xml.depth();
        int column = -1;
        while (xml.nextInside(row)) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : WorkbookCell.columnOf(address);
                while (cells.size() <= column) {
                    cells.add(WorkbookCell.EMPTY);
                }
                cells.set(column, readCell(xml));
            }
        }
        return cells;
    }

    private WorkbookCell readCell(WorkbookXml xml) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean hasFormula = false;
        boolean hasValue = false;
        int cell = xml.depth();
        while (xml.nextInside(cell)) {
            if (xml.is("f")) {
                hasFormula = true;
            } else if (xml.is("v") || xml.is("is")) {
                value = (xml.is("v") ? xml.text() : xml.richText()).strip();
                // Only a formula that gives text can give nothing.
                hasValue = !value.isEmpty() || type.equals("str") || type.equals("inlineStr");
            }
        }
        if (hasFormula && (!hasValue || (contents.zeroMeansUnsaved() && value.equals("0")))) {
            return text(Workbook.UNSAVED_FORMULA);
        }
        if (value.isEmpty()) {
            return WorkbookCell.EMPTY;
        }
        return switch (type) {
            case "", "n" -> number(value, contents.showsDate(style.isEmpty() ? 0 : Integer.parseInt(style)));
            case "s" -> text(contents.sharedText(Integer.parseInt(value)));
            case "b" -> text(String.valueOf(value.equals("1") || value.equals("true")));
            case "d" -> text(ISO_DATE.matcher(value).matches() ? value.split("T", 2)[0] : value);
            default -> text(value);
        };
    }

    private static WorkbookCell text(String text) {
        return new WorkbookCell(Words.plainSpaces(text).strip(), false);
    }

    private WorkbookCell number(String written, boolean showsDate) {
        double value;
        try {
            value = Double.parseDouble(written);
        } catch (NumberFormatException notANumber) {
            return text(written);
        }
        if (showsDate && value >= 1 && value < LAST_DATE) {
            return text(Workbook.dateOf(value + contents.dateOffset()).toString());
        }
        return Double.isFinite(value) ? new WorkbookCell(Numbers.full(value), true) : text(written);
    }
}
