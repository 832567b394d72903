package org.sirsim.series;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.tablereader.Comments;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.Workbook;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.times.IntervalType;

/**
 * A table of case counts, as text, gzipped or in a workbook. Times may run down a column or across the header, in either
 * order, with gaps and empty cells. It is immutable: each refinement returns a copy.
 *
 * <pre>{@code
 * Series weekly = CaseFile.of(path).where("region", "North").with(CaseFile.SUM, true).read("men+women");
 * }</pre>
 */
public final class CaseFile {
    /** The ways of numbering a year's weeks. */
    public enum Weeks {
        /** Monday to Sunday. */
        ISO,
        /** Sunday to Saturday, as the CDC has them. */
        MMWR
    }

    /** Which day of its interval a date is. */
    public enum Mark {
        /** The first. */
        START,
        /** The last. */
        END
    }

    /** What a date that the file does not have means. */
    public enum Missing {
        /** There were no cases. */
        ZERO,
        /** Nothing is known. */
        UNKNOWN
    }

    /** What is done with a negative count. */
    public enum Corrections {
        /** It becomes 0. */
        ZERO,
        /** It becomes 0, and is taken from the earlier counts in proportion, so that the total holds. */
        SPREAD
    }

    /** A column of the file. Only sir implements this interface, and may add to it. */
    public interface Column {
        /** Returns its heading. */
        String name();

        /** Tells whether it holds dates, weeks or months. */
        boolean holdsTimes();

        /** Tells whether {@link #read} can take it. */
        boolean holdsNumbers();

        /** Returns its different values, which {@link #where} can take: at most the first 1,000. */
        List<String> values();
    }

    /** A workbook's sheet, by name or number. By default it is the only one with the wanted column. */
    public static final Parameter<String> SHEET =
            text("sheet", "A workbook's sheet; by default the only one with the column.");

    /** The column of times, or those of a year and its week, as in "year,week". */
    public static final Parameter<String> TIME = text(
            "time",
            "The column of dates, weeks or day numbers, if it is not the obvious one. If the year and the week have a column each, name both, as in year,week.");

    /** The order of day, month and year, as in "d/m/y". */
    public static final Parameter<String> DATE_FORMAT =
            text("date_format", "The order of day, month and year, such as d/m/y, if the file does not show it.");

    /** The first date to keep. */
    public static final Parameter<String> START = text("start", "The first date to keep.");

    /** The last date to keep. */
    public static final Parameter<String> END = text("end", "The last date to keep.");

    /** What each count covers: so many days, a month or a year, or with {@link Period#ZERO} the days since the date before. */
    public static final Parameter<Period> INTERVAL = new ParameterKey<>(
            "interval",
            new IntervalType(),
            "What each count covers: day, week, month, N days, or irregular for the days since the date before. By default the dates' spacing.");

    /** Which day of its interval a date is; by default the last. */
    public static final Parameter<Mark> DATES_MARK = ParameterKey.choice(
            "dates_mark",
            Mark.values(),
            "Whether a date is the first or the last day that its count covers; by default the last.");

    /** How weeks are numbered; by default ISO's, unless a week 53 shows the CDC's. */
    public static final Parameter<Weeks> WEEKS = ParameterKey.choice(
            "weeks", Weeks.values(), "Weeks run Monday to Sunday (iso) or Sunday to Saturday (mmwr, the CDC's).");

    /** Whether the rows of one date are added up. */
    public static final Parameter<Boolean> SUM = ParameterKey.toggle("sum", false, "Add up the rows of one date.");

    /** Whether each row is one case. */
    public static final Parameter<Boolean> LINE_LIST =
            ParameterKey.toggle("line_list", false, "Count each row as one case.");

    /** What absent dates mean; by default zero in a line list, and otherwise unknown. */
    public static final Parameter<Missing> MISSING = ParameterKey.choice(
            "missing",
            Missing.values(),
            "What absent dates mean; by default zero in a line list, and otherwise unknown.");

    /** Whether the column is a running total, whose differences are the counts. Its first value only sets the start. */
    public static final Parameter<Boolean> CUMULATIVE =
            ParameterKey.toggle("cumulative", false, "The column is a running total. Turn it into new counts.");

    /** What is done with a negative count; by default it is kept, with a warning. */
    public static final Parameter<Corrections> CORRECTIONS = ParameterKey.choice(
            "corrections",
            Corrections.values(),
            "A negative count becomes 0 (zero), or is taken from the earlier counts in proportion (spread).");

    private static final List<Parameter<?>> PARAMETERS = List.of(
            SHEET,
            TIME,
            DATE_FORMAT,
            START,
            END,
            INTERVAL,
            DATES_MARK,
            WEEKS,
            SUM,
            LINE_LIST,
            MISSING,
            CUMULATIVE,
            CORRECTIONS);

    private final InputFile source;
    private final Settings settings;
    private final List<Map.Entry<String, String>> filters;

    private CaseFile(InputFile source, Settings settings, List<Map.Entry<String, String>> filters) {
        this.source = source;
        this.settings = settings;
        this.filters = filters;
    }

    private CaseFile(InputFile source) {
        this(source, new Settings(), List.of());
    }

    private static Parameter<String> text(String name, String help) {
        return new ParameterKey<>(name, new TextType("text", false), help);
    }

    /** Opens a file. */
    public static CaseFile of(Path path) {
        return new CaseFile(InputFile.of(path, InputFile.DATA_LIMIT));
    }

    /** Takes in a stream, which stays the caller's to close. Messages call it by the name. */
    public static CaseFile of(String name, InputStream in) {
        return new CaseFile(InputFile.of(name, in, InputFile.DATA_LIMIT));
    }

    /** Returns this class's parameters. */
    public static List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    /** Sets one of this class's parameters. */
    public <T> CaseFile with(Parameter<T> parameter, T value) {
        if (!PARAMETERS.contains(parameter)) {
            throw new InputException("A case file has no parameter " + parameter.name() + ".");
        }
        Settings changed = settings.nextLayer();
        changed.put(Setting.of(parameter, value));
        return new CaseFile(source, changed, filters);
    }

    /** Keeps only the lines that have this value in this column. A "!" after the column's name leaves them out instead. */
    public CaseFile where(String column, String value) {
        return new CaseFile(
                source,
                settings,
                Stream.concat(filters.stream(), Stream.of(Map.entry(column, value)))
                        .toList());
    }

    /** Keeps only the days from {@code start} to {@code end}, both included: dates such as "2020-03-01", day numbers, or "" for no bound. */
    public CaseFile between(String start, String end) {
        return with(START, start).with(END, end);
    }

    /** Gives the order of day, month and year, as in "d/m/y", for a file that does not show it. */
    public CaseFile dateFormat(String format) {
        return with(DATE_FORMAT, format);
    }

    /** Names the column of dates or day numbers. By default it is the first with dates, or else one named like "day". */
    public CaseFile timeColumn(String column) {
        return with(TIME, column);
    }

    /**
     * Reads a column, or a sum such as "men+women". If the dates run across the header, it reads the line that has this
     * name in one of its cells. In a line list it is the column of dates, or "" for the only one.
     */
    public Series read(String column) {
        return Heap.reading(
                source.name(),
                () -> SeriesReader.open(source, this, column.strip()).read());
    }

    /**
     * Reads a series for each place that a column names, in the order of the file and in one pass over it. Each is what
     * {@code where(placeColumn, place).read(countColumn)} gives, so "01" and "1" are two places, and the rows that name
     * none make a place called "". A place that cannot be read does not stop the others.
     *
     * @throws InputException if the fault is the whole file's, or if it has more than 10,000 places
     */
    public List<PlaceSeries> readBy(String placeColumn, String countColumn) {
        return Heap.reading(
                source.name(),
                () -> SeriesReader.open(source, this, countColumn.strip()).readBy(placeColumn.strip()));
    }

    /** Returns the sheets that have anything in them and are not hidden, or none if this is not a workbook. */
    public List<String> sheets() {
        return source.isZip() ? Heap.reading(source.name(), () -> new Workbook(source).sheets()) : List.of();
    }

    /** Returns the columns, for the lines that are kept. Times that run across the header count as one, named "first to last". */
    public List<Column> columns() {
        return Heap.reading(
                source.name(),
                () -> ColumnSurvey.of(TableFile.of(source, textOf(SHEET), Comments.UNLIKE_ROWS), options()));
    }

    <T> Optional<T> find(Parameter<T> parameter) {
        return settings.find(parameter);
    }

    /** Returns a text that was given, or the empty one. */
    String textOf(Parameter<String> parameter) {
        return find(parameter).orElse("").strip();
    }

    boolean isCumulative() {
        return find(CUMULATIVE).orElse(false);
    }

    ReadOptions options() {
        return new ReadOptions(
                textOf(TIME),
                textOf(DATE_FORMAT),
                find(INTERVAL),
                find(WEEKS).map(weeks -> weeks == Weeks.ISO ? DayOfWeek.MONDAY : DayOfWeek.SUNDAY),
                find(SUM).orElse(false),
                find(LINE_LIST).orElse(false),
                filters);
    }
}
