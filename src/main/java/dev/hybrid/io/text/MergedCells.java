package dev.hybrid.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** The cells of a sheet that are merged over several rows. The workbook library does not tell of them. */
final class MergedCells {
    private static final String FOLDER = "xl/";

    private record Filling(int lastRow, String text) {}

    private final Map<Integer, List<CellRangeAddress>> byFirstRow = new HashMap<>();
    private final Map<Integer, Filling> byColumn = new HashMap<>();

    /** The id is that of the sheet's relationship. */
    MergedCells(ZipFile zip, String id) throws IOException {
        List<String> parts = new ArrayList<>();
        scan(zip, FOLDER + "_rels/workbook.xml.rels", "Relationship", xml -> {
            if (id.equals(xml.getAttributeValue(null, "Id"))) {
                parts.add(xml.getAttributeValue(null, "Target"));
            }
        });
        for (String part : parts) {
            scan(zip, part.startsWith("/") ? part.substring(1) : FOLDER + part, "mergeCell", xml -> {
                CellRangeAddress range = CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"));
                if (range.getLastRow() > range.getFirstRow()) {
                    byFirstRow
                            .computeIfAbsent(range.getFirstRow(), row -> new ArrayList<>())
                            .add(range);
                }
            });
        }
    }

    /** Gives a row, counted from 0, the cells that reach down into it, and says whether there were any. */
    boolean fill(int row, List<String> cells) {
        byColumn.values().removeIf(filling -> filling.lastRow < row);
        boolean filled = !byColumn.isEmpty();
        byColumn.forEach((column, filling) -> {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, filling.text);
        });
        for (CellRangeAddress range : byFirstRow.getOrDefault(row, List.of())) {
            int column = range.getFirstColumn();
            if (column < cells.size() && !cells.get(column).isBlank()) {
                byColumn.put(column, new Filling(range.getLastRow(), cells.get(column)));
            }
        }
        return filled;
    }

    private static void scan(ZipFile zip, String part, String element, Consumer<XMLStreamReader> action)
            throws IOException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    action.accept(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException("the workbook is damaged", e);
        }
    }
}
