package org.sirsim.internal.tablereader;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.internal.io.InputFile;

/** Each test puts cells of its own into the first sheet of a workbook, whose second sheet is hidden. */
class WorkbookTest {
    private Path file = Path.of("src/test/resources/tables/odd/hidden-sheet.xlsx");

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        file = Files.copy(file, folder.resolve("w.xlsx"));
    }

    private void put(String part, String xml, Charset charset) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(part), xml, charset);
        }
    }

    private List<String> lines(String sheet) {
        Workbook workbook = new Workbook(InputFile.of(file, 1));
        List<String> lines = new ArrayList<>();
        workbook.linesOf(workbook.choose(sheet)).read(line -> lines.add(String.join(",", line.cells())));
        return lines;
    }

    private List<String> row(String cells) throws IOException {
        put(
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row>" + cells + "</row></sheetData></worksheet>",
                UTF_8);
        return lines("");
    }

    /** Takes rows set apart by slashes, and ranges by spaces. */
    private List<String> merged(String rows, String ranges) throws IOException {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (String row : rows.split("/", -1)) {
            xml.append("<row>");
            for (String cell : row.split(",", -1)) {
                xml.append(cell.matches("\\d*") ? "<c><v>" : "<c t='str'><v>")
                        .append(cell)
                        .append("</v></c>");
            }
            xml.append("</row>");
        }
        xml.append("</sheetData><mergeCells>" + ranges.replaceAll("\\S+", "<mergeCell ref='$0'/>"));
        put("xl/worksheets/sheet1.xml", xml + "</mergeCells></worksheet>", UTF_16);
        return lines("");
    }

    @Test
    void aHiddenSheetIsReadOnlyIfItIsNamed() {
        assertThat(lines("")).containsExactly("9,1", "1,3");
        assertThat(lines("lookup")).isEqualTo(lines("2")).isNotEqualTo(lines(""));
        assertThatThrownBy(() -> lines("3")).hasMessageContaining("\"Data\" or \"lookup\" (hidden)");
    }

    @Test
    void aMergedTitleOrNoteStaysOneCell() throws IOException {
        assertThat(merged("Title,,/,,/a,b,c/1,2,3/Note,,", "A1:C2 A5:C5"))
                .containsExactly("Title,,", "a,b,c", "1,2,3", "Note,,");
    }

    @Test
    void aHeadingOverTwoRowsReachesTheLowerOne() throws IOException {
        assertThat(merged("day,cases,/,men,women/1,2,3", "A1:A2 B1:C1"))
                .containsExactly("day,cases,", "day,men,women", "1,2,3");
    }

    @Test
    void aLabelFillsItsRangeButMakesNoNewColumn() throws IOException {
        assertThat(merged("land,town,n/All,,5/,,6", "A2:B3")).containsExactly("land,town,n", "All,All,5", "All,All,6");
        assertThat(merged("Ann,,Bo,2", "A1:B1")).containsExactly("Ann,,Bo,2");
    }

    @Test
    void aMergedYearIsRepeatedButAMergedCountIsNot() throws IOException {
        assertThat(merged("year,week,men,women/2021,1,30,4/,2,,5/2022,1,9,", "A2:A3 C2:C3 C4:D4"))
                .containsExactly("year,week,men,women", "2021,1,30,4", "2021,2,,5", "2022,1,9,");
    }

    @Test
    void everyKindOfCell() throws IOException {
        put(
                "xl/sharedStrings.xml",
                "\ufeff<sst><si><t/></si><si><r><t>A&amp;</t></r><r><t>B_x002B_</t></r><rPh><t>ei</t></rPh></si></sst>",
                UTF_8);
        assertThat(row("""
                <c t='s'><v>1</v></c><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c><c r='E1'><v>1.5E3</v></c>
                <c t='d'><v>2020-03-01T18:00:00Z</v></c><c t='str'><f>""</f><v/></c><c><f>1-1</f><v>7</v></c>
                """)).containsExactly("A&B+,true,#N/A,,1500,2020-03-01,,7");
    }

    @Test
    void onlyACellsOwnFormatMakesItADate() throws IOException {
        put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0 "days"'/>
                <numFmt numFmtId='165' formatCode='d mmm'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                <cellXfs><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='14'/></cellXfs>
                <dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy'/></dxf></dxfs></styleSheet>
                """, UTF_8);
        assertThat(row("<c><v>43891</v></c><c s='1'><v>43891.75</v></c><c s='2'><v>43892</v></c>"))
                .containsExactly("43891,2020-03-01,2020-03-02");
    }

    @Test
    void aZeroThatStandsInForAFormulasValueIsNotACount() throws IOException {
        String cells = "<c><v>0</v></c><c><f>1+1</f><v>0</v></c>";
        assertThat(row(cells)).containsExactly("0," + Workbook.UNSAVED_FORMULA);
        put("xl/workbook.xml", "<workbook><sheets><sheet name='Data' id='rId1'/></sheets></workbook>", UTF_8);
        assertThat(row(cells)).containsExactly("0,0");
    }

    @Test
    void aDamagedSheetLeavesTheOthersReadable() {
        assertThatThrownBy(() -> row("<c t='s'><v>99</v></c>")).hasMessageContaining("damaged sheet, \"Data\"");
        assertThat(lines("lookup")).isNotEmpty();
    }
}
