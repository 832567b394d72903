package org.sirsim.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Case files that other programs wrote. The README beside them says how. */
class WrittenElsewhereTest {
    private static final LocalDate FIRST = LocalDate.of(2021, 2, 27);

    private static CaseFile file(String name) {
        return CaseFile.of(Path.of("src/test/resources/tables", name));
    }

    private static List<Double> values(Series series) {
        return series.points().stream().map(Series.Point::value).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"openpyxl", "openpyxl-1904", "openpyxl-iso", "libreoffice", "libreoffice-1904"})
    void aWorkbookWithMergedCellsAndEmptyAndHiddenSheetsNeedsNoSheetNamed(String name) {
        CaseFile file = file(name + ".xlsx");
        Series north = file.where("region", "Nörth").read("men+women");
        assertThat(north.firstDate()).contains(FIRST);
        assertThat(values(north)).containsExactly(4.5, 10.0, 24.0);
        assertThat(values(file.with(CaseFile.SUM, true).read("men"))).containsExactly(303.0, 808.0, 2020.0);
        assertThat(file.sheets()).containsExactly("Cases");
        assertThat(file.with(CaseFile.SHEET, "2").columns())
                .extracting(CaseFile.Column::name)
                .containsExactly("region", "date", "men", "women", "all");
        assertThat(values(file.with(CaseFile.SHEET, "old").read("men"))).containsExactly(99.0);
    }

    @Test
    void formulasAreReadOnceASpreadsheetHasSavedTheirValues() {
        assertThatThrownBy(() -> file("openpyxl.xlsx").where("region", "South").read("all"))
                .hasMessageContaining("no saved value");
        assertThatThrownBy(() -> file("odd/no-cached-value.xlsx").read("cases")).hasMessageContaining("no saved value");
        assertThat(values(file("libreoffice.xlsx").where("region", "South").read("all")))
                .containsExactly(450.0, 1000.0, 2400.0);
    }

    @Test
    void libreOfficesCsv() {
        Series all = file("libreoffice.csv").with(CaseFile.SUM, true).read("all");
        assertThat(all.firstDate()).contains(FIRST);
        assertThat(values(all)).containsExactly(454.5, 1010.0, 2424.0);
        assertThat(file("libreoffice.csv").columns().get(0).values()).contains("Nörth");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r-write-csv.csv", "r-write-csv2.csv", "r-write-table.txt"})
    void rsTablesWithTheirRowNames(String name) {
        Series cases = file(name).where("region", "North, upper").read("cases");
        assertThat(cases.firstDate()).contains(FIRST);
        assertThat(cases.points())
                .filteredOn(point -> !Double.isNaN(point.value()))
                .extracting(point -> point.day() + "=" + point.value())
                .containsExactly("0=4.5", "2=100000.0", "3=24.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso-dates", "strict", "no-styles", "plain-1904"})
    void lessUsualWorkbooks(String name) {
        Series cases = file("odd/" + name + ".xlsx").read("cases");
        assertThat(cases.firstDate()).contains(LocalDate.of(2020, 3, 1));
        assertThat(values(cases)).startsWith(10.0, 11.0, 12.0);
    }

    @Test
    void aMergedCellHoldsForItsRange() {
        assertThat(values(
                        file("odd/merged-region.xlsx").where("region", "North").read("cases")))
                .hasSize(3);
        Series summed = file("odd/merged-dates.xlsx").with(CaseFile.SUM, true).read("cases");
        assertThat(values(summed)).containsOnly(110.0);
        assertThat(summed.warnings()).isEmpty();
    }

    @Test
    void anEmptyTabKeepsItsNumber() {
        CaseFile file = file("odd/empty-first-tab.xlsx");
        assertThat(values(file.with(CaseFile.SHEET, "2").read("cases"))).startsWith(10.0, 11.0, 12.0);
        assertThatThrownBy(() -> file.with(CaseFile.SHEET, "1").read("cases"))
                .hasMessageContainingAll("nothing in the sheet \"empty\"", "\"Sheet\" or \"third\"");
        assertThatThrownBy(() -> file.read("cases")).hasMessageContaining("Name one with `sheet`");
    }
}
