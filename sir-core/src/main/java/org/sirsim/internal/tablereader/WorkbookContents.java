package org.sirsim.internal.tablereader;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a workbook's sheets share: their list, their texts, which styles show a date, and how dates are counted (ECMA-376). */
final class WorkbookContents {
    /** A sheet, and the part of the archive that holds its cells. */
    record Tab(String name, String part, boolean hidden) {}

    /** A link from one part to another. */
    private record Link(String id, String type, String part) {}

    /** Excel's own formats that show a date, in Western and East Asian settings. */
    private static final Pattern DATE_FORMAT_IDS = Pattern.compile("1[4-7]|2[27-9]|3[0146]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    /** How much lower a date's number is in a workbook that counts from 1904, as old Macs did. */
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private int dateOffset;
    private boolean zeroMeansUnsaved;

    WorkbookContents(WorkbookArchive archive) throws IOException {
        String main = partOf("officeDocument", linksOf(archive, ""), "xl/workbook.xml");
        List<Link> links = linksOf(archive, main);
        readTabs(archive, main, links);
        String texts = partOf("sharedStrings", links, resolve(main, "sharedStrings.xml"));
        if (archive.has(texts)) {
            readTexts(archive, texts);
        }
        String styles = partOf("styles", links, resolve(main, "styles.xml"));
        if (archive.has(styles)) {
            readStyles(archive, styles);
        }
    }

    List<Tab> tabs() {
        return tabs;
    }

    String sharedText(int index) {
        return sharedTexts.get(index);
    }

    boolean showsDate(int style) {
        return dateStyles.get(style);
    }

    /** Returns what to add to a date's number, so that it counts from 1900. */
    int dateOffset() {
        return dateOffset;
    }

    /** Tells whether the program that wrote the file works out no formulas, and saves 0 in place of their values. */
    boolean zeroMeansUnsaved() {
        return zeroMeansUnsaved;
    }

    private void readTabs(WorkbookArchive archive, String main, List<Link> links) throws IOException {
        Map<String, String> parts = new HashMap<>();
        links.forEach(link -> parts.put(link.id(), link.part()));
        try (WorkbookXml xml = archive.open(main)) {
            while (xml.next()) {
                if (xml.is("sheet")) {
                    boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
                    tabs.add(new Tab(xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), ""), hidden));
                } else if (xml.is("workbookPr") && xml.isTrue("date1904")) {
                    dateOffset = DAYS_FROM_1900_TO_1904;
                } else if (xml.is("calcPr")) {
                    // XlsxWriter leaves this mark. A spreadsheet that works the formulas out removes it.
                    zeroMeansUnsaved = xml.isTrue("fullCalcOnLoad")
                            && xml.attribute("calcId").equals("124519");
                }
            }
        }
    }

    private void readTexts(WorkbookArchive archive, String part) throws IOException {
        try (WorkbookXml xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    sharedTexts.add(xml.richText());
                }
            }
        }
    }

    private void readStyles(WorkbookArchive archive, String part) throws IOException {
        Map<String, Boolean> ownFormats = new HashMap<>();
        List<String> formatOfStyle = new ArrayList<>();
        try (WorkbookXml xml = archive.open(part)) {
            while (xml.next()) {
                int list = xml.depth();
                if (xml.is("numFmts")) {
                    while (xml.nextInside(list)) {
                        String code =
                                LITERALS.matcher(xml.attribute("formatCode")).replaceAll("");
                        ownFormats.put(xml.attribute("numFmtId"), code.matches("(?is).*[dy].*"));
                    }
                } else if (xml.is("cellXfs")) {
                    while (xml.nextInside(list)) {
                        if (xml.is("xf")) {
                            formatOfStyle.add(xml.attribute("numFmtId"));
                        }
                    }
                }
            }
        }
        for (int style = 0; style < formatOfStyle.size(); style++) {
            String id = formatOfStyle.get(style);
            dateStyles.set(
                    style,
                    ownFormats.getOrDefault(id, DATE_FORMAT_IDS.matcher(id).matches()));
        }
    }

    /** Reads the links of a part. Those of xl/workbook.xml are in xl/_rels/workbook.xml.rels, and "" is the whole archive. */
    private static List<Link> linksOf(WorkbookArchive archive, String part) throws IOException {
        String list = resolve(part, "_rels/" + part.substring(part.lastIndexOf('/') + 1) + ".rels");
        List<Link> links = new ArrayList<>();
        if (archive.has(list)) {
            try (WorkbookXml xml = archive.open(list)) {
                while (xml.next()) {
                    if (xml.is("Relationship")) {
                        links.add(new Link(
                                xml.attribute("Id"), xml.attribute("Type"), resolve(part, xml.attribute("Target"))));
                    }
                }
            }
        }
        return links;
    }

    private static String partOf(String type, List<Link> links, String usual) {
        return links.stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::part)
                .findFirst()
                .orElse(usual);
    }

    /** Follows a path from the folder of a part, or from the top of the archive if it starts with a slash. */
    private static String resolve(String part, String path) {
        String folder = path.startsWith("/") ? "" : part.substring(0, part.lastIndexOf('/') + 1);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
